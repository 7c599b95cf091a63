/* Shows in an entry which part of its formula is wrong. */
#pragma once

#include "model/formula/ff-formula.h"

#include <gtk/gtk.h>

/* Gives @entry the error style and underlines @place. NULL takes both away. */
void ff_formula_entry_mark (GtkEditable *entry, const FfFormulaPlace *place);
/* Whether @entry holds nothing but spaces. */
gboolean ff_formula_entry_is_blank (GtkEditable *entry);
