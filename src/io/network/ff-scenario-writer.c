/* Writes scenarios, with one changed node or arc a line. */
#include "io/json/ff-json.h"
#include "io/network/ff-network-writer.h"
#include "io/network/ff-scenario-members.h"

typedef struct
{
  const FfNetwork *base;
  GHashTable *marks;     /* from a serial to its mark */
  GHashTable *arc_marks; /* a set of those of arcs */

  /* Of the scenario being written. */
  const FfDifference *difference;
  const FfNetwork *opened;
  FfSerialIndex *in_opened;
  FfSerialIndex *in_base;
} Writer;

/* An array member that is left out while it has no items. */
typedef struct
{
  FfObjectWriter *owner;
  const char *name;
  gboolean has_items;
} List;

static GString *
next_item (List *list)
{
  g_string_append (list->has_items ? list->owner->json : ff_write_member (list->owner, list->name),
                   list->has_items ? "," : "[");
  list->has_items = TRUE;
  return g_string_append (list->owner->json, "\n        ");
}

static void
close_list (const List *list)
{
  if (list->has_items)
    g_string_append (list->owner->json, "\n      ]");
}

/* A node that the scenario adds needs no mark: it is known by its id. */
static const char *
mark_node (const Writer *writer, const FfNode *node)
{
  if (ff_serial_index_find (writer->in_base, node->serial) != FF_NONE)
    g_hash_table_insert (writer->marks, GUINT_TO_POINTER (node->serial), g_strdup (node->id));
  return node->id;
}

static const char *
mark_arc (const Writer *writer, guint index)
{
  gpointer serial = GUINT_TO_POINTER (ff_network_arc (writer->base, index)->serial);
  g_autofree char *ends = NULL;
  char *mark = g_hash_table_lookup (writer->marks, serial);

  if (mark != NULL)
    return mark;
  ends = ff_mark_of_arc (writer->base, index);
  mark = g_strdup (ends);
  for (guint number = 2; g_hash_table_contains (writer->arc_marks, mark); number++)
    {
      g_free (mark);
      mark = g_strdup_printf ("%s (%u)", ends, number);
    }
  g_hash_table_insert (writer->marks, serial, mark);
  g_hash_table_add (writer->arc_marks, mark);
  return mark;
}

static void
write_flag (FfObjectWriter *object, const char *name, gboolean flag)
{
  g_string_append (ff_write_member (object, name), flag ? "true" : "false");
}

static void
write_settings (const Writer *writer, FfObjectWriter *object)
{
  static const char *const names[FF_N_NETWORK_ASPECTS] = { FF_SCENARIO_SETTING_NAMES };
  guint count;
  const FfOverride *overrides = ff_difference_find (writer->difference, 0, &count);

  for (guint i = 0; i < count; i++)
    {
      const FfAspect aspect = overrides[i].key.aspect;

      if (aspect == FF_ASPECT_WHOLE)
        write_flag (object, names[aspect], writer->opened->whole);
      else if (aspect == FF_ASPECT_AMOUNT)
        ff_write_amount (ff_write_member (object, names[aspect]), writer->opened->amount);
      else
        ff_write_profile (ff_write_member (object, names[aspect]), overrides[i].value);
    }
}

static gboolean
has_override (const FfOverride *overrides, guint count, FfAspect aspect, FfLinkKind link)
{
  for (guint i = 0; i < count; i++)
    if (overrides[i].key.aspect == aspect && overrides[i].key.link == link)
      return TRUE;
  return FALSE;
}

static void
write_quantities (FfObjectWriter *object, const FfOverride *overrides, guint count, FfLinkKind link)
{
  for (guint i = 0; i < count; i++)
    if (overrides[i].key.aspect == FF_ASPECT_QUANTITY && overrides[i].key.link == link)
      ff_write_profile (ff_write_member (object, ff_quantity_key (overrides[i].key.quantity)),
                        overrides[i].value);
}

static void
write_node_change (FfObjectWriter *object, const FfNode *node, const FfOverride *overrides,
                   guint count)
{
  for (FfLinkKind kind = 0; kind < FF_N_NODE_LINKS; kind++)
    if (has_override (overrides, count, FF_ASPECT_QUANTITY, kind))
      {
        FfObjectWriter link = ff_write_object (ff_write_member (object, ff_link_kind_key (kind)));

        write_quantities (&link, overrides, count, kind);
        g_string_append_c (link.json, '}');
      }
    else if (has_override (overrides, count, FF_ASPECT_HAS_LINK, kind))
      write_flag (object, ff_link_kind_key (kind), node->links[kind] != NULL);
  if (has_override (overrides, count, FF_ASPECT_THROUGH, 0))
    write_flag (object, "through", node->through);
}

