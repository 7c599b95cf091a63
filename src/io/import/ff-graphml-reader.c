#include "io/import/ff-graphml-reader.h"

#include "io/import/ff-cell.h"
#include "io/import/ff-import-report.h"
#include "io/import/ff-xml-guard.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define CHUNK_BYTES 65536
#define MAX_MESSAGE_BYTES 400
/* A default is copied to every node or arc, so a long one would multiply a small file. */
#define MAX_DEFAULT_BYTES 1000

/* An open element, with what it inherits from those around it. */
typedef struct
{
  FfSheet *sheet; /* of the node or edge that it is in, or NULL */
  guint row;
  gboolean undirected; /* the default of the graph that it is in */
  gboolean in_data;
  guint column; /* that its text goes to, or FF_NONE */
  gboolean is_default;
} Scope;

/* The columns of a <key>, for nodes and for edges. */
typedef struct
{
  guint columns[2];
} Key;

typedef struct
{
  FfImportSource *source;
  GArray *scopes;
  GHashTable *keys; /* from id to Key */
  const Key *open_key;
  GString *text;
  gboolean is_graphml;
  guint n_hyperedges;
} Reader;

typedef struct
{
  const char **names;
  const char **values;
} Attributes;

static const char *
attribute (Attributes attributes, const char *name, const char *fallback)
{
  for (guint i = 0; attributes.names[i] != NULL; i++)
    if (g_ascii_strcasecmp (attributes.names[i], name) == 0)
      return attributes.values[i];
  return fallback;
}

static const char *
local_name (const char *element)
{
  const char *colon = strrchr (element, ':');

  return colon != NULL ? colon + 1 : element;
}

static guint
current_line (GMarkupParseContext *context)
{
  int line;

  g_markup_parse_context_get_position (context, &line, NULL);
  return (guint) line;
}

static Scope *
current_scope (const Reader *reader)
{
  return &g_array_index (reader->scopes, Scope, reader->scopes->len - 1);
}

static FfSheet *
sheet_of (const Reader *reader, guint for_edges)
{
  return for_edges ? reader->source->arcs : reader->source->nodes;
}

/* networkx declares a key for each type that an attribute has, so keys can share a column. */
static guint
column_named (FfSheet *sheet, const char *name, GError **error)
{
  for (guint i = 0; i < ff_sheet_n_columns (sheet); i++)
    if (!ff_sheet_has_role (sheet, i) && g_str_equal (ff_sheet_column (sheet, i)->name, name))
      return i;
  return ff_sheet_add_column (sheet, name, error);
}

static const Key *
add_key (Reader *reader, const char *id, const char *name, const char *domain, GError **error)
{
  static const char *const domains[] = { "node", "edge" };
  Key *key;

  if (g_hash_table_size (reader->keys) >= 2 * FF_SHEET_MAX_COLUMNS)
    {
      g_set_error_literal (error, FF_ERROR, FF_ERROR_LIMIT, _("there are more than 2000 keys"));
      return NULL;
    }
  key = g_hash_table_lookup (reader->keys, id);
  if (key == NULL)
    {
      key = g_new (Key, 1);
      *key = (Key){ { FF_NONE, FF_NONE } };
      g_hash_table_insert (reader->keys, g_strdup (id), key);
    }
  /* Gephi gives a key for nodes and a key for edges the same id. */
  for (guint i = 0; i < G_N_ELEMENTS (domains); i++)
    if (key->columns[i] == FF_NONE &&
        (g_str_equal (domain, "all") || g_str_equal (domain, domains[i])))
      {
        key->columns[i] = column_named (sheet_of (reader, i), name, error);
        if (key->columns[i] == FF_NONE)
          return NULL;
      }
  return key;
}

static void
start_key (Reader *reader, Attributes attributes, GError **error)
{
  const char *id = attribute (attributes, "id", "");
  const gboolean is_graphics = attribute (attributes, "yfiles.type", NULL) != NULL;

  reader->open_key = add_key (reader, id, attribute (attributes, "attr.name", id),
                              is_graphics ? "" : attribute (attributes, "for", "all"), error);
}

