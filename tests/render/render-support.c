#include "render/render-support.h"

#include "render/ff-label.h"
#include "solve/core/ff-frontier-private.h"
#include "solve/ff-solve.h"

#include <math.h>

FfFrontier *
solve_or_fail (const FfNetwork *network)
{
  g_autoptr (GError) error = NULL;
  FfFrontier *frontier = ff_solve (network, NULL, NULL, &error);

  g_assert_no_error (error);
  return frontier;
}

static void
add_point (FfFrontier *frontier, FfDecimal cost1, FfDecimal cost2, guint n_points, guint gap)
{
  const guint index = ff_frontier_n_points (frontier);
  const FfStoredPoint stored = { .point = {
                                     { cost1, cost2 },
                                     { ff_fraction_make (index, n_points),
                                       ff_fraction_make (index == gap ? index : index + 1,
                                                         n_points) },
                                 } };

  g_array_append_val (frontier->points, stored);
}

FfFrontier *
make_frontier (const FfNetwork *network, const char *const *costs, guint n_points, guint gap)
{
  FfFrontier *frontier = ff_frontier_new (
      network, gap == FF_NONE ? FF_STATUS_OPTIMAL : FF_STATUS_PARTIAL, network->amount);

  for (guint i = 0; i < n_points; i++)
    add_point (frontier, decimal (costs[2 * i]), decimal (costs[2 * i + 1]), n_points, gap);
  return frontier;
}

FfFrontier *
make_large_frontier (const FfNetwork *network, guint n_points)
{
  FfFrontier *frontier = ff_frontier_new (network, FF_STATUS_OPTIMAL, network->amount);

  for (guint i = 0; i < n_points; i++)
    {
      const double angle = G_PI_2 * i / (n_points - 1);

      add_point (frontier, ff_decimal_from_double (50000 - 30000 * cos (angle)),
                 ff_decimal_from_double (50000 - 30000 * sin (angle)), n_points, FF_NONE);
    }
  return frontier;
}

static void
keep_label (const FfPlacedLabel *label, gpointer labels)
{
  g_string_append_printf (labels, "%s|", label->text);
}

Sheet
sheet_new (int width, int height)
{
  Sheet sheet = { .image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, height),
                  .labels = g_string_new ("|"),
                  .context = ff_paint_context (FF_THEME_LIGHT) };

  sheet.cr = cairo_create (sheet.image);
  ff_color_set (sheet.cr, sheet.context.palette->background);
  cairo_paint (sheet.cr);
  ff_label_divert (sheet.cr, keep_label, sheet.labels);
  return sheet;
}

void
sheet_clear (Sheet *sheet)
{
  g_assert_cmpint (cairo_status (sheet->cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_destroy (sheet->cr);
  cairo_surface_destroy (sheet->image);
  g_string_free (sheet->labels, TRUE);
}

static const guint32 *
row_of (cairo_surface_t *image, int y)
{
  cairo_surface_flush (image);
  return (const guint32 *) (cairo_image_surface_get_data (image) +
                            y * cairo_image_surface_get_stride (image));
}

guint32
pixel_at (cairo_surface_t *image, double x, double y)
{
  g_assert_true (x >= 0 && x < cairo_image_surface_get_width (image));
  g_assert_true (y >= 0 && y < cairo_image_surface_get_height (image));
  return row_of (image, (int) y)[(int) x];
}

guint32
pixel_of (FfColor color)
{
  return 0xff000000 | (guint32) lround (color.red * 255) << 16 |
         (guint32) lround (color.green * 255) << 8 | (guint32) lround (color.blue * 255);
}

FfRect
ink_of (cairo_surface_t *image, guint32 blank)
{
  const int width = cairo_image_surface_get_width (image);
  int left = G_MAXINT;
  int top = G_MAXINT;
  int right = 0;
  int bottom = 0;

  for (int y = 0; y < cairo_image_surface_get_height (image); y++)
    {
      const guint32 *row = row_of (image, y);

      for (int x = 0; x < width; x++)
        if (row[x] != blank)
          {
            left = MIN (left, x);
            right = MAX (right, x + 1);
            top = MIN (top, y);
            bottom = y + 1;
          }
    }
  return right > 0 ? (FfRect){ left, top, right - left, bottom - top } : (FfRect){ 0 };
}
