/* Scenarios, in the whole window. */
#include "app/windows.h"
#include "io/ff-network-file.h"

#define BRIDGE 1

static char *
write_town (const char *name)
{
  g_autofree char *source =
      g_test_build_filename (G_TEST_DIST, "io", "fixtures", "scenarios.flowfront", NULL);
  g_autoptr (FfNetwork) network = ff_network_load_path (source, NULL, NULL, NULL);
  char *path = harness_path (name);

  while (ff_scenario_count (network) > 0)
    ff_scenario_remove (network, 0);
  g_assert_true (ff_network_save_path (network, path, NULL));
  return path;
}

static void
select_bridge (FfWindow *window)
{
  ff_selection_select_only (ff_document_get_selection (window_document (window)), FF_ITEM_ARC,
                            BRIDGE);
  settle ();
}

static const char *
open_name (FfWindow *window)
{
  const guint open = ff_scenario_index (window_network (window));

  return open != FF_NONE ? ff_scenario_at (window_network (window), open)->name : NULL;
}

static void
gather_texts (GtkWidget *widget, GString *texts)
{
  if (GTK_IS_LABEL (widget) && gtk_widget_get_mapped (widget))
    g_string_append_printf (texts, "%s|", gtk_label_get_text (GTK_LABEL (widget)));
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    gather_texts (child, texts);
}

/* The line of the comparison whose labels are @expected, each with "|" after it. */
static GtkWidget *
find_line (FfWindow *window, const char *expected)
{
  GtkWidget *lines = find_by_id (find_by_id (window, "comparison"), "lines");

  for (GtkWidget *line = gtk_widget_get_first_child (lines); line != NULL;
       line = gtk_widget_get_next_sibling (line))
    {
      g_autoptr (GString) texts = g_string_new (NULL);

      gather_texts (line, texts);
      if (g_str_equal (texts->str, expected))
        return line;
    }
  return NULL;
}

static GtkWidget *
await_line (FfWindow *window, const char *expected)
{
  wait_until (find_line (window, expected) != NULL);
  settle ();
  return find_line (window, expected);
}

static void
test_closed_against_widened (void)
{
  g_autofree char *path = write_town ("town.flowfront");
  FfWindow *window = open_path (path);
  const char *closed = "Bridge closed|21|+17|10|−10|4|";
  const char *widened = "Bridge widened by 3|4|±0|20|±0|1|";

  await_solved (window);
  g_assert_false (gtk_widget_get_mapped (find_by_id (window, "scenario_menu")));
  select_bridge (window);
  gtk_widget_grab_focus (find_by_id (window, "close-arcs"));
  press_keys ("Return");
  await_line (window, closed);
  g_assert_nonnull (find_by_text (window, "Edits change only this scenario"));

  activate (window, "widen-arcs", NULL);
  await_dialog ("capacity of 1");
  type_text ("0");
  g_assert_nonnull (find_by_text (find_window (ADW_TYPE_MESSAGE_DIALOG), "greater than 0"));
  answer ("capacity of 1", "ctrl+a 3 Return");
  await_line (window, widened);
  screenshot (window, "scenarios");
  assert_fits (window);

  /* A known frontier is not solved again. */
  click_widget (await_line (window, closed));
  g_assert_cmpstr (open_name (window), ==, "Bridge closed");
  g_assert_true (
      ff_results_get_frontier (window_results (window)) ==
      ff_comparison_entry (ff_results_get_comparison (window_results (window)), 1)->frontier);
  ff_results_select_budget (window_results (window), 0, ff_decimal_from_int (10));
  await_line (window, "Bridge closed|Over the budget: at least 21|");
  g_assert_false (
      pango_layout_is_ellipsized (gtk_label_get_layout (GTK_LABEL (find_by_id (window, "basis")))));

  activate (window, "save", NULL);
  wait_until (has_title (window, "town"));
  close_windows ();
  window = open_path (path);
  g_assert_null (open_name (window));
  click_widget (find_by_id (window, "compare"));
  await_line (window, closed);
  await_line (window, widened);
  activate (window, "open-scenario", g_variant_new_string ("Bridge closed"));
  g_assert_true (has_title (window, "town"));
  close_windows ();
}

