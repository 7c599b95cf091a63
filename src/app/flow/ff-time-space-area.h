/* Nodes against steps, with the chosen flow drawn through them. */
#pragma once

#include "app/state/ff-workspace.h"

#include <adwaita.h>

#define FF_TYPE_TIME_SPACE_AREA (ff_time_space_area_get_type ())
G_DECLARE_FINAL_TYPE (FfTimeSpaceArea, ff_time_space_area, FF, TIME_SPACE_AREA, GtkDrawingArea)

/* An FfTimeSpaceArea in its scrolled window. */
GtkWidget *ff_time_space_view_new (FfWorkspace *workspace);
