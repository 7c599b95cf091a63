/* Which parts a figure has, and where they go. */
#include "model/ff-error.h"
#include "model/layout/ff-layout.h"
#include "render/ff-label.h"
#include "render/ff-wording.h"
#include "render/figure/ff-figure-private.h"
#include "render/figure/ff-stream.h"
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

  drawn =
      room.width > 0 ? ff_network_figure_get_box (figure->drawing) : ff_figure_find_bounds (figure);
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

gboolean
ff_figure_arrange (FfFigure *figure, const FfFigureSpec *spec, GCancellable *cancellable,
                   GError **error)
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
  bounds = ff_figure_find_bounds (figure);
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
