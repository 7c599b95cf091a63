/* Nodes against steps, with the chosen flow drawn through them. */
#pragma once

#include "app/state/ff-workspace.h"

#include <adwaita.h>

#define FF_TYPE_TIME_SPACE_VIEW (ff_time_space_view_get_type ())
G_DECLARE_FINAL_TYPE (FfTimeSpaceView, ff_time_space_view, FF, TIME_SPACE_VIEW, AdwBin)

GtkWidget *ff_time_space_view_new (FfWorkspace *workspace);
