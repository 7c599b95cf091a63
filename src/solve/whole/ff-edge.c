#include "solve/whole/ff-edge.h"

#include "solve/core/ff-adjacency.h"

/* The arcs on which the two flows differ, each pointing the way that the difference goes. */
typedef struct
{
  guint32 n_arcs;
  guint32 *directed; /* as in FfWholeEdge.arcs */
  guint32 *tails;
  guint32 *heads;
  gint64 *amounts; /* that no cycle has yet */
  FfAdjacency leaving;
} Difference;

static void
difference_clear (Difference *difference)
{
  g_free (difference->directed);
  g_free (difference->tails);
  g_free (difference->heads);
  g_free (difference->amounts);
  ff_adjacency_clear (&difference->leaving);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Difference, difference_clear)

static gboolean
difference_init (Difference *difference, const FfWholeEdge *edge, FfJob *job)
{
  const FfTimeSpace *graph = edge->frontier->store->graph;
  g_autofree gint64 *from = ff_load_point (edge->frontier, edge->stretch, job);
  g_autofree gint64 *to = ff_load_point (edge->frontier, edge->stretch + 1, job);
  guint32 count = 0;

  if (ff_job_stopped (job))
    return FALSE;
  for (guint32 arc = 0; arc < graph->n_arcs; arc++)
    count += from[arc] != to[arc];
  difference->directed = ff_job_new (job, guint32, count);
  difference->tails = ff_job_new (job, guint32, count);
  difference->heads = ff_job_new (job, guint32, count);
  difference->amounts = ff_job_new (job, gint64, count);
  if (ff_job_stopped (job))
    return FALSE;
  for (guint32 arc = 0; arc < graph->n_arcs; arc++)
    if (from[arc] != to[arc])
      {
        const guint32 loses = to[arc] < from[arc];
        const guint32 i = difference->n_arcs++;

        difference->directed[i] = 2 * arc + loses;
        difference->tails[i] = loses ? graph->heads[arc] : graph->tails[arc];
        difference->heads[i] = loses ? graph->tails[arc] : graph->heads[arc];
        difference->amounts[i] = ABS (to[arc] - from[arc]);
      }
  return ff_adjacency_init (&difference->leaving, graph->n_nodes, difference->tails, count, job);
}

/* Takes as much as it can off the cycle of these @arcs. One that costs nothing is not kept. */
static void
take_cycle (FfWholeEdge *edge, Difference *difference, const guint32 *arcs, guint32 n_arcs)
{
  const FfTimeSpace *graph = edge->frontier->store->graph;
  FfEdgeCycle cycle = { .units = G_MAXINT64, .first_arc = edge->arcs->len, .n_arcs = n_arcs };

  for (guint32 i = 0; i < n_arcs; i++)
    cycle.units = MIN (cycle.units, difference->amounts[arcs[i]]);
  for (guint32 i = 0; i < n_arcs; i++)
    {
      const guint32 directed = difference->directed[arcs[i]];

      difference->amounts[arcs[i]] -= cycle.units;
      g_array_append_val (edge->arcs, directed);
      for (guint criterion = 0; criterion < 2; criterion++)
        cycle.rise[criterion] +=
            (FfInt128) (directed % 2 == 0 ? 1 : -1) * graph->costs[criterion][directed / 2];
    }
  if (cycle.rise[0] == 0)
    {
      g_array_set_size (edge->arcs, cycle.first_arc);
      return;
    }
  g_array_append_val (edge->cycles, cycle);
}

/* Flow is conserved, so a node that the difference enters has an arc that leaves. */
static guint32
find_arc_out (Difference *difference, guint32 node)
{
  guint32 *next = &difference->leaving.first[node];

  while (difference->amounts[difference->leaving.arcs[*next]] == 0)
    ++*next;
  return difference->leaving.arcs[*next];
}

