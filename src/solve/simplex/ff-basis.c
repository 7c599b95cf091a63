/* The arrays and costs of a basis, and reading its flow. */
#include "solve/simplex/ff-basis.h"

static gboolean
allocate_arrays (FfBasis *basis)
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
bypass_cost (const FfTimeSpace *graph, const gint64 *costs)
{
  gint64 largest = 0;

  for (guint32 arc = 0; arc < graph->n_arcs; arc++)
    largest = MAX (largest, ABS (costs[arc]));
  return (gint64) MIN ((FfInt128) largest * graph->n_nodes + 1, FF_MAX_COST);
}

FfBasis *
ff_basis_allocate (const FfProblem *problem, const FfTimeSpace *graph, FfJob *job)
{
  g_autoptr (FfBasis) basis = g_new (FfBasis, 1);

  *basis = (FfBasis){
    .problem = problem,
    .graph = graph,
    .job = job,
    .arc_costs = { graph->costs[0], graph->costs[1] },
    .n_nodes = graph->n_nodes,
    .n_idle = graph->n_arcs + 2 - graph->n_nodes,
    .bypass = graph->n_arcs,
    .bypass_costs = { bypass_cost (graph, graph->costs[0]), bypass_cost (graph, graph->costs[1]) },
  };
  return allocate_arrays (basis) ? g_steal_pointer (&basis) : NULL;
}

gboolean
ff_basis_set_costs (FfBasis *basis, const gint64 *costs)
{
  basis->n_ranks = 0;
  basis->arc_costs[basis->criterion] = costs;
  basis->bypass_costs[basis->criterion] = bypass_cost (basis->graph, costs);
  return ff_basis_add_rank (basis);
}

guint32
ff_basis_find_bypass (const FfBasis *basis)
{
  for (guint32 node = 1; node < basis->n_nodes; node++)
    if (basis->nodes[node].arc / 2 == basis->bypass)
      return node;
  return FF_NONE;
}

void
ff_basis_keep_ties (FfBasis *basis)
{
  guint32 n_kept = 0;

  for (guint32 idle = 0; idle < basis->n_idle; idle++)
    if (ff_basis_reduced_cost (basis, 0, idle) == 0)
      {
        basis->ends[n_kept] = basis->ends[idle];
        basis->costs[0][n_kept] = basis->costs[0][idle];
        basis->arcs[n_kept++] = basis->arcs[idle];
      }
  basis->n_idle = n_kept;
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

static gint64
flow_to_parent (const FfTreeNode *node)
{
  return node->arc % 2 == 0 ? node->room_down : node->room_up;
}

static gboolean
read_tree (const FfBasis *basis, FfFlowDraft *draft)
{
  if (!ff_flow_draft_begin (draft, 1, basis->n_nodes, basis->job))
    return FALSE;
  for (guint32 i = 1; i < basis->n_nodes; i++)
    ff_flow_draft_add (draft, 2 * ff_tree_mark (basis->graph, basis->nodes[i].arc / 2));
  return TRUE;
}

gint64
ff_basis_read_flow (const FfBasis *basis, FfFlowDraft *draft, FfInt128 *costs)
{
  Reading reading = { draft, costs, 0 };

  if (costs != NULL)
    costs[0] = costs[1] = 0;
  if (draft != NULL && !read_tree (basis, draft))
    return -1;
  for (guint32 i = 1; i < basis->n_nodes; i++)
    {
      const FfTreeNode *node = &basis->nodes[i];
      const gint64 flow = flow_to_parent (node);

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

void
ff_basis_copy_flow (const FfBasis *basis, gint64 *flows)
{
  for (guint32 i = 1; i < basis->n_nodes; i++)
    flows[basis->nodes[i].arc / 2] = flow_to_parent (&basis->nodes[i]);
  for (guint32 i = 0; i < basis->n_idle; i++)
    {
      const guint32 arc = basis->arcs[i] / 2;

      flows[arc] = basis->arcs[i] % 2 != 0 ? ff_basis_capacity (basis, arc) : 0;
    }
}
