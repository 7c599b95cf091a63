/* The parametric network simplex, from one end of the frontier to a given slope. */
#pragma once

#include "solve/core/ff-collector.h"
#include "solve/simplex/ff-watch.h"

typedef struct
{
  /* These are the caller's to set, with the rest zero. */
  const FfTimeSpace *graph;
  FfCollector *collector;
  FfJob *job;
  guint end;     /* of the frontier; it is also the criterion of rank 0 */
  FfRatio limit; /* the μ to stop at, with terms from 1 to FF_MAX_COST_SUM */

  FfBasis *basis;
  FfWatch watch;
  FfRatio now;       /* the present μ */
  FfInt128 costs[2]; /* of the flow, by criterion */
  gboolean has_new_flow;
  FfFlowDraft draft;          /* the change since the last point */
  const FfFlowRecord *record; /* of the last point */
  gboolean needs_whole_flow;  /* the draft misses some of the change */
  gsize tied_work;            /* FfWatch.work that was done since μ last rose */
} FfSweep;

/* Finds the end point. Returns FALSE without stopping the job if flow stays on the bypass. */
gboolean ff_sweep_start (FfSweep *sweep);
/* Finds the other points, and frees what the sweep holds. */
gboolean ff_sweep_finish (FfSweep *sweep);
void ff_sweep_clear (FfSweep *sweep);
