/* The text of a picture. Captions take the best free place beside their item, the most important
 * first, and one that finds none is left out. */
#include "render/network/ff-caption.h"
#include "render/network/ff-label-space.h"

/* More than this many would be a wall of text, and take too long to paint. */
#define MAX_CAPTIONS 220
/* The most selected items that get a caption whatever the zoom. */
#define MAX_EMPHASISED 12
#define PADDING 2.0
#define MANY_ARCS 2000
/* Lines within this distance of a caption add to its cost: they make it less clear whose it is. */
#define ELBOW_ROOM 12.0
/* These are in the unit of Place.cost: about the length of line that a caption hides. */
#define MAX_VALUES_HARM 22.0
#define ON_ARC_PENALTY 25.0

typedef struct
{
  const FfFrame *frame;
  FfLabelSpace *space;
  guint budget;        /* how many more captions may be painted */
  guint8 *name_inside; /* these three are indexed like frame->nodes or frame->arcs */
  guint8 *node_done;
  guint8 *arc_done;
} Labeller;

typedef struct
{
  FfRect box;
  FfAlign align;
  double covered; /* the length of the lines under it */
  double harm;    /* covered, plus a penalty for lines between it and its item */
  double cost;    /* harm, plus penalties for crowding and a worse side */
} Place;

gboolean
ff_frame_shows (const FfFrame *frame, FfDetail detail)
{
  /* The least spacing in the picture, for a schematic and for a map. */
  static const double spacings[][2] = {
    [FF_DETAIL_NAMES] = { 24, 58 },
    [FF_DETAIL_AMOUNTS] = { 38, 90 },
    [FF_DETAIL_VALUES] = { 66, 190 },
  };

  if (detail == FF_DETAIL_VALUES && frame->options->hide_values)
    return FALSE;
  return frame->projection.spacing >=
         spacings[detail][frame->projection.scene->large] * frame->context->text_scale;
}

/* Rates the box that stands @gap from @point in the direction of the unit vector @away, and stores
 * it in @best if it costs less. */
static void
consider (const Labeller *labeller, const FfCaption *caption, FfVector point, FfVector away,
          double gap, double penalty, Place *best)
{
  const FfVector half = { caption->width / 2 + PADDING, caption->height / 2 };
  /* Text does not fill the corners of its box, so a corner can come a little closer. */
  const double reach =
      (fabs (away.x) * half.x + fabs (away.y) * half.y) * (1 - 0.06 * fabs (away.x * away.y));
  const FfVector center = ff_vector_along (point, away, gap + reach);
  const FfRect box = { center.x - half.x, center.y - half.y, 2 * half.x, 2 * half.y };
  double covered;
  double harm;

  if (penalty >= best->cost)
    return;
  covered = ff_label_space_cost (labeller->space, box);
  if (covered < 0)
    return;
  /* A caption with another line between it and its item would seem to belong to that line. */
  harm = covered + 6 *
                       ff_label_space_count_lines (
                           labeller->space, ff_vector_along (point, away, gap * 0.85), center) *
                       (gap > 0);
  if (harm + penalty >= best->cost)
    return;
  penalty += 0.16 * ff_label_space_crowding (labeller->space, ff_rect_grow (box, ELBOW_ROOM));
  if (harm + penalty < best->cost)
    *best = (Place){ box,
                     away.x > 0.5    ? FF_ALIGN_START
                     : away.x < -0.5 ? FF_ALIGN_END
                                     : FF_ALIGN_CENTER,
                     covered, harm, harm + penalty };
}

/* Paints @caption at @place and blocks that space. FALSE if no place was found. */
static gboolean
paint_at_place (Labeller *labeller, const FfCaption *caption, const Place *place)
{
  FfRect text = place->box;

  if (isinf (place->cost))
    return FALSE;
  text.x += PADDING;
  text.width -= 2 * PADDING;
  ff_label_space_block (labeller->space, ff_rect_grow (place->box, 1));
  ff_caption_paint (caption, labeller->frame, text, place->align,
                    place->covered > 0 || labeller->frame->projection.size < 0.5);
  labeller->budget--;
  return TRUE;
}

