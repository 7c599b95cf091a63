/* One line of the comparison: the sample of a curve, a name, and its figures or a remark. */
#pragma once

#include "solve/analysis/ff-comparison.h"

#include <gtk/gtk.h>

/* The two costs, and the last arrival. */
#define FF_N_COMPARED_FIGURES 3

#define FF_TYPE_COMPARISON_LINE (ff_comparison_line_get_type ())
G_DECLARE_FINAL_TYPE (FfComparisonLine, ff_comparison_line, FF, COMPARISON_LINE, GtkListBoxRow)

/* @columns give each figure the same width in all lines. */
FfComparisonLine *ff_comparison_line_new (GtkSizeGroup *const columns[FF_N_COMPARED_FIGURES]);
/* Shows the entry at @index. @network gives units and times. @row is NULL until it is known. */
void ff_comparison_line_set (FfComparisonLine *self, const FfComparison *comparison, guint index,
                             const FfComparisonRow *row, const FfNetwork *network);
