#include "app/harness.h"

static void
test_next_field_stays_selected (void)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkEditable *fields[2];
  GtkWindow *window;

  for (guint i = 0; i < 2; i++)
    {
      fields[i] = g_object_new (GTK_TYPE_ENTRY, "text", "12", NULL);
      gtk_box_append (GTK_BOX (box), GTK_WIDGET (fields[i]));
    }
  window = show_widget (box, 200, 100);
  for (guint i = 0; i < 40; i++)
    {
      gtk_editable_select_region (fields[i % 2], 0, 0);
      gtk_editable_select_region (fields[1 - i % 2], 0, -1);
      settle ();
      g_assert_true (gtk_editable_get_selection_bounds (fields[1 - i % 2], NULL, NULL));
    }
  gtk_window_destroy (window);
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  g_test_add_func ("/primary-selection/next-field-stays-selected", test_next_field_stays_selected);
  return harness_run ();
}
