#include "io/import/readers/ff-json-tree.h"

#include "io/import/ff-import-report.h"
#include "io/import/readers/ff-wkt.h"
#include "io/json/ff-json.h"
#include "model/ff-memory.h"

#include <glib/gi18n.h>
#include <string.h>

/* What json-glib takes for a value, with its share of an array or object. */
#define BYTES_PER_VALUE 220
#define MAX_INTEGER_DIGITS 18

/* Members that hold the attributes in graphology, Cytoscape, JSON Graph and osmtogeojson. */
static const char *const *const wrappers =
    FF_KEYS ("attributes", "data", "metadata", "properties", "tags");
static const char *const *const street_tags =
    FF_KEYS ("oneway", "junction", "lanes", "maxspeed", "access", "bridge", "tunnel");

/* Copies checked JSON with the values that json-glib would misread written another way. */
static void
append_safe (GString *safe, FfJson value)
{
  const FfJsonType type = ff_json_type (value);
  const gsize length = ff_json_length (value);

  if (type == FF_JSON_ARRAY || type == FF_JSON_OBJECT)
    {
      FfJson key = { 0 };
      FfJson item = { 0 };

      g_string_append_c (safe, *value.start);
      for (guint i = 0; ff_json_next (value, &key, &item); i++)
        {
          if (i > 0)
            g_string_append_c (safe, ',');
          if (type == FF_JSON_OBJECT)
            {
              append_safe (safe, key);
              g_string_append_c (safe, ':');
            }
          append_safe (safe, item);
        }
      g_string_append_c (safe, value.end[-1]);
    }
  else if (type == FF_JSON_NUMBER && *value.start == 'N')
    g_string_append (safe, "null");
  else if (type == FF_JSON_NUMBER && value.end[-1] == 'y')
    g_string_append (safe, *value.start == '-' ? "\"-inf\"" : "\"inf\"");
  else if (type == FF_JSON_NUMBER && length > MAX_INTEGER_DIGITS &&
           strspn (value.start, "-" G_CSET_DIGITS) == length)
    g_string_append_printf (safe, "\"%.*s\"", (int) length, value.start);
  else
    g_string_append_len (safe, value.start, (gssize) length);
}

JsonNode *
ff_json_tree_parse (const char *name, const char *text, GCancellable *cancellable, GError **error)
{
  const gsize length = strlen (text);
  FfJson root;
  FfJsonTally tally = { 0 };
  g_autofree FfJsonOutline *outlines =
      ff_json_parse (text, length, &root, &tally, cancellable, error);
  g_autoptr (GString) safe = g_string_new (NULL);
  g_autoptr (JsonParser) parser = json_parser_new ();

  if (outlines != NULL && ff_memory_check (tally.n_values * BYTES_PER_VALUE + 4 * length, error))
    {
      append_safe (safe, root);
      if (json_parser_load_from_data (parser, safe->str, (gssize) safe->len, error))
        return json_node_ref (json_parser_get_root (parser));
    }
  ff_import_locate_error (name, 0, error);
  return NULL;
}

JsonNode *
ff_json_tree_member (JsonNode *node, const char *name)
{
  return node != NULL && JSON_NODE_HOLDS_OBJECT (node)
             ? json_object_get_member (json_node_get_object (node), name)
             : NULL;
}

JsonArray *
ff_json_tree_array (JsonNode *node)
{
  return node != NULL && JSON_NODE_HOLDS_ARRAY (node) ? json_node_get_array (node) : NULL;
}

static GType
value_type (JsonNode *node)
{
  return node != NULL && JSON_NODE_HOLDS_VALUE (node) ? json_node_get_value_type (node)
                                                      : G_TYPE_INVALID;
}

const char *
ff_json_tree_string (JsonNode *node)
{
  return value_type (node) == G_TYPE_STRING ? json_node_get_string (node) : NULL;
}

double
ff_json_tree_number (JsonNode *node)
{
  const char *text = ff_json_tree_string (node);
  char *end = NULL;
  double number = NAN;

  if (value_type (node) == G_TYPE_DOUBLE || value_type (node) == G_TYPE_INT64)
    number = json_node_get_double (node);
  else if (text != NULL && *text != '\0')
    number = g_ascii_strtod (text, &end);
  return isfinite (number) && (end == NULL || *end == '\0') ? number : NAN;
}