static void
start_data (Reader *reader, Scope *scope, Attributes attributes, GError **error)
{
  const char *id = attribute (attributes, "key", "");
  const guint for_edges = scope->sheet == reader->source->arcs;
  const Key *key = g_hash_table_lookup (reader->keys, id);

  scope->in_data = TRUE;
  if (scope->sheet == NULL)
    return;
  if (key == NULL)
    key = add_key (reader, id, id, "all", error);
  if (key != NULL)
    scope->column = key->columns[for_edges];
}

static gboolean
start_row (Scope *scope, FfSheet *sheet, GMarkupParseContext *context, GError **error)
{
  scope->sheet = sheet;
  scope->row = ff_sheet_add_row (sheet, current_line (context), error);
  return scope->row != FF_NONE && ff_import_check_count (sheet->name, scope->row + 1, error);
}

static void
set_role (const Scope *scope, FfRole role, const char *text)
{
  ff_sheet_set (scope->sheet, scope->row, scope->sheet->roles[role], text);
}

/* The column for @role, added on first use. It holds what the elements themselves say. */
static guint
drawn_column (FfSheet *sheet, FfRole role, const char *name, GError **error)
{
  if (sheet->roles[role] == FF_NONE)
    sheet->roles[role] = ff_sheet_add_column (sheet, name, error);
  return sheet->roles[role];
}

static void
start_edge (const Scope *scope, Attributes attributes, GError **error)
{
  const char *id = attribute (attributes, "id", "");
  const gboolean has_id_key = scope->sheet->roles[FF_ROLE_ID] == FF_NONE && *id != '\0' &&
                              ff_sheet_find (scope->sheet, "id") != FF_NONE;

  if (*id != '\0' && !has_id_key &&
      drawn_column (scope->sheet, FF_ROLE_ID, "edge:id", error) != FF_NONE)
    set_role (scope, FF_ROLE_ID, id);
  set_role (scope, FF_ROLE_FROM, attribute (attributes, "source", ""));
  set_role (scope, FF_ROLE_TO, attribute (attributes, "target", ""));
  set_role (scope, FF_ROLE_DIRECTED,
            attribute (attributes, "directed", scope->undirected ? "false" : ""));
}

static void
set_centre (const Scope *scope, FfRole role, const char *corner, const char *size, GError **error)
{
  const guint column = drawn_column (scope->sheet, role, role == FF_ROLE_X ? "y:x" : "y:y", error);
  const double centre = g_ascii_strtod (corner, NULL) + g_ascii_strtod (size, NULL) / 2;

  /* A group has a second geometry, for when it is folded. */
  if (column != FF_NONE && *ff_sheet_get (scope->sheet, scope->row, column) == '\0' &&
      isfinite (centre))
    ff_cell_write_double (scope->sheet, scope->row, column, centre);
}

static void
start_graphics (Reader *reader, Scope *scope, const char *element, Attributes attributes,
                GError **error)
{
  const char *const *labels = FF_KEYS ("NodeLabel", "EdgeLabel", "Label.Text", "Label");

  if (scope->sheet == reader->source->nodes &&
      (g_str_equal (element, "Geometry") || g_str_equal (element, "RectD")))
    {
      reader->source->y_down = TRUE;
      set_centre (scope, FF_ROLE_X, attribute (attributes, "x", "nan"),
                  attribute (attributes, "width", "0"), error);
      if (*error == NULL)
        set_centre (scope, FF_ROLE_Y, attribute (attributes, "y", "nan"),
                    attribute (attributes, "height", "0"), error);
    }
  else if (scope->sheet == reader->source->arcs && g_str_equal (element, "Arrows"))
    {
      /* What the drawing shows counts, and not the end from which the line happened to be drawn. */
      const gboolean at_source = !g_str_equal (attribute (attributes, "source", "none"), "none");
      const gboolean at_target = !g_str_equal (attribute (attributes, "target", "none"), "none");

      set_role (scope, FF_ROLE_DIRECTED,
                at_source == at_target ? "false"
                : at_source            ? "backward"
                                       : "true");
    }
  else if (g_strv_contains (labels, element))
    {
      const guint column = drawn_column (scope->sheet, FF_ROLE_LABEL, "y:label", error);

      if (column == FF_NONE || *ff_sheet_get (scope->sheet, scope->row, column) != '\0')
        return;
      set_role (scope, FF_ROLE_LABEL, attribute (attributes, "Text", ""));
      scope->column = column;
    }
}

