/* Saves the arcs as a CSV table. */
#pragma once

#include "app/state/ff-workspace.h"

/* Works on a thread, and tells the user how it went. */
void ff_table_export (FfWorkspace *workspace, GFile *file);
