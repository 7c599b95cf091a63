/* The network as tables of arcs, nodes and terminals. */
#pragma once

#include "app/state/ff-workspace.h"

#define FF_TYPE_TABLE_VIEW (ff_table_view_get_type ())
G_DECLARE_FINAL_TYPE (FfTableView, ff_table_view, FF, TABLE_VIEW, GtkBox)

/* gtk_widget_grab_focus() goes to the table that is shown. */
GtkWidget *ff_table_view_new (FfWorkspace *workspace);
