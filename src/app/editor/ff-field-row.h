/* One field of a subject: its title, the control that its type calls for, and its unit. It hides
 * itself while the field applies to nothing. */
#pragma once

#include "app/editor/ff-subject.h"

#include <adwaita.h>

#define FF_TYPE_FIELD_ROW (ff_field_row_get_type ())
G_DECLARE_FINAL_TYPE (FfFieldRow, ff_field_row, FF, FIELD_ROW, GtkBox)

/* @key is for ff_field_from_key(), and is also the widget's name. @title_chars is the title's
 * width: 0 hides it, and -1 gives it what it needs. A flag with a title is a switch, and one
 * without is a check button. The row fills in when @subject next emits "changed". */
GtkWidget *ff_field_row_new (FfSubject *subject, const char *key, int title_chars);
GtkWidget *ff_field_row_new_for_quantity (FfSubject *subject, FfLinkKind kind, FfQuantity quantity,
                                          int title_chars);
FfField ff_field_row_get_field (FfFieldRow *self);
/* Puts @button between the title and the value, so that Tab still goes from value to value. */
void ff_field_row_add_button (FfFieldRow *self, GtkWidget *button);
/* Sets FfField.exactly. */
void ff_field_row_set_exactly (FfFieldRow *self, gboolean exactly);
/* Applies what was typed, if anything. FALSE if it is bad. */
gboolean ff_field_row_apply (FfFieldRow *self);

/* A title like a row's own, for a row of another kind. */
GtkWidget *ff_field_caption_new (const char *title, int title_chars);
