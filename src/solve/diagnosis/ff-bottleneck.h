/* The links that hold flow back, from a minimum cut. */
#pragma once

#include "solve/core/ff-time-space.h"

/* The cut that limits the amount, where the minimums can be met. Appends FfUnfilledSink to
 * @unfilled, if that is given. */
FfFlow *ff_find_amount_cut (const FfProblem *problem, const FfTimeSpace *graph, GArray *unfilled,
                            FfJob *job);
/* The cut that keeps the minimums from being met, whatever the amount. */
FfFlow *ff_find_shortfall_cut (const FfProblem *problem, const FfTimeSpace *graph, FfJob *job);
