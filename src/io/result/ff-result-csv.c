#include "io/result/ff-result-csv.h"

#include "io/ff-csv-writer.h"
#include "solve/analysis/ff-flow-math.h"

#define LAMBDA_PLACES 15

/* @header has the names of the columns, with commas between them. */
static FfCsvWriter *
start_table (const char *header)
{
  FfCsvWriter *csv = ff_csv_writer_new ();
  g_auto (GStrv) names = g_strsplit (header, ",", -1);

  for (guint i = 0; names[i] != NULL; i++)
    ff_csv_writer_text (csv, names[i]);
  ff_csv_writer_end_row (csv);
  return csv;
}

static FfDecimal
lambda_as_decimal (FfFraction lambda)
{
  FfDecimal value = FF_DECIMAL_ZERO;

  ff_decimal_multiply_divide (ff_decimal_make (lambda.numerator, 0), ff_decimal_from_int (1),
                              ff_decimal_make (lambda.denominator, 0), LAMBDA_PLACES,
                              FF_ROUND_NEAREST, &value);
  return value;
}

GBytes *
ff_frontier_to_csv (const FfFrontier *frontier)
{
  g_return_val_if_fail (frontier != NULL, NULL);

  FfCsvWriter *csv = start_table ("point,cost1,cost2,lambda_from,lambda_to,from_numerator,"
                                  "from_denominator,to_numerator,to_denominator");

  for (guint i = 0; i < ff_frontier_n_points (frontier); i++)
    {
      const FfPoint *point = ff_frontier_point (frontier, i);

      ff_csv_writer_count (csv, i);
      ff_csv_writer_decimal (csv, point->cost[0]);
      ff_csv_writer_decimal (csv, point->cost[1]);
      for (guint end = 0; end < 2; end++)
        ff_csv_writer_decimal (csv, lambda_as_decimal (point->lambda[end]));
      for (guint end = 0; end < 2; end++)
        {
          ff_csv_writer_decimal (csv, ff_decimal_make (point->lambda[end].numerator, 0));
          ff_csv_writer_decimal (csv, ff_decimal_make (point->lambda[end].denominator, 0));
        }
      ff_csv_writer_end_row (csv);
    }
  return ff_csv_writer_finish (csv);
}

/* The columns link, arc, from and to. */
static void
write_link (FfCsvWriter *csv, const FfNetwork *network, FfLinkRef link)
{
  ff_csv_writer_text (csv, ff_link_kind_key (link.kind));
  if (link.kind == FF_LINK_ARC)
    {
      const FfArc *arc = ff_network_arc (network, link.index);

      ff_csv_writer_count (csv, link.index);
      ff_csv_writer_text (csv, ff_network_node (network, arc->from)->id);
      ff_csv_writer_text (csv, ff_network_node (network, arc->to)->id);
    }
  else
    {
      const char *id = ff_network_node (network, link.index)->id;

      ff_csv_writer_text (csv, NULL);
      ff_csv_writer_text (csv, link.kind == FF_LINK_SOURCE ? NULL : id);
      ff_csv_writer_text (csv, link.kind == FF_LINK_SINK ? NULL : id);
    }
}

GBytes *
ff_flow_to_csv (const FfNetwork *network, const FfFlow *flow)
{
  g_return_val_if_fail (network != NULL && flow != NULL, NULL);

  FfCsvWriter *csv =
      start_table ("link,arc,from,to,step,arrival,flow,capacity,unit_cost1,unit_cost2");

  for (guint i = 0; i < flow->n_entries; i++)
    {
      const FfFlowEntry *entry = &flow->entries[i];
      const FfLink *link = ff_network_link (network, entry->link);

      write_link (csv, network, entry->link);
      ff_csv_writer_count (csv, entry->step);
      ff_csv_writer_count (csv, ff_network_arrival (network, entry->link, entry->step));
      ff_csv_writer_decimal (csv, entry->amount);
      ff_csv_writer_decimal (csv, ff_link_at (link, FF_QUANTITY_CAPACITY, entry->step));
      for (guint criterion = 0; criterion < 2; criterion++)
        ff_csv_writer_decimal (csv,
                               ff_link_at (link, ff_quantity_of_cost (criterion), entry->step));
      ff_csv_writer_end_row (csv);
    }
  return ff_csv_writer_finish (csv);
}

