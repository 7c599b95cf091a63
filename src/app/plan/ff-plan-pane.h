/* The chosen flow in words and a few bars, and the way to a planner's next questions. */
#pragma once

#include "app/state/ff-workspace.h"

#include <adwaita.h>

#define FF_TYPE_PLAN_PANE (ff_plan_pane_get_type ())
G_DECLARE_FINAL_TYPE (FfPlanPane, ff_plan_pane, FF, PLAN_PANE, AdwBin)

GtkWidget *ff_plan_pane_new (FfWorkspace *workspace);
void ff_plan_pane_show_comparison (FfPlanPane *self);
