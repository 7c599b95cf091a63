/* The time-space network for one λ, in the formats that other solvers read. Comments and numbers
 * are the same in every language. */
#pragma once

#include "model/ff-fraction.h"
#include "model/ff-network.h"

#include <gio/gio.h>

typedef enum
{
  FF_SOLVER_FORMAT_DIMACS, /* minimum cost flow, in whole numbers */
  FF_SOLVER_FORMAT_LP,     /* CPLEX's text format for linear programs */
} FfSolverFormat;

/* Fails as ff_static_problem_new() does, or for a lack of memory. */
GBytes *ff_solver_file_write (const FfNetwork *network, FfFraction lambda, FfSolverFormat format,
                              GCancellable *cancellable, GError **error);
