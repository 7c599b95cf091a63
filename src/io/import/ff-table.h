/* Rows of text under named columns: what every reader yields, and what the mapping reads. */
#pragma once

#include "model/ff-network.h"

#define FF_TABLE_MAX_COLUMNS 1000
#define FF_TABLE_MAX_ROWS 4000000
#define FF_TABLE_MAX_CELLS 40000000

/* A list for ff_table_find_key(). */
#define FF_KEYS(...) ((const char *const[]){ __VA_ARGS__, NULL })

/* What a column says about the shape of the network, whatever the mapping. */
typedef enum
{
  FF_ROLE_ID,
  FF_ROLE_LABEL,
  FF_ROLE_NOTE,

  FF_ROLE_FROM,
  FF_ROLE_TO,
  FF_ROLE_STEP,
  FF_ROLE_DIRECTED,

  FF_ROLE_X,
  FF_ROLE_Y,
  FF_ROLE_THROUGH,
  FF_ROLE_GROUP, /* not empty for a node that only holds other nodes */

  FF_N_ROLES,
} FfRole;

typedef struct
{
  char *name;
  char *key;         /* see ff_column_key() */
  char *unit;        /* or NULL */
  gboolean repeated; /* a later column had the same name, and was given another */
  guint32 fallback;  /* for rows that have no cell here */
  GArray *cells;     /* of guint32 offsets into the table's text; 0 is no cell */
} FfColumn;

typedef struct
{
  char *name; /* of the file, for messages */
  GPtrArray *columns;
  GArray *lines; /* of guint: where each row starts in the file */
  GString *text;
  guint roles[FF_N_ROLES]; /* columns, or FF_NONE */
  /* What decides a number such as 1.234: the decimal mark if it is known, and else the one that
   * files of this kind have. Each is '.', ',' or 0. */
  char decimal_mark;
  char usual_mark;
} FfTable;

FfTable *ff_table_new (const char *name);
void ff_table_free (FfTable *table);

static inline guint
ff_table_n_rows (const FfTable *table)
{
  return table->lines->len;
}

static inline guint
ff_table_n_columns (const FfTable *table)
{
  return table->columns->len;
}

static inline FfColumn *
ff_table_column (const FfTable *table, guint column)
{
  return g_ptr_array_index (table->columns, column);
}

/* Both return the new index, or FF_NONE past a limit. A column's name is made unique, and gives
 * its unit if it ends in one, as "Length (km)" does. */
guint ff_table_add_column (FfTable *table, const char *name, GError **error);
guint ff_table_add_row (FfTable *table, guint line, GError **error);
void ff_table_rename_column (FfTable *table, guint column, const char *name);

/* @text must not be one of the table's own cells, which this can move. */
void ff_table_set (FfTable *table, guint row, guint column, const char *text);
void ff_table_set_fallback (FfTable *table, guint column, const char *text);
/* Never NULL. Every cell of column FF_NONE is empty. */
const char *ff_table_get (const FfTable *table, guint row, guint column);
const char *ff_table_get_role (const FfTable *table, guint row, FfRole role);

/* A name without its letter case, punctuation and unit: "Free Flow Time (min)" is "freeflowtime". */
char *ff_column_key (const char *name);
/* The unit in brackets at the end of @name, or NULL. */
char *ff_column_unit (const char *name);
/* The column that a person means by @name, or FF_NONE. An exact match goes first. */
guint ff_table_find (const FfTable *table, const char *name);
/* The column with the first of @keys that one has, or FF_NONE. */
guint ff_table_find_key (const FfTable *table, const char *const *keys);
/* "from, to, length", for messages. */
char *ff_table_list_columns (const FfTable *table);

/* The usual names of a role's column, as keys, the likeliest first. */
const char *const *ff_role_keys (FfRole role);
/* Gives each role that has no column yet the one with its usual name. */
void ff_table_find_arc_roles (FfTable *table);
void ff_table_find_node_roles (FfTable *table);
gboolean ff_table_has_role (const FfTable *table, guint column);

/* Puts the file, the line and the column, unless that is FF_NONE, before @error's message.
 * Returns FALSE. */
gboolean ff_table_locate_error (const FfTable *table, guint row, guint column, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfTable, ff_table_free)
