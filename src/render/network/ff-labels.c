#include "render/network/ff-labels.h"

#include "render/network/ff-caption-place.h"
#include "render/network/ff-caption-text.h"

/* More than this many on the screen would be a wall of text, and take too long to paint. */
#define MAX_CAPTIONS 220
/* The most selected or marked items that get a caption whatever the zoom. */
#define MAX_EMPHASISED 12
/* A map with more sources and sinks than this gives only their names, until one zooms in. */
#define MAX_DETAILED_TERMINALS 12
#define MANY_ARCS 1000
/* A band of flow that shows less than this is on its way into or out of a node. */
#define LEAST_LABELLED_BAND 7.0

typedef struct
{
  const FfFrame *frame;
  FfLabelSpace *space;
  FfLabels labels;
  guint8 *node_done; /* by node */
  guint8 *arc_done;  /* by arc */
} Labeller;

/* Where the label of an arc goes if there is no free place on the arc or beside it. */
typedef enum
{
  FALLBACK_NONE,
  FALLBACK_LEADER,
  FALLBACK_MIDDLE, /* whatever it covers there */
} Fallback;

static gboolean
is_exhausted (const Labeller *labeller)
{
  return !labeller->frame->context->exporting && labeller->labels.captions->len >= MAX_CAPTIONS;
}

/* Takes over the cells of a @caption that has its place. */
static void
keep (Labeller *labeller, FfCaption *caption)
{
  ff_label_space_block (labeller->space, caption->box);
  g_array_append_val (labeller->labels.captions, *caption);
  caption->n_cells = 0;
}

static gboolean
is_in_picture (const FfFrame *frame, FfVector point)
{
  const FfRect picture = { 0, 0, frame->projection.viewport.width,
                           frame->projection.viewport.height };

  return ff_rect_contains (picture, point.x, point.y);
}

static gboolean
is_marked (const FfFrame *frame, FfLinkKind kind, guint index)
{
  return ff_traffic_load (frame->marks, kind, index) != NULL ||
         ff_traffic_load (frame->shortfall, kind, index) != NULL;
}

/* TRUE also if there is nothing to say. */
static gboolean
try_node (Labeller *labeller, guint node, guint parts)
{
  g_auto (FfCaption) caption = { .arc = FF_NONE, .node = node };

  ff_caption_of_node (&caption, labeller->frame, node, parts);
  if (caption.n_cells == 0)
    return TRUE;
  if (!ff_caption_place_at_node (&caption, labeller->frame, labeller->space, node))
    return FALSE;
  keep (labeller, &caption);
  return TRUE;
}

static void
label_node (Labeller *labeller, guint node, guint parts)
{
  const FfFrame *frame = labeller->frame;

  if (labeller->node_done[node] ||
      !is_in_picture (frame, ff_projection_node (&frame->projection, node).center))
    return;
  labeller->node_done[node] = TRUE;
  if (!is_exhausted (labeller) && try_node (labeller, node, parts))
    return;
  labeller->labels.n_hidden++;
  if (!is_exhausted (labeller) && parts != FF_CAPTION_NAME)
    try_node (labeller, node, FF_CAPTION_NAME);
}

/* The part of a track that is in the picture, as distances along it. FALSE if there is none. */
static gboolean
find_visible_stretch (const FfFrame *frame, const FfTrack *track, double *from, double *to)
{
  const FfRect picture = { 0, 0, frame->projection.viewport.width,
                           frame->projection.viewport.height };
  gboolean found = FALSE;

  for (guint i = 1; i < track->n_points; i++)
    {
      const double length = track->distances[i] - track->distances[i - 1];
      double enter;
      double leave;

      if (!ff_segment_clip (track->points[i - 1], track->points[i], picture, &enter, &leave))
        continue;
      if (!found)
        *from = track->distances[i - 1] + enter * length;
      *to = track->distances[i - 1] + leave * length;
      found = TRUE;
    }
  return found;
}

