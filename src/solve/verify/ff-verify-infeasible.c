/* Is it true that the amount does not fit, or that the minimums cannot be met? */
#include "solve/verify/ff-verify-graph.h"

#include <glib/gi18n.h>
#include <string.h>

static gboolean
check_bound (FfDecimal found, FfDecimal claimed, gboolean is_most, GError **error)
{
  g_autofree char *right = ff_decimal_format (found);
  g_autofree char *stated = ff_decimal_format (claimed);

  if (ff_decimal_equal (found, claimed))
    return TRUE;
  return ff_verify_reject (error, FF_VERIFY_ERROR_AMOUNT,
                           is_most ? _("the most that fits is %s, not %s")
                                   : _("the least amount that meets the minimums is %s, not %s"),
                           right, stated);
}

static gboolean
check_range (const FfNetwork *network, const FfAmountRange *range, const FfClaim *claim,
             GError **error)
{
  g_autofree char *most = ff_decimal_format (range->most);
  const gboolean fits = ff_network_amount_kind (network) != FF_AMOUNT_GIVEN
                            ? ff_decimal_sign (range->most) > 0
                            : ff_decimal_compare (network->amount, range->least) >= 0 &&
                                  ff_decimal_compare (network->amount, range->most) <= 0;

  if (fits)
    return ff_verify_reject (error, FF_VERIFY_ERROR_AMOUNT,
                             _("the amount does fit: there is room for %s"), most);
  return check_bound (range->most, claim->amount, TRUE, error) &&
         check_bound (range->least, claim->least_amount, FALSE, error);
}

/* Makes the first cost of a flow what it misses of the minimums, given the room of a flow with
 * @shortfall. Up to its minimum, each unit on an edge saves 1. Returns how many entries of
 * @shortfall belong to a minimum. */
static guint
price_shortfall (FfVerifyGraph *graph, const FfFlow *shortfall)
{
  guint n_short = 0;

  for (guint i = 0; i < graph->required->len; i++)
    {
      const FfRequiredEdge required = g_array_index (graph->required, FfRequiredEdge, i);
      const guint edge = ff_verify_graph_edge (graph, required.link, required.step);
      const FfDecimal missed = ff_verify_graph_short (graph, shortfall, required);
      FfDecimal flow = ff_verify_graph_minimum (graph, required.link, required.step);

      if ((graph->room[edge] & FF_EDGE_CAN_FALL) != 0)
        continue;
      g_warn_if_fail (ff_decimal_subtract (flow, missed, &flow));
      graph->fall_cost[edge].of[0] = -1;
      graph->room[edge] |= ff_decimal_sign (flow) > 0 ? FF_EDGE_CAN_FALL : 0;
      if (ff_decimal_sign (missed) <= 0)
        continue;
      n_short++;
      graph->cost[edge].of[0] = -1;
      if (ff_decimal_compare (flow,
                              ff_verify_graph_capacity (graph, required.link, required.step)) < 0)
        graph->room[edge] |= graph->empty_room[edge];
    }
  return n_short;
}

static gboolean
check_shortfall (FfVerifyGraph *graph, const FfFlow *shortfall, GCancellable *cancellable,
                 GError **error)
{
  g_autoptr (FfPotentials) potentials = NULL;
  gboolean found = FALSE;
  guint witness = FF_NONE;

  if (!ff_verify_find_short_flow (graph, shortfall, &found, cancellable, error))
    return FALSE;
  memset (graph->cost, 0, graph->n_edges * sizeof *graph->cost);
  graph->fall_cost = g_try_new0 (FfCostPair, graph->n_edges);
  if (graph->fall_cost == NULL)
    return ff_verify_refuse_memory (error);
  if (!found || price_shortfall (graph, shortfall) != shortfall->n_entries)
    return ff_verify_reject (error, FF_VERIFY_ERROR_FLOW,
                             _("no flow misses the minimums by just the shortfall that is given"));
  potentials = ff_potentials_new (graph, error);
  if (potentials == NULL ||
      !ff_potentials_prove (potentials, (FfFraction){ 0, 1 }, &witness, cancellable, error))
    return FALSE;
  return witness == FF_NONE ||
         ff_verify_reject (
             error, FF_VERIFY_ERROR_NOT_OPTIMAL,
             _("a flow can miss the minimums by less than the shortfall that is given"));
}

gboolean
ff_verify_infeasible (FfVerifyGraph *graph, const FfClaim *claim, GCancellable *cancellable,
                      GError **error)
{
  FfAmountRange range;

  if (!ff_verify_amount_range (graph, &range, cancellable, error))
    return FALSE;
  if (range.exists == (claim->misfit == FF_MISFIT_SHORTFALL))
    return ff_verify_reject (error, FF_VERIFY_ERROR_AMOUNT, "%s",
                             range.exists ? _("the minimums can be met")
                                          : _("no amount can meet the minimums"));
  if (range.exists)
    return check_range (graph->network, &range, claim, error);
  return claim->shortfall == NULL || check_shortfall (graph, claim->shortfall, cancellable, error);
}
