#include "render/network/ff-caption-place.h"

/* Lines within this distance of a caption add to its cost: they make it less clear whose it is. */
#define ELBOW_ROOM 9.0
#define CROWDING_WEIGHT 0.25
/* Costs are about the length of line that a caption hides. These are for lying beside an arc
 * instead of on it or the other way round, and for each unit away from the middle. */
#define WRONG_WAY_COST 30.0
#define OFF_MIDDLE_COST 0.12
/* Hiding a street of a map matters less than hiding an arc of a schematic. */
#define STREET_WEIGHT 0.35
#define MOST_STOPS 8
#define LEAST_STOP_DISTANCE 5.0
/* How far the blocked cells of a node can reach past its rim. */
#define BLOCKED_SLACK 6.0
/* A caption further from its node than this gets a leader line. */
#define LEADER_GAP 12.0
/* In a schematic only the nearest gaps of place_around() serve for a leader line. A longer one
 * passes other nodes, and its caption seems to belong to another arc. */
#define SCHEMATIC_LEADER_GAPS 3

typedef struct
{
  const FfLabelSpace *space;
  FfCaption *caption;
  double cover_weight; /* the cost of hiding one unit of line */
  FfVector center;     /* the best so far */
  double covered;
  double cost;
} Search;

static FfRect
box_around (const FfCaption *caption, FfVector center)
{
  return (FfRect){ center.x - caption->box.width / 2, center.y - caption->box.height / 2,
                   caption->box.width, caption->box.height };
}

void
ff_caption_center_on (FfCaption *caption, FfVector point)
{
  caption->box = box_around (caption, point);
}

/* How far the caption's box reaches from its centre in a @direction of length 1. */
static double
reach_of (const FfCaption *caption, FfVector direction)
{
  return (fabs (direction.x) * caption->box.width + fabs (direction.y) * caption->box.height) / 2;
}

/* Keeps @center if it is free and costs less than the best so far. For an arc's caption, no other
 * arc may be within @own_distance, which is the way to its own. Returns whether it kept it. */
static gboolean
consider (Search *search, FfVector center, double own_distance, double penalty)
{
  const guint owner = search->caption->arc;
  const FfRect box = box_around (search->caption, center);
  double covered;
  double cost;

  if (penalty >= search->cost)
    return FALSE;
  covered = ff_label_space_cost (search->space, box, owner);
  cost = penalty + search->cover_weight * covered;
  if (covered < 0 || cost >= search->cost)
    return FALSE;
  cost += CROWDING_WEIGHT *
          ff_label_space_crowding (search->space, ff_rect_grow (box, ELBOW_ROOM), owner);
  if (cost >= search->cost ||
      (own_distance > 0 &&
       !ff_label_space_is_alone (search->space, (FfCircle){ center, own_distance }, owner)))
    return FALSE;
  search->center = center;
  search->covered = covered;
  search->cost = cost;
  return TRUE;
}

static gboolean
finish (const Search *search)
{
  if (isinf (search->cost))
    return FALSE;
  ff_caption_center_on (search->caption, search->center);
  search->caption->veiled = search->covered > 0;
  return TRUE;
}

/* Around @outline, at a distance of @margin and the first @n_gaps of the gaps. */
static gboolean
place_around (FfCaption *caption, const FfLabelSpace *space, FfOutline outline, double margin,
              guint n_gaps, double cover_weight)
{
  /* Below and above read best, then the sides, then the corners; in eighths of a turn. */
  static const int turns[] = { 2, 6, 0, 4, 1, 3, 7, 5 };
  static const double gaps[] = { 5, 11, 22, 38, 60, 90 };
  Search search = { space, caption, cover_weight, .cost = INFINITY };

  for (guint ring = 0; ring < MIN (n_gaps, G_N_ELEMENTS (gaps)); ring++)
    for (guint i = 0; i < G_N_ELEMENTS (turns); i++)
      {
        const FfVector away = ff_vector_at_angle (turns[i] * G_PI / 4);
        const FfVector corner = {
          outline.center.x + round (away.x) * (outline.half.x - outline.corner),
          outline.center.y + round (away.y) * (outline.half.y - outline.corner)
        };
        const FfVector rim = ff_vector_along (corner, away, outline.corner);
        const FfVector near = ff_vector_along (rim, away, gaps[ring] + margin);
        const FfVector center = { near.x + round (away.x) * caption->box.width / 2,
                                  near.y + round (away.y) * caption->box.height / 2 };

        if (consider (&search, center, 0, 1.8 * i + 1.2 * gaps[ring]))
          {
            caption->has_leader = gaps[ring] + margin > LEADER_GAP;
            caption->anchor = rim;
          }
      }
  return finish (&search);
}

