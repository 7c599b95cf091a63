/* The frontier pane, driven by mouse and keyboard. */
#include "fixture.h"

#include "app/frontier/ff-frontier-view.h"

static void
enter (const char *text)
{
  press_keys ("ctrl+a");
  type_text (text);
  press_keys ("Return");
}

static void
test_click (Fixture *f)
{
  g_assert_cmpstr (text_of (f->frontier, "status"), ==, "5 points");
  click_choice (f, ff_choice_point (1));
  screenshot (f->window, "point");
  assert_choice (f, "Y1 = (25, 29)");
  g_assert_cmpstr (text_of (f->frontier, "rate"), ==,
                   "Towards Y2, spending 1 in Cost 1 saves 2 in Cost 2.");
  g_assert_cmpstr (text_of (find_by_id (f->frontier, "card1"), "excess"), ==,
                   "4.2% above the least");
  move_pointer (find_by_id (f->frontier, "rate"), 20, 5);
  wait_until (find_by_text (f->window, "1/6 ≤ λ ≤ 1/3") != NULL);

  click_choice (f, ff_choice_mixture (2, (FfFraction){ 47, 100 }));
  screenshot (f->window, "mixture");
  assert_choice (f, "Y2–Y3 = (28.5, 22.5)");
}

static gboolean
is_described_as (GtkWidget *widget, const char *expected)
{
  g_autofree char *other = gtk_test_accessible_check_property (
      GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, expected);

  return other == NULL;
}

static void
test_keys_and_zoom (Fixture *f)
{
  GtkWidget *view = find_by_id (f->frontier, "view");
  GtkWidget *fit = find_by_id (f->frontier, "fit");
  double x;
  double y;

  gtk_widget_grab_focus (view);
  press_keys ("End Left Page_Up");
  assert_choice (f, "Y2 = (27, 25)");
  /* Newer GTK announces the point, and older GTK makes that the description. */
  wait_until (GTK_CHECK_VERSION (4, 14, 0) ||
              is_described_as (view, "Y2. Cost 1: 27. Cost 2: 25.") ||
              is_described_as (view, "5 points. Y2. Cost 1: 27. Cost 2: 25."));
  gtk_widget_grab_focus (find_by_id (f->frontier, "card1"));
  g_assert_true (is_described_as (
      view,
      "Cost 2 against Cost 1, 5 points. Selected: Y2 = (27, 25), best for λ 1/3 … 3/8. Arrow keys "
      "select, plus and minus zoom."));
  gtk_widget_grab_focus (view);

  press_keys ("plus plus");
  screenshot (f->window, "zoomed");
  g_assert_false (ff_frontier_view_locate (FF_FRONTIER_VIEW (view), ff_choice_point (0), &x, &y));
  drag_pointer (view, 200, 60, 170, 40);
  assert_choice (f, "Y2 = (27, 25)");
  press_keys ("Home");
  g_assert_true (ff_frontier_view_locate (FF_FRONTIER_VIEW (view), ff_choice_point (0), &x, &y));
  click_widget (fit);
  g_assert_false (gtk_widget_get_visible (fit));
  click_at (view, 150, 60, 4);
  g_assert_true (gtk_widget_get_visible (fit));
}

static void
test_lambda (Fixture *f)
{
  GtkWidget *scale = find_by_id (f->frontier, "scale");
  GtkWidget *entry = find_by_id (f->frontier, "entry");

  click_at (scale, gtk_widget_get_width (scale) * 0.44, gtk_widget_get_height (scale) / 2.0, 1);
  assert_choice (f, "Y3 = (30, 20)");
  gtk_widget_grab_focus (scale);
  press_keys ("Left");
  assert_choice (f, "Y2 = (27, 25)");

  gtk_widget_grab_focus (entry);
  enter ("1/5");
  assert_choice (f, "Y1 = (25, 29)");
  enter ("2");
  assert_choice (f, "Y1 = (25, 29)");
  g_assert_true (gtk_widget_has_css_class (entry, "error"));
  press_keys ("Tab");
  g_assert_cmpstr (gtk_editable_get_text (GTK_EDITABLE (entry)), ==, "0.2");
}

