/* Saves one of the Table view's tables as CSV. */
#pragma once

#include "app/state/ff-workspace.h"
#include "model/fields/ff-table.h"

/* Works on a thread, and tells the user how it went. @rows, of FfLinkRef, must not change after. */
void ff_table_export (FfWorkspace *workspace, FfTableKind kind, GArray *rows, GFile *file);
