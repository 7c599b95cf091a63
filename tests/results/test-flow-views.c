/* The views of the chosen flow: playback, routes, trace and time-space. */
#include "fixture.h"

#include "app/flow/ff-time-space-area.h"
#include "solve/analysis/ff-flow-math.h"

static void
test_advance (Fixture *f)
{
  g_object_set (f->playback, "speed", 2.0, "playing", TRUE, NULL);
  ff_playback_advance (f->playback, 0.25, TRUE);
  g_assert_cmpfloat (ff_playback_get_time (f->playback), ==, 0.5);
  ff_playback_advance (f->playback, 0.125, FALSE);
  g_assert_cmpfloat (ff_playback_get_time (f->playback), ==, 0.5);
  ff_playback_advance (f->playback, 0.25, FALSE);
  g_assert_cmpfloat (ff_playback_get_time (f->playback), ==, 1);
  ff_playback_advance (f->playback, 0.375, FALSE);
  g_assert_cmpfloat (ff_playback_get_time (f->playback), ==, 2);
  ff_playback_advance (f->playback, 60, TRUE);
  g_assert_cmpfloat (ff_playback_get_time (f->playback), ==, 4);
  g_assert_false (ff_playback_get_playing (f->playback));
}

static void
count_fractions (FfPlayback *playback, GParamSpec *pspec, guint *count)
{
  *count += ff_playback_get_time (playback) != (int) ff_playback_get_time (playback) ? 1 : 0;
}

/* Plays to the end, and returns how many frames fell between two steps. */
static guint
play_through (Fixture *f, gboolean animations)
{
  guint count = 0;

  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", animations, NULL);
  g_signal_connect (f->playback, "notify::time", G_CALLBACK (count_fractions), &count);
  ff_playback_set_time (f->playback, 0);
  click_widget (find_by_id (f->bar, "play"));
  wait_until (ff_playback_get_time (f->playback) == 4);
  g_assert_false (ff_playback_get_playing (f->playback));
  g_signal_handlers_disconnect_by_data (f->playback, &count);
  return count;
}

static void
test_play (Fixture *f)
{
  gtk_drop_down_set_selected (GTK_DROP_DOWN (find_by_id (f->bar, "speed")), 5);
  g_assert_cmpuint (play_through (f, TRUE), >, 0);
  g_assert_cmpuint (play_through (f, FALSE), ==, 0);
}

static void
test_bar (Fixture *f)
{
  FfNetwork *network = edit (f);

  ff_playback_set_time (f->playback, 1.4);
  click_widget (find_by_id (f->bar, "next"));
  g_assert_cmpstr (text_of (f->bar, "moment"), ==, "step 2 of 4");
  click_widget (find_by_id (f->bar, "totals"));
  g_assert_true (ff_playback_get_totals (f->playback));
  g_assert_cmpstr (text_of (f->bar, "moment"), ==, "all steps");
  click_widget (find_by_id (f->bar, "previous"));
  g_assert_false (ff_playback_get_totals (f->playback));
  gtk_widget_grab_focus (find_by_id (f->bar, "time"));
  press_keys ("Right Right");

  network->horizon = 2;
  network->clock = (FfClock){ TRUE, 7 * 3600, decimal ("300") };
  commit (f, network);
  g_assert_cmpstr (text_of (f->bar, "moment"), ==, "07:10");
}

static void
test_drag_time (Fixture *f)
{
  GtkWidget *chart = find_by_id (f->bar, "time");
  const double width = gtk_widget_get_width (chart);

  ff_results_select_point (f->results, 1);
  ff_playback_set_playing (f->playback, TRUE);
  drag_pointer (chart, 10, 20, width / 2 + 3, 20);
  g_assert_false (ff_playback_get_playing (f->playback));
  g_assert_cmpfloat (ff_playback_get_time (f->playback), ==, 2);
  gtk_test_accessible_assert_property (chart, GTK_ACCESSIBLE_PROPERTY_VALUE_TEXT,
                                       "By 2: 3 departed, 1 arrived");
  click_at (chart, width * 5 / 8, 20, GDK_BUTTON_PRIMARY);
  g_assert_cmpfloat (ff_playback_get_time (f->playback), ==, 2.5);
  press_keys ("End Left");
  g_assert_cmpfloat (ff_playback_get_time (f->playback), ==, 3);
  press_keys ("Home");
  g_assert_cmpfloat (ff_playback_get_time (f->playback), ==, 0);
}

