/* The nodes of a picture, and the text inside them. */
#include "render/network/ff-frame.h"
#include "render/network/ff-node-body.h"
#include "render/network/ff-node-text.h"

/* In ems. */
#define NAME_HEIGHT 1.25
#define BAR_THICKNESS 0.36
#define BAR_MARGIN 0.65
#define WAIT_SIGN_RADIUS 0.6
#define JUNCTION_DOT_RADIUS 3.0
#define JUNCTION_NAME_SIZE 0.75
/* A junction of a map holds a number of this many digits, if its circle has this radius in ems. */
#define MOST_JUNCTION_DIGITS 3
#define LEAST_JUNCTION_RADIUS 0.8

static double
em_of (const FfFrame *frame)
{
  return FF_FONT_SIZE * frame->context->text_scale * frame->projection.text_size;
}

static FfBodyKind
body_of (const FfFrame *frame, guint node)
{
  return frame->scene->large ? FF_BODY_BARE : frame->projection.bodies[node].kind;
}

FfColor
ff_frame_terminal_color (const FfFrame *frame, FfLinkKind kind)
{
  return kind == FF_LINK_SOURCE ? frame->context->palette->source : frame->context->palette->sink;
}

double
ff_frame_waiting (const FfFrame *frame, guint node)
{
  const FfLoad *load = ff_traffic_load (frame->flow, FF_LINK_WAIT, node);
  const FfParcel *parcel = load != NULL ? ff_load_at (load, frame->step) : NULL;

  if (load != NULL && frame->options->totals)
    return load->peak;
  return parcel != NULL ? parcel->amount : 0;
}

FfProgress
ff_frame_progress (const FfFrame *frame, FfLinkRef terminal)
{
  const FfLoad *load = ff_traffic_load (frame->flow, terminal.kind, terminal.index);
  const FfDecimal total =
      ff_link_number (ff_network_link (frame->network, terminal), FF_QUANTITY_TOTAL);
  const double in_all = load != NULL ? load->gained : 0;
  FfProgress progress = { in_all, total.unlimited ? 0 : ff_decimal_to_double (total) };

  if (frame->options->totals || load == NULL)
    return progress;
  progress.done = ff_load_until (load, frame->step);
  /* Where no arc brings other flow, what waits at a source is its own, and is not out yet. */
  if (terminal.kind == FF_LINK_SOURCE && !frame->scene->nodes[terminal.index].entered)
    progress.done -= ff_frame_waiting (frame, terminal.index);
  if (progress.done < 1e-12 * in_all)
    progress.done = 0;
  if (total.unlimited)
    progress.goal = in_all;
  return progress;
}

/* Whether a source or sink has a value of the one quantity that is shown. */
static gboolean
has_own_value (const FfFrame *frame, FfLinkRef terminal)
{
  return frame->quantity != FF_NO_QUANTITY &&
         ff_quantity_applies (frame->quantity, terminal.kind) &&
         !ff_link_is_default (ff_network_link (frame->network, terminal), frame->quantity);
}

char *
ff_frame_describe_terminal (const FfFrame *frame, FfLinkRef terminal)
{
  FfProgress progress;

  if (has_own_value (frame, terminal))
    return ff_node_text_value (frame->network, terminal, frame->quantity,
                               frame->options->totals ? FF_STEP_TOTAL : frame->step);
  if (frame->flow == NULL)
    return ff_node_text_limits (frame->network, terminal);
  progress = ff_frame_progress (frame, terminal);
  return ff_node_text_progress (terminal.kind, progress.done, progress.goal);
}

gboolean
ff_frame_draws_node (const FfFrame *frame, guint node)
{
  const FfSceneNode *placed = &frame->scene->nodes[node];

  if (!frame->scene->large || placed->terminal || frame->scene->n_arcs == 0 ||
      ff_frame_emphasis (frame->options->node_emphasis, node) != FF_EMPHASIS_NONE)
    return TRUE;
  /* The names of real junctions matter as little as numbers do. A node that the user has just added
   * has no arcs yet, so even that must show from close by. */
  const gboolean telling =
      placed->named && placed->connected && frame->network->map.coordinates == FF_MAP_NONE;

  return ff_frame_shows (frame, telling ? FF_DETAIL_NAMES : FF_DETAIL_NUMBERS);
}

gboolean
ff_frame_holds_name (const FfFrame *frame, guint node)
{
  if (!frame->scene->large)
    return body_of (frame, node) != FF_BODY_BARE;
  return !frame->scene->nodes[node].terminal && ff_frame_shows (frame, FF_DETAIL_NUMBERS) &&
         strlen (ff_node_name (ff_network_node (frame->network, node))) <= MOST_JUNCTION_DIGITS &&
         ff_projection_node (&frame->projection, node).radius >=
             LEAST_JUNCTION_RADIUS * em_of (frame);
}

