#include "io/import/ff-sheet.h"

#include "io/import/ff-import-report.h"
#include "model/ff-memory.h"

#include <glib/gi18n.h>
#include <string.h>

#define MAX_NAME_BYTES 200
#define BYTES_BETWEEN_CHECKS 1000000

static void
column_free (gpointer data)
{
  FfColumn *column = data;

  g_free (column->name);
  g_free (column->key);
  g_free (column->stem);
  g_free (column->title);
  g_free (column->unit);
  g_array_unref (column->cells);
  g_free (column);
}

FfSheet *
ff_sheet_new (const char *name)
{
  FfSheet *sheet = g_new0 (FfSheet, 1);

  sheet->name = g_strdup (name);
  sheet->columns = g_ptr_array_new_with_free_func (column_free);
  sheet->lines = g_array_new (FALSE, FALSE, sizeof (guint));
  sheet->text = g_string_new_len ("", 1);
  sheet->decimal_mark = '.';
  for (guint role = 0; role < FF_N_ROLES; role++)
    sheet->roles[role] = FF_NONE;
  return sheet;
}

void
ff_sheet_free (FfSheet *sheet)
{
  g_free (sheet->name);
  g_ptr_array_unref (sheet->columns);
  g_array_unref (sheet->lines);
  g_string_free (sheet->text, TRUE);
  g_free (sheet);
}

static guint
find_exact (const FfSheet *sheet, const char *name)
{
  for (guint i = 0; i < ff_sheet_n_columns (sheet); i++)
    if (g_strcmp0 (ff_sheet_column (sheet, i)->name, name) == 0)
      return i;
  return FF_NONE;
}

void
ff_sheet_rename_column (FfSheet *sheet, guint column, const char *name)
{
  FfColumn *renamed = ff_sheet_column (sheet, column);
  char *unique = *name != '\0' ? g_utf8_make_valid (name, (gssize) strnlen (name, MAX_NAME_BYTES))
                               : g_strdup_printf ("column_%u", column + 1);
  FfColumnName parsed;
  guint twin;

  g_clear_pointer (&renamed->name, g_free);
  while ((twin = find_exact (sheet, unique)) != FF_NONE)
    {
      g_autofree char *taken = unique;

      ff_sheet_column (sheet, twin)->repeated = TRUE;
      unique = g_strdup_printf ("%s_%u", taken, column + 1);
    }
  renamed->name = unique;
  g_free (renamed->key);
  renamed->key = ff_column_key (unique);
  parsed = ff_column_name_parse (unique);
  g_free (renamed->stem);
  g_free (renamed->title);
  g_free (renamed->unit);
  renamed->stem = parsed.stem;
  renamed->title = parsed.title;
  renamed->unit = parsed.unit;
  renamed->is_backward = parsed.is_backward;
}

static gboolean
check_cells (const FfSheet *sheet, guint64 n_rows, guint64 n_columns, GError **error)
{
  if (n_rows <= FF_SHEET_MAX_ROWS && n_columns <= FF_SHEET_MAX_COLUMNS &&
      n_rows * n_columns <= FF_SHEET_MAX_CELLS)
    return TRUE;
  g_set_error (error, FF_ERROR, FF_ERROR_LIMIT,
               _("%s: a table can have at most 1000 columns, 4 million rows and 40 million cells"),
               sheet->name);
  return FALSE;
}

gboolean
ff_sheet_check_text (const FfSheet *sheet, const char *text, GError **error)
{
  gsize n_rows = 0;
  gboolean quoted = FALSE;

  while (*text != '\0')
    {
      while (*text != '\0' && *text != '"' && !g_ascii_isalnum (*text))
        text++;
      n_rows += *text != '\0' ? 1 : 0;
      for (; *(text += strcspn (text, quoted ? "\"" : "\"\r\n")) == '"'; text++)
        quoted = !quoted;
    }
  return (sheet->roles[FF_ROLE_STEP] != FF_NONE ||
          ff_import_check_count (sheet->name, n_rows, error)) &&
         check_cells (sheet, n_rows, ff_sheet_n_columns (sheet), error);
}

/* Storage grows by doubling, so there must be room for more than as much again. */
static gboolean
check_growth (FfSheet *sheet, GError **error)
{
  const gsize cells = (gsize) ff_sheet_n_rows (sheet) * (ff_sheet_n_columns (sheet) + 2);
  const gsize size = sheet->text->len + cells * sizeof (guint32);

  if (size < sheet->checked_size + sheet->checked_size / 2 + BYTES_BETWEEN_CHECKS)
    return TRUE;
  sheet->checked_size = size;
  return ff_memory_check (2 * size, error) || ff_import_locate_error (sheet->name, 0, error);
}

guint
ff_sheet_add_column (FfSheet *sheet, const char *name, GError **error)
{
  const guint index = ff_sheet_n_columns (sheet);
  FfColumn *column;

  if (!check_cells (sheet, ff_sheet_n_rows (sheet), index + 1, error) ||
      !check_growth (sheet, error))
    return FF_NONE;
  column = g_new0 (FfColumn, 1);
  column->cells = g_array_new (FALSE, TRUE, sizeof (guint32));
  g_ptr_array_add (sheet->columns, column);
  ff_sheet_rename_column (sheet, index, name);
  return index;
}

