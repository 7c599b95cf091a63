/* The plot of the frontier, to hover over, click and zoom.
 *
 * Property: "zoomed" (boolean, read-only). */
#pragma once

#include "app/state/ff-workspace.h"

#include <adwaita.h>

#define FF_TYPE_FRONTIER_VIEW (ff_frontier_view_get_type ())
G_DECLARE_FINAL_TYPE (FfFrontierView, ff_frontier_view, FF, FRONTIER_VIEW, GtkDrawingArea)

/* Call once, after the template has built the widget. */
void ff_frontier_view_attach (FfFrontierView *self, FfWorkspace *workspace);
void ff_frontier_view_fit (FfFrontierView *self);
/* Where @choice was last painted. FALSE if it is out of view. */
gboolean ff_frontier_view_locate (FfFrontierView *self, FfChoice choice, double *x, double *y);
