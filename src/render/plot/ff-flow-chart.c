#include "render/plot/ff-flow-chart.h"

#include "model/ff-display.h"
#include "render/ff-axes.h"
#include "render/ff-legend.h"
#include "solve/analysis/ff-flow-math.h"

#include <glib/gi18n.h>
#include <math.h>

#define PADDING 4.0
/* A capacity this many times the greatest flow would flatten the bars, and is left off the scale.
 */
#define MAX_CAPACITY_RATIO 12.0

/* The lower series lies nowhere above the upper. */
typedef enum
{
  LOWER, /* flow, or arrivals */
  UPPER, /* capacity, or departures */
  N_SERIES,
} Series;

struct _FfFlowChart
{
  FfNetwork *network;
  gboolean cumulative;
  guint n_steps;
  FfDecimal *exact[N_SERIES];
  double *values[N_SERIES]; /* INFINITY for unlimited */
  double top;
  gboolean whole;    /* every value is a whole number */
  gboolean has_full; /* at some step the flow is at capacity */
  double least_upper;
  gboolean painted;
  FfAxes axes;
};

/* One step in the picture, or the maximum of several where steps are narrower than a pixel. */
typedef struct
{
  double left;
  double right;
  double y[N_SERIES];
  gboolean has_flow;
  gboolean full;
} Bucket;

static gboolean
is_full (const FfFlowChart *chart, guint step)
{
  return chart->values[LOWER][step] > 0 &&
         ff_decimal_equal (chart->exact[LOWER][step], chart->exact[UPPER][step]);
}

/* Takes ownership of @lower and @upper. */
static FfFlowChart *
chart_new (const FfNetwork *network, gboolean cumulative, FfDecimal *lower, FfDecimal *upper)
{
  FfFlowChart *chart = g_new (FfFlowChart, 1);
  double most[N_SERIES] = { 0, 0 };

  *chart = (FfFlowChart){ .network = ff_network_ref (network),
                          .cumulative = cumulative,
                          .n_steps = network->horizon + 1,
                          .exact = { lower, upper },
                          .whole = TRUE,
                          .least_upper = INFINITY };
  for (Series series = LOWER; series < N_SERIES; series++)
    {
      chart->values[series] = g_new (double, chart->n_steps);
      for (guint step = 0; step < chart->n_steps; step++)
        {
          const FfDecimal exact = chart->exact[series][step];
          const double value = exact.unlimited ? INFINITY : ff_decimal_to_double (exact);
          const gboolean dwarfs_flow = series == UPPER && !cumulative && most[LOWER] != 0 &&
                                       value > MAX_CAPACITY_RATIO * most[LOWER];

          chart->values[series][step] = value;
          chart->whole = chart->whole && exact.places == 0;
          if (!exact.unlimited && !dwarfs_flow)
            most[series] = fmax (most[series], value);
          if (series == UPPER)
            {
              chart->least_upper = fmin (chart->least_upper, value);
              chart->has_full = chart->has_full || is_full (chart, step);
            }
        }
    }
  chart->top = fmax (most[LOWER], most[UPPER]);
  if (chart->top <= 0)
    chart->top = 1;
  return chart;
}

FfFlowChart *
ff_flow_chart_new_link (const FfNetwork *network, const FfFlow *flow, FfLinkRef link)
{
  const FfLink *values = ff_network_link (network, link);
  FfDecimal *amounts = g_new0 (FfDecimal, network->horizon + 1);
  FfDecimal *capacities = g_new0 (FfDecimal, network->horizon + 1);
  guint n_entries = 0;
  const FfFlowEntry *entries = flow != NULL ? ff_flow_of_link (flow, link, &n_entries) : NULL;

  for (guint i = 0; i < n_entries && entries[i].step <= network->horizon; i++)
    amounts[entries[i].step] = entries[i].amount;
  for (guint step = 0; values != NULL && step <= network->horizon; step++)
    capacities[step] = ff_link_at (values, FF_QUANTITY_CAPACITY, step);
  return chart_new (network, FALSE, amounts, capacities);
}

static FfDecimal *
running_sums (const FfFlow *flow, FfLinkKind kind, guint horizon)
{
  return flow != NULL ? ff_flow_cumulative (flow, kind, horizon) : g_new0 (FfDecimal, horizon + 1);
}

FfFlowChart *
ff_flow_chart_new_cumulative (const FfNetwork *network, const FfFlow *flow)
{
  g_return_val_if_fail (network != NULL, NULL);

  return chart_new (network, TRUE, running_sums (flow, FF_LINK_SINK, network->horizon),
                    running_sums (flow, FF_LINK_SOURCE, network->horizon));
}

