/* The stored basis is optimal over a whole interval of λ. So the flows with the same two costs are
 * those that differ from its flow only on the tree, and on arcs whose two reduced costs are both 0.
 * The primal simplex runs on those arcs alone, for one aim after another, and each aim keeps only
 * the arcs that are still tied. */
#include "solve/simplex/ff-earliest.h"

#include "solve/simplex/ff-primal.h"

/* What is made least, in this order. Each counts once for every unit of flow. */
typedef enum
{
  AIM_ARRIVAL,
  AIM_STEPS_ON_ARCS,
  AIM_WAITING,
  AIM_ARCS,
  N_AIMS,
} Aim;

static const FfLinkKind counted_links[N_AIMS] = {
  [AIM_ARRIVAL] = FF_LINK_SINK,
  [AIM_STEPS_ON_ARCS] = FF_LINK_ARC,
  [AIM_WAITING] = FF_LINK_WAIT,
  [AIM_ARCS] = FF_LINK_ARC,
};

/* @by_step is scratch for one link's costs. */
static void
fill_costs (const FfBasis *basis, Aim aim, gint64 *by_step, gint64 *costs)
{
  const FfProblem *problem = basis->problem;
  const FfTimeSpace *graph = basis->graph;
  const guint n_steps = problem->horizon + 1;

  for (guint step = 0; step <= problem->horizon; step++)
    by_step[step] = aim == AIM_ARRIVAL ? step : 1;
  for (guint32 arc = 0; arc < graph->n_slot_arcs;)
    {
      const guint link = graph->slots[arc] / n_steps;
      const gboolean counts = problem->links[link].kind == counted_links[aim];

      if (counts && aim == AIM_STEPS_ON_ARCS)
        ff_problem_expand (problem, link, FF_QUANTITY_TRANSIT, by_step);
      for (; arc < graph->n_slot_arcs && graph->slots[arc] < (link + 1) * n_steps; arc++)
        costs[arc] = counts ? by_step[graph->slots[arc] - link * n_steps] : 0;
    }
}

FfFlow *
ff_find_earliest_flow (const FfFlowStore *store, const FfFlowRecord *record, FfJob *job)
{
  const FfTimeSpace *graph = store->graph;
  const gsize n_values = ff_tree_mark (graph, graph->n_arcs) + 1;
  g_autofree gint64 *flows = ff_job_new (job, gint64, n_values);
  g_autofree gint64 *costs = ff_job_new (job, gint64, graph->n_arcs);
  g_autofree gint64 *by_step = ff_job_new (job, gint64, (gsize) store->problem->horizon + 1);
  g_autoptr (FfBasis) basis = NULL;

  if (ff_job_stopped (job))
    return NULL;
  ff_flow_record_replay (record, flows, n_values);
  basis = ff_basis_restore (store->problem, graph, flows, flows + ff_tree_mark (graph, 0),
                            FF_RESTORE_TIED_ARCS, job);
  if (basis == NULL)
    return NULL;
  for (Aim aim = 0; aim < N_AIMS && basis->n_idle > 0; aim++)
    {
      fill_costs (basis, aim, by_step, costs);
      if (!ff_basis_set_costs (basis, costs) || !ff_primal_optimise (basis))
        return NULL;
      ff_basis_copy_flow (basis, flows);
      ff_basis_keep_ties (basis);
    }
  return ff_flow_store_make_flow (store, flows);
}