static void
start_element (GMarkupParseContext *context, const char *qualified, const char **names,
               const char **values, gpointer data, GError **error)
{
  Reader *reader = data;
  const Attributes attributes = { names, values };
  const char *element = local_name (qualified);
  Scope scope = *current_scope (reader);

  scope.column = FF_NONE;
  scope.is_default = FALSE;
  if (!reader->is_graphml && !g_str_equal (element, "graphml"))
    {
      g_autofree char *shown = ff_text_excerpt (element, -1);

      g_set_error (error, FF_ERROR, FF_ERROR_INVALID,
                   _("this is XML, but not GraphML: it starts with <%s>"), shown);
      return;
    }
  reader->is_graphml = TRUE;

  if (scope.in_data)
    {
      if (scope.sheet != NULL)
        start_graphics (reader, &scope, element, attributes, error);
    }
  else if (g_str_equal (element, "data"))
    start_data (reader, &scope, attributes, error);
  else if (g_str_equal (element, "edge"))
    {
      if (start_row (&scope, reader->source->arcs, context, error))
        start_edge (&scope, attributes, error);
    }
  else if (g_str_equal (element, "node"))
    {
      if (start_row (&scope, reader->source->nodes, context, error))
        set_role (&scope, FF_ROLE_ID, attribute (attributes, "id", ""));
    }
  else if (g_str_equal (element, "graph"))
    {
      if (scope.sheet == reader->source->nodes)
        set_role (&scope, FF_ROLE_GROUP, "true");
      scope.sheet = NULL;
      scope.undirected = g_str_equal (attribute (attributes, "edgedefault", ""), "undirected");
    }
  else if (g_str_equal (element, "key"))
    start_key (reader, attributes, error);
  else
    {
      scope.sheet = NULL;
      scope.is_default = g_str_equal (element, "default") && reader->open_key != NULL;
      reader->n_hyperedges += g_str_equal (element, "hyperedge");
    }

  if (scope.column != FF_NONE || scope.is_default)
    g_string_truncate (reader->text, 0);
  g_array_append_val (reader->scopes, scope);
}

static void
end_element (GMarkupParseContext *context, const char *qualified, gpointer data, GError **error)
{
  Reader *reader = data;
  const Scope scope = *current_scope (reader);

  g_array_set_size (reader->scopes, reader->scopes->len - 1);
  if (g_str_equal (local_name (qualified), "key"))
    reader->open_key = NULL;
  if (scope.column == FF_NONE && !scope.is_default)
    return;

  g_strstrip (reader->text->str);
  if (scope.is_default && strlen (reader->text->str) > MAX_DEFAULT_BYTES)
    g_set_error_literal (error, FF_ERROR, FF_ERROR_LIMIT,
                         _("a key’s default is longer than 1000 bytes"));
  for (guint i = 0; scope.is_default && reader->open_key != NULL && i < 2; i++)
    if (reader->open_key->columns[i] != FF_NONE)
      ff_sheet_set_fallback (sheet_of (reader, i), reader->open_key->columns[i], reader->text->str);
  if (scope.column != FF_NONE && *reader->text->str != '\0')
    ff_sheet_set (scope.sheet, scope.row, scope.column, reader->text->str);
  g_string_truncate (reader->text, 0);
}

