/* The plot's shapes: the dominated region, the curves and the chosen point. */
#include "model/ff-display.h"
#include "model/ff-vector.h"
#include "render/ff-label.h"
#include "render/ff-legend.h"
#include "render/ff-wording.h"
#include "render/plot/ff-frontier-plot-private.h"
#include "render/tex/ff-tikz.h"
#include "solve/analysis/ff-whole-wording.h"

#include <glib/gi18n.h>
#include <math.h>

#define PADDING 6.0
#define DIMMED_OPACITY 0.4
/* On screen, corners of a curve that are closer than this are merged. */
#define RESOLUTION 3.0
#define MAX_LABEL_SHARE 0.3
#define MAX_LEGEND_SHARE 0.3
/* Larger than the open frontier's, so that it shows where the two have a point in common. */
#define OTHER_MARKER_RADIUS 4.6
/* With more points than this, TikZ code has coordinates only for the two ends. */
#define MAX_COORDINATES 100
/* With more points in view than this, an open stretch is too small to see, and gets a band. */
#define FEW_POINTS 16
#define OPEN_BAND 9.0
#define OPEN_TINT 0.24

typedef struct
{
  FfStroke edge;
  FfStroke gap;
  FfMarker point;
  double whole_opacity; /* of the whole points that are not extreme; 0 for none */
} CurveStyle;

/* What follows the name of a cost on its axis: " − 5000 (10³ €)". */
static char *
axis_title_end (const FfFrontierPlot *plot, guint axis)
{
  g_autofree char *unit = ff_display_total_unit (plot->network, axis);
  GString *title = g_string_new (NULL);
  const int power = plot->axes.axis[axis].power;
  FfDecimal origin = plot->origin[axis];

  if (origin.units != 0)
    {
      const char *sign = origin.units > 0 ? "−" : "+";
      g_autofree char *number = NULL;

      origin.units = ABS (origin.units);
      number = ff_decimal_format (origin);
      g_string_append_printf (title, " %s %s", sign, number);
    }
  if (power != 0)
    {
      g_string_append (title, " (");
      ff_append_power_of_ten (title, power);
      g_string_append_printf (title, "%s%s)", unit != NULL ? " " : "", unit != NULL ? unit : "");
    }
  else if (unit != NULL)
    g_string_append_printf (title, " (%s)", unit);
  return g_string_free (title, FALSE);
}

static void
paint_curve (const FfFrontierPlot *plot, cairo_t *cr, const FfPaintContext *context,
             const FfCurve *curve, const GArray *corners, CurveStyle style)
{
  const FfRect area = plot->axes.area;
  const double room = (area.width + area.height) /
                      (ff_frontier_plot_count_shown (plot, curve->values, curve->n_points) + 1);
  const double shrink = CLAMP (sqrt (room / 40), 0.42, 1);
  /* Large type on screen is for reading from afar, so the marks grow with it. */
  const double size = context->exporting ? 1 : context->text_scale;
  /* Hollow markers that overlap are a smudge. */
  const double spacing = style.point.outline.width > 0 ? 7 : context->exporting ? 0 : 2.5;
  FfVector previous = { -INFINITY, -INFINITY };

  style.edge.width *= MAX (shrink, 0.7) * size;
  ff_corners_stroke (cr, corners, FALSE, style.edge);
  ff_corners_stroke (cr, corners, TRUE, style.gap);
  if (style.whole_opacity > 0)
    {
      ff_frontier_plot_paint_whole_points (plot, cr, context, style.whole_opacity);
      ff_tikz_begin_part (cr, "frontier");
    }

  style.point.radius *= shrink * size;
  style.point.outline.width *= MAX (shrink, 0.7);
  for (guint i = 0; i < curve->n_points; i++)
    {
      const FfVector place = ff_frontier_plot_position (plot, curve->values[i]);

      if (ff_rect_contains (area, place.x, place.y) &&
          (hypot (place.x - previous.x, place.y - previous.y) >= spacing ||
           i + 1 == curve->n_points))
        {
          ff_marker_paint (cr, &style.point, place.x, place.y);
          previous = place;
        }
    }
}

static CurveStyle
current_style (const FfPalette *palette, double opacity)
{
  const FfColor color = ff_color_fade (palette->flow, opacity);

  return (CurveStyle){
    .edge = { color, 2 },
    .gap = { color, 1.5, FF_DASH_DOTS },
    .point = { FF_SHAPE_CIRCLE, 3.8, ff_color_mix (palette->background, palette->full, opacity) },
  };
}

/* In whole units an edge holds no flows of its own, so it is only a thin guide. */
static CurveStyle
whole_style (const FfPalette *palette, double opacity)
{
  CurveStyle style = current_style (palette, opacity);

  style.edge.width = 1;
  style.whole_opacity = opacity;
  return style;
}

