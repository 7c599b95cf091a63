/* Whole sets, budgets and edges against brute force, on small random networks. */
#include "solve/ff-solve.h"
#include "solve/whole/ff-branch.h"
#include "support/support.h"
#include "whole/networks.h"
#include "whole/oracle.h"

typedef struct
{
  guint n_networks;
  guint n_stretches;
  guint n_refused; /* by the linear programs, for their digits */
  guint n_of_kind[FF_WHOLE_UNSUPPORTED + 1];
} Tally;

static CostPair
pair_at (const GArray *pairs, guint index)
{
  return g_array_index (pairs, CostPair, index);
}

static void
assert_same_costs (const Oracle *oracle, const FfWholePoint *point, CostPair expected)
{
  for (guint criterion = 0; criterion < 2; criterion++)
    {
      g_autofree char *text = ff_decimal_to_string (oracle_unscale (oracle, expected, criterion));

      assert_decimal (point->cost[criterion], text);
    }
}

static CostPair
extreme_pair (const Oracle *oracle, const FfFrontier *frontier, guint index)
{
  const FfDecimal *costs = ff_frontier_point (frontier, index)->cost;

  return oracle_scale (oracle, &(FfWholePoint){ .cost = { costs[0], costs[1] } });
}

static void
assert_place (const Oracle *oracle, const FfFrontier *frontier, const FfWholePoint *point)
{
  const CostPair pair = oracle_scale (oracle, point);
  const CostPair from = extreme_pair (oracle, frontier, point->stretch);
  CostPair to;
  FfInt128 height;

  if (pair.cost[0] == from.cost[0])
    {
      g_assert_cmpint (point->kind, ==, FF_WHOLE_EXTREME);
      return;
    }
  to = extreme_pair (oracle, frontier, point->stretch + 1);
  g_assert_true (from.cost[0] < pair.cost[0] && pair.cost[0] < to.cost[0]);
  height = (pair.cost[1] - from.cost[1]) * (to.cost[0] - from.cost[0]) -
           (to.cost[1] - from.cost[1]) * (pair.cost[0] - from.cost[0]);
  g_assert_cmpint (point->kind, ==, height == 0 ? FF_WHOLE_SUPPORTED : FF_WHOLE_UNSUPPORTED);
}

static void
check_set (const Oracle *oracle, const FfFrontier *frontier, const GArray *expected, GRand *rand,
           Tally *tally)
{
  const FfWholeLimits limits = { .threads = g_rand_int_range (rand, 1, 4) };
  const guint start = g_rand_int_range (rand, 0, (int) ff_frontier_n_points (frontier));
  g_autoptr (FfWholeSet) set =
      ff_whole_search_all (frontier, start, &limits, NULL, NULL, NULL, NULL);

  g_assert_cmpint (ff_whole_set_status (set), ==, FF_WHOLE_PROVEN);
  g_assert_cmpuint (ff_whole_set_n_complete (set), ==, ff_frontier_n_points (frontier) - 1);
  g_assert_cmpuint (ff_whole_set_n_points (set), ==, expected->len);
  for (guint i = 0; i < expected->len; i++)
    {
      assert_same_costs (oracle, ff_whole_set_point (set, i), pair_at (expected, i));
      assert_place (oracle, frontier, ff_whole_set_point (set, i));
      oracle_assert_plan (oracle, ff_whole_set_plan (set, i));
      tally->n_of_kind[ff_whole_set_point (set, i)->kind]++;
    }
}

/* On networks this small one method is done before the other has had a turn, so each is also tried
 * alone. Without the steps of the edge to start from, it has to find every point itself. */
static void
check_method (const Oracle *oracle, const FfFrontier *frontier, const GArray *expected,
              const FfPassMethod *method, Tally *tally)
{
  const FfPassMethod *const methods[2] = { method, NULL };
  g_autoptr (FfFrontier) solved = ff_simplex_frontier (frontier, NULL, NULL);
  FfAllowance allowance = ff_allowance_start (NULL, NULL);
  guint next = 0;

  for (guint i = 0; i + 1 < ff_frontier_n_points (frontier); i++)
    {
      FfEffort effort = ff_effort_start (&allowance);
      g_autoptr (FfStretch) stretch = ff_stretch_new (solved, i, &effort);
      g_autoptr (FfStaircase) staircase = ff_staircase_new (stretch);

      tally->n_stretches++;
      if (!ff_branch_and_bound (stretch, staircase, methods, &effort))
        {
          g_assert_true (method == &ff_branching_on_totals);
          tally->n_refused++;
          return;
        }
      for (guint k = 1; k + 1 < staircase->stairs->len; k++)
        {
          const FfWholePlan *plan = ff_staircase_stair (staircase, k)->plan;

          assert_same_costs (oracle, ff_whole_plan_point (plan), pair_at (expected, ++next));
          oracle_assert_plan (oracle, plan);
        }
      g_assert_true (pair_at (expected, ++next).cost[0] ==
                     extreme_pair (oracle, frontier, i + 1).cost[0]);
    }
}

