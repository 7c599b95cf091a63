#include "io/json/ff-json.h"
#include "io/result/ff-report.h"
#include "solve/analysis/ff-flow-math.h"
#include "solve/analysis/ff-routes.h"
#include "solve/analysis/ff-summary.h"
#include "solve/ff-widen.h"

/* In these functions @lead is all the JSON that comes before a value, such as ", \"step\": ". */

static void
put_count (GString *json, const char *lead, guint count)
{
  g_string_append (json, lead);
  if (count == FF_NONE)
    g_string_append (json, "null");
  else
    ff_int128_append (json, count);
}

static void
put_decimal (GString *json, const char *lead, FfDecimal value)
{
  ff_json_append_decimal (g_string_append (json, lead), value);
}

static void
put_fraction (GString *json, const char *lead, FfFraction value)
{
  g_autofree char *text = ff_fraction_to_string (value);

  ff_json_append_text (g_string_append (json, lead), text);
}

static void
put_node (GString *json, const char *lead, const FfNetwork *network, guint node)
{
  ff_json_append_text (g_string_append (json, lead), ff_network_node (network, node)->id);
}

static const char *
comma (guint index)
{
  return index > 0 ? ", " : "";
}

void
ff_report_append_costs (GString *json, const FfDecimal cost[2])
{
  put_decimal (json, "\"cost1\": ", cost[0]);
  put_decimal (json, ", \"cost2\": ", cost[1]);
}

void
ff_report_append_interval (GString *json, const FfFraction lambda[2])
{
  put_fraction (json, "\"lambda\": [", lambda[0]);
  put_fraction (json, ", ", lambda[1]);
  g_string_append_c (json, ']');
}

/* Opens an object that names a link. */
static void
open_link (GString *json, const char *lead, const FfNetwork *network, FfLinkRef link)
{
  g_string_append_c (g_string_append (json, lead), '{');
  ff_json_append_text (json, ff_link_kind_key (link.kind));
  if (link.kind == FF_LINK_ARC)
    put_count (json, ": ", link.index);
  else
    put_node (json, ": ", network, link.index);
}

static void
put_entries (FfOutput *output, const char *lead, const FfNetwork *network, const FfFlow *flow,
             const char *amount_lead)
{
  GString *json = output->text;

  g_string_append_c (g_string_append (json, lead), '[');
  for (guint i = 0; i < flow->n_entries && ff_output_drain (output); i++)
    {
      const FfFlowEntry *entry = &flow->entries[i];

      open_link (json, comma (i), network, entry->link);
      put_count (json, ", \"step\": ", entry->step == FF_STEP_TOTAL ? FF_NONE : entry->step);
      put_decimal (json, amount_lead, entry->amount);
      g_string_append_c (json, '}');
    }
  g_string_append_c (json, ']');
}

static void
put_route (FfOutput *output, const char *lead, const FfNetwork *network, const FfRoute *route)
{
  GString *json = g_string_append (output->text, lead);
  g_autoptr (GArray) stops = ff_route_stops (route, network);

  put_count (json, "{\"departure\": ", route->departure);
  put_count (json, ", \"arrival\": ", route->arrival);
  put_count (json, ", \"waiting\": ", route->waiting);
  put_decimal (json, ", \"amount\": ", route->amount);
  ff_report_append_costs (g_string_append (json, ", "), route->cost);
  if (route->is_cycle)
    g_string_append (json, ", \"cycle\": true");
  g_string_append (json, ", \"stops\": [");
  for (guint i = 0; i < stops->len; i++)
    {
      const FfRouteStop *stop = &g_array_index (stops, FfRouteStop, i);

      put_node (g_string_append (json, comma (i)), "{\"node\": ", network, stop->node);
      put_count (json, ", \"arrival\": ", stop->arrival);
      put_count (json, ", \"departure\": ", stop->departure);
      g_string_append_c (json, '}');
    }
  g_string_append (json, "], \"links\": [");
  for (guint i = 0; i < route->n_hops; i++)
    for (guint later = 0; later < route->hops[i].n_steps && ff_output_drain (output); later++)
      {
        open_link (json, comma (i), network, route->hops[i].link);
        put_count (json, ", \"step\": ", route->hops[i].step + later);
        g_string_append_c (json, '}');
      }
  g_string_append (json, "]}");
}

static void
put_routes (FfOutput *output, const FfNetwork *network, const FfFlow *flow)
{
  g_autoptr (GArray) routes = ff_routes_find (network, flow, NULL);

  g_string_append (output->text, ",\n   \"routes\": [");
  for (guint i = 0; i < routes->len && ff_output_drain (output); i++)
    put_route (output, i > 0 ? ",\n    " : "\n    ", network, &g_array_index (routes, FfRoute, i));
  g_string_append_c (output->text, ']');
}

