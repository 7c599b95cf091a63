/* The two ways to get a basis to start from: growing a tree for a first flow, or restoring one. */
#include "solve/core/ff-adjacency.h"
#include "solve/core/ff-flood.h"
#include "solve/core/ff-heap.h"
#include "solve/simplex/ff-basis.h"

#include <math.h>

/* Dijkstra's method, backwards from the root, over the arcs that have room towards it. */
typedef struct
{
  FfBasis *basis;
  const gint64 *flows; /* by arc with the bypass last; NULL if that takes the whole amount */
  FfHeap heap;
  gint64 *distances;
  gint64 *keys; /* in the heap: the distance, JOINS_NOW or JOINED */
} Growth;

/* An arc that is neither empty nor full has to be in the tree, so its node goes first. */
#define JOINS_NOW (G_MININT64 + 1)
#define JOINED G_MININT64

static gint64
flow_on (const FfBasis *basis, const gint64 *flows, guint32 arc)
{
  if (flows != NULL)
    return flows[arc];
  return arc == basis->bypass ? basis->graph->amount : 0;
}

static FfIdleEnds
ends_of (const FfBasis *basis, guint32 arc)
{
  return arc == basis->bypass ? (FfIdleEnds){ FF_ORIGIN, FF_ROOT }
                              : (FfIdleEnds){ basis->graph->tails[arc], basis->graph->heads[arc] };
}

static void
add_idle_arc (FfBasis *basis, guint32 arc, gboolean is_full)
{
  const FfIdleEnds ends = ends_of (basis, arc);

  basis->ends[basis->n_idle] = is_full ? (FfIdleEnds){ ends.head, ends.tail } : ends;
  basis->arcs[basis->n_idle++] = 2 * arc + (is_full ? 1 : 0);
}

static gboolean
is_nearer (guint32 a, guint32 b, gconstpointer data)
{
  const gint64 *keys = data;

  return keys[a] < keys[b];
}

/* Hangs @node from @parent by the directed @arc, if that is its best way so far. */
G_ALWAYS_INLINE static inline void
offer (Growth *growth, guint32 node, guint32 parent, guint32 arc, gint64 cost)
{
  FfBasis *basis = growth->basis;

  if (growth->keys[node] == JOINED)
    return;

  const gint64 flow = flow_on (basis, growth->flows, arc / 2);
  const gint64 distance =
      CLAMP (growth->distances[parent] + cost, -FF_MAX_COST_SUM, FF_MAX_COST_SUM);
  const gint64 room = ff_basis_capacity (basis, arc / 2) - flow;
  const gint64 room_up = arc % 2 == 0 ? room : flow;
  const gint64 room_down = arc % 2 == 0 ? flow : room;
  const gint64 key = room_down > 0 ? JOINS_NOW : distance;

  if (room_up == 0 || (basis->nodes[node].size != 0 && key >= growth->keys[node]))
    return;
  growth->distances[node] = distance;
  growth->keys[node] = key;
  basis->nodes[node] = (FfTreeNode){ parent, 1, node, arc, room_up, room_down };
  ff_heap_update (&growth->heap, node, is_nearer, growth->keys);
}

/* Any tree that holds the flow would do, so it is no fault that negative costs can make a path
 * longer than the shortest. @order receives the nodes, each after its parent. */
static gboolean
grow_tree (FfBasis *basis, const gint64 *costs, const gint64 *flows, guint32 *order)
{
  const FfTimeSpace *graph = basis->graph;
  FfJob *job = basis->job;
  g_autofree gint64 *distances = ff_job_new (job, gint64, basis->n_nodes);
  g_autofree gint64 *keys = ff_job_new (job, gint64, basis->n_nodes);
  g_auto (FfAdjacency) entering = { NULL, NULL };
  g_auto (FfAdjacency) leaving = { NULL, NULL };
  Growth growth = { basis, flows, { NULL, NULL, 0 }, distances, keys };

  if (ff_job_stopped (job) ||
      !ff_adjacency_init (&entering, basis->n_nodes, graph->heads, graph->n_arcs, job) ||
      (flows != NULL &&
       !ff_adjacency_init (&leaving, basis->n_nodes, graph->tails, graph->n_arcs, job)))
    return FALSE;
  if (ff_heap_init (&growth.heap, basis->n_nodes, job))
    {
      basis->nodes[FF_ROOT] = (FfTreeNode){ .parent = FF_NONE, .size = 1, .arc = FF_NONE };
      keys[FF_ROOT] = JOINED;
      ff_heap_update (&growth.heap, FF_ROOT, is_nearer, keys);
      offer (&growth, FF_ORIGIN, FF_ROOT, 2 * basis->bypass, FF_MAX_COST_SUM);
    }
  for (guint32 count = 1; growth.heap.length > 0 && !ff_job_poll (job, count); count++)
    {
      const guint32 node = *order++ = ff_heap_first (&growth.heap);

      ff_heap_remove (&growth.heap, node, is_nearer, keys);
      keys[node] = JOINED;
      for (guint32 i = entering.first[node]; i < entering.first[node + 1]; i++)
        offer (&growth, graph->tails[entering.arcs[i]], node, 2 * entering.arcs[i],
               costs[entering.arcs[i]]);
      if (flows != NULL)
        for (guint32 i = leaving.first[node]; i < leaving.first[node + 1]; i++)
          offer (&growth, graph->heads[leaving.arcs[i]], node, 2 * leaving.arcs[i] + 1,
                 -costs[leaving.arcs[i]]);
    }
  ff_heap_clear (&growth.heap);
  return !ff_job_stopped (job);
}

