#include "app/common/ff-list-row.h"

#include "app/common/ff-style.h"

struct _FfListRow
{
  GtkBox parent_instance;

  GtkLabel *title;
  GtkLabel *subtitle;
  GtkLabel *value;
};

G_DEFINE_FINAL_TYPE (FfListRow, ff_list_row, GTK_TYPE_BOX)

static void
fill (GtkLabel *label, const char *text, gboolean expanded)
{
  gtk_widget_set_visible (GTK_WIDGET (label), text != NULL);
  if (text != NULL && !g_str_equal (text, gtk_label_get_text (label)))
    gtk_label_set_text (label, text);
  gtk_label_set_ellipsize (label, expanded ? PANGO_ELLIPSIZE_NONE : PANGO_ELLIPSIZE_END);
}

void
ff_list_row_set_text (FfListRow *self, const FfRowText *text, gboolean expanded)
{
  g_return_if_fail (FF_IS_LIST_ROW (self));

  fill (self->title, text->title, expanded);
  fill (self->subtitle, text->subtitle, expanded);
  fill (self->value, text->value, FALSE);
}

static void
ff_list_row_class_init (FfListRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  ff_set_template (widget_class, "common/ff-list-row.ui");
  gtk_widget_class_bind_template_child (widget_class, FfListRow, title);
  gtk_widget_class_bind_template_child (widget_class, FfListRow, subtitle);
  gtk_widget_class_bind_template_child (widget_class, FfListRow, value);
}

static void
ff_list_row_init (FfListRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
