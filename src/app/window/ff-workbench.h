/* The panes in which a document is shown. */
#pragma once

#include "app/state/ff-workspace.h"

#include <adwaita.h>

#define FF_TYPE_WORKBENCH (ff_workbench_get_type ())
G_DECLARE_FINAL_TYPE (FfWorkbench, ff_workbench, FF, WORKBENCH, AdwBin)

/* The panes start with shares that suit a window of this size. */
FfWorkbench *ff_workbench_new (FfWorkspace *workspace, int width, int height);
/* Adds show-view ("network", "time-space" or "table") and show-pane ("edit", "plan", "routes" or
 * "trace").
 */
void ff_workbench_add_actions (FfWorkbench *self, GActionMap *map);
void ff_workbench_show_formula_bar (FfWorkbench *self);
/* Shows the table of scenarios in the Plan pane. */
void ff_workbench_show_comparison (FfWorkbench *self);