static FfColor
open_color (const FfPalette *palette, double opacity)
{
  return ff_color_mix (palette->background, palette->mark, OPEN_TINT * opacity);
}

/* The first twelve entries differ in shape, fill or dash, so that they can be told apart in grey.
 */
static CurveStyle
other_style (const FfPalette *palette, guint index)
{
  static const FfShape shapes[] = { FF_SHAPE_SQUARE, FF_SHAPE_TRIANGLE, FF_SHAPE_DIAMOND };
  const FfColor colors[] = { palette->muted, palette->sink, palette->source, palette->loss,
                             palette->text };
  const guint round = index / G_N_ELEMENTS (shapes);
  const FfColor color = colors[index % G_N_ELEMENTS (colors)];
  const FfColor fill = (index + round / 2) % 2 == 0 ? palette->background : color;

  return (CurveStyle){
    .edge = { color, 1.4, round % 4 < 2 ? FF_DASH_LONG : FF_DASH_NONE },
    .gap = { color, 1.2, FF_DASH_DOTS },
    .point = { shapes[index % G_N_ELEMENTS (shapes)], OTHER_MARKER_RADIUS, fill, { color, 1.3 } },
  };
}

FfLegendItem
ff_frontier_plot_sample (const FfComparison *comparison, guint index, const FfPalette *palette)
{
  const CurveStyle style =
      index == comparison->current ? current_style (palette, 1) : other_style (palette, index);

  return (FfLegendItem){ ff_comparison_entry (comparison, index)->name, .line = style.edge,
                         .marker = style.point };
}

/* The last places of the legend are kept for the kinds of point and the gaps. */
static gboolean
is_listed (const FfFrontierPlot *plot, guint index)
{
  const FfCurve *curve = index == plot->comparison->current ? &plot->curve : &plot->others[index];

  return curve->n_points > 0 && index + FF_N_WHOLE_KINDS + 1 < FF_LEGEND_MAX_ITEMS;
}

static FfLegend
make_legend (const FfFrontierPlot *plot, const FfPaintContext *context)
{
  const CurveStyle current = current_style (context->palette, 1);
  FfLegend legend = { 0 };

  for (guint i = 0; i < plot->n_others; i++)
    if (is_listed (plot, i))
      {
        FfLegendItem item = ff_frontier_plot_sample (plot->comparison, i, context->palette);

        item.text = plot->legend_names[i];
        ff_legend_add (&legend, item);
      }
  if (plot->curve.has_gaps)
    /* Translators: a stretch of the frontier whose points have not been found. */
    ff_legend_add (&legend, (FfLegendItem){ _("Not solved"), .line = current.gap });
  if (plot->stairs.n_points < 2)
    return legend;
  ff_legend_add (&legend,
                 (FfLegendItem){ ff_whole_kind_title (FF_WHOLE_EXTREME), .marker = current.point });
  ff_stairs_add_to_legend (&plot->stairs, &legend, context->palette);
  if (ff_frontier_n_open_stretches (plot->curve.frontier) > 0)
    /* Translators: a stretch of the frontier in which more whole points may yet be found. */
    ff_legend_add (&legend, (FfLegendItem){ C_("stretch", "Open"), open_color (context->palette, 1),
                                            current.gap });
  return legend;
}

/* Whole points dominate only a staircase. Between that and an open edge, more may be found. */
static void
paint_whole_regions (const FfFrontierPlot *plot, cairo_t *cr, const FfPaintContext *context,
                     const GArray *corners, double opacity)
{
  const FfPalette *palette = context->palette;
  const FfRect box = ff_rect_grow (plot->axes.area, FF_PLOT_OVERSHOOT);
  const FfColor shade = ff_color_mix (palette->background, palette->shade, opacity);

  ff_tikz_begin_part (cr, "open stretch");
  ff_corners_add_open_region (cr, corners, box);
  ff_color_set (cr, open_color (palette, opacity));
  ff_paint_fill (cr);
  if (ff_frontier_plot_count_shown (plot, plot->curve.values, plot->curve.n_points) > FEW_POINTS)
    ff_corners_stroke (cr, corners, TRUE, (FfStroke){ open_color (palette, opacity), OPEN_BAND });

  ff_tikz_begin_part (cr, "dominated");
  ff_frontier_plot_trace_stairs (plot, cr, context, box);
  cairo_line_to (cr, box.x + box.width, box.y);
  cairo_close_path (cr);
  ff_color_set (cr, shade);
  ff_paint_fill (cr);
  ff_frontier_plot_trace_stairs (plot, cr, context, box);
  ff_stroke_path (
      cr, (FfStroke){ ff_color_mix (shade, palette->flow, 0.45 * opacity), palette->weight });
}

