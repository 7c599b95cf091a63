#include "io/import/readers/ff-worksheet-table.h"

#include "io/import/ff-import-report.h"

#include <glib/gi18n.h>
#include <string.h>

/* Of the rows that are not empty. */
#define MAX_TITLE_ROWS 50

static gboolean
is_number (const char *text)
{
  return g_ascii_isdigit (text[*text == '-']) && text[strspn (text, "-.,:" G_CSET_DIGITS)] == '\0';
}

static guint
count_words (const FfWorksheet *sheet, guint row)
{
  guint count = 0;

  for (guint column = 0; column < ff_worksheet_width (sheet, row); column++)
    {
      const char *text = ff_worksheet_get (sheet, row, column);

      count += *text != '\0' && !is_number (text);
    }
  return count;
}

/* The rows before @end, from the header on. Each is on the line of its number. */
static char *
write_text (const FfWorksheetTable *table, FfCsvKind kind, guint end)
{
  const char *const key_names[] = { kind == FF_CSV_ARCS ? "from" : "node_id", "to" };
  GString *text = g_string_new (NULL);

  for (guint row = 0; row < end; row++)
    {
      const gboolean in_table = row >= table->header && ff_worksheet_width (table->sheet, row) > 0;

      for (guint column = table->first_column; in_table && column < table->end_column; column++)
        {
          const char *cell = ff_worksheet_get (table->sheet, row, column);

          for (guint key = 0; key < 2 && row == table->header; key++)
            if (column == table->keys[key])
              cell = key_names[key];
          g_string_append (text, column > table->first_column ? "\t\"" : "\"");
          for (; *cell != '\0'; cell++)
            {
              if (*cell == '"')
                g_string_append_c (text, '"');
              g_string_append_c (text, *cell);
            }
          g_string_append_c (text, '"');
        }
      g_string_append_c (text, '\n');
    }
  return g_string_free (text, FALSE);
}

gboolean
ff_worksheet_table_has_header (const FfWorksheetTable *table, FfCsvKind kind)
{
  FfWorksheetTable alone = *table;
  FfWorksheet one_row = { .rows = g_ptr_array_new () };
  g_autoptr (GPtrArray) rows = one_row.rows;
  g_autofree char *text = NULL;

  g_ptr_array_add (rows, g_ptr_array_index (table->sheet->rows, table->header));
  alone.sheet = &one_row;
  alone.header = 0;
  text = write_text (&alone, kind, 1);
  return ff_csv_has_header (text, kind);
}

/* The header is the first row that names the ends of arcs, or else the row with the most words that
 * has another right below it. Titles have few words, and the rows of a table have numbers too. */
static guint
find_header (const FfWorksheet *sheet)
{
  guint header = FF_NONE;
  guint best_score = 0;
  guint n_tried = 0;

  for (guint row = 0; row + 1 < sheet->rows->len && n_tried < MAX_TITLE_ROWS; row++)
    {
      const guint width = ff_worksheet_width (sheet, row);
      const FfWorksheetTable table = { sheet, row, 0, width, { FF_NONE, FF_NONE } };
      const guint n_words = count_words (sheet, row);
      const guint score = 2 * n_words + (ff_worksheet_width (sheet, row + 1) > 0);

      n_tried += width > 0;
      if (n_words < 2)
        continue;
      if (ff_worksheet_table_has_header (&table, FF_CSV_ARCS) && score >= best_score)
        return row;
      if (score > best_score)
        {
          best_score = score;
          header = row;
        }
    }
  return header;
}

gboolean
ff_worksheet_table_find (const FfWorksheet *sheet, FfWorksheetTable *table)
{
  *table = (FfWorksheetTable){ sheet, find_header (sheet), FF_NONE, 0, { FF_NONE, FF_NONE } };
  if (table->header == FF_NONE)
    return FALSE;
  for (guint row = table->header; row < sheet->rows->len; row++)
    {
      const guint width = ff_worksheet_width (sheet, row);

      table->end_column = MAX (table->end_column, width);
      for (guint column = 0; column < MIN (width, table->first_column); column++)
        if (*ff_worksheet_get (sheet, row, column) != '\0')
          table->first_column = column;
    }
  return TRUE;
}

static void
report_oddities (const FfWorksheet *sheet, const char *name, GPtrArray *notices)
{
  const guint *rows = sheet->odd_rows;

  if (rows[FF_ODDITY_HIDDEN_ROW] != 0)
    ff_import_notice (notices, _("%s: hidden rows are read too; the first is row %u."), name,
                      rows[FF_ODDITY_HIDDEN_ROW]);
  if (rows[FF_ODDITY_ERROR] != 0)
    ff_import_notice (
        notices, _("%s: a formula gives an error in row %u. A cell with #N/A counts as empty."),
        name, rows[FF_ODDITY_ERROR]);
  if (rows[FF_ODDITY_FORMULA] != 0)
    ff_import_notice (notices,
                      _("%s: a formula in row %u was saved without its value. Open the workbook in "
                        "a spreadsheet program, and save it again."),
                      name, rows[FF_ODDITY_FORMULA]);
  if (rows[FF_ODDITY_FAR_CELL] != 0)
    ff_import_notice (notices,
                      _("%s: cells beyond column 1000 are left out; the first is in row %u."), name,
                      rows[FF_ODDITY_FAR_CELL]);
}

/* Gives the columns that write_text() named for their roles their own names again. */
static void
restore_keys (const FfWorksheetTable *table, FfCsvKind kind, FfSheet *sheet)
{
  const FfRole roles[] = { kind == FF_CSV_ARCS ? FF_ROLE_FROM : FF_ROLE_ID, FF_ROLE_TO };

  for (guint key = 0; key < 2 && table->keys[key] != FF_NONE; key++)
    {
      const guint column = table->keys[key] - table->first_column;

      if (column >= ff_sheet_n_columns (sheet))
        continue;
      sheet->roles[roles[key]] = column;
      ff_sheet_rename_column (sheet, column,
                              ff_worksheet_get (table->sheet, table->header, table->keys[key]));
    }
}

FfSheet *
ff_worksheet_table_read (const FfWorksheetTable *table, const char *file, FfCsvKind kind,
                         GPtrArray *notices, GCancellable *cancellable, GError **error)
{
  const guint n_rows = table->sheet->rows->len;
  g_autofree char *shown = ff_text_excerpt (table->sheet->name, -1);
  /* Translators: a place in a workbook, before an error or a notice. */
  g_autofree char *name = g_strdup_printf (_("%s: sheet “%s”"), file, shown);
  g_autofree char *text = NULL;
  guint64 n_cells = 0;
  FfSheet *sheet;

  for (guint row = table->header; row < n_rows; row++)
    if (ff_worksheet_width (table->sheet, row) > 0)
      n_cells += table->end_column - table->first_column;
  if (n_cells > FF_SHEET_MAX_CELLS)
    {
      ff_import_fail (error, name, 0, _("a table can have at most 40 million cells"));
      return NULL;
    }
  text = write_text (table, kind, n_rows);
  sheet = ff_csv_read (name, text, kind, FF_ROW_SPREADSHEET, notices, cancellable, error);
  if (sheet == NULL)
    return NULL;
  restore_keys (table, kind, sheet);
  report_oddities (table->sheet, name, notices);
  return sheet;
}
