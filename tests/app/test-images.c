/* A painted image reaches the screen pixel for pixel, with or without a graphics card. */
#include "app/common/ff-widget-paint.h"
#include "harness.h"
#include "render/ff-frame-image.h"

#define WIDTH 30
#define HEIGHT 20

static guint32
pattern (int index)
{
  return 0xff000000 | (guint32) index * 2654435761U >> 8;
}

static guint32 *
pixels_of (cairo_surface_t *image)
{
  cairo_surface_flush (image);
  return (guint32 *) cairo_image_surface_get_data (image);
}

static cairo_surface_t *
new_image (int scale)
{
  cairo_surface_t *image = ff_frame_image_new (WIDTH * scale, HEIGHT * scale);

  cairo_surface_set_device_scale (image, scale, scale);
  return image;
}

static void
check (gboolean in_software, int scale)
{
  const int n_pixels = WIDTH * scale * HEIGHT * scale;
  GtkSnapshot *snapshot = gtk_snapshot_new ();
  cairo_surface_t *image = new_image (scale);
  g_autoptr (GskRenderNode) node = NULL;
  cairo_t *cr;

  for (int i = 0; i < n_pixels; i++)
    pixels_of (image)[i] = pattern (i);
  cairo_surface_mark_dirty (image);
  ff_snapshot_append_image (snapshot, image, &GRAPHENE_RECT_INIT (0, 0, WIDTH, HEIGHT),
                            in_software);
  node = gtk_snapshot_free_to_node (snapshot);
  cairo_surface_destroy (image);

  /* This would get the same memory if the node had let go of it. */
  image = new_image (scale);
  memset (pixels_of (image), 0, n_pixels * sizeof (guint32));
  cairo_surface_mark_dirty (image);
  cr = cairo_create (image);
  gsk_render_node_draw (node, cr);
  cairo_destroy (cr);
  for (int i = 0; i < n_pixels; i++)
    g_assert_cmphex (pixels_of (image)[i], ==, pattern (i));
  cairo_surface_destroy (image);
}

static void
test_exact (void)
{
  for (int scale = 1; scale <= 3; scale++)
    {
      check (FALSE, scale);
      check (TRUE, scale);
    }
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  g_test_add_func ("/images/exact", test_exact);
  return harness_run ();
}
