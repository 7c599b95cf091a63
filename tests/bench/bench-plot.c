/* The time to paint one frame of a frontier of 5,000 points, at several zooms and sizes. */
#include "bench/frames.h"
#include "render/plot/ff-frontier-plot.h"
#include "render/render-support.h"

#include <stdlib.h>

#define N_POINTS 5000
#define N_FRAMES 200

/* A frame is what moving the pointer costs: a hit test, and painting with the hover box. */
static double
time_frame (FfFrontierPlot *plot, int width, int height, int scale, double zoom)
{
  g_autoptr (cairo_surface_t) image =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width * scale, height * scale);
  const FfPaintContext context = ff_paint_context (FF_THEME_LIGHT);
  const FfChoice selected = ff_choice_point (N_POINTS / 2);
  FfChoice hovered = selected;
  const FfFrontierPlotState state = { &selected, &hovered };
  cairo_t *cr;
  double start;
  double x;
  double y;

  cairo_surface_set_device_scale (image, scale, scale);
  cr = cairo_create (image);
  ff_frontier_plot_fit (plot);
  ff_frontier_plot_paint (plot, cr, &context, width, height, &state);
  ff_frontier_plot_locate (plot, selected, &x, &y);
  ff_frontier_plot_zoom (plot, zoom, x, y);

  start = milliseconds ();
  for (int frame = 0; frame < N_FRAMES; frame++)
    {
      ff_color_set (cr, context.palette->background);
      cairo_paint (cr);
      ff_frontier_plot_pick (plot, x + frame / 4.0, y, &hovered);
      ff_frontier_plot_paint (plot, cr, &context, width, height, &state);
    }
  cairo_destroy (cr);
  return (milliseconds () - start) / N_FRAMES;
}

int
main (void)
{
  const int sizes[][3] = { { 360, 280, 1 }, { 360, 280, 2 }, { 1200, 800, 1 } };
  const double zooms[] = { 1, 20, 1000 };
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (FfFrontier) frontier = make_large_frontier (network, N_POINTS);
  g_autoptr (FfFrontierPlot) plot = ff_frontier_plot_new ();

  ff_frontier_plot_set (plot, network, frontier, NULL);
  g_print ("A plot of %d points, CPU time for a frame\n", N_POINTS);
  for (guint i = 0; i < G_N_ELEMENTS (sizes); i++)
    for (guint j = 0; j < G_N_ELEMENTS (zooms); j++)
      g_print ("%4d x %d, scale %d, zoom %4.0f: %5.1f ms\n", sizes[i][0], sizes[i][1], sizes[i][2],
               zooms[j], time_frame (plot, sizes[i][0], sizes[i][1], sizes[i][2], zooms[j]));
  return EXIT_SUCCESS;
}
