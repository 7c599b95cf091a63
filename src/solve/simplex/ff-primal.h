/* The ordinary primal network simplex, which finds where a sweep starts. */
#pragma once

#include "solve/simplex/ff-basis.h"

/* Pivots until @basis is optimal for the costs of rank 0. */
gboolean ff_primal_optimise (FfBasis *basis);