static void
put_changes (FfOutput *output, const FfReport *report, FfChoice choice, const FfFlow *flow)
{
  g_autoptr (FfFlow) changes = ff_report_changes (report, choice, flow);
  FfFraction rate;

  if (ff_choice_exchange_rate (report->frontier, choice, &rate))
    put_fraction (output->text, ",\n   \"exchange_rate\": ", rate);
  else
    g_string_append (output->text, ",\n   \"exchange_rate\": null");
  put_entries (output, ", \"changes\": ", ff_frontier_network (report->frontier), changes,
               ", \"flow\": ");
}

static void
put_cumulative (GString *json, const char *lead, const FfFlow *flow, FfLinkKind kind, guint horizon)
{
  g_autofree FfDecimal *sums = ff_flow_cumulative (flow, kind, horizon);

  g_string_append (json, lead);
  for (guint step = 0; step <= horizon; step++)
    put_decimal (json, step > 0 ? ", " : "[", sums[step]);
  g_string_append_c (json, ']');
}

static void
put_load (GString *json, const FfNetwork *network, const FfFlow *flow, FfLinkRef link)
{
  open_link (json, ",\n   \"load\": ", network, link);
  for (guint step = 0; step <= network->horizon; step++)
    put_decimal (json, step > 0 ? ", " : ", \"flow\": [", ff_flow_at (flow, link, step));
  for (guint step = 0; step <= network->horizon; step++)
    put_decimal (json, step > 0 ? ", " : "], \"capacity\": [",
                 ff_link_at (ff_network_link (network, link), FF_QUANTITY_CAPACITY, step));
  g_string_append (json, "]}");
}

static void
put_summary (GString *json, const FfNetwork *network, const FfFlow *flow)
{
  g_autoptr (FfSummary) summary = ff_summarize (network, flow, NULL);

  put_count (json, ",\n   \"summary\": {\"last_arrival\": ", summary->last_arrival);
  g_string_append (json, ", \"pairs\": [");
  for (guint i = 0; i < summary->shipments->len; i++)
    {
      const FfShipment *shipment = &g_array_index (summary->shipments, FfShipment, i);

      put_node (g_string_append (json, comma (i)), "{\"from\": ", network, shipment->from);
      put_node (json, ", \"to\": ", network, shipment->to);
      put_decimal (json, ", \"amount\": ", shipment->amount);
      g_string_append_c (json, '}');
    }
  g_string_append (json, "], \"sinks\": [");
  for (guint i = 0; i < summary->sinks->len; i++)
    {
      const FfTerminalUse *use = &g_array_index (summary->sinks, FfTerminalUse, i);

      open_link (json, comma (i), network, (FfLinkRef){ FF_LINK_SINK, use->node });
      put_decimal (json, ", \"amount\": ", use->amount);
      put_count (json, ", \"first_arrival\": ", use->first_step);
      put_count (json, ", \"last_arrival\": ", use->last_step);
      g_string_append_c (json, '}');
    }
  g_string_append (json, "]}");
}

static void
put_details (FfOutput *output, const FfReport *report, FfChoice choice, FfDetails details)
{
  const FfNetwork *network = ff_frontier_network (report->frontier);
  g_autoptr (FfFlow) flow = details != 0 ? ff_report_flow (report, choice) : NULL;

  if (details & FF_DETAIL_FLOWS)
    put_entries (output, ",\n   \"flows\": ", network, flow, ", \"flow\": ");
  if (details & FF_DETAIL_ROUTES)
    put_routes (output, network, flow);
  if (details & FF_DETAIL_CHANGES)
    put_changes (output, report, choice, flow);
  if (details & FF_DETAIL_CUMULATIVE)
    {
      put_cumulative (output->text, ",\n   \"departed\": ", flow, FF_LINK_SOURCE, network->horizon);
      put_cumulative (output->text, ", \"arrived\": ", flow, FF_LINK_SINK, network->horizon);
    }
  if (details & FF_DETAIL_SUMMARY)
    put_summary (output->text, network, flow);
  if (details & FF_DETAIL_LOAD)
    put_load (output->text, network, flow, report->link);
}

/* With a choice by λ or budget, every point keeps its flows, which `verify` needs. */
static FfDetails
details_of_point (const FfReport *report, guint point)
{
  if (report->focus == FF_FOCUS_POINT)
    return point == report->choice.point ? report->details : 0;
  return report->focus == FF_FOCUS_ALL ? report->details : report->details & FF_DETAIL_FLOWS;
}