static void
test_pin_rename_delete (void)
{
  FfWindow *window = open_example ("paper");

  await_solved (window);
  click_widget (find_by_id (window, "pin"));
  set_horizon (window, 1);
  g_assert_cmpuint (ff_document_get_base (window_document (window))->horizon, ==, 4);
  activate (window, "rename-scenario", NULL);
  await_dialog ("Rename Scenario");
  type_text ("<b>Soon_er");
  answer ("Rename Scenario", "Return");
  g_assert_cmpstr (open_name (window), ==, "<b>Soon_er");
  activate (window, "compare-scenarios", NULL);
  await_line (window, "<b>Soon_er|Does not fit: at most 0|");
  click_widget (find_by_text (window, "Show the Frontier of “Base network”"));
  g_assert_null (open_name (window));
  activate (window, "open-scenario", g_variant_new_string ("<b>Soon_er"));

  activate (window, "delete-scenario", NULL);
  g_assert_null (ff_results_get_comparison (window_results (window)));
  g_assert_cmpuint (window_network (window)->horizon, ==, 4);
  activate (window, "undo", NULL);
  g_assert_cmpstr (open_name (window), ==, "<b>Soon_er");
  activate (window, "adopt-scenario", NULL);
  g_assert_cmpuint (ff_document_get_base (window_document (window))->horizon, ==, 1);
  g_assert_cmpuint (ff_scenario_count (window_network (window)), ==, 0);
  close_windows ();
}

static void
test_deleting_asks (void)
{
  g_autofree char *path = write_town ("asks.flowfront");
  FfWindow *window = open_path (path);

  select_bridge (window);
  activate (window, "close-arcs", NULL);
  settle ();
  click_widget (find_by_text (window, "Back to Base"));
  activate (window, "show-view", g_variant_new_string ("network"));
  press_keys ("Delete");
  answer ("“Bridge closed”", "Escape");
  g_assert_cmpuint (ff_network_n_arcs (window_network (window)), ==, 4);
  focus_window (GTK_WINDOW (window));
  press_keys ("Delete");
  answer ("“Bridge closed”", "alt+d");
  g_assert_cmpuint (ff_network_n_arcs (window_network (window)), ==, 3);
  close_windows ();
}

static void
test_trying_a_widening (void)
{
  g_autofree char *path = write_town ("widen.flowfront");
  FfWindow *window = open_path (path);

  set_horizon (window, 3);
  await_solved (window);
  activate (window, "show-pane", g_variant_new_string ("plan"));
  g_signal_emit_by_name (find_by_id (window, "open_widening"), "clicked");
  wait_until (find_by_text (window, "Town → Hill (Bridge)") != NULL);
  settle ();
  click_widget (find_by_id (window, "try"));
  /* The list has promised a saving of 3. */
  await_line (window, "Bridge widened by 1|4|−3|20|+2|2|");
  close_windows ();
}

static void
test_added_node_is_placed (void)
{
  g_autofree char *path = harness_path ("by-hand.flowfront");
  FfWindow *window;

  g_assert_true (g_file_set_contents (
      path,
      "{\"format\": \"flowfront\", \"version\": 1, \"horizon\": 1, \"amount\": 1, "
      "\"nodes\": [{\"id\": \"A\"}], \"arcs\": [], "
      "\"scenarios\": [{\"name\": \"Camp\", \"added_nodes\": [{\"id\": \"B\"}]}]}",
      -1, NULL));
  window = open_path (path);
  activate (window, "open-scenario", g_variant_new_string ("Camp"));
  g_assert_true (ff_network_node (window_network (window), 1)->has_position);
  close_windows ();
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  start_application ();
  g_test_add_func ("/scenarios/closed-against-widened", test_closed_against_widened);
  g_test_add_func ("/scenarios/pin-rename-delete", test_pin_rename_delete);
  g_test_add_func ("/scenarios/deleting-asks", test_deleting_asks);
  g_test_add_func ("/scenarios/trying-a-widening", test_trying_a_widening);
  g_test_add_func ("/scenarios/added-node-is-placed", test_added_node_is_placed);
  return harness_run ();
}
