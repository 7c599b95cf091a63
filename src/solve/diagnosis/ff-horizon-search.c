#include "solve/diagnosis/ff-horizon-search.h"

#include "model/ff-error.h"
#include "solve/core/ff-amounts.h"
#include "solve/core/ff-max-flow.h"
#include "solve/ff-diagnosis.h"

#include <glib/gi18n.h>
#include <math.h>

/* The search for a horizon goes at least twice as far as the network's own. It goes on to
 * FAR_HORIZON, or FAR_FACTOR times the network's, while the size stays below QUICK_SIZE. */
#define FAR_HORIZON 1000
#define FAR_FACTOR 10
#define QUICK_SIZE 2000000
/* After this many guesses the search only bisects. No guess multiplies the horizon by more. */
#define MAX_GUESSES 10
#define MAX_GUESS_FACTOR 4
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

/* A horizon that was tried. */
typedef struct
{
  guint horizon;
  gboolean fits;
  double share; /* of the amount that fits; 0 with minimums, where that gives no hint */
} Trial;

static Trial
try_horizon (const FfNetwork *network, guint horizon, FfJob *job)
{
  g_autoptr (FfProblem) problem = ff_problem_new (network, horizon, job);
  g_autoptr (FfTimeSpace) graph = problem != NULL ? ff_time_space_new (problem, job) : NULL;
  g_auto (FfMaxFlow) flow = { 0 };

  if (graph == NULL)
    return (Trial){ horizon };
  if (ff_network_amount_kind (network) != FF_AMOUNT_GIVEN || problem->has_minimums)
    return (Trial){ horizon, ff_amount_fits (problem, graph, job) };
  if (!ff_max_flow (graph, problem->amount, &flow, job))
    return (Trial){ horizon };
  return (Trial){ horizon, flow.value == problem->amount,
                  (double) flow.value / (double) problem->amount };
}

/* Where the line through two horizons that were too short reaches the whole amount, or FF_NONE.
 * Once a network is full, about the same arrives with each step, so this is often exact. */
static guint
guess_horizon (Trial earlier, Trial later)
{
  const double rise = later.share - earlier.share;

  if (rise <= 0)
    return FF_NONE;

  const double steps = ceil ((1 - later.share) / rise * (later.horizon - earlier.horizon));

  return (guint) MIN (later.horizon + steps, MAX_GUESS_FACTOR * (later.horizon + 1.0));
}

/* The most that a source or sink can pass up to @horizon. */
static FfDecimal
most_through (const FfLink *link, guint horizon)
{
  const FfProfile *capacity = link->profiles[FF_QUANTITY_CAPACITY];
  const FfDecimal total = ff_link_number (link, FF_QUANTITY_TOTAL);
  FfDecimal sum = FF_DECIMAL_ZERO;
  guint end = horizon + 1;

  for (guint i = ff_profile_find (capacity, horizon) + 1; i-- > 0;)
    {
      const FfPiece piece = ff_profile_piece (capacity, i);
      FfDecimal part;

      if (!ff_decimal_multiply (piece.value, ff_decimal_from_int (end - piece.step), &part) ||
          !ff_decimal_add (sum, part, &sum))
        return total;
      end = piece.step;
    }
  return ff_decimal_compare (sum, total) < 0 ? sum : total;
}

/* Whether all sources, or all sinks, pass less than the amount up to @horizon. */
static gboolean
terminals_fall_short (const FfNetwork *network, FfLinkKind kind, guint horizon)
{
  FfDecimal sum = FF_DECIMAL_ZERO;

  for (FfLinkRef ref = { kind, 0 }; ref.index < ff_network_n_nodes (network); ref.index++)
    {
      const FfLink *link = ff_network_link (network, ref);

      if (link != NULL && !ff_decimal_add (sum, most_through (link, horizon), &sum))
        return FALSE;
    }
  return ff_network_amount_kind (network) == FF_AMOUNT_GIVEN &&
         ff_decimal_compare (sum, network->amount) < 0;
}

/* Strides that double find a horizon that fits, and bisection then narrows it down. A guess takes
 * the place of either, unless the last two trials both fitted, and so left it as it was. */
guint
ff_search_horizon (const FfNetwork *network, guint low, guint bound, FfJob *job)
{
  guint high = FF_NONE; /* the least that is known to fit; none below @low does */
  guint stride = low / 8 + 1;
  guint n_guesses = 0;
  guint n_fitting = 0;
  Trial too_short[2] = { { 0 } }; /* the last two */

  /* One trial is still made, which refuses a draft. */
  if (terminals_fall_short (network, FF_LINK_SOURCE, bound) ||
      terminals_fall_short (network, FF_LINK_SINK, bound))
    bound = MIN (bound, low);
  for (guint next = low; low <= bound && low < high && !ff_job_stopped (job);)
    {
      const Trial trial = try_horizon (network, MIN (CLAMP (next, low, high - 1), bound), job);

      n_fitting = trial.fits ? n_fitting + 1 : 0;
      if (trial.fits)
        high = trial.horizon;
      else
        {
          low = trial.horizon + 1;
          too_short[0] = too_short[1];
          too_short[1] = trial;
        }
      next = n_fitting < 2 && n_guesses < MAX_GUESSES ? guess_horizon (too_short[0], too_short[1])
                                                      : FF_NONE;
      if (next != FF_NONE)
        n_guesses++;
      else if (high != FF_NONE)
        next = low + (high - low) / 2;
      else
        {
          next = trial.horizon + stride;
          stride *= 2;
        }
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

gboolean
ff_find_longer_horizon (const FfNetwork *network, guint *horizon, GCancellable *cancellable,
                        GError **error)
{
  FfJob job = { .cancellable = cancellable };

  g_return_val_if_fail (network != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  *horizon =
      ff_search_horizon (network, network->horizon + 1, ff_horizon_search_bound (network), &job);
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
