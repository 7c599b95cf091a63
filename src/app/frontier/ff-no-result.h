/* Says why there is no frontier and what to do, and offers the cures. */
#pragma once

#include "app/state/ff-workspace.h"

#include <adwaita.h>

#define FF_TYPE_NO_RESULT (ff_no_result_get_type ())
G_DECLARE_FINAL_TYPE (FfNoResult, ff_no_result, FF, NO_RESULT, AdwBin)

/* Call once, after the template has built the widget. */
void ff_no_result_attach (FfNoResult *self, FfWorkspace *workspace);
/* All that it says, as one text for a screen reader. */
char *ff_no_result_summarize (FfNoResult *self);
