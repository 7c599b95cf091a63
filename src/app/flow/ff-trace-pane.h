/* Steps through the paper's algorithm, λ by λ and path by path. */
#pragma once

#include "app/state/ff-workspace.h"

#include <adwaita.h>

#define FF_TYPE_TRACE_PANE (ff_trace_pane_get_type ())
G_DECLARE_FINAL_TYPE (FfTracePane, ff_trace_pane, FF, TRACE_PANE, AdwBin)

GtkWidget *ff_trace_pane_new (FfWorkspace *workspace);