static gboolean
place_at_node (Labeller *labeller, guint node, guint parts)
{
  /* Below and above read best, then the sides, then the corners; in eighths of a turn. */
  static const int turns[] = { 2, 6, 0, 4, 1, 3, 7, 5 };
  const FfFrame *frame = labeller->frame;
  const FfCircle circle = ff_projection_node (&frame->projection, node);
  const guint n_rings = frame->projection.scene->nodes[node].terminal ? 4 : 2;
  g_auto (FfCaption) caption = { 0 };
  Place best = { .cost = INFINITY };

  ff_caption_of_node (&caption, frame, node, parts);
  if (caption.n_lines == 0)
    return FALSE;
  for (guint ring = 0; ring < n_rings; ring++)
    for (guint i = 0; i < G_N_ELEMENTS (turns); i++)
      {
        const FfVector away = ff_vector_at_angle (turns[i] * G_PI / 4);

        consider (labeller, &caption, ff_vector_along (circle.center, away, circle.radius), away,
                  5 + 7 * ring, 1.8 * i + 9 * ring, &best);
      }
  if (best.box.y + best.box.height < circle.center.y)
    ff_caption_keep_name_low (&caption);
  return paint_at_place (labeller, &caption, &best);
}

/* The part of a track that is in the picture, as distances along it. */
static void
find_visible_stretch (const FfFrame *frame, const FfTrack *track, double *from, double *to)
{
  const FfRect picture = { 0, 0, frame->projection.viewport.width,
                           frame->projection.viewport.height };

  if (!ff_segment_clip (track->points[0], track->points[track->n_points - 1], picture, from, to))
    {
      *from = 0;
      *to = 1;
    }
  *from *= ff_track_length (track);
  *to *= ff_track_length (track);
}

/* The side of @track that a caption prefers: 1 for right, −1 for left. That is the outside of a
 * curve, else the side away from the drawing's centre, else the upper side. */
static double
outer_side (const FfFrame *frame, const FfTrack *track)
{
  const FfRect bounds = frame->projection.scene->bounds;
  const FfVector middle = ff_viewport_to_picture (
      &frame->projection.viewport,
      (FfVector){ bounds.x + bounds.width / 2, bounds.y + bounds.height / 2 });
  const FfVector start = track->points[0];
  const FfVector right =
      ff_vector_right (ff_vector_direction (start, track->points[track->n_points - 1]));
  const double outwards = ff_vector_dot (ff_vector_between (middle, start), right);

  if (track->n_points > 2)
    return ff_vector_dot (ff_vector_between (start, track->points[track->n_points / 2]), right) > 0
               ? 1
               : -1;
  if (!frame->projection.scene->large && fabs (outwards) > 1)
    return copysign (1, outwards);
  return right.y < 0 ? 1 : -1;
}

/* Whether flow or a mark is ever drawn along an arc. */
static gboolean
has_flow_or_marks (const FfFrame *frame, guint arc)
{
  return ff_traffic_load (frame->flow, FF_LINK_ARC, arc) != NULL ||
         ff_traffic_load (frame->marks, FF_LINK_ARC, arc) != NULL;
}

static void
consider_on_arc (const Labeller *labeller, const FfCaption *caption, const FfTrack *track,
                 double distance, Place *best)
{
  FfVector ahead;
  const FfVector point = ff_track_at (track, distance, &ahead);
  const double own =
      MIN ((caption->width + 2 * PADDING) / fabs (ahead.x), caption->height / fabs (ahead.y));

  Place place = { .cost = INFINITY };

  consider (labeller, caption, point, (FfVector){ 0, 0 }, 0, ON_ARC_PENALTY, &place);
  /* Its own arc is no obstacle. */
  place.harm -= own;
  place.cost -= own;
  if (place.cost < best->cost)
    *best = place;
}

