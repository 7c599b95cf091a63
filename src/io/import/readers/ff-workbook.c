#include "io/import/readers/ff-workbook.h"

#include "io/import/ff-import-report.h"
#include "io/import/ff-sheet.h"
#include "model/ff-memory.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define MAX_SHEETS 1000
/* A few bytes of a file can repeat a cell a billion times, so its size is no limit on this. */
#define MAX_SIZE ((gsize) 256 * 1024 * 1024)
#define BYTES_PER_ROW 64
#define BYTES_BETWEEN_CHECKS 1000000

static void
row_free (gpointer row)
{
  if (row != NULL)
    g_ptr_array_unref (row);
}

static void
worksheet_free (gpointer data)
{
  FfWorksheet *sheet = data;

  g_free (sheet->name);
  g_ptr_array_unref (sheet->rows);
  g_array_unref (sheet->merges);
  g_free (sheet);
}

FfWorkbook *
ff_workbook_new (void)
{
  FfWorkbook *book = g_new0 (FfWorkbook, 1);

  book->sheets = g_ptr_array_new_with_free_func (worksheet_free);
  book->texts = g_string_chunk_new (BYTES_BETWEEN_CHECKS / 16);
  return book;
}

void
ff_workbook_free (FfWorkbook *book)
{
  g_ptr_array_unref (book->sheets);
  g_string_chunk_free (book->texts);
  g_free (book);
}

static gboolean
refuse_large (GError **error)
{
  g_set_error_literal (error, FF_ERROR, FF_ERROR_LIMIT,
                       _("a workbook can have at most 1000 sheets of 1,048,576 rows, and 256 MiB "
                         "in its cells"));
  return FALSE;
}

FfWorksheet *
ff_workbook_add_sheet (FfWorkbook *book, const char *name, GError **error)
{
  FfWorksheet *sheet;

  if (book->sheets->len == MAX_SHEETS)
    {
      refuse_large (error);
      return NULL;
    }
  sheet = g_new0 (FfWorksheet, 1);
  sheet->name = g_strdup (name);
  sheet->rows = g_ptr_array_new_with_free_func (row_free);
  sheet->merges = g_array_new (FALSE, FALSE, sizeof (FfCellRange));
  g_ptr_array_add (book->sheets, sheet);
  return sheet;
}

static gboolean
reserve (FfWorkbook *book, gsize bytes, GError **error)
{
  book->size += bytes;
  if (book->size > MAX_SIZE)
    return refuse_large (error);
  if (book->size < book->checked_size + book->checked_size / 2 + BYTES_BETWEEN_CHECKS)
    return TRUE;
  book->checked_size = book->size;
  return ff_memory_check (3 * book->size, error);
}

/* Makes @array at least @length long. */
static gboolean
extend (FfWorkbook *book, GPtrArray *array, guint length, GError **error)
{
  if (length <= array->len)
    return TRUE;
  if (!reserve (book, (length - array->len) * sizeof (gpointer), error))
    return FALSE;
  g_ptr_array_set_size (array, (int) length);
  return TRUE;
}

gboolean
ff_workbook_fill (FfWorkbook *book, FfWorksheet *sheet, FfCellRange range, const char *text,
                  GError **error)
{
  const guint end = MIN (range.column + range.n_columns, FF_SHEET_MAX_COLUMNS);
  char *kept;
  gsize row_size;

  if (text[strspn (text, " \t\r\n")] == '\0')
    return TRUE;
  if (end < range.column + range.n_columns)
    ff_worksheet_note (sheet, FF_ODDITY_FAR_CELL, range.row);
  if (end <= range.column)
    return TRUE;
  if (range.row + range.n_rows > FF_WORKBOOK_MAX_ROWS)
    return refuse_large (error);
  row_size = (end - range.column) * (strlen (text) + 1);
  if (!extend (book, sheet->rows, range.row + range.n_rows, error))
    return FALSE;

  kept = g_strstrip (g_strdelimit (g_string_chunk_insert (book->texts, text), "\t\r\n", ' '));
  for (guint row = range.row; row < range.row + range.n_rows; row++)
    {
      GPtrArray *cells = g_ptr_array_index (sheet->rows, row);

      if (!reserve (book, row_size + (cells == NULL ? BYTES_PER_ROW : 0), error))
        return FALSE;
      if (cells == NULL)
        cells = g_ptr_array_index (sheet->rows, row) = g_ptr_array_new ();
      if (!extend (book, cells, end, error))
        return FALSE;
      for (guint column = range.column; column < end; column++)
        g_ptr_array_index (cells, column) = kept;
    }
  return TRUE;
}

