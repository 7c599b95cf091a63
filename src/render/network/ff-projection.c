#include "render/network/ff-projection.h"

/* Thresholds for FfProjection.spacing. Symbols shrink below FULL_SIZE_SPACING, and those of a
 * schematic grow above GROWING_SPACING. ff_projection_fit() stops at FITTED_SPACING. */
#define FULL_SIZE_SPACING 100.0
#define GROWING_SPACING 190.0
#define FITTED_SPACING 260.0
#define MAX_GROWTH 1.5
#define MIN_NODE_RADIUS 1.2
#define MIN_TERMINAL_RADIUS 4.5
/* Nodes of a map that would be smaller than this become dots. */
#define LEAST_RING_RADIUS 5.2
/* On a map, siblings (arcs between the same two nodes) share one line when shorter than
 * MERGED_LENGTH, run side by side when shorter than CURVED_LENGTH, and otherwise curve apart. */
#define MERGED_LENGTH 22.0
#define CURVED_LENGTH 64.0
/* The gap between two siblings, and the wider one between three or more, which must hold labels. */
#define PAIR_GAP 34.0
#define BUNDLE_GAP 54.0
#define LOOP_GAP 8.0

FfProjection
ff_projection_make (const FfScene *scene, const FfPaintContext *context, const FfViewport *viewport)
{
  const double spacing = scene->spacing * viewport->scale;
  const double full_size = FULL_SIZE_SPACING * (scene->large ? 1.25 : 1);
  /* Rounded to eighths, because Pango shapes text anew for each size. */
  const double growth =
      scene->large ? 1 : CLAMP (floor (spacing / GROWING_SPACING * 8) / 8, 1, MAX_GROWTH);

  return (FfProjection){
    .scene = scene,
    .viewport = *viewport,
    .spacing = spacing,
    .size = MIN (spacing / full_size, growth * context->text_scale),
    .text_size = growth,
    .tolerance = context->exporting ? 0.02
                 : scene->large     ? 0.3
                                    : 0.08,
  };
}

FfVector
ff_projection_margin (const FfProjection *projection, const FfPaintContext *context)
{
  const FfScene *scene = projection->scene;
  const double text = context->text_scale * projection->text_size;
  const double radius = FF_NODE_RADIUS * projection->size;
  const double loops = scene->has_loops ? 1.6 * radius : 0;
  const double lanes = scene->large || scene->most_siblings < 2
                           ? 0
                           : (MIN (scene->most_siblings, 6) - 1) * BUNDLE_GAP / 2 - radius;

  return (FfVector){ radius + MAX (loops, lanes) + (scene->large ? 22 : 34) * text,
                     radius + MAX (loops, lanes) + (scene->large ? 18 : 34) * text };
}

FfViewport
ff_projection_fit (const FfScene *scene, const FfPaintContext *context, double width, double height)
{
  const FfRect bounds = scene->bounds;
  FfViewport viewport = { { bounds.x + bounds.width / 2, bounds.y + bounds.height / 2 },
                          1,
                          MAX (width, 1),
                          MAX (height, 1) };
  FfVector margin = { 0, 0 };

  /* The margin depends on the size of symbols, and so on the scale. */
  for (guint round = 0; round < 3 && scene->n_nodes > 1; round++)
    {
      const double room_x = MAX (viewport.width - 2 * margin.x, viewport.width / 2);
      const double room_y = MAX (viewport.height - 2 * margin.y, viewport.height / 2);
      FfProjection projection;

      viewport.scale = FITTED_SPACING / scene->spacing;
      if (bounds.width * viewport.scale > room_x)
        viewport.scale = room_x / bounds.width;
      if (bounds.height * viewport.scale > room_y)
        viewport.scale = room_y / bounds.height;
      projection = ff_projection_make (scene, context, &viewport);
      margin = ff_projection_margin (&projection, context);
    }
  return viewport;
}

static inline FfVector
center_of (const FfProjection *projection, guint node)
{
  return ff_viewport_to_picture (&projection->viewport, projection->scene->nodes[node].position);
}