static gboolean
place_at_arc (Labeller *labeller, guint arc, guint parts)
{
  static const double shares[] = { 0.5, 0.42, 0.58, 0.33, 0.67, 0.24, 0.76 };
  const FfFrame *frame = labeller->frame;
  const FfSceneArc *placed = &frame->projection.scene->arcs[arc];
  const gboolean cut = frame->marks != NULL && frame->marks_kind == FF_MARKS_BOTTLENECK;
  const double gap = ff_frame_widest_band (frame) / 2 + (cut ? 7 : frame->marks != NULL ? 4 : 2);
  g_auto (FfCaption) caption = { 0 };
  Place best = { .cost = INFINITY };
  FfTrack track;
  double side;
  double from;
  double to;

  ff_projection_arc (&frame->projection, arc, &track);
  ff_caption_of_arc (&caption, frame, arc, parts);
  if (caption.n_lines == 0)
    return FALSE;
  side = placed->siblings == 2 && track.n_points == 2 ? copysign (1, placed->lane)
                                                      : outer_side (frame, &track);
  find_visible_stretch (frame, &track, &from, &to);
  for (guint i = 0; i < G_N_ELEMENTS (shares); i++)
    {
      FfVector ahead;
      const FfVector point = ff_track_at (&track, from + (to - from) * shares[i], &ahead);
      const FfVector away = ff_vector_along ((FfVector){ 0, 0 }, ff_vector_right (ahead), side);

      consider (labeller, &caption, point, away, gap, 2.0 * i, &best);
      /* On its inner side a caption could be taken for that of a sibling. */
      if (placed->siblings == 1 && placed->from != placed->to)
        consider (labeller, &caption, point, (FfVector){ -away.x, -away.y }, gap,
                  2.0 * i + (frame->projection.scene->large ? 3 : 11), &best);
    }
  /* With no room beside it, a caption can lie on its own arc. */
  if (!frame->projection.scene->large && ff_track_length (&track) > 2 * caption.width &&
      placed->from != placed->to && !has_flow_or_marks (frame, arc))
    consider_on_arc (labeller, &caption, &track, (from + to) / 2, &best);
  /* Unless the arc is selected or hovered, leave out values that would hide another arc or seem to
   * belong to it. */
  if ((parts & FF_CAPTION_VALUES) != 0 && best.harm > MAX_VALUES_HARM &&
      ff_frame_emphasis (frame->options->arc_emphasis, arc) == FF_EMPHASIS_NONE)
    return FALSE;
  return paint_at_place (labeller, &caption, &best);
}

static void
caption_node (Labeller *labeller, guint place, guint parts)
{
  const guint node = labeller->frame->nodes[place];
  gboolean more_than_name;

  if (labeller->node_done[place] || labeller->budget == 0)
    return;
  if (labeller->name_inside[place])
    parts &= ~(guint) FF_CAPTION_NAME;
  more_than_name = (parts & FF_CAPTION_NAME) != 0 && parts != FF_CAPTION_NAME;
  labeller->node_done[place] = place_at_node (labeller, node, parts) ||
                               (more_than_name && place_at_node (labeller, node, FF_CAPTION_NAME));
}

static void
caption_arc (Labeller *labeller, guint place, guint parts)
{
  const guint arc = labeller->frame->arcs[place];
  const gboolean has_values = (parts & FF_CAPTION_VALUES) != 0;
  const gboolean may_flatten = has_values && !labeller->frame->projection.scene->large;

  if (labeller->arc_done[place] || labeller->budget == 0)
    return;
  labeller->arc_done[place] =
      place_at_arc (labeller, arc, parts) ||
      (may_flatten && place_at_arc (labeller, arc, parts | FF_CAPTION_FLAT)) ||
      (has_values && place_at_arc (labeller, arc, parts & ~(guint) FF_CAPTION_VALUES));
}

