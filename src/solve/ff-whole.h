/* The best trade-offs among flows in whole units.
 *
 * Every function here takes a frontier whose status is FF_STATUS_OPTIMAL, from either method, of a
 * network whose capacities, minimums, totals and amount are whole once the solver has read them.
 * A *stretch* is what lies between extreme points k and k + 1: their edge, and the triangle above
 * it. It has the number k. Every type is immutable, and safe to share between threads. */
#pragma once

#include "solve/ff-frontier.h"

#include <gio/gio.h>

#define FF_WHOLE_DEFAULT_SECONDS 60
#define FF_WHOLE_DEFAULT_MEMORY ((gsize) 512 << 20)

/* Plans */

/* A point, and a whole flow that has its costs. It keeps alive what it needs of its frontier. */
typedef struct _FfWholePlan FfWholePlan;

FfWholePlan *ff_whole_plan_ref (const FfWholePlan *plan);
void ff_whole_plan_unref (FfWholePlan *plan);
const FfWholePoint *ff_whole_plan_point (const FfWholePlan *plan);
/* Builds the flow in about linear time. For an extreme point it is the earliest flow. */
FfFlow *ff_whole_plan_flow (const FfWholePlan *plan);

/* Edges, without a search */

/* The whole flows on one edge that its cycles give when they are pushed one unit at a time. They
 * are numbered by rising cost 1, from 0 at the edge's first point to n_steps at its second. */
typedef struct _FfWholeEdge FfWholeEdge;

/* The edge from @point to @point + 1. It takes a few passes over the time-space network. */
FfWholeEdge *ff_whole_edge_new (const FfFrontier *frontier, guint point, GCancellable *cancellable,
                                GError **error);
void ff_whole_edge_free (FfWholeEdge *edge);
/* At least 1, and possibly billions. */
guint64 ff_whole_edge_n_steps (const FfWholeEdge *edge);
/* The step that is nearest to @share, from 0 to 1, of the way along the edge. O(cycles). */
guint64 ff_whole_edge_find_share (const FfWholeEdge *edge, FfFraction share);
/* O(log cycles). */
FfWholePoint ff_whole_edge_point (const FfWholeEdge *edge, guint64 step);
FfWholePlan *ff_whole_edge_plan (const FfWholeEdge *edge, guint64 step);

/* Searches */

/* All zero bits are the defaults. */
typedef struct
{
  double seconds; /* the time limit; 0 for FF_WHOLE_DEFAULT_SECONDS */
  gsize memory;   /* in bytes, for the points and the search's own lists; 0 for
                     FF_WHOLE_DEFAULT_MEMORY */
  guint threads;  /* 0 for one a core; the points of a complete result are the same for any */
  /* By stretch, or NULL: those that ff_whole_search_all() leaves out. They get no points between
   * their ends and are not complete, so the status is FF_WHOLE_SEARCHING at best. */
  const gboolean *skip;
} FfWholeLimits;

/* Why a search is where it is. Only FF_WHOLE_PROVEN claims anything. */
typedef enum
{
  FF_WHOLE_PROVEN,
  FF_WHOLE_SEARCHING, /* there is more to try: a report on the way, or a first answer */
  FF_WHOLE_CANCELLED,
  FF_WHOLE_OUT_OF_TIME,
  FF_WHOLE_OUT_OF_MEMORY,
  FF_WHOLE_TOO_LARGE, /* the costs of a stretch have too many digits to search it exactly */
} FfWholeStatus;

/* The best whole flow known within a budget. */
typedef struct
{
  FfWholePlan *plan;
  /* FALSE if no flow costs so little. The plan is then the point that comes closest, and proven. */
  gboolean is_met;
  /* No whole flow within the budget has less of the other cost. If the status is FF_WHOLE_PROVEN,
   * this is the plan's other cost, and no whole flow dominates the plan. */
  FfDecimal bound;
  FfWholeStatus status;
} FfWholeAnswer;

FfWholeAnswer *ff_whole_answer_ref (const FfWholeAnswer *answer);
void ff_whole_answer_unref (FfWholeAnswer *answer);

/* A whole flow with cost @criterion (0 or 1) at most @budget, from the cycles of the budget's edge
 * and without a search. It takes a few passes over the time-space network. */
FfWholeAnswer *ff_whole_meet_budget (const FfFrontier *frontier, guint criterion, FfDecimal budget,
                                     GCancellable *cancellable, GError **error);

/* A search reports on any of its threads, never on two at once: first what it knows at the start,
 * and then at most ten times a second. Add a reference to keep what is reported. */
typedef void (*FfWholeAnswerFunc) (const FfWholeAnswer *answer, gpointer user_data);

/* Improves on ff_whole_meet_budget(), and blocks until the answer is proven or the search is
 * stopped. A limit or a cancellation gives the best so far, with its status; only a cancellation
 * or a lack of memory before the first answer is an error. @limits and @report can be NULL. */
FfWholeAnswer *ff_whole_search_budget (const FfFrontier *frontier, guint criterion,
                                       FfDecimal budget, const FfWholeLimits *limits,
                                       FfWholeAnswerFunc report, gpointer user_data,
                                       GCancellable *cancellable, GError **error);

/* The non-dominated points known, by rising cost 1, with every extreme point among them. None
 * dominates another. In a stretch that is not complete, a later set can replace some. */
typedef struct _FfWholeSet FfWholeSet;

FfWholeSet *ff_whole_set_ref (const FfWholeSet *set);
void ff_whole_set_unref (FfWholeSet *set);
/* FF_WHOLE_PROVEN if, and only if, every stretch is complete. */
FfWholeStatus ff_whole_set_status (const FfWholeSet *set);
guint ff_whole_set_n_points (const FfWholeSet *set);
/* The set owns the plan. */
const FfWholePlan *ff_whole_set_plan (const FfWholeSet *set, guint index);
const FfWholePoint *ff_whole_set_point (const FfWholeSet *set, guint index);
/* There is one stretch fewer than the frontier has points. */
guint ff_whole_set_n_stretches (const FfWholeSet *set);
guint ff_whole_set_n_complete (const FfWholeSet *set);
/* Whether the set is proven to have exactly the non-dominated points of @stretch. */
gboolean ff_whole_set_is_complete (const FfWholeSet *set, guint stretch);

typedef void (*FfWholeSetFunc) (const FfWholeSet *set, gpointer user_data);

/* Looks for every non-dominated point, from the extreme point @start outwards. It blocks, stops
 * and fails as ff_whole_search_budget() does. */
FfWholeSet *ff_whole_search_all (const FfFrontier *frontier, guint start,
                                 const FfWholeLimits *limits, FfWholeSetFunc report,
                                 gpointer user_data, GCancellable *cancellable, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfWholePlan, ff_whole_plan_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfWholeEdge, ff_whole_edge_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfWholeAnswer, ff_whole_answer_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfWholeSet, ff_whole_set_unref)
