#include "app/import/ff-import-dialog.h"
#include "app/import/ff-import-map.h"
#include "app/windows.h"
#include "import/fixture.h"

#define ROADS "from;to;time;capacity;length;toll\nA;B;2,5;90;4;1\nB;C;3;120;1;0\nA;C;9;;2;5\n"

static FfNetwork *imported;

static void
on_imported (GtkWindow *parent, const FfNetwork *network)
{
  g_assert_null (imported);
  imported = ff_network_ref (network);
}

static GFile *
write_file (const char *name, const char *text)
{
  g_autofree char *path = harness_path (name);

  g_assert_true (g_file_set_contents (path, text, -1, NULL));
  return g_file_new_for_path (path);
}

static GtkWindow *
open_dialog (const char *name, const char *text)
{
  GtkWindow *parent = show_widget (gtk_label_new (""), 1024, 640);
  g_autoptr (GFile) file = name != NULL ? write_file (name, text) : NULL;
  GtkWindow *dialog = GTK_WINDOW (ff_import_dialog_present (parent, file, on_imported));

  g_clear_pointer (&imported, ff_network_unref);
  if (file != NULL)
    focus_window (dialog);
  return dialog;
}

static void
close_dialog (GtkWindow *dialog)
{
  gtk_window_destroy (gtk_window_get_transient_for (dialog));
}

static void
press_import (GtkWindow *dialog)
{
  GtkWindow *parent = gtk_window_get_transient_for (dialog);

  xdotool ("key alt+i");
  wait_until (imported != NULL);
  g_assert_null (find_window (FF_TYPE_IMPORT_DIALOG));
  gtk_window_destroy (parent);
}

static void
assert_imported (const char *expected)
{
  g_autofree char *arcs = describe_arcs (imported);

  g_assert_cmpstr (arcs, ==, expected);
}

static void
fill_in (GtkWindow *dialog, const char *id, const char *text)
{
  gtk_widget_grab_focus (find_by_id (dialog, id));
  press_keys ("ctrl+a BackSpace");
  type_text (text);
}

static void
click_node (GtkWindow *dialog, guint node)
{
  FfImportMap *map = FF_IMPORT_MAP (find_by_type (dialog, FF_TYPE_IMPORT_MAP));
  double x;
  double y;

  wait_until (!gtk_spinner_get_spinning (GTK_SPINNER (find_by_id (dialog, "spinner"))));
  settle ();
  wait_until (ff_import_map_locate (map, node, &x, &y));
  click_at (map, x, y, 1);
}

static void
test_map_and_import (void)
{
  GtkWindow *dialog = open_dialog ("roads.csv", ROADS);

  wait_until (find_by_text (dialog, "CSV · 3 nodes, 3 arcs") != NULL);
  g_assert_nonnull (find_by_text (dialog, "1 capacity is empty"));
  click_node (dialog, 0);
  click_node (dialog, 2);
  wait_until (find_by_text (dialog, "a horizon of at least 6") != NULL);
  screenshot (dialog, "import-small");

  gtk_drop_down_set_selected (GTK_DROP_DOWN (find_by_id (dialog, "cost2_column")), 3);
  fill_in (dialog, "capacity_per", "60");
  /* Import is pressed before the preview has caught up, and must not hand over the old one. */
  fill_in (dialog, "step", "0,5");
  press_import (dialog);

  assert_imported ("A>B 5 0.75 2.5 1; B>C 6 1 3 0; A>C 18 inf 9 5");
  g_assert_cmpstr (imported->title, ==, "roads");
  g_assert_nonnull (ff_network_node (imported, 0)->links[FF_LINK_SOURCE]);
  g_assert_nonnull (ff_network_node (imported, 2)->links[FF_LINK_SINK]);
  g_assert_cmpuint (imported->horizon, ==, 18);
}

