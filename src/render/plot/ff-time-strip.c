#include "render/plot/ff-time-strip.h"

#include "model/ff-display.h"
#include "model/ff-vector.h"
#include "render/ff-axes.h"
#include "render/ff-label.h"
#include "render/ff-stroke.h"
#include "solve/analysis/ff-flow-math.h"

#include <glib/gi18n.h>
#include <math.h>

/* How far the cursor reaches past the chart, above and below. */
#define OVERHANG 5.0
#define TICK_GAP 24.0
#define SNAP_PIXELS 5.0
#define NAME_MARGIN 8.0
/* How many places along the chart are tried for the name of an area. */
#define NAME_PLACES 24

/* Each level lies nowhere above the next, so two neighbours enclose an area. */
typedef enum
{
  GROUND,
  ARRIVED,
  DEPARTED,
  N_LEVELS,
} Level;

struct _FfTimeStrip
{
  FfNetwork *network;
  FfDecimal *sums[N_LEVELS]; /* by step */
  double total;
  FfRect area; /* of the last painting */
};

static const FfLabelStyle small_style = { .size = FF_LABEL_SMALL };

FfTimeStrip *
ff_time_strip_new (const FfNetwork *network, const FfFlow *flow)
{
  g_return_val_if_fail (network != NULL, NULL);

  FfTimeStrip *strip = g_new0 (FfTimeStrip, 1);
  const guint horizon = network->horizon;

  strip->network = ff_network_ref (network);
  for (Level level = GROUND; level < N_LEVELS; level++)
    strip->sums[level] =
        flow == NULL || level == GROUND
            ? g_new0 (FfDecimal, horizon + 1)
            : ff_flow_cumulative (flow, level == ARRIVED ? FF_LINK_SINK : FF_LINK_SOURCE, horizon);
  /* A stage of the trace can hold the minimums of sinks that no flow has reached yet. */
  strip->total = fmax (ff_decimal_to_double (strip->sums[DEPARTED][horizon]),
                       ff_decimal_to_double (strip->sums[ARRIVED][horizon]));
  return strip;
}

void
ff_time_strip_free (FfTimeStrip *strip)
{
  for (Level level = GROUND; level < N_LEVELS; level++)
    g_free (strip->sums[level]);
  ff_network_unref (strip->network);
  g_free (strip);
}

static double
pixels_per_step (const FfTimeStrip *strip)
{
  return strip->area.width / MAX (strip->network->horizon, 1);
}

static double
x_of (const FfTimeStrip *strip, double time)
{
  return strip->area.x + time * pixels_per_step (strip);
}

static double
time_at (const FfTimeStrip *strip, double x)
{
  return CLAMP ((x - strip->area.x) / pixels_per_step (strip), 0, strip->network->horizon);
}

/* A level runs straight from step to step, as the flow does in the animation. */
static double
y_at (const FfTimeStrip *strip, Level level, double x)
{
  const double time = time_at (strip, x);
  const double before = ff_decimal_to_double (strip->sums[level][(guint) floor (time)]);
  const double after = ff_decimal_to_double (strip->sums[level][(guint) ceil (time)]);
  const double amount = before + (after - before) * (time - floor (time));

  return strip->area.y + strip->area.height * (1 - amount / strip->total);
}

static void
paint_level (const FfTimeStrip *strip, cairo_t *cr, Level level, FfColor color)
{
  const FfRect area = strip->area;
  const guint n_pieces = CLAMP (strip->network->horizon, 1, (guint) area.width);

  cairo_move_to (cr, area.x, area.y + area.height);
  for (guint i = 0; i <= n_pieces; i++)
    {
      const double x = area.x + area.width * i / n_pieces;

      cairo_line_to (cr, x, y_at (strip, level, x));
    }
  cairo_line_to (cr, area.x + area.width, area.y + area.height);
  ff_color_set (cr, color);
  cairo_fill (cr);
}

/* Writes @name where the area between @level and the one below it has most room, if it fits.
 * Returns the box that it takes, which is otherwise empty. */
static FfRect
paint_name (const FfTimeStrip *strip, cairo_t *cr, const FfPaintContext *context, Level level,
            const char *name)
{
  const FfRect box = ff_label_measure (context, name, &small_style);
  const double slack = strip->area.width - box.width - 2 * NAME_MARGIN;
  double most_room = box.height * 0.8;
  FfVector place = { -1, 0 };

  for (guint i = 0; slack > 0 && i <= NAME_PLACES; i++)
    {
      const double left = strip->area.x + NAME_MARGIN + slack * i / NAME_PLACES;
      /* Levels only rise, so the room is least between these two corners. */
      const double top = y_at (strip, level, left);
      const double bottom = y_at (strip, level - 1, left + box.width);

      if (bottom - top >= most_room)
        {
          most_room = bottom - top;
          place = (FfVector){ left + box.width / 2, (top + bottom) / 2 };
        }
    }
  if (place.x < 0)
    return (FfRect){ 0 };
  ff_label_paint (cr, context, name, place.x, place.y, &small_style);
  return (FfRect){ place.x + box.x, place.y + box.y, box.width, box.height };
}

