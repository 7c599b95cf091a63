#include "render/figure/ff-figure.h"

#include "model/ff-error.h"
#include "model/layout/ff-layout.h"
#include "render/ff-label.h"
#include "render/ff-wording.h"
#include "render/figure/ff-figure-clock.h"
#include "render/figure/ff-network-figure.h"
#include "render/figure/ff-stream.h"
#include "render/plot/ff-flow-chart.h"
#include "render/plot/ff-frontier-plot.h"
#include "render/time-space/ff-diagram.h"
#include "solve/analysis/ff-route-groups.h"

#include <glib/gi18n.h>
#include <math.h>

/* Charts are 127 mm wide, as is the text of many journals, with labels of about 9 points. */
#define CHART_WIDTH 480.0
#define CHART_HEIGHT 340.0
#define LEAST_CHART_HEIGHT 260.0
/* Given only its width, a figure is at most this many times as high. */
#define TALLEST_SHAPE 1.8
/* A whole page, such as a slide, leaves this share of its shorter side blank at each edge. */
#define MARGIN_SHARE 0.025
/* The frontier's share of the room beside or below the network, and the gap between the two. */
#define PLOT_SHARE 0.38
#define GAP 12.0
#define LEAST_WIDTH_FOR_TWO 600.0
/* find_ink() records this far outside the boxes that the painters are given, since labels can
 * overflow them. */
#define SEARCH_MARGIN 12000.0
/* Pango looks for fonts on threads, each with a stack of 8 MB, and aborts if it cannot start one.
 */
#define MEMORY_FOR_TEXT ((guint64) 40 * 1024 * 1024)
/* cairo records each shape of a page, and this leaves room for its labels too. */
#define MEMORY_PER_SHAPE 2048
#define MEMORY_PER_NUMBER 128

/* A figure has some of these parts, and NULL for the others. */
struct _FfFigure
{
  FfNetwork *network;
  FfPaintContext context;
  /* A figure of a given size is laid out for ordinary text, in a room that is smaller by this
   * factor. So lines, symbols and gaps keep their proportion to the text. */
  double zoom;
  FfRect crop; /* before the zoom, like the boxes */
  char *notice;
  guint64 working_memory;

  FfNetworkFigure *drawing; /* at (0, 0) */

  FfRect chart_box; /* of the plot, the diagram or the chart */
  FfFrontierPlot *plot;
  FfChoice choice; /* its point is FF_NONE for none */
  gboolean has_lambda;
  FfFraction lambda;
  FfDiagram *diagram;
  char *routes_shown; /* NULL if the diagram has them all */
  FfFlowChart *chart;

  FfFigureClock *clock;
  FfRect clock_box;
  double time; /* negative unless it is animated */
  guint busy_steps[2];
};

static void
paint_chart (FfFigure *figure, cairo_t *cr)
{
  const FfPaintContext *context = &figure->context;
  const double width = figure->chart_box.width;
  const double height = figure->chart_box.height;

  if (figure->plot != NULL)
    ff_frontier_plot_paint (
        figure->plot, cr, context, width, height,
        &(FfFrontierPlotState){ .selected = &figure->choice,
                                .lambda = figure->has_lambda ? &figure->lambda : NULL });
  if (figure->diagram != NULL)
    ff_diagram_paint (figure->diagram, cr, context, &(FfDiagramViewport){ width, height },
                      figure->time);
  if (figure->routes_shown != NULL)
    ff_label_paint (cr, context, figure->routes_shown, width / 2, height + FF_FIGURE_MARGIN,
                    &(FfLabelStyle){ .size = FF_LABEL_SMALL, .align_y = FF_ALIGN_START });
  if (figure->chart != NULL)
    ff_flow_chart_paint (figure->chart, cr, context, width, height, figure->time);
}

static void
paint_parts (FfFigure *figure, cairo_t *cr)
{
  if (figure->drawing != NULL)
    ff_network_figure_paint (figure->drawing, cr, figure->time);
  cairo_save (cr);
  cairo_translate (cr, figure->chart_box.x, figure->chart_box.y);
  paint_chart (figure, cr);
  cairo_restore (cr);
  if (figure->clock_box.width > 0)
    ff_figure_clock_paint (figure->clock, cr, &figure->context, figure->clock_box, figure->time);
}

