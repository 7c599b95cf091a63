#include "solve/ff-solve.h"

#include "solve/core/ff-amounts.h"
#include "solve/core/ff-frontier-private.h"
#include "solve/core/ff-negative-cycle.h"
#include "solve/simplex/ff-earliest.h"
#include "solve/simplex/ff-simplex.h"
#include "solve/spsp/ff-spsp.h"

static FfFrontier *
solve (FfProblem *problem, const FfSolveOptions *options, FfJob *job)
{
  g_autoptr (FfTimeSpace) graph = NULL;

  if (!ff_problem_scale_costs (problem, job) || !ff_check_negative_cycles (problem, job))
    return NULL;
  graph = ff_time_space_new (problem, job);
  if (graph == NULL || !ff_settle_amount (problem, graph, job))
    return NULL;
  if (problem->amount == 0)
    return ff_explain_misfit (problem, graph, job);
  return options->method == FF_METHOD_SPSP ? ff_spsp_solve (problem, graph, options, job)
                                           : ff_simplex_solve (problem, graph, options, job);
}

FfFrontier *
ff_solve (const FfNetwork *network, const FfSolveOptions *options, GCancellable *cancellable,
          GError **error)
{
  static const FfSolveOptions defaults = { .method = FF_METHOD_SIMPLEX };
  FfJob job = { .cancellable = cancellable };
  g_autoptr (FfProblem) problem = NULL;
  g_autoptr (FfFrontier) frontier = NULL;

  g_return_val_if_fail (network != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  if (options == NULL)
    options = &defaults;
  problem = ff_problem_new (network, network->horizon, &job);
  if (problem != NULL)
    frontier = solve (problem, options, &job);
  return ff_job_finish (&job, error) ? g_steal_pointer (&frontier) : NULL;
}

/* The paper's method keeps no basis. The simplex finds the same points in a fraction of its time.
 */
static FfFlow *
earliest_by_simplex (const FfFrontier *frontier, guint index)
{
  const FfDecimal cost = ff_frontier_point (frontier, index)->cost[0];
  g_autoptr (FfFrontier) again = ff_solve (frontier->network, NULL, NULL, NULL);

  for (guint i = 0; again != NULL && i < ff_frontier_n_points (again); i++)
    if (ff_decimal_equal (ff_frontier_point (again, i)->cost[0], cost))
      return ff_frontier_earliest_flow (again, i);
  return NULL;
}

FfFlow *
ff_frontier_earliest_flow (const FfFrontier *frontier, guint index)
{
  FfJob job = { .cancellable = NULL };
  FfFlow *flow;

  g_return_val_if_fail (index < ff_frontier_n_points (frontier), NULL);

  if (frontier->store->graph == NULL)
    flow = earliest_by_simplex (frontier, index);
  else
    flow = ff_find_earliest_flow (
        frontier->store, g_array_index (frontier->points, FfStoredPoint, index).record, &job);
  ff_job_finish (&job, NULL);
  return flow != NULL ? flow : ff_frontier_flow (frontier, index);
}
