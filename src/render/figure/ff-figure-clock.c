#include "render/figure/ff-figure-clock.h"

#include "model/ff-display.h"
#include "render/ff-label.h"
#include "render/plot/ff-time-strip.h"

#include <glib/gi18n.h>
#include <math.h>

/* At text scale 1. */
#define CHART_HEIGHT 56.0
#define TEXT_HEIGHT 26.0
#define GAP 6.0

struct _FfFigureClock
{
  FfNetwork *network;
  FfTimeStrip *chart; /* or NULL */
};

static const FfLabelStyle time_style = { .size = 1.5, .bold = TRUE, .align_x = FF_ALIGN_START };

FfFigureClock *
ff_figure_clock_new (const FfNetwork *network, const FfFlow *flow, gboolean with_chart)
{
  FfFigureClock *clock = g_new (FfFigureClock, 1);

  *clock = (FfFigureClock){ ff_network_ref (network),
                            with_chart ? ff_time_strip_new (network, flow) : NULL };
  return clock;
}

void
ff_figure_clock_free (FfFigureClock *clock)
{
  g_clear_pointer (&clock->chart, ff_time_strip_free);
  ff_network_unref (clock->network);
  g_free (clock);
}

double
ff_figure_clock_height (const FfFigureClock *clock, const FfPaintContext *context)
{
  return (GAP + (clock->chart != NULL ? CHART_HEIGHT : TEXT_HEIGHT)) * context->text_scale;
}

static char *
format_step (const FfNetwork *network, guint step)
{
  return network->clock.enabled ? ff_display_moment (network, step)
                                : g_strdup_printf (_("Step %u"), step);
}

/* The same at every moment, so that the chart stays in place. Digits are all equally wide, and
 * only the last two steps need be tried: one of them has seconds if any has. */
static double
time_width (const FfNetwork *network, const FfPaintContext *context)
{
  g_autofree char *last = format_step (network, network->horizon);
  g_autofree char *before = format_step (network, MAX (network->horizon, 1) - 1);

  return fmax (ff_label_measure (context, last, &time_style).width,
               ff_label_measure (context, before, &time_style).width);
}

void
ff_figure_clock_paint (FfFigureClock *clock, cairo_t *cr, const FfPaintContext *context, FfRect box,
                       double time)
{
  const double gap = GAP * context->text_scale;
  const double width = time_width (clock->network, context) + 2 * gap;
  const double left = box.x + (clock->chart != NULL ? 0 : (box.width - width) / 2);
  g_autofree char *text = format_step (clock->network, (guint) time);

  /* Beside the chart, the time is level with the bars and not with the times below them. */
  ff_label_paint (cr, context, text, left + gap,
                  box.y + gap + (box.height - gap) * (clock->chart != NULL ? 0.37 : 0.5),
                  &time_style);
  if (clock->chart == NULL)
    return;

  cairo_save (cr);
  cairo_translate (cr, box.x + width, box.y + gap);
  ff_time_strip_paint (clock->chart, cr, context, box.width - width, box.height - gap, time);
  cairo_restore (cr);
}
