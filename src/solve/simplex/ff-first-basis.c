/* The two ways to get a basis to start from: shortest paths, or a stored tree. */
#include "solve/core/ff-adjacency.h"
#include "solve/core/ff-heap.h"
#include "solve/simplex/ff-basis.h"

#include <math.h>

static gboolean
is_nearer (guint32 a, guint32 b, gconstpointer keys)
{
  const gint64 *distances = keys;

  return distances[a] < distances[b];
}

/* Dijkstra's method, backwards from the root. Any tree would do, so a negative cost counts as 0.
 * @order receives the nodes, each after its parent. */
static gboolean
grow_tree (FfBasis *basis, const gint64 *costs, guint32 *order)
{
  const FfTimeSpace *graph = basis->graph;
  g_autofree gint64 *distances = ff_job_new (basis->job, gint64, basis->n_nodes);
  g_auto (FfAdjacency) entering = { NULL, NULL };
  g_auto (FfHeap) heap = { NULL, NULL, 0 };

  if (distances == NULL || !ff_heap_init (&heap, basis->n_nodes, basis->job) ||
      !ff_adjacency_init (&entering, basis->n_nodes, graph->heads, graph->n_arcs, basis->job))
    return FALSE;
  basis->nodes[FF_ROOT] = (FfTreeNode){ .parent = FF_NONE, .size = 1, .last = FF_ROOT };
  ff_heap_update (&heap, FF_ROOT, is_nearer, distances);
  while (heap.length > 0)
    {
      const guint32 head = *order++ = ff_heap_first (&heap);

      ff_heap_remove (&heap, head, is_nearer, distances);
      for (guint32 i = entering.first[head]; i < entering.first[head + 1]; i++)
        {
          const guint32 arc = entering.arcs[i];
          const guint32 tail = graph->tails[arc];
          const gint64 cost = MAX (costs[arc], 0);
          const gint64 distance = MIN (distances[head] + cost, FF_MAX_COST_SUM);

          if (ff_job_poll (basis->job, i))
            return FALSE;
          if (basis->nodes[tail].size != 0 && distance >= distances[tail])
            continue;
          distances[tail] = distance;
          basis->nodes[tail] =
              (FfTreeNode){ head, 1, tail, 2 * arc, ff_basis_capacity (basis, arc), 0 };
          ff_heap_update (&heap, tail, is_nearer, distances);
        }
    }
  /* No arc enters the origin, so it is a leaf and can be hung from the bypass instead. */
  basis->nodes[FF_ORIGIN] =
      (FfTreeNode){ FF_ROOT, 1, FF_ORIGIN, 2 * basis->bypass, 1, graph->amount };
  return TRUE;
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
list_idle_arcs (FfBasis *basis)
{
  const FfTimeSpace *graph = basis->graph;
  const guint32 stride = (guint32) sqrt (graph->n_arcs);
  guint32 idle = 0;

  for (guint32 first = 0; first < stride && !ff_job_stopped (basis->job); first++)
    for (guint32 arc = first; arc < graph->n_arcs; arc += stride)
      if (basis->nodes[graph->tails[arc]].arc != 2 * arc)
        {
          basis->ends[idle] = (FfIdleEnds){ graph->tails[arc], graph->heads[arc] };
          basis->arcs[idle++] = 2 * arc;
        }
  return !ff_job_stopped (basis->job);
}

FfBasis *
ff_basis_new (const FfProblem *problem, const FfTimeSpace *graph, guint criterion,
              const gint64 *costs, FfJob *job)
{
  g_autoptr (FfBasis) basis = ff_basis_allocate (problem, graph, job);
  g_autofree guint32 *order = ff_job_new (job, guint32, graph->n_nodes);

  if (basis == NULL || order == NULL)
    return NULL;
  basis->criterion = criterion;
  if (!grow_tree (basis, costs, order) || !thread_tree (basis, order) || !list_idle_arcs (basis) ||
      !ff_basis_set_costs (basis, costs))
    return NULL;
  return g_steal_pointer (&basis);
}

static FfIdleEnds
ends_of (const FfBasis *basis, guint32 arc)
{
  return arc == basis->bypass ? (FfIdleEnds){ FF_ORIGIN, FF_ROOT }
                              : (FfIdleEnds){ basis->graph->tails[arc], basis->graph->heads[arc] };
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
  basis->nodes[FF_ROOT] = (FfTreeNode){ .parent = FF_NONE, .size = 1, .last = FF_ROOT };
  return TRUE;
}

/* Potentials are unsigned here so that they can wrap. A reduced cost fits in 64 bits, and so still
 * comes out as 0 exactly when it is 0. */
typedef struct
{
  guint64 of[2];
} Potential;

static void
add_idle_arc (FfBasis *basis, guint32 arc, gboolean is_full)
{
  const FfIdleEnds ends = ends_of (basis, arc);

  basis->ends[basis->n_idle] = is_full ? (FfIdleEnds){ ends.head, ends.tail } : ends;
  basis->arcs[basis->n_idle++] = 2 * arc + (is_full ? 1 : 0);
}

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
