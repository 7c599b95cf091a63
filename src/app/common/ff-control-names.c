#include "app/common/ff-control-names.h"

#include <adwaita.h>

/* A button with a "label" gets both an accessible label and a relation to the GtkLabel within it,
 * and that GTK reads out the two together. */
static void
keep_one_name (GtkAccessible *button)
{
  g_autofree char *label = NULL;
  gboolean has_mnemonic;

  g_object_get (button, "label", &label, "use-underline", &has_mnemonic, NULL);
  if (label == NULL)
    return;
  if (has_mnemonic)
    gtk_accessible_reset_property (button, GTK_ACCESSIBLE_PROPERTY_LABEL);
  else
    gtk_accessible_reset_relation (button, GTK_ACCESSIBLE_RELATION_LABELLED_BY);
}

/* An AdwExpanderRow holds two lists and an arrow, which would be read by the names of their types.
 */
static void
name_part_of_fold (GtkWidget *part)
{
  GtkWidget *fold = gtk_widget_get_ancestor (part, ADW_TYPE_EXPANDER_ROW);

  if (fold != NULL)
    gtk_accessible_update_property (
        GTK_ACCESSIBLE (part), GTK_ACCESSIBLE_PROPERTY_LABEL,
        GTK_IS_LIST_BOX (part) ? adw_preferences_row_get_title (ADW_PREFERENCES_ROW (fold)) : "",
        -1);
}

static gboolean
on_map (GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer data)
{
  GtkWidget *widget = g_value_get_object (&values[0]);
  GtkWidget *parent = gtk_widget_get_parent (widget);

  if (GTK_IS_BUTTON (widget) && GTK_IS_DROP_DOWN (parent))
    gtk_accessible_update_relation (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_RELATION_LABELLED_BY,
                                    parent, NULL, -1);
  else if (GTK_IS_BUTTON (widget) || GTK_IS_CHECK_BUTTON (widget))
    keep_one_name (GTK_ACCESSIBLE (widget));
  else if (GTK_IS_LIST_BOX (widget) || gtk_widget_has_css_class (widget, "expander-row-arrow"))
    name_part_of_fold (widget);
  return TRUE;
}

void
ff_control_names_mend (void)
{
  g_autoptr (GTypeClass) widget_class = g_type_class_ref (GTK_TYPE_WIDGET);

  if (gtk_get_minor_version () < 12)
    g_signal_add_emission_hook (g_signal_lookup ("map", GTK_TYPE_WIDGET), 0, on_map, NULL, NULL);
}