/* Going up from the leaves, puts each finished subtree at the end of its parent's. */
static gboolean
thread_tree (FfBasis *basis, const guint32 *order)
{
  for (guint32 i = basis->n_nodes - 1; i > 0; i--)
    {
      const FfTreeNode *node = &basis->nodes[order[i]];
      FfTreeNode *parent = &basis->nodes[node->parent];

      if (ff_job_poll (basis->job, i))
        return FALSE;
      basis->next[parent->last] = order[i];
      parent->last = node->last;
      parent->size += node->size;
    }
  memset (basis->run_ends, 0xff, (basis->n_nodes / 64 + 1) * sizeof (guint64));
  return TRUE;
}

/* The graph has each link's steps together, and they are much alike. Arcs are dealt out so that
 * each block of the search for an entering arc samples the whole network. */
static gboolean
list_idle_arcs (FfBasis *basis, const gint64 *flows)
{
  const guint32 stride = (guint32) sqrt (basis->bypass + 1);

  basis->n_idle = 0;
  for (guint32 first = 0; first < stride && !ff_job_stopped (basis->job); first++)
    for (guint32 arc = first; arc <= basis->bypass; arc += stride)
      {
        const FfIdleEnds ends = ends_of (basis, arc);
        const gint64 flow = flow_on (basis, flows, arc);

        if (basis->nodes[ends.tail].arc != 2 * arc &&
            (flow == 0 || basis->nodes[ends.head].arc != 2 * arc + 1))
          add_idle_arc (basis, arc, flow > 0 && flow == ff_basis_capacity (basis, arc));
      }
  return !ff_job_stopped (basis->job);
}

/* Arcs that are neither empty nor full can form cycles, so the tree cannot hold them all. A pivot
 * on each of the others fills it, or takes it into the tree. */
static gboolean
pivot_on_partly_full_arcs (FfBasis *basis, const gint64 *flows)
{
  for (guint32 idle = 0; idle < basis->n_idle; idle++)
    {
      const guint32 arc = basis->arcs[idle] / 2;
      const gint64 room = ff_basis_capacity (basis, arc) - flows[arc];

      if (flows[arc] == 0 || room == 0)
        continue;

      const FfCycle cycle = ff_basis_find_cycle_within (basis, idle, room);

      if (ff_job_stopped (basis->job) || !ff_basis_pivot (basis, &cycle, NULL))
        return FALSE;
    }
  return TRUE;
}

FfBasis *
ff_basis_new (const FfProblem *problem, const FfTimeSpace *graph, guint criterion,
              const gint64 *costs, FfJob *job)
{
  g_autofree gint64 *flows = ff_flood_queues (graph, problem->horizon, costs, job);
  g_autoptr (FfBasis) basis = ff_basis_allocate (problem, graph, job);
  g_autofree guint32 *order = ff_job_new (job, guint32, graph->n_nodes);

  if (basis == NULL || order == NULL)
    return NULL;
  basis->criterion = criterion;
  if (!grow_tree (basis, costs, flows, order) || !thread_tree (basis, order) ||
      !list_idle_arcs (basis, flows) || !ff_basis_set_costs (basis, costs) ||
      (flows != NULL && !pivot_on_partly_full_arcs (basis, flows)))
    return NULL;
  return g_steal_pointer (&basis);
}

/* The tree arcs at a node that have not been taken off yet. */
typedef struct
{
  guint32 count;
  guint32 sum; /* of their numbers, modulo 2^32; so the last one left is known without a list */
} TreeArcs;