/* The point with the least other cost within the budget, or else the one that comes closest. */
static CostPair
best_within (const Oracle *oracle, const GArray *expected, guint criterion, FfDecimal budget)
{
  CostPair best = pair_at (expected, criterion == 0 ? 0 : expected->len - 1);

  for (guint i = 0; i < expected->len; i++)
    if (ff_decimal_compare (oracle_unscale (oracle, pair_at (expected, i), criterion), budget) <=
            0 &&
        pair_at (expected, i).cost[1 - criterion] < best.cost[1 - criterion])
      best = pair_at (expected, i);
  return best;
}

static void
check_budget (const Oracle *oracle, const FfFrontier *frontier, const GArray *expected,
              guint criterion, FfDecimal budget)
{
  const CostPair best = best_within (oracle, expected, criterion, budget);
  const FfDecimal least = oracle_unscale (oracle, best, 1 - criterion);
  const gboolean is_met =
      ff_decimal_compare (oracle_unscale (oracle, best, criterion), budget) <= 0;
  FfWholeAnswer *answers[2] = {
    ff_whole_meet_budget (frontier, criterion, budget, NULL, NULL),
    ff_whole_search_budget (frontier, criterion, budget, NULL, NULL, NULL, NULL, NULL),
  };

  g_assert_cmpint (answers[1]->status, ==, FF_WHOLE_PROVEN);
  for (guint i = 0; i < G_N_ELEMENTS (answers); i++)
    {
      g_autoptr (FfWholeAnswer) answer = answers[i];
      const FfWholePoint *point = ff_whole_plan_point (answer->plan);

      oracle_assert_plan (oracle, answer->plan);
      assert_place (oracle, frontier, point);
      g_assert_cmpint (answer->is_met, ==, is_met);
      g_assert_cmpint (ff_decimal_compare (point->cost[criterion], budget) <= 0, ==, is_met);
      g_assert_cmpint (ff_decimal_compare (answer->bound, least), <=, 0);
      if (answer->status == FF_WHOLE_PROVEN)
        {
          assert_same_costs (oracle, point, best);
          g_assert_true (ff_decimal_equal (answer->bound, least));
        }
    }
}

/* Budgets on a point, just short of one, and well to either side. */
static void
check_budgets (const Oracle *oracle, const FfFrontier *frontier, const GArray *expected,
               GRand *rand)
{
  static const char *const shifts[] = { "0", "-0.000000001", "-1", "2.5", "-3", "7" };

  for (guint i = 0; i < 2 * G_N_ELEMENTS (shifts); i++)
    {
      const CostPair near = pair_at (expected, g_rand_int_range (rand, 0, (int) expected->len));
      FfDecimal budget;

      g_assert_true (
          ff_decimal_add (oracle_unscale (oracle, near, i % 2), decimal (shifts[i / 2]), &budget));
      check_budget (oracle, frontier, expected, i % 2, budget);
    }
}

static void
check_edge (const Oracle *oracle, const FfFrontier *frontier, guint index)
{
  g_autoptr (FfWholeEdge) edge = ff_whole_edge_new (frontier, index, NULL, NULL);
  const guint64 n_steps = ff_whole_edge_n_steps (edge);
  const FfInt128 first = extreme_pair (oracle, frontier, index).cost[0];
  const FfInt128 span = extreme_pair (oracle, frontier, index + 1).cost[0] - first;
  FfInt128 previous = -1;

  for (guint64 step = 0; step <= n_steps; step++)
    {
      g_autoptr (FfWholePlan) plan = ff_whole_edge_plan (edge, step);
      const FfWholePoint point = ff_whole_edge_point (edge, step);
      const FfInt128 rise = oracle_scale (oracle, &point).cost[0] - first;

      oracle_assert_plan (oracle, plan);
      assert_same_costs (oracle, ff_whole_plan_point (plan), oracle_scale (oracle, &point));
      assert_place (oracle, frontier, &point);
      g_assert_cmpint (point.kind, ==, step % n_steps == 0 ? FF_WHOLE_EXTREME : FF_WHOLE_SUPPORTED);
      g_assert_cmpuint (ff_whole_edge_find_share (edge, ff_fraction_make (rise, span)), ==, step);
      g_assert_true (rise > previous);
      previous = rise;
    }
  g_assert_true (previous == span);
}

/* A network that has no frontier, or that is too much for brute force, is passed over. So are
 * most of those with one point. */