/* The bounds of what the parts so far paint, found on a recording surface. */
static FfRect
find_ink (FfFigure *figure)
{
  const FfRect boxes =
      figure->drawing != NULL
          ? ff_rect_union (figure->chart_box, ff_network_figure_get_box (figure->drawing))
          : figure->chart_box;
  const cairo_rectangle_t extents = { 0, 0, boxes.width + 2 * SEARCH_MARGIN,
                                      boxes.height + 2 * SEARCH_MARGIN };
  cairo_surface_t *recording = cairo_recording_surface_create (CAIRO_CONTENT_COLOR_ALPHA, &extents);
  cairo_t *cr = cairo_create (recording);
  FfRect ink;

  cairo_translate (cr, SEARCH_MARGIN, SEARCH_MARGIN);
  paint_parts (figure, cr);
  cairo_destroy (cr);
  cairo_recording_surface_ink_extents (recording, &ink.x, &ink.y, &ink.width, &ink.height);
  cairo_surface_destroy (recording);
  ink.x -= SEARCH_MARGIN;
  ink.y -= SEARCH_MARGIN;
  return ink;
}

/* The ink, and in an animation all the room in which the network's labels can turn up. */
static FfRect
find_bounds (FfFigure *figure)
{
  const FfRect ink = find_ink (figure);

  if (figure->clock == NULL || figure->drawing == NULL)
    return ink;
  return ff_rect_union (ink, ff_network_figure_get_box (figure->drawing));
}

static gboolean
refuse (GError **error, const char *message)
{
  g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID, message);
  return FALSE;
}

static gboolean
prepare_frontier (FfFigure *figure, const FfFigureSpec *spec, GError **error)
{
  if (spec->frontier == NULL || ff_frontier_n_points (spec->frontier) == 0)
    return refuse (error, _("There is no frontier to draw"));

  figure->plot = ff_frontier_plot_new ();
  ff_frontier_plot_set (figure->plot, figure->network, spec->frontier, spec->comparison);
  figure->choice = spec->choice != NULL ? *spec->choice : ff_choice_point (FF_NONE);
  figure->has_lambda = spec->lambda != NULL && ff_frontier_n_points (spec->frontier) > 1;
  if (figure->has_lambda)
    figure->lambda = *spec->lambda;
  return TRUE;
}

static gboolean
is_cancelled (gpointer cancellable)
{
  return g_cancellable_is_cancelled (cancellable);
}

static gboolean
prepare_network (FfFigure *figure, const FfFigureSpec *spec, FfFigureRoom room,
                 GCancellable *cancellable, GError **error)
{
  if (ff_layout_is_needed (spec->network))
    {
      ff_network_unref (figure->network);
      figure->network = ff_network_copy (spec->network);
      if (!ff_layout_missing (figure->network, is_cancelled, cancellable))
        return !g_cancellable_set_error_if_cancelled (cancellable, error);
    }

  figure->drawing =
      ff_network_figure_new (figure->network, spec, &figure->context, room, cancellable);
  figure->notice = g_strdup (ff_network_figure_get_notice (figure->drawing));
  return TRUE;
}

/* NULL if that is all of @flow, or if cancelled. */
static FfFlow *
take_main_routes (FfFigure *figure, const FfFlow *flow, GCancellable *cancellable)
{
  g_autoptr (GArray) routes = ff_routes_find (figure->network, flow, cancellable);
  g_autoptr (GArray) groups = routes != NULL ? ff_route_groups_new (routes, NULL) : NULL;
  const guint count = groups != NULL ? ff_route_groups_count_main (groups, figure->network) : 0;

  if (groups == NULL || count >= groups->len)
    return NULL;
  figure->routes_shown = ff_main_routes_describe (groups, count, groups);
  return ff_route_groups_to_flow ((const FfRouteGroup *) groups->data, count);
}

