#include "render/figure/ff-figure.h"

#include "model/ff-error.h"
#include "model/layout/ff-layout.h"
#include "render/ff-label.h"
#include "render/ff-wording.h"
#include "render/figure/ff-network-figure.h"
#include "render/plot/ff-flow-chart.h"
#include "render/plot/ff-frontier-plot.h"
#include "render/time-space/ff-diagram.h"
#include "solve/analysis/ff-route-groups.h"

#include <glib/gi18n.h>
#include <math.h>

/* Charts are 127 mm wide, as is the text of many journals, with labels of about 9 points. */
#define CHART_WIDTH 480.0
#define CHART_HEIGHT 340.0
/* find_ink() records this far outside the box that a painter is given, since labels can overflow
 * it. */
#define SEARCH_MARGIN 12000.0

struct _FfFigure
{
  FfFigureView view;
  FfNetwork *network;
  FfPaintContext context;
  double box_width; /* what the painter is given */
  double box_height;
  FfRect crop;

  FfFrontierPlot *plot;
  FfChoice choice; /* its point is FF_NONE for none */
  gboolean has_lambda;
  FfFraction lambda;
  FfNetworkFigure *drawing;
  FfDiagram *diagram;
  char *routes_shown; /* NULL if the diagram has them all */
  FfFlowChart *chart;
};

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
prepare_network (FfFigure *figure, const FfFigureSpec *spec, GCancellable *cancellable,
                 GError **error)
{
  if (ff_layout_is_needed (spec->network))
    {
      ff_network_unref (figure->network);
      figure->network = ff_network_copy (spec->network);
      if (!ff_layout_missing (figure->network, is_cancelled, cancellable))
        return !g_cancellable_set_error_if_cancelled (cancellable, error);
    }

  figure->drawing = ff_network_figure_new (figure->network, spec, &figure->context, cancellable);
  ff_network_figure_get_size (figure->drawing, &figure->box_width, &figure->box_height);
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
prepare_time_space (FfFigure *figure, const FfFigureSpec *spec, GCancellable *cancellable,
                    GError **error)
{
  g_autoptr (FfFlow) part = spec->main_routes && spec->flow != NULL
                                ? take_main_routes (figure, spec->flow, cancellable)
                                : NULL;

  figure->diagram =
      part != NULL
          ? ff_diagram_new_part (figure->network, spec->flow, part, spec->marks, spec->marks_kind)
          : ff_diagram_new (figure->network, spec->flow, spec->marks, spec->marks_kind);
  if (ff_diagram_n_rows (figure->diagram) == 0)
    return refuse (error, _("There is no flow to draw"));

  ff_diagram_measure_figure (figure->diagram, &figure->context, &figure->box_width,
                             &figure->box_height);
  return TRUE;
}

static gboolean
prepare (FfFigure *figure, const FfFigureSpec *spec, GCancellable *cancellable, GError **error)
{
  if (ff_network_n_nodes (spec->network) == 0)
    return refuse (error, _("There are no nodes to draw"));

  switch (spec->view)
    {
    case FF_FIGURE_FRONTIER:
      return prepare_frontier (figure, spec, error);
    case FF_FIGURE_NETWORK:
      return prepare_network (figure, spec, cancellable, error);
    case FF_FIGURE_TIME_SPACE:
      return prepare_time_space (figure, spec, cancellable, error);
    case FF_FIGURE_CUMULATIVE:
      if (spec->flow == NULL)
        return refuse (error, _("There is no flow to draw"));
      figure->chart = ff_flow_chart_new_cumulative (figure->network, spec->flow);
      figure->box_height *= 0.85;
      return TRUE;
    }
  g_return_val_if_reached (FALSE);
}

static void
paint_box (FfFigure *figure, cairo_t *cr)
{
  const FfPaintContext *context = &figure->context;
  const double width = figure->box_width;
  const double height = figure->box_height;

  switch (figure->view)
    {
    case FF_FIGURE_FRONTIER:
      ff_frontier_plot_paint (
          figure->plot, cr, context, width, height,
          &(FfFrontierPlotState){ .selected = &figure->choice,
                                  .lambda = figure->has_lambda ? &figure->lambda : NULL });
      break;
    case FF_FIGURE_NETWORK:
      ff_network_figure_paint (figure->drawing, cr);
      break;
    case FF_FIGURE_TIME_SPACE:
      ff_diagram_paint (figure->diagram, cr, context, &(FfDiagramViewport){ width, height }, -1);
      if (figure->routes_shown != NULL)
        ff_label_paint (cr, context, figure->routes_shown, width / 2, height + FF_FIGURE_MARGIN,
                        &(FfLabelStyle){ .size = FF_LABEL_SMALL, .align_y = FF_ALIGN_START });
      break;
    case FF_FIGURE_CUMULATIVE:
      ff_flow_chart_paint (figure->chart, cr, context, width, height, -1);
      break;
    }
}

/* Paints on a recording surface, and sets the crop to the bounds of what was painted. */
static gboolean
find_ink (FfFigure *figure, GError **error)
{
  const cairo_rectangle_t extents = { 0, 0, figure->box_width + 2 * SEARCH_MARGIN,
                                      figure->box_height + 2 * SEARCH_MARGIN };
  cairo_surface_t *recording = cairo_recording_surface_create (CAIRO_CONTENT_COLOR_ALPHA, &extents);
  cairo_t *cr = cairo_create (recording);
  FfRect ink;

  cairo_translate (cr, SEARCH_MARGIN, SEARCH_MARGIN);
  paint_box (figure, cr);
  cairo_destroy (cr);
  cairo_recording_surface_ink_extents (recording, &ink.x, &ink.y, &ink.width, &ink.height);
  cairo_surface_destroy (recording);
  if (ink.width <= 0 || ink.height <= 0)
    return refuse (error, _("The text is too large for this figure"));

  ink.x -= SEARCH_MARGIN;
  ink.y -= SEARCH_MARGIN;
  figure->crop = ff_rect_grow (ink, FF_FIGURE_MARGIN);
  return TRUE;
}

FfFigure *
ff_figure_new (const FfFigureSpec *spec, GCancellable *cancellable, GError **error)
{
  g_autoptr (FfFigure) figure = NULL;

  g_return_val_if_fail (spec != NULL && spec->network != NULL, NULL);

  figure = g_new (FfFigure, 1);
  *figure = (FfFigure){ .view = spec->view,
                        .network = ff_network_ref (spec->network),
                        .context = ff_paint_context (FF_THEME_PRINT),
                        .box_width = CHART_WIDTH,
                        .box_height = CHART_HEIGHT };
  if (spec->text_scale > 0)
    figure->context.text_scale = spec->text_scale;

  if (!prepare (figure, spec, cancellable, error) ||
      g_cancellable_set_error_if_cancelled (cancellable, error) || !find_ink (figure, error))
    return NULL;
  return g_steal_pointer (&figure);
}

void
ff_figure_free (FfFigure *figure)
{
  g_clear_pointer (&figure->plot, ff_frontier_plot_free);
  g_clear_pointer (&figure->drawing, ff_network_figure_free);
  g_clear_pointer (&figure->diagram, ff_diagram_free);
  g_clear_pointer (&figure->chart, ff_flow_chart_free);
  ff_network_unref (figure->network);
  g_free (figure->routes_shown);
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
  return figure->drawing != NULL ? ff_network_figure_get_notice (figure->drawing) : NULL;
}

double
ff_figure_width (const FfFigure *figure)
{
  return figure->crop.width;
}

double
ff_figure_height (const FfFigure *figure)
{
  return figure->crop.height;
}

void
ff_figure_paint (FfFigure *figure, cairo_t *cr)
{
  g_return_if_fail (figure != NULL && cr != NULL);

  cairo_save (cr);
  cairo_translate (cr, -figure->crop.x, -figure->crop.y);
  paint_box (figure, cr);
  cairo_restore (cr);
}