FfCircle
ff_projection_node (const FfProjection *projection, guint node)
{
  const FfSceneNode *placed = &projection->scene->nodes[node];
  double radius = FF_NODE_RADIUS * projection->size;

  if (projection->scene->large && radius < LEAST_RING_RADIUS)
    radius /= 2;
  else if (projection->scene->large)
    radius =
        CLAMP (0.42 * placed->room * projection->viewport.scale, LEAST_RING_RADIUS * 0.6, radius);
  return (FfCircle){ center_of (projection, node),
                     MAX (radius, placed->terminal ? MIN_TERMINAL_RADIUS : MIN_NODE_RADIUS) };
}

static double
loop_radius (const FfProjection *projection, const FfSceneArc *arc)
{
  return MAX (0.8 * FF_NODE_RADIUS * projection->size, 3) +
         arc->rank * LOOP_GAP * MAX (projection->size, 0.25);
}

static gboolean
runs_side_by_side (const FfProjection *projection, double length)
{
  return projection->scene->large && MIN (length, projection->spacing) < CURVED_LENGTH;
}

static double
lane_gap (const FfProjection *projection, const FfSceneArc *arc, double length)
{
  const double widest = (arc->siblings > 2 ? BUNDLE_GAP : PAIR_GAP) * projection->text_size;

  if (length < MERGED_LENGTH && projection->scene->large)
    return 0;
  if (runs_side_by_side (projection, length))
    return MIN (MIN (length, projection->spacing) / 9, 6);
  return MIN (length * (projection->scene->large ? 0.13 : 0.26),
              widest * MIN (2 * projection->size, 1));
}

/* The bulge that takes an arc and its siblings round the node in their way. */
static double
detour (const FfProjection *projection, const FfSceneArc *arc, FfVector from, FfVector to,
        double gap)
{
  const FfCircle node = ff_projection_node (projection, arc->obstacle);
  const FfVector ahead = ff_vector_direction (from, to);
  const FfVector towards = ff_vector_between (from, node.center);
  const double length = ff_vector_distance (from, to);
  const double aside = ff_vector_dot (towards, ff_vector_right (ahead));
  const double t = CLAMP (ff_vector_dot (towards, ahead) / length, 0.15, 0.85);
  /* Opposite arcs must agree on the side when the node lies right on the line. */
  const gboolean pass_left = fabs (aside) > 0.01 ? aside > 0 : arc->from < arc->to;
  const double lacking = node.radius * 1.6 - fabs (aside);
  double bulge;

  if (lacking <= 0 || length <= 0)
    return 0;
  bulge = lacking * 1.7 / (4 * t * (1 - t)) + (arc->siblings - 1) * gap / 2;
  return pass_left ? -bulge : bulge;
}

void
ff_projection_arc (const FfProjection *projection, guint index, FfTrack *track)
{
  const FfSceneArc *arc = &projection->scene->arcs[index];
  const FfCircle from = ff_projection_node (projection, arc->from);
  const FfCircle to = ff_projection_node (projection, arc->to);
  const double length = ff_vector_distance (from.center, to.center);
  const double gap = lane_gap (projection, arc, length);
  double bulge = arc->lane * gap;

  if (arc->from == arc->to)
    {
      ff_track_loop (track, from, projection->scene->nodes[arc->from].loop_angle,
                     loop_radius (projection, arc));
      return;
    }
  if (arc->obstacle != FF_NONE)
    bulge += detour (projection, arc, from.center, to.center, gap);
  if (bulge == 0 || runs_side_by_side (projection, length))
    ff_track_straight (track, from, to, bulge);
  else
    ff_track_curve (track, from, to, bulge, projection->tolerance);
}

FfVector
ff_projection_arc_at (const FfProjection *projection, guint arc, double share)
{
  FfTrack track;

  ff_projection_arc (projection, arc, &track);
  return ff_track_at (&track, ff_track_length (&track) * share, NULL);
}