static gboolean
prepare_time_space (FfFigure *figure, const FfFigureSpec *spec, FfFigureRoom room,
                    GCancellable *cancellable, GError **error)
{
  g_autoptr (FfFlow) part = spec->main_routes && spec->flow != NULL
                                ? take_main_routes (figure, spec->flow, cancellable)
                                : NULL;
  FfRect *box = &figure->chart_box;

  figure->diagram =
      part != NULL
          ? ff_diagram_new_part (figure->network, spec->flow, part, spec->marks, spec->marks_kind)
          : ff_diagram_new (figure->network, spec->flow, spec->marks, spec->marks_kind);
  if (ff_diagram_n_rows (figure->diagram) == 0)
    return refuse (error, _("There is no flow to draw"));

  ff_diagram_measure_figure (figure->diagram, &figure->context, &box->width, &box->height);
  if (room.width == 0)
    return TRUE;
  if (figure->routes_shown != NULL)
    room.height -= FF_FIGURE_MARGIN + ff_label_measure (&figure->context, "", NULL).height;
  box->width = room.width;
  box->height = room.trim ? fmin (box->height, room.height) : room.height;
  return TRUE;
}

/* @height is what suits a chart that is CHART_WIDTH wide. */
static FfRect
chart_box_within (FfFigureRoom room, double height)
{
  const double suited = CLAMP (height * room.width / CHART_WIDTH, LEAST_CHART_HEIGHT, 1.2 * height);

  if (room.width == 0)
    return (FfRect){ 0, 0, CHART_WIDTH, height };
  return (FfRect){ 0, 0, room.width, room.trim ? fmin (suited, room.height) : room.height };
}

static gboolean
prepare_both (FfFigure *figure, const FfFigureSpec *spec, FfFigureRoom room,
              GCancellable *cancellable, GError **error)
{
  const gboolean stacked =
      room.width > 0 && (room.trim ? room.width < LEAST_WIDTH_FOR_TWO : room.width < room.height);
  FfFigureRoom for_network = room;
  FfRect plot = { 0, 0, CHART_WIDTH, CHART_HEIGHT };
  FfRect drawn;

  if (stacked)
    {
      plot = chart_box_within ((FfFigureRoom){ room.width, PLOT_SHARE * room.height, room.trim },
                               CHART_HEIGHT);
      for_network.height -= plot.height + GAP;
    }
  else if (room.width > 0)
    {
      plot.width = PLOT_SHARE * room.width;
      plot.height = fmin (room.height, (room.trim ? 1 : 1.3) * plot.width);
      for_network.width -= plot.width + GAP;
    }
  if (!prepare_network (figure, spec, for_network, cancellable, error))
    return FALSE;

  drawn = room.width > 0 ? ff_network_figure_get_box (figure->drawing) : find_bounds (figure);
  plot.x = stacked ? ff_rect_center (drawn).x - plot.width / 2 : drawn.x + drawn.width + GAP;
  plot.y = stacked ? drawn.y + drawn.height + GAP : ff_rect_center (drawn).y - plot.height / 2;
  figure->chart_box = plot;
  return prepare_frontier (figure, spec, error);
}

static gboolean
prepare (FfFigure *figure, const FfFigureSpec *spec, FfFigureRoom room, GCancellable *cancellable,
         GError **error)
{
  if (ff_network_n_nodes (spec->network) == 0)
    return refuse (error, _("There are no nodes to draw"));
  if (spec->size.width > 0 && fmin (room.width, room.height) < 4 * FF_FONT_SIZE)
    return refuse (error, _("The text is too large for this figure"));

  switch (spec->view)
    {
    case FF_FIGURE_FRONTIER:
      figure->chart_box = chart_box_within (room, CHART_HEIGHT);
      return prepare_frontier (figure, spec, error);
    case FF_FIGURE_NETWORK:
      return prepare_network (figure, spec, room, cancellable, error);
    case FF_FIGURE_TIME_SPACE:
      return prepare_time_space (figure, spec, room, cancellable, error);
    case FF_FIGURE_CUMULATIVE:
      if (spec->flow == NULL)
        return refuse (error, _("There is no flow to draw"));
      figure->chart = ff_flow_chart_new_cumulative (figure->network, spec->flow);
      figure->chart_box = chart_box_within (room, 0.85 * CHART_HEIGHT);
      return TRUE;
    case FF_FIGURE_BOTH:
      return prepare_both (figure, spec, room, cancellable, error);
    }
  g_return_val_if_reached (FALSE);
}

