/* How long the network painter takes for a frame.
 *
 *   bench-paint [FILE…]
 *
 * Each frame is painted whole, as the window's canvas does it, with the flow of
 * the first point that the solver finds. Times are the thread's processor time. */
#include "frames.h"
#include "io/ff-network-file.h"
#include "model/layout/ff-layout.h"
#include "render/ff-frame-image.h"
#include "render/network/ff-network-painter.h"
#include "support/support.h"

#define WIDTH 920
#define HEIGHT 660
#define FRAMES 120
#define MOST_ZOOM 20.0

typedef enum
{
  MOTION_PAN,
  MOTION_PAN_CLOSE,
  MOTION_ZOOM,
  MOTION_PLAY,
  MOTION_PLAY_CLOSE,
  MOTION_TOTALS,
  MOTION_DRAG,
  N_MOTIONS,
} Motion;

static const char *const motion_names[N_MOTIONS] = {
  "pan, whole network",
  "pan, zoomed in 5 times",
  "zoom from 1 to 20 times",
  "animation, whole network",
  "animation, zoomed in 5 times",
  "zoom with totals",
  "drag a node",
};

/* @share runs from 0 to 1 over the motion. */
static void
paint_frame (FfNetworkPainter *painter, const FfNetwork *network, Motion motion, double share,
             int density)
{
  const FfPaintContext context = ff_paint_context (FF_THEME_LIGHT);
  cairo_surface_t *image = ff_frame_image_new (WIDTH * density, HEIGHT * density);
  FfViewport viewport = ff_network_painter_fit (painter, &context, WIDTH, HEIGHT);
  FfNetworkOptions options = { .time = network->horizon * 0.4, .totals = motion == MOTION_TOTALS };
  cairo_t *cr;

  if (motion == MOTION_PAN_CLOSE || motion == MOTION_PLAY_CLOSE)
    viewport.scale *= 5;
  if (motion == MOTION_PAN || motion == MOTION_PAN_CLOSE)
    ff_viewport_pan (&viewport, (share - 0.5) * (motion == MOTION_PAN ? 200 : 2000), share * 40);
  if (motion == MOTION_ZOOM || motion == MOTION_TOTALS)
    viewport.scale *= pow (MOST_ZOOM, share);
  if (motion == MOTION_PLAY || motion == MOTION_PLAY_CLOSE)
    options.time = share * network->horizon;
  if (motion == MOTION_DRAG)
    {
      g_autoptr (FfNetwork) moved = ff_network_copy (network);
      FfNode *node = ff_network_edit_node (moved, ff_network_n_nodes (moved) / 2);

      ff_node_set_position (node, node->x + share, node->y);
      ff_network_painter_set_network (painter, moved);
    }

  cairo_surface_set_device_scale (image, density, density);
  cr = cairo_create (image);
  ff_color_set (cr, context.palette->background);
  cairo_paint (cr);
  ff_network_painter_paint (painter, cr, &context, &viewport, &options);
  ff_network_painter_paint_legend (painter, cr, &context, &viewport, &options, WIDTH);
  cairo_destroy (cr);
  cairo_surface_destroy (image);
}

static int
compare_times (const void *a, const void *b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

static void
measure (const char *path, const FfNetwork *network)
{
  g_autoptr (FfNetworkPainter) painter = ff_network_painter_new ();
  g_autoptr (FfFlow) flow = find_flow (network);
  const double start = milliseconds ();

  ff_network_painter_set (painter, network, flow, NULL, FF_MARKS_ROUTE);
  g_print ("%s: %u nodes, %u arcs, %u flow entries, prepared in %.1f ms\n", path,
           ff_network_n_nodes (network), ff_network_n_arcs (network),
           flow != NULL ? flow->n_entries : 0, milliseconds () - start);
  /* A window pays for fonts, glyphs and memory once, before anything moves. */
  for (int density = 1; density <= 2; density++)
    {
      const double before = milliseconds ();

      paint_frame (painter, network, MOTION_PAN, 0, density);
      g_print ("  the first frame at scale %d takes %.1f ms\n", density, milliseconds () - before);
    }
  g_print ("  ms a frame, %d x %d            median   worst   at scale 2: median   worst\n", WIDTH,
           HEIGHT);

  for (Motion motion = 0; motion < N_MOTIONS; motion++)
    {
      g_print ("  %-30s", motion_names[motion]);
      for (int density = 1; density <= 2; density++)
        {
          double times[FRAMES];

          for (guint i = 0; i < FRAMES; i++)
            {
              times[i] = -milliseconds ();
              paint_frame (painter, network, motion, (double) i / FRAMES, density);
              times[i] += milliseconds ();
            }
          qsort (times, FRAMES, sizeof (double), compare_times);
          g_print ("%*.1f %7.1f", density == 1 ? 9 : 21, times[FRAMES / 2], times[FRAMES - 1]);
        }
      g_print ("\n");
    }
}

int
main (int argc, char **argv)
{
  if (argc < 2)
    {
      g_autoptr (FfNetwork) grid = grid_network (1, 40, 120, 3000);

      ff_layout_missing (grid, NULL, NULL);
      measure ("generated street grid", grid);
    }
  for (int i = 1; i < argc; i++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (FfNetwork) network = ff_network_load_path (argv[i], NULL, NULL, &error);

      if (network == NULL || ff_network_n_nodes (network) == 0)
        {
          g_printerr ("%s\n", error != NULL ? error->message : "the network has no nodes");
          return 2;
        }
      ff_layout_missing (network, NULL, NULL);
      measure (argv[i], network);
    }
  return 0;
}
