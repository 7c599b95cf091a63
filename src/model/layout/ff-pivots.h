/* A few nodes spread over a graph, whose distances stand in for those between all pairs. */
#pragma once

#include "model/layout/ff-layout-graph.h"

typedef struct
{
  guint count;
  guint *nodes;
  double *shares;   /* how many nodes are nearest to each pivot */
  float *distances; /* from node i to pivot p at [i × count + p] */
} FfPivots;

/* Both return FALSE if cancelled. */

/* Each pivot is the node farthest from the earlier ones. Clear @pivots in either case. */
gboolean ff_pivots_choose (FfPivots *pivots, const FfLayoutGraph *graph, guint count);
/* A first drawing, at any scale, by Brandes and Pich's pivot MDS. */
gboolean ff_pivots_project (const FfPivots *pivots, FfLayoutGraph *graph);
void ff_pivots_clear (FfPivots *pivots);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FfPivots, ff_pivots_clear)