static void
prepare_clock (FfFigure *figure, const FfFigureSpec *spec)
{
  /* The other views have a time axis of their own. */
  const gboolean with_chart = spec->view == FF_FIGURE_NETWORK || spec->view == FF_FIGURE_BOTH;
  const FfFlow *flow = spec->flow;
  guint *busy = figure->busy_steps;

  figure->clock = ff_figure_clock_new (spec->network, flow, with_chart);
  figure->time = 0;
  busy[1] = spec->network->horizon;
  if (flow == NULL || flow->n_entries == 0)
    return;

  busy[0] = spec->network->horizon;
  busy[1] = 0;
  for (guint i = 0; i < flow->n_entries; i++)
    {
      busy[0] = MIN (busy[0], flow->entries[i].step);
      busy[1] = MAX (busy[1], flow->entries[i].step);
    }
}

/* The whole page for a figure of @size, before the zoom. */
static FfFigureRoom
page_of (const FfFigure *figure, FfFigureSize size)
{
  const double scale = FF_FIGURE_UNITS_PER_INCH / FF_MILLIMETRES_PER_INCH / figure->zoom;

  if (size.height == 0)
    return (FfFigureRoom){ size.width * scale, TALLEST_SHAPE * size.width * scale, TRUE };
  return (FfFigureRoom){ size.width * scale, size.height * scale, size.trim };
}

/* Puts @bounds in the middle of the @page. */
static void
crop_to_page (FfFigure *figure, FfRect bounds, FfFigureRoom page)
{
  const FfVector center = ff_rect_center (bounds);
  g_autofree char *before = NULL;

  if (page.trim)
    page.height = fmin (page.height, bounds.height + 2 * FF_FIGURE_MARGIN);
  figure->crop =
      (FfRect){ center.x - page.width / 2, center.y - page.height / 2, page.width, page.height };
  if (bounds.width <= page.width && bounds.height <= page.height)
    return;
  before = g_steal_pointer (&figure->notice);
  figure->notice = g_strjoin (
      "\n", _("Some text is cut off. Choose a larger figure or smaller text."), before, NULL);
}

static gboolean
arrange (FfFigure *figure, const FfFigureSpec *spec, GCancellable *cancellable, GError **error)
{
  const FfFigureRoom page = page_of (figure, spec->size);
  const double clock_height =
      figure->clock != NULL ? ff_figure_clock_height (figure->clock, &figure->context) : 0;
  const double margin =
      fmax (FF_FIGURE_MARGIN, page.trim ? 0 : MARGIN_SHARE * fmin (page.width, page.height));
  const FfFigureRoom room = { fmax (page.width - 2 * margin, 0),
                              page.height - 2 * margin - clock_height, page.trim };
  FfRect bounds;

  /* The memory is checked again, since the picture behind a network can have taken it. */
  if (!prepare (figure, spec, room, cancellable, error) ||
      g_cancellable_set_error_if_cancelled (cancellable, error) ||
      !ff_stream_check_memory (figure->working_memory, error))
    return FALSE;
  bounds = find_bounds (figure);
  if (bounds.width <= 0 || bounds.height <= 0)
    return refuse (error, _("The text is too large for this figure"));

  if (figure->clock != NULL)
    {
      const double width = room.width > 0 ? room.width : bounds.width;

      figure->clock_box = (FfRect){ ff_rect_center (bounds).x - width / 2, bounds.y + bounds.height,
                                    width, clock_height };
      bounds = ff_rect_union (bounds, figure->clock_box);
    }
  if (page.width > 0)
    crop_to_page (figure, bounds, page);
  else
    figure->crop = ff_rect_grow (bounds, FF_FIGURE_MARGIN);
  return TRUE;
}

static double
text_scale_of (const FfFigureSpec *spec)
{
  if (spec->size.text_points > 0)
    return spec->size.text_points * FF_FIGURE_UNITS_PER_INCH / FF_POINTS_PER_INCH / FF_FONT_SIZE;
  return spec->text_scale > 0 ? spec->text_scale : 1;
}

static guint64
count_entries (const FfFlow *flow)
{
  return flow != NULL ? flow->n_entries : 0;
}

