/* The time-space diagram, as the child of a scrolled window. */
#pragma once

#include "app/state/ff-workspace.h"

#include <adwaita.h>

#define FF_TYPE_TIME_SPACE_AREA (ff_time_space_area_get_type ())
G_DECLARE_FINAL_TYPE (FfTimeSpaceArea, ff_time_space_area, FF, TIME_SPACE_AREA, GtkDrawingArea)

/* Call once, after the template has built the widget. */
void ff_time_space_area_attach (FfTimeSpaceArea *self, FfWorkspace *workspace);
