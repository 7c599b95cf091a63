/* A frontier together with what searches have found of its flows in whole units.
 *
 * Each function that adds something returns a new snapshot, which shares the extreme points and
 * keeps all that was known before. So whatever takes a frontier gets its whole points too, and a
 * search that starts again loses nothing. They take O(whole points). */
#pragma once

#include "solve/ff-whole.h"

/* What a search has made of a budget. */
typedef struct
{
  FfDecimal bound; /* no whole flow within the budget has less of the other cost */
  FfWholeStatus status;
} FfWholeBound;

/* The frontier as it was solved, without any finds. Searches take this one. */
const FfFrontier *ff_frontier_as_solved (const FfFrontier *frontier);

FfFrontier *ff_frontier_add_whole_plan (const FfFrontier *frontier, const FfWholePlan *plan);
FfFrontier *ff_frontier_add_whole_set (const FfFrontier *frontier, const FfWholeSet *set);
/* Of the budgets, only the last one's bound is kept. */
FfFrontier *ff_frontier_add_whole_answer (const FfFrontier *frontier, guint criterion,
                                          FfDecimal budget, const FfWholeAnswer *answer);

/* FF_WHOLE_PROVEN if every stretch is complete. Otherwise the status of the last set that was
 * added, or FF_WHOLE_CANCELLED if there was none. */
FfWholeStatus ff_frontier_whole_status (const FfFrontier *frontier);
guint ff_frontier_n_open_stretches (const FfFrontier *frontier);
/* FALSE unless the last answer that was added is for this budget. */
gboolean ff_frontier_find_whole_bound (const FfFrontier *frontier, guint criterion,
                                       FfDecimal budget, FfWholeBound *bound);
