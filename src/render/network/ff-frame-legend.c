/* The legend of a network picture: at most four symbols that the picture has, the most needed
 * first. Beside them stand the moment of a figure and the scale of a map. */
#include "model/ff-display.h"
#include "render/network/ff-caption-text.h"

#include <glib/gi18n.h>

#define MAX_ENTRIES 4
#define ROW_HEIGHT 22.0
#define SAMPLE_WIDTH 26.0
#define SIGN_WIDTH 15.0
#define SAMPLE_GAP 6.0
#define ENTRY_GAP 18.0
/* A unit this short, such as "t", does not read as a word. */
#define LONGEST_UNIT_SYMBOL 3
#define SCALE_STEPS 5
#define SCALE_STEP_WIDTH 15.0
#define LONGEST_SCALE_BAR 110.0

typedef enum
{
  SAMPLE_PIPE,
  SAMPLE_FLOW,
  SAMPLE_FULL,
  SAMPLE_UNLIMITED,
  SAMPLE_CLOSED,
  SAMPLE_ROUTE,
  SAMPLE_REVERSE,
  SAMPLE_GAIN,
  SAMPLE_LOSS,
  SAMPLE_CUT,
  /* From here on they are round. */
  SAMPLE_WAIT,
  SAMPLE_ZONE,
} Sample;

/* Everything is laid out in the same way whether or not frame->cr is there to paint on. */
typedef struct
{
  const FfFrame *frame;
  double width;
  FfVector next; /* the top left corner of the next item */
  double row_height;
  guint n_entries;
  FfRect used;
} Legend;

/* Makes room for an item, and returns the middle of its left side. The tallest must come first. */
static FfVector
take_room (Legend *legend, double width, double height)
{
  const double least_height = ROW_HEIGHT * legend->frame->context->text_scale;
  FfVector left;

  if (legend->next.x > 0 && legend->next.x + width > legend->width)
    legend->next = (FfVector){ 0, legend->used.height };
  if (legend->next.x == 0)
    legend->row_height = MAX (height, least_height);
  left = (FfVector){ legend->next.x, legend->next.y + legend->row_height / 2 };
  legend->used.width = MAX (legend->used.width, left.x + width);
  legend->used.height = legend->next.y + legend->row_height;
  legend->next.x += width + ENTRY_GAP;
  return left;
}

static FfLabelStyle
text_style (const Legend *legend, gboolean bold)
{
  const FfPalette *palette = legend->frame->context->palette;

  return (FfLabelStyle){ .size = FF_LABEL_SMALL,
                         .align_x = FF_ALIGN_START,
                         .bold = bold,
                         .color = bold ? palette->text : palette->muted,
                         .max_width = MAX (legend->width - SAMPLE_WIDTH - SAMPLE_GAP, 1) };
}

static double
text_width (const Legend *legend, const char *text, gboolean bold)
{
  const FfLabelStyle style = text_style (legend, bold);

  return ff_label_measure (legend->frame->context, text, &style).width;
}

static void
write_text (const Legend *legend, const char *text, gboolean bold, double x, double y)
{
  const FfLabelStyle style = text_style (legend, bold);

  if (legend->frame->cr != NULL)
    ff_label_paint (legend->frame->cr, legend->frame->context, text, x, y, &style);
}

static void
add_text (Legend *legend, const char *text, gboolean bold)
{
  const FfVector left = take_room (legend, text_width (legend, text, bold), 0);

  write_text (legend, text, bold, left.x, left.y);
}

