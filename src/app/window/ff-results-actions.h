/* The window actions that solve, choose and play. */
#pragma once

#include "app/state/ff-workspace.h"

/* Adds solve, cancel-solve, live (boolean state), select-point (int32; its state is the chosen
 * point, or -1), previous-point, next-point, set-step (double), previous-step, next-step and play
 * (boolean state). */
void ff_results_add_actions (GActionMap *map, FfWorkspace *workspace);
