#include "solve/verify/ff-verify.h"

#include "model/ff-rounding.h"
#include "solve/verify/ff-verify-graph.h"
#include "solve/verify/ff-weighted-cost.h"

#include <glib/gi18n.h>

static const FfFraction zero = { 0, 1 };
static const FfFraction one = { 1, 1 };

static gboolean
reject_gap (FfFraction from, FfFraction to, GError **error)
{
  g_autofree char *low = ff_fraction_to_string (from);
  g_autofree char *high = ff_fraction_to_string (to);

  return ff_verify_reject (error, FF_VERIFY_ERROR_FRONTIER,
                           _("a point is missing: none is given for λ from %s to %s"), low, high);
}

/* A point that is optimal over an interval of some length is extreme and non-dominated, so these
 * checks and the proofs at the ends of the intervals say everything about a frontier. */
static gboolean
check_order (const FfClaim *claim, GError **error)
{
  const gboolean whole = claim->status == FF_STATUS_OPTIMAL;
  FfFraction covered = zero;

  for (guint i = 0; i < claim->n_points; i++)
    {
      const FfPoint *point = &claim->points[i];
      const int start = ff_fraction_compare (point->lambda[0], covered);
      const int length = ff_fraction_compare (point->lambda[1], point->lambda[0]);

      if (start < 0 || length < 0 || ff_fraction_compare (point->lambda[1], one) > 0)
        return ff_verify_reject (error, FF_VERIFY_ERROR_FRONTIER,
                                 _("point %u: the intervals of λ must follow each other from 0 to "
                                   "1, without overlap"),
                                 i);
      if (whole && start > 0)
        return reject_gap (covered, point->lambda[0], error);
      if (whole && length == 0)
        return ff_verify_reject (error, FF_VERIFY_ERROR_FRONTIER,
                                 _("point %u is best for one λ alone, so it is weakly dominated or "
                                   "inside an edge"),
                                 i);
      covered = point->lambda[1];
    }
  return !whole || ff_fraction_compare (covered, one) == 0 || reject_gap (covered, one, error);
}

static gboolean
check_amount (const FfNetwork *network, FfDecimal amount, GError **error)
{
  g_autofree char *stated = ff_decimal_format (amount);
  g_autofree char *wanted = ff_decimal_format (network->amount);

  if (ff_network_amount_kind (network) != FF_AMOUNT_GIVEN)
    return ff_decimal_sign (amount) > 0 ||
           ff_verify_reject (error, FF_VERIFY_ERROR_AMOUNT,
                             _("the amount is %s, and must be greater than 0"), stated);
  return ff_decimal_equal (amount, network->amount) ||
         ff_verify_reject (error, FF_VERIFY_ERROR_AMOUNT,
                           _("the result is for an amount of %s, and the network's is %s"), stated,
                           wanted);
}

/* For "min" and "max", that the amount of the flow last checked is the extreme one. */
static gboolean
check_amount_is_extreme (const FfVerifyGraph *graph, GError **error)
{
  const FfAmountKind kind = ff_network_amount_kind (graph->network);
  gboolean can = FALSE;

  if (kind == FF_AMOUNT_GIVEN)
    return TRUE;
  if (!ff_verify_can_change_amount (graph, kind == FF_AMOUNT_MOST ? 1 : -1, &can, error))
    return FALSE;
  return !can || ff_verify_reject (error, FF_VERIFY_ERROR_AMOUNT, "%s",
                                   kind == FF_AMOUNT_MOST
                                       ? _("the network asks for as much as fits, and more fits")
                                       : _("the network asks for the least amount that meets its "
                                           "minimums, and less does"));
}

static gboolean
check_optimal (const FfVerifyGraph *graph, FfPotentials *potentials, FfFraction lambda,
               GCancellable *cancellable, GError **error)
{
  g_autofree char *where = NULL;
  g_autofree char *link = NULL;
  guint witness;
  guint step;

  if (!ff_potentials_prove (potentials, lambda, &witness, cancellable, error))
    return FALSE;
  if (witness == FF_NONE)
    return TRUE;
  where = ff_fraction_to_string (lambda);
  link = ff_verify_graph_describe (graph, ff_verify_graph_link (graph, witness / 2, &step));
  if (step > graph->network->horizon)
    return ff_verify_reject (error, FF_VERIFY_ERROR_NOT_OPTIMAL,
                             _("the flow is not optimal for λ = %s: a cheaper one differs on %s"),
                             where, link);
  return ff_verify_reject (
      error, FF_VERIFY_ERROR_NOT_OPTIMAL,
      _("the flow is not optimal for λ = %s: a cheaper one differs on %s at step %u"), where, link,
      step);
}