static void
paint_sample (const FfFrame *frame, Sample sample, FfVector left)
{
  static const FfStripe stripes[] = { [SAMPLE_ROUTE] = FF_STRIPE_ROUTE,
                                      [SAMPLE_REVERSE] = FF_STRIPE_REVERSE,
                                      [SAMPLE_GAIN] = FF_STRIPE_GAIN,
                                      [SAMPLE_LOSS] = FF_STRIPE_LOSS };
  const FfPalette *palette = frame->context->palette;
  const FfSymbols symbols = { frame->symbols.pen, palette, 0.6 };
  const FfCircle circle = { { left.x + SIGN_WIDTH / 2, left.y }, SIGN_WIDTH / 2 - 0.5 };
  FfTrack track;

  ff_track_line (&track, left, (FfVector){ left.x + SAMPLE_WIDTH, left.y });
  switch (sample)
    {
    case SAMPLE_PIPE:
      ff_pen_track (symbols.pen, &track, 11, palette->pipe);
      break;
    case SAMPLE_FLOW:
      if (frame->pipes && frame->scale.most > 0)
        ff_pen_track (symbols.pen, &track, 11, palette->pipe);
      ff_pen_track (symbols.pen, &track, 6, palette->flow);
      break;
    case SAMPLE_FULL:
      ff_pen_track (symbols.pen, &track, frame->pipes ? 11 : 6, palette->full);
      break;
    case SAMPLE_UNLIMITED:
      ff_pen_track (symbols.pen, &track, 1.2, palette->faint);
      break;
    case SAMPLE_CLOSED:
      ff_pen_dashes (symbols.pen, &track, frame->scene->large ? 2 : 1.3, 4, 7.3,
                     frame->scene->large ? palette->warning : palette->line);
      if (ff_frame_signs_closed_roads (frame))
        ff_symbol_no_entry (&symbols, ff_track_at (&track, SAMPLE_WIDTH / 2, NULL));
      break;
    case SAMPLE_CUT:
      ff_pen_track (symbols.pen, &track, 2.5, palette->warning);
      ff_symbol_cut (&symbols, &track, 0.5, 2.5);
      break;
    case SAMPLE_WAIT:
      ff_symbol_clock (&symbols, circle);
      break;
    case SAMPLE_ZONE:
      ff_symbol_body (&symbols, ff_outline_of_circle (circle), palette->node, palette->line, 1.2,
                      TRUE);
      break;
    case SAMPLE_ROUTE:
    case SAMPLE_REVERSE:
    case SAMPLE_GAIN:
    case SAMPLE_LOSS:
    default:
      ff_symbol_stripe (&symbols, &track, 4, stripes[sample]);
      break;
    }
}

static void
add_entry (Legend *legend, Sample sample, const char *text)
{
  const double before = (sample >= SAMPLE_WAIT ? SIGN_WIDTH : SAMPLE_WIDTH) + SAMPLE_GAP;
  FfVector left;

  if (legend->n_entries == MAX_ENTRIES)
    return;
  legend->n_entries++;
  left = take_room (legend, before + text_width (legend, text, FALSE), 0);
  if (legend->frame->cr != NULL)
    paint_sample (legend->frame, sample, left);
  write_text (legend, text, FALSE, left.x + before, left.y);
}

/* An arc whose label has the name of each value in that value's place. */
static void
add_sample_arc (Legend *legend)
{
  FfFrame frame = *legend->frame;
  g_auto (FfCaption) caption = { .arc = FF_NONE };
  const double stub = 20;
  FfVector left;
  FfTrack track;

  frame.projection.text_size = 1;
  frame.symbols.size = 0.8;
  ff_caption_of_sample (&caption, &frame);
  left = take_room (legend, caption.box.width + 2 * stub, caption.box.height + 4);
  legend->n_entries++;
  if (frame.cr == NULL)
    return;
  caption.box.x = left.x + 0.7 * stub;
  caption.box.y = left.y - caption.box.height / 2;
  ff_track_line (&track, left, (FfVector){ left.x + caption.box.width + 2 * stub, left.y });
  ff_symbol_arc (&frame.symbols, &track, FALSE, 1,
                 ff_color_mix (frame.context->palette->line, frame.context->palette->faint, 0.35));
  ff_caption_paint_shapes (&caption, &frame);
  ff_caption_paint_text (&caption, &frame);
}