FfCircle
ff_frame_wait_sign (const FfFrame *frame, guint node)
{
  FfOutline outline;
  double inset;

  /* On a map nearly every junction has one, or none has. */
  if (body_of (frame, node) == FF_BODY_BARE ||
      ff_network_node (frame->network, node)->links[FF_LINK_WAIT] == NULL)
    return (FfCircle){ 0 };
  outline = ff_projection_node_outline (&frame->projection, node);
  inset = 0.2 * outline.corner;
  return (FfCircle){ { outline.center.x + outline.half.x - inset,
                       outline.center.y - outline.half.y + inset },
                     WAIT_SIGN_RADIUS * em_of (frame) };
}

/* The heights in a card: the middle of its name, or of the text of its first or second terminal. */
static double
card_line (const FfFrame *frame, guint node, int line)
{
  const FfNode *item = ff_network_node (frame->network, node);
  const guint n_lines =
      item->links[FF_LINK_SOURCE] != NULL && item->links[FF_LINK_SINK] != NULL ? 2 : 1;
  const double pitch = FF_STATUS_HEIGHT + (frame->flow != NULL ? FF_BAR_HEIGHT : 0.1);
  const double top = -(NAME_HEIGHT + n_lines * pitch) / 2;
  const double ems =
      line < 0 ? top + NAME_HEIGHT / 2 : top + NAME_HEIGHT + line * pitch + FF_STATUS_HEIGHT / 2;

  return ff_projection_node (&frame->projection, node).center.y + ems * em_of (frame);
}

static double
share_done (const FfFrame *frame, FfLinkRef terminal)
{
  const FfProgress progress = ff_frame_progress (frame, terminal);

  if (progress.goal > 0)
    return MIN (progress.done / progress.goal, 1);
  return progress.done > 0 ? 1 : 0;
}

static void
paint_bars (const FfFrame *frame, guint node, FfOutline card)
{
  const double em = em_of (frame);
  const double radius = BAR_THICKNESS * em / 2;
  int line = 0;

  for (FfLinkKind kind = FF_LINK_SOURCE; kind <= FF_LINK_SINK; kind++)
    if (ff_network_node (frame->network, node)->links[kind] != NULL)
      {
        const double share = share_done (frame, (FfLinkRef){ kind, node });
        const double y =
            card_line (frame, node, line++) + (FF_STATUS_HEIGHT + FF_BAR_HEIGHT) * em / 2;
        const FfOutline bar = { { card.center.x, y },
                                { card.half.x - BAR_MARGIN * em, radius },
                                radius };
        FfOutline done = bar;

        done.half.x = MAX (share * bar.half.x, radius);
        done.center.x -= bar.half.x - done.half.x;
        ff_pen_outline (frame->symbols.pen, bar, frame->context->palette->pipe);
        if (share > 0)
          ff_pen_outline (frame->symbols.pen, done, ff_frame_terminal_color (frame, kind));
      }
}

/* A circle has no room for a bar, so its rim fills up clockwise. */
static void
paint_ring (const FfFrame *frame, FfLinkRef terminal, double width)
{
  const double share = share_done (frame, terminal);
  FfCircle circle = ff_projection_node (&frame->projection, terminal.index);
  FfTrack ring;

  circle.radius -= width / 2;
  ff_track_circle (&ring, circle, G_PI * (share - 0.5), G_PI * share);
  ff_pen_track (frame->symbols.pen, &ring, width, ff_frame_terminal_color (frame, terminal.kind));
}

static void
paint_terminal (const FfFrame *frame, guint index, FfOutline outline)
{
  const FfNode *node = ff_network_node (frame->network, index);
  const FfLinkKind kind = node->links[FF_LINK_SOURCE] != NULL ? FF_LINK_SOURCE : FF_LINK_SINK;
  const FfColor color = ff_frame_terminal_color (frame, kind);
  const FfBodyKind body = body_of (frame, index);
  const double width = 1.25 * ff_symbol_line_width (&frame->symbols);

  if (body == FF_BODY_BARE)
    {
      if (node->links[FF_LINK_SINK] != NULL)
        ff_symbol_terminal (&frame->symbols, (FfCircle){ outline.center, outline.corner },
                            FF_LINK_SINK);
      if (kind == FF_LINK_SOURCE)
        ff_symbol_terminal (
            &frame->symbols,
            (FfCircle){ outline.center,
                        outline.corner * (node->links[FF_LINK_SINK] != NULL ? 0.5 : 1) },
            kind);
      return;
    }
  ff_symbol_body (&frame->symbols, outline,
                  ff_frame_tint (frame, color, body == FF_BODY_CARD ? 0.03 : 0.1), color, width,
                  !node->through);
  if (frame->flow != NULL && body == FF_BODY_CARD)
    paint_bars (frame, index, outline);
  else if (frame->flow != NULL)
    paint_ring (frame, (FfLinkRef){ kind, index }, 2 * width);
}

