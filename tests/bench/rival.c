#include "rival.h"

#include "lemon.h"
#include "solve/core/ff-amounts.h"
#include "solve/core/ff-balances.h"

typedef struct
{
  FfInt128 cost[2];
} Point;

struct Rival
{
  FfProblem *problem;
  FfTimeSpace *graph;
  Lemon *lemon;
  LemonRule rule;
  gboolean has_best_rule;
  gint64 *costs;
  gint64 *flows;
  gboolean overflowed;
};

Rival *
rival_new (const FfNetwork *network)
{
  Rival *rival = g_new0 (Rival, 1);
  FfJob job = { NULL, NULL };
  FfTimeSpace *graph;

  rival->problem = ff_problem_new (network, network->horizon, &job);
  ff_problem_scale_costs (rival->problem, &job);
  graph = rival->graph = ff_time_space_new (rival->problem, &job);
  ff_settle_amount (rival->problem, graph, &job);
  if (graph->minimums != NULL)
    {
      g_autoptr (FfTimeSpace) with_minimums = graph;

      graph = rival->graph =
          ff_balance (with_minimums, graph->amount, FF_BALANCE_FIXED_AMOUNT, &job);
      ff_time_space_prune (graph, &job);
    }
  ff_time_space_add_costs (graph, rival->problem, &job);
  g_assert_no_error (job.error);
  rival->lemon = lemon_new (graph->n_nodes, graph->n_arcs, graph->tails, graph->heads,
                            graph->capacities, FF_ORIGIN, FF_DESTINATION, graph->amount);
  rival->costs = g_new (gint64, graph->n_arcs);
  rival->flows = g_new (gint64, graph->n_arcs);
  return rival;
}

void
rival_free (Rival *rival)
{
  ff_problem_unref (rival->problem);
  ff_time_space_unref (rival->graph);
  lemon_free (rival->lemon);
  g_free (rival->costs);
  g_free (rival->flows);
  g_free (rival);
}

guint
rival_n_arcs (const Rival *rival)
{
  return rival->graph->n_arcs;
}

static Point
solve (Rival *rival, FfInt128 weight1, FfInt128 weight2)
{
  const FfTimeSpace *graph = rival->graph;
  const gint64 most = FF_MAX_COST_SUM / graph->n_nodes;
  Point point = { { 0, 0 } };

  for (guint32 arc = 0; arc < graph->n_arcs; arc++)
    {
      const FfInt128 cost = weight1 * graph->costs[0][arc] + weight2 * graph->costs[1][arc];

      rival->overflowed |= ABS (cost) > most;
      rival->costs[arc] = (gint64) CLAMP (cost, -most, most);
    }
  g_assert_true (lemon_solve (rival->lemon, rival->rule, rival->costs, rival->flows));
  for (guint32 arc = 0; arc < graph->n_arcs; arc++)
    for (guint i = 0; i < 2 && rival->flows[arc] != 0; i++)
      point.cost[i] += (FfInt128) rival->flows[arc] * graph->costs[i][arc];
  return point;
}

static double
time_rule (Rival *rival)
{
  g_autoptr (GTimer) timer = g_timer_new ();

  solve (rival, 1, 5);
  solve (rival, 1, 1);
  solve (rival, 5, 1);
  return g_timer_elapsed (timer, NULL) / 3;
}

static LemonRule
find_best_rule (Rival *rival)
{
  LemonRule best = LEMON_BLOCK_SEARCH;
  double least = G_MAXDOUBLE;

  for (rival->rule = 0; rival->rule < LEMON_N_RULES; rival->rule++)
    {
      const double seconds = time_rule (rival);

      best = seconds < least ? rival->rule : best;
      least = MIN (least, seconds);
    }
  return best;
}

double
rival_time_solve (Rival *rival)
{
  if (!rival->has_best_rule)
    rival->rule = find_best_rule (rival);
  rival->has_best_rule = TRUE;
  return time_rule (rival);
}

/* Whether @middle is strictly below the line from @left to @right. */
static gboolean
is_below (Point left, Point middle, Point right)
{
  return ff_wide_compare (
             ff_wide_product (left.cost[1] - right.cost[1], middle.cost[0] - left.cost[0]),
             ff_wide_product (right.cost[0] - left.cost[0], left.cost[1] - middle.cost[1])) < 0;
}

/* Adds the next point from the left, and drops those that it shows are not extreme. */
static void
add_point (GArray *points, Point point)
{
  const Point *found = (const Point *) points->data;
  guint length = points->len;

  if (length > 0 && point.cost[1] >= found[length - 1].cost[1])
    return;
  while (length > 0 && (found[length - 1].cost[0] == point.cost[0] ||
                        (length > 1 && !is_below (found[length - 2], found[length - 1], point))))
    length--;
  g_array_set_size (points, length);
  g_array_append_val (points, point);
}

static void
search_between (Rival *rival, Point left, Point right, GArray *points)
{
  const FfInt128 weight1 = left.cost[1] - right.cost[1];
  const FfInt128 weight2 = right.cost[0] - left.cost[0];
  const FfInt128 divisor = ff_int128_gcd (weight1, weight2);
  Point middle;

  if (weight1 == 0 || weight2 == 0)
    return;
  rival->overflowed |= MAX (weight1, weight2) / divisor > FF_MAX_COST_SUM;
  if (rival->overflowed)
    return;
  middle = solve (rival, weight1 / divisor, weight2 / divisor);
  if (!is_below (left, middle, right))
    return;
  search_between (rival, left, middle, points);
  add_point (points, middle);
  search_between (rival, middle, right, points);
}

double
rival_time_search (Rival *rival, const FfFrontier *frontier)
{
  g_autoptr (GTimer) timer = g_timer_new ();
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (Point));
  const Point left = solve (rival, 1, 0);
  const Point right = solve (rival, 0, 1);

  add_point (points, left);
  search_between (rival, left, right, points);
  add_point (points, right);
  g_timer_stop (timer);
  if (rival->overflowed)
    return -1;

  g_assert_cmpuint (points->len, ==, ff_frontier_n_points (frontier));
  for (guint k = 0; k < points->len; k++)
    for (guint i = 0; i < 2; i++)
      g_assert_true (ff_decimal_equal (
          ff_frontier_point (frontier, k)->cost[i],
          ff_problem_unscale_cost (rival->problem, i, g_array_index (points, Point, k).cost[i])));
  return g_timer_elapsed (timer, NULL);
}
