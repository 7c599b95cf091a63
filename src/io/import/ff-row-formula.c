#include "io/import/ff-row-formula.h"

#include "io/import/ff-cell.h"
#include "io/import/ff-import-report.h"

#include <glib/gi18n.h>

#define POLL_INTERVAL 1024

FfFormula *
ff_sheet_parse_formula (const FfSheet *sheet, const char *text, GError **error)
{
  g_autofree const char **names = g_new0 (const char *, ff_sheet_n_columns (sheet) + 1);

  for (guint i = 0; i < ff_sheet_n_columns (sheet); i++)
    names[i] = ff_sheet_column (sheet, i)->name;
  return ff_formula_parse (text, names, NULL, error);
}

gboolean
ff_sheet_row_read (gconstpointer row, guint column, FfFormulaValue *value, GError **error)
{
  const FfSheetRow *place = row;
  const guint read = place->columns != NULL ? place->columns[column] : column;
  const FfCell cell = ff_cell_read (place->sheet, place->row, read, &value->number, NULL);

  if (cell == FF_CELL_MISSING)
    return TRUE;
  if (cell == FF_CELL_INFINITE)
    value->number = FF_DECIMAL_UNLIMITED;
  value->type = cell == FF_CELL_BAD ? FF_FORMULA_TEXT : FF_FORMULA_NUMBER;
  value->text = ff_sheet_get (place->sheet, place->row, read);
  return TRUE;
}

static gboolean
keep_rows (const FfSheet *sheet, const FfFormula *condition, GArray *rows,
           GCancellable *cancellable, GError **error)
{
  for (guint row = 0; row < ff_sheet_n_rows (sheet); row++)
    {
      gboolean holds = TRUE;

      if (row % POLL_INTERVAL == 0 && g_cancellable_set_error_if_cancelled (cancellable, error))
        return FALSE;
      if (condition != NULL && !ff_formula_test (condition, ff_sheet_row_read,
                                                 &(FfSheetRow){ sheet, row }, &holds, NULL, error))
        {
          g_prefix_error (error, "where: ");
          return ff_sheet_locate_error (sheet, row, FF_NONE, error);
        }
      if (holds)
        g_array_append_val (rows, row);
    }
  return condition == NULL || rows->len > 0 ||
         ff_import_fail (error, sheet->name, 0, "where: %s", _("no row meets the condition"));
}

GArray *
ff_sheet_filter (const FfSheet *sheet, const char *condition, gboolean *used,
                 GCancellable *cancellable, GError **error)
{
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (FfFormula) formula = NULL;

  if (condition != NULL && *condition != '\0' &&
      (formula = ff_sheet_parse_formula (sheet, condition, error)) == NULL)
    {
      g_prefix_error (error, "%s: where: ", sheet->name);
      return NULL;
    }
  for (guint i = 0; formula != NULL && i < ff_sheet_n_columns (sheet); i++)
    used[i] = ff_formula_uses (formula, i);
  return keep_rows (sheet, formula, rows, cancellable, error) ? g_steal_pointer (&rows) : NULL;
}