gboolean
ff_caption_place_at_node (FfCaption *caption, const FfFrame *frame, const FfLabelSpace *space,
                          guint node)
{
  const gboolean minor =
      frame->scene->large && !frame->scene->nodes[node].terminal && caption->plate == FF_PLATE_NONE;

  if (!place_around (caption, space, ff_projection_node_outline (&frame->projection, node),
                     ff_frame_wait_sign (frame, node).radius / 2, minor ? 1 : G_MAXUINT,
                     frame->scene->large ? STREET_WEIGHT : 1))
    return FALSE;
  caption->veiled |= frame->scene->large;
  return TRUE;
}

gboolean
ff_caption_place_with_leader (FfCaption *caption, const FfFrame *frame, const FfLabelSpace *space,
                              FfVector point)
{
  const gboolean map = frame->scene->large;

  return place_around (caption, space, (FfOutline){ point }, LEADER_GAP,
                       map ? G_MAXUINT : SCHEMATIC_LEADER_GAPS, map ? STREET_WEIGHT : 1);
}

gboolean
ff_caption_place_badge (FfCaption *caption, const FfFrame *frame, const FfLabelSpace *space,
                        guint node)
{
  static const FfVector corners[] = { { 1, -1 }, { -1, -1 }, { 1, 1 }, { -1, 1 } };
  const FfOutline outline = ff_projection_node_outline (&frame->projection, node);
  const FfVector half = { caption->box.width / 2, caption->box.height / 2 };
  Search search = { space, caption, 0.4, .cost = INFINITY };

  /* It overlaps the rim of its node, which is blocked, so only the rest of it has to be free. */
  const double overlap = MIN (0.55 * half.y, 0.3 * outline.half.y);
  const double inner = MIN (overlap + BLOCKED_SLACK, 1.5 * half.y);
  FfVector best = { 0, 0 };

  for (guint i = 0; i < G_N_ELEMENTS (corners); i++)
    {
      const FfVector center = {
        outline.center.x + corners[i].x * MAX (outline.half.x - 0.2 * half.x, 0.8 * half.x),
        outline.center.y + corners[i].y * (outline.half.y + half.y - overlap)
      };

      caption->box.height = 2 * half.y - inner;
      if (consider (&search, (FfVector){ center.x, center.y + corners[i].y * inner / 2 }, 0,
                    i == 0 ? 0 : 25 + i))
        best = center;
      caption->box.height = 2 * half.y;
    }
  search.center = best;
  return finish (&search) || ff_caption_place_at_node (caption, frame, space, node);
}

/* Tries the places on the arc and on both its sides at one @distance along it. */
static void
consider_stop (Search *search, const FfFrame *frame, const FfTrack *track, double distance,
               double penalty)
{
  const FfCaption *caption = search->caption;
  const FfSceneArc *arc = &frame->scene->arcs[caption->arc];
  const gboolean plated = caption->plate != FF_PLATE_NONE;
  const double head = ff_frame_head_length (frame, caption->arc);
  FfVector ahead;
  const FfVector point = ff_track_at (track, distance, &ahead);
  const FfVector right = ff_vector_right (ahead);
  const double hidden =
      MIN (caption->box.width / fabs (ahead.x), caption->box.height / fabs (ahead.y)) / 2;
  const double aside = ff_frame_arc_width (frame, caption->arc) / 2 + 1 +
                       reach_of (caption, right) * (plated ? 1 : 0.92);
  /* Beside one of two arcs the outer side is its own. Otherwise the upper side reads best. */
  const double good_side = arc->lane != 0 ? copysign (1, arc->lane) : right.y < 0 ? 1 : -1;

  if (distance + hidden + head <= ff_track_length (track) && distance >= hidden)
    consider (search, point, 0, penalty + (plated ? 0 : 2 * WRONG_WAY_COST));
  for (int side = -1; side <= 1; side += 2)
    consider (search, ff_vector_along (point, right, side * aside), aside,
              penalty + (plated ? WRONG_WAY_COST : 0) + (side == good_side ? 0 : 6));
}

gboolean
ff_caption_place_at_arc (FfCaption *caption, const FfFrame *frame, const FfLabelSpace *space,
                         const FfTrack *track, double from, double to)
{
  const double stride = MAX ((to - from) / (2 * MOST_STOPS + 2), LEAST_STOP_DISTANCE);
  const int n_stops = (int) MIN ((to - from) / 2 / stride, MOST_STOPS);
  Search search = { space, caption, 3, .cost = INFINITY };

  for (int i = 0; i <= 2 * n_stops; i++)
    {
      const int stop = i % 2 == 0 ? -i / 2 : (i + 1) / 2;
      const double penalty = OFF_MIDDLE_COST * stride * abs (stop);

      if (penalty < search.cost)
        consider_stop (&search, frame, track, (from + to) / 2 + stop * stride, penalty);
    }
  if (!finish (&search))
    return FALSE;
  /* Bare text cannot be read on a line. */
  if (caption->plate == FF_PLATE_NONE && ff_track_distance_to (track, search.center, NULL) < 1)
    {
      caption->plate = FF_PLATE_PILL;
      caption->color = ff_color_fade (caption->cells[0].color, 1);
    }
  return TRUE;
}
