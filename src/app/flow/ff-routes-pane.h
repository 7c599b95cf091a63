/* The chosen flow as timed routes, and a chart of it over time. */
#pragma once

#include "app/state/ff-workspace.h"

#include <adwaita.h>

#define FF_TYPE_ROUTES_PANE (ff_routes_pane_get_type ())
G_DECLARE_FINAL_TYPE (FfRoutesPane, ff_routes_pane, FF, ROUTES_PANE, AdwBin)

GtkWidget *ff_routes_pane_new (FfWorkspace *workspace);
