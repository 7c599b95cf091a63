/* Formulas over the rows of a sheet. */
#pragma once

#include "io/import/ff-sheet.h"
#include "model/formula/ff-formula.h"

#include <gio/gio.h>

/* The row that ff_sheet_row_read() gives to a formula. */
typedef struct
{
  const FfSheet *sheet;
  guint row;
  const guint *columns; /* the column to read in place of each, or NULL */
} FfSheetRow;

FfFormula *ff_sheet_parse_formula (const FfSheet *sheet, const char *text, GError **error);
/* An FfFormulaReadFunc for an FfSheetRow. */
gboolean ff_sheet_row_read (gconstpointer row, guint column, FfFormulaValue *value, GError **error);

/* The rows, as guint, that meet @condition; all of them if that is NULL. @used, by column, is set
 * for those that the condition reads. */
GArray *ff_sheet_filter (const FfSheet *sheet, const char *condition, gboolean *used,
                         GCancellable *cancellable, GError **error);
