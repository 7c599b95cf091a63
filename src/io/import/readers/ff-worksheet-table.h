/* Reads the table on a worksheet. It goes through the CSV reader as text with a line for each row,
 * so that a workbook is understood exactly as the same table saved as CSV would be. */
#pragma once

#include "io/import/ff-csv-reader.h"
#include "io/import/readers/ff-workbook.h"

/* Where a table lies. Rows and columns are the worksheet's, from 0. */
typedef struct
{
  const FfWorksheet *sheet;
  guint header;
  guint first_column;
  guint end_column;
  /* Columns that are known by what they hold, whatever their names: an arc's two ends, or in the
   * first a node's id. FF_NONE leaves them to the CSV reader. */
  guint keys[2];
} FfWorksheetTable;

/* FALSE if no row near the top could be a header. */
gboolean ff_worksheet_table_find (const FfWorksheet *sheet, FfWorksheetTable *table);
gboolean ff_worksheet_table_has_header (const FfWorksheetTable *table, FfCsvKind kind);
/* @file is the workbook's name. Adds notices on what is odd about the worksheet. */
FfSheet *ff_worksheet_table_read (const FfWorksheetTable *table, const char *file, FfCsvKind kind,
                                  GPtrArray *notices, GCancellable *cancellable, GError **error);