FfVector
ff_projection_arc_middle (const FfProjection *projection, guint arc)
{
  return ff_projection_arc_at (projection, arc, 0.5);
}

double
ff_projection_arc_share (const FfProjection *projection, guint arc, FfVector point)
{
  FfTrack track;
  double along;

  ff_projection_arc (projection, arc, &track);
  ff_track_distance_to (&track, point, &along);
  return ff_track_length (&track) > 0 ? along / ff_track_length (&track) : 0.5;
}

FfRect
ff_projection_node_box (const FfProjection *projection, guint node)
{
  const FfCircle circle = ff_projection_node (projection, node);

  return ff_rect_grow ((FfRect){ circle.center.x, circle.center.y, 0, 0 }, circle.radius);
}

gboolean
ff_projection_merges_arc (const FfProjection *projection, guint index)
{
  const FfSceneArc *arc = &projection->scene->arcs[index];

  return arc->rank > 0 && arc->from != arc->to && projection->scene->large &&
         ff_vector_distance (center_of (projection, arc->from), center_of (projection, arc->to)) <
             MERGED_LENGTH;
}

/* Whether the box between two points, grown by @margin, meets @rect. */
static inline gboolean
box_meets (FfVector a, FfVector b, double margin, FfRect rect)
{
  return MAX (a.x, b.x) + margin >= rect.x && MIN (a.x, b.x) - margin <= rect.x + rect.width &&
         MAX (a.y, b.y) + margin >= rect.y && MIN (a.y, b.y) - margin <= rect.y + rect.height;
}

static FfRect
picture_of (const FfProjection *projection)
{
  return (FfRect){ 0, 0, projection->viewport.width, projection->viewport.height };
}

gboolean
ff_projection_shows_node (const FfProjection *projection, guint node)
{
  const FfVector center = center_of (projection, node);

  return box_meets (center, center, 2 * FF_NODE_RADIUS * projection->size + 16,
                    picture_of (projection));
}

static gboolean
arc_may_meet (const FfProjection *projection, guint index, FfRect rect)
{
  const FfSceneArc *arc = &projection->scene->arcs[index];
  const double radius = FF_NODE_RADIUS * projection->size + MIN_TERMINAL_RADIUS;
  const double gap = BUNDLE_GAP * projection->text_size * MIN (2 * projection->size, 1);
  double margin = radius + (arc->siblings - 1) * gap / 2;

  if (arc->from == arc->to)
    margin = radius + 2 * loop_radius (projection, arc);
  else if (arc->obstacle != FF_NONE)
    margin = 6 * margin;
  return box_meets (center_of (projection, arc->from), center_of (projection, arc->to), margin,
                    rect);
}

gboolean
ff_projection_shows_arc (const FfProjection *projection, guint arc)
{
  return arc_may_meet (projection, arc, picture_of (projection));
}

guint
ff_projection_pick_node (const FfProjection *projection, FfVector point, double reach)
{
  guint best = FF_NONE;

  for (guint i = 0; i < projection->scene->n_nodes; i++)
    {
      const FfCircle node = ff_projection_node (projection, i);
      const double distance = ff_vector_distance (node.center, point) - node.radius;

      /* Of two in the same place, the later one is painted on top. */
      if (distance <= reach)
        {
          reach = distance;
          best = i;
        }
    }
  return best;
}

guint
ff_projection_pick_arc (const FfProjection *projection, FfVector point, double reach)
{
  const FfRect around = ff_rect_grow ((FfRect){ point.x, point.y, 0, 0 }, reach);
  guint best = FF_NONE;

  for (guint i = 0; i < projection->scene->n_arcs; i++)
    if (arc_may_meet (projection, i, around))
      {
        FfTrack track;
        double distance;

        ff_projection_arc (projection, i, &track);
        distance = ff_track_distance_to (&track, point, NULL);
        if (distance <= reach)
          {
            reach = distance;
            best = i;
          }
      }
  return best;
}
