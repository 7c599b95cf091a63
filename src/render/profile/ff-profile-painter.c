#include "render/profile/ff-profile-painter.h"

#include "model/ff-display.h"
#include "model/fields/ff-profile-text.h"
#include "render/ff-label.h"
#include "render/ff-ticks.h"

#include <glib/gi18n.h>
#include <math.h>

#define GAP 5.0
#define TICK_ROOM_X 44.0
#define TICK_ROOM_Y 26.0
#define HANDLE_RADIUS 3.5

static double
line_height (const FfPaintContext *context)
{
  return ff_label_measure (context, "0", &(FfLabelStyle){ .size = FF_LABEL_SMALL }).height;
}

static FfTicks
value_ticks (const FfProfileChart *chart, const FfPaintContext *context)
{
  const double room = chart->plot.height - chart->unlimited_band;

  return ff_ticks_choose (chart->low * chart->unit, chart->high * chart->unit,
                          (guint) (room / (TICK_ROOM_Y * context->text_scale)) + 1,
                          chart->snap * chart->unit);
}

void
ff_profile_chart_place (FfProfileChart *chart, const FfPaintContext *context, double width,
                        double height)
{
  const FfLabelStyle style = { .size = FF_LABEL_SMALL };
  const double line = ceil (line_height (context));
  double widest = line;
  FfTicks ticks;

  chart->unlimited_band =
      ff_quantity_info (chart->quantity)->range == FF_RANGE_LIMIT ? 1.4 * line : 0;
  chart->plot.y = line + 2 * GAP;
  chart->plot.height = MAX (height - chart->plot.y - line - 2 * GAP, chart->unlimited_band + 1);
  ticks = value_ticks (chart, context);
  for (guint i = 0; i < ticks.count; i++)
    {
      g_autofree char *text = ff_ticks_format (&ticks, i);

      widest = MAX (widest, ff_label_measure (context, text, &style).width);
    }
  chart->plot.x = ceil (widest) + 2 * GAP;
  chart->plot.width = MAX (width - chart->plot.x - 2 * GAP, 1);
}

/* Pieces within one pixel become one upright stroke, so long profiles paint quickly. */
static void
trace_steps (cairo_t *cr, const FfProfileChart *chart, const FfProfile *profile)
{
  const guint last = ff_profile_find (profile, chart->horizon);
  double y = ff_profile_chart_y (chart, ff_profile_at (profile, 0));

  cairo_move_to (cr, chart->plot.x, y);
  for (guint i = 1; i <= last;)
    {
      const double x = ff_profile_chart_x (chart, ff_profile_piece (profile, i).step);
      const guint first = i;
      double top = y;
      double bottom = y;

      cairo_line_to (cr, x, y);
      for (; i <= last && ff_profile_chart_x (chart, ff_profile_piece (profile, i).step) < x + 1;
           i++)
        {
          y = ff_profile_chart_y (chart, ff_profile_piece (profile, i).value);
          top = MIN (top, y);
          bottom = MAX (bottom, y);
        }
      if (i > first + 1)
        {
          cairo_line_to (cr, x, top);
          cairo_line_to (cr, x, bottom);
        }
      cairo_line_to (cr, x, y);
    }
  cairo_line_to (cr, chart->plot.x + chart->plot.width, y);
}

static void
paint_shape (cairo_t *cr, const FfPaintContext *context, const FfProfileChart *chart,
             const FfProfile *profile, double line_width)
{
  const double zero = ff_profile_chart_y (chart, FF_DECIMAL_ZERO);

  cairo_new_path (cr);
  trace_steps (cr, chart, profile);
  cairo_line_to (cr, chart->plot.x + chart->plot.width, zero);
  cairo_line_to (cr, chart->plot.x, zero);
  ff_color_set (cr, ff_color_fade (context->palette->flow, 0.2));
  cairo_fill (cr);
  trace_steps (cr, chart, profile);
  ff_color_set (cr, context->palette->flow);
  cairo_set_line_width (cr, line_width * context->palette->weight);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_stroke (cr);
}

void
ff_profile_paint_sparkline (cairo_t *cr, const FfPaintContext *context, const FfProfile *profile,
                            guint horizon, FfRect rect)
{
  FfProfileChart chart = ff_profile_chart_fit (profile, FF_QUANTITY_NUMBER, horizon);

  chart.plot = rect;
  cairo_save (cr);
  paint_shape (cr, context, &chart, profile, 1.5);
  cairo_restore (cr);
}

static void
paint_level (cairo_t *cr, const FfPaintContext *context, const FfProfileChart *chart,
             FfDecimal value, const char *text)
{
  const FfPalette *palette = context->palette;
  const FfLabelStyle style = { .size = value.unlimited ? 1.2 : FF_LABEL_SMALL,
                               .align_x = FF_ALIGN_END,
                               .color = palette->muted };
  const double y = round (ff_profile_chart_y (chart, value));

  ff_color_set (cr, ff_decimal_sign (value) == 0 ? palette->line : palette->grid);
  cairo_rectangle (cr, chart->plot.x, y, chart->plot.width, 1);
  cairo_fill (cr);
  ff_label_paint (cr, context, text, chart->plot.x - GAP, y, &style);
}

