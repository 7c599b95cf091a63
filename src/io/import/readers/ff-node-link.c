#include "io/import/readers/ff-node-link.h"

#include "io/import/ff-directions.h"
#include "io/import/ff-import-report.h"

#include <glib/gi18n.h>
#include <string.h>

static JsonArray *
find_links (JsonNode *root)
{
  JsonArray *links = ff_json_tree_array (ff_json_tree_member (root, "links"));

  return links != NULL ? links : ff_json_tree_array (ff_json_tree_member (root, "edges"));
}

gboolean
ff_node_link_recognises (JsonNode *root)
{
  return find_links (root) != NULL && ff_json_tree_array (ff_json_tree_member (root, "nodes"));
}

/* A tuple comes as a list, and is written as "2_3": ids are typed in lists with commas between. */
static void
append_id (GString *id, JsonNode *node)
{
  JsonArray *tuple = ff_json_tree_array (node);
  /* Once D3 has laid a graph out, its links hold the nodes themselves. */
  JsonNode *inner = ff_json_tree_member (node, "id");
  g_autofree char *cell = tuple == NULL ? ff_json_tree_cell (inner != NULL ? inner : node) : NULL;

  if (tuple == NULL)
    g_string_append (id, cell);
  for (guint i = 0; tuple != NULL && i < json_array_get_length (tuple); i++)
    append_id (g_string_append (id, i > 0 ? "_" : ""), json_array_get_element (tuple, i));
}

/* Gives @role to the column of the member @name, and writes that as an id if @item has it. */
static gboolean
set_id (FfJsonRows *rows, JsonNode *item, const char *name, FfRole role, GError **error)
{
  g_autoptr (GString) id = g_string_new (NULL);

  append_id (id, ff_json_tree_member (item, name));
  if (id->len == 0)
    return TRUE;
  rows->sheet->roles[role] = ff_json_rows_set (rows, name, id->str, error);
  return rows->sheet->roles[role] != FF_NONE;
}

/* networkx keeps a position as pos=(x, y). */
static gboolean
set_position (FfJsonRows *nodes, JsonNode *item, GError **error)
{
  JsonArray *position = ff_json_tree_array (ff_json_tree_member (item, "pos"));

  if (position == NULL || json_array_get_length (position) < 2 ||
      ff_json_tree_member (item, "x") != NULL)
    return TRUE;
  for (guint axis = 0; axis < 2; axis++)
    {
      g_autofree char *cell = ff_json_tree_cell (json_array_get_element (position, axis));

      if (ff_json_rows_set (nodes, axis == 0 ? "x" : "y", cell, error) == FF_NONE)
        return FALSE;
    }
  return TRUE;
}

static gboolean
add_node (FfJsonRows *nodes, JsonNode *item, guint index, GError **error)
{
  g_autofree char *number = g_strdup_printf ("%u", index);

  if (!ff_json_rows_add (nodes, item, index + 1, error) || !set_position (nodes, item, error))
    return FALSE;
  if (ff_json_tree_member (item, "id") != NULL)
    return set_id (nodes, item, "id", FF_ROLE_ID, error);
  if (ff_json_tree_member (ff_json_tree_member (item, "data"), "id") != NULL)
    return set_id (nodes, ff_json_tree_member (item, "data"), "id", FF_ROLE_ID, error);
  if (ff_json_tree_member (item, "key") != NULL)
    return set_id (nodes, item, "key", FF_ROLE_ID, error);
  /* Links name a node without an id by its index. */
  nodes->sheet->roles[FF_ROLE_ID] = ff_json_rows_set (nodes, "id", number, error);
  return nodes->sheet->roles[FF_ROLE_ID] != FF_NONE;
}

static gboolean
add_link (FfJsonRows *arcs, JsonNode *item, guint index, GError **error)
{
  return ff_json_rows_add (arcs, item, index + 1, error) &&
         set_id (arcs, item, "source", FF_ROLE_FROM, error) &&
         set_id (arcs, item, "target", FF_ROLE_TO, error);
}

static gboolean
add_items (FfJsonRows *rows, JsonArray *items,
           gboolean (*add) (FfJsonRows *, JsonNode *, guint, GError **), GCancellable *cancellable,
           GError **error)
{
  for (guint i = 0; i < json_array_get_length (items); i++)
    {
      JsonNode *item = json_array_get_element (items, i);

      if (!JSON_NODE_HOLDS_OBJECT (item))
        return ff_import_fail (error, rows->sheet->name, 0, _("item %u is not an object"), i + 1);
      if (g_cancellable_set_error_if_cancelled (cancellable, error) || !add (rows, item, i, error))
        return FALSE;
    }
  return TRUE;
}

/* As in networkx, a graph is undirected unless it says otherwise. */
static gboolean
set_direction (FfImportSource *source, JsonNode *root, GError **error)
{
  FfSheet *arcs = source->arcs;
  g_autofree char *directed = ff_json_tree_cell (ff_json_tree_member (root, "directed"));
  g_autoptr (GPtrArray) doubts = g_ptr_array_new_with_free_func (g_free);
  /* graphology says it in its options. */
  const char *type =
      ff_json_tree_string (ff_json_tree_member (ff_json_tree_member (root, "options"), "type"));

  if (*directed == '\0' && ff_find_direction_column (arcs, doubts) != FF_NONE)
    return TRUE;
  if (*directed == '\0' && type != NULL)
    ff_text_set (&directed, g_str_equal (type, "undirected") ? "false" : "true");
  if (*directed == '\0' && arcs->roles[FF_ROLE_DIRECTED] != FF_NONE)
    return TRUE;
  if (*directed == '\0')
    ff_import_notice (source->notices,
                      _("The file does not say that it is directed, so links go both ways."));
  arcs->roles[FF_ROLE_DIRECTED] = ff_sheet_add_column (arcs, "directed", error);
  if (arcs->roles[FF_ROLE_DIRECTED] == FF_NONE)
    return FALSE;
  ff_sheet_set_fallback (arcs, arcs->roles[FF_ROLE_DIRECTED],
                         *directed != '\0' ? directed : "false");
  return TRUE;
}

gboolean
ff_node_link_read (FfImportSource *source, const char *name, JsonNode *root,
                   GCancellable *cancellable, GError **error)
{
  const char *links_key = ff_json_tree_member (root, "links") != NULL ? "links" : "edges";
  g_autofree char *arcs_name = g_strdup_printf ("%s: %s", name, links_key);
  g_autofree char *nodes_name = g_strdup_printf ("%s: nodes", name);
  g_auto (FfJsonRows) arcs = { 0 };
  g_auto (FfJsonRows) nodes = { 0 };

  source->format = FF_IMPORT_NODE_LINK;
  ff_json_rows_init (&arcs, arcs_name, FF_ROW_ITEM);
  ff_json_rows_init (&nodes, nodes_name, FF_ROW_ITEM);
  if (!add_items (&arcs, find_links (root), add_link, cancellable, error) ||
      !add_items (&nodes, ff_json_tree_array (ff_json_tree_member (root, "nodes")), add_node,
                  cancellable, error))
    return FALSE;
  source->arcs = g_steal_pointer (&arcs.sheet);
  ff_sheet_find_arc_roles (source->arcs);
  if (ff_sheet_n_rows (nodes.sheet) > 0)
    {
      source->nodes = g_steal_pointer (&nodes.sheet);
      ff_sheet_find_node_roles (source->nodes);
    }
  return set_direction (source, root, error);
}
