#include "render/ff-label.h"
#include "render/figure/ff-figure-private.h"
#include "render/figure/ff-stream.h"

/* find_ink() records this far outside the boxes that the painters are given, since labels can
 * overflow them. */
#define SEARCH_MARGIN 12000.0
/* Pango looks for fonts on threads, each with a stack of 8 MB, and aborts if it cannot start one.
 */
#define MEMORY_FOR_TEXT ((guint64) 40 * 1024 * 1024)
/* cairo records each shape of a page, and this leaves room for its labels too. */
#define MEMORY_PER_SHAPE 2048
/* For each entry of a flow, point of the frontier and step. */
#define MEMORY_PER_NUMBER 128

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

FfRect
ff_figure_find_bounds (FfFigure *figure)
{
  const FfRect ink = find_ink (figure);

  if (figure->clock == NULL || figure->drawing == NULL)
    return ink;
  return ff_rect_union (ink, ff_network_figure_get_box (figure->drawing));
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
    n_shapes = (guint64) ff_network_n_nodes (network) + ff_network_n_arcs (network) +
               MIN (n_entries, ff_network_n_arcs (network));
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

  return ff_figure_arrange (figure, spec, cancellable, error) ? g_steal_pointer (&figure) : NULL;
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
