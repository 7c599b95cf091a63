/* What writes pixels without cairo. */
#include "render/ff-frame-image.h"
#include "render/ff-raster.h"

#define HEIGHT 40
#define STRIDE 48
#define PAPER 0xff204060
#define INK 0xfff0c010

static double
share_within (double half_size, double offset)
{
  return CLAMP (half_size + 0.5 - fabs (offset), 0, 1);
}

/* The share of a pixel's centre, by the definition. */
static double
share_of_bar (FfVector from, FfVector to, double width, FfVector pixel)
{
  const FfVector ahead = ff_vector_direction (from, to);
  const FfVector offset = ff_vector_between (ff_vector_mix (from, to, 0.5), pixel);

  return MIN (width, 1) *
         share_within (ff_vector_distance (from, to) / 2, ff_vector_dot (offset, ahead)) *
         share_within (MAX (width, 1) / 2, ff_vector_dot (offset, ff_vector_right (ahead)));
}

static void
assert_blended (guint32 pixel, double share)
{
  for (guint shift = 0; shift < 32; shift += 8)
    g_assert_cmpfloat_with_epsilon (
        (double) (pixel >> shift & 0xff),
        share * (INK >> shift & 0xff) + (1 - share) * (PAPER >> shift & 0xff), 2.5);
}

/* Bars of every slope and width, also across the edges, which they must not pass. */
static void
test_bars (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  guint32 pixels[HEIGHT * STRIDE];

  for (guint round = 0; round < 1500; round++)
    {
      const FfRaster raster = { pixels, g_rand_int_range (rand, 1, STRIDE - 3), HEIGHT, STRIDE };
      const FfVector from = { g_rand_double_range (rand, -9, 50),
                              g_rand_double_range (rand, -9, 50) };
      const FfVector to = { round % 7 == 0 ? from.x : g_rand_double_range (rand, -9, 50),
                            round % 7 == 1 ? from.y : g_rand_double_range (rand, -9, 50) };
      const double width = g_rand_double_range (rand, 0.3, round % 2 == 0 ? 2 : 9);

      for (guint i = 0; i < G_N_ELEMENTS (pixels); i++)
        pixels[i] = PAPER;
      ff_raster_bar (&raster, from, to, width, 0, INK);
      for (int y = 0; y < HEIGHT; y++)
        for (int x = 0; x < STRIDE; x++)
          if (x < raster.width)
            assert_blended (pixels[y * STRIDE + x],
                            share_of_bar (from, to, width, (FfVector){ x + 0.5, y + 0.5 }));
          else
            g_assert_cmphex (pixels[y * STRIDE + x], ==, PAPER);
    }
}

#define SIDE 200

/* Draws random bars both ways, and counts the pixels in which the eye could tell them apart. */
static guint
count_flaws (guint n_bars)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (n_bars);
  g_autofree guint32 *pixels = g_new0 (guint32, (gsize) SIDE * SIDE);
  g_autofree double *shares = g_new0 (double, (gsize) SIDE *SIDE);
  const FfRaster raster = { pixels, SIDE, SIDE, SIDE };
  guint n_flaws = 0;

  for (guint round = 0; round < n_bars; round++)
    {
      const FfVector from = { g_rand_double_range (rand, -20, 40),
                              g_rand_double_range (rand, 20, 180) };
      const FfVector to = { g_rand_double_range (rand, 160, 220),
                            g_rand_double_range (rand, 20, 180) };

      ff_raster_bar (&raster, from, to, 1.5, 0, INK);
      for (int x = 0; x < SIDE; x++)
        {
          const int middle = (int) (from.y + (x - from.x) * (to.y - from.y) / (to.x - from.x));

          for (int y = MAX (middle - 5, 0); y < MIN (middle + 5, SIDE); y++)
            shares[y * SIDE + x] += (1 - shares[y * SIDE + x]) *
                                    share_of_bar (from, to, 1.5, (FfVector){ x + 0.5, y + 0.5 });
        }
    }
  for (guint i = 0; i < SIDE * SIDE; i++)
    n_flaws += fabs ((pixels[i] >> 24) / 255.0 - shares[i]) > 0.25;
  return n_flaws;
}

/* Bars are left out where the ink is solid, which must hardly show. */
static void
test_dense_bars (void)
{
  g_assert_cmpuint (count_flaws (30), ==, 0);
  g_assert_cmpuint (count_flaws (300), <, SIDE * SIDE / 200);
  g_assert_cmpuint (count_flaws (3000), <, SIDE * SIDE / 200);
}

/* A frame on show keeps its pixels, and those of a dropped frame serve the next. */
static void
test_frame_images (void)
{
  cairo_surface_t *shown = ff_frame_image_new (900, 600);
  const guchar *first = cairo_image_surface_get_data (shown);
  cairo_surface_t *next = ff_frame_image_new (900, 600);
  cairo_surface_t *larger;

  g_assert_true (cairo_image_surface_get_data (next) != first);
  cairo_surface_destroy (shown);
  larger = ff_frame_image_new (1800, 1200);
  g_assert_true (cairo_image_surface_get_data (larger) != first);
  shown = ff_frame_image_new (905, 600);
  g_assert_true (cairo_image_surface_get_data (shown) == first);
  g_assert_cmpint (cairo_image_surface_get_width (shown), ==, 905);
  cairo_surface_destroy (shown);
  cairo_surface_destroy (next);
  cairo_surface_destroy (larger);

  g_assert_null (ff_frame_image_new (0, 600));
  g_assert_null (ff_frame_image_new (40000, 600));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/pixels/bars", test_bars);
  g_test_add_func ("/pixels/dense-bars", test_dense_bars);
  g_test_add_func ("/pixels/frame-images", test_frame_images);
  return g_test_run ();
}
