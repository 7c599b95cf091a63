/* The root of a pass as an integer program. It has a column for the change on each arc. */
#pragma once

#include "solve/whole/ff-pass.h"
#include "solve/whole/ff-program.h"

/* The first rows are the parts of the price, in the pass's grains. The balances of the nodes
 * follow, which are 0, and then the totals: each is the change on all arcs of the time-space
 * network that have the same two costs. Where the totals are whole, so are the costs. */
typedef enum
{
  FF_ROW_EXCESS,
  FF_ROW_FIRST,
  FF_ROW_SECOND,
  FF_N_PRICE_ROWS,
} FfPriceRow;

/* NULL if the root or its numbers are too large. */
FfProgram *ff_formulate (FfPass *pass);