static void
check_network (const FfNetwork *network, GRand *rand, Tally *tally)
{
  const FfSolveOptions options = { .method = g_rand_int_range (rand, 0, 20) == 0
                                                 ? FF_METHOD_SPSP
                                                 : FF_METHOD_SIMPLEX };
  g_autoptr (FfFrontier) frontier = ff_solve (network, &options, NULL, NULL);
  g_autoptr (Oracle) oracle = NULL;
  g_autoptr (GArray) expected = NULL;

  if (frontier == NULL || ff_frontier_status (frontier) != FF_STATUS_OPTIMAL)
    return;
  if (ff_frontier_n_points (frontier) == 1 && g_rand_int_range (rand, 0, 10) > 0)
    return;
  oracle = oracle_new (network);
  expected = oracle_find_points (oracle);
  if (expected == NULL)
    return;
  tally->n_networks++;
  check_set (oracle, frontier, expected, rand, tally);
  for (guint i = 0; i < G_N_ELEMENTS (ff_both_methods); i++)
    check_method (oracle, frontier, expected, ff_both_methods[i], tally);
  check_budgets (oracle, frontier, expected, rand);
  for (guint i = 0; i + 1 < ff_frontier_n_points (frontier); i++)
    check_edge (oracle, frontier, i);
}

/* Every kind of link, decimals, negative costs, transit 0 and "as much as fits". */
static FfNetwork *
make_mixed (GRand *rand)
{
  FfNetwork *network = random_network (rand);

  network->whole = TRUE;
  network->horizon %= 5;
  if (!network->amount.unlimited)
    network->amount = ff_decimal_from_int (g_rand_int_range (rand, 1, 5));
  return network;
}

static FfNetwork *
make_with_minimums (GRand *rand)
{
  FfNetwork *network = make_mixed (rand);

  add_random_minimums (network, rand);
  return network;
}

static FfNetwork *
make_trucks (GRand *rand)
{
  const guint n_nodes = g_rand_int_range (rand, 4, 7);
  const guint horizon = g_rand_int_range (rand, 4, 8);

  return trucks_network (g_rand_int (rand), n_nodes, horizon, 9 - n_nodes);
}

static FfNetwork *
make_transport (GRand *rand)
{
  const guint side = g_rand_int_range (rand, 3, 8);
  const int cost_range = g_rand_boolean (rand) ? 6 : 100;

  return transport_network (g_rand_int (rand), side, side < 5 ? 15 - 3 * side : 1, cost_range);
}

/* Costs of up to twelve digits, so that weighted costs need more than 64 bits. */
static FfNetwork *
make_parallel (GRand *rand)
{
  const gint64 factor = g_rand_boolean (rand) ? 1 : G_GINT64_CONSTANT (9999999967);
  gint64 costs[12];

  for (guint i = 0; i < G_N_ELEMENTS (costs); i += 2)
    {
      const gint64 first = g_rand_int_range (rand, 0, 40);

      costs[i] = first * factor + g_rand_int_range (rand, 0, 3);
      costs[i + 1] = (40 - first) * factor + g_rand_int_range (rand, 0, 6);
    }
  return parallel_network (g_rand_int_range (rand, 1, 9), G_N_ELEMENTS (costs) / 2, costs);
}

typedef struct
{
  const char *path;
  FfNetwork *(*make) (GRand *rand);
  guint n_seeds;
  gboolean has_huge_costs;
} Family;

static void
test_family (gconstpointer data)
{
  const Family *family = data;
  const guint n_seeds = family->n_seeds * (g_test_thorough () ? 20 : 1);
  Tally tally = { 0 };

  for (guint seed = 0; seed < n_seeds; seed++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      g_autoptr (FfNetwork) network = family->make (rand);

      check_network (network, rand, &tally);
    }
  g_test_message ("%u networks; %u extreme, %u supported and %u unsupported points",
                  tally.n_networks, tally.n_of_kind[FF_WHOLE_EXTREME],
                  tally.n_of_kind[FF_WHOLE_SUPPORTED], tally.n_of_kind[FF_WHOLE_UNSUPPORTED]);
  g_test_message ("%u of %u stretches refused", tally.n_refused, tally.n_stretches);
  if (!family->has_huge_costs)
    g_assert_cmpuint (tally.n_refused, <=, tally.n_stretches / 100);
  g_assert_cmpuint (tally.n_networks, >, n_seeds / 40);
  g_assert_cmpuint (tally.n_of_kind[FF_WHOLE_SUPPORTED], >, 20);
  g_assert_cmpuint (tally.n_of_kind[FF_WHOLE_UNSUPPORTED], >, 20);
}

int
main (int argc, char **argv)
{
  static const Family families[] = {
    { "/whole/brute-force/mixed", make_mixed, 1000 },
    { "/whole/brute-force/minimums", make_with_minimums, 2500 },
    { "/whole/brute-force/trucks", make_trucks, 80 },
    { "/whole/brute-force/transport", make_transport, 80 },
    { "/whole/brute-force/parallel", make_parallel, 80, TRUE },
  };

  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (families); i++)
    g_test_add_data_func (families[i].path, &families[i], test_family);
  return g_test_run ();
}
