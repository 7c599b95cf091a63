/* Searches that are stopped, and networks with very many ties, units or digits. */
#include "solve/ff-solve.h"
#include "solve/whole/ff-branch.h"
#include "support/support.h"
#include "whole/networks.h"
#include "whole/oracle.h"

#define BILLION G_GINT64_CONSTANT (1000000000)

/* A network, with its complete set. */
typedef struct
{
  FfFrontier *frontier;
  Oracle *oracle;
  FfWholeSet *complete;
  GCancellable *cancellable;
  guint n_reports;
} Fixture;

static FfFrontier *
solve_and_free (FfNetwork *network)
{
  g_autoptr (GError) error = NULL;
  FfFrontier *frontier = ff_solve (network, NULL, NULL, &error);

  g_assert_no_error (error);
  ff_network_unref (network);
  return frontier;
}

static FfWholeSet *
search_all (const FfFrontier *frontier, FfWholeLimits limits)
{
  return ff_whole_search_all (frontier, 0, &limits, NULL, NULL, NULL, NULL);
}

static void
set_up (Fixture *fixture, gconstpointer data)
{
  fixture->frontier = solve_and_free (trucks_network (4, 10, 13, 6));
  fixture->oracle = oracle_new (ff_frontier_network (fixture->frontier));
  fixture->complete = search_all (fixture->frontier, (FfWholeLimits){ 0 });
  fixture->cancellable = g_cancellable_new ();
  g_assert_cmpint (ff_whole_set_status (fixture->complete), ==, FF_WHOLE_PROVEN);
  g_assert_cmpuint (ff_whole_set_n_stretches (fixture->complete), >, 2);
}

static void
tear_down (Fixture *fixture, gconstpointer data)
{
  ff_frontier_unref (fixture->frontier);
  oracle_free (fixture->oracle);
  ff_whole_set_unref (fixture->complete);
  g_object_unref (fixture->cancellable);
}

static char *
describe_stretch (const FfWholeSet *set, guint stretch)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < ff_whole_set_n_points (set); i++)
    for (guint k = 0; k < 2 && ff_whole_set_point (set, i)->stretch == stretch; k++)
      {
        ff_decimal_append (text, ff_whole_set_point (set, i)->cost[k]);
        g_string_append_c (text, k == 0 ? '/' : ' ');
      }
  return g_string_free (text, FALSE);
}

/* All that a set says is true, however far its search came. */
static void
assert_honest (const Fixture *fixture, const FfWholeSet *set)
{
  const guint n_stretches = ff_whole_set_n_stretches (set);
  guint n_complete = 0;
  guint n_extreme = 0;

  for (guint i = 0; i < n_stretches; i++)
    if (ff_whole_set_is_complete (set, i))
      {
        g_autofree char *found = describe_stretch (set, i);
        g_autofree char *expected = describe_stretch (fixture->complete, i);

        g_assert_cmpstr (found, ==, expected);
        n_complete++;
      }
  for (guint i = 0; i < ff_whole_set_n_points (set); i++)
    {
      const FfDecimal *costs = ff_whole_set_point (set, i)->cost;
      const FfDecimal *before = ff_whole_set_point (set, MAX (i, 1) - 1)->cost;

      oracle_assert_plan (fixture->oracle, ff_whole_set_plan (set, i));
      n_extreme += ff_whole_set_point (set, i)->kind == FF_WHOLE_EXTREME;
      g_assert_true (i == 0 || (ff_decimal_compare (before[0], costs[0]) < 0 &&
                                ff_decimal_compare (before[1], costs[1]) > 0));
    }
  g_assert_cmpuint (n_extreme, ==, n_stretches + 1);
  g_assert_cmpuint (ff_whole_set_n_complete (set), ==, n_complete);
  g_assert_cmpint (ff_whole_set_status (set) == FF_WHOLE_PROVEN, ==, n_complete == n_stretches);
}

static void
test_time_limit (Fixture *fixture, gconstpointer data)
{
  FfWholeStatus status = FF_WHOLE_OUT_OF_TIME;
  guint n_stopped = 0;

  for (guint64 microseconds = 1; status == FF_WHOLE_OUT_OF_TIME; microseconds *= 3)
    {
      const FfWholeLimits limits = { .seconds = (double) microseconds / G_USEC_PER_SEC };
      g_autoptr (FfWholeSet) set = search_all (fixture->frontier, limits);

      assert_honest (fixture, set);
      status = ff_whole_set_status (set);
      n_stopped += status != FF_WHOLE_PROVEN;
    }
  g_assert_cmpint (status, ==, FF_WHOLE_PROVEN);
  g_assert_cmpuint (n_stopped, >, 0);
}

