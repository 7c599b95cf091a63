/* A link's least and greatest flow as one statement, such as "exactly 30", and what a demand means
 * for the network's amount. A pair of bounds is named by its upper one: FF_QUANTITY_CAPACITY for
 * each step, or FF_QUANTITY_TOTAL for all steps together. */
#pragma once

#include "model/ff-network.h"

typedef enum
{
  FF_BOUND_AT_MOST,
  FF_BOUND_AT_LEAST,
  FF_BOUND_EXACTLY,
  FF_BOUND_BETWEEN,
} FfBound;

FfQuantity ff_bound_lower (FfQuantity upper);
/* Whether @bound can state the pair with nothing left out. Every one can state a pair that is not
 * set, and FF_BOUND_BETWEEN can state any. */
gboolean ff_bound_fits (FfBound bound, const FfLink *link, FfQuantity upper);
/* Sets the pair so that it says @bound of the number that it has now; of two numbers, the lower one
 * is kept for all but FF_BOUND_AT_MOST. */
void ff_bound_restate (FfBound bound, FfLink *link, FfQuantity upper);
/* Sets both bounds to @profile. At steps where that is unlimited, neither bound applies. */
void ff_bound_set_exactly (FfLink *link, FfQuantity upper, const FfProfile *profile);

/* Whether a source or sink must carry some flow. O(nodes). */
gboolean ff_network_has_demands (const FfNetwork *network);
/* If @network has got its first demand since @before, its amount becomes "what is asked for". */
void ff_amount_follow_demands (const FfNetwork *before, FfNetwork *network);
/* What to tell the user if that happened between the two, or NULL. */
const char *ff_amount_describe_switch (const FfNetwork *before, const FfNetwork *after);