/* The columns from, to and stops. Stops have ids and steps, which programs can rely on. */
static void
write_stops (FfCsvWriter *csv, const FfNetwork *network, const FfRoute *route)
{
  g_autoptr (GArray) stops = ff_route_stops (route, network);
  g_autoptr (GString) text = g_string_new (NULL);
  const char *id = NULL;

  for (guint i = 0; i < stops->len; i++)
    {
      const FfRouteStop *stop = &g_array_index (stops, FfRouteStop, i);

      id = ff_network_node (network, stop->node)->id;
      if (i == 0)
        ff_csv_writer_text (csv, id);
      g_string_append_printf (text, "%s%s (%u", i > 0 ? " > " : "", id, stop->arrival);
      if (stop->departure > stop->arrival)
        g_string_append_printf (text, "-%u", stop->departure);
      g_string_append_c (text, ')');
    }
  ff_csv_writer_text (csv, id);
  ff_csv_writer_text (csv, text->str);
}

GBytes *
ff_routes_to_csv (const FfNetwork *network, const GArray *routes)
{
  g_return_val_if_fail (network != NULL && routes != NULL, NULL);

  FfCsvWriter *csv = start_table ("route,from,to,stops,departure,arrival,waiting,amount,"
                                  "unit_cost1,unit_cost2,cost1,cost2");

  for (guint i = 0; i < routes->len; i++)
    {
      const FfRoute *route = &g_array_index (routes, FfRoute, i);

      ff_csv_writer_count (csv, i);
      write_stops (csv, network, route);
      ff_csv_writer_count (csv, route->departure);
      ff_csv_writer_count (csv, route->arrival);
      ff_csv_writer_count (csv, route->waiting);
      ff_csv_writer_decimal (csv, route->amount);
      for (guint criterion = 0; criterion < 2; criterion++)
        ff_csv_writer_decimal (csv, route->unit_cost[criterion]);
      for (guint criterion = 0; criterion < 2; criterion++)
        ff_csv_writer_decimal (csv, route->cost[criterion]);
      ff_csv_writer_end_row (csv);
    }
  return ff_csv_writer_finish (csv);
}

GBytes *
ff_cumulative_to_csv (const FfNetwork *network, const FfFlow *flow)
{
  g_return_val_if_fail (network != NULL && flow != NULL, NULL);

  FfCsvWriter *csv = start_table ("step,departed,arrived");
  g_autofree FfDecimal *departed = ff_flow_cumulative (flow, FF_LINK_SOURCE, network->horizon);
  g_autofree FfDecimal *arrived = ff_flow_cumulative (flow, FF_LINK_SINK, network->horizon);

  for (guint step = 0; step <= network->horizon; step++)
    {
      ff_csv_writer_count (csv, step);
      ff_csv_writer_decimal (csv, departed[step]);
      ff_csv_writer_decimal (csv, arrived[step]);
      ff_csv_writer_end_row (csv);
    }
  return ff_csv_writer_finish (csv);
}

GBytes *
ff_link_load_to_csv (const FfNetwork *network, const FfFlow *flow, FfLinkRef link)
{
  g_return_val_if_fail (network != NULL && flow != NULL, NULL);

  FfCsvWriter *csv = start_table ("step,flow,capacity");

  for (guint step = 0; step <= network->horizon; step++)
    {
      ff_csv_writer_count (csv, step);
      ff_csv_writer_decimal (csv, ff_flow_at (flow, link, step));
      ff_csv_writer_decimal (
          csv, ff_link_at (ff_network_link (network, link), FF_QUANTITY_CAPACITY, step));
      ff_csv_writer_end_row (csv);
    }
  return ff_csv_writer_finish (csv);
}