static gboolean
covers_caption (const Labeller *labeller, FfRect box)
{
  for (guint i = 0; i < labeller->labels.captions->len; i++)
    if (ff_rect_overlaps (box, g_array_index (labeller->labels.captions, FfCaption, i).box))
      return TRUE;
  return FALSE;
}

/* Puts @caption where the user has dragged it, if anywhere. A figure has another scale than the
 * screen had then, so there the place is given up if it would hide another caption. */
static gboolean
place_as_dragged (const Labeller *labeller, FfCaption *caption, const FfTrack *track)
{
  const double position = ff_network_arc (labeller->frame->network, caption->arc)->label_position;

  if (position == 0)
    return FALSE;
  ff_caption_center_on (caption, ff_track_at (track, position * ff_track_length (track), NULL));
  caption->veiled = TRUE;
  return !labeller->frame->context->exporting || !covers_caption (labeller, caption->box);
}

/* TRUE also if there is nothing to say. */
static gboolean
try_arc (Labeller *labeller, guint arc, guint parts, Fallback fallback)
{
  const FfFrame *frame = labeller->frame;
  g_auto (FfCaption) caption = { .arc = arc };
  FfTrack track;
  FfVector middle;
  double from;
  double to;
  gboolean placed = FALSE;

  ff_caption_of_arc (&caption, frame, arc, parts);
  if (caption.n_cells == 0)
    return TRUE;
  ff_projection_arc (&frame->projection, arc, &track);
  if (!find_visible_stretch (frame, &track, &from, &to))
    return TRUE;
  to = MAX (from, MIN (to, ff_track_length (&track) - ff_frame_head_length (frame, arc)));
  middle = ff_track_at (&track, (from + to) / 2, NULL);
  /* From afar a street is shorter than its label, which would hide the mark that it explains. */
  if (frame->scene->large && is_marked (frame, FF_LINK_ARC, arc) &&
      !ff_frame_shows (frame, FF_DETAIL_PILLS))
    fallback = FALLBACK_LEADER;
  else
    placed = place_as_dragged (labeller, &caption, &track) ||
             ff_caption_place_at_arc (&caption, frame, labeller->space, &track, from, to);

  if (!placed && fallback == FALLBACK_LEADER)
    placed = ff_caption_place_with_leader (&caption, frame, labeller->space, middle);
  else if (!placed && fallback == FALLBACK_MIDDLE)
    {
      ff_caption_center_on (&caption, middle);
      caption.veiled = TRUE;
      placed = TRUE;
    }
  if (placed)
    keep (labeller, &caption);
  return placed;
}

static void
label_arc (Labeller *labeller, guint arc, guint parts)
{
  const FfFrame *frame = labeller->frame;
  const gboolean may_tighten =
      (parts & FF_CAPTION_VALUES) != 0 && frame->quantity != FF_NO_QUANTITY;
  const gboolean selected =
      ff_frame_emphasis (frame->options->arc_emphasis, arc) == FF_EMPHASIS_SELECTED;

  if (labeller->arc_done[arc])
    return;
  labeller->arc_done[arc] = TRUE;
  if (!is_exhausted (labeller) &&
      (try_arc (labeller, arc, parts, FALLBACK_NONE) ||
       (may_tighten && try_arc (labeller, arc, parts | FF_CAPTION_TIGHT, FALLBACK_NONE)) ||
       (frame->options->use_leaders && try_arc (labeller, arc, parts, FALLBACK_LEADER))))
    return;
  labeller->labels.n_hidden++;
  labeller->labels.lacks_values |= (parts & FF_CAPTION_VALUES) != 0;
  /* A selected arc is about to be edited, so it shows its values whatever they cover. */
  if (selected && (parts & FF_CAPTION_VALUES) != 0 && !is_exhausted (labeller))
    try_arc (labeller, arc, parts, FALLBACK_MIDDLE);
  else if (!is_exhausted (labeller) && (parts & FF_CAPTION_VALUES) != 0)
    try_arc (labeller, arc, parts & (FF_CAPTION_FLOW | FF_CAPTION_MARKS), FALLBACK_NONE);
}