static void
test_routes (Fixture *f)
{
  ff_results_select_point (f->results, 1);
  wait_until (find_by_text (f->routes, "Cost 1: 16 · Cost 2: 20") != NULL);
  settle ();
  g_assert_cmpstr (text_of (f->routes, "heading"), ==, "2 routes");
  click_widget (find_by_text (f->routes, "1 (1) → 3 (2) → 4 (3) → 5 (4)"));
  screenshot (f->window, "route");
  assert_mark (f, FF_MARKS_ROUTE, ARC (4), 2, "2");
  assert_mark (f, FF_MARKS_ROUTE, ARC (5), 1, "0");
  g_assert_nonnull (find_by_text (f->routes, "For each unit, Cost 1: 8 · Cost 2: 10"));
  press_keys ("Down");
  assert_mark (f, FF_MARKS_ROUTE, ARC (5), 1, "1");
  press_keys ("Escape");
  g_assert_null (ff_results_get_marks (f->results, NULL));
}

static void
test_arc_chart (Fixture *f)
{
  GtkWidget *chart = find_by_id (f->routes, "chart");
  FfNetwork *network = edit (f);

  ff_results_select_point (f->results, 1);
  ff_playback_set_time (f->playback, 1);
  ff_selection_select_only (ff_document_get_selection (f->document), FF_ITEM_ARC, 5);
  wait_until (find_by_text (f->routes, "3 → 5: 1 of 2 routes") != NULL);
  settle ();
  screenshot (f->window, "arc-chart");
  gtk_test_accessible_assert_property (chart, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                       "At 1: flow 1, capacity 2");
  click_at (chart, gtk_widget_get_width (chart) - 16, 60, GDK_BUTTON_PRIMARY);
  g_assert_cmpfloat (ff_playback_get_time (f->playback), ==, 4);

  /* The charted arc goes, and so do the links of the listed routes. */
  ff_network_remove (network, (const guint[]){ 2, 3 }, 2, NULL, 0);
  network->amount = decimal ("2");
  commit (f, network);
  wait_until (find_by_text (f->routes, "1 (0) → 2 (2) → 5 (3)") != NULL);
  g_assert_cmpstr (text_of (f->routes, "heading"), ==, "1 route");
}

static void
test_low_pane (Fixture *f)
{
  GtkWidget *chart = find_by_id (f->routes, "chart");
  GtkWidget *rows = find_by_id (f->routes, "rows");
  GtkWidget *toggle = find_by_id (f->routes, "show_chart");

  g_assert_true (!gtk_widget_get_mapped (chart) && gtk_widget_get_mapped (rows));
  g_assert_false (gtk_widget_get_mapped (toggle));
  gtk_widget_set_margin_bottom (f->routes, 130);
  ff_selection_select_only (ff_document_get_selection (f->document), FF_ITEM_ARC, 5);
  wait_until (gtk_widget_get_mapped (toggle));
  wait_until (gtk_widget_get_mapped (chart) && !gtk_widget_get_mapped (rows));
  settle ();
  click_widget (toggle);
  wait_until (gtk_widget_get_mapped (rows) && !gtk_widget_get_mapped (chart));
  click_widget (toggle);
  click_widget (find_by_id (f->routes, "show_all"));
  wait_until (gtk_widget_get_mapped (rows) && !gtk_widget_get_mapped (toggle));
}

static guint
n_rows (GtkWidget *pane)
{
  return g_list_model_get_n_items (
      G_LIST_MODEL (gtk_list_view_get_model (GTK_LIST_VIEW (find_by_id (pane, "list")))));
}

static void
test_many_routes (Fixture *f)
{
  FfNetwork *network = edit (f);
  guint n_folded;

  network->horizon = 150;
  network->amount = FF_DECIMAL_UNLIMITED;
  commit (f, network);
  wait_until (find_by_text (f->routes, "147 trips") != NULL);
  settle ();
  n_folded = n_rows (f->routes);
  g_assert_cmpuint (n_folded, <=, 4);
  click_widget (find_by_id (f->routes, "arrow"));
  wait_until (n_rows (f->routes) == n_folded + 147);
  g_assert_nonnull (find_by_text (f->routes, "Leaves at 1, arrives at"));
  screenshot (f->window, "unfolded");
  press_keys ("Return");
  wait_until (n_rows (f->routes) == n_folded);
  ff_playback_set_time (f->playback, 100);
  settle ();
  screenshot (f->window, "many-routes");
  g_assert_cmpfloat (gtk_adjustment_get_value (gtk_scrollable_get_hadjustment (
                         GTK_SCROLLABLE (find_by_type (f->time_space, FF_TYPE_TIME_SPACE_AREA)))),
                     >, 0);
}