/* The limit rises by small steps, so that memory runs out at many different places. */
static void
test_memory_limit (Fixture *fixture, gconstpointer data)
{
  FfWholeStatus status = FF_WHOLE_OUT_OF_MEMORY;
  guint n_partly_complete = 0;

  for (gsize memory = 100; status == FF_WHOLE_OUT_OF_MEMORY; memory += memory / 8)
    {
      g_autoptr (FfWholeSet) set =
          search_all (fixture->frontier, (FfWholeLimits){ .memory = memory, .threads = 1 });

      assert_honest (fixture, set);
      status = ff_whole_set_status (set);
      n_partly_complete += status != FF_WHOLE_PROVEN && ff_whole_set_n_complete (set) > 0;
    }
  g_assert_cmpint (status, ==, FF_WHOLE_PROVEN);
  g_assert_cmpuint (n_partly_complete, >, 0);
}

/* With each point's cost 1 as the budget, that point is the answer. */
static void
test_stopped_budgets (Fixture *fixture, gconstpointer data)
{
  guint n_stopped = 0;

  for (guint i = 0; i < ff_whole_set_n_points (fixture->complete); i++)
    {
      const FfDecimal *best = ff_whole_set_point (fixture->complete, i)->cost;
      const FfWholeLimits limits = { .memory = 10000 + 40000 * (i % 16) };
      g_autoptr (FfWholeAnswer) answer =
          ff_whole_search_budget (fixture->frontier, 0, best[0], &limits, NULL, NULL, NULL, NULL);
      const FfDecimal *found = ff_whole_plan_point (answer->plan)->cost;

      oracle_assert_plan (fixture->oracle, answer->plan);
      g_assert_cmpint (ff_decimal_compare (found[0], best[0]), <=, 0);
      g_assert_cmpint (ff_decimal_compare (answer->bound, best[1]), <=, 0);
      g_assert_true (answer->status != FF_WHOLE_PROVEN || ff_decimal_equal (found[1], best[1]));
      n_stopped += answer->status == FF_WHOLE_OUT_OF_MEMORY;
    }
  g_assert_cmpuint (n_stopped, >, 0);
}

static void
cancel_on_report (const FfWholeSet *set, gpointer data)
{
  Fixture *fixture = data;

  assert_honest (fixture, set);
  fixture->n_reports++;
  g_cancellable_cancel (fixture->cancellable);
}

static void
test_cancel (Fixture *fixture, gconstpointer data)
{
  g_autoptr (FfWholeSet) set = ff_whole_search_all (fixture->frontier, 1, NULL, cancel_on_report,
                                                    fixture, fixture->cancellable, NULL);

  assert_honest (fixture, set);
  g_assert_cmpint (ff_whole_set_status (set), ==, FF_WHOLE_CANCELLED);
  g_assert_cmpuint (ff_whole_set_n_complete (set), ==, 0);
  g_assert_cmpuint (fixture->n_reports, ==, 1);
}

static void
test_skip (Fixture *fixture, gconstpointer data)
{
  const guint n_stretches = ff_whole_set_n_stretches (fixture->complete);
  g_autofree gboolean *skip = g_new0 (gboolean, n_stretches);
  g_autoptr (FfWholeSet) set = NULL;

  skip[1] = TRUE;
  set = search_all (fixture->frontier, (FfWholeLimits){ .skip = skip });
  assert_honest (fixture, set);
  g_assert_cmpint (ff_whole_set_status (set), ==, FF_WHOLE_SEARCHING);
  g_assert_false (ff_whole_set_is_complete (set, 1));
  g_assert_cmpuint (ff_whole_set_n_complete (set), ==, n_stretches - 1);
}

static void
stop_at_tick (gpointer data)
{
  ff_effort_stop (data, FF_WHOLE_OUT_OF_TIME);
}

/* A stretch whose turns are cut short, each later than the one before, ends with the same points.
 */
static void
test_turns (Fixture *fixture, gconstpointer data)
{
  FfAllowance allowance = ff_allowance_start (NULL, NULL);
  guint n_points = 1;
  guint n_cut_short = 0;

  for (guint i = 0; i < ff_whole_set_n_stretches (fixture->complete); i++)
    {
      FfEffort effort = ff_effort_start (&allowance);
      g_autoptr (FfStretch) stretch = ff_stretch_new (fixture->frontier, i, &effort);
      g_autoptr (FfStaircase) staircase = ff_staircase_new (stretch);

      for (guint64 work = 100;; work += work / 2, n_cut_short++)
        {
          effort = ff_effort_start (&allowance);
          effort.next_check = work;
          effort.tick = stop_at_tick;
          effort.tick_data = &effort;
          if (ff_branch_and_bound (stretch, staircase, ff_both_methods, &effort))
            break;
        }
      for (guint k = 1; k + 1 < staircase->stairs->len; k++, n_points++)
        for (guint criterion = 0; criterion < 2; criterion++)
          g_assert_true (
              ff_decimal_equal (ff_staircase_stair (staircase, k)->plan->point.cost[criterion],
                                ff_whole_set_point (fixture->complete, n_points)->cost[criterion]));
      n_points++;
    }
  g_assert_cmpuint (n_points, ==, ff_whole_set_n_points (fixture->complete));
  g_assert_cmpuint (n_cut_short, >, 20);
}

