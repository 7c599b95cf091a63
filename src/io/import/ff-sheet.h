/* Rows of text under named columns: what every reader yields, and what the mapping reads. */
#pragma once

#include "io/import/ff-column-names.h"

#define FF_SHEET_MAX_COLUMNS 1000
#define FF_SHEET_MAX_ROWS 4000000
#define FF_SHEET_MAX_CELLS 40000000

/* What a column says about the structure of the network. A reader finds the roles, and an FfMapping
 * can overrule those of the arcs. */
typedef enum
{
  FF_ROLE_ID,
  FF_ROLE_LABEL,
  FF_ROLE_NOTE,

  FF_ROLE_FROM,
  FF_ROLE_TO,
  FF_ROLE_STEP,
  FF_ROLE_DIRECTED,
  FF_ROLE_SHAPE, /* an arc's line, as well-known text */

  FF_ROLE_X,
  FF_ROLE_Y,
  FF_ROLE_THROUGH,
  FF_ROLE_GROUP, /* not empty for a node that only holds other nodes */

  FF_N_ROLES,
} FfRole;

typedef struct
{
  char *name;
  char *key;  /* see ff_column_key() */
  char *stem; /* these four as in FfColumnName */
  char *title;
  char *unit;
  gboolean is_backward;
  /* For a column with times such as "1:30": the seconds in what precedes the colon. Otherwise 0. */
  guint clock_seconds;
  const char *gives; /* the name of a column that the reader worked out from this one, or NULL */
  gboolean repeated; /* a later column had the same name, and was given another */
  guint32 fallback;  /* for rows that have no cell here */
  GArray *cells;     /* of guint32 offsets into the sheet's text; 0 is no cell */
} FfColumn;

/* What a message calls the number in FfSheet.lines. */
typedef enum
{
  FF_ROW_LINE,
  FF_ROW_SPREADSHEET,
  FF_ROW_FEATURE,
  FF_ROW_ITEM,
} FfRowKind;

typedef struct
{
  char *name; /* of the file, for messages */
  GPtrArray *columns;
  GArray *lines; /* of guint: where each row starts in the file */
  FfRowKind row_kind;
  GString *text;
  gsize checked_size;      /* in bytes, when free memory was last looked at */
  guint roles[FF_N_ROLES]; /* columns, or FF_NONE */
  /* How to read a number such as 1.234: by decimal_mark if that is known. Otherwise it is accepted
   * only if its mark is usual_mark, the decimal mark of such files. Each is '.', ',' or 0. */
  char decimal_mark;
  char usual_mark;
} FfSheet;

FfSheet *ff_sheet_new (const char *name);
void ff_sheet_free (FfSheet *sheet);

static inline guint
ff_sheet_n_rows (const FfSheet *sheet)
{
  return sheet->lines->len;
}

static inline guint
ff_sheet_n_columns (const FfSheet *sheet)
{
  return sheet->columns->len;
}

static inline FfColumn *
ff_sheet_column (const FfSheet *sheet, guint column)
{
  return g_ptr_array_index (sheet->columns, column);
}

/* Refuses @text, before the work of reading it, if it has too many rows for the sheet. Lines
 * without a letter or digit, and line ends within quotes, do not count. */
gboolean ff_sheet_check_text (const FfSheet *sheet, const char *text, GError **error);

/* Both return the new index, or FF_NONE past a limit. A column's name is made unique, and gives
 * its unit if it ends in one, as "Length (km)" does. */
guint ff_sheet_add_column (FfSheet *sheet, const char *name, GError **error);
guint ff_sheet_add_row (FfSheet *sheet, guint line, GError **error);
void ff_sheet_rename_column (FfSheet *sheet, guint column, const char *name);

/* Sets FfColumn.gives, unless @column is FF_NONE. @derived must be static. */
void ff_sheet_mark_gives (FfSheet *sheet, guint column, const char *derived);

/* @text must not point into the sheet, whose text this can reallocate. */
void ff_sheet_set (FfSheet *sheet, guint row, guint column, const char *text);
void ff_sheet_set_fallback (FfSheet *sheet, guint column, const char *text);
/* Never NULL. Every cell of column FF_NONE is empty. */
const char *ff_sheet_get (const FfSheet *sheet, guint row, guint column);
const char *ff_sheet_get_role (const FfSheet *sheet, guint row, FfRole role);

/* The column that a person means by @name, or FF_NONE. An exact match goes first. */
guint ff_sheet_find (const FfSheet *sheet, const char *name);
/* The column whose key comes earliest in @keys, or FF_NONE. */
guint ff_sheet_find_key (const FfSheet *sheet, const char *const *keys);
/* The same by stem, among the columns that have no role and are not for the way back. */
guint ff_sheet_find_stem (const FfSheet *sheet, const char *const *stems);
/* The column that holds @column's values for the way back, or else @column itself. */
guint ff_sheet_way_back (const FfSheet *sheet, guint column);
/* "from, to, length", for messages. */
char *ff_sheet_list_columns (const FfSheet *sheet);

/* Whether a column with this name can have @role in a table of nodes. */
gboolean ff_name_has_node_role (const char *name, FfRole role);
/* Gives each role that has no column yet the one with its usual name. */
void ff_sheet_find_arc_roles (FfSheet *sheet);
void ff_sheet_find_node_roles (FfSheet *sheet);
gboolean ff_sheet_has_role (const FfSheet *sheet, guint column);

/* Puts the file, the line and the column, unless that is FF_NONE, before @error's message.
 * Returns FALSE. */
gboolean ff_sheet_locate_error (const FfSheet *sheet, guint row, guint column, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfSheet, ff_sheet_free)
