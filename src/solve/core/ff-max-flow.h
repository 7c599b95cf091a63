/* How much a time-space network can carry, by the push-relabel method. */
#pragma once

#include "solve/core/ff-time-space.h"

/* Sets @value to the most that fits, up to @limit. If that is less than @limit and @sink_side is
 * given, it receives a flag for each node: the arcs that enter the flagged nodes from the others
 * are a minimum cut. */
gboolean ff_max_flow (const FfTimeSpace *graph, gint64 limit, gint64 *value, guint8 *sink_side,
                      FfJob *job);

/* Works out an amount of "as much as fits", which can be 0, and leaves any other alone. Fails if
 * it has no limit, or is too large. @graph can be NULL. */
gboolean ff_settle_amount (FfProblem *problem, const FfTimeSpace *graph, FfJob *job);
