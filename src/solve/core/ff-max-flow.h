/* How much a time-space network without minimums can carry, by the push-relabel method. */
#pragma once

#include "solve/core/ff-time-space.h"

typedef struct
{
  gint64 value;
  /* By arc. Some flow can be left at nodes on the origin's side of the cut. */
  gint64 *flows;
  /* By node. If the value is below the limit, the arcs that enter these nodes from the others are a
   * minimum cut. */
  guint8 *is_sink_side;
} FfMaxFlow;

/* Sends the most that fits, up to @limit. */
gboolean ff_max_flow (const FfTimeSpace *graph, gint64 limit, FfMaxFlow *result, FfJob *job);
void ff_max_flow_clear (FfMaxFlow *result);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FfMaxFlow, ff_max_flow_clear)
