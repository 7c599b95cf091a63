/* The inside of an edge: the difference between the flows at its two ends, taken apart into
 * cycles. No two of them use an arc in opposite directions, so any of them can be pushed together,
 * and each moves the costs along the edge. */
#pragma once

#include "solve/whole/ff-plan.h"

typedef struct
{
  FfInt128 rise[2]; /* for one unit; cost 1 rises */
  gint64 units;     /* how many the whole edge takes */
  guint first_arc;  /* in FfWholeEdge.arcs */
  guint n_arcs;
  /* The sums over the cycles before it. */
  FfInt128 units_before;
  FfInt128 rise_before[2];
} FfEdgeCycle;

/* Its plans hold references to it, and ff_whole_edge_free() drops one. */
struct _FfWholeEdge
{
  FfFrontier *frontier;
  guint stretch;
  GArray *cycles; /* of FfEdgeCycle, by falling rise of cost 1 */
  GArray *arcs;   /* of guint32: twice an arc that gains, or one more for one that loses */
  FfInt128 n_units;
  FfInt128 stride; /* units in a step: 1, unless 64 bits cannot count them */
};

/* Adds the change that leads to @step to @flows, which are by arc. */
void ff_edge_add_step (const FfWholeEdge *edge, guint64 step, gint64 *flows);
/* A flow on the edge whose rise in @criterion is at most @most, and close to it. That must be at
 * least the rise of one end, and less than that of the other. */
FfWholePlan *ff_edge_plan_within (const FfWholeEdge *edge, guint criterion, FfInt128 most);