static guint64
estimate_memory (const FfFigureSpec *spec)
{
  const FfNetwork *network = spec->network;
  const guint64 n_entries = count_entries (spec->flow) + count_entries (spec->marks);
  const guint64 n_points = spec->frontier != NULL ? ff_frontier_n_points (spec->frontier) : 0;
  guint64 n_shapes = 0;

  if (spec->view == FF_FIGURE_TIME_SPACE)
    n_shapes = n_entries;
  else if (spec->view == FF_FIGURE_NETWORK || spec->view == FF_FIGURE_BOTH)
    n_shapes = 2 * ((guint64) ff_network_n_nodes (network) + ff_network_n_arcs (network));
  return MEMORY_FOR_TEXT + MEMORY_PER_SHAPE * n_shapes +
         MEMORY_PER_NUMBER * (n_entries + n_points + network->horizon);
}

FfFigure *
ff_figure_new (const FfFigureSpec *spec, GCancellable *cancellable, GError **error)
{
  g_autoptr (FfFigure) figure = NULL;

  g_return_val_if_fail (spec != NULL && spec->network != NULL, NULL);
  g_return_val_if_fail (!spec->animated || spec->view != FF_FIGURE_FRONTIER, NULL);

  figure = g_new (FfFigure, 1);
  *figure = (FfFigure){ .network = ff_network_ref (spec->network),
                        .context = ff_paint_context (FF_THEME_PRINT),
                        .zoom = 1,
                        .working_memory = estimate_memory (spec),
                        .time = -1 };
  if (!ff_stream_check_memory (figure->working_memory, error))
    return NULL;
  figure->context.grows = spec->size.width == 0;
  if (figure->context.grows)
    figure->context.text_scale = text_scale_of (spec);
  else
    figure->zoom = text_scale_of (spec);
  if (spec->animated)
    prepare_clock (figure, spec);

  return arrange (figure, spec, cancellable, error) ? g_steal_pointer (&figure) : NULL;
}

void
ff_figure_free (FfFigure *figure)
{
  g_clear_pointer (&figure->plot, ff_frontier_plot_free);
  g_clear_pointer (&figure->drawing, ff_network_figure_free);
  g_clear_pointer (&figure->diagram, ff_diagram_free);
  g_clear_pointer (&figure->chart, ff_flow_chart_free);
  g_clear_pointer (&figure->clock, ff_figure_clock_free);
  ff_network_unref (figure->network);
  g_free (figure->routes_shown);
  g_free (figure->notice);
  g_free (figure);
}

const char *
ff_figure_title (const FfFigure *figure)
{
  return figure->network->title;
}

const char *
ff_figure_notice (const FfFigure *figure)
{
  return figure->notice;
}

double
ff_figure_width (const FfFigure *figure)
{
  return figure->crop.width * figure->zoom;
}

double
ff_figure_height (const FfFigure *figure)
{
  return figure->crop.height * figure->zoom;
}

void
ff_figure_paint (FfFigure *figure, cairo_t *cr)
{
  g_return_if_fail (figure != NULL && cr != NULL);

  cairo_save (cr);
  cairo_scale (cr, figure->zoom, figure->zoom);
  cairo_translate (cr, -figure->crop.x, -figure->crop.y);
  paint_parts (figure, cr);
  cairo_restore (cr);
}

void
ff_figure_paint_on_page (FfFigure *figure, cairo_t *cr, double x, double y)
{
  const double scale = FF_POINTS_PER_INCH / FF_FIGURE_UNITS_PER_INCH;

  cairo_save (cr);
  cairo_translate (cr, x, y);
  cairo_scale (cr, scale, scale);
  ff_figure_paint (figure, cr);
  cairo_restore (cr);
}

guint64
ff_figure_working_memory (const FfFigure *figure)
{
  return figure->working_memory;
}

void
ff_figure_set_time (FfFigure *figure, double time)
{
  g_return_if_fail (figure != NULL && figure->clock != NULL);

  figure->time = CLAMP (time, 0, figure->network->horizon);
}

guint
ff_figure_horizon (const FfFigure *figure)
{
  return figure->network->horizon;
}

void
ff_figure_get_busy_steps (const FfFigure *figure, guint *first, guint *last)
{
  *first = figure->busy_steps[0];
  *last = figure->busy_steps[1];
}