/* Streets from the lowest value to the highest. */
static void
add_value_scale (Legend *legend)
{
  const FfFrame *frame = legend->frame;
  const FfValueScale *scale = &frame->scale;
  g_autofree char *least = ff_caption_format_value (frame->network, frame->quantity, scale->low);
  g_autofree char *most = ff_caption_format_value (frame->network, frame->quantity, scale->high);
  g_autofree char *low = g_strconcat (scale->has_lower ? "≤ " : "", least, NULL);
  g_autofree char *high = g_strconcat (scale->has_higher ? "≥ " : "", most, NULL);
  const guint n_steps = scale->high > scale->low ? SCALE_STEPS : 1;
  const double start = text_width (legend, low, FALSE) + SAMPLE_GAP;
  const double end = start + n_steps * SCALE_STEP_WIDTH + SAMPLE_GAP;
  const FfVector left =
      take_room (legend, end + (n_steps > 1 ? text_width (legend, high, FALSE) : 0), 0);

  legend->n_entries++;
  write_text (legend, low, FALSE, left.x, left.y);
  if (n_steps > 1)
    write_text (legend, high, FALSE, left.x + end, left.y);
  for (guint i = 0; frame->cr != NULL && i < n_steps; i++)
    {
      const double share = n_steps > 1 ? i / (SCALE_STEPS - 1.0) : 0.5;
      const FfVector from = { left.x + start + i * SCALE_STEP_WIDTH, left.y };

      ff_pen_line (frame->symbols.pen, from, (FfVector){ from.x + SCALE_STEP_WIDTH, from.y },
                   ff_symbol_scale_width (&frame->symbols, share),
                   ff_symbol_scale_color (&frame->symbols, share));
    }
}

static void
add_quantity (Legend *legend)
{
  const FfFrame *frame = legend->frame;
  const gboolean varies = frame->scene->varies[frame->quantity] && !frame->options->hide_moment;
  g_autofree char *heading = ff_caption_format_heading (frame->network, frame->quantity);
  g_autofree char *moment = ff_caption_format_moment (frame->network, frame->step);
  g_autofree char *text = NULL;

  if (varies && !frame->options->totals)
    /* Translators: in the legend, as in "Toll (€) at 10:12" or "Toll (€) at step 3". */
    text = g_strdup_printf (_("%s at %s"), heading, moment);
  else if (varies)
    /* Translators: in the legend; %s is the name of a quantity, such as "Toll (€)". */
    text =
        g_strdup_printf (frame->scene->large ? _("%s at its highest") : _("%s over time"), heading);
  add_text (legend, text != NULL ? text : heading, TRUE);
  if (frame->scene->large && (frame->scale.most != 0 || !frame->scale.has_unlimited))
    add_value_scale (legend);
  if (frame->scene->large && frame->scale.has_unlimited)
    add_entry (legend, SAMPLE_UNLIMITED, C_("legend", "unlimited"));
}

static void
add_flow (Legend *legend)
{
  const FfFrame *frame = legend->frame;
  const gboolean totals = frame->options->totals;
  const char *unit = frame->network->unit;
  g_autofree char *text = NULL;
  /* With a horizon of 0 nothing is ever under way. */
  const gboolean is_static = frame->network->horizon == 0;
  const char *plain = totals || is_static ? _("total flow") : _("flow under way");

  if (unit == NULL)
    text = g_strdup (plain);
  else if (totals || is_static || g_utf8_strlen (unit, -1) <= LONGEST_UNIT_SYMBOL)
    text = g_strdup_printf ("%s (%s)", plain, unit);
  else
    /* Translators: in the legend; %s is what flows, such as "people". */
    text = g_strdup_printf (_("%s under way"), unit);
  /* Without numbers on the flow, the legend says what its width stands for. */
  if (!ff_frame_shows (frame, FF_DETAIL_AMOUNTS))
    {
      g_autofree char *most = ff_display_double (frame->most_amount, NULL);
      g_autofree char *start = g_steal_pointer (&text);

      if (totals || is_static)
        /* Translators: in the legend, as in "total flow, up to 80 on an arc". */
        text = g_strdup_printf (_("%s, up to %s on an arc"), start, most);
      else
        /* Translators: in the legend, as in "people under way, up to 80 a step". */
        text = g_strdup_printf (_("%s, up to %s a step"), start, most);
    }
  if (frame->flow->n_arcs_used > 0)
    add_entry (legend, SAMPLE_FLOW, text);
  if (totals ? frame->flow->any_arc_mostly_full : frame->flow->any_arc_full)
    add_entry (legend, SAMPLE_FULL,
               totals && !is_static ? _("full most of the time") : _("at full capacity"));
}

