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
  edge->n_units += cycle.units;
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
  edge = g_new0 (FfWholeEdge, 1);
  edge->frontier = g_steal_pointer (&solved);
  edge->stretch = point;
  edge->cycles = g_array_new (FALSE, FALSE, sizeof (FfEdgeCycle));
  edge->arcs = g_array_new (FALSE, FALSE, sizeof (guint32));
  find_cycles (edge, &job);
  g_array_sort (edge->cycles, compare_cycles);
  edge->stride = edge->n_units / G_MAXINT64 + 1;
  return ff_job_finish (&job, error) ? g_steal_pointer (&edge) : NULL;
}

void
ff_whole_edge_free (FfWholeEdge *edge)
{
  ff_frontier_unref (edge->frontier);
  g_array_unref (edge->cycles);
  g_array_unref (edge->arcs);
  g_free (edge);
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
  FfInt128 rest = 0;
  FfInt128 units = 0;

  ff_wide_narrow (ff_wide_divide (ff_wide_product (span, share.numerator),
                                  ff_wide_from (share.denominator), FF_ROUND_NEAREST),
                  &rest);
  for (guint i = 0; i < edge->cycles->len; i++)
    {
      const FfEdgeCycle *cycle = cycle_of (edge, i);

      if (rest < cycle->rise[0] * cycle->units)
        return (guint64) ((units + (rest + cycle->rise[0] / 2) / cycle->rise[0]) / edge->stride);
      rest -= cycle->rise[0] * cycle->units;
      units += cycle->units;
    }
  return ff_whole_edge_n_steps (edge);
}

/* How many units of each cycle are pushed at @step. */
static gint64 *
units_at_step (const FfWholeEdge *edge, guint64 step)
{
  gint64 *units = g_new0 (gint64, edge->cycles->len);
  FfInt128 rest = step * edge->stride;

  for (guint i = 0; i < edge->cycles->len; i++)
    {
      units[i] = (gint64) MIN (rest, cycle_of (edge, i)->units);
      rest -= units[i];
    }
  return units;
}

static FfWholePoint
point_of_units (const FfWholeEdge *edge, const gint64 *units)
{
  FfInt128 rise[2] = { 0, 0 };

  for (guint i = 0; i < edge->cycles->len; i++)
    for (guint criterion = 0; criterion < 2; criterion++)
      rise[criterion] += cycle_of (edge, i)->rise[criterion] * units[i];
  if (rise[0] == 0 || rise[0] == ff_stretch_span (edge->frontier, edge->stretch, 0))
    return ff_extreme_point (edge->frontier, edge->stretch + (rise[0] != 0));
  return ff_inner_point (edge->frontier, edge->stretch, rise, FF_WHOLE_SUPPORTED);
}

static FfWholePlan *
plan_of_units (const FfWholeEdge *edge, const gint64 *units)
{
  const FfWholePoint point = point_of_units (edge, units);
  g_autoptr (GArray) changes = g_array_new (FALSE, FALSE, sizeof (FfArcChange));

  for (guint i = 0; point.kind != FF_WHOLE_EXTREME && i < edge->cycles->len; i++)
    for (guint k = 0; units[i] > 0 && k < cycle_of (edge, i)->n_arcs; k++)
      {
        const guint32 arc = g_array_index (edge->arcs, guint32, cycle_of (edge, i)->first_arc + k);
        const FfArcChange change = { arc / 2, arc % 2 == 0 ? units[i] : -units[i] };

        g_array_append_val (changes, change);
      }
  return ff_plan_new (edge->frontier, point, changes);
}

FfWholePoint
ff_whole_edge_point (const FfWholeEdge *edge, guint64 step)
{
  g_autofree gint64 *units = units_at_step (edge, step);

  return point_of_units (edge, units);
}

FfWholePlan *
ff_whole_edge_plan (const FfWholeEdge *edge, guint64 step)
{
  g_autofree gint64 *units = units_at_step (edge, step);

  return plan_of_units (edge, units);
}

/* From the end that is within the budget, it moves as far as it can: long cycles first, so that
 * the short ones fill what is left. */
FfWholePlan *
ff_edge_plan_within (const FfWholeEdge *edge, guint criterion, FfInt128 rise)
{
  g_autofree gint64 *units = g_new0 (gint64, edge->cycles->len);
  FfInt128 rest = criterion == 0 ? rise : rise - ff_stretch_span (edge->frontier, edge->stretch, 1);

  for (guint i = 0; i < edge->cycles->len; i++)
    {
      const FfEdgeCycle *cycle = cycle_of (edge, i);
      const FfInt128 length = ABS (cycle->rise[criterion]);
      const gint64 moved = (gint64) MIN (rest / length, cycle->units);

      rest -= moved * length;
      units[i] = criterion == 0 ? moved : cycle->units - moved;
    }
  return plan_of_units (edge, units);
}
