/* Where a scene's nodes and arcs are in a picture, and how large. Painting and picking both ask
 * here, so what one clicks is what one sees. */
#pragma once

#include "render/ff-track.h"
#include "render/network/ff-scene.h"
#include "render/network/ff-viewport.h"

/* The radius of a node at size 1. */
#define FF_NODE_RADIUS 17.0

/* How a node of a schematic is drawn. */
typedef enum
{
  FF_BODY_BARE,    /* a circle without text; the name stands beside it */
  FF_BODY_CIRCLE,  /* around a number or a letter */
  FF_BODY_CAPSULE, /* around a name */
  FF_BODY_CARD,    /* a source or sink with its name and its progress */
} FfBodyKind;

typedef struct
{
  FfBodyKind kind;
  FfVector half; /* of its width and height */
} FfBody;

/* A plain value that borrows its scene. */
typedef struct
{
  const FfScene *scene;
  FfViewport viewport;
  double spacing;   /* the scene's, in the picture */
  double size;      /* of symbols: 1 normally, and less as nodes move closer together */
  double text_size; /* 1, or a little less or more as a schematic is zoomed */
  double tolerance; /* how far a track may be from the true curve */
  FfBody bodies[FF_MAX_SCHEMATIC_NODES]; /* by node; not for a map */
} FfProjection;

FfProjection ff_projection_make (const FfScene *scene, const FfPaintContext *context,
                                 const FfViewport *viewport);
/* The viewport that shows all nodes, with room for what is drawn around them. */
FfViewport ff_projection_fit (const FfScene *scene, const FfPaintContext *context, double width,
                              double height);
/* The part of the picture that the drawing takes, with room for its labels. */
FfRect ff_projection_extent (const FfProjection *projection, const FfPaintContext *context);

FfOutline ff_projection_node_outline (const FfProjection *projection, guint node);
/* The greatest circle within that outline. */
FfCircle ff_projection_node (const FfProjection *projection, guint node);
FfRect ff_projection_node_box (const FfProjection *projection, guint node);
/* In a schematic from rim to rim, and on a map from centre to centre. */
void ff_projection_arc (const FfProjection *projection, guint index, FfTrack *track);
FfVector ff_projection_arc_middle (const FfProjection *projection, guint arc);
/* A place along an arc is a share of its length, from 0 to 1. These give the point at @share, and
 * the share that is nearest to @point. */
FfVector ff_projection_arc_at (const FfProjection *projection, guint arc, double share);
double ff_projection_arc_share (const FfProjection *projection, guint arc, FfVector point);
/* FALSE only for what is wholly outside the picture. */
gboolean ff_projection_shows_node (const FfProjection *projection, guint node);
gboolean ff_projection_shows_arc (const FfProjection *projection, guint arc);
/* How far apart the arcs between two nodes of a map run; 0 from afar. */
double ff_projection_lane_width (const FfProjection *projection);
/* Whether an arc is drawn on top of the first of its siblings. */
gboolean ff_projection_merges_arc (const FfProjection *projection, guint index);

/* The nearest item whose outline is within @reach of @point, or FF_NONE. O(items). */
guint ff_projection_pick_node (const FfProjection *projection, FfVector point, double reach);
guint ff_projection_pick_arc (const FfProjection *projection, FfVector point, double reach);
