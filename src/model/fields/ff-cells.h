/* Cells as a spreadsheet copies them: tabs between columns, and a line end after each row. */
#pragma once

#include <glib.h>

typedef struct
{
  GPtrArray *rows; /* of GPtrArray of char *; a row can be shorter than n_columns */
  guint n_rows;
  guint n_columns;
  char decimal_mark; /* 0 if no cell tells */
} FfCells;

/* Blank cells count, also at the end of a row or of the text. @text need not be valid UTF-8. NULL
 * if it is too long. */
FfCells *ff_cells_split (const char *text, GError **error);
void ff_cells_free (FfCells *cells);
/* Without the quotes and spaces around it. */
const char *ff_cells_text (const FfCells *cells, guint row, guint column);
/* The same without thousands separators. NULL if a mark could be read in two ways. */
char *ff_cells_number (const FfCells *cells, guint row, guint column, GError **error);
/* Puts the cell's place before the message of @error, and returns FALSE. */
gboolean ff_cells_place_error (guint row, guint column, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfCells, ff_cells_free)
