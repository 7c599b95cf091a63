/* The layers of a picture below its text, from the bottom up. */
#include "render/network/ff-frame.h"

#define WIDEST_BAND 13.0
#define THINNEST_BAND 1.1
#define SHORTEST_BAND 3.0
/* With no more arcs in use than this, bands stay broad however far one zooms out. */
#define FEW_ARCS 400

double
ff_frame_most_flow (const FfFrame *frame)
{
  return (frame->options->totals ? frame->flow->most_total : frame->flow->most_parcel)[FF_LINK_ARC];
}

static double
widest_for (const FfFrame *frame, const FfTraffic *traffic)
{
  const double size = frame->projection.size;
  const gboolean few = traffic == NULL || traffic->n_arcs_used <= FEW_ARCS;

  return CLAMP (2 * WIDEST_BAND * size, few ? 7 : 4, WIDEST_BAND * MAX (size, 1));
}

double
ff_frame_widest_band (const FfFrame *frame)
{
  return widest_for (frame, frame->flow);
}

double
ff_frame_band_width (const FfFrame *frame, double amount)
{
  const double width = ff_frame_widest_band (frame) * amount / ff_frame_most_flow (frame);

  return MAX (width, ff_frame_widest_band (frame) / 6 + THINNEST_BAND);
}

void
ff_frame_band_track (const FfTrack *track, const FfBand *band, FfTrack *stretch)
{
  const double length = ff_track_length (track);
  const double tail = band->tail * length;

  ff_track_part (stretch, track, tail, MAX (band->head * length, tail + SHORTEST_BAND));
}

static FfColor
tint (const FfFrame *frame, FfColor color, double share)
{
  return ff_color_mix (frame->context->palette->background, color, share);
}

static FfColor
halo_color (const FfFrame *frame)
{
  return tint (frame, frame->context->palette->selection, 0.17);
}

static double
halo_width (const FfFrame *frame)
{
  return CLAMP (6 * frame->projection.size, 3, 6);
}

static void
paint_arc_halos (const FfFrame *frame)
{
  for (guint i = 0; frame->options->arc_emphasis != NULL && i < frame->n_arcs; i++)
    {
      const guint arc = frame->arcs[i];
      const FfEmphasis emphasis = ff_frame_emphasis (frame->options->arc_emphasis, arc);
      const FfLoad *load = ff_traffic_load (frame->flow, FF_LINK_ARC, arc);
      double width = 2 * halo_width (frame);
      FfTrack track;

      if (emphasis == FF_EMPHASIS_NONE)
        continue;
      if (load != NULL)
        width = MAX (width, halo_width (frame) / 2 +
                                ff_frame_band_width (frame, frame->options->totals ? load->gained
                                                                                   : load->peak));
      ff_projection_arc (&frame->projection, arc, &track);
      /* An outline, because a solid stripe would read as flow. */
      if (emphasis == FF_EMPHASIS_SELECTED)
        ff_pen_track (frame->symbols.pen, &track, width + 2.5, frame->context->palette->selection);
      ff_pen_track (frame->symbols.pen, &track, width, halo_color (frame));
    }
}

static void
paint_node_halos (const FfFrame *frame)
{
  for (guint i = 0; frame->options->node_emphasis != NULL && i < frame->n_nodes; i++)
    {
      const FfEmphasis emphasis =
          ff_frame_emphasis (frame->options->node_emphasis, frame->nodes[i]);
      FfCircle halo;

      if (emphasis == FF_EMPHASIS_NONE)
        continue;
      halo = ff_projection_node (&frame->projection, frame->nodes[i]);
      halo.radius += halo_width (frame);
      ff_pen_disc (frame->symbols.pen, halo, halo_color (frame));
      if (emphasis == FF_EMPHASIS_SELECTED)
        ff_pen_ring (frame->symbols.pen, halo, 1.5, frame->context->palette->selection);
    }
}

static gboolean
is_closed (const FfFrame *frame, guint arc)
{
  const FfProfile *capacity =
      ff_network_arc (frame->network, arc)->link->profiles[FF_QUANTITY_CAPACITY];

  if (frame->options->totals && ff_profile_varies (capacity, frame->network->horizon))
    return FALSE;
  return ff_decimal_sign (ff_profile_at (capacity, frame->step)) == 0;
}

