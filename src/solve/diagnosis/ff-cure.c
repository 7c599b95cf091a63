#include "solve/diagnosis/ff-cure.h"

#include "model/ff-rounding.h"
#include "solve/core/ff-amounts.h"

/* Gives @network the amount that fits and is nearest to the one that does not. Where a file cannot
 * hold the digits of the most, "max" means the same. FALSE if no amount fits. */
static gboolean
move_amount (FfNetwork *network, FfMisfit misfit, FfDecimal most)
{
  if (misfit == FF_MISFIT_TOO_LITTLE)
    network->amount = FF_AMOUNT_VALUE_LEAST;
  else if (ff_decimal_equal (most, ff_decimal_round_to_input (most)))
    network->amount = most;
  else
    network->amount = FF_AMOUNT_VALUE_MOST;
  return ff_decimal_sign (most) > 0;
}

/* Solves for feasibility, and moves the amount if only that is in the way. An edit that leaves the
 * network with nothing to send, or with no limit, is no cure, and no failure of @job either. */
static gboolean
make_solvable (FfNetwork *network, FfJob *job)
{
  FfJob trial = { .cancellable = job->cancellable };
  g_autoptr (FfProblem) problem = ff_problem_new (network, network->horizon, &trial);
  g_autoptr (FfTimeSpace) graph = problem != NULL ? ff_time_space_new (problem, &trial) : NULL;
  g_autoptr (FfFrontier) misfit = NULL;

  if (graph != NULL && ff_settle_amount (problem, graph, &trial))
    misfit = ff_explain_misfit (problem, graph, &trial);
  if (!ff_job_finish (&trial, NULL))
    return FALSE;
  return misfit == NULL ||
         move_amount (network, ff_frontier_misfit (misfit), ff_frontier_amount (misfit));
}

/* Gives @link the minimums of @by_step, which has an FfPiece for each step up to the horizon. After
 * the horizon they stay as they were, unless the last one @holds_on. */
static void
set_minimums (FfLink *link, GArray *by_step, gboolean holds_on)
{
  const FfProfile *old = link->profiles[FF_QUANTITY_MINIMUM];
  const guint after = by_step->len;
  g_autoptr (FfProfile) profile = NULL;

  for (guint i = ff_profile_find (old, after); !holds_on && i < ff_profile_n_pieces (old); i++)
    {
      FfPiece piece = ff_profile_piece (old, i);

      piece.step = MAX (piece.step, after);
      g_array_append_vals (by_step, &piece, 1);
    }
  profile = ff_profile_new ((const FfPiece *) by_step->data, by_step->len);
  ff_link_set_profile (link, FF_QUANTITY_MINIMUM, profile);
}

/* What is @missed is measured from the minimum as the solver reads it. */
static FfDecimal
lower_by (const FfNetwork *network, FfDecimal minimum, FfDecimal missed)
{
  if (ff_decimal_sign (missed) > 0)
    g_warn_if_fail (ff_decimal_subtract (
        ff_network_round_bound (network, FF_QUANTITY_MINIMUM, minimum), missed, &minimum));
  return minimum;
}

static void
lower_minimums (FfNetwork *network, FfLinkRef ref, const FfFlow *shortfall)
{
  g_autoptr (GArray) by_step = g_array_new (FALSE, FALSE, sizeof (FfPiece));
  FfLink *link = ff_network_edit_link (network, ref);

  for (guint step = 0; step <= network->horizon; step++)
    {
      const FfPiece piece = { step, lower_by (network, ff_link_at (link, FF_QUANTITY_MINIMUM, step),
                                              ff_flow_at (shortfall, ref, step)) };

      g_array_append_vals (by_step, &piece, 1);
    }
  set_minimums (link, by_step, FALSE);
  ff_link_set_constant (link, FF_QUANTITY_MIN_TOTAL,
                        lower_by (network, ff_link_number (link, FF_QUANTITY_MIN_TOTAL),
                                  ff_flow_at (shortfall, ref, FF_STEP_TOTAL)));
}

