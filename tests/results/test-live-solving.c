/* Solving in the background while the document changes. */
#include "fixture.h"

#include "solve/analysis/ff-flow-math.h"
#include "solve/ff-solve.h"

/* The linker's --wrap sends the application's calls of ff_solve() to __wrap_ff_solve(). */
__typeof__ (ff_solve) __real_ff_solve, __wrap_ff_solve;

/* Set by the main thread, and taken by the solver's. */
static int hold_next_solve;

static void
keep_first_points (double fraction, const FfFrontier *partial, gpointer data)
{
  FfFrontier **first = data;

  if (*first == NULL && partial != NULL)
    *first = ff_frontier_ref (partial);
}

/* A held solve reports the first points of the real one, and then runs until it is cancelled. So
 * a test meets a solve under way, however fast the solver is. */
FfFrontier *
__wrap_ff_solve (const FfNetwork *network, const FfSolveOptions *options, GCancellable *cancellable,
                 GError **error)
{
  if (!g_atomic_int_compare_and_exchange (&hold_next_solve, TRUE, FALSE))
    return __real_ff_solve (network, options, cancellable, error);

  g_autoptr (FfFrontier) first = NULL;
  const FfSolveOptions watched = { .progress = keep_first_points, .progress_data = &first };

  ff_frontier_unref (__real_ff_solve (network, &watched, NULL, NULL));
  g_assert_nonnull (first);
  options->progress (0.5, first, options->progress_data);
  while (!g_cancellable_set_error_if_cancelled (cancellable, error))
    g_usleep (G_TIME_SPAN_MILLISECOND);
  return NULL;
}

/* Opens @network, which it takes, and returns once its solve is held. */
static void
open_and_hold (Fixture *f, FfNetwork *network)
{
  g_atomic_int_set (&hold_next_solve, TRUE);
  open_network (f, network);
  wait_until (!g_atomic_int_get (&hold_next_solve));
}

/* The paper's network with arc 1 → 3 dearer by @extra in cost 1. */
static void
raise_toll (Fixture *f, int extra)
{
  FfNetwork *network = edit (f);

  ff_link_set_constant (ff_network_edit_link (network, ARC (1)), FF_QUANTITY_COST1,
                        ff_decimal_from_int (2 + extra));
  commit (f, network);
}

static void
assert_frontier_is_current (Fixture *f)
{
  g_assert_true (
      ff_network_same_problem (ff_frontier_network (ff_results_get_frontier (f->results)),
                               ff_document_get_network (f->document)));
}

static void
test_edit_solves_again (Fixture *f)
{
  const FfFrontier *before = ff_results_get_frontier (f->results);

  ff_results_select_lambda (f->results, (FfFraction){ 1, 5 });
  assert_choice (f, "Y1 = (25, 29)");
  raise_toll (f, 1);
  g_assert_cmpint (ff_live_solver_get_activity (f->solver), ==, FF_ACTIVITY_PAUSING);
  g_assert_true (ff_results_get_frontier (f->results) == before);
  g_assert_true (ff_results_is_stale (f->results));
  g_assert_null (ff_results_get_flow (f->results));

  wait_for_solver (f);
  g_assert_false (ff_results_is_stale (f->results));
  g_assert_nonnull (ff_results_get_flow (f->results));
  g_assert_cmpint (
      ff_fraction_compare (ff_results_get_preference (f->results)->lambda, (FfFraction){ 1, 5 }),
      ==, 0);
  assert_choice (f, "Y1 = (28, 29)");
}

static void
test_budget_is_kept (Fixture *f)
{
  ff_results_select_budget (f->results, 1, decimal ("27"));
  raise_toll (f, 1);
  wait_for_solver (f);
  assert_choice (f, "Y1–Y2 = (28.5, 27)");
}

static void
test_names_do_not_solve (Fixture *f)
{
  FfNetwork *network = edit (f);

  ff_text_set (&network->criteria[1].name, "R&D <b>Risk</b>");
  ff_node_set_position (ff_network_edit_node (network, 0), 5, 5);
  commit (f, network);
  g_assert_cmpint (ff_live_solver_get_activity (f->solver), ==, FF_ACTIVITY_IDLE);
  g_assert_nonnull (ff_results_get_flow (f->results));
  g_assert_cmpstr (text_of (f->frontier, "rate"), ==,
                   "Towards Y1, spending 1 in Cost 1 saves 5 in R&D <b>Risk</b>.");
}

static void
test_undo_revives_frontier (Fixture *f)
{
  raise_toll (f, 1);
  ff_document_undo (f->document);
  g_assert_cmpint (ff_live_solver_get_activity (f->solver), ==, FF_ACTIVITY_IDLE);
  g_assert_nonnull (ff_results_get_flow (f->results));
  assert_choice (f, "Y0 = (24, 34)");
}

static void
test_stale_results_are_dropped (Fixture *f)
{
  for (int extra = 1; extra <= 20; extra++)
    {
      raise_toll (f, extra);
      ff_results_solve (f->results);
    }
  g_signal_connect_swapped (f->results, "frontier-changed", G_CALLBACK (assert_frontier_is_current),
                            f);
  wait_for_solver (f);
  g_signal_handlers_disconnect_by_func (f->results, assert_frontier_is_current, f);
  assert_choice (f, "Y0 = (48, 30)");
}

