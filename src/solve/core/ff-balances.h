/* Trades the minimums of a time-space network for node balances.
 *
 * Each arc's minimum is sent at once, and taken off its capacity. That leaves a surplus at its head
 * and a deficit at its tail. A new origin feeds each surplus and a new destination drains each
 * deficit, by one arc for each. The result has no minimums, so the same maximum flow and the same
 * simplex work on it. A flow that fills all of these arcs, plus the minimums, is a flow of the
 * first network that meets them. */
#pragma once

#include "solve/core/ff-time-space.h"

typedef enum
{
  FF_BALANCE_FIXED_AMOUNT = 0,
  /* An arc leads back from the old destination to the old origin, so that any amount will do. */
  FF_BALANCE_ANY_AMOUNT = 1 << 0,
  /* An arc runs against each arc with a minimum. Its flow is what that minimum misses, and its
   * "slot" is the number of that arc. The other arcs after n_slot_arcs have the slot FF_NONE. */
  FF_BALANCE_ALLOW_SHORTFALL = 1 << 1,
} FfBalanceFlags;

/* The arcs of @graph keep their numbers, and so do its nodes, but for the origin and destination.
 * @amount goes from the old origin to the old destination, and can be FF_UNLIMITED. The amount of
 * the result is the sum of the surpluses, and of @amount if that is limited. A minimum above its
 * capacity counts as equal to it. Nothing is pruned. O(nodes + arcs). */
FfTimeSpace *ff_balance (const FfTimeSpace *graph, gint64 amount, FfBalanceFlags flags, FfJob *job);

/* Whether some minimum is above its arc's capacity. */
gboolean ff_has_minimum_above_capacity (const FfTimeSpace *graph);
