/* Splits a workspace's chosen flow into routes, off the main thread, for as long as the widget
 * that shows them is mapped.
 *
 * Signal: "found" (), when ff_route_finder_get_routes() changes. The routes from before last until
 * its handlers have returned. */
#pragma once

#include "app/state/ff-workspace.h"

#define FF_TYPE_ROUTE_FINDER (ff_route_finder_get_type ())
G_DECLARE_FINAL_TYPE (FfRouteFinder, ff_route_finder, FF, ROUTE_FINDER, GObject)

/* @widget owns the finder. */
FfRouteFinder *ff_route_finder_attach (GtkWidget *widget, FfWorkspace *workspace);
/* An array of FfRoute, or NULL. While the routes of another point are being found, it is still
 * those of the point before. */
const GArray *ff_route_finder_get_routes (FfRouteFinder *self);
/* The link whose routes the selection asks for: the one selected arc, or the first link of the one
 * selected node. */
gboolean ff_route_finder_get_selected_link (FfRouteFinder *self, FfLinkRef *link);
