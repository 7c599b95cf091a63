/* What can be decided about a network's drawing before the zoom is known: which arcs must keep
 * apart or go round a node, and on which side of a node there is room for a loop. */
#pragma once

#include "model/ff-network.h"
#include "model/ff-vector.h"
#include "render/ff-paint.h"

/* A network with more nodes than this is drawn as a map. */
#define FF_MAX_SCHEMATIC_NODES 60

typedef struct
{
  FfVector position;
  double room; /* the distance to the nearest node, or the spacing if that is less */
  gboolean terminal;
  gboolean named;     /* by more than a number */
  gboolean connected; /* an arc starts or ends here */
  gboolean entered;   /* an arc ends here */
  double loop_angle;  /* in radians, and away from other arcs if possible */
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
  const FfBends *bends;
  FfBounds bounds; /* of its ends and bends */
} FfSceneArc;

typedef struct
{
  FfNetwork *network;
  guint n_nodes;
  guint n_arcs;
  FfSceneNode *nodes;
  FfSceneArc *arcs;
  FfRect bounds;  /* of nodes, bends and picture; on a map, without unconnected junctions */
  double spacing; /* the usual distance between neighbours; greater than 0 */
  gboolean large; /* drawn as a map, not as a schematic */
  gboolean has_link[FF_N_NODE_LINKS];
  gboolean has_zones;
  gboolean has_loops; /* without bends */
  gboolean has_bends;
  gboolean varies[FF_N_LINK_QUANTITIES]; /* on any arc, within the horizon */
  gboolean has_minimums;                 /* on arcs */
  guint n_closing_arcs;                  /* closed at some step */
  gboolean has_shut_arcs;                /* closed at every step */
  guint most_siblings;
} FfScene;

/* O((nodes + arcs) log arcs). */
FfScene *ff_scene_new (const FfNetwork *network);
void ff_scene_free (FfScene *scene);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfScene, ff_scene_free)
