#include "solve/ff-solve.h"

#include "solve/core/ff-negative-cycle.h"
#include "solve/simplex/ff-simplex.h"
#include "solve/spsp/ff-spsp.h"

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
  if (problem != NULL && ff_problem_scale_costs (problem, &job) &&
      ff_check_negative_cycles (problem, &job))
    frontier = options->method == FF_METHOD_SPSP ? ff_spsp_solve (problem, options, &job)
                                                 : ff_simplex_solve (problem, options, &job);
  return ff_job_finish (&job, error) ? g_steal_pointer (&frontier) : NULL;
}
