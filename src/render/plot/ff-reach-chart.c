#include "render/plot/ff-reach-chart.h"

#include "model/ff-display.h"
#include "render/ff-axes.h"
#include "render/ff-legend.h"
#include "render/network/ff-caption-text.h"

#include <glib/gi18n.h>
#include <math.h>

#define PADDING 4.0
#define HEADROOM 1.1
/* Lower charts leave out the titles of their axes. */
#define TITLED_HEIGHT 190

struct _FfReachChart
{
  FfNetwork *network;
  FfReach *reaches;
  guint n_reaches;
  FfDecimal amount;
  double top; /* the greatest amount that is not unlimited */
  gboolean whole;
  gboolean painted;
  FfAxes axes;
};

FfReachChart *
ff_reach_chart_new (const FfNetwork *network, const GArray *reaches, FfDecimal amount)
{
  g_return_val_if_fail (reaches->len > 0 && !amount.unlimited, NULL);

  FfReachChart *chart = g_new (FfReachChart, 1);

  *chart = (FfReachChart){ .network = ff_network_ref (network),
                           .reaches = g_memdup2 (reaches->data, reaches->len * sizeof (FfReach)),
                           .n_reaches = reaches->len,
                           .amount = amount,
                           .top = ff_decimal_to_double (amount),
                           .whole = amount.places == 0 };
  for (guint i = 0; i < chart->n_reaches && !chart->reaches[i].amount.unlimited; i++)
    {
      chart->top = fmax (chart->top, ff_decimal_to_double (chart->reaches[i].amount));
      chart->whole = chart->whole && chart->reaches[i].amount.places == 0;
    }
  if (chart->top <= 0)
    chart->top = 1;
  return chart;
}

void
ff_reach_chart_free (FfReachChart *chart)
{
  ff_network_unref (chart->network);
  g_free (chart->reaches);
  g_free (chart);
}

/* An unlimited amount lies on the upper edge. */
static FfVector
locate (const FfReachChart *chart, guint index)
{
  const FfReach *reach = &chart->reaches[index];

  return (
      FfVector){ ff_axes_position (&chart->axes, 0, reach->horizon),
                 reach->amount.unlimited
                     ? chart->axes.area.y
                     : ff_axes_position (&chart->axes, 1, ff_decimal_to_double (reach->amount)) };
}

static void
paint_curve (const FfReachChart *chart, cairo_t *cr, const FfPalette *palette)
{
  const double bottom = chart->axes.area.y + chart->axes.area.height;
  guint n_limited = 0;

  cairo_move_to (cr, locate (chart, 0).x, bottom);
  for (guint i = 0; i < chart->n_reaches; i++)
    {
      cairo_line_to (cr, locate (chart, i).x, locate (chart, i).y);
      n_limited += !chart->reaches[i].amount.unlimited;
    }
  cairo_line_to (cr, locate (chart, chart->n_reaches - 1).x, bottom);
  ff_color_set (cr, ff_color_fade (palette->flow, 0.18));
  cairo_fill (cr);

  for (guint i = 0; i < n_limited; i++)
    cairo_line_to (cr, locate (chart, i).x, locate (chart, i).y);
  ff_stroke_path (cr, (FfStroke){ palette->flow, 2 });
}

void
ff_reach_chart_paint (FfReachChart *chart, cairo_t *cr, const FfPaintContext *context, double width,
                      double height, guint cursor)
{
  const FfPalette *palette = context->palette;
  const FfNetwork *network = chart->network;
  const FfStroke horizon_stroke = { palette->mark, 1.5 };
  const FfStroke amount_stroke = { palette->text, 1.3 * palette->weight, FF_DASH_LONG };
  const FfMarker marker = { FF_SHAPE_CIRCLE, 4, palette->flow, { palette->background, 1 } };
  const gboolean has_amount = ff_decimal_sign (chart->amount) > 0;
  const FfRect bounds = ff_rect_grow ((FfRect){ 0, 0, width, height }, -PADDING);
  const FfRect *area = &chart->axes.area;
  const guint last = MAX (chart->reaches[chart->n_reaches - 1].horizon, network->horizon);
  g_autofree char *reading = ff_reach_chart_describe (chart, cursor);
  FfLegend legend = { 0 };
  double legend_height;

  ff_legend_add (&legend, (FfLegendItem){ _("Horizon"), .line = horizon_stroke });
  if (has_amount)
    ff_legend_add (&legend, (FfLegendItem){ _("Amount"), .line = amount_stroke });
  ff_legend_add (&legend, (FfLegendItem){ reading, .marker = marker });
  legend_height = ceil (ff_legend_height (&legend, context, bounds.width));

  chart->axes.axis[0] = (FfAxis){ .max = MAX (last, 1), .min_step = 1, .network = network };
  chart->axes.axis[1] = (FfAxis){ .max = chart->top * HEADROOM, .min_step = chart->whole ? 1 : 0 };
  if (height >= TITLED_HEIGHT * context->text_scale)
    {
      chart->axes.axis[0].title = _("Horizon");
      chart->axes.axis[1].title = network->unit != NULL ? network->unit : _("Amount");
    }
  chart->painted = ff_axes_arrange (
      &chart->axes, context,
      (FfRect){ bounds.x, bounds.y + legend_height, bounds.width, bounds.height - legend_height });
  if (!chart->painted)
    return;

  const double horizon_x = ff_axes_position (&chart->axes, 0, network->horizon);
  const double amount_y = ff_axes_position (&chart->axes, 1, ff_decimal_to_double (chart->amount));

  ff_legend_paint (&legend, cr, context, bounds.x, bounds.y, bounds.width);
  ff_axes_paint_grid (&chart->axes, cr, context, palette->grid);
  paint_curve (chart, cr, palette);
  ff_axes_paint_frame (&chart->axes, cr, context);
  if (has_amount)
    ff_stroke_line (cr, amount_stroke, area->x, amount_y, area->x + area->width, amount_y);
  ff_stroke_line (cr, horizon_stroke, horizon_x, area->y, horizon_x, area->y + area->height);
  ff_marker_paint (cr, &marker, locate (chart, cursor).x, locate (chart, cursor).y);
}

guint
ff_reach_chart_first_cursor (const FfReachChart *chart)
{
  guint within_horizon = 0;

  for (guint i = 0; i < chart->n_reaches; i++)
    {
      if (ff_decimal_sign (chart->amount) > 0 &&
          ff_decimal_compare (chart->reaches[i].amount, chart->amount) >= 0)
        return i;
      if (chart->reaches[i].horizon <= chart->network->horizon)
        within_horizon = i;
    }
  return within_horizon;
}

guint
ff_reach_chart_pick (const FfReachChart *chart, double x)
{
  guint nearest = 0;

  if (!chart->painted)
    return ff_reach_chart_first_cursor (chart);
  for (guint i = 1; i < chart->n_reaches; i++)
    if (fabs (locate (chart, i).x - x) < fabs (locate (chart, nearest).x - x))
      nearest = i;
  return nearest;
}

char *
ff_reach_chart_describe (const FfReachChart *chart, guint cursor)
{
  g_return_val_if_fail (cursor < chart->n_reaches, NULL);

  const FfReach *reach = &chart->reaches[cursor];
  g_autofree char *moment = ff_caption_format_moment (chart->network, reach->horizon);
  g_autofree char *amount = ff_display_number (reach->amount, chart->network->unit);

  /* Translators: the most that can arrive, as in "840 people by 10:20" or "6 by step 4". */
  return g_strdup_printf (_("%s by %s"), amount, moment);
}
