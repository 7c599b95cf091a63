/* The legend of a network picture, in rows. It lists only the symbols that the picture has. */
#include "render/network/ff-caption.h"

#include <glib/gi18n.h>

#define ROW_HEIGHT 21.0
#define LINE_SAMPLE_WIDTH 30.0
#define NODE_SAMPLE_RADIUS 6.5
#define SAMPLE_GAP 6.0
#define ENTRY_GAP 16.0

typedef enum
{
  SAMPLE_NONE,
  SAMPLE_MOMENT, /* no symbol, and bold text */
  SAMPLE_SOURCE,
  SAMPLE_SINK,
  SAMPLE_WAIT,
  SAMPLE_WAITING,
  SAMPLE_ZONE,
  SAMPLE_CLOSED,
  SAMPLE_UNUSED,
  SAMPLE_FLOW,
  SAMPLE_FULL,
  SAMPLE_ROUTE,
  SAMPLE_REVERSE,
  SAMPLE_GAIN,
  SAMPLE_LOSS,
  SAMPLE_CUT,
} Sample;

typedef struct
{
  const FfFrame *frame;
  double width;
  FfVector next;
  FfRect used;
} LegendLayout;

typedef enum
{
  SHAPE_NONE,
  SHAPE_NODE,
  SHAPE_TERMINAL, /* a node with a badge */
  SHAPE_LINE,
} SampleShape;

static const SampleShape sample_shapes[] = {
  [SAMPLE_NONE] = SHAPE_NONE,     [SAMPLE_MOMENT] = SHAPE_NONE, [SAMPLE_SOURCE] = SHAPE_TERMINAL,
  [SAMPLE_SINK] = SHAPE_TERMINAL, [SAMPLE_WAIT] = SHAPE_NODE,   [SAMPLE_WAITING] = SHAPE_NODE,
  [SAMPLE_ZONE] = SHAPE_NODE,     [SAMPLE_CLOSED] = SHAPE_LINE, [SAMPLE_UNUSED] = SHAPE_LINE,
  [SAMPLE_FLOW] = SHAPE_LINE,     [SAMPLE_FULL] = SHAPE_LINE,   [SAMPLE_ROUTE] = SHAPE_LINE,
  [SAMPLE_REVERSE] = SHAPE_LINE,  [SAMPLE_GAIN] = SHAPE_LINE,   [SAMPLE_LOSS] = SHAPE_LINE,
  [SAMPLE_CUT] = SHAPE_LINE,
};

static double
sample_width (Sample sample)
{
  static const double widths[] = {
    [SHAPE_NONE] = 0,
    [SHAPE_NODE] = 2 * NODE_SAMPLE_RADIUS + 1 + SAMPLE_GAP,
    [SHAPE_TERMINAL] = 2 * NODE_SAMPLE_RADIUS + 10 + SAMPLE_GAP,
    [SHAPE_LINE] = LINE_SAMPLE_WIDTH + SAMPLE_GAP,
  };

  return widths[sample_shapes[sample]];
}

static void
paint_line_sample (const FfFrame *frame, const FfSymbols *symbols, Sample sample, FfVector left)
{
  static const FfStripe stripes[] = { [SAMPLE_ROUTE] = FF_STRIPE_ROUTE,
                                      [SAMPLE_REVERSE] = FF_STRIPE_REVERSE,
                                      [SAMPLE_GAIN] = FF_STRIPE_GAIN,
                                      [SAMPLE_LOSS] = FF_STRIPE_LOSS };
  FfTrack track;

  ff_track_line (&track, left, (FfVector){ left.x + LINE_SAMPLE_WIDTH, left.y });
  if (sample == SAMPLE_FLOW || sample == SAMPLE_FULL)
    ff_symbol_band (symbols, &track, sample == SAMPLE_FLOW ? ff_frame_widest_band (frame) : 9,
                    sample == SAMPLE_FULL, TRUE);
  else if (sample == SAMPLE_CLOSED)
    ff_symbol_arc (symbols, &track, TRUE, 1, symbols->palette->line);
  else if (sample == SAMPLE_UNUSED)
    ff_symbol_arc (symbols, &track, FALSE, 1, ff_frame_idle_color (frame));
  else if (sample == SAMPLE_CUT)
    {
      ff_pen_track (symbols->pen, &track, 2.5, symbols->palette->warning);
      ff_symbol_cut (symbols, &track);
    }
  else
    ff_symbol_stripe (symbols, &track, 5, stripes[sample]);
}

static void
paint_sample (const FfFrame *frame, Sample sample, FfVector left)
{
  const FfSymbols symbols = { frame->symbols.pen, frame->context->palette, 0.6 };
  const FfCircle circle = {
    { left.x + NODE_SAMPLE_RADIUS + (sample == SAMPLE_SOURCE ? 10 : 1), left.y }, NODE_SAMPLE_RADIUS
  };
  const FfNodeLook look = {
    .source = sample == SAMPLE_SOURCE,
    .sink = sample == SAMPLE_SINK,
    .waits = sample == SAMPLE_WAIT,
    .zone = sample == SAMPLE_ZONE,
    .source_angle = G_PI,
    .level = sample == SAMPLE_WAITING ? 0.55 : 0,
  };

  if (sample_shapes[sample] == SHAPE_LINE)
    paint_line_sample (frame, &symbols, sample, left);
  else if (sample_shapes[sample] != SHAPE_NONE)
    ff_symbol_node (&symbols, circle, &look);
}