void
ff_flow_chart_free (FfFlowChart *chart)
{
  for (Series series = LOWER; series < N_SERIES; series++)
    {
      g_free (chart->exact[series]);
      g_free (chart->values[series]);
    }
  ff_network_unref (chart->network);
  g_free (chart);
}

static GArray *
make_buckets (const FfFlowChart *chart)
{
  const FfAxes *axes = &chart->axes;
  const guint stride = (guint) ceil (chart->n_steps / axes->area.width);
  /* A bar is centred on its step; a running sum holds from its step to the next. */
  const double offset = chart->cumulative ? 0 : -0.5;
  GArray *buckets = g_array_new (FALSE, FALSE, sizeof (Bucket));

  for (guint start = 0; start < chart->n_steps; start += stride)
    {
      const guint end = MIN (start + stride, chart->n_steps);
      Bucket bucket = { .left = ff_axes_position (axes, 0, start + offset),
                        .right = ff_axes_position (axes, 0, end + offset) };
      double most[N_SERIES] = { 0, 0 };

      for (guint step = start; step < end; step++)
        {
          most[LOWER] = fmax (most[LOWER], chart->values[LOWER][step]);
          most[UPPER] = fmax (most[UPPER], chart->values[UPPER][step]);
          bucket.full = bucket.full || is_full (chart, step);
        }
      bucket.has_flow = most[LOWER] > 0;
      for (Series series = LOWER; series < N_SERIES; series++)
        bucket.y[series] = ff_axes_position (axes, 1, fmin (most[series], 2 * chart->top));
      g_array_append_val (buckets, bucket);
    }
  return buckets;
}

/* Continues the path along a series. */
static void
add_stairs (cairo_t *cr, const GArray *buckets, Series series, gboolean backwards)
{
  for (guint i = 0; i < buckets->len; i++)
    {
      const Bucket *bucket = &g_array_index (buckets, Bucket, backwards ? buckets->len - 1 - i : i);

      cairo_line_to (cr, backwards ? bucket->right : bucket->left, bucket->y[series]);
      cairo_line_to (cr, backwards ? bucket->left : bucket->right, bucket->y[series]);
    }
}

static FfStroke
series_stroke (const FfFlowChart *chart, const FfPalette *palette, Series series)
{
  if (!chart->cumulative)
    return (FfStroke){ palette->text, 1.3 * palette->weight, FF_DASH_LONG };
  return series == UPPER ? (FfStroke){ palette->source, 2 }
                         : (FfStroke){ palette->sink, 2, FF_DASH_LONG };
}

static void
paint_bars (const FfFlowChart *chart, cairo_t *cr, const FfPalette *palette, const GArray *buckets)
{
  const double bottom = chart->axes.area.y + chart->axes.area.height;

  for (gboolean full = FALSE; full <= TRUE; full++)
    {
      for (guint i = 0; i < buckets->len; i++)
        {
          const Bucket *bucket = &g_array_index (buckets, Bucket, i);
          const double width = bucket->right - bucket->left;
          const double gap = width >= 4 ? width * 0.12 : 0;
          const double height = fmax (bottom - bucket->y[LOWER], 1.5);

          if (bucket->has_flow && bucket->full == full)
            cairo_rectangle (cr, bucket->left + gap, bottom - height, width - 2 * gap, height);
        }
      ff_color_set (cr, full ? palette->full : palette->flow);
      cairo_fill (cr);
    }
  add_stairs (cr, buckets, UPPER, FALSE);
  ff_stroke_path (cr, series_stroke (chart, palette, UPPER));
}

static void
paint_running_sums (const FfFlowChart *chart, cairo_t *cr, const FfPalette *palette,
                    const GArray *buckets)
{
  const Series order[] = { UPPER, LOWER };

  add_stairs (cr, buckets, UPPER, FALSE);
  add_stairs (cr, buckets, LOWER, TRUE);
  ff_color_set (cr, ff_color_fade (palette->flow, 0.22));
  cairo_fill (cr);
  for (guint i = 0; i < G_N_ELEMENTS (order); i++)
    {
      cairo_move_to (cr, g_array_index (buckets, Bucket, 0).left,
                     ff_axes_position (&chart->axes, 1, 0));
      add_stairs (cr, buckets, order[i], FALSE);
      ff_stroke_path (cr, series_stroke (chart, palette, order[i]));
    }
}

