/* Nodes against steps, with the chosen flow drawn through them. */
#pragma once

#include "app/state/ff-workspace.h"

#include <adwaita.h>

#define FF_TYPE_TIME_SPACE_AREA (ff_time_space_area_get_type ())
G_DECLARE_FINAL_TYPE (FfTimeSpaceArea, ff_time_space_area, FF, TIME_SPACE_AREA, GtkDrawingArea)

/* Call once, after the template has built the widget. */
void ff_time_space_area_attach (FfTimeSpaceArea *self, FfWorkspace *workspace);
/* Draws only @part of the chosen flow, or with NULL all of it. */
void ff_time_space_area_set_part (FfTimeSpaceArea *self, const FfFlow *part);
