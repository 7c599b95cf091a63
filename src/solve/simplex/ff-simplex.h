/* The default method: two parametric sweeps over the time-space network, one from each end of the
 * frontier, which meet at a slope that depends on the network alone. So the result is the same on
 * one thread as on two. */
#pragma once

#include "solve/core/ff-problem.h"
#include "solve/ff-solve.h"

/* Works out the problem's amount if that is "as much as fits". */
FfFrontier *ff_simplex_solve (FfProblem *problem, const FfSolveOptions *options, FfJob *job);