static void
add_entry (LegendLayout *legend, Sample sample, const char *text)
{
  const FfFrame *frame = legend->frame;
  const double row_height = ROW_HEIGHT * frame->context->text_scale;
  const FfLabelStyle style = { .size = FF_LABEL_SMALL,
                               .align_x = FF_ALIGN_START,
                               .bold = sample == SAMPLE_MOMENT,
                               .color = sample == SAMPLE_MOMENT ? frame->context->palette->text
                                                                : frame->context->palette->muted,
                               .max_width = MAX (legend->width - sample_width (sample), 1) };
  const double width =
      sample_width (sample) + ff_label_measure (frame->context, text, &style).width;

  if (legend->next.x > 0 && legend->next.x + width > legend->width)
    legend->next = (FfVector){ 0, legend->next.y + row_height };
  if (frame->cr != NULL)
    {
      const FfVector left = { legend->next.x, legend->next.y + row_height / 2 };

      paint_sample (frame, sample, left);
      ff_label_paint (frame->cr, frame->context, text, left.x + sample_width (sample), left.y,
                      &style);
    }
  legend->used.width = MAX (legend->used.width, legend->next.x + width);
  legend->used.height = legend->next.y + row_height;
  legend->next.x += width + ENTRY_GAP;
}

static void
add_flow (LegendLayout *legend)
{
  const FfFrame *frame = legend->frame;
  const gboolean totals = frame->options->totals;

  if (frame->flow->n_arcs_used > 0)
    {
      g_autofree char *amount = ff_caption_format_amount (ff_frame_most_flow (frame));
      /* Translators: in the legend, beside a band whose width stands for the amount %s. */
      g_autofree char *text =
          g_strdup_printf (totals ? _("total flow = %s") : _("flow = %s"), amount);

      add_entry (legend, SAMPLE_FLOW, text);
    }
  if (frame->flow->any_arc_full)
    add_entry (legend, SAMPLE_FULL, totals ? _("full at some step") : _("arc is full"));
  if (ff_frame_fades_unused_arcs (frame) &&
      frame->flow->n_arcs_used < frame->projection.scene->n_arcs)
    /* Translators: in the legend, for arcs that the flow never uses. */
    add_entry (legend, SAMPLE_UNUSED, C_("legend", "unused"));
  if (frame->flow->most_parcel[FF_LINK_WAIT] > 0)
    add_entry (legend, SAMPLE_WAITING, _("waiting flow"));
}

static void
add_marks (LegendLayout *legend)
{
  switch (legend->frame->marks_kind)
    {
    case FF_MARKS_ROUTE:
      add_entry (legend, SAMPLE_ROUTE, _("selected route"));
      break;
    case FF_MARKS_PATH:
      add_entry (legend, SAMPLE_ROUTE, _("augmenting path"));
      add_entry (legend, SAMPLE_REVERSE, _("reverse arc"));
      break;
    case FF_MARKS_CHANGES:
      add_entry (legend, SAMPLE_GAIN, _("gains flow"));
      add_entry (legend, SAMPLE_LOSS, _("loses flow"));
      break;
    case FF_MARKS_BOTTLENECK:
    default:
      add_entry (legend, SAMPLE_CUT, _("bottleneck"));
      break;
    }
}

static void
add_values (LegendLayout *legend)
{
  const FfNetwork *network = legend->frame->network;
  const FfScene *scene = legend->frame->projection.scene;
  /* Translators: in the legend; the names of the two criteria, as an arc's label orders them. */
  g_autofree char *costs =
      g_strdup_printf (_("costs: %s | %s"), ff_network_criterion_name (network, 0),
                       ff_network_criterion_name (network, 1));

  /* Translators: in the legend; the short forms are those of the labels of arcs. */
  add_entry (legend, SAMPLE_NONE, _("t: transit, cap: capacity"));
  add_entry (legend, SAMPLE_NONE, costs);
  if (scene->has_varying_arcs)
    add_entry (legend, SAMPLE_NONE,
               legend->frame->options->totals ? _("… range over time") : _("* changes over time"));
}

FfRect
ff_frame_paint_legend (const FfFrame *frame, double width)
{
  const FfScene *scene = frame->projection.scene;
  const gboolean detailed = FF_NODE_RADIUS * frame->projection.size >= FF_MIN_DETAILED_RADIUS;
  const gboolean depends_on_time =
      frame->flow != NULL || (scene->has_varying_arcs && ff_frame_shows (frame, FF_DETAIL_VALUES));
  LegendLayout legend = { .frame = frame, .width = width };

  /* On the screen the time is shown beside the picture, but a figure must say it itself. */
  if (frame->context->exporting && !frame->options->totals && depends_on_time)
    {
      g_autofree char *moment = ff_caption_format_steps (
          &frame->network->clock, frame->options->time, frame->options->time);

      add_entry (&legend, SAMPLE_MOMENT, moment);
    }
  if (scene->has_link[FF_LINK_SOURCE])
    add_entry (&legend, SAMPLE_SOURCE, C_("legend", "source"));
  if (scene->has_link[FF_LINK_SINK])
    add_entry (&legend, SAMPLE_SINK, C_("legend", "sink"));
  if (scene->has_link[FF_LINK_WAIT] && detailed)
    add_entry (&legend, SAMPLE_WAIT, _("waiting allowed"));
  if (scene->has_zones && detailed)
    add_entry (&legend, SAMPLE_ZONE, C_("legend", "zone"));
  if (scene->has_closed_arcs && detailed)
    add_entry (&legend, SAMPLE_CLOSED, C_("legend", "closed"));
  if (frame->flow != NULL)
    add_flow (&legend);
  if (frame->marks != NULL)
    add_marks (&legend);
  if (scene->n_arcs > 0 && ff_frame_shows (frame, FF_DETAIL_VALUES))
    add_values (&legend);
  return legend.used;
}
