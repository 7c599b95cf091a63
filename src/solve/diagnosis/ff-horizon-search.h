/* The search for a horizon that is long enough. */
#pragma once

#include "model/ff-network.h"
#include "solve/core/ff-job.h"

/* A horizon from @low to @bound that fits, or FF_NONE. It is the least, provided that what fits
 * within one horizon also fits within every longer one. */
guint ff_search_horizon (const FfNetwork *network, guint low, guint bound, FfJob *job);