static void
write_arc_change (const Writer *writer, FfObjectWriter *object, const FfArc *arc,
                  const FfOverride *overrides, guint count)
{
  if (has_override (overrides, count, FF_ASPECT_FROM, 0))
    ff_json_append_text (ff_write_member (object, "from"),
                         mark_node (writer, ff_network_node (writer->opened, arc->from)));
  if (has_override (overrides, count, FF_ASPECT_TO, 0))
    ff_json_append_text (ff_write_member (object, "to"),
                         mark_node (writer, ff_network_node (writer->opened, arc->to)));
  write_quantities (object, overrides, count, FF_LINK_ARC);
}

static void
write_changes (const Writer *writer, FfObjectWriter *scenario, gboolean of_arcs)
{
  const FfNetwork *base = writer->base;
  List list = { scenario, of_arcs ? "arcs" : "nodes" };

  for (guint i = 0; i < (of_arcs ? ff_network_n_arcs (base) : ff_network_n_nodes (base)); i++)
    {
      const guint serial =
          of_arcs ? ff_network_arc (base, i)->serial : ff_network_node (base, i)->serial;
      const guint index = ff_serial_index_find (writer->in_opened, serial);
      guint count;
      const FfOverride *overrides = ff_difference_find (writer->difference, serial, &count);
      FfObjectWriter object;

      if (count == 0)
        continue;
      object = ff_write_object (next_item (&list));
      ff_json_append_text (ff_write_member (&object, of_arcs ? "arc" : "node"),
                           of_arcs ? mark_arc (writer, i)
                                   : mark_node (writer, ff_network_node (base, i)));
      if (index == FF_NONE)
        write_flag (&object, "removed", TRUE);
      else if (of_arcs)
        write_arc_change (writer, &object, ff_network_arc (writer->opened, index), overrides,
                          count);
      else
        write_node_change (&object, ff_network_node (writer->opened, index), overrides, count);
      g_string_append_c (object.json, '}');
    }
  close_list (&list);
}

static void
write_added (const Writer *writer, FfObjectWriter *scenario)
{
  const FfNetwork *opened = writer->opened;
  List nodes = { scenario, "added_nodes" };
  List arcs = { scenario, "added_arcs" };

  for (guint i = 0; i < ff_network_n_nodes (opened); i++)
    if (ff_serial_index_find (writer->in_base, ff_network_node (opened, i)->serial) == FF_NONE)
      ff_write_node (next_item (&nodes), opened, i, NULL);
  close_list (&nodes);
  for (guint i = 0; i < ff_network_n_arcs (opened); i++)
    {
      const FfArc *arc = ff_network_arc (opened, i);

      if (ff_serial_index_find (writer->in_base, arc->serial) != FF_NONE)
        continue;
      mark_node (writer, ff_network_node (opened, arc->from));
      mark_node (writer, ff_network_node (opened, arc->to));
      ff_write_arc (next_item (&arcs), opened, i, NULL);
    }
  close_list (&arcs);
}

static void
write_scenario (Writer writer, GString *json, guint index)
{
  const FfScenario *scenario = ff_scenario_at (writer.base, index);
  g_autoptr (FfNetwork) opened = ff_scenario_open (writer.base, index);
  g_autoptr (FfSerialIndex) in_opened = ff_serial_index_new (opened);
  FfObjectWriter object = { g_string_append (json, "{\n      "), ",\n      ", FALSE };

  writer.difference = scenario->difference;
  writer.opened = opened;
  writer.in_opened = in_opened;
  ff_json_append_text (ff_write_member (&object, "name"), scenario->name);
  write_settings (&writer, &object);
  write_changes (&writer, &object, FALSE);
  write_changes (&writer, &object, TRUE);
  write_added (&writer, &object);
  g_string_append (json, "\n    }");
}

char *
ff_write_scenarios (const FfNetwork *network, GHashTable **marks)
{
  g_autoptr (GHashTable) arc_marks = NULL;
  g_autoptr (FfSerialIndex) in_base = NULL;
  GString *json;

  *marks = NULL;
  if (network->base != NULL || ff_scenario_count (network) == 0)
    return NULL;

  *marks = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  arc_marks = g_hash_table_new (g_str_hash, g_str_equal);
  in_base = ff_serial_index_new (network);
  json = g_string_new (NULL);
  for (guint i = 0; i < ff_scenario_count (network); i++)
    write_scenario ((Writer){ network, *marks, arc_marks, .in_base = in_base },
                    g_string_append (json, i == 0 ? "[\n    " : ",\n    "), i);
  return g_string_free (g_string_append (json, "\n  ]"), FALSE);
}
