#include "app/editor/ff-bound-row.h"

#include "app/common/ff-object.h"
#include "app/editor/ff-choice.h"
#include "app/editor/ff-field-row.h"
#include "app/editor/ff-value-entry.h"

#include <glib/gi18n.h>

struct _FfBoundRow
{
  GtkBox parent_instance;
  FfSubject *subject;
  FfField field; /* of the upper bound */
  FfBound bound;
  GtkDropDown *choice;
  FfFieldRow *lower;
  FfFieldRow *upper;
};

G_DEFINE_FINAL_TYPE (FfBoundRow, ff_bound_row, GTK_TYPE_BOX)

static gboolean
fits_all (FfBoundRow *self, FfBound bound)
{
  const GArray *nodes = ff_subject_get_items (self->subject, FF_OWNER_NODE);

  for (guint i = 0; i < nodes->len; i++)
    {
      const FfLink *link =
          ff_network_link (ff_subject_get_network (self->subject),
                           (FfLinkRef){ self->field.link, g_array_index (nodes, guint, i) });

      if (link != NULL && !ff_bound_fits (bound, link, self->field.quantity))
        return FALSE;
    }
  return TRUE;
}

static gboolean
shows_lower (FfBoundRow *self)
{
  return self->bound == FF_BOUND_AT_LEAST || self->bound == FF_BOUND_BETWEEN;
}

/* The choice stays for as long as it hides nothing. So it can be made before the number is typed,
 * and holds from one sink to the next while their demands are entered. */
static void
refresh (FfBoundRow *self, gboolean moved)
{
  FfFieldValue value;
  const gboolean applies = ff_subject_read (self->subject, self->field, &value) != FF_READING_NONE;
  const gboolean is_between = self->bound == FF_BOUND_BETWEEN;

  ff_editor_set_visible (GTK_WIDGET (self), applies);
  if (!applies)
    return;
  if ((moved && is_between) || !fits_all (self, self->bound))
    for (self->bound = 0; !fits_all (self, self->bound);)
      self->bound++;
  ff_choice_show (self->choice, self->bound);
  ff_field_row_set_exactly (self->upper, self->bound == FF_BOUND_EXACTLY);
  ff_editor_set_visible (gtk_widget_get_parent (GTK_WIDGET (self->lower)), shows_lower (self));
  ff_editor_set_visible (gtk_widget_get_parent (GTK_WIDGET (self->upper)),
                         self->bound != FF_BOUND_AT_LEAST);
}

static void
on_chosen (gpointer data, guint option)
{
  FfBoundRow *self = data;

  self->bound = option;
  ff_subject_restate_bounds (self->subject, self->field, self->bound);
  refresh (self, FALSE);
  gtk_widget_grab_focus (GTK_WIDGET (shows_lower (self) ? self->lower : self->upper));
}

static void
ff_bound_row_class_init (FfBoundRowClass *klass)
{
}

static void
ff_bound_row_init (FfBoundRow *self)
{
  gtk_widget_add_css_class (GTK_WIDGET (self), "field-row");
}

static FfFieldRow *
add_field (FfBoundRow *self, GtkWidget *box, FfQuantity quantity)
{
  GtkWidget *row = ff_field_row_new_for_quantity (self->subject, self->field.link, quantity, 0);

  /* The row shows itself wherever its field applies, so it is hidden through a parent. */
  gtk_box_append (GTK_BOX (box), g_object_new (ADW_TYPE_BIN, "child", row, NULL));
  return FF_FIELD_ROW (row);
}

GtkWidget *
ff_bound_row_new (FfSubject *subject, FfLinkKind kind, FfQuantity upper)
{
  FfBoundRow *self = g_object_new (FF_TYPE_BOUND_ROW, NULL);
  /* Translators: these start a row such as “Takes / Exactly / 30 / in all”. Keep them short. */
  const char *const verbs[FF_N_NODE_LINKS] = {
    [FF_LINK_SOURCE] = _("Sends"), [FF_LINK_SINK] = _("Takes"), [FF_LINK_WAIT] = _("Holds")
  };
  const char *const options[] = { [FF_BOUND_AT_MOST] = _("At most"),
                                  [FF_BOUND_AT_LEAST] = _("At least"),
                                  [FF_BOUND_EXACTLY] = _("Exactly"),
                                  [FF_BOUND_BETWEEN] = _("Between"),
                                  NULL };
  /* Translators: %s is “Source”, “Sink” or “Waiting”. */
  g_autofree char *name =
      g_strdup_printf (upper == FF_QUANTITY_TOTAL ? _("%s: Kind of Bound in All")
                                                  : _("%s: Kind of Bound at Each Step"),
                       ff_field_title (ff_field_for_node_link (kind), NULL));
  g_autofree char *id =
      g_strdup_printf ("%s.%s-bound", ff_link_kind_key (kind), ff_quantity_key (upper));
  GtkWidget *fields = gtk_box_new (GTK_ORIENTATION_VERTICAL, 3);

  self->subject = ff_hold (self, subject);
  self->field = (FfField){ FF_MEMBER_QUANTITY, kind, upper };
  self->choice = ff_choice_new (options, name, on_chosen, self);
  gtk_widget_set_name (GTK_WIDGET (self->choice), id);
  gtk_widget_add_css_class (GTK_WIDGET (self->choice), "bound");
  if (upper == FF_QUANTITY_TOTAL)
    gtk_widget_add_css_class (fields, "no-chart");
  self->lower = add_field (self, fields, ff_bound_lower (upper));
  self->upper = add_field (self, fields, upper);
  gtk_box_append (GTK_BOX (self), ff_field_caption_new (verbs[kind], -1));
  gtk_label_set_ellipsize (GTK_LABEL (gtk_widget_get_first_child (GTK_WIDGET (self))),
                           PANGO_ELLIPSIZE_NONE);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->choice));
  gtk_box_append (GTK_BOX (self), fields);
  ff_connect (subject, "changed", G_CALLBACK (refresh), self);
  return GTK_WIDGET (self);
}
