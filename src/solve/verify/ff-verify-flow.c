/* Is a flow feasible, and does it cost what is claimed? */
#include "solve/verify/ff-verify-graph.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct
{
  FfVerifyGraph *graph;
  guint places; /* amounts are in units of 10^-places */
  FfWide cost[2];
} Tally;

gboolean
ff_verify_reject_entry (const FfVerifyGraph *graph, const FfFlowEntry *entry, const char *cause,
                        GError **error)
{
  g_autofree char *link = ff_verify_graph_describe (graph, entry->link);
  g_autofree char *amount = ff_decimal_format (entry->amount);

  /* Translators: an amount, a link such as "source A", a step, and what is wrong. */
  return ff_verify_reject (error, FF_VERIFY_ERROR_FLOW, _("a flow of %s on %s at step %u: %s"),
                           amount, link, entry->step, cause);
}

static gboolean
reject_below_minimum (const FfVerifyGraph *graph, FfLinkRef link, guint step, GError **error)
{
  g_autofree char *name = ff_verify_graph_describe (graph, link);
  g_autofree char *minimum = ff_decimal_format (ff_verify_graph_minimum (graph, link, step));

  if (step > graph->network->horizon)
    return ff_verify_reject (error, FF_VERIFY_ERROR_FLOW,
                             _("%s carries less in all than its least total of %s"), name, minimum);
  return ff_verify_reject (error, FF_VERIFY_ERROR_FLOW,
                           _("%s carries less than its minimum of %s at step %u"), name, minimum,
                           step);
}

static gboolean
book (Tally *tally, FfLinkRef link, guint step, FfInt128 units, gboolean is_full, GError **error)
{
  FfVerifyGraph *graph = tally->graph;
  const guint edge = ff_verify_graph_edge (graph, link, step);
  FfInt128 *tail = &graph->balance[graph->ends[2 * edge]];
  FfInt128 *head = &graph->balance[graph->ends[2 * edge + 1]];

  /* Positive if the flow is above its minimum. Most networks have none to look up. */
  const int above = graph->required->len == 0
                        ? 1
                        : ff_decimal_compare (ff_decimal_make (units, tally->places),
                                              ff_verify_graph_minimum (graph, link, step));

  if (above < 0)
    return reject_below_minimum (graph, link, step, error);
  graph->room[edge] =
      FF_EDGE_IS_USED | (is_full ? 0 : FF_EDGE_CAN_RISE) | (above > 0 ? FF_EDGE_CAN_FALL : 0);
  for (guint k = 0; k < 2; k++)
    tally->cost[k] = ff_wide_add (tally->cost[k], ff_wide_product (units, graph->cost[edge].of[k]));
  if (__builtin_sub_overflow (*tail, units, tail) || __builtin_add_overflow (*head, units, head))
    return ff_verify_refuse_overflow (error);
  return TRUE;
}

static gboolean
book_entry (Tally *tally, const FfFlowEntry *entry, FfInt128 *units, GError **error)
{
  const FfVerifyGraph *graph = tally->graph;
  const guint horizon = graph->network->horizon;
  guint edge;
  int excess;

  if (ff_decimal_sign (entry->amount) <= 0)
    return ff_verify_reject_entry (graph, entry, _("a flow cannot be negative"), error);
  if (entry->step > horizon ||
      ff_network_arrival (graph->network, entry->link, entry->step) > horizon)
    return ff_verify_reject_entry (graph, entry, _("it arrives after the horizon"), error);
  excess = ff_decimal_compare (entry->amount,
                               ff_verify_graph_capacity (graph, entry->link, entry->step));
  if (excess > 0)
    return ff_verify_reject_entry (graph, entry, _("it exceeds the capacity"), error);
  edge = ff_verify_graph_edge (graph, entry->link, entry->step);
  if (graph->empty_room[edge] == 0)
    return ff_verify_reject_entry (graph, entry, _("it uses a node that flow cannot pass through"),
                                   error);
  if ((graph->room[edge] & FF_EDGE_IS_USED) != 0)
    return ff_verify_reject_entry (graph, entry, _("this link and step are listed twice"), error);
  if (!ff_decimal_scale (entry->amount, tally->places, units))
    return ff_verify_refuse_overflow (error);
  return book (tally, entry->link, entry->step, *units, excess == 0, error);
}

static gboolean
book_total (Tally *tally, FfLinkRef link, FfInt128 units, GError **error)
{
  const FfVerifyGraph *graph = tally->graph;
  const guint step = graph->network->horizon + 1;
  const FfDecimal sum = ff_decimal_make (units, tally->places);
  const int excess = ff_decimal_compare (sum, ff_verify_graph_capacity (graph, link, step));

  if (excess > 0)
    {
      g_autofree char *name = ff_verify_graph_describe (graph, link);
      g_autofree char *amount = ff_decimal_format (sum);

      return ff_verify_reject (error, FF_VERIFY_ERROR_FLOW,
                               _("%s carries %s in all, which exceeds its total"), name, amount);
    }
  return book (tally, link, step, units, excess == 0, error);
}

