/* Choices among whole points, and the frontier that gathers them. */
#include "model/ff-rounding.h"
#include "solve/analysis/ff-comparison.h"
#include "solve/ff-diagnosis.h"
#include "solve/ff-solve.h"
#include "support/support.h"

#define N_NETWORKS 300

static FfFrontier *
solve_whole (FfNetwork *network)
{
  network->whole = TRUE;
  return ff_solve (network, NULL, NULL, NULL);
}

static FfFrontier *
add_all (const FfFrontier *frontier)
{
  g_autoptr (FfWholeSet) set =
      ff_whole_search_all (ff_frontier_as_solved (frontier), 0, NULL, NULL, NULL, NULL, NULL);

  return ff_frontier_add_whole_set (frontier, set);
}

static void
assert_whole (const FfFrontier *frontier, FfChoice choice)
{
  g_autoptr (FfFlow) flow = ff_choice_flow (frontier, choice);

  g_assert_false (ff_choice_is_mixture (choice));
  for (guint i = 0; i < flow->n_entries; i++)
    g_assert_cmpuint (flow->entries[i].amount.places, ==, 0);
}

/* The search for one budget and the search for all must agree, in either order. */
static void
check_budget (const FfFrontier *solved, const FfFrontier *full, guint index, guint criterion)
{
  const FfChoice expected = ff_choice_whole (full, index);
  const FfDecimal budget = ff_choice_cost (full, expected, criterion);
  const FfDecimal best = ff_choice_cost (full, expected, 1 - criterion);
  g_autoptr (FfWholeAnswer) answer =
      ff_whole_search_budget (solved, criterion, budget, NULL, NULL, NULL, NULL, NULL);
  g_autoptr (FfFrontier) answered =
      ff_frontier_add_whole_answer (solved, criterion, budget, answer);
  g_autoptr (FfFrontier) both = ff_frontier_add_whole_answer (full, criterion, budget, answer);
  const FfWholeBound unsearched = ff_choice_bound (solved, criterion, budget);
  FfChoice choice;

  ff_choice_by_budget (solved, criterion, budget, &choice);
  assert_whole (solved, choice);
  g_assert_cmpint (ff_decimal_compare (unsearched.bound, best), <=, 0);
  g_assert_true ((unsearched.status == FF_WHOLE_PROVEN) == !ff_choice_is_whole (expected));

  g_assert_cmpint (ff_choice_by_budget (answered, criterion, budget, &choice), ==, FF_BUDGET_MET);
  g_assert_true (ff_choice_equal (choice, expected));
  g_assert_true (ff_choice_equal (ff_choice_carry_over (answered, choice, full), expected));
  assert_whole (answered, choice);
  g_assert_cmpint (ff_choice_bound (answered, criterion, budget).status, ==, FF_WHOLE_PROVEN);
  g_assert_true (ff_decimal_equal (ff_choice_bound (answered, criterion, budget).bound, best));
  g_assert_cmpuint (ff_frontier_n_whole_points (both), ==, ff_frontier_n_whole_points (full));
}

static guint
check_frontier (const FfFrontier *solved)
{
  g_autoptr (FfFrontier) full = add_all (solved);
  const guint count = ff_frontier_n_whole_points (full);
  FfChoice walked = ff_choice_point (0);

  g_assert_cmpint (ff_frontier_whole_status (full), ==, FF_WHOLE_PROVEN);
  assert_verified (full);
  for (guint i = 0; i < count; i++, walked = ff_choice_move (full, walked, 1))
    {
      g_assert_true (ff_choice_equal (walked, ff_choice_whole (full, i)));
      check_budget (solved, full, i, i % 2);
    }
  return count - ff_frontier_n_points (full);
}

static void
assert_cures_work (const FfNetwork *network)
{
  g_autoptr (FfDiagnosis) diagnosis = ff_diagnose (network, NULL, NULL);

  for (FfCure cure = 0; cure < FF_N_CURES; cure++)
    if (diagnosis->cured[cure] != NULL)
      {
        g_autoptr (FfNetwork) cured = ff_diagnosis_apply_cure (diagnosis, cure, network);
        g_autoptr (FfFrontier) frontier = ff_solve (cured, NULL, NULL, NULL);

        /* A cure for the bounds can still meet a negative cycle. */
        g_assert_true (frontier == NULL || ff_frontier_status (frontier) == FF_STATUS_OPTIMAL);
      }
}

static void
test_random_networks (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (17);
  guint n_between = 0;
  guint n_rounded = 0;

  for (guint i = 0; i < N_NETWORKS; i++)
    {
      g_autoptr (FfNetwork) network = random_network (rand);
      g_autoptr (FfFrontier) frontier = NULL;

      if (i % 2 == 0)
        add_random_minimums (network, rand);
      if (network->amount.places > 0)
        network->amount = ff_decimal_from_int (3);
      frontier = solve_whole (network);
      if (frontier == NULL)
        continue;
      n_rounded += !ff_network_same_values (network, ff_frontier_network (frontier));
      g_assert_true (ff_network_same_problem (network, ff_frontier_network (frontier)));
      if (ff_frontier_has_whole_points (frontier))
        n_between += check_frontier (frontier);
      else
        assert_cures_work (network);
    }
  g_assert_cmpuint (n_between, >, 50);
  g_assert_cmpuint (n_rounded, >, 20);
}

/* Without a budget, the same network at the λ of the edge would seem to differ from itself. */
static void
test_comparison (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (FfFrontier) solved = solve_whole (network);
  g_autoptr (FfFrontier) full = add_all (solved);
  g_autoptr (FfComparison) comparison = ff_comparison_new (1);
  g_autoptr (GArray) rows = NULL;
  const FfChoice choice = ff_choice_whole (full, 2);
  FfPreference preference = FF_PREFERENCE_INIT;

  ff_comparison_add (comparison, "Same", solved, NULL);
  ff_comparison_add (comparison, "Current", full, NULL);
  ff_preference_adopt (&preference, full, choice);
  preference = ff_preference_for_comparing (&preference, choice);
  rows = ff_comparison_find_rows (comparison, &preference, &choice, NULL);
  for (guint i = 0; i < 2; i++)
    {
      assert_decimal (g_array_index (rows, FfComparisonRow, i).cost[0], "26");
      assert_decimal (g_array_index (rows, FfComparisonRow, i).cost[1], "28");
      g_assert_null (g_array_index (rows, FfComparisonRow, i).remark);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/whole-choice/random", test_random_networks);
  g_test_add_func ("/whole-choice/comparison", test_comparison);
  return g_test_run ();
}
