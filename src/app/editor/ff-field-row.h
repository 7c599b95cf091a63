/* One field of a subject, with the control that its type calls for. It hides itself while the
 * field applies to nothing.
 *
 * Properties, for templates: "subject" (FfSubject), "field" (a key for ff_field_from_key(), and
 * also the widget's name), and "title-chars" (int: the title's width; 0 hides it, and -1 gives it
 * what it needs). */
#pragma once

#include "app/editor/ff-subject.h"

#define FF_TYPE_FIELD_ROW (ff_field_row_get_type ())
G_DECLARE_FINAL_TYPE (FfFieldRow, ff_field_row, FF, FIELD_ROW, GtkBox)

/* Applies what was typed, if anything. FALSE if it is bad. */
gboolean ff_field_row_apply (FfFieldRow *self);
