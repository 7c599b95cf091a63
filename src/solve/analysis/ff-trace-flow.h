/* The paths of a trace as flows, so that they can be drawn. */
#pragma once

#include "solve/ff-flow.h"
#include "solve/ff-trace.h"

/* What the path adds to the flow: δ on its links, and −δ where it runs against one. */
FfFlow *ff_trace_path_flow (const FfTracePath *path);
/* The flow once the first @n_paths paths of @step have been augmented. */
FfFlow *ff_trace_step_flow (const FfTraceStep *step, guint n_paths);
