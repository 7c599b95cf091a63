/* Whole units in the frontier pane, driven by mouse and keyboard. */
#include "fixture.h"

/* While this is set, a search waits to be cancelled before it starts. It is atomic. */
static int holds_searches;
static int n_waiting;

/* The linker's --wrap sends the calls of ff_whole_search_all() to the second of these. */
__typeof__ (ff_whole_search_all) __real_ff_whole_search_all, __wrap_ff_whole_search_all;

FfWholeSet *
__wrap_ff_whole_search_all (const FfFrontier *frontier, guint start, const FfWholeLimits *limits,
                            FfWholeSetFunc report, gpointer user_data, GCancellable *cancellable,
                            GError **error)
{
  g_atomic_int_inc (&n_waiting);
  while (g_atomic_int_get (&holds_searches) && !g_cancellable_is_cancelled (cancellable))
    g_usleep (1000);
  g_atomic_int_add (&n_waiting, -1);
  return __real_ff_whole_search_all (frontier, start, limits, report, user_data, cancellable,
                                     error);
}

static void
wait_for_search (Fixture *f)
{
  wait_until (!ff_whole_search_is_running (ff_results_get_search (f->results)));
  settle ();
}

static void
make_whole (Fixture *f, gboolean holds)
{
  FfNetwork *network = edit (f);

  g_atomic_int_set (&holds_searches, holds);
  network->whole = TRUE;
  commit (f, network);
  wait_for_solver (f);
  if (holds)
    wait_until (gtk_widget_get_mapped (find_by_id (f->frontier, "whole_bar")));
  else
    wait_for_search (f);
  settle ();
}

static void
assert_flow_is_whole (Fixture *f)
{
  const FfFlow *flow = ff_results_get_flow (f->results);

  g_assert_true (flow == ff_results_get_chosen_flow (f->results));
  for (guint i = 0; i < flow->n_entries; i++)
    g_assert_cmpuint (flow->entries[i].amount.places, ==, 0);
}

static void
test_points (Fixture *f)
{
  make_whole (f, FALSE);
  g_assert_cmpstr (text_of (f->frontier, "status"), ==, "8 points");
  g_assert_false (gtk_widget_get_visible (find_by_id (f->frontier, "whole_bar")));
  click_choice (f, ff_choice_whole (ff_results_get_frontier (f->results), 4));
  screenshot (f->window, "unsupported");
  assert_choice (f, "Y2–Y3 = (28, 24)");
  assert_flow_is_whole (f);
  g_assert_true (g_str_has_prefix (text_of (f->frontier, "rate"), "No λ picks this point"));
  press_keys ("Right");
  assert_choice (f, "Y2–Y3 = (29, 23)");
  press_keys ("Left Left Left");
  assert_choice (f, "Y1–Y2 = (26, 28)");

  click_choice (f, ff_choice_mixture (0, (FfFraction){ 2, 5 }));
  assert_choice (f, "Y0 = (24, 34)");
  click_widget (find_by_id (f->frontier, "verify"));
  wait_until (f->message != NULL);
  g_assert_true (g_str_has_prefix (f->message, "Verified: 8 points"));
  g_assert_nonnull (strstr (f->message, "does not prove that the whole points are complete"));
}

static void
test_switch_and_undo (Fixture *f)
{
  ff_results_select_budget (f->results, 0, decimal ("26.5"));
  assert_choice (f, "Y1–Y2 = (26.5, 26)");
  make_whole (f, FALSE);
  assert_choice (f, "Y1–Y2 = (26, 28)");
  ff_document_undo (f->document);
  wait_for_solver (f);
  assert_choice (f, "Y1–Y2 = (26.5, 26)");
  g_assert_cmpstr (text_of (f->frontier, "status"), ==, "5 points");
}

