/* What the minimums miss when no flow can meet them all. */
#pragma once

#include "solve/core/ff-time-space.h"

/* What each minimum misses under a flow, of any amount, for which the sum of that is least. The
 * step of a least total is FF_STEP_TOTAL. It takes about as long as a solve at one λ. */
FfFlow *ff_find_shortfall (const FfProblem *problem, const FfTimeSpace *graph, FfJob *job);
