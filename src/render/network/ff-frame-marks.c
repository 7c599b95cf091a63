/* What stands out in a picture: the selection, marks, missed minimums and closed roads. */
#include "render/network/ff-frame.h"

#define MARK_TINT 0.35
#define WIDEST_STRIPE 13.0
/* With more closed roads than this in a network, their signs would hide the map. */
#define MOST_NO_ENTRY_SIGNS 60
/* In a schematic the bars of a cut leave the middle of the arc to its label. */
#define CUT_SHARE 0.16

static double
halo_width (const FfFrame *frame)
{
  return CLAMP (5 * frame->projection.size, 3, 6);
}

FfColor
ff_frame_marks_color (const FfFrame *frame, const FfLoad *load)
{
  const FfPalette *palette = frame->context->palette;

  if (frame->marks_kind == FF_MARKS_BOTTLENECK)
    return palette->warning;
  if (load->lost > load->gained)
    return palette->loss;
  return frame->marks_kind == FF_MARKS_CHANGES ? palette->gain : palette->mark;
}

static gboolean
marks_lie_below (const FfFrame *frame)
{
  return frame->marks_kind == FF_MARKS_ROUTE || frame->marks_kind == FF_MARKS_BOTTLENECK;
}

static void
paint_arc_halo (const FfFrame *frame, guint arc)
{
  const FfPalette *palette = frame->context->palette;
  const FfEmphasis emphasis = ff_frame_in_mass_selection (frame, frame->options->arc_emphasis, arc)
                                  ? FF_EMPHASIS_NONE
                                  : ff_frame_emphasis (frame->options->arc_emphasis, arc);
  const FfLoad *mark =
      marks_lie_below (frame) ? ff_traffic_load (frame->marks, FF_LINK_ARC, arc) : NULL;
  const gboolean misses = ff_traffic_load (frame->shortfall, FF_LINK_ARC, arc) != NULL;
  FfColor color = palette->selection;
  FfTrack track;
  double width;

  if (emphasis == FF_EMPHASIS_NONE && mark == NULL && !misses)
    return;
  if (emphasis == FF_EMPHASIS_NONE)
    color = mark != NULL ? ff_frame_marks_color (frame, mark) : palette->warning;
  width = ff_frame_arc_width (frame, arc) + 1.6 * halo_width (frame);
  ff_projection_arc (&frame->projection, arc, &track);
  /* An outline, because a solid stripe would read as flow. */
  if (emphasis == FF_EMPHASIS_SELECTED || (mark != NULL && frame->marks_kind == FF_MARKS_ROUTE))
    ff_pen_track (frame->symbols.pen, &track, width + 2.5, color);
  ff_pen_track (
      frame->symbols.pen, &track, width,
      ff_frame_tint (frame, color, emphasis != FF_EMPHASIS_NONE ? MARK_TINT / 2 : MARK_TINT));
}

static void
paint_node_halo (const FfFrame *frame, guint node)
{
  const FfEmphasis emphasis = ff_frame_emphasis (frame->options->node_emphasis, node);
  FfColor color = { 0 };
  FfColor fill;

  if (ff_frame_in_mass_selection (frame, frame->options->node_emphasis, node) &&
      !frame->scene->nodes[node].terminal && !ff_frame_holds_name (frame, node))
    return;
  for (FfLinkKind kind = 0;
       (frame->marks != NULL || frame->shortfall != NULL) && kind < FF_N_NODE_LINKS; kind++)
    if (ff_traffic_load (frame->shortfall, kind, node) != NULL)
      color = frame->context->palette->warning;
    else if (ff_traffic_load (frame->marks, kind, node) != NULL)
      color = ff_frame_marks_color (frame, ff_traffic_load (frame->marks, kind, node));
  if (emphasis != FF_EMPHASIS_NONE)
    color = frame->context->palette->selection;
  if (color.alpha == 0)
    return;
  fill = ff_frame_tint (frame, color, emphasis != FF_EMPHASIS_NONE ? MARK_TINT / 2 : MARK_TINT);
  ff_pen_rimmed (
      frame->symbols.pen,
      ff_outline_grow (ff_projection_node_outline (&frame->projection, node), halo_width (frame)),
      fill, emphasis == FF_EMPHASIS_SELECTED ? color : fill, 1.5);
}

