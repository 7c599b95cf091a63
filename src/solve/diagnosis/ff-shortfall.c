/* A minimum cost flow in the balanced network, where missing a minimum costs 1 for each unit and
 * everything else is free. */
#include "solve/diagnosis/ff-shortfall.h"

#include "solve/core/ff-balances.h"
#include "solve/simplex/ff-primal.h"

static gboolean
misses_minimum (const FfTimeSpace *balanced, guint32 arc)
{
  return arc >= balanced->n_slot_arcs && balanced->slots[arc] != FF_NONE;
}

/* Adds to @missed, which is by arc of @graph. */
static gboolean
miss_least (const FfProblem *problem, const FfTimeSpace *graph, gint64 *missed, FfJob *job)
{
  g_autoptr (FfTimeSpace) balanced =
      ff_balance (graph, 0, FF_BALANCE_ANY_AMOUNT | FF_BALANCE_ALLOW_SHORTFALL, job);
  g_autofree gint64 *flows = NULL;
  g_autoptr (FfBasis) basis = NULL;

  if (balanced == NULL || !ff_time_space_prune (balanced, job))
    return FALSE;
  if (balanced->amount == 0)
    return TRUE;
  flows = ff_job_new (job, gint64, (gsize) balanced->n_arcs + 1);
  for (guint criterion = 0; criterion < 2; criterion++)
    balanced->costs[criterion] = ff_job_new (job, gint64, balanced->n_arcs);
  if (ff_job_stopped (job))
    return FALSE;
  for (guint32 arc = 0; arc < balanced->n_arcs; arc++)
    balanced->costs[0][arc] = misses_minimum (balanced, arc) ? 1 : 0;

  basis = ff_basis_new (problem, balanced, 0, balanced->costs[0], job);
  if (basis == NULL || !ff_primal_optimise (basis))
    return FALSE;
  ff_basis_copy_flow (basis, flows);
  for (guint32 arc = 0; arc < balanced->n_arcs; arc++)
    if (misses_minimum (balanced, arc))
      missed[balanced->slots[arc]] += flows[arc];
  return TRUE;
}

FfFlow *
ff_find_shortfall (const FfProblem *problem, const FfTimeSpace *graph, FfJob *job)
{
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (FfFlowEntry));
  g_autofree gint64 *missed = ff_job_new (job, gint64, graph->n_arcs);

  if (missed == NULL || !miss_least (problem, graph, missed, job))
    return NULL;
  for (guint32 arc = 0; arc < graph->n_arcs; arc++)
    {
      const gint64 above_capacity = MAX (graph->minimums[arc] - graph->capacities[arc], 0);
      const FfFlowEntry entry =
          ff_time_space_entry (graph, problem, arc, missed[arc] + above_capacity);

      if (entry.amount.units > 0)
        g_array_append_vals (entries, &entry, 1);
    }
  return ff_flow_new ((const FfFlowEntry *) entries->data, entries->len);
}
