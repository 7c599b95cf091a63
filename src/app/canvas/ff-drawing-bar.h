/* The choice of a tool, and of what the arcs show. Where it is narrow, the tools become icons, and
 * then the Show buttons become a menu. */
#pragma once

#include "app/canvas/ff-canvas.h"

#include <adwaita.h>

#define FF_TYPE_DRAWING_BAR (ff_drawing_bar_get_type ())
G_DECLARE_FINAL_TYPE (FfDrawingBar, ff_drawing_bar, FF, DRAWING_BAR, AdwBin)

/* Its buttons use the actions canvas.tool and canvas.show, and give @canvas the focus. */
GtkWidget *ff_drawing_bar_new (FfWorkspace *workspace, FfCanvas *canvas);
