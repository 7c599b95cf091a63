/* The formula bar and Update From Source, in the whole window. */
#include "app/formula/ff-formula-bar.h"
#include "app/import/ff-import-dialog.h"
#include "app/import/ff-update-dialog.h"
#include "app/windows.h"
#include "import/fixture.h"

#define HEADER "id,from,to,time,cost2,lanes,flooded\n"
#define STREETS HEADER "1,A,B,1,4,2,yes\n2,B,C,1,1,,no\n3,A,C,3,1,1,no\n"
#define AS_IMPORTED "A>B 1 inf 1 4; B>C 1 inf 1 1; A>C 3 inf 3 1"

static void
write_source (const char *text)
{
  g_autofree char *path = harness_path ("streets.csv");

  g_assert_true (g_file_set_contents (path, text, -1, NULL));
}

static FfWindow *
import_streets (void)
{
  g_autofree char *path = harness_path ("streets.csv");
  g_autoptr (GFile) file = g_file_new_for_path (path);
  FfWindow *window = fresh_window ();
  GtkWindow *dialog;

  write_source (STREETS);
  ff_window_open (window, file);
  dialog = find_window (FF_TYPE_IMPORT_DIALOG);
  focus_window (dialog);
  wait_until (find_by_text (dialog, "3 nodes, 3 arcs") != NULL);
  xdotool ("key alt+i");
  wait_until (ff_network_n_arcs (window_network (window)) > 0);
  focus_window (GTK_WINDOW (window));
  return window;
}

static void
assert_arcs_are (FfWindow *window, const char *expected)
{
  g_autofree char *arcs = describe_arcs (window_network (window));

  g_assert_cmpstr (arcs, ==, expected);
}

static void
test_close_by_condition (void)
{
  FfWindow *window = import_streets ();

  press_keys ("ctrl+shift+f");
  type_text ("floded");
  wait_until (find_by_text (window, "Did you mean flooded?") != NULL);
  g_assert_false (gtk_widget_get_sensitive (find_by_id (window, "close_arcs_button")));
  press_keys ("ctrl+a");
  type_text ("flooded");
  wait_until (find_by_text (window, "1 of 3 arcs selected") != NULL);
  click_widget (find_by_id (window, "close_arcs_button"));
  assert_arcs_are (window, "A>B 1 0 1 4; B>C 1 inf 1 1; A>C 3 inf 3 1");
  assert_fits (window);
  screenshot (window, "formula-bar");
  activate (window, "undo", NULL);
  assert_arcs_are (window, AS_IMPORTED);
  close_windows ();
}

static void
test_set (void)
{
  FfWindow *window = import_streets ();

  activate (window, "formula", NULL);
  settle ();
  click_widget (find_by_id (window, "assignment"));
  type_text ("capacity = 1 - lanes");
  press_keys ("Return");
  g_assert_nonnull (find_by_text (window, "A → B: capacity: cannot be negative"));
  assert_arcs_are (window, AS_IMPORTED);
  press_keys ("ctrl+a");
  type_text ("capacity = lanes * 30");
  press_keys ("Return");
  g_assert_nonnull (find_by_text (window, "2 arcs are set. 1 has an empty result"));
  assert_arcs_are (window, "A>B 1 60 1 4; B>C 1 inf 1 1; A>C 3 30 3 1");
  press_keys ("Escape");
  g_assert_false (gtk_widget_get_visible (find_by_type (window, FF_TYPE_FORMULA_BAR)));
  press_keys ("ctrl+z");
  assert_arcs_are (window, AS_IMPORTED);
  close_windows ();
}

static void
test_insert_column (void)
{
  FfWindow *window = import_streets ();
  GtkWidget *popover;

  activate (window, "formula", NULL);
  settle ();
  click_widget (find_by_id (window, "columns_button"));
  popover = find_by_id (window, "columns_popover");
  wait_until (find_by_text (popover, "lanes") != NULL);
  click_widget (find_by_text (popover, "lanes"));
  wait_until (find_by_text (window, "2 of 3 arcs selected") != NULL);
  g_assert_cmpstr (gtk_editable_get_text (GTK_EDITABLE (find_by_id (window, "condition"))), ==,
                   "lanes ");
  close_windows ();
}

static GtkWindow *
start_update (FfWindow *window, const char *source, const char *awaited)
{
  GtkWindow *dialog;

  write_source (source);
  activate (window, "update-from-source", NULL);
  dialog = find_window (FF_TYPE_UPDATE_DIALOG);
  focus_window (dialog);
  wait_until (find_by_text (dialog, awaited) != NULL);
  return dialog;
}

static void
test_update (void)
{
  FfWindow *window = import_streets ();
  GtkWindow *dialog = start_update (window, HEADER "1,A,B,1,4,2,no\n2,B,C,-1,1,,no\n", "line 3");

  g_assert_false (gtk_widget_get_sensitive (find_by_id (dialog, "update_button")));
  gtk_window_destroy (dialog);
  dialog = start_update (window, HEADER "1,A,B,1,9,2,yes\n2,B,C,1,1,,no\n",
                         "Arc 1, A → B: Cost 2 = 9 (was 4)");
  screenshot (dialog, "update");
  assert_arcs_are (window, AS_IMPORTED);
  xdotool ("key alt+u");
  wait_until (find_window (FF_TYPE_UPDATE_DIALOG) == NULL);
  assert_arcs_are (window, "A>B 1 inf 1 9; B>C 1 inf 1 1");
  activate (window, "undo", NULL);
  assert_arcs_are (window, AS_IMPORTED);
  close_windows ();
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  start_application ();
  g_test_add_func ("/data-actions/close-by-condition", test_close_by_condition);
  g_test_add_func ("/data-actions/set", test_set);
  g_test_add_func ("/data-actions/insert-column", test_insert_column);
  g_test_add_func ("/data-actions/update", test_update);
  return harness_run ();
}