static void
test_trace (Fixture *f)
{
  g_autoptr (FfFlow) last = ff_frontier_flow (ff_results_get_frontier (f->results), 4);

  gtk_stack_set_visible_child (f->panes, f->trace);
  wait_until (find_by_text (f->trace, "(1,0), (3,1), (4,3), (5,4)") != NULL);
  settle ();
  g_assert_cmpstr (text_of (f->trace, "position"), ==, "λ = 0 (1 of 5)");
  g_assert_cmpstr (text_of (f->trace, "outcome"), ==,
                   "These paths give Y0 = (24, 34). Next λ: 1/6.");
  assert_mark (f, FF_MARKS_PATH, ARC (4), 1, "2");
  assert_decimal (ff_flow_at (ff_results_get_flow (f->results), ARC (4), 1), "2");

  click_widget (find_by_id (f->trace, "next_path"));
  screenshot (f->window, "trace");
  g_assert_nonnull (find_by_text (f->trace, "(1,1), (3,2), (4,3), (3,1), (5,2)"));
  g_assert_nonnull (find_by_text (f->trace, "costs (10, 4) a unit · takes flow back from 3 → 4"));
  assert_mark (f, FF_MARKS_PATH, ARC (4), 1, "-1");
  click_widget (find_by_id (f->trace, "next_path"));
  g_assert_cmpstr (text_of (f->trace, "position"), ==, "λ = 1/6 (2 of 5)");
  assert_choice (f, "Y1 = (25, 29)");
  click_widget (find_by_id (f->trace, "previous_path"));
  assert_mark (f, FF_MARKS_PATH, ARC (4), 1, "-1");

  ff_results_select_point (f->results, 3);
  g_assert_cmpstr (text_of (f->trace, "position"), ==, "λ = 3/8 (4 of 5)");
  click_widget (find_by_id (f->trace, "next_lambda"));
  g_assert_false (gtk_widget_get_sensitive (find_by_id (f->trace, "next_lambda")));
  g_assert_false (ff_flow_equal (ff_results_get_flow (f->results), last));
  g_assert_true (ff_flow_equal (ff_results_get_chosen_flow (f->results), last));

  gtk_stack_set_visible_child (f->panes, f->routes);
  g_assert_true (ff_flow_equal (ff_results_get_flow (f->results), last));
  g_assert_null (ff_results_get_marks (f->results, NULL));
}

static void
test_trace_follows_edits (Fixture *f)
{
  FfNetwork *network = edit (f);

  gtk_stack_set_visible_child (f->panes, f->trace);
  wait_until (find_by_text (f->trace, "λ = 0 (1 of 5)") != NULL);
  ff_results_select_budget (f->results, 1, decimal ("20"));
  network->amount = decimal ("2");
  commit (f, network);
  wait_until (find_by_text (f->trace, "Y1 = (16, 20)") != NULL);
  g_assert_true (ff_results_get_preference (f->results)->has_budget);

  network = edit (f);
  ff_text_set (&ff_network_edit_node (network, 4)->id, "<b>&");
  commit (f, network);
  g_assert_nonnull (find_by_text (f->trace, "(4,3), (<b>&,4)"));
  network = edit (f);
  ff_text_set (&ff_network_edit_node (network, 4)->label, "Port");
  commit (f, network);
  g_assert_nonnull (find_by_text (f->trace, "(4,3), (Port,4)"));

  network = edit (f);
  network->horizon = 999;
  commit (f, network);
  settle ();
  screenshot (f->window, "trace-off");
  g_assert_nonnull (find_by_text (f->trace, "The trace is off for a network this large."));
  g_assert_nonnull (find_by_text (f->trace, "is 12000"));
}

