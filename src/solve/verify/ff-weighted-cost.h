/* (1 − λ)·cost1 + λ·cost2, exactly. */
#pragma once

#include "model/ff-decimal.h"
#include "model/ff-fraction.h"

/* The result is scaled by a positive factor that depends on @lambda alone, so it serves for signs
 * and for comparisons at one λ. @lambda is from 0 to 1. */
FfWide ff_weighted_cost (const FfDecimal cost[2], FfFraction lambda);