/* The reports of a long search come from two threads, one at a time, and only ever gain. */
static void
count_reports (const FfWholeSet *set, gpointer data)
{
  Fixture *fixture = data;

  g_assert_true (fixture->complete == NULL ||
                 ff_whole_set_n_complete (fixture->complete) <= ff_whole_set_n_complete (set));
  g_clear_pointer (&fixture->complete, ff_whole_set_unref);
  fixture->complete = ff_whole_set_ref (set);
  if (++fixture->n_reports == 3)
    g_cancellable_cancel (fixture->cancellable);
}

static void
test_reports (void)
{
  g_autoptr (FfFrontier) frontier = solve_and_free (trucks_network (1, 40, 70, 40));
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  const FfWholeLimits limits = { .threads = 2 };
  Fixture fixture = { .cancellable = cancellable };
  g_autoptr (FfWholeSet) set =
      ff_whole_search_all (frontier, 0, &limits, count_reports, &fixture, cancellable, NULL);

  g_assert_cmpint (ff_whole_set_status (set), ==, FF_WHOLE_CANCELLED);
  g_assert_cmpuint (ff_whole_set_n_points (fixture.complete), >, ff_frontier_n_points (frontier));
  ff_whole_set_unref (fixture.complete);
}

/* Five trucks choose among three roads at any of 40 steps, and then cross a mesh of free roads. The
 * 21 ways to share the roads out have 11 non-dominated costs, and over 10^20 flows. */
static void
test_many_ties (void)
{
  FfNetwork *network = whole_network_new (9, 47, 5);
  g_autoptr (FfFrontier) frontier = NULL;
  g_autoptr (FfWholeSet) set = NULL;
  g_autofree char *found = NULL;

  add_road (network, 0, 1, 1, 1, 0, 10);
  add_road (network, 0, 1, 1, 1, 6, 6);
  add_road (network, 0, 1, 1, 1, 10, 0);
  for (guint from = 1; from < 9; from++)
    {
      ff_network_edit_link (network, (FfLinkRef){ FF_LINK_WAIT, from });
      for (guint to = from + 1; to < 9; to++)
        add_road (network, from, to, 7, 2, 0, 0);
    }
  frontier = solve_and_free (network);
  set = search_all (frontier, (FfWholeLimits){ 0 });
  found = describe_stretch (set, 0);
  g_assert_cmpint (ff_whole_set_status (set), ==, FF_WHOLE_PROVEN);
  g_assert_cmpstr (found, ==, "0/50 6/46 10/40 16/36 20/30 26/26 30/20 36/16 40/10 46/6 ");
}

static void
test_billions (void)
{
  const gint64 costs[] = { 0, 70, 50, 0, 21, 42 };
  g_autoptr (FfFrontier) frontier = solve_and_free (parallel_network (4 * BILLION, 3, costs));
  g_autoptr (Oracle) oracle = oracle_new (ff_frontier_network (frontier));
  g_autoptr (FfWholeEdge) edge = ff_whole_edge_new (frontier, 0, NULL, NULL);
  g_autoptr (FfWholePlan) plan = ff_whole_edge_plan (edge, 3 * BILLION + 1);
  g_autoptr (FfWholeSet) set = search_all (frontier, (FfWholeLimits){ 0 });
  g_autoptr (FfWholeAnswer) answer =
      ff_whole_search_budget (frontier, 0, decimal ("100000000045"), NULL, NULL, NULL, NULL, NULL);

  g_assert_cmpuint (ff_whole_edge_n_steps (edge), ==, 4 * BILLION);
  g_assert_cmpuint (ff_whole_edge_find_share (edge, ff_fraction_make (1, 3)), ==, 1333333333);
  assert_decimal (ff_whole_plan_point (plan)->cost[0], "150000000050");
  oracle_assert_plan (oracle, plan);
  g_assert_cmpint (ff_whole_set_status (set), ==, FF_WHOLE_OUT_OF_MEMORY);

  /* Two billion units on the second arc leave 45, which pays for two on the third. */
  g_assert_cmpint (answer->status, ==, FF_WHOLE_PROVEN);
  assert_decimal (ff_whole_plan_point (answer->plan)->cost[0], "100000000042");
  assert_decimal (answer->bound, "139999999944");
  oracle_assert_plan (oracle, answer->plan);
}

