#include "solve/ff-diagnosis.h"

#include "solve/core/ff-max-flow.h"

/* The search for a horizon goes at least twice as far as the network's own. It goes on to
 * FAR_HORIZON, or FAR_FACTOR times the network's, while the size stays below QUICK_SIZE. */
#define FAR_HORIZON 1000
#define FAR_FACTOR 10
#define QUICK_SIZE 2000000

/* The longest horizon at which the network is no larger than @size. */
static guint
horizon_of_size (const FfNetwork *network, guint size)
{
  const guint n_items = MAX (ff_network_n_nodes (network) + ff_network_n_arcs (network), 1);

  return MIN (MAX (size / n_items, 1) - 1, FF_MAX_HORIZON);
}

static guint
search_bound (const FfNetwork *network)
{
  const guint far = MAX (FAR_HORIZON, FAR_FACTOR * network->horizon);
  const guint quick = MIN (far, horizon_of_size (network, QUICK_SIZE));

  return MIN (MAX (quick, 2 * network->horizon), horizon_of_size (network, FF_MAX_SIZE));
}

static gboolean
fits (const FfNetwork *network, guint horizon, FfJob *job)
{
  g_autoptr (FfProblem) problem = ff_problem_new (network, horizon, job);
  g_autoptr (FfTimeSpace) graph = problem != NULL ? ff_time_space_new (problem, job) : NULL;
  gint64 value = 0;

  if (graph == NULL)
    return FALSE;
  if (network->amount.unlimited)
    return graph->n_arcs > 0;
  return ff_max_flow (graph, problem->amount, &value, NULL, job) && value == problem->amount;
}

/* What fits never falls as the horizon grows. The answer is at least @low. */
static guint
find_horizon (const FfNetwork *network, guint low, guint bound, FfJob *job)
{
  guint high = low;

  if (low > bound)
    return FF_NONE;
  for (guint stride = low / 8 + 1; !fits (network, high, job); stride *= 2)
    {
      if (high == bound || ff_job_stopped (job))
        return FF_NONE;
      low = high + 1;
      high = MIN (high + stride, bound);
    }
  while (low < high && !ff_job_stopped (job))
    {
      const guint middle = low + (high - low) / 2;

      if (fits (network, middle, job))
        high = middle;
      else
        low = middle + 1;
    }
  return high;
}

static FfFlow *
list_cut (const FfProblem *problem, const FfTimeSpace *graph, const guint8 *sink_side)
{
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (FfFlowEntry));
  const guint n_steps = problem->horizon + 1;

  for (guint32 arc = 0; arc < graph->n_arcs; arc++)
    if (!sink_side[graph->tails[arc]] && sink_side[graph->heads[arc]])
      {
        const FfFlowEntry entry = {
          .link = problem->links[graph->slots[arc] / n_steps],
          .step = arc < graph->n_slot_arcs ? graph->slots[arc] % n_steps : FF_STEP_TOTAL,
          .amount = ff_problem_unscale_flow (problem, graph->capacities[arc]),
        };

        g_array_append_vals (entries, &entry, 1);
      }
  return ff_flow_new ((const FfFlowEntry *) entries->data, entries->len);
}

static gboolean
find_bottleneck (FfDiagnosis *diagnosis, const FfNetwork *network, FfJob *job)
{
  g_autoptr (FfProblem) problem = ff_problem_new (network, network->horizon, job);
  g_autoptr (FfTimeSpace) graph = problem != NULL ? ff_time_space_new (problem, job) : NULL;
  g_autofree guint8 *sink_side = graph != NULL ? ff_job_new (job, guint8, graph->n_nodes) : NULL;
  gint64 value = 0;

  if (sink_side == NULL || !ff_max_flow (graph, problem->amount, &value, sink_side, job))
    return FALSE;
  diagnosis->max_amount = ff_problem_unscale_flow (problem, value);
  diagnosis->bottleneck =
      value < problem->amount ? list_cut (problem, graph, sink_side) : ff_flow_new (NULL, 0);
  return TRUE;
}

FfDiagnosis *
ff_diagnose (const FfNetwork *network, GCancellable *cancellable, GError **error)
{
  g_autoptr (FfDiagnosis) diagnosis = g_new0 (FfDiagnosis, 1);
  FfJob job = { .cancellable = cancellable };

  g_return_val_if_fail (network != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  diagnosis->horizon_bound = search_bound (network);
  if (find_bottleneck (diagnosis, network, &job))
    diagnosis->min_horizon =
        find_horizon (network, network->horizon + 1, diagnosis->horizon_bound, &job);
  return ff_job_finish (&job, error) ? g_steal_pointer (&diagnosis) : NULL;
}

void
ff_diagnosis_free (FfDiagnosis *diagnosis)
{
  g_clear_pointer (&diagnosis->bottleneck, ff_flow_unref);
  g_free (diagnosis);
}

gboolean
ff_find_min_horizon (const FfNetwork *network, guint bound, guint *horizon,
                     GCancellable *cancellable, GError **error)
{
  FfJob job = { .cancellable = cancellable };

  g_return_val_if_fail (network != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  *horizon = find_horizon (network, 0, MIN (bound, horizon_of_size (network, FF_MAX_SIZE)), &job);
  return ff_job_finish (&job, error);
}
