/* Lists the links that gain and lose flow against the previous point. */
#pragma once

#include "app/state/ff-workspace.h"

#include <adwaita.h>

#define FF_TYPE_CHANGES_BUTTON (ff_changes_button_get_type ())
G_DECLARE_FINAL_TYPE (FfChangesButton, ff_changes_button, FF, CHANGES_BUTTON, AdwBin)

/* Call once, after the template has built the widget. */
void ff_changes_button_attach (FfChangesButton *self, FfWorkspace *workspace);
GtkPopover *ff_changes_button_get_popover (FfChangesButton *self);
