/* Buttons for the common shapes of a profile. Choosing one asks for its numbers. */
#pragma once

#include "app/editor/ff-subject.h"

#define FF_TYPE_PRESET_BAR (ff_preset_bar_get_type ())
G_DECLARE_FINAL_TYPE (FfPresetBar, ff_preset_bar, FF, PRESET_BAR, GtkBox)

/* Call once. */
void ff_preset_bar_attach (FfPresetBar *self, FfSubject *subject, FfField field);
