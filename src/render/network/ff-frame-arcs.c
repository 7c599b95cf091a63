/* The arcs of a picture as lines, pipes or streets, and the flow on them. */
#include "render/network/ff-frame.h"

#define SHORTEST_BAND 1.0
/* Between the bands of two steps, where they are at least SEPARATE_BAND long. */
#define BAND_GAP 1.5
#define SEPARATE_BAND 9.0
/* On a map bands overlap by this much, or antialiasing would leave seams between them. */
#define BAND_OVERLAP 0.8
/* On a map, streets show their direction from this spacing on. */
#define ONE_WAY_SPACING 100.0
/* Streets are drawn in this many passes by their value, so that the high ones lie on top. */
#define SCALE_PASSES 2
/* Of the streets in a mass selection: pale enough for the flow to stand out. */
#define SELECTED_TINT 0.4

static const FfLoad *
load_of (const FfFrame *frame, guint arc)
{
  return ff_traffic_load (frame->flow, FF_LINK_ARC, arc);
}

double
ff_frame_pipe_width (const FfFrame *frame, guint arc)
{
  FfDecimal capacity;

  if (!frame->pipes)
    return 0;
  capacity = ff_frame_value (frame, arc, FF_QUANTITY_CAPACITY);
  if (capacity.unlimited || ff_decimal_sign (capacity) == 0)
    return 0;
  return ff_frame_width_for (frame, ff_decimal_to_double (capacity));
}

double
ff_frame_head_length (const FfFrame *frame, guint arc)
{
  return frame->scene->large
             ? 0
             : ff_symbol_head_length (&frame->symbols, frame->pipes || frame->options->totals
                                                           ? ff_frame_arc_width (frame, arc)
                                                           : 0);
}

/* A broad line that starts on a rim would leave a gap at its sides, so it starts under the node. */
static void
tuck_under_node (const FfFrame *frame, guint arc, FfTrack *track, double width)
{
  const double radius =
      ff_projection_node (&frame->projection, frame->scene->arcs[arc].from).radius;

  ff_track_extend_back (track, MIN (0.7 * width, 0.8 * radius));
}

void
ff_frame_flow_track (const FfFrame *frame, guint arc, const FfTrack *track, FfTrack *part)
{
  const double length = ff_track_length (track);
  const double pipe = ff_frame_pipe_width (frame, arc);
  const double head =
      frame->scene->large
          ? 0
          : ff_symbol_head_length (&frame->symbols,
                                   pipe > 0 ? pipe : ff_symbol_line_width (&frame->symbols));

  ff_track_part (part, track, 0, length - MIN (head, 0.6 * length));
}

FfColor
ff_frame_arc_color (const FfFrame *frame, guint arc)
{
  const FfPalette *palette = frame->context->palette;
  const gboolean in_background =
      load_of (frame, arc) == NULL && (frame->flow != NULL || frame->marks != NULL);
  const double paleness = frame->options->show == FF_SHOW_FLOW ? 0.85 : 0.6;

  if (ff_frame_emphasis (frame->options->arc_emphasis, arc) == FF_EMPHASIS_SELECTED)
    return palette->text;
  return ff_color_mix (palette->line, palette->faint, in_background ? paleness : 0.35);
}

static void
paint_schematic_arc (const FfFrame *frame, guint arc)
{
  const double pipe = ff_frame_pipe_width (frame, arc);
  FfTrack track;

  ff_projection_arc (&frame->projection, arc, &track);
  if (pipe > 0)
    {
      tuck_under_node (frame, arc, &track, pipe);
      ff_symbol_shaft (&frame->symbols, &track, pipe, frame->context->palette->pipe);
    }
  else
    ff_symbol_arc (&frame->symbols, &track, ff_frame_is_closed (frame, arc), 1,
                   ff_frame_arc_color (frame, arc));
}