static void
add_marks (Legend *legend)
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
      if (legend->frame->marks->flow->n_entries > 0)
        add_entry (legend, SAMPLE_CUT, _("bottleneck"));
      break;
    }
}

static void
add_scale_bar (Legend *legend)
{
  const FfFrame *frame = legend->frame;
  const double most =
      LONGEST_SCALE_BAR * frame->network->map.metres_per_unit / frame->projection.viewport.scale;
  const double power = pow (10, floor (log10 (most)));
  const double metres = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
  const double length = LONGEST_SCALE_BAR * metres / most;
  g_autofree char *text = NULL;
  FfTrack bar = { .n_points = 0 };
  FfVector left;

  if (!isfinite (length) || length <= 0)
    return;
  /* Translators: kilometres and metres, on the scale bar of a map. */
  text = metres >= 1000 ? ff_display_double (metres / 1000, _("km"))
                        : ff_display_double (metres, _("m"));
  left = take_room (legend, length + SAMPLE_GAP + text_width (legend, text, FALSE), 0);
  write_text (legend, text, FALSE, left.x + length + SAMPLE_GAP, left.y);
  if (frame->cr == NULL)
    return;
  ff_track_append (&bar, (FfVector){ left.x, left.y - 3 });
  ff_track_append (&bar, (FfVector){ left.x, left.y + 3 });
  ff_track_append (&bar, (FfVector){ left.x + length, left.y + 3 });
  ff_track_append (&bar, (FfVector){ left.x + length, left.y - 3 });
  ff_pen_track (frame->symbols.pen, &bar, 1.2, frame->context->palette->line);
}

static gboolean
shows_moment (const FfFrame *frame, gboolean has_values)
{
  gboolean depends_on_time = frame->flow != NULL;

  for (FfQuantity quantity = 0; quantity < FF_N_LINK_QUANTITIES; quantity++)
    depends_on_time |=
        frame->scene->varies[quantity] && (has_values || quantity == FF_QUANTITY_CAPACITY);
  /* On the screen the time is shown beside the picture, but a figure must say it itself. */
  return frame->context->exporting && !frame->options->totals && !frame->options->hide_moment &&
         frame->quantity == FF_NO_QUANTITY && depends_on_time;
}

FfRect
ff_frame_paint_legend (const FfFrame *frame, double width)
{
  const FfScene *scene = frame->scene;
  const gboolean has_values = frame->options->show == FF_SHOW_ALL && scene->n_arcs > 0 &&
                              ff_frame_shows (frame, FF_DETAIL_VALUES);
  const gboolean has_bodies =
      !scene->large && FF_NODE_RADIUS * frame->projection.size >= FF_MIN_DETAILED_RADIUS;
  Legend legend = { .frame = frame, .width = width };

  if (has_values)
    add_sample_arc (&legend);
  if (shows_moment (frame, has_values))
    {
      g_autofree char *moment = ff_caption_format_moment (frame->network, frame->options->time);

      add_text (&legend, moment, TRUE);
    }
  if (frame->quantity != FF_NO_QUANTITY && scene->n_arcs > 0)
    add_quantity (&legend);
  if (frame->marks != NULL)
    add_marks (&legend);
  if (frame->pipes && frame->scale.most > 0)
    add_entry (&legend, SAMPLE_PIPE, C_("legend", "capacity"));
  if (frame->flow != NULL)
    add_flow (&legend);
  if (frame->options->totals ? scene->has_shut_arcs : scene->n_closing_arcs > 0)
    add_entry (&legend, SAMPLE_CLOSED, C_("legend", "closed"));
  if (scene->has_link[FF_LINK_WAIT] && has_bodies)
    add_entry (&legend, SAMPLE_WAIT, _("waiting allowed"));
  if (scene->has_zones && has_bodies)
    add_entry (&legend, SAMPLE_ZONE, C_("legend", "zone"));
  if (frame->network->map.metres_per_unit > 0)
    add_scale_bar (&legend);
  return legend.used;
}
