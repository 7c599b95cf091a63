#include "cli/ff-report-text.h"

#include "cli/ff-cli.h"
#include "io/tables/ff-network-tables.h"
#include "io/tables/ff-result-tables.h"
#include "render/ff-wording.h"
#include "solve/analysis/ff-flow-math.h"
#include "solve/analysis/ff-routes.h"
#include "solve/analysis/ff-summary.h"
#include "solve/analysis/ff-whole-wording.h"
#include "solve/ff-widen.h"

#include <glib/gi18n.h>

/* An arc's name includes its index, which is what --arc takes. */
static char *
name_link (const FfNetwork *network, FfLinkRef link)
{
  g_autofree char *name = ff_network_describe_link (network, link);

  if (link.kind != FF_LINK_ARC)
    return g_steal_pointer (&name);
  /* Translators: an arc's number, and its ends: "arc 3: A → B". */
  return g_strdup_printf (_("arc %u: %s"), link.index, name);
}

static FfDecimal
capacity_at (const FfNetwork *network, FfLinkRef link, guint step)
{
  return ff_link_at (ff_network_link (network, link), FF_QUANTITY_CAPACITY, step);
}

static void
add_load (FfTextTable *table, FfDecimal flow, FfDecimal capacity)
{
  const gboolean full = ff_decimal_sign (flow) > 0 && ff_decimal_equal (flow, capacity);

  ff_text_table_add_decimal (table, flow);
  ff_text_table_add_decimal (table, capacity);
  /* Translators: said of a link whose flow equals its capacity. */
  ff_text_table_add (table, full ? _("full") : "", NULL);
}

static void
write_flows (const FfPrinter *printer, const FfNetwork *network, const FfFlow *flow)
{
  g_autoptr (FfTextTable) table = ff_text_table_new ("lrrrl");

  ff_text_table_add (table, _("Link"), _("Step"), _("Flow"), _("Capacity"), "", NULL);
  for (guint i = 0; i < flow->n_entries; i++)
    {
      const FfFlowEntry *entry = &flow->entries[i];

      ff_text_table_take (table, name_link (network, entry->link));
      ff_text_table_add_step (table, network, entry->step);
      add_load (table, entry->amount, capacity_at (network, entry->link, entry->step));
    }
  ff_print_section (printer, NULL, table);
}

static void
write_routes (const FfPrinter *printer, const FfNetwork *network, const FfFlow *flow)
{
  g_autoptr (FfTextTable) table = ff_text_table_new ("rrrrrrl");
  g_autoptr (GArray) routes = ff_routes_find (network, flow, NULL);

  ff_text_table_add (table, _("Departure"), _("Arrival"), _("Waiting"), _("Amount"), NULL);
  ff_text_table_add_criteria (table, network);
  ff_text_table_add (table, _("Route"), NULL);
  for (guint i = 0; i < routes->len; i++)
    {
      const FfRoute *route = &g_array_index (routes, FfRoute, i);

      ff_text_table_add_step (table, network, route->departure);
      ff_text_table_add_step (table, network, route->arrival);
      ff_text_table_add_count (table, route->waiting);
      ff_text_table_add_decimal (table, route->amount);
      ff_text_table_add_decimal (table, route->cost[0]);
      ff_text_table_add_decimal (table, route->cost[1]);
      ff_text_table_take (table, ff_route_describe (route, network));
    }
  ff_print_section (printer, NULL, table);
}

static void
write_changes (const FfPrinter *printer, const FfReport *report, FfChoice choice,
               const FfFlow *flow)
{
  const FfNetwork *network = ff_frontier_network (report->frontier);
  const guint previous = ff_report_previous_point (choice);
  g_autoptr (FfTextTable) table = ff_text_table_new ("lrr");
  g_autoptr (FfFlow) changes = ff_report_changes (report, choice, flow);
  g_autofree char *exchange = NULL;
  g_autofree char *heading = NULL;
  FfFraction rate;

  if (!ff_choice_exchange_rate (report->frontier, choice, &rate))
    {
      ff_print_section (printer, _("This is the first point, so there is none to compare it with."),
                        table);
      return;
    }
  exchange = ff_exchange_rate_describe (rate, network);
  /* Translators: %s is an exchange rate: "1 more Cost buys 5 less Risk". */
  heading = g_strdup_printf (_("Changes from point %u: %s"), previous, exchange);
  ff_text_table_add (table, _("Link"), _("Step"), _("Change"), NULL);
  for (guint i = 0; i < changes->n_entries; i++)
    {
      ff_text_table_take (table, name_link (network, changes->entries[i].link));
      ff_text_table_add_step (table, network, changes->entries[i].step);
      ff_text_table_add_change (table, changes->entries[i].amount);
    }
  ff_print_section (printer, heading, table);
}

