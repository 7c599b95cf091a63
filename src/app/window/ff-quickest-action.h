/* The action "quickest", which finds the least horizon in the background and sets it as an edit.
 * It is disabled while it searches, and gives up if the problem changes meanwhile. */
#pragma once

#include "app/state/ff-workspace.h"

void ff_quickest_add_action (GActionMap *map, FfWorkspace *workspace);
