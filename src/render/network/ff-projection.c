#include "render/network/ff-projection.h"

#include "render/network/ff-node-body.h"

/* Thresholds for FfProjection.spacing. Symbols shrink below FULL_SIZE_SPACING, and on the screen
 * those of a schematic grow above GROWING_SPACING. ff_projection_fit() stops at FITTED_SPACING. */
#define FULL_SIZE_SPACING 100.0
#define GROWING_SPACING 150.0
#define FITTED_SPACING 260.0
/* On a map, siblings (arcs between the same two nodes) share one line below this spacing. */
#define LANES_SPACING 130.0
#define MAX_GROWTH 1.5
#define LEAST_TEXT_SIZE 0.875
#define MIN_NODE_RADIUS 1.2
#define MIN_TERMINAL_RADIUS 4.5
#define JUNCTION_RADIUS 12.0
#define LEAST_MARKER_RADIUS 6.0
#define MOST_MARKER_RADIUS 9.0
/* The gap between two siblings, and the wider one between three or more, which must hold labels. */
#define PAIR_GAP 40.0
#define BUNDLE_GAP 54.0
#define LOOP_GAP 8.0
/* The bends of a street are left out where they are closer together than this many tolerances. */
#define BEND_TOLERANCES 8

static inline FfVector
center_of (const FfProjection *projection, guint node)
{
  return ff_viewport_to_picture (&projection->viewport, projection->scene->nodes[node].position);
}

FfProjection
ff_projection_make (const FfScene *scene, const FfPaintContext *context, const FfViewport *viewport)
{
  const double spacing = scene->spacing * viewport->scale;
  const double roominess = spacing / context->text_scale;
  /* Rounded to eighths, because Pango shapes text anew for each size. */
  const double growth = scene->large || context->exporting
                            ? 1
                            : CLAMP (floor (roominess / GROWING_SPACING * 8) / 8, 1, MAX_GROWTH);
  const gboolean tight = !scene->large && !context->exporting && roominess < FULL_SIZE_SPACING;
  FfProjection projection = {
    .scene = scene,
    .viewport = *viewport,
    .spacing = spacing,
    .size =
        MIN (spacing / FULL_SIZE_SPACING / (scene->large ? 1.25 : 1), growth * context->text_scale),
    .text_size = tight ? LEAST_TEXT_SIZE : growth,
    .tolerance = context->exporting ? 0.02
                 : scene->large     ? 0.3
                                    : 0.08,
  };

  if (!scene->large)
    ff_node_bodies_choose (&projection, context);
  return projection;
}

FfRect
ff_projection_extent (const FfProjection *projection, const FfPaintContext *context)
{
  const FfScene *scene = projection->scene;
  const FfRect bounds = scene->bounds;
  const double text = context->text_scale * projection->text_size;
  const double loops = scene->has_loops ? 2.2 * FF_NODE_RADIUS * projection->size : 0;
  const double lanes = scene->large || scene->most_siblings < 2
                           ? 0
                           : (MIN (scene->most_siblings, 6) - 1) * BUNDLE_GAP / 2;
  const FfVector corner =
      ff_viewport_to_picture (&projection->viewport, (FfVector){ bounds.x, bounds.y });
  FfRect extent =
      ff_rect_grow ((FfRect){ corner.x, corner.y, bounds.width * projection->viewport.scale,
                              bounds.height * projection->viewport.scale },
                    lanes + 20 * text);

  for (guint i = 0; !scene->large && i < scene->n_nodes; i++)
    {
      const FfBodyKind kind = projection->bodies[i].kind;
      const gboolean has_caption =
          kind == FF_BODY_BARE || (kind == FF_BODY_CIRCLE && scene->nodes[i].terminal);

      extent = ff_rect_union (extent, ff_rect_grow (ff_projection_node_box (projection, i),
                                                    loops + (has_caption ? 28 : 18) * text));
    }
  return extent;
}

