#include "io/import/readers/ff-node-sheets.h"

#include "io/import/ff-cell.h"
#include "io/import/ff-import-report.h"

#include <glib/gi18n.h>

/* The column of @merged that stands for @column of @sheet, which is added if there is none. */
static guint
find_column (FfSheet *merged, const FfSheet *sheet, guint column, GError **error)
{
  const FfColumn *own = ff_sheet_column (sheet, column);
  FfRole role = 0;
  guint found;

  while (role < FF_N_ROLES && sheet->roles[role] != column)
    role++;
  found = role < FF_N_ROLES ? merged->roles[role] : ff_sheet_find_key (merged, FF_KEYS (own->key));
  if (found == FF_NONE)
    found = ff_sheet_add_column (merged, role == FF_ROLE_ID ? "id" : own->name, error);
  if (role < FF_N_ROLES)
    merged->roles[role] = found;
  return found;
}

static gboolean
merge_cell (FfSheet *merged, guint to_row, guint to_column, const char *text, GError **error)
{
  const char *earlier = ff_sheet_get (merged, to_row, to_column);
  g_autofree char *first = NULL;
  g_autofree char *second = NULL;

  if (*earlier == '\0')
    {
      ff_sheet_set (merged, to_row, to_column, text);
      return TRUE;
    }
  /* Two labels or remarks can differ without harm. */
  if (g_str_equal (earlier, text) || !g_ascii_isdigit (text[*text == '-']))
    return TRUE;
  first = ff_text_excerpt (earlier, -1);
  second = ff_text_excerpt (text, -1);
  g_set_error (error, FF_ERROR, FF_ERROR_INVALID, _("this node has %s here, but %s on another row"),
               second, first);
  return FALSE;
}

/* @rows holds the rows of @merged, plus 1, by their ids. */
static gboolean
merge (FfSheet *merged, GHashTable *rows, const FfSheet *sheet, GError **error)
{
  g_autofree guint *columns = g_new0 (guint, ff_sheet_n_columns (sheet));

  for (guint column = 0; column < ff_sheet_n_columns (sheet); column++)
    if ((columns[column] = find_column (merged, sheet, column, error)) == FF_NONE)
      return FALSE;
  for (guint row = 0; row < ff_sheet_n_rows (sheet); row++)
    {
      const char *id = ff_sheet_get_role (sheet, row, FF_ROLE_ID);
      guint own = GPOINTER_TO_UINT (g_hash_table_lookup (rows, id)) - 1;

      if (own == FF_NONE)
        own = ff_sheet_add_row (merged, g_array_index (sheet->lines, guint, row), error);
      if (own == FF_NONE)
        return FALSE;
      if (*id != '\0')
        g_hash_table_insert (rows, g_strdup (id), GUINT_TO_POINTER (own + 1));
      for (guint column = 0; column < ff_sheet_n_columns (sheet); column++)
        if (*ff_sheet_get (sheet, row, column) != '\0' &&
            !merge_cell (merged, own, columns[column], ff_sheet_get (sheet, row, column), error))
          return ff_sheet_locate_error (sheet, row, column, error);
    }
  return TRUE;
}

/* Whether @sheet has a column of steps, or lists a node more than once as such a table does. */
static gboolean
goes_by_steps (const FfSheet *sheet)
{
  g_autoptr (GHashTable) ids = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint row = 0; row < ff_sheet_n_rows (sheet); row++)
    g_hash_table_add (ids, (gpointer) ff_sheet_get_role (sheet, row, FF_ROLE_ID));
  return ff_sheet_find_key (sheet, FF_KEYS ("step", "period")) != FF_NONE ||
         2 * g_hash_table_size (ids) <= ff_sheet_n_rows (sheet);
}

gboolean
ff_node_sheets_adopt (FfImportSource *source, GPtrArray *sheets, const char *name, GError **error)
{
  g_autoptr (GHashTable) rows = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < sheets->len;)
    if (goes_by_steps (g_ptr_array_index (sheets, i)))
      g_ptr_array_add (source->tables, g_ptr_array_steal_index (sheets, i));
    else
      i++;
  if (sheets->len == 1)
    source->nodes = g_ptr_array_steal_index (sheets, 0);
  if (sheets->len == 0)
    return TRUE;

  source->nodes = ff_sheet_new (name);
  source->nodes->row_kind = FF_ROW_SPREADSHEET;
  source->nodes->usual_mark = '.';
  for (guint i = 0; i < sheets->len; i++)
    if (!merge (source->nodes, rows, g_ptr_array_index (sheets, i), error))
      return FALSE;
  ff_cell_detect_decimal_mark (source->nodes);
  return TRUE;
}