static void
add_text (GMarkupParseContext *context, const char *text, gsize length, gpointer data,
          GError **error)
{
  Reader *reader = data;

  if (current_scope (reader)->column != FF_NONE || current_scope (reader)->is_default)
    g_string_append_len (reader->text, text, (gssize) length);
}

/* Creates the two sheets with their fixed columns. The names of those have a colon, so that they do
 * not clash with a GraphML attribute called "id" or "source". */
static void
add_structure (FfImportSource *source, const char *name)
{
  FfSheet *arcs = source->arcs = ff_sheet_new (name);
  FfSheet *nodes = source->nodes = ff_sheet_new (name);

  arcs->roles[FF_ROLE_FROM] = ff_sheet_add_column (arcs, "edge:source", NULL);
  arcs->roles[FF_ROLE_TO] = ff_sheet_add_column (arcs, "edge:target", NULL);
  arcs->roles[FF_ROLE_DIRECTED] = ff_sheet_add_column (arcs, "edge:directed", NULL);
  nodes->roles[FF_ROLE_ID] = ff_sheet_add_column (nodes, "node:id", NULL);
  nodes->roles[FF_ROLE_GROUP] = ff_sheet_add_column (nodes, "node:group", NULL);
}

static gboolean
parse (GMarkupParseContext *context, const char *text, GCancellable *cancellable, GError **error)
{
  for (gsize left = strlen (text); left > 0;)
    {
      const gsize length = MIN (left, CHUNK_BYTES);

      if (g_cancellable_set_error_if_cancelled (cancellable, error) ||
          !g_markup_parse_context_parse (context, text, (gssize) length, error))
        return FALSE;
      text += length;
      left -= length;
    }
  return g_markup_parse_context_end_parse (context, error);
}

/* Sets @error to @cause with the file's name and the line, which a G_MARKUP_ERROR has already. */
static gboolean
reword (GError *cause, const char *name, guint line, GError **error)
{
  g_autofree char *shown =
      g_utf8_make_valid (cause->message, (gssize) strnlen (cause->message, MAX_MESSAGE_BYTES));

  if (cause->domain == G_MARKUP_ERROR)
    return ff_import_fail (error, name, 0, "%s", shown);
  g_propagate_error (error, g_error_copy (cause));
  return cause->domain == FF_ERROR && !g_str_has_prefix (cause->message, name) &&
         ff_import_locate_error (name, line, error);
}

gboolean
ff_graphml_read (FfImportSource *source, const char *name, const char *text,
                 GCancellable *cancellable, GError **error)
{
  static const GMarkupParser parser = { start_element, end_element, add_text, NULL, NULL };
  const Scope outside = { .column = FF_NONE };
  g_autoptr (GArray) scopes = g_array_new (FALSE, FALSE, sizeof (Scope));
  g_autoptr (GHashTable) keys = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GString) content = g_string_new (NULL);
  Reader reader = { .source = source, .scopes = scopes, .keys = keys, .text = content };
  g_autoptr (GMarkupParseContext) context =
      g_markup_parse_context_new (&parser, G_MARKUP_TREAT_CDATA_AS_TEXT, &reader, NULL);
  g_autoptr (GError) cause = NULL;

  if (!ff_xml_check_limits (name, text, error))
    return FALSE;
  add_structure (source, name);
  g_array_append_val (reader.scopes, outside);
  if (!parse (context, text, cancellable, &cause))
    return reword (cause, name, current_line (context), error);

  ff_sheet_find_arc_roles (source->arcs);
  ff_sheet_find_node_roles (source->nodes);
  /* Each edge is an arc of its own, whatever its attributes are called. */
  source->arcs->roles[FF_ROLE_STEP] = FF_NONE;
  if (reader.n_hyperedges > 0)
    ff_import_notice (source->notices,
                      ngettext ("%u hyperedge is left out: an arc has exactly two ends.",
                                "%u hyperedges are left out: an arc has exactly two ends.",
                                reader.n_hyperedges),
                      reader.n_hyperedges);
  return TRUE;
}
