/* The result of a solve. Immutable, and safe to share between threads. */
#pragma once

#include "model/ff-fraction.h"
#include "solve/ff-flow.h"
#include "solve/ff-trace.h"

typedef enum
{
  FF_STATUS_OPTIMAL,    /* every extreme non-dominated point */
  FF_STATUS_PARTIAL,    /* those found so far, each of them a point of the whole frontier */
  FF_STATUS_INFEASIBLE, /* see FfMisfit; there are no points */
} FfStatus;

/* Why a network is infeasible. */
typedef enum
{
  FF_MISFIT_TOO_MUCH,   /* the amount does not fit, or for "as much as fits" nothing does */
  FF_MISFIT_TOO_LITTLE, /* the minimums need more than the amount */
  FF_MISFIT_SHORTFALL,  /* no amount can meet the minimums */
} FfMisfit;

typedef struct
{
  FfDecimal cost[2];
  /* The closed interval of λ for which the point minimises (1 − λ)·cost1 + λ·cost2. In a partial
   * frontier it is the part of that interval that is known. */
  FfFraction lambda[2];
} FfPoint;

typedef struct _FfFrontier FfFrontier;

FfFrontier *ff_frontier_ref (const FfFrontier *frontier);
void ff_frontier_unref (FfFrontier *frontier);

/* The snapshot that was solved, after ff_network_round(). Links in flows are numbered as they are
 * in it. */
const FfNetwork *ff_frontier_network (const FfFrontier *frontier);
FfStatus ff_frontier_status (const FfFrontier *frontier);
/* What each flow carries, with "min" or "max" worked out. If the status is infeasible, it is the
 * most that fits, which can be unlimited, and 0 with a shortfall. */
FfDecimal ff_frontier_amount (const FfFrontier *frontier);
/* These two are for an infeasible result. The least amount that meets the minimums is 0 with a
 * shortfall. */
FfMisfit ff_frontier_misfit (const FfFrontier *frontier);
FfDecimal ff_frontier_least_amount (const FfFrontier *frontier);

/* Points are numbered from 0, by rising cost 1. */
guint ff_frontier_n_points (const FfFrontier *frontier);
const FfPoint *ff_frontier_point (const FfFrontier *frontier, guint index);
/* Whether points @index and @index + 1 are known to be neighbours on the whole frontier. */
gboolean ff_frontier_has_edge (const FfFrontier *frontier, guint index);
/* The first point that is best for @lambda, or in a gap the next one known. There must be one
 * point at least. O(log points). */
guint ff_frontier_find_lambda (const FfFrontier *frontier, FfFraction lambda);
/* Builds one of the flows that have the costs of a point, in about linear time. To show a flow,
 * use ff_choice_flow(), which gives the earliest of them. */
FfFlow *ff_frontier_flow (const FfFrontier *frontier, guint index);
/* Whether two frontiers from one solve have the same point there, and so the same flow. O(1). */
gboolean ff_frontier_shares_point (const FfFrontier *a, guint a_index, const FfFrontier *b,
                                   guint b_index);
/* NULL unless a trace was asked for. */
const FfTrace *ff_frontier_trace (const FfFrontier *frontier);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfFrontier, ff_frontier_unref)
