/* A minor of the residual network: what is left of it when the arcs that cannot change are deleted,
 * and arcs in series or in parallel are joined. Its circulations are the changes that are still
 * open to a flow.
 *
 * That flow has the least price in the minor, so no arc has a reduced price below 0 in a direction
 * in which it has room. An arc whose price is 0 is *free*. Any other is *priced*, and points the
 * one way in which it has room. A *dart* is twice an arc, plus one for its reverse. */
#pragma once

#include "solve/whole/ff-price.h"

typedef struct
{
  FfPrice price;
  gint64 room[2];  /* forwards and backwards */
  guint32 ends[2]; /* the tail and the head */
  guint32 handle;  /* in the ledger */
} FfMinorArc;

typedef struct
{
  guint32 n_nodes;
  guint32 n_arcs;
  FfMinorArc *arcs;
} FfMinor;

static inline void
ff_minor_arc_reverse (FfMinorArc *arc)
{
  *arc = (FfMinorArc){
    .price = ff_price_subtract (FF_PRICE_ZERO, arc->price),
    .room = { arc->room[1], arc->room[0] },
    .ends = { arc->ends[1], arc->ends[0] },
    .handle = arc->handle ^ 1,
  };
}

/* Turns @arc so that its price is not below 0, and cuts its room to what an excess of @slack can
 * pay for. Returns whether any room is left. */
static inline gboolean
ff_minor_arc_settle (FfMinorArc *arc, FfInt128 slack)
{
  if (ff_price_less (arc->price, FF_PRICE_ZERO))
    ff_minor_arc_reverse (arc);
  if (arc->price.excess > slack)
    arc->room[0] = 0;
  else if (arc->room[0] > 1 && arc->price.excess > 0)
    arc->room[0] = (gint64) MIN (arc->room[0], slack / arc->price.excess);
  return arc->room[0] > 0 || arc->room[1] > 0;
}
