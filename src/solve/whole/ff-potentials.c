#include "solve/whole/ff-potentials.h"

#include "solve/core/ff-adjacency.h"

/* A node with more arcs is a hub. */
#define MAX_PLAIN_DEGREE 64

/* A ring with a place for each node. */
typedef struct
{
  guint32 *nodes;
  guint32 front;
  guint32 length;
} Queue;

typedef struct
{
  FfAdjacency arcs[2]; /* that leave, and that enter */
  guint32 n_nodes;
  /* Of the nodes whose potential has to be passed on. Hubs wait in the second until the first is
   * empty, since a long path could otherwise lower a hub again at each of its steps. */
  Queue queues[2];
  guint8 *is_queued;
  /* The forest of the arcs along which potentials have fallen, as a ring in preorder. The ring has
   * one node more than the graph, so it is never empty. */
  guint32 *next;
  guint32 *previous;
  guint32 *depths; /* FF_NONE for a node that is off the ring */
} Walk;

static void
walk_clear (Walk *walk)
{
  ff_adjacency_clear (&walk->arcs[0]);
  ff_adjacency_clear (&walk->arcs[1]);
  g_free (walk->queues[0].nodes);
  g_free (walk->queues[1].nodes);
  g_free (walk->is_queued);
  g_free (walk->next);
  g_free (walk->previous);
  g_free (walk->depths);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Walk, walk_clear)

static gboolean
walk_init (Walk *walk, const FfTimeSpace *graph, FfJob *job)
{
  const guint32 n_ringed = graph->n_nodes + 1;

  walk->n_nodes = graph->n_nodes;
  walk->queues[0].nodes = ff_job_new (job, guint32, graph->n_nodes);
  walk->queues[1].nodes = ff_job_new (job, guint32, graph->n_nodes);
  walk->is_queued = ff_job_new (job, guint8, graph->n_nodes);
  walk->next = ff_job_new (job, guint32, n_ringed);
  walk->previous = ff_job_new (job, guint32, n_ringed);
  walk->depths = ff_job_new (job, guint32, n_ringed);
  if (ff_job_stopped (job))
    return FALSE;
  for (guint32 node = 0; node < n_ringed; node++)
    {
      walk->next[node] = node + 1 < n_ringed ? node + 1 : 0;
      walk->previous[walk->next[node]] = node;
    }
  return ff_adjacency_init (&walk->arcs[0], graph->n_nodes, graph->tails, graph->n_arcs, job) &&
         ff_adjacency_init (&walk->arcs[1], graph->n_nodes, graph->heads, graph->n_arcs, job);
}

/* The potential that the far end of @arc has if the arc's reduced price is 0. @side is 0 if @node
 * is its tail. */
static FfPrice
potential_across (const FfStretch *stretch, guint32 node, guint32 arc, guint side)
{
  return side == 0
             ? ff_price_subtract (stretch->potentials[node], ff_stretch_arc_price (stretch, arc))
             : ff_price_add (stretch->potentials[node], ff_stretch_arc_price (stretch, arc));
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
  guint32 *order = walk->queues[0].nodes;
  guint32 length = 0;
  guint32 root = 0;

  for (guint32 done = 0; done < graph->n_nodes; done++)
    {
      if (done == length)
        {
          while (walk->is_queued[root])
            root++;
          walk->is_queued[root] = TRUE;
          order[length++] = root;
        }

      const guint32 node = order[done];

      for (guint side = 0; side < 2; side++)
        for (guint32 i = walk->arcs[side].first[node]; i < walk->arcs[side].first[node + 1]; i++)
          {
            const guint32 arc = walk->arcs[side].arcs[i];
            const guint32 far = far_end (graph, arc, side);

            if (in_tree[arc] == 0 || walk->is_queued[far])
              continue;
            stretch->potentials[far] = potential_across (stretch, node, arc, side);
            walk->is_queued[far] = TRUE;
            order[length++] = far;
          }
      if (!ff_effort_spend (effort, 4))
        return FALSE;
    }
  walk->queues[0].length = length;
  return TRUE;
}

static void
enqueue (Walk *walk, guint32 node)
{
  const guint32 degree = walk->arcs[0].first[node + 1] - walk->arcs[0].first[node] +
                         walk->arcs[1].first[node + 1] - walk->arcs[1].first[node];
  Queue *queue = &walk->queues[degree > MAX_PLAIN_DEGREE];

  if (!walk->is_queued[node])
    queue->nodes[(queue->front + queue->length++) % walk->n_nodes] = node;
  walk->is_queued[node] = TRUE;
}

/* FF_NONE if both queues are empty. */
static guint32
dequeue (Walk *walk)
{
  Queue *queue = &walk->queues[walk->queues[0].length == 0];
  guint32 node;

  if (queue->length == 0)
    return FF_NONE;
  node = queue->nodes[queue->front];
  queue->front = (queue->front + 1) % walk->n_nodes;
  queue->length--;
  walk->is_queued[node] = FALSE;
  return node;
}

/* Makes @node a child of @parent. The potentials below it are bound to fall too, so until then they
 * are taken off the ring, and are not passed on. */
static void
hang_below (Walk *walk, guint32 node, guint32 parent)
{
  if (walk->depths[node] != FF_NONE)
    {
      guint32 after = walk->next[node];

      for (; walk->depths[after] > walk->depths[node]; after = walk->next[after])
        walk->depths[after] = FF_NONE;
      walk->next[walk->previous[node]] = after;
      walk->previous[after] = walk->previous[node];
    }
  walk->depths[node] = walk->depths[parent] + 1;
  walk->next[node] = walk->next[parent];
  walk->previous[node] = parent;
  walk->previous[walk->next[node]] = walk->next[parent] = node;
}

/* Bellman-Ford with Tarjan's subtree disassembly. A potential is the price of a path onwards from
 * its node, and falls until no arc with room has a reduced price below 0. */
static gboolean
correct_potentials (FfStretch *stretch, Walk *walk, FfEffort *effort)
{
  const FfTimeSpace *graph = stretch->graph;

  for (guint32 node = dequeue (walk); node != FF_NONE; node = dequeue (walk))
    {
      for (guint side = 0; side < 2 && walk->depths[node] != FF_NONE; side++)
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
            hang_below (walk, far, node);
            enqueue (walk, far);
          }
      if (!ff_effort_spend (effort, 1))
        return FALSE;
    }
  return TRUE;
}

gboolean
ff_find_potentials (FfStretch *stretch, FfEffort *effort)
{
  FfJob job = { .cancellable = effort->allowance->cancellable };
  g_auto (Walk) walk = { 0 };

  if (!walk_init (&walk, stretch->graph, &job))
    {
      ff_job_finish (&job, NULL);
      return ff_effort_check (effort) && ff_effort_stop (effort, FF_WHOLE_OUT_OF_MEMORY);
    }
  return follow_tree (stretch, &walk, effort) && correct_potentials (stretch, &walk, effort);
}
