#include "solve/whole/ff-stretch.h"

#include "solve/core/ff-adjacency.h"

/* The weighted cost of any path must be below this, so that a few of them can be added. */
#define MAX_PATH_PRICE 0x1p122

/* The arcs at each node, and a queue that holds each node at most once. */
typedef struct
{
  FfAdjacency arcs[2]; /* that leave, and that enter */
  guint32 *queue;
  guint8 *is_queued;
} Walk;

static void
walk_clear (Walk *walk)
{
  ff_adjacency_clear (&walk->arcs[0]);
  ff_adjacency_clear (&walk->arcs[1]);
  g_free (walk->queue);
  g_free (walk->is_queued);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Walk, walk_clear)

static gboolean
walk_init (Walk *walk, const FfTimeSpace *graph, FfJob *job)
{
  walk->queue = ff_job_new (job, guint32, graph->n_nodes);
  walk->is_queued = ff_job_new (job, guint8, graph->n_nodes);
  return ff_adjacency_init (&walk->arcs[0], graph->n_nodes, graph->tails, graph->n_arcs, job) &&
         ff_adjacency_init (&walk->arcs[1], graph->n_nodes, graph->heads, graph->n_arcs, job);
}

static FfPrice
arc_price (const FfStretch *stretch, guint32 arc)
{
  return ff_price_make (stretch->weights[0] * stretch->graph->costs[0][arc],
                        stretch->weights[1] * stretch->graph->costs[1][arc]);
}

FfPrice
ff_stretch_reduced_price (const FfStretch *stretch, guint32 arc)
{
  const FfPrice at_head = stretch->potentials[stretch->graph->heads[arc]];
  const FfPrice at_tail = stretch->potentials[stretch->graph->tails[arc]];

  return ff_price_add (arc_price (stretch, arc), ff_price_subtract (at_head, at_tail));
}

/* More than the amount on one arc would go round a cycle, and no cycle lowers either cost. */
gint64
ff_stretch_room (const FfStretch *stretch, guint32 arc)
{
  const FfTimeSpace *graph = stretch->graph;

  return MAX (MIN (graph->capacities[arc], graph->amount) - stretch->flows[arc], 0);
}

/* The potential that the far end of @arc has if the arc's reduced price is 0. @side is 0 if @node
 * is its tail. */
static FfPrice
potential_across (const FfStretch *stretch, guint32 node, guint32 arc, guint side)
{
  return side == 0 ? ff_price_subtract (stretch->potentials[node], arc_price (stretch, arc))
                   : ff_price_add (stretch->potentials[node], arc_price (stretch, arc));
}

static guint32
far_end (const FfTimeSpace *graph, guint32 arc, guint side)
{
  return side == 0 ? graph->heads[arc] : graph->tails[arc];
}

/* Gives the arcs of the point's spanning tree a reduced price of 0, and queues every node. The tree
 * is optimal for a weight near that of the edge, so little is left to correct. */
static gboolean
follow_tree (FfStretch *stretch, Walk *walk, FfEffort *effort)
{
  const FfTimeSpace *graph = stretch->graph;
  const gint64 *in_tree = stretch->flows + ff_tree_mark (graph, 0);
  guint32 length = 0;
  guint32 root = 0;

  for (guint32 done = 0; done < graph->n_nodes; done++)
    {
      if (done == length)
        {
          while (walk->is_queued[root])
            root++;
          walk->is_queued[root] = TRUE;
          walk->queue[length++] = root;
        }

      const guint32 node = walk->queue[done];

      for (guint side = 0; side < 2; side++)
        for (guint32 i = walk->arcs[side].first[node]; i < walk->arcs[side].first[node + 1]; i++)
          {
            const guint32 arc = walk->arcs[side].arcs[i];
            const guint32 far = far_end (graph, arc, side);

            if (in_tree[arc] == 0 || walk->is_queued[far])
              continue;
            stretch->potentials[far] = potential_across (stretch, node, arc, side);
            walk->is_queued[far] = TRUE;
            walk->queue[length++] = far;
          }
      if (!ff_effort_spend (effort, 4))
        return FALSE;
    }
  return TRUE;
}

/* Bellman-Ford with a queue. A potential is the price of a path onwards from its node, and falls
 * until no arc with room has a reduced price below 0. */
