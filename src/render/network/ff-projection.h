/* Where a scene's nodes and arcs are in a picture, and how large. Painting and picking both ask
 * here, so what one clicks is what one sees. */
#pragma once

#include "render/ff-track.h"
#include "render/network/ff-scene.h"
#include "render/network/ff-viewport.h"

/* The radius of a node at size 1. */
#define FF_NODE_RADIUS 17.0

/* A plain value that borrows its scene. */
typedef struct
{
  const FfScene *scene;
  FfViewport viewport;
  double spacing;   /* the scene's, in the picture */
  double size;      /* of symbols: 1 normally, and less as nodes move closer together */
  double text_size; /* 1, or more when a schematic is enlarged */
  double tolerance; /* how far a track may be from the true curve */
} FfProjection;

FfProjection ff_projection_make (const FfScene *scene, const FfPaintContext *context,
                                 const FfViewport *viewport);
/* The viewport that shows all nodes, with room for what is drawn around them. */
FfViewport ff_projection_fit (const FfScene *scene, const FfPaintContext *context, double width,
                              double height);
/* How far the drawing reaches past its outermost nodes, on each side. */
FfVector ff_projection_margin (const FfProjection *projection, const FfPaintContext *context);

FfCircle ff_projection_node (const FfProjection *projection, guint node);
FfRect ff_projection_node_box (const FfProjection *projection, guint node);
void ff_projection_arc (const FfProjection *projection, guint index, FfTrack *track);
FfVector ff_projection_arc_middle (const FfProjection *projection, guint arc);
/* A place along an arc is a share of its length, from 0 to 1. These give the point at @share, and
 * the share that is nearest to @point. */
FfVector ff_projection_arc_at (const FfProjection *projection, guint arc, double share);
double ff_projection_arc_share (const FfProjection *projection, guint arc, FfVector point);
/* FALSE only for what is wholly outside the picture. */
gboolean ff_projection_shows_node (const FfProjection *projection, guint node);
gboolean ff_projection_shows_arc (const FfProjection *projection, guint arc);
/* Whether an arc is so short that it is drawn on top of the first of its siblings. */
gboolean ff_projection_merges_arc (const FfProjection *projection, guint index);

/* The nearest item whose outline is within @reach of @point, or FF_NONE. O(items). */
guint ff_projection_pick_node (const FfProjection *projection, FfVector point, double reach);
guint ff_projection_pick_arc (const FfProjection *projection, FfVector point, double reach);