static void
label_band (Labeller *labeller, guint arc, const FfTrack *track, FfBand band)
{
  const double length = ff_track_length (track);
  g_auto (FfCaption) caption = { .arc = arc };
  double from;
  double to;

  if (!find_visible_stretch (labeller->frame, track, &from, &to))
    return;
  from = MAX (from, band.tail * length);
  to = MIN (to, band.head * length);
  if (to - from < MIN (LEAST_LABELLED_BAND, (band.head - band.tail) * length / 2))
    return;
  ff_caption_of_amount (&caption, labeller->frame, band.parcel->amount, band.parcel->full);
  if (!is_exhausted (labeller) &&
      ff_caption_place_at_arc (&caption, labeller->frame, labeller->space, track, from, to))
    keep (labeller, &caption);
  else
    labeller->labels.n_hidden++;
}

/* Bands of the same amount that follow each other share one number. */
static void
label_bands (Labeller *labeller, guint arc, const FfLoad *load)
{
  const FfFrame *frame = labeller->frame;
  guint cursor = FF_NONE;
  FfTrack whole;
  FfTrack track;
  FfBand run;
  FfBand band;

  if (!ff_load_next_band (load, frame->options->time, &cursor, &run))
    return;
  ff_projection_arc (&frame->projection, arc, &whole);
  ff_frame_flow_track (frame, arc, &whole, &track);
  while (ff_load_next_band (load, frame->options->time, &cursor, &band))
    if (band.parcel->amount == run.parcel->amount && fabs (band.head - run.tail) < 1e-9)
      run.tail = band.tail;
    else
      {
        label_band (labeller, arc, &track, run);
        run = band;
      }
  label_band (labeller, arc, &track, run);
}

static void
label_waiting (Labeller *labeller, guint node)
{
  g_auto (FfCaption) caption = { .arc = FF_NONE, .node = node };

  ff_caption_of_waiting (&caption, labeller->frame, node);
  if (caption.n_cells == 0 ||
      !is_in_picture (labeller->frame,
                      ff_projection_node (&labeller->frame->projection, node).center))
    return;
  if (!is_exhausted (labeller) &&
      ff_caption_place_badge (&caption, labeller->frame, labeller->space, node))
    keep (labeller, &caption);
  else
    labeller->labels.n_hidden++;
}

static void
label_waiting_nodes (Labeller *labeller)
{
  for (guint i = 0; labeller->frame->flow != NULL && i < labeller->frame->n_nodes; i++)
    label_waiting (labeller, labeller->frame->nodes[i]);
}

static gboolean
is_marked_node (const FfFrame *frame, guint node)
{
  return is_marked (frame, FF_LINK_SOURCE, node) || is_marked (frame, FF_LINK_SINK, node) ||
         is_marked (frame, FF_LINK_WAIT, node);
}

/* @all_arcs is FALSE on a large map from afar, where labels only have to keep off the flow and
 * marks. */