static void
write_cumulative (const FfPrinter *printer, const FfNetwork *network, const FfFlow *flow)
{
  g_autoptr (FfTextTable) table = ff_text_table_new ("rrr");
  g_autofree FfDecimal *departed = ff_flow_cumulative (flow, FF_LINK_SOURCE, network->horizon);
  g_autofree FfDecimal *arrived = ff_flow_cumulative (flow, FF_LINK_SINK, network->horizon);

  ff_text_table_add (table, _("Step"), _("Departed"), _("Arrived"), NULL);
  for (guint step = 0; step <= network->horizon; step++)
    {
      ff_text_table_add_step (table, network, step);
      ff_text_table_add_decimal (table, departed[step]);
      ff_text_table_add_decimal (table, arrived[step]);
    }
  ff_print_section (printer, NULL, table);
}

static void
write_load (const FfPrinter *printer, const FfNetwork *network, const FfFlow *flow, FfLinkRef link)
{
  g_autoptr (FfTextTable) table = ff_text_table_new ("rrrl");
  g_autofree char *name = name_link (network, link);

  ff_text_table_add (table, _("Step"), _("Flow"), _("Capacity"), "", NULL);
  for (guint step = 0; step <= network->horizon; step++)
    {
      ff_text_table_add_step (table, network, step);
      add_load (table, ff_flow_at (flow, link, step), capacity_at (network, link, step));
    }
  ff_print_section (printer, name, table);
}

static const char *
name_of_node (const FfNetwork *network, guint node)
{
  return ff_node_name (ff_network_node (network, node));
}

static void
write_summary (const FfPrinter *printer, const FfNetwork *network, const FfFlow *flow)
{
  g_autoptr (FfSummary) summary = ff_summarize (network, flow, NULL);
  g_autoptr (FfTextTable) sinks = ff_text_table_new ("lrrr");
  g_autoptr (FfTextTable) pairs = ff_text_table_new ("llr");
  g_autofree char *time = ff_clock_format_step (&network->clock, summary->last_arrival);
  g_autofree char *heading =
      g_strdup_printf (network->clock.enabled ? _("The last unit arrives at %s.")
                                              : _("The last unit arrives at step %s."),
                       time);

  ff_text_table_add (sinks, _("Sink"), _("Gets"), _("First"), _("Last"), NULL);
  for (guint i = 0; i < summary->sinks->len; i++)
    {
      const FfTerminalUse *use = &g_array_index (summary->sinks, FfTerminalUse, i);

      ff_text_table_add (sinks, name_of_node (network, use->node), NULL);
      ff_text_table_add_decimal (sinks, use->amount);
      if (use->first_step == FF_NONE)
        {
          ff_text_table_add (sinks, "", "", NULL);
          continue;
        }
      ff_text_table_add_step (sinks, network, use->first_step);
      ff_text_table_add_step (sinks, network, use->last_step);
    }
  ff_print_section (printer, heading, sinks);

  ff_text_table_add (pairs, _("From"), _("To"), _("Amount"), NULL);
  for (guint i = 0; i < summary->shipments->len; i++)
    {
      const FfShipment *shipment = &g_array_index (summary->shipments, FfShipment, i);

      ff_text_table_add (pairs, name_of_node (network, shipment->from),
                         name_of_node (network, shipment->to), NULL);
      ff_text_table_add_decimal (pairs, shipment->amount);
    }
  ff_print_section (printer, NULL, pairs);
}

