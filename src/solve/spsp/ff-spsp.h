/* Table 3 of the paper: the Successive Parametric Shortest Path algorithm. */
#pragma once

#include "solve/core/ff-time-space.h"
#include "solve/ff-solve.h"

/* The amount must be settled. @graph serves only to explain why it does not fit. */
FfFrontier *ff_spsp_solve (const FfProblem *problem, const FfTimeSpace *graph,
                           const FfSolveOptions *options, FfJob *job);