static void
test_wrong_field (void)
{
  GtkWindow *dialog = open_dialog ("roads.csv", ROADS);
  GtkWidget *button = find_by_id (dialog, "import_button");

  wait_until (gtk_widget_get_sensitive (button));
  fill_in (dialog, "horizon", "2.5");
  wait_until (find_by_text (dialog, "Horizon: must be a whole number") != NULL);
  g_assert_true (gtk_widget_has_css_class (find_by_id (dialog, "horizon"), "error"));
  g_assert_false (gtk_widget_get_sensitive (button));
  screenshot (dialog, "import-wrong-field");

  fill_in (dialog, "horizon", "7");
  fill_in (dialog, "sources", "A, <b>Z");
  wait_until (find_by_text (dialog, "there is no node “<b>Z”") != NULL);
  fill_in (dialog, "sources", "A, B");
  gtk_drop_down_set_selected (GTK_DROP_DOWN (find_by_id (dialog, "capacity_column")), 4);
  settle ();
  fill_in (dialog, "capacity_formula", "7");
  press_import (dialog);
  assert_imported ("A>B 3 7 2.5 4; B>C 3 7 3 1; A>C 9 7 9 2");
  g_assert_cmpuint (imported->horizon, ==, 7);
  g_assert_nonnull (ff_network_node (imported, 1)->links[FF_LINK_SOURCE]);
}

static void
choose_row (GtkWindow *dialog, const char *id, guint row)
{
  gtk_drop_down_set_selected (GTK_DROP_DOWN (find_by_id (dialog, id)), row);
  settle ();
}

static void
test_ends_by_hand (void)
{
  GtkWindow *dialog = open_dialog ("odd.csv", "here,yonder,time,colour\nA,B,2,red\nB,C,3,blue\n");

  wait_until (find_by_text (dialog, "First value") != NULL);
  g_assert_false (gtk_widget_get_sensitive (find_by_id (dialog, "import_button")));
  screenshot (dialog, "import-no-ends");
  choose_row (dialog, "from_column", 2);
  choose_row (dialog, "to_column", 1);
  wait_until (find_by_text (dialog, "not used") != NULL);
  screenshot (dialog, "import-columns");
  assert_fits (dialog);
  press_import (dialog);
  assert_imported ("B>A 2 inf 2 0; C>B 3 inf 3 0");
  g_assert_cmpstr (ff_data_text (imported->import_mapping, "from"), ==, "yonder");
}

static void
test_formulas (void)
{
  GtkWindow *dialog = open_dialog ("roads.csv", ROADS);

  wait_until (find_by_text (dialog, "3 nodes, 3 arcs") != NULL);
  choose_row (dialog, "cost2_column", 4);
  fill_in (dialog, "cost2_formula", "toll + lenght / 2");
  wait_until (find_by_text (dialog, "Cost 2: character 8: no column is named “lenght”") != NULL);
  g_assert_true (gtk_widget_has_css_class (find_by_id (dialog, "cost2_formula"), "error"));
  screenshot (dialog, "import-wrong-formula");
  fill_in (dialog, "cost2_formula", "toll + length / 2");
  fill_in (dialog, "where", "toll < 5");
  fill_in (dialog, "step", "10");
  wait_until (find_by_text (dialog, "Use a Step of") != NULL);
  screenshot (dialog, "import-distorted");
  fill_in (dialog, "step", "1");
  gtk_check_button_set_active (GTK_CHECK_BUTTON (find_by_id (dialog, "wait")), TRUE);
  press_import (dialog);
  assert_imported ("A>B 3 90 2.5 3; B>C 3 120 3 0.5");
  g_assert_nonnull (ff_network_node (imported, 1)->links[FF_LINK_WAIT]);
}

static void
test_ambiguous_file (void)
{
  GtkWindow *dialog = open_dialog ("costs.csv", "from;to;cost1\nA;B;1.250\n");

  wait_until (find_by_text (dialog, "could have decimals or thousands") != NULL);
  gtk_drop_down_set_selected (GTK_DROP_DOWN (find_by_id (dialog, "decimal_mark")), 2);
  wait_until (find_by_text (dialog, "2 nodes, 1 arc") != NULL);
  press_import (dialog);
  assert_imported ("A>B 1 inf 1250 0");
}

static void
test_files_chosen_by_hand (void)
{
  GtkWindow *dialog = open_dialog (NULL, NULL);
  g_autoptr (GFile) arcs = write_file ("lanes.csv", "from,to\nA,B\n");
  g_autoptr (GFile) nodes = write_file ("places.csv", "id,x,y\nA,0,0\nB,0,7\n");

  choose_file (g_file_peek_path (arcs));
  focus_window (dialog);
  wait_until (find_by_text (dialog, "laid out automatically") != NULL);
  click_widget (find_by_id (dialog, "node_file_button"));
  choose_file (g_file_peek_path (nodes));
  focus_window (dialog);
  wait_until (find_by_text (dialog, "places.csv") != NULL);
  press_import (dialog);
  g_assert_cmpfloat (ff_network_node (imported, 0)->y, ==, 150);
  g_assert_cmpfloat (ff_network_node (imported, 1)->y, ==, 0);
}