static void
put_points (FfOutput *output, const FfReport *report)
{
  GString *json = output->text;

  g_string_append (json, ", \"points\": [");
  for (guint i = 0; i < ff_frontier_n_points (report->frontier) && ff_output_drain (output); i++)
    {
      const FfPoint *point = ff_frontier_point (report->frontier, i);

      ff_report_append_costs (g_string_append (json, i > 0 ? ",\n  {" : "\n  {"), point->cost);
      ff_report_append_interval (g_string_append (json, ", "), point->lambda);
      put_details (output, report, ff_choice_point (i), details_of_point (report, i));
      g_string_append_c (json, '}');
    }
  g_string_append (json, "\n]");
}

static void
put_kind (GString *json, FfChoice choice)
{
  ff_json_append_text (g_string_append (json, ", \"kind\": "),
                       ff_whole_kind_keys[choice.whole.kind]);
}

static void
put_whole_points (FfOutput *output, const FfReport *report)
{
  const FfFrontier *frontier = report->frontier;
  const FfDetails details = details_of_point (report, FF_NONE);
  GString *json = output->text;

  g_string_append (json, ", \"whole_points\": [");
  for (guint i = 0; i < ff_frontier_n_whole_points (frontier) && ff_output_drain (output); i++)
    {
      const FfChoice choice = ff_choice_whole (frontier, i);

      ff_report_append_costs (g_string_append (json, i > 0 ? ",\n  {" : "\n  {"),
                              ff_frontier_whole_point (frontier, i).cost);
      put_kind (json, choice);
      put_details (output, report, choice, details);
      g_string_append_c (json, '}');
    }
  g_string_append_printf (json, "\n], \"complete\": %s, \"open_stretches\": [",
                          ff_frontier_n_open_stretches (frontier) == 0 ? "true" : "false");
  for (guint stretch = 0, n_open = 0; stretch + 1 < ff_frontier_n_points (frontier); stretch++)
    if (!ff_frontier_stretch_is_complete (frontier, stretch))
      put_count (json, comma (n_open++), stretch);
  g_string_append_c (json, ']');
}

static void
put_bound (GString *json, const FfReport *report)
{
  if (!ff_report_has_bound (report))
    return;

  const FfWholeBound bound = ff_choice_bound (report->frontier, report->budgeted, report->budget);

  g_string_append_printf (json, ", \"proven\": %s",
                          bound.status == FF_WHOLE_PROVEN ? "true" : "false");
  put_decimal (json, ", \"bound\": ", bound.bound);
}

static void
put_choice (FfOutput *output, const FfReport *report)
{
  const FfDecimal cost[2] = { ff_choice_cost (report->frontier, report->choice, 0),
                              ff_choice_cost (report->frontier, report->choice, 1) };

  ff_report_append_costs (g_string_append (output->text, ", \"choice\": {"), cost);
  put_count (output->text, ", \"point\": ", report->choice.point);
  if (ff_choice_is_supported (report->choice))
    put_fraction (output->text, ", \"share\": ", report->choice.share);
  else
    g_string_append (output->text, ", \"share\": null");
  if (ff_frontier_network (report->frontier)->whole)
    put_kind (output->text, report->choice);
  put_bound (output->text, report);
  put_details (output, report, report->choice, report->details);
  g_string_append_c (output->text, '}');
}

static void
put_path (GString *json, const FfNetwork *network, const FfTracePath *path)
{
  g_autofree char *text = ff_trace_path_to_string (path, network);

  ff_json_append_text (g_string_append (json, "{\"path\": "), text);
  put_decimal (json, ", \"delta\": ", path->delta);
  put_decimal (json, ", \"unit_cost1\": ", path->unit_cost[0]);
  put_decimal (json, ", \"unit_cost2\": ", path->unit_cost[1]);
  g_string_append (json, ", \"links\": [");
  for (guint i = 0; i < path->hops->len; i++)
    {
      const FfTraceHop *hop = &g_array_index (path->hops, FfTraceHop, i);

      open_link (json, comma (i), network, hop->link);
      put_count (json, ", \"step\": ", hop->step);
      g_string_append (json, hop->reverse ? ", \"reverse\": true}" : "}");
    }
  g_string_append (json, "]}");
}

static void
put_trace (FfOutput *output, const FfNetwork *network, const FfTrace *trace)
{
  GString *json = output->text;

  g_string_append (json, ", \"trace\": [");
  for (guint i = 0; i < trace->steps->len && ff_output_drain (output); i++)
    {
      const FfTraceStep *step = &g_array_index (trace->steps, FfTraceStep, i);

      put_fraction (g_string_append (json, i > 0 ? ",\n  " : "\n  "),
                    "{\"lambda\": ", step->lambda);
      put_fraction (json, ", \"next_lambda\": ", step->next_lambda);
      put_count (json, ", \"point\": ", step->point);
      ff_report_append_costs (g_string_append (json, ", "), step->cost);
      g_string_append (json, ", \"paths\": [");
      for (guint j = 0; j < step->paths->len; j++)
        put_path (g_string_append (json, j > 0 ? ",\n    " : "\n    "), network,
                  &g_array_index (step->paths, FfTracePath, j));
      g_string_append (json, "]}");
    }
  g_string_append (json, "\n]");
}