FfViewport
ff_projection_fit (const FfScene *scene, const FfPaintContext *context, double width, double height)
{
  const FfRect bounds = scene->bounds;
  const FfVector middle = { bounds.x + bounds.width / 2, bounds.y + bounds.height / 2 };
  FfViewport viewport = { middle, 1, MAX (width, 1), MAX (height, 1) };
  FfVector margins = { 0, 0 };

  /* The margins depend on the size of symbols, and so on the scale. */
  for (guint round = 0; round < 3 && scene->n_nodes > 1; round++)
    {
      const double room_x = MAX (viewport.width - margins.x, viewport.width / 2);
      const double room_y = MAX (viewport.height - margins.y, viewport.height / 2);
      FfProjection projection;
      FfRect extent;

      viewport.scale = FITTED_SPACING * context->text_scale / scene->spacing;
      if (bounds.width * viewport.scale > room_x)
        viewport.scale = room_x / bounds.width;
      if (bounds.height * viewport.scale > room_y)
        viewport.scale = room_y / bounds.height;
      projection = ff_projection_make (scene, context, &viewport);
      extent = ff_projection_extent (&projection, context);
      margins = (FfVector){ extent.width - bounds.width * viewport.scale,
                            extent.height - bounds.height * viewport.scale };
      viewport.center = ff_viewport_to_network (&viewport, ff_rect_center (extent));
    }
  return viewport;
}

FfOutline
ff_projection_node_outline (const FfProjection *projection, guint node)
{
  const FfSceneNode *placed = &projection->scene->nodes[node];
  const FfVector center = center_of (projection, node);
  const double least = placed->terminal ? MIN_TERMINAL_RADIUS : MIN_NODE_RADIUS;
  double radius;

  if (!projection->scene->large && projection->bodies[node].kind != FF_BODY_BARE)
    return ff_node_body_outline (projection->bodies[node], center);
  if (!projection->scene->large)
    radius = FF_NODE_RADIUS * MIN (projection->size, 0.7 * projection->text_size);
  else if (placed->terminal)
    radius =
        CLAMP (JUNCTION_RADIUS * projection->size + 3, LEAST_MARKER_RADIUS, MOST_MARKER_RADIUS);
  else
    radius = MIN (JUNCTION_RADIUS * projection->size,
                  MAX (0.42 * placed->room * projection->viewport.scale, 3));
  return ff_outline_of_circle ((FfCircle){ center, MAX (radius, least) });
}

FfCircle
ff_projection_node (const FfProjection *projection, guint node)
{
  const FfOutline outline = ff_projection_node_outline (projection, node);

  return (FfCircle){ outline.center, MIN (outline.half.x, outline.half.y) };
}

static double
loop_radius (const FfProjection *projection, const FfSceneArc *arc)
{
  return MAX (FF_NODE_RADIUS * projection->size, 3) +
         arc->rank * LOOP_GAP * MAX (projection->size, 0.25);
}

double
ff_projection_lane_width (const FfProjection *projection)
{
  return projection->spacing < LANES_SPACING ? 0 : MIN (projection->spacing / 20, 14);
}

/* The bulge that takes an arc and its siblings round the node in their way. */
static double
detour (const FfProjection *projection, const FfSceneArc *arc, FfVector from, FfVector to,
        double gap)
{
  const FfOutline node = ff_projection_node_outline (projection, arc->obstacle);
  const FfVector ahead = ff_vector_direction (from, to);
  const FfVector towards = ff_vector_between (from, node.center);
  const double length = ff_vector_distance (from, to);
  const double aside = ff_vector_dot (towards, ff_vector_right (ahead));
  const double t = CLAMP (ff_vector_dot (towards, ahead) / length, 0.15, 0.85);
  /* Opposite arcs must agree on the side when the node lies right on the line. */
  const gboolean pass_left = fabs (aside) > 0.01 ? aside > 0 : arc->from < arc->to;
  const double reach = (node.half.x - node.corner) * fabs (ahead.y) +
                       (node.half.y - node.corner) * fabs (ahead.x) + node.corner;
  const double lacking = reach + 0.6 * FF_NODE_RADIUS * projection->size - fabs (aside);
  double bulge;

  if (lacking <= 0 || length <= 0)
    return 0;
  bulge = lacking * 1.7 / (4 * t * (1 - t)) + (arc->siblings - 1) * gap / 2;
  return pass_left ? -bulge : bulge;
}