static void
reserve_shapes (Labeller *labeller, gboolean all_arcs)
{
  const FfFrame *frame = labeller->frame;

  for (guint i = 0; i < frame->n_nodes; i++)
    if (ff_frame_draws_node (frame, frame->nodes[i]))
      {
        const guint node = frame->nodes[i];
        const FfCircle sign = ff_frame_wait_sign (frame, node);
        FfOutline outline = ff_projection_node_outline (&frame->projection, node);

        if (frame->scene->large && !frame->scene->nodes[node].terminal &&
            !ff_frame_holds_name (frame, node))
          outline = ff_outline_of_circle ((FfCircle){ outline.center, MIN (outline.corner, 3) });
        ff_label_space_block_outline (labeller->space, outline);
        /* A badge takes the place of the sign. */
        if (sign.radius > 0 && ff_traffic_load (frame->flow, FF_LINK_WAIT, node) == NULL)
          ff_label_space_block_outline (labeller->space, ff_outline_of_circle (sign));
      }
  for (guint i = 0; i < frame->n_arcs; i++)
    {
      const guint arc = frame->arcs[i];
      const gboolean busy = ff_traffic_load (frame->flow, FF_LINK_ARC, arc) != NULL ||
                            is_marked (frame, FF_LINK_ARC, arc);
      const gboolean broad = all_arcs && (busy || frame->pipes);
      FfTrack track;

      if (!busy && (!all_arcs || ff_projection_merges_arc (&frame->projection, arc)))
        continue;
      ff_projection_arc (&frame->projection, arc, &track);
      ff_label_space_add_line (labeller->space, &track,
                               broad ? 0.8 * ff_frame_arc_width (frame, arc) : 0, arc);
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
label_selection (Labeller *labeller, gboolean nodes, gboolean arcs)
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
      label_node (labeller, frame->nodes[i], all);
  for (guint i = 0; arcs && i < frame->n_arcs; i++)
    if (ff_frame_emphasis (options->arc_emphasis, frame->arcs[i]) == FF_EMPHASIS_SELECTED)
      label_arc (labeller, frame->arcs[i], all);
}

static void
label_terminals (Labeller *labeller, guint marks)
{
  const FfFrame *frame = labeller->frame;
  guint n_terminals = 0;
  gboolean detailed;

  for (guint i = 0; i < frame->n_nodes; i++)
    n_terminals += frame->scene->nodes[frame->nodes[i]].terminal ? 1 : 0;
  detailed = n_terminals <= MAX_DETAILED_TERMINALS || ff_frame_shows (frame, FF_DETAIL_AMOUNTS);
  for (guint i = 0; i < frame->n_nodes; i++)
    if (marks != 0 && is_marked_node (frame, frame->nodes[i]))
      label_node (labeller, frame->nodes[i], FF_CAPTION_NAME | FF_CAPTION_FLOW | marks);
  for (guint i = 0; i < frame->n_nodes; i++)
    if (frame->scene->nodes[frame->nodes[i]].terminal &&
        (detailed || n_terminals <= MAX_CAPTIONS / 2))
      label_node (labeller, frame->nodes[i], FF_CAPTION_NAME | (detailed ? FF_CAPTION_FLOW : 0));
}

static void
label_junctions (Labeller *labeller)
{
  const FfFrame *frame = labeller->frame;

  for (guint i = 0; i < frame->n_nodes; i++)
    {
      const guint node = frame->nodes[i];
      /* On a map, a long number is the id that some database gave to a junction. */
      const gboolean telling = !frame->scene->large || frame->scene->nodes[node].named ||
                               strlen (ff_network_node (frame->network, node)->id) <= 5;

      if (telling && ff_frame_draws_node (frame, node) && !ff_frame_holds_name (frame, node))
        label_node (labeller, node, FF_CAPTION_NAME);
    }
}

static int
compare_lengths (gconstpointer first, gconstpointer second, gpointer arcs)
{
  const FfBounds *a = &((const FfSceneArc *) arcs)[*(const guint *) first].bounds;
  const FfBounds *b = &((const FfSceneArc *) arcs)[*(const guint *) second].bounds;
  const double lengths[] = { ff_vector_distance (a->least, a->most),
                             ff_vector_distance (b->least, b->most) };

  return ff_compare_doubles (&lengths[0], &lengths[1]);
}

/* Short arcs come first, because they have the fewest places to choose from. */
static void
label_arcs (Labeller *labeller, guint parts)
{
  const FfFrame *frame = labeller->frame;
  g_autofree guint *order = g_memdup2 (frame->arcs, (frame->n_arcs + 1) * sizeof (guint));

  g_qsort_with_data (order, (int) frame->n_arcs, sizeof (guint), compare_lengths,
                     frame->scene->arcs);
  for (guint i = 0; i < frame->n_arcs; i++)
    {
      /* The two directions of a street have one name. */
      const gboolean repeats = frame->scene->large && frame->scene->arcs[order[i]].rank > 0;

      label_arc (labeller, order[i], repeats ? parts & ~(guint) FF_CAPTION_NAME : parts);
    }
}

static void
label_all (Labeller *labeller)
{
  const FfFrame *frame = labeller->frame;
  const FfShow show = frame->options->show;
  const gboolean map = frame->scene->large;
  const gboolean names = ff_frame_shows (frame, FF_DETAIL_NAMES);
  const gboolean amounts = ff_frame_shows (frame, FF_DETAIL_AMOUNTS);
  const gboolean values =
      ff_frame_shows (frame, show == FF_SHOW_ALL ? FF_DETAIL_VALUES : FF_DETAIL_PILLS);
  const gboolean few_marks = frame->marks == NULL || frame->marks->n_arcs_used <= MAX_EMPHASISED;
  const guint marks = (frame->marks != NULL || frame->shortfall != NULL) && (amounts || few_marks)
                          ? FF_CAPTION_MARKS
                          : 0;
  const gboolean arc_names =
      map ? show == FF_SHOW_ALL && ff_frame_shows (frame, FF_DETAIL_VALUES) : amounts;
  const guint parts = marks | (arc_names ? FF_CAPTION_NAME : 0) | (amounts ? FF_CAPTION_FLOW : 0) |
                      (values ? FF_CAPTION_VALUES : 0);
  /* On a map, colour and width stand in for one quantity, but nothing does for all of them. */
  const gboolean values_missed = !values && !frame->options->hide_values &&
                                 (show == FF_SHOW_ALL || (!map && show != FF_SHOW_FLOW));

  reserve_shapes (labeller, names || frame->n_arcs <= MANY_ARCS);
  for (guint i = 0; (amounts || values) && i < frame->n_arcs; i++)
    if (ff_network_arc (frame->network, frame->arcs[i])->label_position > 0)
      label_arc (labeller, frame->arcs[i], parts);
  label_selection (labeller, map || !names, !values && !frame->options->hide_values);
  label_terminals (labeller, marks);
  if (names && !map)
    label_junctions (labeller);
  for (guint i = 0; marks != 0 && i < frame->n_arcs; i++)
    if (is_marked (frame, FF_LINK_ARC, frame->arcs[i]))
      label_arc (labeller, frame->arcs[i], parts);
  if (amounts && frame->options->totals)
    label_waiting_nodes (labeller);
  if (amounts || values)
    label_arcs (labeller, parts);
  if (names && map)
    label_junctions (labeller);
  labeller->labels.n_hidden += values_missed ? frame->n_arcs : 0;
  labeller->labels.lacks_values |= values_missed && frame->n_arcs > 0;

  /* What moves with the flow comes last, or the other captions would jump during playback. */
  if (amounts && !frame->options->totals)
    label_waiting_nodes (labeller);
  for (guint i = 0; amounts && !frame->options->totals && i < frame->n_arcs; i++)
    if (ff_traffic_load (frame->flow, FF_LINK_ARC, frame->arcs[i]) != NULL)
      label_bands (labeller, frame->arcs[i],
                   ff_traffic_load (frame->flow, FF_LINK_ARC, frame->arcs[i]));
}

FfLabels
ff_labels_place (const FfFrame *frame)
{
  const FfViewport *viewport = &frame->projection.viewport;
  g_autoptr (FfLabelSpace) space = ff_label_space_new (
      viewport->width, viewport->height, ff_viewport_to_picture (viewport, (FfVector){ 0, 0 }));
  g_autofree guint8 *done =
      g_new0 (guint8, (gsize) frame->scene->n_nodes + frame->scene->n_arcs + 1);
  Labeller labeller = { frame,
                        space,
                        { g_array_new (FALSE, FALSE, sizeof (FfCaption)) },
                        done,
                        done + frame->scene->n_nodes };

  g_array_set_clear_func (labeller.labels.captions, (GDestroyNotify) ff_caption_clear);
  ff_label_space_block (space, (FfRect){ 0, 0, viewport->width, frame->options->covered_top });
  ff_label_space_block (space, (FfRect){ 0, viewport->height - frame->options->covered_bottom,
                                         viewport->width, frame->options->covered_bottom });
  label_all (&labeller);
  return labeller.labels;
}

void
ff_labels_clear (FfLabels *labels)
{
  g_clear_pointer (&labels->captions, g_array_unref);
}
