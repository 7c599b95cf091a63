/* The arcs of a graph, grouped by one of their ends. */
#pragma once

#include "solve/core/ff-job.h"

typedef struct
{
  guint32 *first; /* the arcs at node v are arcs[first[v]] to arcs[first[v + 1] - 1] */
  guint32 *arcs;  /* in rising order at each node */
} FfAdjacency;

/* @ends gives each arc's node. O(nodes + arcs). */
gboolean ff_adjacency_init (FfAdjacency *adjacency, guint32 n_nodes, const guint32 *ends,
                            guint32 n_arcs, FfJob *job);
void ff_adjacency_clear (FfAdjacency *adjacency);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FfAdjacency, ff_adjacency_clear)