static void
test_solve_right_after_cancel (Fixture *f)
{
  open_and_hold (f, paper_network ());
  ff_results_cancel (f->results);
  ff_results_solve (f->results);
  wait_for_solver (f);
  g_assert_cmpint (ff_frontier_status (ff_results_get_frontier (f->results)), ==,
                   FF_STATUS_OPTIMAL);
}

static void
test_live_off (Fixture *f)
{
  g_action_group_activate_action (f->actions, "live", NULL);
  raise_toll (f, 1);
  g_assert_cmpint (ff_live_solver_get_activity (f->solver), ==, FF_ACTIVITY_IDLE);
  g_assert_cmpstr (text_of (f->frontier, "status"), ==, "Out of date");
  g_action_group_activate_action (f->actions, "solve", NULL);
  wait_for_solver (f);
  assert_choice (f, "Y0 = (27, 34)");

  open_network (f, paper_network ());
  settle ();
  g_assert_cmpstr (text_of (f->frontier, "title"), ==, "Not solved yet");
  click_widget (find_by_id (f->frontier, "solve"));
  wait_for_solver (f);
  assert_choice (f, "Y0 = (24, 34)");
}

static void
test_actions (Fixture *f)
{
  g_autoptr (GVariant) state = NULL;

  g_action_group_activate_action (f->actions, "select-point", g_variant_new_int32 (3));
  g_action_group_activate_action (f->actions, "select-point", g_variant_new_int32 (5));
  g_action_group_activate_action (f->actions, "select-point", g_variant_new_int32 (-1));
  assert_choice (f, "Y3 = (30, 20)");
  state = g_action_group_get_action_state (f->actions, "select-point");
  g_assert_cmpint (g_variant_get_int32 (state), ==, 3);

  g_action_group_activate_action (f->actions, "set-step", g_variant_new_double (1.4));
  g_assert_cmpstr (text_of (f->bar, "moment"), ==, "step 1.4 of 4");
  g_action_group_activate_action (f->actions, "set-step", g_variant_new_double (1e300));
  g_action_group_activate_action (f->actions, "set-step",
                                  g_variant_new_double (g_strtod ("nan", NULL)));
  g_assert_cmpfloat (ff_playback_get_time (f->playback), ==, 4);
  g_action_group_activate_action (f->actions, "play", NULL);
  g_assert_true (ff_playback_get_playing (f->playback));
  g_assert_cmpfloat (ff_playback_get_time (f->playback), ==, 0);
  g_action_group_activate_action (f->actions, "play", NULL);
  g_assert_false (ff_playback_get_playing (f->playback));
}

static void
test_cancel_keeps_points (Fixture *f)
{
  GtkWidget *cancel = find_by_id (f->frontier, "cancel");
  g_autofree FfDecimal *arrivals = NULL;
  FfDecimal chosen;

  open_and_hold (f, grid_network (1, 4, 20, 10));
  wait_until (ff_results_get_point (f->results) != FF_NONE && gtk_widget_get_mapped (cancel));
  g_assert_cmpint (ff_frontier_status (ff_results_get_frontier (f->results)), ==,
                   FF_STATUS_PARTIAL);
  ff_results_move (f->results, G_MAXINT);
  chosen =
      ff_choice_cost (ff_results_get_frontier (f->results), ff_results_get_choice (f->results), 0);
  g_assert_nonnull (ff_results_get_flow (f->results));
  screenshot (f->window, "solving");

  g_signal_emit_by_name (cancel, "clicked");
  wait_for_solver (f);
  screenshot (f->window, "partial");
  g_assert_true (g_str_has_prefix (text_of (f->frontier, "status"), "Partial: "));
  g_assert_true (ff_decimal_equal (
      ff_choice_cost (ff_results_get_frontier (f->results), ff_results_get_choice (f->results), 0),
      chosen));
  arrivals = ff_flow_cumulative (ff_results_get_flow (f->results), FF_LINK_SINK, 20);
  assert_decimal (arrivals[20], "10");

  /* The window then closes with a solve under way. */
  g_atomic_int_set (&hold_next_solve, TRUE);
  ff_results_solve (f->results);
  wait_until (!g_atomic_int_get (&hold_next_solve));
  g_assert_cmpint (ff_live_solver_get_activity (f->solver), ==, FF_ACTIVITY_SOLVING);
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  add_test ("/live/edit-solves-again", test_edit_solves_again);
  add_test ("/live/budget-is-kept", test_budget_is_kept);
  add_test ("/live/names-do-not-solve", test_names_do_not_solve);
  add_test ("/live/undo-revives-frontier", test_undo_revives_frontier);
  add_test ("/live/stale-results-are-dropped", test_stale_results_are_dropped);
  add_test ("/live/solve-right-after-cancel", test_solve_right_after_cancel);
  add_test ("/live/off", test_live_off);
  add_test ("/live/actions", test_actions);
  add_test ("/live/cancel-keeps-points", test_cancel_keeps_points);
  return harness_run ();
}
