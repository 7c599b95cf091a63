/* The default method: two parametric sweeps over the time-space network, one from each end of the
 * frontier, which meet at a slope that depends on the network alone. So the result is the same on
 * one thread as on two. */
#pragma once

#include "solve/core/ff-time-space.h"
#include "solve/ff-solve.h"

/* The amount must be settled. @graph can get costs. */
FfFrontier *ff_simplex_solve (const FfProblem *problem, FfTimeSpace *graph,
                              const FfSolveOptions *options, FfJob *job);
