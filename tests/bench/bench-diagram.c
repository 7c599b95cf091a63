/* How long the time-space view takes for a frame, while it is scrolled from top to bottom.
 *
 *   bench-diagram [FILE…] */
#include "bench/frames.h"
#include "io/ff-network-file.h"
#include "render/ff-frame-image.h"
#include "render/render-support.h"
#include "render/time-space/ff-diagram.h"

#include <math.h>

#define WIDTH 920
#define HEIGHT 660
#define FRAMES 120

/* @share runs from 0 to 1 over the scrolling and the time. Returns milliseconds. */
static double
paint_frame (FfDiagram *diagram, const FfNetwork *network, double share, int density)
{
  const FfPaintContext context = ff_paint_context (FF_THEME_LIGHT);
  const double start = milliseconds ();
  g_autoptr (cairo_surface_t) image = ff_frame_image_new (WIDTH * density, HEIGHT * density);
  double width;
  double height;
  cairo_t *cr;

  ff_diagram_measure (diagram, &context, &width, &height);
  cairo_surface_set_device_scale (image, density, density);
  cr = cairo_create (image);
  ff_color_set (cr, context.palette->background);
  cairo_paint (cr);
  ff_diagram_paint (
      diagram, cr, &context,
      &(FfDiagramViewport){ WIDTH, HEIGHT, share * (width - WIDTH), share * (height - HEIGHT) },
      share * network->horizon);
  cairo_destroy (cr);
  return milliseconds () - start;
}

static void
measure (const char *name, const FfNetwork *network)
{
  g_autoptr (FfFlow) flow = find_flow (network);
  const double start = milliseconds ();
  g_autoptr (FfDiagram) diagram = ff_diagram_new (network, flow, NULL, FF_MARKS_ROUTE);

  g_print ("%s: %u rows, prepared in %.1f ms\n", name, ff_diagram_n_rows (diagram),
           milliseconds () - start);
  for (int density = 1; density <= 2; density++)
    {
      const double first = paint_frame (diagram, network, 0, density);
      double sum = 0;
      double worst = 0;

      for (guint frame = 0; frame < FRAMES; frame++)
        {
          const double time = paint_frame (diagram, network, (double) frame / FRAMES, density);

          sum += time;
          worst = fmax (worst, time);
        }
      g_print ("  at scale %d a time-space frame takes %.1f ms, at worst %.1f; the first %.1f\n",
               density, sum / FRAMES, worst, first);
    }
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
