/* The inside of a plan: a whole flow, kept as its difference from that of an extreme point.
 *
 * Within this room a frontier is always one that the simplex made, and costs are scaled as in its
 * problem. A *rise* is how much more a flow costs than the first point of its stretch. */
#pragma once

#include "solve/core/ff-frontier-private.h"
#include "solve/ff-whole.h"

typedef struct
{
  guint32 arc; /* of the frontier's time-space network */
  gint64 amount;
} FfArcChange;

struct _FfWholePlan
{
  FfWholePoint point;
  FfFrontier *frontier;
  /* The flow is that of the stretch's first point, with these changes. A step of an edge shares the
   * edge's cycles instead, since all its steps together could need a great many changes. */
  FfWholeEdge *edge;
  guint64 step;
  guint n_changes;
  FfArcChange changes[];
};

/* @frontier itself, or the same points by the simplex if it came from the paper's method. */
FfFrontier *ff_simplex_frontier (const FfFrontier *frontier, GCancellable *cancellable,
                                 GError **error);
/* The flow of an extreme point by arc, followed by its tree as ff_tree_mark() describes. */
gint64 *ff_load_point (const FfFrontier *frontier, guint point, FfJob *job);
FfInt128 ff_scaled_cost (const FfFrontier *frontier, const FfWholePoint *point, guint criterion);
/* The rise of the stretch's second point: above 0 in cost 1, and below 0 in cost 2. */
FfInt128 ff_stretch_span (const FfFrontier *frontier, guint stretch, guint criterion);

FfWholePoint ff_extreme_point (const FfFrontier *frontier, guint point);
/* A point strictly between the two ends of @stretch. */
FfWholePoint ff_inner_point (const FfFrontier *frontier, guint stretch, const FfInt128 rise[2],
                             FfWholeKind kind);

FfWholePlan *ff_plan_new_extreme (const FfFrontier *frontier, guint point);
/* @changes lead to it from the first point of its stretch. They can be NULL. */
FfWholePlan *ff_plan_new (const FfFrontier *frontier, FfWholePoint point, const GArray *changes);

/* About how many bytes a plan takes, with its place in the lists that hold it. */
static inline gsize
ff_plan_size (guint n_changes)
{
  const gsize bookkeeping = 192;

  return sizeof (FfWholePlan) + n_changes * sizeof (FfArcChange) + bookkeeping;
}