static gboolean
paint_name_inside (const FfFrame *frame, guint node, FfCircle circle)
{
  const char *name = ff_node_name (ff_network_node (frame->network, node));
  const double room = frame->projection.scene->nodes[node].room * frame->projection.viewport.scale;
  const double sizes[] = { frame->projection.text_size * 1.08, FF_LABEL_SMALL, 0.72 };

  if (circle.radius < 7 || g_utf8_strlen (name, 32) > (frame->projection.scene->large ? 5 : 3) ||
      room < 1.8 * circle.radius)
    return FALSE;
  for (guint i = 0; i < G_N_ELEMENTS (sizes); i++)
    {
      const FfLabelStyle style = { .size = sizes[i], .bold = !frame->projection.scene->large };
      const FfRect box = ff_label_measure (frame->context, name, &style);

      /* Names of one and of two digits get the same size. */
      if (hypot (MAX (box.width, box.height * 1.1), box.height * 0.75) <= 2 * circle.radius - 4)
        {
          ff_label_paint (frame->cr, frame->context, name, circle.center.x, circle.center.y,
                          &style);
          return TRUE;
        }
    }
  return FALSE;
}

static gboolean
is_marked_node (const FfFrame *frame, guint node)
{
  for (FfLinkKind kind = 0; kind < FF_N_NODE_LINKS; kind++)
    if (ff_traffic_load (frame->marks, kind, node) != NULL)
      return TRUE;
  return FALSE;
}

static void
reserve_shapes (Labeller *labeller)
{
  const FfFrame *frame = labeller->frame;
  const gboolean names = ff_frame_shows (frame, FF_DETAIL_NAMES);

  for (guint i = 0; i < frame->n_nodes; i++)
    {
      const guint index = frame->nodes[i];
      const FfSceneNode *placed = &frame->projection.scene->nodes[index];
      FfCircle circle = ff_projection_node (&frame->projection, index);

      /* On a map that is zoomed out, plain nodes are dots, and labels may cover them. */
      if (!names && !placed->terminal && frame->projection.scene->large)
        continue;
      labeller->name_inside[i] = paint_name_inside (frame, index, circle) ? 1 : 0;
      if (ff_network_node (frame->network, index)->links[FF_LINK_SOURCE] != NULL)
        ff_label_space_block_circle (labeller->space,
                                     ff_symbol_badge_place (circle, placed->source_angle));
      if (ff_network_node (frame->network, index)->links[FF_LINK_SINK] != NULL)
        ff_label_space_block_circle (labeller->space,
                                     ff_symbol_badge_place (circle, placed->sink_angle));
      circle.radius += is_marked_node (frame, index) ? 6 : 1;
      ff_label_space_block_circle (labeller->space, circle);
    }
  for (guint i = 0; i < frame->n_arcs; i++)
    {
      const guint arc = frame->arcs[i];
      FfTrack track;

      if (!has_flow_or_marks (frame, arc) && ff_projection_merges_arc (&frame->projection, arc))
        continue;
      ff_projection_arc (&frame->projection, arc, &track);
      ff_label_space_add_line (labeller->space, &track,
                               has_flow_or_marks (frame, arc) && frame->n_arcs < MANY_ARCS
                                   ? ff_frame_widest_band (frame) * 0.75
                                   : 0);
    }
}

static guint
count_selected (const guint8 *emphasis, const guint *items, guint n_items)
{
  guint count = 0;

  for (guint i = 0; emphasis != NULL && i < n_items; i++)
    count += emphasis[items[i]] == FF_EMPHASIS_SELECTED ? 1 : 0;
  return count;
}

