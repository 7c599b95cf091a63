/* The ordinary primal network simplex, for the work that is done at one weight. */
#pragma once

#include "solve/simplex/ff-basis.h"

/* Pivots until @basis is optimal for the costs of rank 0. */
gboolean ff_primal_optimise (FfBasis *basis);
/* The same, and quicker, for a basis from ff_basis_new(). */
gboolean ff_primal_optimise_from_start (FfBasis *basis);
/* Of the bases that are optimal for cost0 + @mu·cost1, as @basis must be, finds one that is best
 * for the costs of rank 1. */
gboolean ff_primal_settle_ties (FfBasis *basis, FfRatio mu);
/* Pivots until @basis is optimal for the sum of its two ranks, times @weights. Neither weight is
 * negative, and not both are 0. */
gboolean ff_primal_optimise_weighted (FfBasis *basis, const FfWide weights[2]);