static void
write_choice (const FfPrinter *printer, const FfReport *report, FfChoice choice)
{
  const FfNetwork *network = ff_frontier_network (report->frontier);
  g_autofree char *name = ff_choice_describe (report->frontier, choice);
  g_autofree char *explanation = ff_choice_explain (report->frontier, choice);
  g_autoptr (FfFlow) flow = ff_report_flow (report, choice);

  ff_print_blank_line (printer);
  ff_print_line (printer, "%s: %s", name, explanation);
  if (ff_report_has_bound (report))
    {
      g_autofree char *bound =
          ff_whole_bound_describe (network, report->frontier, report->budgeted, report->budget);

      ff_print_line (printer, "%s", bound);
    }
  if (report->details & FF_DETAIL_SUMMARY)
    write_summary (printer, network, flow);
  if (report->details & FF_DETAIL_FLOWS)
    write_flows (printer, network, flow);
  if (report->details & FF_DETAIL_ROUTES)
    write_routes (printer, network, flow);
  if (report->details & FF_DETAIL_CHANGES)
    write_changes (printer, report, choice, flow);
  if (report->details & FF_DETAIL_CUMULATIVE)
    write_cumulative (printer, network, flow);
  if (report->details & FF_DETAIL_LOAD)
    write_load (printer, network, flow, report->link);
}

/* A table of links and steps, with an amount for each, unless there are none. */
static void
write_bounds (const FfPrinter *printer, const char *heading, const char *column,
              const FfNetwork *network, const FfFlow *bounds)
{
  g_autoptr (FfTextTable) table = ff_text_table_new ("lrr");

  if (bounds->n_entries == 0)
    return;
  ff_text_table_add (table, _("Link"), _("Step"), column, NULL);
  for (guint i = 0; i < bounds->n_entries; i++)
    {
      const FfFlowEntry *entry = &bounds->entries[i];

      ff_text_table_take (table, name_link (network, entry->link));
      if (entry->step == FF_STEP_TOTAL)
        /* Translators: stands in place of a step, for a limit over all steps. */
        ff_text_table_add (table, _("in total"), NULL);
      else
        ff_text_table_add_step (table, network, entry->step);
      ff_text_table_add_decimal (table, entry->amount);
    }
  ff_print_section (printer, heading, table);
}

static void
write_unfilled (const FfPrinter *printer, const FfNetwork *network, const GArray *unfilled)
{
  g_autoptr (FfTextTable) table = ff_text_table_new ("lrr");

  if (unfilled->len == 0)
    return;
  ff_text_table_add (table, _("Sink"), _("Gets"), _("Could take"), NULL);
  for (guint i = 0; i < unfilled->len; i++)
    {
      const FfUnfilledSink *sink = &g_array_index (unfilled, FfUnfilledSink, i);

      ff_text_table_add (table, name_of_node (network, sink->node), NULL);
      ff_text_table_add_decimal (table, sink->gets);
      ff_text_table_add_decimal (table, sink->room);
    }
  ff_print_section (printer, _("In one flow of the most that fits, these sinks go without:"),
                    table);
}

/* The search can take a while, so what has been written is shown first. */
static void
write_horizon (const FfPrinter *printer, const FfNetwork *network, const FfDiagnosis *diagnosis)
{
  g_autoptr (GError) error = NULL;
  guint horizon = diagnosis->min_horizon;

  ff_output_flush (printer->output);
  if (!diagnosis->has_horizon && !ff_find_longer_horizon (network, &horizon, NULL, &error))
    ff_cli_notice (_("A longer horizon could not be tried: %s"), error->message);
  else if (horizon != FF_NONE)
    ff_print_line (printer, _("Horizon %u would do."), horizon);
  else if (ff_network_find_quantity (network, FF_QUANTITY_MINIMUM, NULL))
    ff_print_line (printer, _("No longer horizon was found that would do."));
  else
    ff_print_line (printer, _("No horizon up to %u would do."), diagnosis->horizon_bound);
}