static void
test_unreadable_file (void)
{
  GtkWindow *dialog = open_dialog ("bad.graphml", "<gexf/>");
  GtkWindow *parent = gtk_window_get_transient_for (dialog);

  wait_until (find_by_text (dialog, "it starts with <gexf>") != NULL);
  g_assert_false (gtk_widget_get_sensitive (find_by_id (dialog, "import_button")));
  screenshot (dialog, "import-unreadable");
  press_keys ("Escape");
  wait_until (find_window (FF_TYPE_IMPORT_DIALOG) == NULL);
  g_assert_null (imported);
  gtk_window_destroy (parent);
}

static void
test_closed_while_working (void)
{
  g_autoptr (GString) text = g_string_new ("from,to\n");
  GtkWindow *dialog;

  for (guint i = 0; i < 20000; i++)
    g_string_append_printf (text, "%u,%u\n", i, i / 2);
  dialog = open_dialog ("tree.csv", text->str);
  g_object_add_weak_pointer (G_OBJECT (dialog), (gpointer *) &dialog);
  close_dialog (dialog);
  wait_until (dialog == NULL);
  g_assert_null (imported);
}

/* From the start page to a flow in motion, with nothing but the mouse and the keyboard. */
static void
import_and_play (const char *path, guint source, guint sink, const char *amount, const char *name)
{
  FfWindow *window = fresh_window ();
  g_autofree char *dialog_name = g_strconcat (name, "-dialog", NULL);
  GtkWindow *dialog;

  press_keys ("ctrl+i");
  choose_file (path);
  dialog = find_window (FF_TYPE_IMPORT_DIALOG);
  focus_window (dialog);
  click_node (dialog, source);
  click_node (dialog, sink);
  fill_in (dialog, "amount", amount);
  press_keys ("Tab");
  wait_until (find_by_text (dialog, "is suggested") != NULL);
  screenshot (dialog, dialog_name);
  xdotool ("key alt+i");

  wait_until (ff_network_n_arcs (window_network (window)) > 0);
  focus_window (GTK_WINDOW (window));
  await_solved (window);
  g_assert_cmpuint (ff_frontier_n_points (ff_results_get_frontier (window_results (window))), >, 1);
  g_assert_nonnull (ff_results_get_flow (window_results (window)));
  click_widget (find_by_id (window, "play"));
  wait_until (ff_playback_get_time (ff_workspace_get_playback (ff_window_get_workspace (window))) >
              2);
  screenshot (window, name);
  close_windows ();
}

static void
test_to_a_flow (void)
{
  g_autoptr (GFile) file = write_file ("roads.csv", ROADS);

  import_and_play (g_file_peek_path (file), 0, 2, "100", "import-roads");
}

static void
test_chicago_sketch (void)
{
  g_autofree char *path = shared_file ("data/tntp/ChicagoSketch_net.tntp");

  if (path != NULL)
    import_and_play (path, 29, 149, "600", "import-chicago");
}

static void
test_accepts (void)
{
  g_autoptr (GFile) table = g_file_new_for_path ("/data/Roads.CSV");
  g_autoptr (GFile) network = g_file_new_for_path ("/data.csv/roads.flowfront");

  g_assert_true (ff_import_dialog_accepts (table));
  g_assert_false (ff_import_dialog_accepts (network));
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  start_application ();
  g_test_add_func ("/import-dialog/map-and-import", test_map_and_import);
  g_test_add_func ("/import-dialog/wrong-field", test_wrong_field);
  g_test_add_func ("/import-dialog/ends-by-hand", test_ends_by_hand);
  g_test_add_func ("/import-dialog/formulas", test_formulas);
  g_test_add_func ("/import-dialog/ambiguous-file", test_ambiguous_file);
  g_test_add_func ("/import-dialog/files-chosen-by-hand", test_files_chosen_by_hand);
  g_test_add_func ("/import-dialog/unreadable-file", test_unreadable_file);
  g_test_add_func ("/import-dialog/closed-while-working", test_closed_while_working);
  g_test_add_func ("/import-dialog/to-a-flow", test_to_a_flow);
  g_test_add_func ("/import-dialog/chicago-sketch", test_chicago_sketch);
  g_test_add_func ("/import-dialog/accepts", test_accepts);
  return harness_run ();
}
