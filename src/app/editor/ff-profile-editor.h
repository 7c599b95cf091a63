/* A popover for one profile of a subject: chart, table, presets and the clipboard. */
#pragma once

#include "app/editor/ff-subject.h"

#define FF_TYPE_PROFILE_EDITOR (ff_profile_editor_get_type ())
G_DECLARE_FINAL_TYPE (FfProfileEditor, ff_profile_editor, FF, PROFILE_EDITOR, GtkPopover)

/* Points at @rect within @parent, or at all of it for NULL. Once closed, it removes itself and
 * gives the focus to @opener, which is inside @parent. */
void ff_profile_editor_popup (GtkBox *parent, const GdkRectangle *rect, GtkPositionType side,
                              GtkWidget *opener, FfSubject *subject, FfField field);
