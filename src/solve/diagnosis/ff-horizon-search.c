#include "solve/diagnosis/ff-horizon-search.h"

#include "model/ff-error.h"
#include "solve/core/ff-amounts.h"
#include "solve/ff-diagnosis.h"

#include <glib/gi18n.h>

/* The search for a horizon goes at least twice as far as the network's own. It goes on to
 * FAR_HORIZON, or FAR_FACTOR times the network's, while the size stays below QUICK_SIZE. */
#define FAR_HORIZON 1000
#define FAR_FACTOR 10
#define QUICK_SIZE 2000000
/* The horizons of ff_find_reach(): how many, and their sizes all together. */
#define MIN_REACHES 8
#define MAX_REACHES 200
#define REACHES_SIZE 10000000

/* The longest horizon at which the network is no larger than @size. */
static guint
horizon_of_size (const FfNetwork *network, guint size)
{
  const guint n_items = MAX (ff_network_n_nodes (network) + ff_network_n_arcs (network), 1);

  return MIN (MAX (size / n_items, 1) - 1, FF_MAX_HORIZON);
}

guint
ff_horizon_search_bound (const FfNetwork *network)
{
  const guint far = MAX (FAR_HORIZON, FAR_FACTOR * network->horizon);
  const guint quick = MIN (far, horizon_of_size (network, QUICK_SIZE));

  return MIN (MAX (quick, 2 * network->horizon), horizon_of_size (network, FF_MAX_SIZE));
}

gboolean
ff_fits_within (const FfNetwork *network, guint horizon, FfJob *job)
{
  g_autoptr (FfProblem) problem = ff_problem_new (network, horizon, job);
  g_autoptr (FfTimeSpace) graph = problem != NULL ? ff_time_space_new (problem, job) : NULL;

  return graph != NULL && ff_amount_fits (problem, graph, job);
}

/* Strides that double find a horizon that fits, and bisection then narrows it down. */
guint
ff_search_horizon (const FfNetwork *network, guint low, guint bound, FfJob *job)
{
  guint high = low;

  if (low > bound)
    return FF_NONE;
  for (guint stride = low / 8 + 1; !ff_fits_within (network, high, job); stride *= 2)
    {
      if (high == bound || ff_job_stopped (job))
        return FF_NONE;
      low = high + 1;
      high = MIN (high + stride, bound);
    }
  while (low < high && !ff_job_stopped (job))
    {
      const guint middle = low + (high - low) / 2;

      if (ff_fits_within (network, middle, job))
        high = middle;
      else
        low = middle + 1;
    }
  return high;
}

gboolean
ff_find_min_horizon (const FfNetwork *network, guint bound, guint *horizon,
                     GCancellable *cancellable, GError **error)
{
  FfJob job = { .cancellable = cancellable };

  g_return_val_if_fail (network != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  bound = MIN (bound, horizon_of_size (network, FF_MAX_SIZE));
  *horizon = ff_search_horizon (network, 0, bound, &job);
  return ff_job_finish (&job, error);
}

static FfDecimal
most_within (const FfNetwork *network, guint horizon, FfJob *job)
{
  g_autoptr (FfProblem) problem = ff_problem_new (network, horizon, job);
  g_autoptr (FfTimeSpace) graph = problem != NULL ? ff_time_space_new (problem, job) : NULL;

  if (graph == NULL)
    return FF_DECIMAL_ZERO;
  g_clear_pointer (&graph->minimums, g_free);
  return ff_problem_unscale_flow (problem, ff_most_amount (problem, graph, job));
}

GArray *
ff_find_reach (const FfNetwork *network, guint last, GCancellable *cancellable, GError **error)
{
  g_autoptr (GArray) reaches = g_array_new (FALSE, FALSE, sizeof (FfReach));
  FfJob job = { .cancellable = cancellable };
  guint n_strides;

  g_return_val_if_fail (network != NULL, NULL);

  last = MIN (last, horizon_of_size (network, FF_MAX_SIZE));
  n_strides = 2 * horizon_of_size (network, REACHES_SIZE) / (last + 1);
  n_strides = MIN (CLAMP (n_strides, MIN_REACHES, MAX_REACHES), last);
  for (guint i = 0; i <= n_strides && !ff_job_stopped (&job); i++)
    {
      FfReach reach = { .horizon = last * i / MAX (n_strides, 1) };

      reach.amount = most_within (network, reach.horizon, &job);
      g_array_append_vals (reaches, &reach, 1);
    }
  return ff_job_finish (&job, error) ? g_steal_pointer (&reaches) : NULL;
}

gboolean
ff_check_quickest (const FfNetwork *network, GError **error)
{
  g_autofree char *name = NULL;
  FfLinkRef link;

  g_return_val_if_fail (network != NULL, FALSE);

  if (ff_network_amount_kind (network) == FF_AMOUNT_MOST)
    {
      g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID,
                           _("“As much as fits” has no least horizon, since more fits into a "
                             "longer one. Give an amount."));
      return FALSE;
    }
  if (!ff_network_find_quantity (network, FF_QUANTITY_MINIMUM, &link))
    return TRUE;
  name = ff_network_describe_link (network, link);
  g_set_error (error, FF_ERROR, FF_ERROR_INVALID,
               /* Translators: a link, such as "A → B" or "sink A". */
               _("There is no least horizon while %s has a minimum for each step, since a shorter "
                 "horizon would drop it."),
               name);
  return FALSE;
}
