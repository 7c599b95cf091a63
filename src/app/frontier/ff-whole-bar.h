/* A quiet line that says what the search in whole units has not proven yet, and stops it or lets it
 * go on. It is hidden when all is proven. */
#pragma once

#include "app/state/ff-workspace.h"

#include <adwaita.h>

#define FF_TYPE_WHOLE_BAR (ff_whole_bar_get_type ())
G_DECLARE_FINAL_TYPE (FfWholeBar, ff_whole_bar, FF, WHOLE_BAR, AdwBin)

void ff_whole_bar_attach (FfWholeBar *self, FfWorkspace *workspace);
