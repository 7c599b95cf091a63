/* What a workspace keeps from one export dialog to the next. */
#pragma once

#include "app/export/ff-export-options.h"
#include "app/state/ff-workspace.h"

typedef struct
{
  FfExportKind kind;
  FfExportOptions options[FF_N_KINDS];
} FfExportMemory;

/* For a dialog that opens, which changes it in place. @workspace owns it. */
FfExportMemory *ff_export_memory_recall (FfWorkspace *workspace);
