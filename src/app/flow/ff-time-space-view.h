/* The Time-Space view. Of a large flow it shows the main routes, or the selected ones, and says so
 * in a bar above the diagram. */
#pragma once

#include "app/state/ff-workspace.h"

#include <adwaita.h>

#define FF_TYPE_TIME_SPACE_VIEW (ff_time_space_view_get_type ())
G_DECLARE_FINAL_TYPE (FfTimeSpaceView, ff_time_space_view, FF, TIME_SPACE_VIEW, AdwBin)

GtkWidget *ff_time_space_view_new (FfWorkspace *workspace);
