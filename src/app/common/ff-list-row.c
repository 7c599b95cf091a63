#include "app/common/ff-list-row.h"

#include "app/common/ff-style.h"
#include "app/common/ff-tooltip.h"

struct _FfListRow
{
  GtkBox parent_instance;

  GtkLabel *title;
  GtkLabel *subtitle;
  GtkLabel *value;
  GtkButton *arrow;
};

G_DEFINE_FINAL_TYPE (FfListRow, ff_list_row, GTK_TYPE_BOX)

static guint fold_toggled_signal;

static void
fill (GtkLabel *label, const char *text, gboolean expanded)
{
  gtk_widget_set_visible (GTK_WIDGET (label), text != NULL);
  if (text != NULL && !g_str_equal (text, gtk_label_get_text (label)))
    gtk_label_set_text (label, text);
  gtk_label_set_ellipsize (label, expanded ? PANGO_ELLIPSIZE_NONE : PANGO_ELLIPSIZE_END);
}

static void
show_fold (FfListRow *self, FfFold fold)
{
  const gboolean open = fold == FF_FOLD_OPEN;

  ff_set_css_class (self, "inside", fold == FF_FOLD_INSIDE);
  gtk_widget_set_visible (GTK_WIDGET (self->arrow), open || fold == FF_FOLD_CLOSED);
  if (!gtk_widget_get_visible (GTK_WIDGET (self->arrow)))
    return;
  gtk_button_set_icon_name (self->arrow, open ? "pan-down-symbolic" : "pan-end-symbolic");
  gtk_accessible_update_state (GTK_ACCESSIBLE (self->arrow), GTK_ACCESSIBLE_STATE_EXPANDED, open,
                               -1);
}

static void
on_arrow_clicked (FfListRow *self)
{
  g_signal_emit (self, fold_toggled_signal, 0);
}

void
ff_list_row_set_text (FfListRow *self, const FfRowText *text, gboolean expanded)
{
  g_return_if_fail (FF_IS_LIST_ROW (self));

  fill (self->title, text->title, expanded);
  fill (self->subtitle, text->subtitle, expanded);
  fill (self->value, text->value, FALSE);
  ff_set_changing_tooltip (GTK_WIDGET (self), text->tooltip);
  show_fold (self, text->fold);
}

static void
ff_list_row_class_init (FfListRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  fold_toggled_signal = g_signal_new ("fold-toggled", FF_TYPE_LIST_ROW, G_SIGNAL_RUN_LAST, 0, NULL,
                                      NULL, NULL, G_TYPE_NONE, 0);
  ff_set_template (widget_class, "common/ff-list-row.ui");
  gtk_widget_class_bind_template_child (widget_class, FfListRow, title);
  gtk_widget_class_bind_template_child (widget_class, FfListRow, subtitle);
  gtk_widget_class_bind_template_child (widget_class, FfListRow, value);
  gtk_widget_class_bind_template_child (widget_class, FfListRow, arrow);
  gtk_widget_class_bind_template_callback (widget_class, on_arrow_clicked);
}

static void
ff_list_row_init (FfListRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