static void
test_budget (Fixture *f)
{
  GtkWidget *budget = find_by_id (f->frontier, "budget");

  click_widget (budget);
  gtk_widget_grab_focus (find_by_id (budget, "budget2"));
  enter ("27");
  screenshot (f->window, "budget");
  assert_choice (f, "Y1–Y2 = (26, 27)");
  g_assert_cmpstr (text_of (budget, "outcome"), ==, "Within this budget, the least Cost 1 is 26.");
  enter ("18");
  screenshot (f->window, "budget-too-low");
  g_assert_cmpstr (text_of (budget, "outcome"), ==,
                   "This budget cannot be met.\nThe least Cost 2 is 19.");
  press_keys ("shift+Tab");
  enter ("little");
  g_assert_cmpstr (text_of (budget, "outcome"), ==,
                   "A budget must be a number, such as 27 or 1.5.");
  enter ("24,5");
  assert_choice (f, "Y0–Y1 = (24.5, 31.5)");
  press_keys ("ctrl+a Delete Return Escape");
  g_assert_false (ff_results_get_preference (f->results)->has_budget);
}

static void
test_changes (Fixture *f)
{
  GtkWidget *changes = find_by_id (f->frontier, "changes");

  ff_results_select_point (f->results, 2);
  click_widget (changes);
  screenshot (f->window, "changes");
  g_assert_cmpstr (text_of (changes, "heading"), ==, "Flow gained and lost against Y1");
  g_assert_cmpstr (text_of (changes, "title"), ==, "1 → 2");
  g_assert_cmpstr (text_of (changes, "value"), ==, "+1");
  g_assert_nonnull (find_by_text (changes, "−1"));
  g_assert_null (ff_results_get_marks (f->results, NULL));
  click_widget (find_by_id (changes, "mark_changes"));
  press_keys ("Escape");
  assert_mark (f, FF_MARKS_CHANGES, ARC (0), 0, "1");
  assert_mark (f, FF_MARKS_CHANGES, ARC (5), 1, "-1");
  ff_results_select_point (f->results, 0);
  g_assert_null (ff_results_get_marks (f->results, NULL));
}

static void
set_amount (Fixture *f, const char *amount)
{
  FfNetwork *network = edit (f);

  network->amount = decimal (amount);
  commit (f, network);
  wait_for_solver (f);
}

static void
assert_cut_adds_up_to (Fixture *f, const char *expected)
{
  FfDecimal sum = FF_DECIMAL_ZERO;
  FfMarksKind kind;
  const FfFlow *marks = ff_results_get_marks (f->results, &kind);

  g_assert_cmpint (kind, ==, FF_MARKS_BOTTLENECK);
  for (guint i = 0; i < marks->n_entries; i++)
    ff_decimal_add (sum, marks->entries[i].amount, &sum);
  assert_decimal (sum, expected);
}

static void
test_as_much_as_fits (Fixture *f)
{
  FfNetwork *network = edit (f);

  network->amount = FF_DECIMAL_UNLIMITED;
  for (guint arc = 0; arc < ff_network_n_arcs (network); arc++)
    for (FfQuantity cost = FF_QUANTITY_COST1; cost <= FF_QUANTITY_COST2; cost++)
      ff_link_set_constant (ff_network_edit_link (network, ARC (arc)), cost, FF_DECIMAL_ZERO);
  commit (f, network);
  wait_for_solver (f);
  wait_until (ff_results_get_marks (f->results, NULL) != NULL);
  screenshot (f->window, "as-much-as-fits");
  g_assert_cmpstr (text_of (f->frontier, "most"), ==, "At most 6 can arrive by step 4");
  g_assert_cmpstr (text_of (f->frontier, "cut"), ==,
                   "Minimum cut: 2 → 5 full at step 2; 3 → 5 full at step 1; 4 → 5 full at step 3");
  assert_cut_adds_up_to (f, "6");
  g_assert_nonnull (ff_results_get_flow (f->results));
  g_assert_cmpstr (text_of (f->frontier, "rate"), ==,
                   "This flow costs nothing: select an arc and give it costs");
}

static void
test_verify (Fixture *f)
{
  click_widget (find_by_id (f->frontier, "verify"));
  wait_until (f->message != NULL);
  g_assert_cmpstr (f->message, ==, "Verified: all 5 points are optimal, and none is missing");
  g_assert_cmpstr (text_of (f->frontier, "verify"), ==, "Verified");
  set_amount (f, "4");
  g_assert_cmpstr (text_of (f->frontier, "verify"), ==, "Verify");
}

static void
cancel_once_cause_is_known (FfLiveSolver *solver)
{
  if (ff_live_solver_get_diagnosis (solver) != NULL &&
      ff_live_solver_get_activity (solver) == FF_ACTIVITY_DIAGNOSING)
    ff_live_solver_cancel (solver);
}

