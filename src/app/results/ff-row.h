/* One row of an FfRowList. */
#pragma once

#include "app/results/ff-row-list.h"

#define FF_TYPE_ROW (ff_row_get_type ())
G_DECLARE_FINAL_TYPE (FfRow, ff_row, FF, ROW, GtkBox)

/* Text of more than two lines is shortened, unless the row is @expanded. */
void ff_row_set_text (FfRow *self, const FfRowText *text, gboolean expanded);
