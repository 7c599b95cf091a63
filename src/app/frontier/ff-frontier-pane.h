/* The frontier with the ways to choose from it, or the reason why there is none. */
#pragma once

#include "app/state/ff-workspace.h"

#include <adwaita.h>

#define FF_TYPE_FRONTIER_PANE (ff_frontier_pane_get_type ())
G_DECLARE_FINAL_TYPE (FfFrontierPane, ff_frontier_pane, FF, FRONTIER_PANE, AdwBin)

GtkWidget *ff_frontier_pane_new (FfWorkspace *workspace);