static void
add_coordinates (const FfFrontierPlot *plot, cairo_t *cr)
{
  const FfCurve *curve = &plot->curve;
  const guint stride = curve->n_points > MAX_COORDINATES ? curve->n_points - 1 : 1;

  ff_tikz_begin_part (cr, "points, with their costs");
  for (guint i = 0; i < curve->n_points; i += stride)
    {
      g_autofree char *name = ff_choice_name (ff_choice_point (i));
      g_autofree char *costs = ff_costs_describe (ff_frontier_point (curve->frontier, i)->cost);

      ff_tikz_add_coordinate (ff_tikz_of (cr), name,
                              ff_frontier_plot_position (plot, curve->values[i]), costs);
    }
}

static void
paint_data (const FfFrontierPlot *plot, cairo_t *cr, const FfPaintContext *context, double opacity)
{
  const FfPalette *palette = context->palette;
  const FfRect area = plot->axes.area;
  const gboolean is_whole = plot->stairs.n_points > 0;
  const double resolution = context->exporting ? 0 : RESOLUTION;
  g_autoptr (GArray) corners = ff_curve_trace (plot, &plot->curve, resolution);

  if (ff_tikz_of (cr) != NULL)
    add_coordinates (plot, cr);
  cairo_save (cr);
  cairo_rectangle (cr, area.x, area.y, area.width, area.height);
  cairo_clip (cr);
  if (is_whole)
    paint_whole_regions (plot, cr, context, corners, opacity);
  else if (corners->len > 0)
    {
      ff_tikz_begin_part (cr, "dominated");
      ff_corners_add_dominated_region (cr, corners, area);
      ff_color_set (cr, ff_color_mix (palette->background, palette->shade, opacity));
      ff_paint_fill (cr);
    }
  ff_axes_paint_grid (&plot->axes, cr, context,
                      ff_color_fade (palette->line, 0.12 * palette->weight));
  for (guint i = 0; i < plot->n_others; i++)
    {
      g_autoptr (GArray) other = ff_curve_trace (plot, &plot->others[i], resolution);

      ff_tikz_begin_part (cr, "compared frontier");
      paint_curve (plot, cr, context, &plot->others[i], other, other_style (palette, i));
    }
  ff_tikz_begin_part (cr, "frontier");
  paint_curve (plot, cr, context, &plot->curve, corners,
               is_whole ? whole_style (palette, opacity) : current_style (palette, opacity));
  cairo_restore (cr);
}

/* A budget or a carried-over choice can leave the preferred @lambda outside the choice's interval.
 */
static FfFraction
nearest_lambda (const FfFrontier *frontier, FfChoice choice, FfFraction lambda)
{
  const FfFraction *ends = ff_frontier_point (frontier, choice.point)->lambda;

  if (ff_choice_is_between (choice) || ff_fraction_compare (lambda, ends[1]) > 0)
    return ends[1];
  return ff_fraction_compare (lambda, ends[0]) < 0 ? ends[0] : lambda;
}

/* All along this line through @place, (1 − λ)·cost 1 + λ·cost 2 is the same. */
static void
paint_equal_cost (const FfFrontierPlot *plot, cairo_t *cr, FfVector place, FfFraction lambda,
                  FfColor color)
{
  const FfRect area = plot->axes.area;
  const FfAxis *axis = plot->axes.axis;
  const double weight = ff_fraction_to_double (lambda);
  const double dx = weight * area.width / (axis[0].max - axis[0].min);
  const double dy = (1 - weight) * area.height / (axis[1].max - axis[1].min);
  const double reach = hypot (area.width, area.height) / hypot (dx, dy);

  cairo_save (cr);
  cairo_rectangle (cr, area.x, area.y, area.width, area.height);
  cairo_clip (cr);
  ff_stroke_line (cr, (FfStroke){ color, 1.3, FF_DASH_LONG }, place.x - reach * dx,
                  place.y - reach * dy, place.x + reach * dx, place.y + reach * dy);
  cairo_restore (cr);
}

FfShape
ff_choice_shape (FfChoice choice)
{
  if (ff_choice_is_whole (choice))
    return ff_whole_kind_shape (choice.whole.kind);
  return ff_choice_is_between (choice) ? FF_SHAPE_DIAMOND : FF_SHAPE_CIRCLE;
}