/* The heads come after all pipes, which would cover them where they meet. */
static void
paint_pipe_head (const FfFrame *frame, guint arc)
{
  const double pipe = ff_frame_pipe_width (frame, arc);
  FfTrack track;

  if (pipe == 0)
    return;
  ff_projection_arc (&frame->projection, arc, &track);
  ff_symbol_head (
      &frame->symbols, &track, pipe,
      ff_color_mix (frame->context->palette->faint, frame->context->palette->line, 0.15));
}

static gboolean
shows_direction (const FfFrame *frame, guint arc)
{
  /* While the two directions of a street share a line, only one-way streets get an arrowhead. */
  return frame->projection.spacing >= ONE_WAY_SPACING &&
         (frame->scene->arcs[arc].siblings == 1 ||
          ff_projection_lane_width (&frame->projection) > 0);
}

static void
paint_street (const FfFrame *frame, guint arc, double width, FfColor color, FfColor head_color)
{
  FfTrack track;

  if (ff_frame_in_mass_selection (frame, frame->options->arc_emphasis, arc))
    color = head_color = ff_frame_tint (frame, frame->context->palette->selection, SELECTED_TINT);
  ff_projection_arc (&frame->projection, arc, &track);
  ff_pen_track (frame->symbols.pen, &track, width, color);
  if (shows_direction (frame, arc))
    ff_symbol_one_way (&frame->symbols, &track, MIN (width, 4), head_color);
}

/* Those in a mass selection, or the others. */
static void
paint_streets (const FfFrame *frame, gboolean selected)
{
  const FfPalette *palette = frame->context->palette;
  const gboolean in_background =
      frame->flow != NULL || frame->marks != NULL || frame->quantity != FF_NO_QUANTITY;
  const FfColor color = in_background ? ff_frame_tint (frame, palette->faint, 0.85)
                                      : ff_color_mix (palette->faint, palette->line, 0.25);
  const double line = MAX (ff_symbol_line_width (&frame->symbols), 1);

  for (guint i = 0; i < frame->n_arcs; i++)
    {
      const guint arc = frame->arcs[i];

      if (ff_frame_in_mass_selection (frame, frame->options->arc_emphasis, arc) != selected)
        continue;

      const double pipe = ff_frame_pipe_width (frame, arc);
      const gboolean on_scale = frame->quantity != FF_NO_QUANTITY &&
                                !ff_frame_value (frame, arc, frame->quantity).unlimited;

      if (!on_scale && (selected || !ff_projection_merges_arc (&frame->projection, arc)))
        paint_street (frame, arc, MAX (pipe, line), pipe > 0 ? palette->pipe : color, color);
    }
}

static void
paint_streets_by_value (const FfFrame *frame)
{
  for (guint pass = 0; pass < SCALE_PASSES; pass++)
    for (guint i = 0; i < frame->n_arcs; i++)
      {
        const FfDecimal value = ff_frame_value (frame, frame->arcs[i], frame->quantity);
        const double share = ff_value_scale_share (&frame->scale, ff_decimal_to_double (value));
        FfColor color;

        if (value.unlimited || MIN ((guint) (share * SCALE_PASSES), SCALE_PASSES - 1) != pass)
          continue;
        color = ff_symbol_scale_color (&frame->symbols, share);
        paint_street (frame, frame->arcs[i], ff_symbol_scale_width (&frame->symbols, share), color,
                      color);
      }
}

/* At one moment the flow covers little of a map, so the streets that it ever uses are tinted. */
static void
paint_used_streets (const FfFrame *frame)
{
  const FfColor color = ff_frame_tint (frame, frame->context->palette->flow, 0.55);
  const double width = ff_symbol_line_width (&frame->symbols) + frame->widest / 8;

  for (guint i = 0; i < frame->n_arcs; i++)
    if (load_of (frame, frame->arcs[i]) != NULL)
      paint_street (frame, frame->arcs[i], width, color, color);
}

