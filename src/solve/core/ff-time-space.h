/* The time-space network: a static graph with a node for each node-time pair, and an arc for each
 * open slot, pruned to what flow can use.
 *
 * All flow runs from FF_ORIGIN to FF_DESTINATION. A source or sink with a bound on its total has a
 * hub between it and them, and one more arc for the total. */
#pragma once

#include "solve/core/ff-problem.h"

#define FF_DESTINATION 0
#define FF_ORIGIN 1

typedef struct
{
  guint32 n_nodes;
  guint32 n_arcs;
  /* The arcs before this one stand for slots, in rising order. Those for totals follow. */
  guint32 n_slot_arcs;
  guint32 *slots; /* for a total, the link's slot at step 0 */
  guint32 *tails;
  guint32 *heads;
  gint64 *capacities; /* can be FF_UNLIMITED; 0 only beside a minimum */
  gint64 *minimums;   /* NULL if the problem has none; see ff-balances.h */
  gint64 *costs[2];   /* NULL until ff_time_space_add_costs() */
  gint64 amount;      /* what has to get from the origin to the destination */
} FfTimeSpace;

/* O((nodes + arcs) × horizon). */
FfTimeSpace *ff_time_space_new (const FfProblem *problem, FfJob *job);
/* A graph with room for @most_arcs, and no arc yet. */
FfTimeSpace *ff_time_space_new_empty (guint32 n_nodes, gsize most_arcs, FfJob *job);
FfTimeSpace *ff_time_space_ref (const FfTimeSpace *graph);
void ff_time_space_unref (FfTimeSpace *graph);

/* Drops the nodes and arcs that no flow needs. The rest keep their order, and get new numbers. */
gboolean ff_time_space_prune (FfTimeSpace *graph, FfJob *job);
gboolean ff_time_space_add_costs (FfTimeSpace *graph, const FfProblem *problem, FfJob *job);
/* Whether arcs of at least @capacity lead from the origin to the destination. Also FALSE if @job
 * stops. */
gboolean ff_time_space_has_path (const FfTimeSpace *graph, gint64 capacity, FfJob *job);
/* The link and step that @arc stands for, with the scaled @amount. */
FfFlowEntry ff_time_space_entry (const FfTimeSpace *graph, const FfProblem *problem, guint32 arc,
                                 gint64 amount);
/* The flow that has the scaled @amounts on the arcs that stand for slots. */
FfFlow *ff_time_space_flow (const FfTimeSpace *graph, const FfProblem *problem,
                            const gint64 *amounts);

static inline void
ff_time_space_add_arc (FfTimeSpace *graph, guint32 tail, guint32 head, guint32 slot,
                       gint64 capacity)
{
  graph->tails[graph->n_arcs] = tail;
  graph->heads[graph->n_arcs] = head;
  graph->slots[graph->n_arcs] = slot;
  graph->capacities[graph->n_arcs++] = capacity;
}

static inline gint64
ff_time_space_minimum (const FfTimeSpace *graph, guint32 arc)
{
  return graph->minimums != NULL ? graph->minimums[arc] : 0;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfTimeSpace, ff_time_space_unref)
