/* Drives a canvas with real input. */
#pragma once

#include "app/canvas/ff-canvas.h"
#include "app/harness.h"

/* Where an item is in the canvas now. */
FfVector node_point (FfCanvas *canvas, guint node);
FfVector arc_point (FfCanvas *canvas, guint arc);
void click_point (FfCanvas *canvas, FfVector point);
void drag_between (FfCanvas *canvas, FfVector from, FfVector to);
/* Right-clicks @point, and clicks the item with @label. */
void choose_from_menu (FfCanvas *canvas, FfVector point, const char *label);