static void
paint_junction (const FfFrame *frame, guint index, FfOutline outline)
{
  const FfPalette *palette = frame->context->palette;
  const gboolean map = frame->scene->large;
  const gboolean zone = !ff_network_node (frame->network, index)->through;

  if (ff_frame_in_mass_selection (frame, frame->options->node_emphasis, index) &&
      !ff_frame_holds_name (frame, index))
    {
      const double radius = CLAMP (frame->projection.spacing / 6, 1, JUNCTION_DOT_RADIUS);

      ff_pen_disc (frame->symbols.pen, (FfCircle){ outline.center, radius }, palette->selection);
      return;
    }
  if (map && !ff_frame_holds_name (frame, index))
    outline = ff_outline_of_circle (
        (FfCircle){ outline.center, MIN (outline.corner, JUNCTION_DOT_RADIUS) });
  ff_symbol_body (&frame->symbols, outline, palette->node,
                  ff_color_mix (palette->line, palette->faint, map ? 0.5 : 0.15),
                  0.8 * ff_symbol_line_width (&frame->symbols),
                  zone && outline.half.y >= FF_MIN_DETAILED_RADIUS);
}

/* Where there is no room for a badge, waiting flow is a disc whose area is its amount. */
static void
paint_queue (const FfFrame *frame, guint node)
{
  const double waiting = ff_frame_waiting (frame, node);

  if (waiting > 0)
    {
      const double radius =
          1 + 0.8 * frame->widest * sqrt (waiting / frame->flow->most_parcel[FF_LINK_WAIT]);

      ff_pen_disc (frame->symbols.pen,
                   (FfCircle){ ff_projection_node (&frame->projection, node).center, radius },
                   frame->context->palette->flow);
    }
}

void
ff_frame_paint_nodes (const FfFrame *frame)
{
  const gboolean queues = frame->flow != NULL && frame->flow->most_parcel[FF_LINK_WAIT] > 0 &&
                          !ff_frame_shows (frame, FF_DETAIL_AMOUNTS);

  /* Sources and sinks come in a second pass, to lie on top. */
  for (int terminals = FALSE; terminals <= TRUE; terminals++)
    for (guint i = 0; i < frame->n_nodes; i++)
      {
        const guint node = frame->nodes[i];

        if (frame->scene->nodes[node].terminal != terminals)
          continue;
        if (ff_frame_draws_node (frame, node))
          (terminals ? paint_terminal : paint_junction) (
              frame, node, ff_projection_node_outline (&frame->projection, node));
        if (queues && !terminals && body_of (frame, node) == FF_BODY_BARE)
          paint_queue (frame, node);
        if (ff_frame_wait_sign (frame, node).radius > 0 && ff_frame_waiting (frame, node) == 0)
          ff_symbol_clock (&frame->symbols, ff_frame_wait_sign (frame, node));
      }
}

static void
paint_card_lines (const FfFrame *frame, guint node, FfOutline card)
{
  int line = 0;

  for (FfLinkKind kind = FF_LINK_SOURCE; kind <= FF_LINK_SINK; kind++)
    if (ff_network_node (frame->network, node)->links[kind] != NULL)
      {
        g_autofree char *text = ff_frame_describe_terminal (frame, (FfLinkRef){ kind, node });
        FfLabelStyle style = { .size = FF_STATUS_SIZE * frame->projection.text_size,
                               .color = ff_frame_terminal_color (frame, kind) };
        const double fits = (2 * card.half.x - em_of (frame) / 2) /
                            ff_label_measure (frame->context, text, &style).width;

        /* A card is not made anew for each flow, so an unforeseen long figure is set smaller. */
        if (fits < 1)
          style.size *= MAX (floor (fits * 16), 1) / 16;
        ff_label_paint (frame->cr, frame->context, text, card.center.x,
                        card_line (frame, node, line++), &style);
      }
}

void
ff_frame_paint_node_texts (const FfFrame *frame)
{
  const FfLabelStyle style =
      frame->scene->large
          ? (FfLabelStyle){ .size = JUNCTION_NAME_SIZE, .color = frame->context->palette->muted }
          : ff_node_body_name_style (&frame->projection);

  if (frame->scene->large && !ff_frame_shows (frame, FF_DETAIL_NUMBERS))
    return;
  for (guint i = 0; i < frame->n_nodes; i++)
    if (ff_frame_holds_name (frame, frame->nodes[i]))
      {
        const guint node = frame->nodes[i];
        const FfOutline outline = ff_projection_node_outline (&frame->projection, node);
        const gboolean card = body_of (frame, node) == FF_BODY_CARD;

        ff_label_paint (frame->cr, frame->context,
                        ff_node_name (ff_network_node (frame->network, node)), outline.center.x,
                        card ? card_line (frame, node, -1) : outline.center.y, &style);
        if (card)
          paint_card_lines (frame, node, outline);
      }
}
