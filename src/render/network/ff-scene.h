/* What can be decided about a network's drawing before the zoom is known: which arcs must keep
 * apart or go round a node, and on which side of a node there is room for its symbols. */
#pragma once

#include "model/ff-network.h"
#include "model/ff-vector.h"
#include "render/ff-paint.h"

typedef struct
{
  FfVector position;
  double room; /* the distance to the nearest node, or the spacing if that is less */
  gboolean terminal;
  /* Where the badges and loops go: in radians, and away from arcs if possible. */
  double source_angle;
  double sink_angle;
  double loop_angle;
} FfSceneNode;

typedef struct
{
  guint from;
  guint to;
  guint rank;     /* among the arcs between the same two nodes */
  guint siblings; /* how many of those there are, with this one */
  double lane;    /* its offset to the right of the straight line, in gaps between siblings */
  /* The node that lies nearest to the straight line between the ends, or FF_NONE. */
  guint obstacle;
} FfSceneArc;

typedef struct
{
  FfNetwork *network;
  guint n_nodes;
  guint n_arcs;
  FfSceneNode *nodes;
  FfSceneArc *arcs;
  FfRect bounds;  /* of the nodes' positions */
  double spacing; /* the usual distance between neighbours; greater than 0 */
  gboolean large; /* drawn as a map, not as a schematic */
  gboolean has_link[FF_N_NODE_LINKS];
  gboolean has_zones;
  gboolean has_loops;
  gboolean has_varying_arcs; /* within the horizon */
  gboolean has_closed_arcs;  /* at some step */
  guint most_siblings;
} FfScene;

/* O((nodes + arcs) log arcs). */
FfScene *ff_scene_new (const FfNetwork *network);
void ff_scene_free (FfScene *scene);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfScene, ff_scene_free)