guint
ff_sheet_add_row (FfSheet *sheet, guint line, GError **error)
{
  const guint index = ff_sheet_n_rows (sheet);

  if (!check_cells (sheet, index + 1, ff_sheet_n_columns (sheet), error) ||
      !check_growth (sheet, error))
    return FF_NONE;
  g_array_append_val (sheet->lines, line);
  return index;
}

void
ff_sheet_mark_gives (FfSheet *sheet, guint column, const char *derived)
{
  if (column != FF_NONE)
    ff_sheet_column (sheet, column)->gives = derived;
}

static guint32
keep_text (FfSheet *sheet, const char *text)
{
  const guint32 offset = (guint32) sheet->text->len;

  if (*text == '\0')
    return 0;
  g_string_append_len (sheet->text, text, (gssize) strlen (text) + 1);
  return offset;
}

void
ff_sheet_set (FfSheet *sheet, guint row, guint column, const char *text)
{
  GArray *cells = ff_sheet_column (sheet, column)->cells;

  if (row >= cells->len)
    g_array_set_size (cells, row + 1 + row / 8);
  g_array_index (cells, guint32, row) = keep_text (sheet, text);
}

void
ff_sheet_set_fallback (FfSheet *sheet, guint column, const char *text)
{
  ff_sheet_column (sheet, column)->fallback = keep_text (sheet, text);
}

const char *
ff_sheet_get (const FfSheet *sheet, guint row, guint column)
{
  const FfColumn *from;
  guint32 offset;

  if (column == FF_NONE)
    return "";
  from = ff_sheet_column (sheet, column);
  offset = row < from->cells->len ? g_array_index (from->cells, guint32, row) : 0;
  return sheet->text->str + (offset != 0 ? offset : from->fallback);
}

const char *
ff_sheet_get_role (const FfSheet *sheet, guint row, FfRole role)
{
  return ff_sheet_get (sheet, row, sheet->roles[role]);
}

guint
ff_sheet_find_key (const FfSheet *sheet, const char *const *keys)
{
  for (; *keys != NULL; keys++)
    for (guint i = 0; i < ff_sheet_n_columns (sheet); i++)
      if (g_str_equal (ff_sheet_column (sheet, i)->key, *keys))
        return i;
  return FF_NONE;
}

guint
ff_sheet_find_stem (const FfSheet *sheet, const char *const *stems)
{
  for (; *stems != NULL; stems++)
    for (guint i = 0; i < ff_sheet_n_columns (sheet); i++)
      if (g_str_equal (ff_sheet_column (sheet, i)->stem, *stems) &&
          !ff_sheet_column (sheet, i)->is_backward && !ff_sheet_has_role (sheet, i))
        return i;
  return FF_NONE;
}

guint
ff_sheet_way_back (const FfSheet *sheet, guint column)
{
  const FfColumn *forward = column != FF_NONE ? ff_sheet_column (sheet, column) : NULL;

  for (guint i = 0; forward != NULL && !forward->is_backward && i < ff_sheet_n_columns (sheet); i++)
    {
      const FfColumn *other = ff_sheet_column (sheet, i);

      if (other->is_backward && g_str_equal (other->stem, forward->stem) &&
          (other->unit == NULL || g_strcmp0 (other->unit, forward->unit) == 0))
        return i;
    }
  return column;
}

guint
ff_sheet_find (const FfSheet *sheet, const char *name)
{
  g_autofree char *valid = g_utf8_make_valid (name, -1);
  g_autofree char *key = ff_column_key (valid);
  const char *const keys[] = { key, NULL };
  const guint exact = find_exact (sheet, name);

  if (exact != FF_NONE)
    return exact;
  for (guint i = 0; i < ff_sheet_n_columns (sheet); i++)
    if (g_ascii_strcasecmp (ff_sheet_column (sheet, i)->name, name) == 0)
      return i;
  return *key != '\0' ? ff_sheet_find_key (sheet, keys) : FF_NONE;
}

char *
ff_sheet_list_columns (const FfSheet *sheet)
{
  GString *list = g_string_new (NULL);

  for (guint i = 0; i < ff_sheet_n_columns (sheet); i++)
    g_string_append_printf (list, "%s%s", i > 0 ? ", " : "", ff_sheet_column (sheet, i)->name);
  return g_string_free (list, FALSE);
}

gboolean
ff_sheet_has_role (const FfSheet *sheet, guint column)
{
  for (guint role = 0; role < FF_N_ROLES; role++)
    if (sheet->roles[role] == column)
      return TRUE;
  return FALSE;
}

gboolean
ff_sheet_locate_error (const FfSheet *sheet, guint row, guint column, GError **error)
{
  const guint number = g_array_index (sheet->lines, guint, row);

  if (column != FF_NONE)
    g_prefix_error (error, "%s: ", ff_sheet_column (sheet, column)->name);
  if (sheet->row_kind == FF_ROW_LINE || number == 0)
    return ff_import_locate_error (sheet->name, number, error);
  g_prefix_error (error,
                  sheet->row_kind == FF_ROW_SPREADSHEET ? _("%s: row %u: ")
                  : sheet->row_kind == FF_ROW_FEATURE   ? _("%s: feature %u: ")
                                                        : _("%s: item %u: "),
                  sheet->name, number);
  return FALSE;
}