/* From centre to centre through the bends, or through as many as show and as a track holds. */
static void
follow_bends (const FfProjection *projection, const FfSceneArc *arc, FfTrack *track)
{
  const guint n_bends = ff_bends_count (arc->bends);
  const guint stride = n_bends / (FF_TRACK_MAX_POINTS - 2) + 1;

  track->n_points = 0;
  ff_track_append (track, center_of (projection, arc->from));
  for (guint i = 0; i < n_bends; i += stride)
    {
      const FfVector point = ff_viewport_to_picture (&projection->viewport, arc->bends->points[i]);

      if (ff_vector_distance (point, track->points[track->n_points - 1]) >
          BEND_TOLERANCES * projection->tolerance)
        ff_track_append (track, point);
    }
  ff_track_append (track, center_of (projection, arc->to));
}

static void
trace_loop (const FfProjection *projection, const FfSceneArc *arc, FfTrack *track)
{
  const FfOutline outline = ff_projection_node_outline (projection, arc->from);
  const double angle = projection->scene->nodes[arc->from].loop_angle;
  FfCircle rim = ff_projection_node (projection, arc->from);

  if (projection->scene->large)
    rim.radius = MIN (rim.radius, MIN_TERMINAL_RADIUS / 2);
  /* On a wide node, the loop sits on the end that it points to. */
  rim.center.x += (outline.half.x - outline.half.y) * CLAMP (2 * cos (angle), -1, 1);
  ff_track_loop (track, rim, angle, loop_radius (projection, arc));
}

static void
trace_schematic_arc (const FfProjection *projection, const FfSceneArc *arc, FfTrack *track)
{
  const FfOutline from = ff_projection_node_outline (projection, arc->from);
  const FfOutline to = ff_projection_node_outline (projection, arc->to);
  const double widest = (arc->siblings > 2 ? BUNDLE_GAP : PAIR_GAP) *
                        MAX (projection->size, MIN (2 * projection->size, 1));
  const double gap = MIN (0.26 * ff_vector_distance (from.center, to.center), widest);
  double bulge = arc->lane * gap;
  FfTrack whole;

  if (arc->obstacle != FF_NONE)
    bulge += detour (projection, arc, from.center, to.center, gap);
  if (arc->bends != NULL)
    {
      follow_bends (projection, arc, track);
      ff_track_smooth (&whole, track);
    }
  else if (bulge != 0)
    ff_track_curve (&whole, from.center, to.center, bulge, projection->tolerance);
  else
    ff_track_line (&whole, from.center, to.center);
  ff_track_trim (track, &whole, from, to);
}

void
ff_projection_arc (const FfProjection *projection, guint index, FfTrack *track)
{
  const FfSceneArc *arc = &projection->scene->arcs[index];

  if (arc->from == arc->to && arc->bends == NULL)
    trace_loop (projection, arc, track);
  else if (!projection->scene->large)
    trace_schematic_arc (projection, arc, track);
  else
    {
      const double offset = arc->lane * ff_projection_lane_width (projection);

      follow_bends (projection, arc, track);
      if (offset != 0)
        ff_track_shift (track, offset);
    }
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
  return ff_outline_box (ff_projection_node_outline (projection, node));
}

gboolean
ff_projection_merges_arc (const FfProjection *projection, guint index)
{
  const FfSceneArc *arc = &projection->scene->arcs[index];

  return arc->rank > 0 && arc->from != arc->to && projection->scene->large &&
         ff_projection_lane_width (projection) == 0 && !projection->scene->has_bends;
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
  const double half_width = projection->scene->large ? 0 : projection->bodies[node].half.x;

  return box_meets (center, center, half_width + FF_NODE_RADIUS * projection->size + 16,
                    picture_of (projection));
}

static gboolean
arc_may_meet (const FfProjection *projection, guint index, FfRect rect)
{
  const FfSceneArc *arc = &projection->scene->arcs[index];
  const FfViewport *viewport = &projection->viewport;
  double margin =
      FF_NODE_RADIUS * projection->size + arc->siblings * ff_projection_lane_width (projection);

  /* The arcs of a schematic are few, and can swing far out. */
  if (!projection->scene->large)
    return TRUE;
  if (arc->from == arc->to)
    margin += 2 * loop_radius (projection, arc) + MOST_MARKER_RADIUS;
  return box_meets (ff_viewport_to_picture (viewport, arc->bounds.least),
                    ff_viewport_to_picture (viewport, arc->bounds.most), margin, rect);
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
      const double distance =
          ff_outline_distance (ff_projection_node_outline (projection, i), point);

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