FfColor
ff_frame_idle_color (const FfFrame *frame)
{
  return ff_color_mix (frame->context->palette->faint, frame->context->palette->line,
                       frame->projection.scene->large ? 0.1 : 0.33);
}

gboolean
ff_frame_fades_unused_arcs (const FfFrame *frame)
{
  /* When flow goes nearly everywhere, dark lines would only compete with its bands. */
  return frame->flow != NULL && (frame->options->totals || frame->flow->n_arcs_used <= FEW_ARCS);
}

typedef enum
{
  ARC_IDLE,
  ARC_PLAIN,
  ARC_SELECTED,
  ARC_COVERED, /* not painted: the broad arrow of its total flow replaces it */
} ArcLayer;

static ArcLayer
layer_of (const FfFrame *frame, guint arc)
{
  const gboolean used = ff_traffic_load (frame->flow, FF_LINK_ARC, arc) != NULL;

  if (used && frame->options->totals)
    return ARC_COVERED;
  if (ff_frame_emphasis (frame->options->arc_emphasis, arc) == FF_EMPHASIS_SELECTED)
    return ARC_SELECTED;
  if (frame->flow == NULL)
    return frame->marks != NULL ? ARC_IDLE : ARC_PLAIN;
  return used && ff_frame_fades_unused_arcs (frame) ? ARC_PLAIN : ARC_IDLE;
}

static void
paint_arcs (const FfFrame *frame, ArcLayer layer, double weight, FfColor color)
{
  /* Dashes cannot be told from lines on a map seen from afar. */
  const gboolean show_closed = FF_NODE_RADIUS * frame->projection.size >= FF_MIN_DETAILED_RADIUS;
  const gboolean may_merge = layer == ARC_IDLE || (layer == ARC_PLAIN && frame->flow == NULL);

  for (guint i = 0; i < frame->n_arcs; i++)
    {
      const guint arc = frame->arcs[i];
      FfTrack track;

      if (layer_of (frame, arc) != layer ||
          (may_merge && ff_projection_merges_arc (&frame->projection, arc)))
        continue;
      ff_projection_arc (&frame->projection, arc, &track);
      ff_symbol_arc (&frame->symbols, &track, show_closed && is_closed (frame, arc), weight, color);
    }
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
      if (n == 0)
        ff_projection_arc (&frame->projection, arc, &track);
      ff_frame_band_track (&track, &band, &stretch);
      ff_symbol_band (&frame->symbols, &stretch, ff_frame_band_width (frame, band.parcel->amount),
                      band.parcel->full, band.head <= 1);
    }
}