void
ff_frame_paint_arcs (const FfFrame *frame)
{
  if (!frame->scene->large)
    {
      /* The broad arrow of an arc's total flow takes its place. */
      for (guint i = 0; i < frame->n_arcs; i++)
        if (!frame->options->totals || load_of (frame, frame->arcs[i]) == NULL)
          paint_schematic_arc (frame, frame->arcs[i]);
      for (guint i = 0; frame->pipes && i < frame->n_arcs; i++)
        paint_pipe_head (frame, frame->arcs[i]);
      return;
    }
  paint_streets (frame, FALSE);
  if (frame->mass_selection)
    paint_streets (frame, TRUE);
  if (frame->quantity != FF_NO_QUANTITY)
    paint_streets_by_value (frame);
  if (frame->flow != NULL && !frame->options->totals && !frame->pipes &&
      frame->flow->n_arcs_used < frame->scene->n_arcs / 3)
    paint_used_streets (frame);
}

/* A round end closes the wedge between two streets. */
static void
paint_street_joint (const FfFrame *frame, const FfTrack *track, double width, FfColor color)
{
  if (width > 3)
    ff_pen_disc (frame->symbols.pen, (FfCircle){ track->points[track->n_points - 1], width / 2 },
                 color);
}

static double
gap_after_band (const FfFrame *frame, double length)
{
  if (frame->scene->large)
    return -BAND_OVERLAP;
  return length >= SEPARATE_BAND ? BAND_GAP : 0;
}

static void
paint_bands (const FfFrame *frame, guint arc, const FfLoad *load)
{
  guint cursor = FF_NONE;
  FfTrack track;
  FfTrack stretch;
  FfBand band;

  for (guint n = 0; ff_load_next_band (load, frame->options->time, &cursor, &band); n++)
    {
      const double width = ff_frame_width_for (frame, band.parcel->amount);
      const FfColor color = ff_symbol_flow_color (&frame->symbols, band.parcel->full);
      double length;
      double gap;

      if (n == 0)
        {
          ff_projection_arc (&frame->projection, arc, &stretch);
          ff_frame_flow_track (frame, arc, &stretch, &track);
        }
      length = ff_track_length (&track);
      gap = gap_after_band (frame, (band.head - band.tail) * length);
      ff_track_part (&stretch, &track, band.tail * length,
                     MAX (band.head * length - gap, band.tail * length + SHORTEST_BAND));
      if (ff_track_length (&stretch) <= 0)
        continue;
      if (band.tail <= 0 && !frame->scene->large)
        tuck_under_node (frame, arc, &stretch, width);
      ff_pen_track (frame->symbols.pen, &stretch, width, color);
      if (band.head >= 1 && frame->scene->large)
        paint_street_joint (frame, &stretch, width, color);
    }
}

static void
paint_total (const FfFrame *frame, guint arc, const FfLoad *load)
{
  const double width = ff_frame_width_for (frame, load->gained);
  const FfColor color = ff_symbol_flow_color (&frame->symbols, load->mostly_full);
  FfPen *pen = frame->symbols.pen;
  FfTrack track;

  ff_projection_arc (&frame->projection, arc, &track);
  if (!frame->scene->large)
    {
      /* A rim in the background's colour shows which of two crossing arrows lies on top. */
      FfTrack shaft;

      ff_track_part (&shaft, &track, width,
                     ff_track_length (&track) - 2 * ff_frame_head_length (frame, arc));
      ff_pen_track (pen, &shaft, width + 2, frame->context->palette->background);
      tuck_under_node (frame, arc, &track, width);
      ff_symbol_head (&frame->symbols, &track, width, color);
      ff_symbol_shaft (&frame->symbols, &track, width, color);
      return;
    }
  ff_pen_track (pen, &track, width, color);
  paint_street_joint (frame, &track, width, color);
  if (frame->projection.spacing >= ONE_WAY_SPACING / 2)
    ff_symbol_one_way (&frame->symbols, &track, width, color);
}

void
ff_frame_paint_flow (const FfFrame *frame)
{
  for (guint i = 0; i < frame->n_arcs; i++)
    {
      const FfLoad *load = load_of (frame, frame->arcs[i]);

      if (load != NULL)
        (frame->options->totals ? paint_total : paint_bands) (frame, frame->arcs[i], load);
    }
}