static void
append_cell (GString *cell, JsonNode *node, const char *quote)
{
  JsonArray *list = ff_json_tree_array (node);
  char number[G_ASCII_DTOSTR_BUF_SIZE];

  if (list != NULL)
    {
      g_string_append_c (cell, '[');
      for (guint i = 0; i < json_array_get_length (list); i++)
        append_cell (g_string_append (cell, i > 0 ? ", " : ""), json_array_get_element (list, i),
                     "'");
      g_string_append_c (cell, ']');
    }
  else if (node != NULL && JSON_NODE_HOLDS_OBJECT (node))
    {
      g_autofree char *json = json_to_string (node, FALSE);

      g_string_append (cell, json);
    }
  else if (value_type (node) == G_TYPE_STRING)
    g_string_append_printf (cell, "%s%s%s", quote, json_node_get_string (node), quote);
  else if (value_type (node) == G_TYPE_BOOLEAN)
    g_string_append (cell, json_node_get_boolean (node) ? "true" : "false");
  else if (value_type (node) == G_TYPE_INT64)
    g_string_append_printf (cell, "%" G_GINT64_FORMAT, json_node_get_int (node));
  else if (value_type (node) == G_TYPE_DOUBLE)
    g_string_append (cell, ff_format_shortest (number, json_node_get_double (node)));
}

char *
ff_json_tree_cell (JsonNode *node)
{
  GString *cell = g_string_new (NULL);

  append_cell (cell, node, "");
  return g_string_free (cell, FALSE);
}

void
ff_json_rows_init (FfJsonRows *rows, const char *name, FfRowKind row_kind)
{
  rows->sheet = ff_sheet_new (name);
  rows->sheet->row_kind = row_kind;
  rows->columns = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
}

void
ff_json_rows_clear (FfJsonRows *rows)
{
  g_clear_pointer (&rows->sheet, ff_sheet_free);
  g_clear_pointer (&rows->columns, g_hash_table_unref);
}

guint
ff_json_rows_find (const FfJsonRows *rows, const char *name)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (rows->columns, name)) - 1;
}

guint
ff_json_rows_set (FfJsonRows *rows, const char *name, const char *text, GError **error)
{
  guint column = ff_json_rows_find (rows, name);

  if (column == FF_NONE)
    {
      column = ff_sheet_add_column (rows->sheet, name, error);
      if (column == FF_NONE)
        return FF_NONE;
      g_hash_table_insert (rows->columns, g_strdup (name), GUINT_TO_POINTER (column + 1));
    }
  ff_sheet_set (rows->sheet, ff_sheet_n_rows (rows->sheet) - 1, column, text);
  return column;
}

/* GDAL gathers the tags of OpenStreetMap that have no field of their own in one text:
 * "oneway"=>"yes","lanes"=>"2". */
static gboolean
set_other_tags (FfJsonRows *rows, const char *tags, GError **error)
{
  g_auto (GStrv) pairs = g_strsplit (tags, "\",\"", -1);

  for (GStrv pair = pairs; *pair != NULL; pair++)
    {
      g_auto (GStrv) parts = g_strsplit (g_strdelimit (*pair, "\"", ' '), "=>", 2);

      if (g_strv_length (parts) == 2 && g_strv_contains (street_tags, g_strstrip (parts[0])) &&
          ff_json_rows_set (rows, parts[0], g_strstrip (parts[1]), error) == FF_NONE)
        return FALSE;
    }
  return TRUE;
}

/* The members of a wrapper count as those of @owner, unless that has one of the same name. */
static gboolean
set_members (FfJsonRows *rows, JsonNode *object, JsonNode *owner, GError **error)
{
  g_autoptr (GList) names = NULL;

  if (object != NULL && JSON_NODE_HOLDS_OBJECT (object))
    names = json_object_get_members (json_node_get_object (object));
  for (const GList *name = names; name != NULL; name = name->next)
    {
      JsonNode *member = ff_json_tree_member (object, name->data);
      const gboolean is_wrapper = owner == NULL && JSON_NODE_HOLDS_OBJECT (member) &&
                                  g_strv_contains (wrappers, name->data);
      const gboolean is_taken = ff_json_tree_member (owner, name->data) != NULL;
      g_autofree char *key = g_strconcat (is_taken ? "inner_" : "", name->data, NULL);
      g_autofree char *cell = is_wrapper ? NULL : ff_json_tree_cell (member);

      if (is_wrapper ? !set_members (rows, member, object, error)
                     : ff_json_rows_set (rows, key, cell, error) == FF_NONE)
        return FALSE;
      if (!is_wrapper && g_str_equal (key, "other_tags") && !set_other_tags (rows, cell, error))
        return FALSE;
    }
  return TRUE;
}

gboolean
ff_json_rows_add (FfJsonRows *rows, JsonNode *object, guint place, GError **error)
{
  return ff_import_check_count (rows->sheet->name, ff_sheet_n_rows (rows->sheet) + 1, error) &&
         ff_sheet_add_row (rows->sheet, place, error) != FF_NONE &&
         set_members (rows, object, NULL, error);
}
