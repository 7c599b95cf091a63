/* Gathers the points that a method finds, from either end of the frontier, and reports progress.
 * Each end can have a thread of its own. */
#pragma once

#include "solve/core/ff-frontier-private.h"
#include "solve/ff-solve.h"

/* An end is named by the criterion that is least there: 0 at λ = 0, and 1 at λ = 1. */
typedef struct
{
  const FfProblem *problem;
  const FfSolveOptions *options;
  FfFlowStore *store;
  FfInt128 fixed_costs[2]; /* of the minimums of the store, which are added to every point */
  GMutex mutex;
  GArray *points[2]; /* of FfStoredPoint, from each end inwards */
  double done[2];
  gint64 next_report;
} FfCollector;

void ff_collector_init (FfCollector *collector, const FfProblem *problem, FfFlowStore *store,
                        const FfSolveOptions *options);
void ff_collector_clear (FfCollector *collector);

/* Adds the next point from @end, with its scaled costs. It is best from @lambda inwards. */
gboolean ff_collector_add (FfCollector *collector, guint end, const FfInt128 costs[2],
                           FfFraction lambda, const FfFlowRecord *record, FfJob *job);
/* Says that the last point from @end is best as far as @lambda, and that the work from this end
 * has done the share @done of the whole. */
void ff_collector_reach (FfCollector *collector, guint end, FfFraction lambda, double done);
/* The whole frontier, once the two ends have met. If @job has stopped, this reports the points
 * found so far and returns NULL. */
FfFrontier *ff_collector_finish (FfCollector *collector, FfJob *job);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FfCollector, ff_collector_clear)
