/* The Edit pane: the fields of the selected nodes and arcs, or else those of the network. */
#pragma once

#include "app/state/ff-workspace.h"

#define FF_TYPE_INSPECTOR (ff_inspector_get_type ())
G_DECLARE_FINAL_TYPE (FfInspector, ff_inspector, FF, INSPECTOR, GtkBox)

/* gtk_widget_grab_focus() goes to the first field: an arc's transit, a node's name, or the
 * horizon. */
GtkWidget *ff_inspector_new (FfWorkspace *workspace);
