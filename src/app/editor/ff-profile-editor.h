/* A popover for one profile of a subject: chart, table, presets and the clipboard. */
#pragma once

#include "app/editor/ff-subject.h"

#define FF_TYPE_PROFILE_EDITOR (ff_profile_editor_get_type ())
G_DECLARE_FINAL_TYPE (FfProfileEditor, ff_profile_editor, FF, PROFILE_EDITOR, GtkPopover)

/* Points at @rect, in the coordinates of @opener, which gets the focus back when the editor closes
 * and removes itself. @opener must be inside a box. */
void ff_profile_editor_popup (GtkWidget *opener, GdkRectangle rect, GtkPositionType side,
                              FfSubject *subject, FfField field);