static gboolean
book_flow (Tally *tally, const FfFlow *flow, GError **error)
{
  FfInt128 total = 0;

  for (guint i = 0; i < flow->n_entries; i++)
    {
      const FfLinkRef link = flow->entries[i].link;
      FfInt128 units = 0;

      if (!book_entry (tally, &flow->entries[i], &units, error))
        return FALSE;
      if (link.kind != FF_LINK_SOURCE && link.kind != FF_LINK_SINK)
        continue;
      if (__builtin_add_overflow (total, units, &total))
        return ff_verify_refuse_overflow (error);
      if (i + 1 < flow->n_entries && flow->entries[i + 1].link.kind == link.kind &&
          flow->entries[i + 1].link.index == link.index)
        continue;
      if (!book_total (tally, link, total, error))
        return FALSE;
      total = 0;
    }
  return TRUE;
}

static gboolean
check_required_are_used (const FfVerifyGraph *graph, GError **error)
{
  for (guint i = 0; i < graph->required->len; i++)
    {
      const FfRequiredEdge edge = g_array_index (graph->required, FfRequiredEdge, i);

      if ((graph->room[ff_verify_graph_edge (graph, edge.link, edge.step)] & FF_EDGE_IS_USED) == 0)
        return reject_below_minimum (graph, edge.link, edge.step, error);
    }
  return TRUE;
}

/* Hubs balance by construction, and the origin does if all others do. */
static gboolean
check_balance (const Tally *tally, FfDecimal amount, GError **error)
{
  const FfVerifyGraph *graph = tally->graph;
  const guint n_steps = graph->network->horizon + 1;
  const FfDecimal carried = ff_decimal_make (graph->balance[graph->destination], tally->places);

  for (guint vertex = 0; vertex < graph->origin; vertex++)
    if (graph->balance[vertex] != 0)
      return ff_verify_reject (
          error, FF_VERIFY_ERROR_FLOW,
          graph->balance[vertex] > 0 ? _("more flow enters node %s at step %u than leaves it")
                                     : _("more flow leaves node %s at step %u than enters it"),
          ff_node_name (ff_network_node (graph->network, vertex / n_steps)), vertex % n_steps);
  if (!ff_decimal_equal (carried, amount))
    {
      g_autofree char *found = ff_decimal_format (carried);
      g_autofree char *wanted = ff_decimal_format (amount);

      return ff_verify_reject (error, FF_VERIFY_ERROR_FLOW,
                               _("the flow carries %s, and the amount is %s"), found, wanted);
    }
  return TRUE;
}

static FfWide
wide_power_of_ten (guint exponent)
{
  return ff_wide_product (ff_int128_power_of_ten (exponent / 2),
                          ff_int128_power_of_ten (exponent - exponent / 2));
}

static gboolean
check_cost (const Tally *tally, guint criterion, FfDecimal claimed, GError **error)
{
  const guint places = tally->places + tally->graph->cost_places[criterion];
  const FfWide cost = tally->cost[criterion];
  g_autofree char *stated = NULL;
  g_autofree char *found = NULL;
  FfInt128 units;

  if (ff_wide_compare (
          ff_wide_multiply (cost, wide_power_of_ten (claimed.places)),
          ff_wide_multiply (ff_wide_from (claimed.units), wide_power_of_ten (places))) == 0)
    return TRUE;
  stated = ff_decimal_format (claimed);
  if (places > FF_DECIMAL_MAX_PLACES || !ff_wide_narrow (cost, &units))
    return ff_verify_reject (error, FF_VERIFY_ERROR_COST, _("cost %u of the flow is not %s"),
                             criterion + 1, stated);
  found = ff_decimal_format (ff_decimal_make (units, places));
  return ff_verify_reject (error, FF_VERIFY_ERROR_COST, _("cost %u of the flow is %s, not %s"),
                           criterion + 1, found, stated);
}

gboolean
ff_verify_flow (FfVerifyGraph *graph, const FfFlow *flow, FfDecimal amount, const FfDecimal cost[2],
                GError **error)
{
  Tally tally = { .graph = graph };

  for (guint i = 0; i < flow->n_entries; i++)
    tally.places = MAX (tally.places, flow->entries[i].amount.places);
  memcpy (graph->room, graph->empty_room, graph->n_edges);
  memset (graph->balance, 0, graph->n_vertices * sizeof *graph->balance);
  return book_flow (&tally, flow, error) && check_required_are_used (graph, error) &&
         check_balance (&tally, amount, error) && check_cost (&tally, 0, cost[0], error) &&
         check_cost (&tally, 1, cost[1], error);
}