static void
paint_flow (const FfFrame *frame)
{
  for (guint i = 0; i < frame->n_arcs; i++)
    {
      const FfLoad *load = ff_traffic_load (frame->flow, FF_LINK_ARC, frame->arcs[i]);
      FfTrack track;

      if (load == NULL)
        continue;
      if (!frame->options->totals)
        {
          paint_bands (frame, frame->arcs[i], load);
          continue;
        }
      ff_projection_arc (&frame->projection, frame->arcs[i], &track);
      ff_symbol_total (&frame->symbols, &track, ff_frame_band_width (frame, load->gained),
                       load->ever_full);
    }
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

/* A route lies under the flow, so that its bands can be seen travelling along it. */
static void
paint_underlay (const FfFrame *frame, const FfTrack *track, const FfLoad *load)
{
  const FfColor color = ff_frame_marks_color (frame, load);
  const double width = frame->flow != NULL ? ff_frame_widest_band (frame) + halo_width (frame)
                                           : 1.7 * halo_width (frame);

  ff_pen_track (frame->symbols.pen, track, width, tint (frame, color, 0.38));
  ff_symbol_arc (&frame->symbols, track, FALSE, 1.9, color);
}

static void
paint_arc_mark (const FfFrame *frame, guint arc, const FfLoad *load)
{
  const double widest = widest_for (frame, frame->marks);
  const double net = load->gained - load->lost;
  FfTrack track;

  ff_projection_arc (&frame->projection, arc, &track);
  switch (frame->marks_kind)
    {
    case FF_MARKS_ROUTE:
      paint_underlay (frame, &track, load);
      break;
    case FF_MARKS_BOTTLENECK:
      paint_underlay (frame, &track, load);
      ff_symbol_cut (&frame->symbols, &track);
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

static void
paint_arc_marks (const FfFrame *frame)
{
  for (guint i = 0; i < frame->n_arcs; i++)
    {
      const FfLoad *load = ff_traffic_load (frame->marks, FF_LINK_ARC, frame->arcs[i]);

      if (load != NULL)
        paint_arc_mark (frame, frame->arcs[i], load);
    }
}

static void
paint_node_marks (const FfFrame *frame)
{
  for (guint i = 0; i < frame->n_nodes; i++)
    for (FfLinkKind kind = 0; kind < FF_N_NODE_LINKS; kind++)
      {
        const FfLoad *load = ff_traffic_load (frame->marks, kind, frame->nodes[i]);
        FfCircle circle;

        if (load == NULL)
          continue;
        circle = ff_projection_node (&frame->projection, frame->nodes[i]);
        circle.radius += halo_width (frame);
        ff_pen_disc (frame->symbols.pen, circle,
                     tint (frame, ff_frame_marks_color (frame, load), 0.38));
        ff_pen_ring (frame->symbols.pen, circle, 1.5, ff_frame_marks_color (frame, load));
      }
}

static FfNodeLook
look_of (const FfFrame *frame, guint index)
{
  const FfNode *node = ff_network_node (frame->network, index);
  const FfSceneNode *placed = &frame->projection.scene->nodes[index];
  const FfLoad *waiting = ff_traffic_load (frame->flow, FF_LINK_WAIT, index);
  const FfParcel *parcel = waiting != NULL ? ff_load_at (waiting, frame->step) : NULL;
  const FfTraffic *shown = frame->flow != NULL ? frame->flow : frame->marks;
  FfNodeLook look = {
    .source = node->links[FF_LINK_SOURCE] != NULL,
    .sink = node->links[FF_LINK_SINK] != NULL,
    .waits = node->links[FF_LINK_WAIT] != NULL,
    .zone = !node->through,
    .idle = frame->projection.scene->large && shown != NULL && !shown->visited[index],
    .selected = ff_frame_emphasis (frame->options->node_emphasis, index) == FF_EMPHASIS_SELECTED,
    .source_angle = placed->source_angle,
    .sink_angle = placed->sink_angle,
  };

  if (waiting != NULL && frame->options->totals)
    look.level = waiting->peak / frame->flow->most_parcel[FF_LINK_WAIT];
  else if (parcel != NULL)
    {
      look.level = parcel->amount / frame->flow->most_parcel[FF_LINK_WAIT];
      look.full = parcel->full;
    }
  return look;
}

/* Sources, sinks and what is emphasised are @prominent, and lie on top of the other nodes. */
static void
paint_nodes (const FfFrame *frame, gboolean prominent)
{
  for (guint i = 0; i < frame->n_nodes; i++)
    {
      const guint node = frame->nodes[i];
      const FfEmphasis emphasis = ff_frame_emphasis (frame->options->node_emphasis, node);
      FfCircle circle;
      FfNodeLook look;

      if ((emphasis != FF_EMPHASIS_NONE || frame->projection.scene->nodes[node].terminal) !=
          prominent)
        continue;
      circle = ff_projection_node (&frame->projection, node);
      look = look_of (frame, node);
      ff_symbol_node (&frame->symbols, circle, &look);
    }
}

void
ff_frame_paint_shapes (const FfFrame *frame)
{
  const FfPalette *palette = frame->context->palette;
  const gboolean map = frame->projection.scene->large;

  if (frame->marks != NULL)
    paint_node_marks (frame);
  paint_arc_halos (frame);
  paint_node_halos (frame);
  paint_arcs (frame, ARC_IDLE, 1, ff_frame_idle_color (frame));
  paint_arcs (frame, ARC_PLAIN, 1,
              ff_color_mix (palette->line, palette->faint, map && frame->flow == NULL ? 0.3 : 0));
  if (frame->options->arc_emphasis != NULL)
    paint_arcs (frame, ARC_SELECTED, 1.2, palette->text);
  if (frame->marks != NULL)
    paint_arc_marks (frame);
  if (frame->flow != NULL)
    paint_flow (frame);
  paint_nodes (frame, FALSE);
  paint_nodes (frame, TRUE);
}
