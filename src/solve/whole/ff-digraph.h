/* The darts of a minor that have room, by the node that they leave; with strongly connected
 * components and shortest paths over them. */
#pragma once

#include "solve/core/ff-heap.h"
#include "solve/whole/ff-effort.h"
#include "solve/whole/ff-minor.h"

typedef struct
{
  guint32 dart;
  guint32 head;
  gboolean is_free;
} FfOutDart;

typedef struct
{
  const FfMinor *minor;
  guint32 n_nodes;
  guint32 *first; /* the darts out of node v are out[first[v]] to out[first[v + 1] - 1] */
  FfOutDart *out;
} FfDigraph;

/* What the algorithms leave by node, and their scratch. */
typedef struct
{
  FfEffort *effort;
  guint32 *components;
  FfPrice *distances;
  guint32 *parents; /* the dart by which a shortest path arrives */
  guint32 *reached; /* a list of the nodes that have a distance */
  guint32 n_reached;
  guint8 *states;
  guint32 *scratch[3];
  FfHeap heap;
} FfNodeLabels;

/* Both have room for any minor that is no larger than @largest. */
gboolean ff_digraph_init (FfDigraph *digraph, const FfMinor *largest, FfEffort *effort);
void ff_digraph_clear (FfDigraph *digraph, FfEffort *effort);
gboolean ff_node_labels_init (FfNodeLabels *labels, const FfMinor *largest, FfEffort *effort);
void ff_node_labels_clear (FfNodeLabels *labels);

/* If @groups is not NULL it gives each node of @minor its node in the digraph, below @n_groups.
 * Loops are left out. */
void ff_digraph_build (FfDigraph *digraph, const FfMinor *minor, const guint32 *groups,
                       guint32 n_groups);

/* Fills in labels->components with the strongly connected ones, and returns how many there are. */
guint32 ff_digraph_find_components (const FfDigraph *digraph, gboolean only_free,
                                    FfNodeLabels *labels);

/* Dijkstra's algorithm, over the darts that still have room. It says whether a path with at most
 * @slack of excess leads from @source to @target. */
gboolean ff_digraph_find_path (const FfDigraph *digraph, guint32 source, guint32 target,
                               FfInt128 slack, FfNodeLabels *labels);
/* After a path was found: the distance of @node, but no more than that of @target. */
FfPrice ff_node_labels_capped_distance (const FfNodeLabels *labels, guint32 node, guint32 target);
