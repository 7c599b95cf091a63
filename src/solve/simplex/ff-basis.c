/* The first basis, and reading the flow of any. */
#include "solve/simplex/ff-basis.h"

#include "solve/core/ff-adjacency.h"
#include "solve/core/ff-heap.h"

#include <math.h>

static gboolean
allocate (FfBasis *basis)
{
  FfJob *job = basis->job;

  basis->nodes = ff_job_new (job, FfTreeNode, basis->n_nodes);
  basis->spare_nodes = ff_job_new (job, FfTreeNode, basis->n_nodes);
  basis->next = ff_job_new (job, guint32, basis->n_nodes);
  basis->previous = ff_job_new (job, guint32, basis->n_nodes);
  basis->run_ends = ff_job_new (job, guint64, basis->n_nodes / 64 + 1);
  basis->runs = ff_job_new (job, FfRun, basis->n_nodes);
  basis->ends = ff_job_new (job, FfIdleEnds, basis->n_idle);
  basis->arcs = ff_job_new (job, guint32, basis->n_idle);
  for (guint rank = 0; rank < 2; rank++)
    {
      basis->potentials[rank] = ff_job_new (job, gint64, basis->n_nodes);
      basis->costs[rank] = ff_job_new (job, gint64, basis->n_idle);
    }
  return !ff_job_stopped (job);
}

void
ff_basis_free (FfBasis *basis)
{
  g_free (basis->nodes);
  g_free (basis->spare_nodes);
  g_free (basis->next);
  g_free (basis->previous);
  g_free (basis->run_ends);
  g_free (basis->runs);
  g_free (basis->ends);
  g_free (basis->arcs);
  for (guint rank = 0; rank < 2; rank++)
    {
      g_free (basis->potentials[rank]);
      g_free (basis->costs[rank]);
    }
  g_free (basis);
}

/* More than any path can cost, unless that is too large. Then the bypass can stay in use although
 * the amount fits, which is reported as an overflow. */
static gint64
bypass_cost (const FfTimeSpace *graph, guint criterion)
{
  gint64 largest = 0;

  for (guint32 arc = 0; arc < graph->n_arcs; arc++)
    largest = MAX (largest, ABS (graph->costs[criterion][arc]));
  return (gint64) MIN ((FfInt128) largest * graph->n_nodes + 1, FF_MAX_COST);
}

static gboolean
is_nearer (guint32 a, guint32 b, gconstpointer keys)
{
  const gint64 *distances = keys;

  return distances[a] < distances[b];
}

/* Dijkstra's method, backwards from the root. Any tree would do, so a negative cost counts as 0.
 * @order receives the nodes, each after its parent. */
static gboolean
grow_tree (FfBasis *basis, guint32 *order)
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
          const gint64 cost = MAX (graph->costs[basis->criterion][arc], 0);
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
      (FfTreeNode){ FF_ROOT, 1, FF_ORIGIN, 2 * basis->bypass, 1, basis->problem->amount };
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
ff_basis_new (const FfProblem *problem, const FfTimeSpace *graph, guint criterion, FfJob *job)
{
  g_autoptr (FfBasis) basis = g_new (FfBasis, 1);
  g_autofree guint32 *order = ff_job_new (job, guint32, graph->n_nodes);

  *basis = (FfBasis){
    .problem = problem,
    .graph = graph,
    .job = job,
    .criterion = criterion,
    .n_nodes = graph->n_nodes,
    .n_idle = graph->n_arcs + 2 - graph->n_nodes,
    .bypass = graph->n_arcs,
    .bypass_costs = { bypass_cost (graph, 0), bypass_cost (graph, 1) },
  };
  if (order == NULL || !allocate (basis) || !grow_tree (basis, order) ||
      !thread_tree (basis, order) || !list_idle_arcs (basis) || !ff_basis_add_rank (basis))
    return NULL;
  return g_steal_pointer (&basis);
}

gboolean
ff_basis_fail_overflow (const FfBasis *basis, guint rank)
{
  return ff_problem_fail_cost (basis->problem, basis->criterion ^ rank, basis->job);
}

typedef struct
{
  FfFlowDraft *draft;
  FfInt128 *costs;
  gint64 bypassed;
} Reading;

static gboolean
read_arc (const FfBasis *basis, Reading *reading, guint32 arc, gint64 flow)
{
  if (arc == basis->bypass)
    reading->bypassed = flow;
  for (guint criterion = 0; criterion < 2 && reading->costs != NULL; criterion++)
    {
      reading->costs[criterion] += (FfInt128) flow * ff_basis_arc_cost (basis, criterion, arc);
      if (ABS (reading->costs[criterion]) > FF_MAX_TOTAL_COST)
        return ff_problem_fail_cost (basis->problem, criterion, basis->job);
    }
  return reading->draft == NULL || ff_flow_draft_add_single (reading->draft, arc, flow, basis->job);
}

gint64
ff_basis_read_flow (const FfBasis *basis, FfFlowDraft *draft, FfInt128 *costs)
{
  Reading reading = { draft, costs, 0 };

  if (costs != NULL)
    costs[0] = costs[1] = 0;
  for (guint32 i = 1; i < basis->n_nodes; i++)
    {
      const FfTreeNode *node = &basis->nodes[i];
      const gint64 flow = node->arc % 2 == 0 ? node->room_down : node->room_up;

      if (ff_job_poll (basis->job, i) ||
          (flow != 0 && !read_arc (basis, &reading, node->arc / 2, flow)))
        return -1;
    }
  for (guint32 i = 0; i < basis->n_idle; i++)
    {
      const guint32 arc = basis->arcs[i] / 2;

      if (ff_job_poll (basis->job, i) ||
          (basis->arcs[i] % 2 != 0 &&
           !read_arc (basis, &reading, arc, ff_basis_capacity (basis, arc))))
        return -1;
    }
  return reading.bypassed;
}
