#include "io/result/ff-result-csv.h"

#include "io/network/ff-data-columns.h"
#include "solve/analysis/ff-flow-math.h"
#include "solve/analysis/ff-summary.h"

#define LAMBDA_PLACES 15

#define FLOW_COLUMNS "link,arc,from,to,step,arrival,flow,capacity,unit_cost1,unit_cost2"
#define ROUTE_COLUMNS                                                                              \
  "route,from,to,stops,departure,arrival,waiting,amount,unit_cost1,unit_cost2,cost1,cost2"
#define END_LABELS ",from_label,to_label"

/* @header has the names of the columns, with commas between them. @data can be NULL. */
static FfCsvWriter *
start_table (const char *header, const FfDataColumns *data)
{
  FfCsvWriter *csv = ff_csv_writer_new ();
  g_auto (GStrv) names = g_strsplit (header, ",", -1);

  for (guint i = 0; names[i] != NULL; i++)
    ff_csv_writer_text (csv, names[i]);
  if (data != NULL)
    ff_data_columns_write_names (data, csv);
  ff_csv_writer_end_row (csv);
  return csv;
}

/* The tables of any other network have no columns for labels, which would all be empty. */
static gboolean
has_labels_or_data (const FfNetwork *network)
{
  for (guint i = 0; i < ff_network_n_nodes (network); i++)
    if (ff_network_node (network, i)->label != NULL || ff_network_node (network, i)->data != NULL)
      return TRUE;
  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    if (ff_network_arc (network, i)->label != NULL || ff_network_arc (network, i)->data != NULL)
      return TRUE;
  return FALSE;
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
                                  "from_denominator,to_numerator,to_denominator",
                                  NULL);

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

GBytes *
ff_whole_points_to_csv (const FfFrontier *frontier)
{
  g_return_val_if_fail (frontier != NULL, NULL);

  FfCsvWriter *csv = start_table ("whole_point,cost1,cost2,kind,point,complete", NULL);

  for (guint i = 0; i < ff_frontier_n_whole_points (frontier); i++)
    {
      const FfWholePoint point = ff_frontier_whole_point (frontier, i);
      const gboolean is_complete = point.stretch + 1 == ff_frontier_n_points (frontier) ||
                                   ff_frontier_stretch_is_complete (frontier, point.stretch);

      ff_csv_writer_count (csv, i);
      ff_csv_writer_decimal (csv, point.cost[0]);
      ff_csv_writer_decimal (csv, point.cost[1]);
      ff_csv_writer_text (csv, ff_whole_kind_keys[point.kind]);
      ff_csv_writer_count (csv, point.stretch);
      ff_csv_writer_text (csv, is_complete ? "true" : "false");
      ff_csv_writer_end_row (csv);
    }
  return ff_csv_writer_finish (csv);
}

/* The nodes that flow leaves and enters. A source leaves none, and a sink enters none. */
typedef struct
{
  const FfNode *from;
  const FfNode *to;
} Ends;

static Ends
ends_of (const FfNetwork *network, FfLinkRef link)
{
  const FfNode *node;

  if (link.kind == FF_LINK_ARC)
    return (Ends){ ff_network_node (network, ff_network_arc (network, link.index)->from),
                   ff_network_node (network, ff_network_arc (network, link.index)->to) };
  node = ff_network_node (network, link.index);
  return (Ends){ link.kind == FF_LINK_SOURCE ? NULL : node,
                 link.kind == FF_LINK_SINK ? NULL : node };
}

static void
write_ids (FfCsvWriter *csv, Ends ends)
{
  ff_csv_writer_text (csv, ends.from != NULL ? ends.from->id : NULL);
  ff_csv_writer_text (csv, ends.to != NULL ? ends.to->id : NULL);
}

static void
write_labels (FfCsvWriter *csv, Ends ends)
{
  ff_csv_writer_text (csv, ends.from != NULL ? ends.from->label : NULL);
  ff_csv_writer_text (csv, ends.to != NULL ? ends.to->label : NULL);
}

/* The columns link, arc, from and to. */
static void
write_link (FfCsvWriter *csv, const FfNetwork *network, FfLinkRef link)
{
  ff_csv_writer_text (csv, ff_link_kind_key (link.kind));
  if (link.kind == FF_LINK_ARC)
    ff_csv_writer_count (csv, link.index);
  else
    ff_csv_writer_text (csv, NULL);
  write_ids (csv, ends_of (network, link));
}

/* The columns label, from_label and to_label, and those of the data. */
static void
write_description (FfCsvWriter *csv, const FfNetwork *network, FfLinkRef link,
                   const FfDataColumns *data)
{
  ff_csv_writer_text (csv, link.kind == FF_LINK_ARC ? ff_network_arc (network, link.index)->label
                                                    : ff_network_node (network, link.index)->label);
  write_labels (csv, ends_of (network, link));
  ff_data_columns_write_values (data, csv, network, link);
}

