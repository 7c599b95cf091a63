/* The bar above a network that has scenarios. It says which one is open and where edits go, and
 * leads to the others. Its controls are the window's actions. */
#pragma once

#include "app/state/ff-workspace.h"

#include <adwaita.h>

#define FF_TYPE_SCENARIO_BAR (ff_scenario_bar_get_type ())
G_DECLARE_FINAL_TYPE (FfScenarioBar, ff_scenario_bar, FF, SCENARIO_BAR, GtkBox)

GtkWidget *ff_scenario_bar_new (FfWorkspace *workspace);