/* @usable has an entry for each link and step that is on a route from a source to a sink. */
static void
trim_minimums (FfNetwork *network, FfLinkRef ref, const FfFlow *usable)
{
  g_autoptr (GArray) by_step = g_array_new (FALSE, FALSE, sizeof (FfPiece));
  FfLink *link = ff_network_edit_link (network, ref);
  gboolean is_usable = FALSE;

  for (guint step = 0; step <= network->horizon; step++)
    {
      FfPiece piece = { .step = step };

      is_usable = ff_decimal_sign (ff_flow_at (usable, ref, step)) > 0;
      if (is_usable)
        piece.value = ff_link_at (link, FF_QUANTITY_MINIMUM, step);
      g_array_append_vals (by_step, &piece, 1);
    }
  set_minimums (link, by_step, !is_usable);
}

/* Without its minimums, the pruned time-space network holds just the slots that are on a route. */
static FfFlow *
find_usable_slots (const FfNetwork *network, FfJob *job)
{
  g_autoptr (FfProblem) problem = ff_problem_new (network, network->horizon, job);
  g_autoptr (FfTimeSpace) graph = problem != NULL ? ff_time_space_new (problem, job) : NULL;

  if (graph == NULL)
    return NULL;
  g_clear_pointer (&graph->minimums, g_free);
  return ff_time_space_prune (graph, job) ? ff_time_space_flow (graph, problem, graph->capacities)
                                          : NULL;
}

/* Calls @edit, with @data, on each link that misses a minimum. */
static FfNetwork *
cure_minimums (const FfNetwork *network, const FfFlow *shortfall,
               void (*edit) (FfNetwork *, FfLinkRef, const FfFlow *), const FfFlow *data,
               FfJob *job)
{
  g_autoptr (FfNetwork) cured = ff_network_copy (network);

  for (guint i = 0, n_entries = 0; i < shortfall->n_entries; i += n_entries)
    {
      ff_flow_of_link (shortfall, shortfall->entries[i].link, &n_entries);
      edit (cured, shortfall->entries[i].link, data);
    }
  return make_solvable (cured, job) ? g_steal_pointer (&cured) : NULL;
}

void
ff_find_cures (FfDiagnosis *diagnosis, const FfNetwork *network, FfJob *job)
{
  g_autoptr (FfNetwork) with_amount = ff_network_copy (network);
  g_autoptr (FfFlow) usable = NULL;
  const FfFlow *shortfall = diagnosis->shortfall;

  if (move_amount (with_amount, diagnosis->misfit, diagnosis->max_amount))
    diagnosis->cured[FF_CURE_AMOUNT] = g_steal_pointer (&with_amount);
  if (diagnosis->misfit != FF_MISFIT_SHORTFALL)
    return;
  diagnosis->cured[FF_CURE_LOWER_MINIMUMS] =
      cure_minimums (network, shortfall, lower_minimums, shortfall, job);
  usable = find_usable_slots (network, job);
  if (usable != NULL)
    diagnosis->cured[FF_CURE_TRIM_MINIMUMS] =
        cure_minimums (network, shortfall, trim_minimums, usable, job);
}

FfNetwork *
ff_diagnosis_apply_cure (const FfDiagnosis *diagnosis, FfCure cure, const FfNetwork *network)
{
  const FfNetwork *cured = diagnosis->cured[cure];
  FfNetwork *edited;

  g_return_val_if_fail (cured != NULL, NULL);

  edited = ff_network_copy (network);
  edited->horizon = cured->horizon;
  edited->amount = cured->amount;
  for (guint i = 0; i < diagnosis->shortfall->n_entries; i++)
    {
      const FfLinkRef ref = diagnosis->shortfall->entries[i].link;
      FfLink *link = ff_network_edit_link (edited, ref);

      FF_FOR_EACH_QUANTITY (quantity, ref.kind)
        ff_link_set_profile (link, quantity, ff_network_link (cured, ref)->profiles[quantity]);
    }
  return edited;
}
