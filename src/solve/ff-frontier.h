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

typedef enum
{
  FF_WHOLE_EXTREME,     /* a point of the frontier */
  FF_WHOLE_SUPPORTED,   /* on an edge, so best for that edge's λ */
  FF_WHOLE_UNSUPPORTED, /* above an edge, so best for no λ */
} FfWholeKind;

#define FF_N_WHOLE_KINDS 3
/* The words for the kinds in results. */
extern const char *const ff_whole_kind_keys[FF_N_WHOLE_KINDS];

typedef struct
{
  FfDecimal cost[2];
  FfWholeKind kind;
  guint stretch; /* the last extreme point whose cost 1 is not above this one's */
} FfWholePoint;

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

/* Whether flow comes in whole units and the status is optimal, so that a search is possible. */
gboolean ff_frontier_has_whole_points (const FfFrontier *frontier);
/* The points known to have a flow in whole units, by rising cost 1: the extreme points, and those
 * that ff-whole-frontier.h has added. None dominates another. */
guint ff_frontier_n_whole_points (const FfFrontier *frontier);
FfWholePoint ff_frontier_whole_point (const FfFrontier *frontier, guint index);
/* In about linear time. For an extreme point it is ff_frontier_flow(). */
FfFlow *ff_frontier_whole_flow (const FfFrontier *frontier, guint index);
/* Whether all the non-dominated whole points between points @stretch and @stretch + 1 are known. */
gboolean ff_frontier_stretch_is_complete (const FfFrontier *frontier, guint stretch);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfFrontier, ff_frontier_unref)