/* A flow is optimal where it ties with one that has been proved so. */
static gboolean
ties_with_previous (const FfPoint *previous, const FfPoint *point)
{
  const FfFraction lambda = point->lambda[0];

  return ff_fraction_compare (previous->lambda[1], lambda) == 0 &&
         ff_wide_compare (ff_weighted_cost (previous->cost, lambda),
                          ff_weighted_cost (point->cost, lambda)) == 0;
}

static gboolean
check_point (FfVerifyGraph *graph, FfPotentials *potentials, const FfClaim *claim, guint index,
             const FfFlow *flow, GCancellable *cancellable, GError **error)
{
  const FfPoint *point = &claim->points[index];
  const FfPoint *previous = index > 0 ? point - 1 : NULL;
  const gboolean start_is_proven = previous != NULL && ties_with_previous (previous, point);
  const gboolean follows_previous =
      previous == NULL || (ff_decimal_compare (point->cost[0], previous->cost[0]) > 0 &&
                           ff_decimal_compare (point->cost[1], previous->cost[1]) < 0);

  if (graph->network->whole && !ff_verify_flow_is_whole (graph, flow, error))
    return FALSE;
  if (!ff_verify_flow (graph, flow, claim->amount, point->cost, error))
    return FALSE;
  if (previous == NULL && !check_amount_is_extreme (graph, error))
    return FALSE;
  if (!start_is_proven && !check_optimal (graph, potentials, point->lambda[0], cancellable, error))
    return FALSE;
  if (!check_optimal (graph, potentials, point->lambda[1], cancellable, error))
    return FALSE;
  return follows_previous ||
         ff_verify_reject (error, FF_VERIFY_ERROR_FRONTIER,
                           _("cost 1 must rise and cost 2 fall from the point before"));
}

gboolean
ff_verify_claim (const FfNetwork *network, const FfClaim *claim, FfVerifyProgressFunc progress,
                 gpointer progress_data, GCancellable *cancellable, GError **error)
{
  const gboolean infeasible = claim->status == FF_STATUS_INFEASIBLE;
  const double n_checks = (double) claim->n_points + claim->n_whole_points;
  g_autoptr (FfNetwork) rounded = NULL;
  g_autoptr (FfVerifyGraph) graph = NULL;
  g_autoptr (FfPotentials) potentials = NULL;

  g_return_val_if_fail (network != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  if (!infeasible && (!check_amount (network, claim->amount, error) || !check_order (claim, error)))
    return FALSE;
  rounded = ff_network_round (network);
  graph = ff_verify_graph_new (rounded, cancellable, error);
  if (graph == NULL)
    return FALSE;
  if (infeasible)
    return ff_verify_infeasible (graph, claim, cancellable, error);
  potentials = ff_potentials_new (graph, error);
  if (potentials == NULL)
    return FALSE;

  for (guint i = 0; i < claim->n_points; i++)
    {
      g_autoptr (FfFlow) flow = claim->load_flow (claim->source, i, error);

      if (flow == NULL || g_cancellable_set_error_if_cancelled (cancellable, error))
        return FALSE;
      if (!check_point (graph, potentials, claim, i, flow, cancellable, error))
        {
          /* Translators: what is wrong with the point follows. */
          g_prefix_error (error, _("point %u: "), i);
          return FALSE;
        }
      if (progress != NULL)
        progress ((i + 1.0) / n_checks, progress_data);
    }
  for (guint i = 0; i < claim->n_whole_points; i++)
    {
      if (g_cancellable_set_error_if_cancelled (cancellable, error) ||
          !ff_verify_whole_point (graph, claim, i, error))
        return FALSE;
      if (progress != NULL)
        progress ((claim->n_points + i + 1.0) / n_checks, progress_data);
    }
  return ff_verify_extremes_are_listed (claim, error) &&
         ff_verify_whole_choice (graph, claim, error);
}
