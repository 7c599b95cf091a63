/* Table 3 of the paper: the Successive Parametric Shortest Path algorithm. */
#pragma once

#include "solve/core/ff-problem.h"
#include "solve/ff-solve.h"

/* Works out the problem's amount if that is "as much as fits". */
FfFrontier *ff_spsp_solve (FfProblem *problem, const FfSolveOptions *options, FfJob *job);
