/* The bar that selects arcs or nodes by a condition, and sets their values by a formula. */
#pragma once

#include "app/state/ff-workspace.h"

#include <adwaita.h>

#define FF_TYPE_FORMULA_BAR (ff_formula_bar_get_type ())
G_DECLARE_FINAL_TYPE (FfFormulaBar, ff_formula_bar, FF, FORMULA_BAR, AdwBin)

/* Shows the bar that is the child of @slot, making it the first time, and gives it the keyboard. */
void ff_formula_bar_show_in (AdwBin *slot, FfWorkspace *workspace);