static gboolean
correct_potentials (FfStretch *stretch, Walk *walk, FfEffort *effort)
{
  const FfTimeSpace *graph = stretch->graph;
  guint32 front = 0;

  for (guint32 length = graph->n_nodes; length > 0; length--)
    {
      const guint32 node = walk->queue[front];

      front = (front + 1) % graph->n_nodes;
      walk->is_queued[node] = FALSE;
      for (guint side = 0; side < 2; side++)
        for (guint32 i = walk->arcs[side].first[node]; i < walk->arcs[side].first[node + 1]; i++)
          {
            const guint32 arc = walk->arcs[side].arcs[i];
            const guint32 far = far_end (graph, arc, side);
            const gint64 room_to_node =
                side == 0 ? stretch->flows[arc] : ff_stretch_room (stretch, arc);
            const FfPrice potential = potential_across (stretch, node, arc, side);

            effort->work++;
            if (room_to_node == 0 || !ff_price_less (potential, stretch->potentials[far]))
              continue;
            stretch->potentials[far] = potential;
            if (!walk->is_queued[far])
              walk->queue[(front + length++ - 1) % graph->n_nodes] = far;
            walk->is_queued[far] = TRUE;
          }
      if (!ff_effort_spend (effort, 1))
        return FALSE;
    }
  return TRUE;
}

static gboolean
find_weights (FfStretch *stretch)
{
  const FfTimeSpace *graph = stretch->graph;
  const FfInt128 spans[2] = { ff_stretch_span (stretch->frontier, stretch->index, 0),
                              -ff_stretch_span (stretch->frontier, stretch->index, 1) };
  const FfInt128 common = ff_int128_gcd (spans[0], spans[1]);

  for (guint criterion = 0; criterion < 2; criterion++)
    {
      const FfInt128 weight = stretch->weights[criterion] = spans[1 - criterion] / common;
      gint64 largest = 0;

      for (guint32 arc = 0; arc < graph->n_arcs; arc++)
        largest = MAX (largest, ABS (graph->costs[criterion][arc]));
      if (weight > FF_MAX_PRICE / spans[criterion] ||
          (double) weight * (double) largest * graph->n_nodes > MAX_PATH_PRICE)
        return FALSE;
    }
  return TRUE;
}

static FfInt128
find_grain (const FfStretch *stretch, guint criterion)
{
  FfInt128 grain = 0;

  for (guint32 arc = 0; arc < stretch->graph->n_arcs && grain != stretch->weights[criterion]; arc++)
    grain =
        ff_int128_gcd (ff_price_part (ff_stretch_reduced_price (stretch, arc), criterion), grain);
  return grain;
}

FfStretch *
ff_stretch_new (const FfFrontier *frontier, guint index, FfEffort *effort)
{
  FfJob job = { .cancellable = NULL };
  g_autoptr (FfStretch) stretch = g_new0 (FfStretch, 1);
  g_auto (Walk) walk = { 0 };

  stretch->frontier = frontier;
  stretch->graph = frontier->store->graph;
  stretch->index = index;
  if (!find_weights (stretch))
    {
      ff_effort_stop (effort, FF_WHOLE_TOO_LARGE);
      return NULL;
    }
  stretch->flows = ff_load_point (frontier, index, &job);
  stretch->potentials = ff_job_new (&job, FfPrice, stretch->graph->n_nodes);
  if (!ff_effort_check (effort) || !walk_init (&walk, stretch->graph, &job))
    ff_effort_stop (effort, FF_WHOLE_OUT_OF_MEMORY);
  if (!ff_job_finish (&job, NULL))
    ff_effort_stop (effort, FF_WHOLE_OUT_OF_MEMORY);
  if (!ff_effort_check (effort) || !follow_tree (stretch, &walk, effort) ||
      !correct_potentials (stretch, &walk, effort))
    return NULL;
  for (guint criterion = 0; criterion < 2; criterion++)
    stretch->grains[criterion] = find_grain (stretch, criterion);
  return g_steal_pointer (&stretch);
}

void
ff_stretch_free (FfStretch *stretch)
{
  g_free (stretch->flows);
  g_free (stretch->potentials);
  g_free (stretch);
}

FfPrice
ff_stretch_price_of (const FfStretch *stretch, const FfWholePoint *point)
{
  const FfWholePoint first = ff_extreme_point (stretch->frontier, stretch->index);
  FfInt128 parts[2];

  for (guint criterion = 0; criterion < 2; criterion++)
    parts[criterion] =
        stretch->weights[criterion] * (ff_scaled_cost (stretch->frontier, point, criterion) -
                                       ff_scaled_cost (stretch->frontier, &first, criterion));
  return ff_price_make (parts[0], parts[1]);
}

FfWholePoint
ff_stretch_point_at (const FfStretch *stretch, FfPrice price)
{
  const FfInt128 rise[2] = { price.first / stretch->weights[0],
                             ff_price_second (price) / stretch->weights[1] };

  return ff_inner_point (stretch->frontier, stretch->index, rise,
                         price.excess == 0 ? FF_WHOLE_SUPPORTED : FF_WHOLE_UNSUPPORTED);
}