GBytes *
ff_flow_to_csv (const FfNetwork *network, const FfFlow *flow)
{
  g_return_val_if_fail (network != NULL && flow != NULL, NULL);

  const gboolean is_described = has_labels_or_data (network);
  const char *header = is_described ? FLOW_COLUMNS ",label" END_LABELS : FLOW_COLUMNS;
  g_auto (GStrv) taken = g_strsplit (header, ",", -1);
  g_auto (FfDataColumns) data =
      ff_data_columns_of (network, FF_ON_ALL_LINKS, (const char *const *) taken);
  FfCsvWriter *csv = start_table (header, &data);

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
                               ff_network_unit_cost (network, entry->link, criterion, entry->step));
      if (is_described)
        write_description (csv, network, entry->link, &data);
      ff_csv_writer_end_row (csv);
    }
  return ff_csv_writer_finish (csv);
}

/* The columns from, to and stops. Stops have ids and steps, which programs can rely on. */
static Ends
write_stops (FfCsvWriter *csv, const FfNetwork *network, const FfRoute *route)
{
  g_autoptr (GArray) stops = ff_route_stops (route, network);
  g_autoptr (GString) text = g_string_new (NULL);
  Ends ends = { NULL, NULL };

  for (guint i = 0; i < stops->len; i++)
    {
      const FfRouteStop *stop = &g_array_index (stops, FfRouteStop, i);

      ends.to = ff_network_node (network, stop->node);
      if (i == 0)
        ends.from = ends.to;
      g_string_append_printf (text, "%s%s (%u", i > 0 ? " > " : "", ends.to->id, stop->arrival);
      if (stop->departure > stop->arrival)
        g_string_append_printf (text, "-%u", stop->departure);
      g_string_append_c (text, ')');
    }
  write_ids (csv, ends);
  ff_csv_writer_text (csv, text->str);
  return ends;
}

GBytes *
ff_routes_to_csv (const FfNetwork *network, const GArray *routes)
{
  g_return_val_if_fail (network != NULL && routes != NULL, NULL);

  const gboolean is_described = has_labels_or_data (network);
  FfCsvWriter *csv = start_table (is_described ? ROUTE_COLUMNS END_LABELS : ROUTE_COLUMNS, NULL);

  for (guint i = 0; i < routes->len; i++)
    {
      const FfRoute *route = &g_array_index (routes, FfRoute, i);
      Ends ends;

      ff_csv_writer_count (csv, i);
      ends = write_stops (csv, network, route);
      ff_csv_writer_count (csv, route->departure);
      ff_csv_writer_count (csv, route->arrival);
      ff_csv_writer_count (csv, route->waiting);
      ff_csv_writer_decimal (csv, route->amount);
      for (guint criterion = 0; criterion < 2; criterion++)
        ff_csv_writer_decimal (csv, route->unit_cost[criterion]);
      for (guint criterion = 0; criterion < 2; criterion++)
        ff_csv_writer_decimal (csv, route->cost[criterion]);
      if (is_described)
        write_labels (csv, ends);
      ff_csv_writer_end_row (csv);
    }
  return ff_csv_writer_finish (csv);
}

GBytes *
ff_cumulative_to_csv (const FfNetwork *network, const FfFlow *flow)
{
  g_return_val_if_fail (network != NULL && flow != NULL, NULL);

  FfCsvWriter *csv = start_table ("step,departed,arrived", NULL);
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

  FfCsvWriter *csv = start_table ("step,flow,capacity", NULL);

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

GBytes *
ff_shipments_to_csv (const FfNetwork *network, const FfFlow *flow)
{
  g_return_val_if_fail (network != NULL && flow != NULL, NULL);

  g_autoptr (FfSummary) summary = ff_summarize (network, flow, NULL);
  FfCsvWriter *csv = start_table ("from,to,amount" END_LABELS, NULL);

  for (guint i = 0; i < summary->shipments->len; i++)
    {
      const FfShipment *shipment = &g_array_index (summary->shipments, FfShipment, i);
      const FfNode *from = ff_network_node (network, shipment->from);
      const FfNode *to = ff_network_node (network, shipment->to);

      ff_csv_writer_text (csv, from->id);
      ff_csv_writer_text (csv, to->id);
      ff_csv_writer_decimal (csv, shipment->amount);
      ff_csv_writer_text (csv, from->label);
      ff_csv_writer_text (csv, to->label);
      ff_csv_writer_end_row (csv);
    }
  return ff_csv_writer_finish (csv);
}