static void
require_at_step (FfNetwork *network, FfLinkRef link, guint step)
{
  const FfPiece pieces[] = { { step, decimal ("1") }, { step + 1, FF_DECIMAL_ZERO } };
  const FfPiece later[] = { { 0, FF_DECIMAL_ZERO }, pieces[0], pieces[1] };
  g_autoptr (FfProfile) profile =
      step == 0 ? ff_profile_new (pieces, 2) : ff_profile_new (later, 3);

  ff_link_set_profile (ff_network_edit_link (network, link), FF_QUANTITY_MINIMUM, profile);
}

static void
test_trace_minimums (Fixture *f)
{
  FfNetwork *network = edit (f);

  gtk_stack_set_visible_child (f->panes, f->trace);
  require_at_step (network, ARC (5), 1);
  commit (f, network);
  wait_until (find_by_text (f->trace, "The paths below complete the flow") != NULL);
  g_assert_null (ff_results_get_marks (f->results, NULL));
  assert_decimal (ff_flow_at (ff_results_get_flow (f->results), ARC (5), 1), "1");
  settle ();
  screenshot (f->window, "trace-minimums");
  click_widget (find_by_id (f->trace, "next_path"));
  g_assert_nonnull (ff_results_get_marks (f->results, NULL));

  network = edit (f);
  network->amount = decimal ("1");
  require_at_step (network, (FfLinkRef){ FF_LINK_SOURCE, 0 }, 0);
  require_at_step (network, ARC (1), 0);
  require_at_step (network, (FfLinkRef){ FF_LINK_SINK, 4 }, 2);
  commit (f, network);
  wait_until (find_by_text (f->trace, "so no path is needed") != NULL);
  g_assert_cmpstr (text_of (f->trace, "outcome"), ==, "The minimums give Y0 = (9, 9). Next λ: 1.");
  g_assert_false (gtk_widget_get_sensitive (find_by_id (f->trace, "next_path")));
}

static void
test_main_routes (Fixture *f)
{
  GtkWidget *summary = find_by_id (f->time_space, "summary");

  g_assert_false (gtk_widget_get_mapped (summary));
  open_network (f, grid_network (3, 10, 60, 300));
  wait_for_solver (f);
  wait_until (find_by_text (f->time_space, "The largest ") != NULL);
  wait_until (find_by_text (f->routes, " trips") != NULL);
  settle ();
  screenshot (f->window, "main-routes");
  click_widget (find_by_text (f->routes, " trips"));
  g_assert_cmpstr (text_of (f->time_space, "summary"), ==, "The route that is selected");
  click_widget (find_by_id (f->time_space, "whole_flow"));
  g_assert_cmpstr (text_of (f->time_space, "summary"), ==, "All routes");
}

static void
test_static_network_has_no_time_bar (Fixture *f)
{
  FfNetwork *network = edit (f);

  network->horizon = 0;
  commit (f, network);
  g_assert_false (gtk_widget_get_visible (f->bar));
  ff_document_undo (ff_workspace_get_document (f->workspace));
  g_assert_true (gtk_widget_get_visible (f->bar));
}

static void
test_time_space (Fixture *f)
{
  GtkWidget *area = find_by_type (f->time_space, FF_TYPE_TIME_SPACE_AREA);

  gtk_test_accessible_assert_property (
      area, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
      "5 nodes against steps 0 to 4. The Routes pane lists the same flow as text.");
  click_at (area, gtk_widget_get_width (area) - 3, 3, GDK_BUTTON_PRIMARY);
  g_assert_cmpfloat (ff_playback_get_time (f->playback), ==, 4);
  press_keys ("Left Page_Down");
  g_assert_cmpfloat (ff_playback_get_time (f->playback), ==, 3);
  assert_choice (f, "Y1 = (25, 29)");
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  add_test ("/playback/advance", test_advance);
  add_test ("/playback/play", test_play);
  add_test ("/playback/bar", test_bar);
  add_test ("/playback/drag", test_drag_time);
  add_test ("/routes/select", test_routes);
  add_test ("/routes/arc-chart", test_arc_chart);
  add_test ("/routes/low-pane", test_low_pane);
  add_test ("/routes/many", test_many_routes);
  add_test ("/trace/steps", test_trace);
  add_test ("/trace/follows-edits", test_trace_follows_edits);
  add_test ("/trace/minimums", test_trace_minimums);
  add_test ("/time-space/main-routes", test_main_routes);
  add_test ("/time-space/static-network", test_static_network_has_no_time_bar);
  add_test ("/time-space/click", test_time_space);
  return harness_run ();
}