static void
paint_axes (cairo_t *cr, const FfPaintContext *context, const FfProfileChart *chart,
            const FfNetwork *network)
{
  const FfClock *clock = &network->clock;
  const FfLabelStyle style = { .size = FF_LABEL_SMALL,
                               .align_y = FF_ALIGN_START,
                               .color = context->palette->muted };
  const double room = TICK_ROOM_X * context->text_scale * (clock->enabled ? 1.6 : 1);
  const FfTicks steps = ff_ticks_choose_steps (clock, 0, MAX (chart->horizon, 0.5),
                                               (guint) (chart->plot.width / room) + 1);
  const FfTicks values = value_ticks (chart, context);

  for (guint i = 0; i < steps.count; i++)
    {
      const double step = ff_ticks_value (&steps, i);
      g_autofree char *text = ff_display_moment (network, step);
      const double half = ff_label_measure (context, text, &style).width / 2;
      /* A step is a span of the axis, but a time of day is the moment at which one starts. */
      const double x = ff_profile_chart_x (chart, clock->enabled ? step : step + 0.5);

      ff_color_set (cr, context->palette->grid);
      cairo_rectangle (cr, round (ff_profile_chart_x (chart, step)), chart->plot.y, 1,
                       chart->plot.height);
      cairo_fill (cr);
      ff_label_paint (cr, context, text, MIN (x, chart->plot.x + chart->plot.width + GAP - half),
                      chart->plot.y + chart->plot.height + GAP, &style);
    }
  for (guint i = 0; i < values.count; i++)
    {
      g_autofree char *text = ff_ticks_format (&values, i);

      paint_level (cr, context, chart,
                   ff_decimal_from_double (ff_ticks_value (&values, i) / chart->unit), text);
    }
  if (chart->unlimited_band > 0)
    paint_level (cr, context, chart, FF_DECIMAL_UNLIMITED, "∞");
}

/* A knob on each piece that has room for one shows that it can be dragged. */
static void
paint_handles (cairo_t *cr, const FfPaintContext *context, const FfProfileChart *chart,
               const FfProfile *profile)
{
  const guint last = ff_profile_find (profile, chart->horizon);

  for (guint i = 0; i <= last; i++)
    {
      const FfPiece piece = ff_profile_piece (profile, i);
      const double left = ff_profile_chart_x (chart, piece.step);
      const double right = ff_profile_chart_x (
          chart, i < last ? ff_profile_piece (profile, i + 1).step : chart->horizon + 1);

      if (right - left >= 4 * HANDLE_RADIUS)
        ff_path_circle (cr, (left + right) / 2, ff_profile_chart_y (chart, piece.value),
                        HANDLE_RADIUS);
    }
  ff_color_set (cr, context->palette->background);
  cairo_fill_preserve (cr);
  ff_color_set (cr, context->palette->flow);
  cairo_stroke (cr);
}

char *
ff_profile_describe_step (const FfProfile *profile, FfQuantity quantity, const FfNetwork *network,
                          guint step)
{
  g_autofree char *value = ff_value_format (ff_profile_at (profile, step), quantity, network);
  g_autofree char *time = ff_display_moment (network, step);

  if (network->clock.enabled)
    /* Translators: a time of day, its step, and the value then. */
    return g_strdup_printf (_("%s (step %u): %s"), time, step, value);
  /* Translators: a step, and the value then. */
  return g_strdup_printf (_("Step %u: %s"), step, value);
}

static void
paint_mark (cairo_t *cr, const FfPaintContext *context, const FfProfileChart *chart,
            const FfProfile *profile, const FfNetwork *network, guint step)
{
  const FfLabelStyle style = {
    .size = FF_LABEL_SMALL, .bold = TRUE, .align_y = FF_ALIGN_END, .max_width = chart->plot.width
  };
  g_autofree char *text = ff_profile_describe_step (profile, chart->quantity, network, step);
  const double half = ff_label_measure (context, text, &style).width / 2;
  const double left = ff_profile_chart_x (chart, step);
  const double width = MAX (ff_profile_chart_x (chart, step + 1) - left, 2);

  ff_color_set (cr, ff_color_fade (context->palette->selection, 0.18));
  cairo_rectangle (cr, left, chart->plot.y, width, chart->plot.height);
  cairo_fill (cr);
  ff_label_paint (
      cr, context, text,
      CLAMP (left + width / 2, chart->plot.x + half, chart->plot.x + chart->plot.width - half),
      chart->plot.y - GAP, &style);
}

void
ff_profile_chart_paint (cairo_t *cr, const FfPaintContext *context, const FfProfileChart *chart,
                        const FfProfile *profile, const FfNetwork *network, guint marked)
{
  g_return_if_fail (cr != NULL && chart != NULL && profile != NULL && network != NULL);

  cairo_save (cr);
  paint_axes (cr, context, chart, network);
  if (marked <= chart->horizon)
    paint_mark (cr, context, chart, profile, network, marked);
  paint_shape (cr, context, chart, profile, 2);
  paint_handles (cr, context, chart, profile);
  cairo_restore (cr);
}