/* The line passes behind the @names of the two areas, so that they stay legible. */
static void
paint_cursor (const FfTimeStrip *strip, cairo_t *cr, FfColor color, double time,
              const FfRect names[2])
{
  const FfRect area = strip->area;
  const double x = round (x_of (strip, time));
  double top = area.y;

  for (guint i = 0; i < 2; i++)
    if (x > names[i].x && x < names[i].x + names[i].width)
      {
        ff_stroke_line (cr, (FfStroke){ color, 2 }, x, top, x, names[i].y);
        top = names[i].y + names[i].height;
      }
  ff_stroke_line (cr, (FfStroke){ color, 2 }, x, top, x, area.y + area.height + OVERHANG - 1);
  ff_marker_paint (cr, &(FfMarker){ FF_SHAPE_CIRCLE, OVERHANG - 0.5, color }, x, area.y);
}

static void
paint_times (const FfTimeStrip *strip, cairo_t *cr, const FfPaintContext *context, double width,
             double label_width)
{
  const FfLabelStyle style = { .size = FF_LABEL_SMALL,
                               .align_y = FF_ALIGN_START,
                               .color = context->palette->muted };
  const FfAxis axis = { .max = MAX (strip->network->horizon, 0.5), .network = strip->network };
  const FfTicks ticks = ff_axis_fit_ticks (&axis, context, strip->area.width,
                                           label_width + TICK_GAP * context->text_scale);
  const double bottom = strip->area.y + strip->area.height;

  for (guint i = 0; i < ticks.count; i++)
    {
      const double x = ff_snap (context, x_of (strip, ff_ticks_value (&ticks, i)));
      g_autofree char *text = ff_display_moment (strip->network, ff_ticks_value (&ticks, i));

      ff_stroke_line (cr, (FfStroke){ context->palette->faint, 1 }, x, bottom, x, bottom + 3);
      ff_label_paint (cr, context, text, CLAMP (x, label_width / 2, width - label_width / 2),
                      bottom + OVERHANG, &style);
    }
}

void
ff_time_strip_paint (FfTimeStrip *strip, cairo_t *cr, const FfPaintContext *context, double width,
                     double height, double time)
{
  g_return_if_fail (strip != NULL && cr != NULL && context != NULL);

  const FfPalette *palette = context->palette;
  g_autofree char *last = ff_display_moment (strip->network, strip->network->horizon);
  const FfRect label = ff_label_measure (context, last, &small_style);
  const double margin = ceil (CLAMP (label.width / 2, 8, 24 * context->text_scale));
  const FfRect area = { margin, OVERHANG, width - 2 * margin,
                        floor (height - label.height - 2 * OVERHANG) };
  FfRect names[2] = { 0 };

  if (area.width < 1 || area.height < 1)
    return;
  strip->area = area;
  cairo_rectangle (cr, area.x, area.y, area.width, area.height);
  ff_color_set (cr, ff_color_fade (palette->grid, 0.6));
  cairo_fill (cr);
  if (strip->total > 0)
    {
      paint_level (strip, cr, DEPARTED, ff_color_mix (palette->background, palette->flow, 0.28));
      paint_level (strip, cr, ARRIVED, palette->arrived);
      names[0] = paint_name (strip, cr, context, DEPARTED, _("under way"));
      names[1] = paint_name (strip, cr, context, ARRIVED, _("arrived"));
    }
  paint_times (strip, cr, context, width, label.width);
  if (time >= 0)
    paint_cursor (strip, cr, palette->mark, time, names);
}

double
ff_time_strip_pick (const FfTimeStrip *strip, double x)
{
  const double time = strip->area.width > 0 ? time_at (strip, x) : 0;

  if (fabs (time - round (time)) * pixels_per_step (strip) <= SNAP_PIXELS)
    return round (time);
  return round (time * 10) / 10;
}

char *
ff_time_strip_describe (const FfTimeStrip *strip, guint step)
{
  const guint shown = MIN (step, strip->network->horizon);
  g_autofree char *time = ff_display_moment (strip->network, shown);
  g_autofree char *departed = ff_decimal_format (strip->sums[DEPARTED][shown]);
  g_autofree char *arrived = ff_decimal_format (strip->sums[ARRIVED][shown]);

  if (strip->total <= 0)
    return g_steal_pointer (&time);
  /* Translators: a step or a time of day, then two amounts. */
  return g_strdup_printf (_("By %s: %s departed, %s arrived"), time, departed, arrived);
}
