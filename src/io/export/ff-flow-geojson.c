#include "io/export/ff-flow-geojson.h"

#include "io/json/ff-json.h"
#include "io/network/ff-data-columns.h"
#include "solve/analysis/ff-flow-math.h"

/* An import rounds positions on the canvas to this. */
#define CANVAS_PRECISION 0.001
#define MOST_DECIMALS 12

static const char *const own_properties[] = {
  "arc", "from", "to", "node", "terminal", "label", "flow", "peak", "first_step", "last_step", NULL,
};

typedef struct
{
  const FfNetwork *network;
  const FfFlow *flow;
  const FfDataColumns *columns;
  GString *json;
} Writer;

static GString *
property (Writer *writer, const char *name)
{
  if (writer->json->str[writer->json->len - 1] != '{')
    g_string_append (writer->json, ", ");
  ff_json_append_text (writer->json, name);
  return g_string_append (writer->json, ": ");
}

/* Leaves out the digits that the canvas did not keep, so that 153.41 comes back as 153.41. */
static double
round_coordinate (double value, double scale)
{
  const double decimals = floor (-log10 (fabs (scale) * CANVAS_PRECISION));
  const double parts = pow (10, CLAMP (decimals, 0, MOST_DECIMALS));

  /* Adding 0 turns -0 into 0. */
  return round (value * parts) / parts + 0.0;
}

static void
append_position (Writer *writer, FfVector position)
{
  const FfMap *map = &writer->network->map;
  FfVector point = ff_map_from_canvas (map, position);

  if (map->coordinates != FF_MAP_NONE)
    point = (FfVector){ round_coordinate (point.x, map->scale.x),
                        round_coordinate (point.y, map->scale.y) };
  ff_json_append_double (g_string_append_c (writer->json, '['), point.x);
  ff_json_append_double (g_string_append (writer->json, ", "), point.y);
  g_string_append_c (writer->json, ']');
}

static void
begin_feature (Writer *writer)
{
  if (writer->json->str[writer->json->len - 1] != '[')
    g_string_append_c (writer->json, ',');
  g_string_append (writer->json, "\n    {\"type\": \"Feature\", \"properties\": {");
}

/* The properties that every feature has. Its geometry comes next. */
static void
finish_properties (Writer *writer, FfLinkRef link, const char *label)
{
  guint n_entries;
  const FfFlowEntry *entries = ff_flow_of_link (writer->flow, link, &n_entries);
  FfDecimal peak = FF_DECIMAL_ZERO;
  FfDatum item;

  for (guint i = 0; i < n_entries; i++)
    if (ff_decimal_compare (entries[i].amount, peak) > 0)
      peak = entries[i].amount;
  ff_decimal_append (property (writer, "flow"),
                     ff_flow_total_until (writer->flow, link, writer->network->horizon));
  ff_decimal_append (property (writer, "peak"), peak);
  if (n_entries > 0)
    {
      ff_int128_append (property (writer, "first_step"), entries[0].step);
      ff_int128_append (property (writer, "last_step"), entries[n_entries - 1].step);
    }
  if (label != NULL)
    ff_json_append_text (property (writer, "label"), label);
  for (guint i = 0; i < writer->columns->keys->len; i++)
    if (ff_data_columns_find (writer->columns, i, writer->network, link, &item))
      ff_json_append_datum (property (writer, writer->columns->names->pdata[i]), item);
  g_string_append (writer->json, "}, \"geometry\": ");
}

static void
write_arc (Writer *writer, guint index)
{
  const FfArc *arc = ff_network_arc (writer->network, index);
  const FfNode *from = ff_network_node (writer->network, arc->from);
  const FfNode *to = ff_network_node (writer->network, arc->to);

  begin_feature (writer);
  ff_int128_append (property (writer, "arc"), index);
  ff_json_append_text (property (writer, "from"), from->id);
  ff_json_append_text (property (writer, "to"), to->id);
  finish_properties (writer, (FfLinkRef){ FF_LINK_ARC, index }, arc->label);
  if (!from->has_position || !to->has_position)
    {
      g_string_append (writer->json, "null}");
      return;
    }
  g_string_append (writer->json, "{\"type\": \"LineString\", \"coordinates\": [");
  append_position (writer, (FfVector){ from->x, from->y });
  for (guint i = 0; i < ff_bends_count (arc->bends); i++)
    {
      g_string_append (writer->json, ", ");
      append_position (writer, arc->bends->points[i]);
    }
  g_string_append (writer->json, ", ");
  append_position (writer, (FfVector){ to->x, to->y });
  g_string_append (writer->json, "]}}");
}

static void
write_terminal (Writer *writer, FfLinkRef link)
{
  const FfNode *node = ff_network_node (writer->network, link.index);

  begin_feature (writer);
  ff_json_append_text (property (writer, "node"), node->id);
  ff_json_append_text (property (writer, "terminal"), ff_link_kind_key (link.kind));
  finish_properties (writer, link, node->label);
  if (!node->has_position)
    {
      g_string_append (writer->json, "null}");
      return;
    }
  g_string_append (writer->json, "{\"type\": \"Point\", \"coordinates\": ");
  append_position (writer, (FfVector){ node->x, node->y });
  g_string_append (writer->json, "}}");
}

GBytes *
ff_flow_to_geojson (const FfNetwork *network, const FfFlow *flow)
{
  g_return_val_if_fail (network != NULL && flow != NULL, NULL);

  g_auto (FfDataColumns) columns = ff_data_columns_of (network, FF_ON_ALL_LINKS, own_properties);
  Writer writer = { network, flow, &columns,
                    g_string_new ("{\n  \"type\": \"FeatureCollection\",") };

  /* RFC 7946 dropped this member, but GDAL still places projected coordinates by it. */
  if (network->map.crs != NULL)
    {
      g_string_append (writer.json, "\n  \"crs\": {\"type\": \"name\", \"properties\": {");
      ff_json_append_text (property (&writer, "name"), network->map.crs);
      g_string_append (writer.json, "}},");
    }
  g_string_append (writer.json, "\n  \"features\": [");
  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    {
      guint n_entries;

      ff_flow_of_link (flow, (FfLinkRef){ FF_LINK_ARC, i }, &n_entries);
      if (n_entries > 0)
        write_arc (&writer, i);
    }
  for (FfLinkKind kind = FF_LINK_SOURCE; kind <= FF_LINK_SINK; kind++)
    for (FfLinkRef link = { kind, 0 }; link.index < ff_network_n_nodes (network); link.index++)
      if (ff_network_link (network, link) != NULL)
        write_terminal (&writer, link);
  return g_string_free_to_bytes (g_string_append (writer.json, "\n  ]\n}\n"));
}