/* Follows the difference until the path meets itself, and takes that cycle off. */
static gboolean
find_cycles (FfWholeEdge *edge, FfJob *job)
{
  g_auto (Difference) difference = { 0 };
  g_autofree guint32 *path = NULL;
  /* By node: how long the path is with the arc that leaves it, or 0 if it is not on the path. */
  g_autofree guint32 *places = ff_job_new (job, guint32, edge->frontier->store->graph->n_nodes);

  if (!difference_init (&difference, edge, job))
    return FALSE;
  path = ff_job_new (job, guint32, difference.n_arcs);
  for (guint32 start = 0; start < difference.n_arcs; start++)
    while (difference.amounts[start] > 0)
      {
        guint32 node = difference.tails[start];
        guint32 length = 0;

        if (ff_job_stopped (job))
          return FALSE;
        while (places[node] == 0)
          {
            path[length] = find_arc_out (&difference, node);
            places[node] = length + 1;
            node = difference.heads[path[length++]];
          }
        take_cycle (edge, &difference, path + places[node] - 1, length - places[node] + 1);
        while (length > 0)
          places[difference.tails[path[--length]]] = 0;
      }
  return TRUE;
}

static int
compare_cycles (gconstpointer a, gconstpointer b)
{
  const FfInt128 first = ((const FfEdgeCycle *) a)->rise[0];
  const FfInt128 second = ((const FfEdgeCycle *) b)->rise[0];

  return (first < second) - (first > second);
}

static void
put_in_order (FfWholeEdge *edge)
{
  FfInt128 rise[2] = { 0, 0 };

  g_array_sort (edge->cycles, compare_cycles);
  for (guint i = 0; i < edge->cycles->len; i++)
    {
      FfEdgeCycle *cycle = &g_array_index (edge->cycles, FfEdgeCycle, i);

      cycle->units_before = edge->n_units;
      edge->n_units += cycle->units;
      for (guint criterion = 0; criterion < 2; criterion++)
        {
          cycle->rise_before[criterion] = rise[criterion];
          rise[criterion] += cycle->rise[criterion] * cycle->units;
        }
    }
  edge->stride = edge->n_units / G_MAXINT64 + 1;
}

FfWholeEdge *
ff_whole_edge_new (const FfFrontier *frontier, guint point, GCancellable *cancellable,
                   GError **error)
{
  FfJob job = { .cancellable = cancellable };
  g_autoptr (FfFrontier) solved = NULL;
  g_autoptr (FfWholeEdge) edge = NULL;

  g_return_val_if_fail (ff_frontier_has_edge (frontier, point), NULL);

  solved = ff_simplex_frontier (frontier, cancellable, error);
  if (solved == NULL)
    return NULL;
  edge = g_atomic_rc_box_new0 (FfWholeEdge);
  edge->frontier = g_steal_pointer (&solved);
  edge->stretch = point;
  edge->cycles = g_array_new (FALSE, FALSE, sizeof (FfEdgeCycle));
  edge->arcs = g_array_new (FALSE, FALSE, sizeof (guint32));
  find_cycles (edge, &job);
  put_in_order (edge);
  return ff_job_finish (&job, error) ? g_steal_pointer (&edge) : NULL;
}

static void
clear_edge (gpointer data)
{
  FfWholeEdge *edge = data;

  ff_frontier_unref (edge->frontier);
  g_array_unref (edge->cycles);
  g_array_unref (edge->arcs);
}

void
ff_whole_edge_free (FfWholeEdge *edge)
{
  g_atomic_rc_box_release_full (edge, clear_edge);
}

static const FfEdgeCycle *
cycle_of (const FfWholeEdge *edge, guint index)
{
  return &g_array_index (edge->cycles, FfEdgeCycle, index);
}

guint64
ff_whole_edge_n_steps (const FfWholeEdge *edge)
{
  return (guint64) ((edge->n_units + edge->stride - 1) / edge->stride);
}

guint64
ff_whole_edge_find_share (const FfWholeEdge *edge, FfFraction share)
{
  const FfInt128 span = ff_stretch_span (edge->frontier, edge->stretch, 0);
  FfInt128 rise = 0;

  ff_wide_narrow (ff_wide_divide (ff_wide_product (span, share.numerator),
                                  ff_wide_from (share.denominator), FF_ROUND_NEAREST),
                  &rise);
  for (guint i = 0; i < edge->cycles->len; i++)
    {
      const FfEdgeCycle *cycle = cycle_of (edge, i);
      const FfInt128 units = (rise - cycle->rise_before[0] + cycle->rise[0] / 2) / cycle->rise[0];

      if (units < cycle->units)
        return (guint64) ((cycle->units_before + units) / edge->stride);
    }
  return ff_whole_edge_n_steps (edge);
}

