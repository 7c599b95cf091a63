/* Other programs' JSON as a json-glib tree, and its objects as the rows of a sheet. */
#pragma once

#include "io/import/ff-import-source.h"

#include <json-glib/json-glib.h>

/* Parses @text, which is valid UTF-8, after checking its syntax, its depth and the memory that it
 * needs. Integers too long for 64 bits become strings, as do Python's infinities; NaN is null. */
JsonNode *ff_json_tree_parse (const char *name, const char *text, GCancellable *cancellable,
                              GError **error);

/* These give NULL where @node is NULL or of another type, so that they can be chained. */
JsonNode *ff_json_tree_member (JsonNode *node, const char *name);
JsonArray *ff_json_tree_array (JsonNode *node);
const char *ff_json_tree_string (JsonNode *node);
/* NaN unless @node is a finite number, or a string that spells one. */
double ff_json_tree_number (JsonNode *node);

/* @node as a cell: empty for null, and a list as Python prints it, such as ['3', '2']. */
char *ff_json_tree_cell (JsonNode *node);

/* A sheet that gains a column for each new name. */
typedef struct
{
  FfSheet *sheet;      /* NULL once it is taken */
  GHashTable *columns; /* their indices, by the name in the file */
} FfJsonRows;

void ff_json_rows_init (FfJsonRows *rows, const char *name, FfRowKind row_kind);
void ff_json_rows_clear (FfJsonRows *rows);
/* Adds a row with the members of @object, if that is an object. @place counts from 1. */
gboolean ff_json_rows_add (FfJsonRows *rows, JsonNode *object, guint place, GError **error);
/* Sets a cell of the last row. Returns its column, or FF_NONE with @error set. */
guint ff_json_rows_set (FfJsonRows *rows, const char *name, const char *text, GError **error);
/* FF_NONE unless a row has a member of exactly this name. */
guint ff_json_rows_find (const FfJsonRows *rows, const char *name);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FfJsonRows, ff_json_rows_clear)
