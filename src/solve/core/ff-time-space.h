/* The time-space network: a static graph with a node for each node-time pair, and an arc for each
 * open slot, pruned to what lies between a source and a sink.
 *
 * All flow runs from FF_ORIGIN to FF_DESTINATION. A source or sink with a total has a hub between
 * it and them, and one more arc for the total. */
#pragma once

#include "solve/core/ff-problem.h"

#define FF_DESTINATION 0
#define FF_ORIGIN 1

typedef struct
{
  guint32 n_nodes;
  guint32 n_arcs;
  /* The arcs before this one stand for slots, in rising order. The rest stand for totals. */
  guint32 n_slot_arcs;
  guint32 *slots; /* for a total, the link's slot at step 0 */
  guint32 *tails;
  guint32 *heads;
  gint64 *capacities; /* greater than 0; can be FF_UNLIMITED */
  gint64 *costs[2];   /* NULL until ff_time_space_add_costs() */
} FfTimeSpace;

/* O((nodes + arcs) × horizon). */
FfTimeSpace *ff_time_space_new (const FfProblem *problem, FfJob *job);
gboolean ff_time_space_add_costs (FfTimeSpace *graph, const FfProblem *problem, FfJob *job);
void ff_time_space_free (FfTimeSpace *graph);
/* Whether arcs of at least @capacity lead from the origin to the destination. Also FALSE if @job
 * stops. */
gboolean ff_time_space_has_path (const FfTimeSpace *graph, gint64 capacity, FfJob *job);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfTimeSpace, ff_time_space_free)
