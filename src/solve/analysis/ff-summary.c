#include "solve/analysis/ff-summary.h"

#include "solve/analysis/ff-flow-math.h"
#include "solve/analysis/ff-routes.h"

static GArray *
list_uses (const FfNetwork *network, const FfFlow *flow, FfLinkKind kind)
{
  GArray *uses = g_array_new (FALSE, FALSE, sizeof (FfTerminalUse));

  for (FfLinkRef link = { kind, 0 }; link.index < ff_network_n_nodes (network); link.index++)
    if (ff_network_link (network, link) != NULL)
      {
        guint n_entries;
        const FfFlowEntry *entries = ff_flow_of_link (flow, link, &n_entries);
        const FfTerminalUse use = {
          .node = link.index,
          .amount = ff_flow_total_until (flow, link, network->horizon),
          .first_step = n_entries > 0 ? entries[0].step : FF_NONE,
          .last_step = n_entries > 0 ? entries[n_entries - 1].step : FF_NONE,
        };

        g_array_append_vals (uses, &use, 1);
      }
  return uses;
}

static int
compare_shipments (gconstpointer first, gconstpointer second)
{
  const FfShipment *a = first;
  const FfShipment *b = second;

  if (a->from != b->from)
    return a->from < b->from ? -1 : 1;
  return (a->to > b->to) - (a->to < b->to);
}

static GArray *
list_shipments (const GArray *routes)
{
  g_autoptr (GArray) each = g_array_new (FALSE, FALSE, sizeof (FfShipment));
  GArray *sums = g_array_new (FALSE, FALSE, sizeof (FfShipment));

  for (guint i = 0; i < routes->len; i++)
    {
      const FfRoute *route = &g_array_index (routes, FfRoute, i);
      const FfShipment shipment = { route->hops[0].link.index,
                                    route->hops[route->n_hops - 1].link.index, route->amount };

      if (!route->is_cycle)
        g_array_append_vals (each, &shipment, 1);
    }
  g_array_sort (each, compare_shipments);
  for (guint i = 0; i < each->len; i++)
    {
      const FfShipment *next = &g_array_index (each, FfShipment, i);
      FfShipment *last = i > 0 ? &g_array_index (sums, FfShipment, sums->len - 1) : NULL;

      if (last != NULL && compare_shipments (last, next) == 0)
        g_warn_if_fail (ff_decimal_add (last->amount, next->amount, &last->amount));
      else
        g_array_append_vals (sums, next, 1);
    }
  return sums;
}

FfSummary *
ff_summarize (const FfNetwork *network, const FfFlow *flow, GCancellable *cancellable)
{
  g_autoptr (GArray) routes = ff_routes_find (network, flow, cancellable);
  FfSummary *summary;

  if (routes == NULL)
    return NULL;
  summary = g_new0 (FfSummary, 1);
  summary->sources = list_uses (network, flow, FF_LINK_SOURCE);
  summary->sinks = list_uses (network, flow, FF_LINK_SINK);
  summary->shipments = list_shipments (routes);
  for (guint i = 0; i < routes->len; i++)
    if (!g_array_index (routes, FfRoute, i).is_cycle)
      summary->last_arrival =
          MAX (summary->last_arrival, g_array_index (routes, FfRoute, i).arrival);
  return summary;
}

void
ff_summary_free (FfSummary *summary)
{
  g_array_unref (summary->sources);
  g_array_unref (summary->sinks);
  g_array_unref (summary->shipments);
  g_free (summary);
}
