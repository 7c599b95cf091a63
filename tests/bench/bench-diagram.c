/* How long the time-space view takes for a frame, while it is scrolled from top to bottom.
 *
 *   bench-diagram [FILE…] */
#include "bench/frames.h"
#include "io/ff-network-file.h"
#include "render/render-support.h"
#include "render/time-space/ff-diagram.h"

#include <math.h>

#define WIDTH 920
#define HEIGHT 660
#define FRAMES 40

static void
measure (const char *name, const FfNetwork *network)
{
  const FfPaintContext context = ff_paint_context (FF_THEME_LIGHT);
  g_autoptr (cairo_surface_t) image =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
  g_autoptr (FfFlow) flow = find_flow (network);
  const double start = milliseconds ();
  g_autoptr (FfDiagram) diagram = ff_diagram_new (network, flow, NULL, FF_MARKS_ROUTE);
  const double preparing = milliseconds () - start;
  cairo_t *cr = cairo_create (image);
  double width;
  double height;
  double sum = 0;
  double worst = 0;

  ff_diagram_measure (diagram, &context, &width, &height);
  for (guint frame = 0; frame < FRAMES; frame++)
    {
      const double share = (double) frame / FRAMES;
      const FfDiagramViewport viewport = { WIDTH, HEIGHT, share * (width - WIDTH),
                                           share * (height - HEIGHT) };
      double time = -milliseconds ();

      ff_color_set (cr, context.palette->background);
      cairo_paint (cr);
      ff_diagram_paint (diagram, cr, &context, &viewport, share * network->horizon);
      time += milliseconds ();
      sum += time;
      worst = fmax (worst, time);
    }
  cairo_destroy (cr);
  g_print ("%s: %u rows, prepared in %.1f ms; a time-space frame takes %.1f ms, at worst %.1f\n",
           name, ff_diagram_n_rows (diagram), preparing, sum / FRAMES, worst);
}

int
main (int argc, char **argv)
{
  if (argc < 2)
    {
      g_autoptr (FfNetwork) grid = grid_network (1, 20, 90, 1500);

      measure ("generated street grid", grid);
    }
  for (int i = 1; i < argc; i++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (FfNetwork) network = ff_network_load_path (argv[i], NULL, NULL, &error);

      if (network == NULL)
        {
          g_printerr ("%s\n", error->message);
          return 2;
        }
      measure (argv[i], network);
    }
  return 0;
}