static void
test_budget_before_all (Fixture *f)
{
  GtkWidget *budget = find_by_id (f->frontier, "budget");

  make_whole (f, TRUE);
  ff_results_select_budget (f->results, 0, decimal ("29.5"));
  assert_choice (f, "Y2 = (27, 25)");
  assert_flow_is_whole (f);
  g_assert_nonnull (strstr (text_of (f->frontier, "open_text"), "Cost 2 might be as low as 20.83"));
  wait_until (ff_choice_is_whole (ff_results_get_choice (f->results)) &&
              find_by_text (f->frontier, "Searching") != NULL);
  assert_choice (f, "Y2–Y3 = (29, 23)");
  click_widget (budget);
  g_assert_cmpstr (
      text_of (budget, "outcome"), ==,
      "In whole units, Cost 2 comes to 23.\nProven: no whole flow within the budget is better.");
  press_keys ("Escape");
}

static void
test_stop_and_search_longer (Fixture *f)
{
  make_whole (f, TRUE);
  screenshot (f->window, "searching");
  g_assert_cmpstr (text_of (f->frontier, "open_text"), ==,
                   "Searching: 4 of 4 stretches are still open.");
  click_widget (find_by_id (f->frontier, "search_button"));
  g_assert_cmpstr (text_of (f->frontier, "open_text"), ==,
                   "Not complete: 4 of 4 stretches are still open.");
  wait_until (g_atomic_int_get (&n_waiting) == 0);
  ff_results_select_point (f->results, 3);
  g_assert_cmpstr (text_of (f->frontier, "search_button"), ==, "Search Longer");

  g_atomic_int_set (&holds_searches, FALSE);
  click_widget (find_by_id (f->frontier, "search_button"));
  wait_for_search (f);
  g_assert_cmpstr (text_of (f->frontier, "status"), ==, "8 points");
  assert_choice (f, "Y3 = (30, 20)");
}

static void
test_an_edit_drops_the_search (Fixture *f)
{
  FfNetwork *network;

  make_whole (f, TRUE);
  g_object_set (f->results, "live", FALSE, NULL);
  network = edit (f);
  network->horizon++;
  commit (f, network);
  g_assert_false (gtk_widget_get_visible (find_by_id (f->frontier, "whole_bar")));
  wait_until (g_atomic_int_get (&n_waiting) == 0);
  settle ();
  g_assert_cmpuint (ff_frontier_n_whole_points (ff_results_get_frontier (f->results)), ==, 5);

  g_atomic_int_set (&holds_searches, FALSE);
  ff_document_undo (f->document);
  wait_for_search (f);
  g_assert_cmpstr (text_of (f->frontier, "status"), ==, "8 points");
}

/* Two parallel arcs make one edge, with a whole flow at every third of it. */
static void
test_click_on_open_edge (Fixture *f)
{
  FfNetwork *network = ff_network_new ();

  network->horizon = 1;
  network->amount = ff_decimal_from_int (3);
  ff_network_add_node (network, "A");
  ff_network_add_node (network, "B");
  ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SOURCE, 0 });
  ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SINK, 1 });
  for (guint c = 0; c < 2; c++)
    ff_link_set_constant (ff_network_add_arc (network, 0, 1)->link, ff_quantity_of_cost (c),
                          ff_decimal_from_int (1));
  open_network (f, network);
  make_whole (f, TRUE);
  click_choice (f, ff_choice_mixture (0, (FfFraction){ 3, 5 }));
  wait_until (ff_choice_is_between (ff_results_get_choice (f->results)));
  assert_choice (f, "Y0–Y1 = (2, 1)");
  assert_flow_is_whole (f);
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  add_test ("/whole/points", test_points);
  add_test ("/whole/switch", test_switch_and_undo);
  add_test ("/whole/budget", test_budget_before_all);
  add_test ("/whole/stop", test_stop_and_search_longer);
  add_test ("/whole/stale", test_an_edit_drops_the_search);
  add_test ("/whole/edge", test_click_on_open_edge);
  return harness_run ();
}