/* Each of 3,000 steps adds a cycle to the edge. With a list of changes for each point, the points
 * would not fit in the memory. The arc that nobody takes makes the stretch's grains fine. */
static void
test_long_edge (void)
{
  FfNetwork *network = whole_network_new (2, 2999, 3000);
  const FfWholeLimits limits = { .memory = 8 << 20 };
  g_autoptr (FfFrontier) frontier = NULL;
  g_autoptr (FfWholeSet) set = NULL;
  g_autoptr (Oracle) oracle = NULL;

  ff_link_set_constant (ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SOURCE, 0 }),
                        FF_QUANTITY_CAPACITY, decimal ("1"));
  add_road (network, 0, 1, 0, 1, 0, 4);
  add_road (network, 0, 1, 0, 1, 3, 0);
  add_road (network, 0, 1, 0, 1, 50, 51);
  oracle = oracle_new (network);
  frontier = solve_and_free (network);
  set = search_all (frontier, limits);
  g_assert_cmpint (ff_whole_set_status (set), ==, FF_WHOLE_PROVEN);
  g_assert_cmpuint (ff_whole_set_n_points (set), ==, 3001);
  oracle_assert_plan (oracle, ff_whole_set_plan (set, 1234));
}

/* Six choices in a row, each for 4 × 10^18 units, make more steps than 64 bits can count. */
static void
test_steps_past_64_bits (void)
{
  FfNetwork *network = whole_network_new (7, 0, 4 * BILLION * BILLION);
  g_autoptr (Oracle) oracle = NULL;
  g_autoptr (FfFrontier) frontier = NULL;
  g_autoptr (FfWholeEdge) edge = NULL;
  g_autoptr (FfWholePlan) plan = NULL;

  for (guint from = 0; from < 6; from++)
    for (int way = 0; way < 2; way++)
      add_road (network, from, from + 1, 0, 0, way, 1 - way);
  oracle = oracle_new (network);
  frontier = solve_and_free (network);
  edge = ff_whole_edge_new (frontier, 0, NULL, NULL);
  plan = ff_whole_edge_plan (edge, ff_whole_edge_find_share (edge, ff_fraction_make (3, 4)));
  assert_decimal (ff_whole_plan_point (plan)->cost[0], "18000000000000000000");
  oracle_assert_plan (oracle, plan);
  g_assert_cmpint (ff_whole_edge_point (edge, ff_whole_edge_n_steps (edge)).kind, ==,
                   FF_WHOLE_EXTREME);
}

static void
test_too_many_digits (void)
{
  const gint64 large = 900000 * BILLION;
  const gint64 costs[] = { 0, large + 1, large - 1, 0, large / 2 + 9, large / 2 + 9 };
  g_autoptr (FfFrontier) frontier = solve_and_free (parallel_network (100, 3, costs));
  g_autoptr (FfWholeSet) set = search_all (frontier, (FfWholeLimits){ 0 });
  g_autoptr (FfWholeAnswer) answer = ff_whole_search_budget (
      frontier, 0, ff_decimal_from_int (large - 2), NULL, NULL, NULL, NULL, NULL);

  g_assert_cmpint (ff_whole_set_status (set), ==, FF_WHOLE_TOO_LARGE);
  g_assert_cmpuint (ff_whole_set_n_complete (set), ==, 0);
  g_assert_cmpint (answer->status, ==, FF_WHOLE_TOO_LARGE);
  assert_decimal (answer->bound, "89100000000000101");
}

static void
add_fixture_test (const char *path, void (*test) (Fixture *, gconstpointer))
{
  g_test_add (path, Fixture, NULL, set_up, test, tear_down);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_fixture_test ("/whole/limits/time", test_time_limit);
  add_fixture_test ("/whole/limits/memory", test_memory_limit);
  add_fixture_test ("/whole/limits/stopped-budgets", test_stopped_budgets);
  add_fixture_test ("/whole/limits/cancel", test_cancel);
  add_fixture_test ("/whole/limits/skip", test_skip);
  add_fixture_test ("/whole/limits/turns", test_turns);
  g_test_add_func ("/whole/limits/reports", test_reports);
  g_test_add_func ("/whole/limits/many-ties", test_many_ties);
  g_test_add_func ("/whole/limits/billions", test_billions);
  g_test_add_func ("/whole/limits/long-edge", test_long_edge);
  g_test_add_func ("/whole/limits/steps-past-64-bits", test_steps_past_64_bits);
  g_test_add_func ("/whole/limits/too-many-digits", test_too_many_digits);
  return g_test_run ();
}