static void
put_unfilled (GString *json, const FfNetwork *network, const GArray *unfilled)
{
  g_string_append (json, ",\n \"unfilled\": [");
  for (guint i = 0; i < unfilled->len; i++)
    {
      const FfUnfilledSink *sink = &g_array_index (unfilled, FfUnfilledSink, i);

      open_link (json, comma (i), network, (FfLinkRef){ FF_LINK_SINK, sink->node });
      put_decimal (json, ", \"gets\": ", sink->gets);
      put_decimal (json, ", \"room\": ", sink->room);
      g_string_append_c (json, '}');
    }
  g_string_append_c (json, ']');
}

static void
put_diagnosis (FfOutput *output, const FfNetwork *network, const FfDiagnosis *diagnosis)
{
  put_count (output->text, ", \"min_horizon\": ", diagnosis->min_horizon);
  put_count (output->text, ", \"horizon_bound\": ", diagnosis->horizon_bound);
  put_entries (output, ",\n \"bottleneck\": ", network, diagnosis->bottleneck, ", \"capacity\": ");
  if (diagnosis->misfit == FF_MISFIT_SHORTFALL)
    put_entries (output, ",\n \"shortfall\": ", network, diagnosis->shortfall, ", \"short\": ");
  if (diagnosis->unfilled->len > 0)
    put_unfilled (output->text, network, diagnosis->unfilled);
}

static void
put_infeasible (FfOutput *output, const FfReport *report)
{
  const FfFrontier *frontier = report->frontier;
  const FfNetwork *network = ff_frontier_network (frontier);
  GString *json = output->text;

  g_string_append (json, "{\"status\": \"infeasible\", \"amount\": ");
  if (ff_network_amount_kind (network) == FF_AMOUNT_GIVEN)
    ff_decimal_append (json, network->amount);
  else
    ff_json_append_text (json, ff_network_amount_kind (network) == FF_AMOUNT_MOST ? "max" : "min");
  if (ff_frontier_misfit (frontier) == FF_MISFIT_SHORTFALL)
    g_string_append (json, ", \"min_amount\": null, \"max_amount\": null");
  else
    {
      if (ff_network_has_minimums (network))
        put_decimal (json, ", \"min_amount\": ", ff_frontier_least_amount (frontier));
      put_decimal (json, ", \"max_amount\": ", ff_frontier_amount (frontier));
    }
  if (report->has_least_horizon)
    g_string_append (json, ", \"horizon\": null");
  if (report->diagnosis != NULL)
    put_diagnosis (output, network, report->diagnosis);
}

static void
put_widenings (GString *json, const FfReport *report)
{
  g_string_append (json, ",\n \"widen\": [");
  for (guint i = 0; i < report->widenings->len; i++)
    {
      const FfWidening *widening = &g_array_index (report->widenings, FfWidening, i);

      put_count (g_string_append (json, comma (i)), "{\"arc\": ", widening->arc);
      if (ff_widening_gains_amount (report->frontier))
        put_decimal (json, ", \"more\": ", widening->gain);
      else
        ff_json_append_text (g_string_append (json, ", \"saving\": "), widening->exact);
      g_string_append_c (json, '}');
    }
  g_string_append_c (json, ']');
}

void
ff_report_write_json (const FfReport *report, FfOutput *output)
{
  g_return_if_fail (report != NULL && output != NULL);

  const FfFrontier *frontier = report->frontier;

  if (ff_frontier_status (frontier) == FF_STATUS_INFEASIBLE)
    put_infeasible (output, report);
  else
    {
      put_decimal (output->text,
                   "{\"status\": \"optimal\", \"amount\": ", ff_frontier_amount (frontier));
      if (report->has_least_horizon)
        put_count (output->text, ", \"horizon\": ", ff_frontier_network (frontier)->horizon);
      put_points (output, report);
      if (report->lists_whole_points)
        put_whole_points (output, report);
      if (report->minimum_cut != NULL)
        put_entries (output, ", \"bottleneck\": ", ff_frontier_network (frontier),
                     report->minimum_cut, ", \"capacity\": ");
      if (report->focus == FF_FOCUS_CHOICE)
        put_choice (output, report);
      else if (report->focus == FF_FOCUS_UNMET)
        g_string_append (output->text, ", \"choice\": null");
      put_bound (output->text, report);
      if (ff_frontier_trace (frontier) != NULL)
        put_trace (output, ff_frontier_network (frontier), ff_frontier_trace (frontier));
    }
  if (report->widenings != NULL)
    put_widenings (output->text, report);
  g_string_append (output->text, "}\n");
}
