/* One stretch, made ready for a search: the flow of its first point, and potentials that prove it
 * to have the least price. Any other flow then costs the sum of its changes times their reduced
 * prices, and none of these terms is below 0. */
#pragma once

#include "solve/whole/ff-effort.h"
#include "solve/whole/ff-plan.h"
#include "solve/whole/ff-price.h"

typedef struct
{
  const FfFrontier *frontier;
  const FfTimeSpace *graph;
  guint index;
  FfInt128 weights[2]; /* of the scaled costs */
  /* By criterion: the weighted costs of any two flows differ by a multiple of this. */
  FfInt128 grains[2];
  gint64 *flows;       /* by arc */
  FfPrice *potentials; /* by node */
} FfStretch;

/* It borrows @frontier. A few passes over the time-space network. */
FfStretch *ff_stretch_new (const FfFrontier *frontier, guint index, FfEffort *effort);
void ff_stretch_free (FfStretch *stretch);

FfPrice ff_stretch_arc_price (const FfStretch *stretch, guint32 arc);
FfPrice ff_stretch_reduced_price (const FfStretch *stretch, guint32 arc);
/* How much more @arc can carry. */
gint64 ff_stretch_room (const FfStretch *stretch, guint32 arc);

/* These two translate between a point of the stretch and its price above the first point. */
FfPrice ff_stretch_price_of (const FfStretch *stretch, const FfWholePoint *point);
FfWholePoint ff_stretch_point_at (const FfStretch *stretch, FfPrice price);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfStretch, ff_stretch_free)