static void
paint_selected (const FfFrontierPlot *plot, cairo_t *cr, const FfPaintContext *context,
                const FfFrontierPlotState *state, double opacity)
{
  const FfChoice choice = *state->selected;
  const double size = context->exporting ? 1 : context->text_scale;
  const FfPalette *palette = context->palette;
  const FfColor color = ff_color_mix (palette->background, palette->mark, opacity);
  const FfShape shape = ff_choice_shape (choice);
  const FfMarker ring = { shape, 7 * size, palette->background, { color, 2 * size } };
  const FfMarker core = { shape, 3.8 * size, color };
  const FfRect area = plot->axes.area;
  double x;
  double y;

  if (!ff_frontier_plot_locate (plot, choice, &x, &y))
    return;

  ff_tikz_begin_part (cr, "choice");
  if (state->lambda != NULL && ff_choice_is_supported (choice))
    paint_equal_cost (plot, cr, (FfVector){ x, y },
                      nearest_lambda (plot->curve.frontier, choice, *state->lambda), color);
  else
    {
      cairo_move_to (cr, area.x, ff_snap (context, y));
      cairo_line_to (cr, ff_snap (context, x), ff_snap (context, y));
      cairo_line_to (cr, ff_snap (context, x), area.y + area.height);
      ff_stroke_path (cr, (FfStroke){ color, 1, FF_DASH_DOTS });
    }
  ff_marker_paint (cr, &ring, x, y);
  ff_marker_paint (cr, &core, x, y);
}

/* A figure widens its range, within reason, so that the last point's label has room. */
static gboolean
arrange (FfFrontierPlot *plot, const FfPaintContext *context, FfRect box, const FfChoice *selected)
{
  FfAxis *across = &plot->axes.axis[0];
  double share;

  across->max = plot->shown[0].max;
  if (!ff_axes_arrange (&plot->axes, context, box))
    return FALSE;
  if (!context->exporting || plot->curve.n_points == 0)
    return TRUE;

  share = ff_frontier_plot_last_label_room (plot, context, selected) / plot->axes.area.width;
  if (share < MAX_LABEL_SHARE)
    across->max = fmax (
        across->max,
        across->min + (plot->curve.values[plot->curve.n_points - 1].x - across->min) / (1 - share));
  return ff_axes_arrange (&plot->axes, context, box);
}

void
ff_frontier_plot_paint (FfFrontierPlot *plot, cairo_t *cr, const FfPaintContext *context,
                        double width, double height, const FfFrontierPlotState *state)
{
  const FfRect bounds = ff_rect_grow ((FfRect){ 0, 0, width, height }, -PADDING);
  double legend_width;
  double opacity;
  double legend_height;
  FfLegend legend;
  g_autofree char *across = NULL;
  g_autofree char *upwards = NULL;

  g_return_if_fail (plot != NULL && cr != NULL && context != NULL && state != NULL);

  plot->painted = FALSE;
  if (ff_frontier_plot_is_empty (plot))
    return;

  legend = make_legend (plot, context);
  opacity = state->dimmed ? DIMMED_OPACITY : 1;
  /* The legend is indented like the plot area. That is not arranged yet, so the indent is an
   * estimate. It is given up where that saves a row. */
  legend_width = bounds.width - 60 * context->text_scale;
  if (ff_legend_height (&legend, context, bounds.width) <
      ff_legend_height (&legend, context, legend_width))
    legend_width = bounds.width;
  legend_height = ceil (ff_legend_height (&legend, context, legend_width));
  /* The window's table of scenarios has the same samples, so a small plot need not give way. */
  if (!context->exporting && legend_height > bounds.height * MAX_LEGEND_SHARE && plot->n_others > 0)
    {
      legend.n_items = 0;
      legend_height = 0;
    }
  across = axis_title_end (plot, 0);
  upwards = axis_title_end (plot, 1);
  for (guint i = 0; i < 2; i++)
    {
      plot->axes.axis[i].title = ff_network_criterion_name (plot->network, i);
      plot->axes.axis[i].title_end = i == 0 ? across : upwards;
    }
  plot->painted = arrange (
      plot, context,
      (FfRect){ bounds.x, bounds.y + legend_height, bounds.width, bounds.height - legend_height },
      state->selected);
  if (plot->painted)
    {
      ff_legend_paint (&legend, cr, context,
                       MIN (plot->axes.area.x, bounds.x + bounds.width - legend_width), bounds.y,
                       legend_width);
      paint_data (plot, cr, context, opacity);
      ff_axes_paint_frame (&plot->axes, cr, context);
      if (state->selected != NULL)
        paint_selected (plot, cr, context, state, opacity);
      ff_tikz_begin_part (cr, "point label");
      ff_frontier_plot_paint_labels (plot, cr, context, state, opacity);
      if (state->hovered != NULL)
        ff_frontier_plot_paint_details (plot, cr, context, *state->hovered,
                                        ff_rect_grow (bounds, PADDING - 1));
    }
  for (guint i = 0; i < 2; i++)
    plot->axes.axis[i].title = plot->axes.axis[i].title_end = NULL;
}
