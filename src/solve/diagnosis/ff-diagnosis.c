#include "solve/ff-diagnosis.h"

#include "solve/core/ff-amounts.h"
#include "solve/diagnosis/ff-bottleneck.h"
#include "solve/diagnosis/ff-cure.h"
#include "solve/diagnosis/ff-shortfall.h"

/* Fills in all that concerns the network's own horizon. */
static gboolean
find_cause (FfDiagnosis *diagnosis, const FfNetwork *network, FfJob *job)
{
  g_autoptr (FfProblem) problem = ff_problem_new (network, network->horizon, job);
  g_autoptr (FfTimeSpace) graph = problem != NULL ? ff_time_space_new (problem, job) : NULL;
  g_autoptr (FfFrontier) misfit = graph != NULL ? ff_explain_misfit (problem, graph, job) : NULL;

  if (ff_job_stopped (job))
    return FALSE;
  g_return_val_if_fail (misfit != NULL, FALSE);

  diagnosis->misfit = ff_frontier_misfit (misfit);
  diagnosis->min_amount = ff_frontier_least_amount (misfit);
  diagnosis->max_amount = ff_frontier_amount (misfit);
  diagnosis->shortfall = diagnosis->misfit == FF_MISFIT_SHORTFALL
                             ? ff_find_shortfall (problem, graph, job)
                             : ff_flow_new (NULL, 0);
  switch (diagnosis->misfit)
    {
    case FF_MISFIT_TOO_MUCH:
      diagnosis->bottleneck = ff_find_amount_cut (problem, graph, diagnosis->unfilled, job);
      break;
    case FF_MISFIT_TOO_LITTLE:
      diagnosis->bottleneck = ff_flow_new (NULL, 0);
      break;
    case FF_MISFIT_SHORTFALL:
      diagnosis->bottleneck = ff_find_shortfall_cut (problem, graph, job);
      break;
    }
  return !ff_job_stopped (job);
}

FfDiagnosis *
ff_diagnose_cause (const FfNetwork *network, GCancellable *cancellable, GError **error)
{
  g_autoptr (FfDiagnosis) diagnosis = g_new0 (FfDiagnosis, 1);
  FfJob job = { .cancellable = cancellable };

  g_return_val_if_fail (network != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  diagnosis->unfilled = g_array_new (FALSE, FALSE, sizeof (FfUnfilledSink));
  diagnosis->horizon_bound = ff_horizon_search_bound (network);
  diagnosis->min_horizon = FF_NONE;
  if (find_cause (diagnosis, network, &job))
    ff_find_cures (diagnosis, network, &job);
  /* A cure's trial that was cancelled leaves no trace in the job. */
  ff_job_stopped (&job);
  return ff_job_finish (&job, error) ? g_steal_pointer (&diagnosis) : NULL;
}

void
ff_diagnosis_add_horizon (FfDiagnosis *diagnosis, const FfNetwork *network, guint horizon)
{
  g_return_if_fail (diagnosis != NULL && !diagnosis->has_horizon);

  diagnosis->has_horizon = TRUE;
  diagnosis->min_horizon = horizon;
  if (horizon == FF_NONE)
    return;
  diagnosis->cured[FF_CURE_HORIZON] = ff_network_copy (network);
  diagnosis->cured[FF_CURE_HORIZON]->horizon = horizon;
}

FfDiagnosis *
ff_diagnose (const FfNetwork *network, GCancellable *cancellable, GError **error)
{
  g_autoptr (FfDiagnosis) diagnosis = ff_diagnose_cause (network, cancellable, error);
  guint horizon = FF_NONE;

  if (diagnosis == NULL || !ff_find_longer_horizon (network, &horizon, cancellable, error))
    return NULL;
  ff_diagnosis_add_horizon (diagnosis, network, horizon);
  return g_steal_pointer (&diagnosis);
}

void
ff_diagnosis_free (FfDiagnosis *diagnosis)
{
  g_clear_pointer (&diagnosis->bottleneck, ff_flow_unref);
  g_clear_pointer (&diagnosis->shortfall, ff_flow_unref);
  g_clear_pointer (&diagnosis->unfilled, g_array_unref);
  for (FfCure cure = 0; cure < FF_N_CURES; cure++)
    g_clear_pointer (&diagnosis->cured[cure], ff_network_unref);
  g_free (diagnosis);
}

FfFlow *
ff_find_minimum_cut (const FfNetwork *network, GCancellable *cancellable, GError **error)
{
  FfJob job = { .cancellable = cancellable };
  g_autoptr (FfProblem) problem = NULL;
  g_autoptr (FfTimeSpace) graph = NULL;
  g_autoptr (FfFlow) cut = NULL;

  g_return_val_if_fail (network != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  problem = ff_problem_new (network, network->horizon, &job);
  graph = problem != NULL ? ff_time_space_new (problem, &job) : NULL;
  cut = graph != NULL ? ff_find_amount_cut (problem, graph, NULL, &job) : NULL;
  return ff_job_finish (&job, error) ? g_steal_pointer (&cut) : NULL;
}