static FfWholePoint
point_with_rise (const FfWholeEdge *edge, const FfInt128 rise[2])
{
  if (rise[0] == 0 || rise[0] == ff_stretch_span (edge->frontier, edge->stretch, 0))
    return ff_extreme_point (edge->frontier, edge->stretch + (rise[0] != 0));
  return ff_inner_point (edge->frontier, edge->stretch, rise, FF_WHOLE_SUPPORTED);
}

static gint64
units_at_step (const FfWholeEdge *edge, const FfEdgeCycle *cycle, guint64 step)
{
  return (gint64) CLAMP (step * edge->stride - cycle->units_before, 0, cycle->units);
}

FfWholePoint
ff_whole_edge_point (const FfWholeEdge *edge, guint64 step)
{
  const FfEdgeCycle *cycle = cycle_of (edge, 0);
  FfInt128 rise[2];

  /* Bisection for the last cycle that has begun. */
  for (guint count = edge->cycles->len; count > 1; count -= count / 2)
    if (cycle[count / 2].units_before <= step * edge->stride)
      cycle += count / 2;
  for (guint criterion = 0; criterion < 2; criterion++)
    rise[criterion] =
        cycle->rise_before[criterion] + cycle->rise[criterion] * units_at_step (edge, cycle, step);
  return point_with_rise (edge, rise);
}

FfWholePlan *
ff_whole_edge_plan (const FfWholeEdge *edge, guint64 step)
{
  FfWholePlan *plan = ff_plan_new (edge->frontier, ff_whole_edge_point (edge, step), NULL);

  plan->edge = g_atomic_rc_box_acquire ((FfWholeEdge *) edge);
  plan->step = step;
  return plan;
}

/* What @units of @cycle do to the arc that is number @index along it. */
static FfArcChange
change_along (const FfWholeEdge *edge, const FfEdgeCycle *cycle, guint index, gint64 units)
{
  const guint32 directed = g_array_index (edge->arcs, guint32, cycle->first_arc + index);

  return (FfArcChange){ directed / 2, directed % 2 == 0 ? units : -units };
}

void
ff_edge_add_step (const FfWholeEdge *edge, guint64 step, gint64 *flows)
{
  for (guint i = 0; i < edge->cycles->len; i++)
    for (guint k = 0; k < cycle_of (edge, i)->n_arcs; k++)
      {
        const FfEdgeCycle *cycle = cycle_of (edge, i);
        const FfArcChange change = change_along (edge, cycle, k, units_at_step (edge, cycle, step));

        flows[change.arc] += change.amount;
      }
}

/* From the end that is within the budget, it moves as far as it can: long cycles first, so that
 * the short ones fill what is left. */
FfWholePlan *
ff_edge_plan_within (const FfWholeEdge *edge, guint criterion, FfInt128 most)
{
  g_autoptr (GArray) changes = g_array_new (FALSE, FALSE, sizeof (FfArcChange));
  FfInt128 rest = criterion == 0 ? most : most - ff_stretch_span (edge->frontier, edge->stretch, 1);
  FfInt128 rise[2] = { 0, 0 };

  for (guint i = 0; i < edge->cycles->len; i++)
    {
      const FfEdgeCycle *cycle = cycle_of (edge, i);
      const FfInt128 length = ABS (cycle->rise[criterion]);
      const gint64 moved = (gint64) MIN (rest / length, cycle->units);
      const gint64 units = criterion == 0 ? moved : cycle->units - moved;

      rest -= moved * length;
      rise[0] += cycle->rise[0] * units;
      rise[1] += cycle->rise[1] * units;
      for (guint k = 0; units > 0 && k < cycle->n_arcs; k++)
        {
          const FfArcChange change = change_along (edge, cycle, k, units);

          g_array_append_val (changes, change);
        }
    }
  return ff_plan_new (edge->frontier, point_with_rise (edge, rise), changes);
}