static gboolean
has_number (const FfWorksheet *sheet, guint row)
{
  for (guint column = 0; column < ff_worksheet_width (sheet, row); column++)
    if (g_ascii_isdigit (*ff_worksheet_get (sheet, row, column)))
      return TRUE;
  return FALSE;
}

/* The upper row of a header of two, or FF_NONE. There, the first cells that are merged downwards
 * stand beside one that is merged over several columns. */
static guint
find_upper_header (const FfWorksheet *sheet)
{
  const FfCellRange *merges = (const FfCellRange *) sheet->merges->data;
  guint row = FF_NONE;

  for (guint i = 0; i < sheet->merges->len; i++)
    if (merges[i].n_rows > 1 && merges[i].n_columns == 1)
      row = MIN (row, merges[i].row);
  for (guint i = 0; i < sheet->merges->len; i++)
    if (merges[i].row == row && merges[i].n_rows == 1)
      return has_number (sheet, row) || has_number (sheet, row + 1) ? FF_NONE : row;
  return FF_NONE;
}

gboolean
ff_workbook_resolve_merges (FfWorkbook *book, FfWorksheet *sheet, GError **error)
{
  const guint upper_header = find_upper_header (sheet);
  const guint n_rows = sheet->rows->len;

  for (guint i = 0; i < sheet->merges->len; i++)
    {
      FfCellRange range = g_array_index (sheet->merges, FfCellRange, i);
      const char *text = ff_worksheet_get (sheet, range.row, range.column);

      if (*text == '\0')
        continue;
      range.n_rows = MIN (range.n_rows, n_rows - range.row);
      /* Words across columns are a title. A number across columns holds for each of them. */
      if (text[strspn (text, "-." G_CSET_DIGITS)] != '\0')
        range.n_columns = 1;
      if (!ff_workbook_fill (book, sheet, range, text, error))
        return FALSE;
    }
  if (upper_header < n_rows)
    g_clear_pointer (&g_ptr_array_index (sheet->rows, upper_header), row_free);
  return TRUE;
}

void
ff_worksheet_note (FfWorksheet *sheet, FfOddity oddity, guint row)
{
  if (sheet->odd_rows[oddity] == 0)
    sheet->odd_rows[oddity] = row + 1;
}

guint
ff_worksheet_width (const FfWorksheet *sheet, guint row)
{
  const GPtrArray *cells = row < sheet->rows->len ? g_ptr_array_index (sheet->rows, row) : NULL;

  return cells != NULL ? cells->len : 0;
}

const char *
ff_worksheet_get (const FfWorksheet *sheet, guint row, guint column)
{
  const GPtrArray *cells;

  if (column >= ff_worksheet_width (sheet, row))
    return "";
  cells = g_ptr_array_index (sheet->rows, row);
  return g_ptr_array_index (cells, column) != NULL ? g_ptr_array_index (cells, column) : "";
}

void
ff_workbook_append_number (GString *text, const char *stored)
{
  char shown[G_ASCII_DTOSTR_BUF_SIZE];
  char *end;
  const double value = g_ascii_strtod (stored, &end);
  const char *point;

  /* A long whole number may be an id, of which every digit counts. */
  if (*end != '\0' || !isfinite (value) || stored[strspn (stored, "-" G_CSET_DIGITS)] == '\0')
    {
      g_string_append (text, stored);
      return;
    }
  g_string_append (text, g_ascii_formatd (shown, sizeof shown, "%.15g", value));
  /* Numbers typed as text can have a decimal comma. Beside those, 1.234 would be read as 1234. */
  point = strchr (shown, '.');
  if (point != NULL && strlen (point + 1) == 3 && fabs (value) >= 1)
    g_string_append_c (text, '0');
}

void
ff_workbook_append_duration (GString *text, double seconds)
{
  const double milliseconds = round (fabs (seconds) * 1000);

  g_string_append_printf (text, "%s%.0f:%02.0f:%02.0f", seconds < 0 ? "-" : "",
                          floor (milliseconds / 3600000), fmod (floor (milliseconds / 60000), 60),
                          fmod (floor (milliseconds / 1000), 60));
  if (fmod (milliseconds, 1000) > 0)
    g_string_append_printf (text, ".%03.0f", fmod (milliseconds, 1000));
}
