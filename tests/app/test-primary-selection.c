/* On X11, a field loses its selection if another gave its own up within the same millisecond,
 * unless ff_primary_selection_guard() prevents that. */
#include "app/windows.h"

/* On a busy computer, most rounds take longer than a millisecond. */
#define ROUNDS 60

/* The harness guards the display for the tests that show a widget without the application. */
static void
remove_harness_guard (void)
{
  GdkClipboard *primary = gdk_display_get_primary_clipboard (gdk_display_get_default ());
  guint changed = g_signal_lookup ("changed", GDK_TYPE_CLIPBOARD);

  g_signal_handler_disconnect (
      primary, g_signal_handler_find (primary, G_SIGNAL_MATCH_ID, changed, 0, NULL, NULL, NULL));
}

/* Passes the selection back and forth between two fields, as Tab does. */
static gboolean
selection_gets_lost (void)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkEditable *fields[2];
  GtkWindow *window;
  gboolean lost = FALSE;

  for (guint i = 0; i < 2; i++)
    {
      fields[i] = g_object_new (GTK_TYPE_ENTRY, "text", "12", NULL);
      gtk_box_append (GTK_BOX (box), GTK_WIDGET (fields[i]));
    }
  window = show_widget (box, 200, 100);
  for (guint i = 0; i < ROUNDS && !lost; i++)
    {
      GtkEditable *left = fields[i % 2];
      GtkEditable *entered = fields[1 - i % 2];

      gtk_editable_select_region (left, 0, 0);
      gtk_editable_select_region (entered, 0, -1);
      settle ();
      lost = !gtk_editable_get_selection_bounds (entered, NULL, NULL);
    }
  gtk_window_destroy (window);
  return lost;
}

static void
test_next_field_stays_selected (void)
{
  remove_harness_guard ();
  if (!selection_gets_lost ())
    {
      g_test_skip ("The selection is not lost here even without the guard");
      return;
    }
  start_application ();
  g_assert_false (selection_gets_lost ());
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  g_test_add_func ("/primary-selection/next-field-stays-selected", test_next_field_stays_selected);
  return harness_run ();
}