/* If few items are selected, they get full captions even at a zoom that hides captions. */
static void
caption_selection (Labeller *labeller, gboolean nodes, gboolean arcs)
{
  const FfFrame *frame = labeller->frame;
  const FfNetworkOptions *options = frame->options;
  const guint all = FF_CAPTION_NAME | FF_CAPTION_FLOW | FF_CAPTION_MARKS | FF_CAPTION_VALUES;

  if (count_selected (options->node_emphasis, frame->nodes, frame->n_nodes) +
          count_selected (options->arc_emphasis, frame->arcs, frame->n_arcs) >
      MAX_EMPHASISED)
    return;
  for (guint i = 0; nodes && i < frame->n_nodes; i++)
    if (ff_frame_emphasis (options->node_emphasis, frame->nodes[i]) == FF_EMPHASIS_SELECTED)
      caption_node (labeller, i, all);
  for (guint i = 0; arcs && i < frame->n_arcs; i++)
    if (ff_frame_emphasis (options->arc_emphasis, frame->arcs[i]) == FF_EMPHASIS_SELECTED)
      caption_arc (labeller, i, all);
}

static void
paint_captions (Labeller *labeller)
{
  const FfFrame *frame = labeller->frame;
  const gboolean names = ff_frame_shows (frame, FF_DETAIL_NAMES);
  const gboolean values = ff_frame_shows (frame, FF_DETAIL_VALUES);
  const gboolean amounts = ff_frame_shows (frame, FF_DETAIL_AMOUNTS);
  const gboolean marks =
      frame->marks != NULL && (amounts || frame->marks->n_arcs_used <= MAX_EMPHASISED);
  const guint node_parts = FF_CAPTION_NAME | FF_CAPTION_FLOW | (marks ? FF_CAPTION_MARKS : 0);
  const guint arc_parts = (marks ? FF_CAPTION_MARKS : 0) | (amounts ? FF_CAPTION_NAME : 0) |
                          (values ? FF_CAPTION_VALUES : 0);

  caption_selection (labeller, !names, !values);
  for (guint i = 0; i < frame->n_nodes; i++)
    if (frame->projection.scene->nodes[frame->nodes[i]].terminal ||
        (marks && is_marked_node (frame, frame->nodes[i])))
      caption_node (labeller, i, node_parts);
  for (guint i = 0; names && i < frame->n_nodes; i++)
    caption_node (labeller, i, amounts ? node_parts : FF_CAPTION_NAME);
  for (guint i = 0; marks && i < frame->n_arcs; i++)
    if (ff_traffic_load (frame->marks, FF_LINK_ARC, frame->arcs[i]) != NULL)
      caption_arc (labeller, i, arc_parts);
  for (guint i = 0; amounts && i < frame->n_arcs; i++)
    if (ff_traffic_load (frame->flow, FF_LINK_ARC, frame->arcs[i]) != NULL)
      caption_arc (labeller, i, arc_parts);
  for (guint i = 0; amounts && i < frame->n_arcs; i++)
    caption_arc (labeller, i, arc_parts);
}

void
ff_frame_paint_labels (const FfFrame *frame)
{
  const FfViewport *viewport = &frame->projection.viewport;
  const gboolean amounts = ff_frame_shows (frame, FF_DETAIL_AMOUNTS);
  const guint budget = frame->context->exporting ? G_MAXUINT : MAX_CAPTIONS;
  g_autoptr (FfLabelSpace) space = ff_label_space_new (
      viewport->width, viewport->height, ff_viewport_to_picture (viewport, (FfVector){ 0, 0 }));
  g_autofree guint8 *flags = g_new0 (guint8, 2 * (gsize) frame->n_nodes + frame->n_arcs + 1);
  Labeller labeller = {
    frame, space, budget, flags, flags + frame->n_nodes, flags + 2 * (gsize) frame->n_nodes
  };

  ff_label_space_block (space, (FfRect){ 0, 0, viewport->width, frame->options->covered_top });
  ff_label_space_block (space, (FfRect){ 0, viewport->height - frame->options->covered_bottom,
                                         viewport->width, frame->options->covered_bottom });
  reserve_shapes (&labeller);
  /* Totals do not move, so they get their places first. Amounts that move with the flow come last,
   * or captions would jump during playback. */
  if (amounts && frame->options->totals)
    ff_frame_paint_amounts (frame, space);
  paint_captions (&labeller);
  if (amounts && !frame->options->totals)
    ff_frame_paint_amounts (frame, space);
}
