/* The drawing in the Import dialog. It is painted on a thread, so no size of network stalls it.
 *
 * Signal: "node-clicked" (const char *id). */
#pragma once

#include "model/ff-network.h"

#include <gtk/gtk.h>

#define FF_TYPE_IMPORT_MAP (ff_import_map_get_type ())
G_DECLARE_FINAL_TYPE (FfImportMap, ff_import_map, FF, IMPORT_MAP, GtkWidget)

/* @network can be NULL. */
void ff_import_map_set_network (FfImportMap *self, const FfNetwork *network);
/* Where a node is in the widget. FALSE until the current network is painted at the current size. */
gboolean ff_import_map_locate (FfImportMap *self, guint node, double *x, double *y);
