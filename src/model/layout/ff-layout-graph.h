/* What the layout methods work on: one connected part of a network, without its loops and
 * parallel arcs. Distances are in units of FF_LAYOUT_SPACING. */
#pragma once

#include "model/ff-vector.h"
#include "model/layout/ff-layout.h"

typedef struct
{
  guint node;
  gboolean leaves; /* some arc runs to this neighbour */
  gboolean enters; /* some arc comes from it */
} FfNeighbour;

typedef struct
{
  guint n_nodes;
  guint *original; /* each node's index in the network */
  guint *first;    /* node i has neighbours[first[i]] up to, but not, neighbours[first[i + 1]] */
  FfNeighbour *neighbours;
  gboolean *is_source;
  gboolean *is_sink;
  FfVector *spots; /* the result */
  FfLayoutCancelled cancelled;
  gpointer data;
} FfLayoutGraph;

/* The connected parts of @network, largest first. NULL if cancelled. */
GPtrArray *ff_layout_graph_split (const FfNetwork *network, FfLayoutCancelled cancelled,
                                  gpointer data);
gboolean ff_layout_graph_cancelled (const FfLayoutGraph *graph);
/* Searches breadth first, against arcs too, from the nodes whose distance is 0. The others must
 * be FF_NONE. @order receives the nodes as they are reached. */
void ff_layout_graph_search (const FfLayoutGraph *graph, guint *distances, guint *order);
/* The same, from one node. */
void ff_layout_graph_search_from (const FfLayoutGraph *graph, guint start, guint *distances,
                                  guint *order);

/* The methods set graph->spots, and return FALSE if cancelled. */

gboolean ff_layout_layered (FfLayoutGraph *graph);
/* Moves nodes within their columns, so that straight arcs miss nodes and seldom cross. */
gboolean ff_layout_untangle (FfLayoutGraph *graph);
gboolean ff_layout_stress (FfLayoutGraph *graph);

/* The distance between the rows of a layered drawing. */
#define FF_LAYOUT_ROW 1.0
