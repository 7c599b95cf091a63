/* The network's amount: what is asked for, as much as fits, or a number. */
#pragma once

#include "app/editor/ff-subject.h"

#define FF_TYPE_AMOUNT_ROW (ff_amount_row_get_type ())
G_DECLARE_FINAL_TYPE (FfAmountRow, ff_amount_row, FF, AMOUNT_ROW, GtkBox)

/* @title_chars is as for ff_field_row_new(). */
GtkWidget *ff_amount_row_new (FfSubject *subject, int title_chars);