static void
write_diagnosis (const FfPrinter *printer, const FfNetwork *network, const FfDiagnosis *diagnosis)
{
  write_horizon (printer, network, diagnosis);
  if (diagnosis->cured[FF_CURE_TRIM_MINIMUMS] != NULL)
    ff_print_line (
        printer,
        _("It would do to keep the minimums only at the steps where flow can get there and away."));
  write_bounds (printer, _("A flow that comes closest is short here:"), _("Short by"), network,
                diagnosis->shortfall);
  write_bounds (printer, _("The bottleneck is these full links:"), _("Capacity"), network,
                diagnosis->bottleneck);
  write_unfilled (printer, network, diagnosis->unfilled);
}

static void
write_widenings (const FfPrinter *printer, const FfReport *report)
{
  const gboolean gains_amount = ff_widening_gains_amount (report->frontier);
  g_autoptr (FfTextTable) table = ff_text_table_new ("lr");
  g_autofree char *extra = ff_decimal_format (report->widening_extra);
  g_autofree char *lambda = ff_lambda_format (report->widening_lambda, 6);
  g_autofree char *heading = NULL;

  if (report->widenings->len == 0)
    heading = g_strdup_printf (_("No single arc would help with %s more capacity."), extra);
  else if (gains_amount)
    heading = g_strdup_printf (_("With %s more capacity on one arc, more would fit:"), extra);
  else
    heading = g_strdup_printf (
        _("With %s more capacity on one arc, the weighted cost for λ = %s would fall:"), extra,
        lambda);
  if (report->widenings->len > 0)
    ff_text_table_add (table, _("Link"), gains_amount ? _("More") : _("Saving"), NULL);
  for (guint i = 0; i < report->widenings->len; i++)
    {
      const FfWidening *widening = &g_array_index (report->widenings, FfWidening, i);

      ff_text_table_take (table, name_link (ff_frontier_network (report->frontier),
                                            (FfLinkRef){ FF_LINK_ARC, widening->arc }));
      ff_text_table_add_decimal (table, widening->gain);
    }
  ff_print_section (printer, heading, table);
}

static gboolean
asks_for_frontier_alone (const FfReport *report)
{
  return report->details == 0 && report->widenings == NULL &&
         ff_frontier_trace (report->frontier) == NULL;
}

static void
write_result (const FfReport *report, const FfPrinter *printer)
{
  const FfFrontier *frontier = report->frontier;
  const FfNetwork *network = ff_frontier_network (frontier);

  ff_print_start (printer, network->title);
  /* LaTeX goes into a document, whose reader does not have the file. */
  if (printer->latex && asks_for_frontier_alone (report))
    {
      ff_print_network_tables (printer, network);
      ff_print_blank_line (printer);
    }
  if (ff_frontier_status (frontier) == FF_STATUS_INFEASIBLE)
    {
      g_autofree char *shortfall = ff_cli_describe_misfit (frontier);

      ff_print_line (printer, "%s", shortfall);
      if (report->diagnosis != NULL)
        write_diagnosis (printer, network, report->diagnosis);
      return;
    }

  if (report->has_least_horizon)
    ff_print_line (printer, _("The least horizon that will do is %u."), network->horizon);
  ff_print_points (printer, frontier);
  if (report->lists_whole_points)
    ff_print_whole_points (printer, frontier);
  if (report->minimum_cut != NULL)
    write_bounds (printer, _("No more fits because of this minimum cut:"), _("Capacity"), network,
                  report->minimum_cut);
  if (ff_frontier_trace (frontier) != NULL)
    ff_print_trace (printer, network, ff_frontier_trace (frontier));
  if (report->focus == FF_FOCUS_POINT || report->focus == FF_FOCUS_CHOICE)
    write_choice (printer, report, report->choice);
  else if (report->focus == FF_FOCUS_ALL && report->details != 0)
    for (guint i = 0;
         i < ff_frontier_n_whole_points (frontier) && ff_output_drain (printer->output); i++)
      write_choice (printer, report, ff_choice_whole (frontier, i));
}

void
ff_report_write_text (const FfReport *report, const FfPrinter *printer)
{
  write_result (report, printer);
  if (report->widenings != NULL)
    write_widenings (printer, report);
}
