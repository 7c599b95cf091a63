/* A pair of bounds of the selected nodes as a sentence: "Takes / Exactly / 30 / in all". It hides
 * itself while none of them has the link. */
#pragma once

#include "app/editor/ff-subject.h"

#define FF_TYPE_BOUND_ROW (ff_bound_row_get_type ())
G_DECLARE_FINAL_TYPE (FfBoundRow, ff_bound_row, FF, BOUND_ROW, GtkBox)

/* @upper names the pair, as in ff-bound.h. */
GtkWidget *ff_bound_row_new (FfSubject *subject, FfLinkKind kind, FfQuantity upper);
