/* The LaTeX form of an FfTextTable. */
#pragma once

#include "io/tables/ff-text-table.h"

/* With the packages array, booktabs and longtable. Text wraps where the table would be wider than
 * the page, and a long table breaks across pages under repeated headings. */
void ff_latex_table_write (const FfTextTable *table, FfOutput *output);