void
ff_frame_paint_haloes (const FfFrame *frame)
{
  const gboolean marked = frame->marks != NULL || frame->shortfall != NULL;

  for (guint i = 0; (marked || frame->options->arc_emphasis != NULL) && i < frame->n_arcs; i++)
    paint_arc_halo (frame, frame->arcs[i]);
  for (guint i = 0; (marked || frame->options->node_emphasis != NULL) && i < frame->n_nodes; i++)
    paint_node_halo (frame, frame->nodes[i]);
}

static void
paint_arc_mark (const FfFrame *frame, guint arc, const FfLoad *load)
{
  const double widest = WIDEST_STRIPE * MAX (frame->projection.size, 0.55);
  const double net = load->gained - load->lost;
  FfTrack track;

  ff_projection_arc (&frame->projection, arc, &track);
  switch (frame->marks_kind)
    {
    case FF_MARKS_ROUTE:
    case FF_MARKS_BOTTLENECK:
      /* It lies under the flow, so that bands can be seen travelling along it. */
      ff_symbol_arc (&frame->symbols, &track, FALSE, 1.8, ff_frame_marks_color (frame, load));
      break;
    case FF_MARKS_PATH:
      /* An arc that is used both ways shows both arrows. */
      if (load->gained > 0)
        ff_symbol_stripe (&frame->symbols, &track, widest * (load->lost > 0 ? 1 : 0.5),
                          FF_STRIPE_ROUTE);
      ff_track_reverse (&track);
      if (load->lost > 0)
        ff_symbol_stripe (&frame->symbols, &track, widest / 2, FF_STRIPE_REVERSE);
      break;
    case FF_MARKS_CHANGES:
    default:
      /* An arc that carries as much as before, only at other steps, is not a gain or a loss. */
      if (fabs (net) <= 1e-12 * load->gained)
        ff_symbol_arc (&frame->symbols, &track, FALSE, 1.6, frame->context->palette->line);
      else
        ff_symbol_stripe (&frame->symbols, &track,
                          widest *
                              MAX (0.8 * fabs (net) / frame->marks->most_total[FF_LINK_ARC], 0.3),
                          net > 0 ? FF_STRIPE_GAIN : FF_STRIPE_LOSS);
      break;
    }
}

void
ff_frame_paint_marks (const FfFrame *frame)
{
  for (guint i = 0; frame->marks != NULL && i < frame->n_arcs; i++)
    {
      const FfLoad *load = ff_traffic_load (frame->marks, FF_LINK_ARC, frame->arcs[i]);

      if (load != NULL)
        paint_arc_mark (frame, frame->arcs[i], load);
    }
}

gboolean
ff_frame_signs_closed_roads (const FfFrame *frame)
{
  return frame->scene->large && frame->scene->n_closing_arcs <= MOST_NO_ENTRY_SIGNS;
}

static void
paint_closed_road (const FfFrame *frame, const FfTrack *track)
{
  const FfPalette *palette = frame->context->palette;
  const double width = ff_symbol_line_width (&frame->symbols) + 1;

  ff_pen_track (frame->symbols.pen, track, width, palette->background);
  ff_pen_dashes (frame->symbols.pen, track, width, 2 * width, 3.2 * width, palette->warning);
}

void
ff_frame_paint_signs (const FfFrame *frame)
{
  const gboolean map = frame->scene->large;
  const gboolean cut = frame->marks != NULL && frame->marks_kind == FF_MARKS_BOTTLENECK;
  const gboolean closed_roads = map && frame->scene->n_closing_arcs > 0;
  FfTrack track;

  for (guint i = 0; closed_roads && i < frame->n_arcs; i++)
    if (ff_frame_is_closed (frame, frame->arcs[i]))
      {
        ff_projection_arc (&frame->projection, frame->arcs[i], &track);
        paint_closed_road (frame, &track);
        if (ff_frame_signs_closed_roads (frame))
          ff_symbol_no_entry (&frame->symbols,
                              ff_track_at (&track, ff_track_length (&track) / 2, NULL));
      }
  for (guint i = 0; cut && i < frame->n_arcs; i++)
    if (ff_traffic_load (frame->marks, FF_LINK_ARC, frame->arcs[i]) != NULL)
      {
        ff_projection_arc (&frame->projection, frame->arcs[i], &track);
        ff_symbol_cut (&frame->symbols, &track, map ? 0.5 : CUT_SHARE,
                       ff_frame_arc_width (frame, frame->arcs[i]));
      }
}