static FfLegend
make_legend (const FfFlowChart *chart, const FfPalette *palette)
{
  const FfStroke upper = series_stroke (chart, palette, UPPER);
  FfLegend legend = { 0 };

  if (chart->cumulative)
    {
      ff_legend_add (&legend, (FfLegendItem){ _("Departed"), .line = upper });
      ff_legend_add (&legend,
                     (FfLegendItem){ _("Arrived"), .line = series_stroke (chart, palette, LOWER) });
      ff_legend_add (
          &legend, (FfLegendItem){ _("On the way"), .area = ff_color_fade (palette->flow, 0.22) });
      return legend;
    }

  ff_legend_add (&legend, (FfLegendItem){ _("Flow"), .area = palette->flow });
  if (chart->has_full)
    ff_legend_add (&legend, (FfLegendItem){ _("Full"), .area = palette->full });
  if (isinf (chart->least_upper))
    ff_legend_add (&legend, (FfLegendItem){ _("Capacity is unlimited") });
  else if (chart->least_upper > chart->top)
    ff_legend_add (&legend, (FfLegendItem){ _("Capacity is far above the scale") });
  else
    ff_legend_add (&legend, (FfLegendItem){ _("Capacity"), .line = upper });
  return legend;
}

void
ff_flow_chart_paint (FfFlowChart *chart, cairo_t *cr, const FfPaintContext *context, double width,
                     double height, double time)
{
  const FfPalette *palette = context->palette;
  const FfLegend legend = make_legend (chart, palette);
  const FfRect bounds = ff_rect_grow ((FfRect){ 0, 0, width, height }, -PADDING);
  const double legend_height = ceil (ff_legend_height (&legend, context, bounds.width));
  const FfRect *area = &chart->axes.area;
  g_autoptr (GArray) buckets = NULL;

  chart->axes.axis[0] =
      (FfAxis){ .min = -0.5, .max = chart->n_steps - 0.5, .network = chart->network };
  chart->axes.axis[1] = (FfAxis){ .max = chart->top * 1.08, .min_step = chart->whole ? 1 : 0 };
  if (height >= 170 * context->text_scale)
    {
      chart->axes.axis[0].title = ff_axis_time_title (&chart->network->clock);
      chart->axes.axis[1].title = _("Amount");
    }
  chart->painted = ff_axes_arrange (
      &chart->axes, context,
      (FfRect){ bounds.x, bounds.y + legend_height, bounds.width, bounds.height - legend_height });
  if (!chart->painted)
    return;

  /* The legend lines up with the area if that takes no more rows. */
  if (ff_legend_height (&legend, context, area->width) <= legend_height)
    ff_legend_paint (&legend, cr, context, area->x, bounds.y, area->width);
  else
    ff_legend_paint (&legend, cr, context, bounds.x, bounds.y, bounds.width);
  ff_axes_paint_grid (&chart->axes, cr, context, palette->grid);
  ff_axes_paint_frame (&chart->axes, cr, context);

  buckets = make_buckets (chart);
  cairo_save (cr);
  cairo_rectangle (cr, area->x, area->y, area->width, area->height + 2);
  cairo_clip (cr);
  if (chart->cumulative)
    paint_running_sums (chart, cr, palette, buckets);
  else
    paint_bars (chart, cr, palette, buckets);
  if (time >= 0)
    {
      const double x = ff_axes_position (&chart->axes, 0, fmin (time, chart->n_steps));

      ff_stroke_line (cr, (FfStroke){ palette->mark, 1.5 }, x, area->y, x, area->y + area->height);
    }
  cairo_restore (cr);
}

guint
ff_flow_chart_pick (const FfFlowChart *chart, double x)
{
  const double step = chart->painted ? round (ff_axes_value (&chart->axes, 0, x)) : 0;

  return (guint) CLAMP (step, 0, chart->n_steps - 1);
}

char *
ff_flow_chart_describe (const FfFlowChart *chart, guint step)
{
  const guint shown = MIN (step, chart->n_steps - 1);
  g_autofree char *time = ff_display_moment (chart->network, shown);
  g_autofree char *lower = ff_decimal_format (chart->exact[LOWER][shown]);
  g_autofree char *upper = ff_decimal_format (chart->exact[UPPER][shown]);

  if (chart->cumulative)
    /* Translators: a step or a time of day, then two amounts. */
    return g_strdup_printf (_("By %s: %s departed, %s arrived"), time, upper, lower);
  /* Translators: a step or a time of day, then two amounts. */
  return g_strdup_printf (_("At %s: flow %s, capacity %s"), time, lower, upper);
}