/* Hangs a leaf from its one remaining tree arc, and returns its parent. */
static guint32
hang_leaf (FfBasis *basis, guint32 leaf, TreeArcs *remaining, const gint64 *flows)
{
  const guint32 arc = remaining[leaf].sum;
  const FfIdleEnds ends = ends_of (basis, arc);
  const gint64 room = ff_basis_capacity (basis, arc) - flows[arc];
  const guint32 parent = ends.tail == leaf ? ends.head : ends.tail;

  basis->nodes[leaf] = ends.tail == leaf
                           ? (FfTreeNode){ parent, 1, leaf, 2 * arc, room, flows[arc] }
                           : (FfTreeNode){ parent, 1, leaf, 2 * arc + 1, flows[arc], room };
  remaining[leaf].count = 0;
  remaining[parent].count--;
  remaining[parent].sum -= arc;
  return parent;
}

/* Finds each node's parent by taking leaves off the tree. @order is as in grow_tree(). */
static gboolean
restore_tree (FfBasis *basis, const gint64 *flows, const gint64 *in_tree, guint32 *order)
{
  g_autofree TreeArcs *remaining = ff_job_new (basis->job, TreeArcs, basis->n_nodes);
  guint32 n_left = basis->n_nodes;

  if (remaining == NULL)
    return FALSE;
  for (guint32 arc = 0; arc <= basis->bypass; arc++)
    if (in_tree[arc] != 0)
      {
        const FfIdleEnds ends = ends_of (basis, arc);

        remaining[ends.tail].count++;
        remaining[ends.tail].sum += arc;
        remaining[ends.head].count++;
        remaining[ends.head].sum += arc;
      }
  for (guint32 start = 1; start < basis->n_nodes; start++)
    for (guint32 node = start; node != FF_ROOT && remaining[node].count == 1;)
      {
        order[--n_left] = node;
        node = hang_leaf (basis, node, remaining, flows);
      }
  order[0] = FF_ROOT;
  basis->nodes[FF_ROOT] = (FfTreeNode){ .parent = FF_NONE, .size = 1, .arc = FF_NONE };
  return TRUE;
}

/* Potentials are unsigned here so that they can wrap. A reduced cost fits in 64 bits, and so still
 * comes out as 0 exactly when it is 0. */
typedef struct
{
  guint64 of[2];
} Potential;

static gboolean
list_tied_arcs (FfBasis *basis, const gint64 *flows, const gint64 *in_tree, const guint32 *order)
{
  const FfTimeSpace *graph = basis->graph;
  g_autofree Potential *potentials = ff_job_new (basis->job, Potential, basis->n_nodes);

  if (potentials == NULL)
    return FALSE;
  for (guint32 i = 1; i < basis->n_nodes; i++)
    for (guint criterion = 0; criterion < 2; criterion++)
      {
        const FfTreeNode *node = &basis->nodes[order[i]];
        const guint64 cost = (guint64) ff_basis_arc_cost (basis, criterion, node->arc / 2);

        potentials[order[i]].of[criterion] =
            potentials[node->parent].of[criterion] + (node->arc % 2 == 0 ? cost : -cost);
      }

  for (guint32 arc = 0; arc < graph->n_arcs; arc++)
    {
      const guint32 tail = graph->tails[arc];
      const guint32 head = graph->heads[arc];
      gboolean is_tied = in_tree[arc] == 0;

      for (guint criterion = 0; criterion < 2 && is_tied; criterion++)
        is_tied = potentials[tail].of[criterion] - potentials[head].of[criterion] ==
                  (guint64) graph->costs[criterion][arc];
      if (is_tied)
        add_idle_arc (basis, arc, flows[arc] > 0);
    }
  return TRUE;
}

FfBasis *
ff_basis_restore (const FfProblem *problem, const FfTimeSpace *graph, const gint64 *flows,
                  const gint64 *in_tree, FfRestoredArcs arcs, FfJob *job)
{
  g_autoptr (FfBasis) basis = ff_basis_allocate (problem, graph, job);
  g_autofree guint32 *order = ff_job_new (job, guint32, graph->n_nodes);

  if (basis == NULL || order == NULL || !restore_tree (basis, flows, in_tree, order) ||
      !thread_tree (basis, order))
    return NULL;
  basis->n_idle = 0;
  if (arcs == FF_RESTORE_TIED_ARCS)
    return list_tied_arcs (basis, flows, in_tree, order) ? g_steal_pointer (&basis) : NULL;
  for (guint32 arc = 0; arc <= basis->bypass; arc++)
    if (in_tree[arc] == 0)
      add_idle_arc (basis, arc, flows[arc] > 0);
  return g_steal_pointer (&basis);
}
