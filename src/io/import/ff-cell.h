/* What the text in a sheet's cell means. */
#pragma once

#include "io/import/ff-sheet.h"

typedef enum
{
  FF_CELL_NUMBER,
  FF_CELL_ROUNDED, /* a number that had to be rounded to the precision of inputs */
  FF_CELL_MISSING,
  FF_CELL_INFINITE,
  FF_CELL_BAD, /* the error gives the place and the cause */
} FfCell;

/* Reads a number with either decimal mark, and with or without grouped thousands; a
 * hexadecimal float; or, in a column of such, a duration in the column's unit. */
FfCell ff_cell_read (const FfSheet *sheet, guint row, guint column, FfDecimal *value,
                     GError **error);
/* The same for geometry and speeds: NaN where there is no finite number. */
gboolean ff_cell_read_double (const FfSheet *sheet, guint row, guint column, double *value,
                              GError **error);
/* The same for the number of a step, where an empty cell is 0. */
gboolean ff_cell_read_step (const FfSheet *sheet, guint row, guint column, guint *step,
                            GError **error);
/* Writes a derived value, with up to six decimals. */
void ff_cell_write_double (FfSheet *sheet, guint row, guint column, double value);

/* Whether @text is empty, or one of the words that programs write for no value. */
gboolean ff_cell_is_missing (const char *text);
/* Whether @text is a word for false, such as "0", "no" or "undirected". */
gboolean ff_cell_is_false (const char *text);
/* Whether @text is a time such as "1:03:00" or "1 h 3 min". */
gboolean ff_cell_is_duration (const char *text);
/* Whether @text has several values, as "['3', '2']" and "3;2" do. */
gboolean ff_cell_is_list (const char *text);
/* The smallest positive number in free text, or NaN. Unless @metres_per_hour is 0, a speed that
 * names its unit, as "25 mph" does, is converted to the unit of that size. */
double ff_cell_least_number (const char *text, double metres_per_hour);
/* The first cell of a column that is not missing, or NULL. */
const char *ff_cell_first (const FfSheet *sheet, guint column);
/* Whether at least half of the first values in a column are numbers, so that a slip in the first
 * row does not hide it. FALSE if there are none. */
gboolean ff_cell_column_is_numeric (const FfSheet *sheet, guint column);

/* Sets the sheet's decimal mark from those of its numbers that can be read in only one way. */
void ff_cell_detect_decimal_mark (FfSheet *sheet);