static void
test_cause_before_horizon (Fixture *f)
{
  GtkWidget *reason = find_by_id (f->frontier, "no_result");
  FfLiveSolver *solver = ff_results_get_solver (f->results);
  gulong handler =
      g_signal_connect (solver, "status-changed", G_CALLBACK (cancel_once_cause_is_known), NULL);

  set_amount (f, "9");
  g_assert_cmpstr (text_of (reason, "cure_amount"), ==, "Set Amount to 6");
  g_assert_cmpstr (text_of (reason, "advice"), ==, "Solve again to find a horizon that would do.");
  g_assert_false (gtk_widget_get_visible (find_by_id (reason, "cure_horizon")));
  assert_cut_adds_up_to (f, "6");
  screenshot (f->window, "cause-before-horizon");

  g_clear_signal_handler (&handler, solver);
  click_widget (find_by_id (reason, "solve"));
  wait_until (ff_live_solver_is_finished (solver));
  g_assert_cmpstr (text_of (reason, "cure_horizon"), ==, "Set Horizon to 6");
}

static void
test_too_much (Fixture *f)
{
  GtkWidget *reason = find_by_id (f->frontier, "no_result");

  set_amount (f, "9");
  screenshot (f->window, "too-much");
  g_assert_cmpstr (text_of (reason, "title"), ==, "Only 6 of 9 can arrive by step 4");
  g_assert_cmpstr (text_of (reason, "cure_amount"), ==, "Set Amount to 6");
  g_assert_cmpstr (text_of (reason, "cure_horizon"), ==, "Set Horizon to 6");
  assert_cut_adds_up_to (f, "6");

  click_widget (find_by_id (reason, "cure_horizon"));
  wait_for_solver (f);
  g_assert_cmpuint (ff_document_get_network (f->document)->horizon, ==, 6);
  assert_decimal (ff_frontier_amount (ff_results_get_frontier (f->results)), "9");
  g_assert_null (ff_results_get_marks (f->results, NULL));

  ff_document_undo (f->document);
  wait_for_solver (f);
  click_widget (find_by_id (reason, "cure_amount"));
  wait_for_solver (f);
  assert_decimal (ff_document_get_network (f->document)->amount, "6");
  g_assert_nonnull (ff_results_get_flow (f->results));
}

static void
test_no_result (Fixture *f)
{
  GtkWidget *reason = find_by_id (f->frontier, "no_result");
  FfNetwork *network = edit (f);

  ff_network_remove_link (network, (FfLinkRef){ FF_LINK_SINK, 4 });
  commit (f, network);
  wait_for_solver (f);
  screenshot (f->window, "no-sink");
  g_assert_cmpstr (text_of (reason, "title"), ==, "Mark a node as the sink");

  network = edit (f);
  ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SINK, ff_network_n_nodes (network) - 1 });
  ff_network_remove (network, NULL, 0, (const guint[]){ 3, 5, 6 }, 3);
  commit (f, network);
  wait_for_solver (f);
  screenshot (f->window, "no-route");
  g_assert_cmpstr (text_of (reason, "title"), ==, "Nothing can arrive by step 4");
  g_assert_false (gtk_widget_get_visible (find_by_id (reason, "cure_amount")));
  g_assert_false (gtk_widget_get_visible (find_by_id (reason, "cure_horizon")));

  network = paper_network ();
  ff_network_add_arc (network, 2, 2);
  ff_link_set_constant (ff_network_edit_link (network, ARC (7)), FF_QUANTITY_TRANSIT,
                        decimal ("0"));
  ff_link_set_constant (ff_network_edit_link (network, ARC (7)), FF_QUANTITY_COST1, decimal ("-1"));
  commit (f, network);
  wait_for_solver (f);
  screenshot (f->window, "negative-cycle");
  g_assert_cmpstr (text_of (reason, "title"), ==, "This network cannot be solved");
  g_assert_nonnull (g_strrstr (text_of (reason, "advice"), "3 → 3"));

  open_network (f, ff_network_new ());
  wait_for_solver (f);
  g_assert_cmpstr (text_of (reason, "title"), ==, "Draw a network");
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  add_test ("/frontier/click", test_click);
  add_test ("/frontier/keys-and-zoom", test_keys_and_zoom);
  add_test ("/frontier/lambda", test_lambda);
  add_test ("/frontier/budget", test_budget);
  add_test ("/frontier/changes", test_changes);
  add_test ("/frontier/as-much-as-fits", test_as_much_as_fits);
  add_test ("/frontier/verify", test_verify);
  add_test ("/frontier/too-much", test_too_much);
  add_test ("/frontier/cause-before-horizon", test_cause_before_horizon);
  add_test ("/frontier/no-result", test_no_result);
  return harness_run ();
}
