/* What a source or a sink says about itself, inside its card or beside it. */
#pragma once

#include "solve/ff-flow.h"

/* "sends ≤ 360" or "needs 20", or without limits just "source" or "sink". */
char *ff_node_text_limits (const FfNetwork *network, FfLinkRef terminal);
/* A cost or the capacity at @step, or for FF_STEP_TOTAL its range: "12 each" or "40 a step". */
char *ff_node_text_value (const FfNetwork *network, FfLinkRef terminal, FfQuantity quantity,
                          guint step);
/* "290 of 360 out". For a @goal of 0 it is "290 sent". */
char *ff_node_text_progress (FfLinkKind kind, double done, double goal);
/* About the longest progress that any flow can give. */
char *ff_node_text_widest_progress (const FfNetwork *network, FfLinkRef terminal);
