/* TikZ code stays within what TeX can calculate and hold. cli/test-latex.c compiles it. */
#include "model/ff-error.h"
#include "render/figure/ff-figure.h"
#include "render/tex/ff-tikz.h"
#include "support/support.h"

#include <math.h>

static char *
finish (FfTikz *tikz)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = ff_tikz_finish (tikz, NULL, &error);

  g_assert_no_error (error);
  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

static guint
count (const char *code, const char *part)
{
  g_auto (GStrv) pieces = g_strsplit (code, part, -1);

  return g_strv_length (pieces) - 1;
}

/* The second node is in the middle, and the others are up to kilometres away. */
static void
test_zoomed_in (void)
{
  g_autoptr (FfNetwork) network = paper_network ();

  for (guint i = 0; i < ff_network_n_nodes (network); i++)
    ff_node_set_position (ff_network_edit_node (network, i), 100.0 * i, 100.0 * (i % 2));
  for (guint scale = 2; scale < 1000000; scale *= 4)
    {
      const FfFigureSpec spec = { .view = FF_FIGURE_NETWORK,
                                  .network = network,
                                  .viewport = &(FfViewport){ { 100, 100 }, scale, 300, 200 } };
      g_autoptr (FfFigure) figure = ff_figure_new (&spec, NULL, NULL);
      FfTikz *tikz = ff_tikz_new (ff_figure_width (figure), ff_figure_height (figure), 0.25);
      g_autofree char *code = NULL;

      ff_figure_paint (figure, ff_tikz_get_cairo (tikz));
      code = finish (tikz);
      /* The background layer needs a clip of its own. */
      g_assert_cmpuint (count (code, "\\clip"), ==, 2);
      g_assert_cmpuint (count (code, "\\draw[ff arc"), >, 0);
      g_assert_false (g_regex_match_simple ("[(,=]-?[0-9]{4}", code, 0, 0));
    }
}

static void
test_thinning (void)
{
  const FfMarker marker = { FF_SHAPE_CIRCLE, 2, { 0, 0, 0, 1 } };
  const guint n_points = 50000;
  FfTikz *tikz = ff_tikz_new (400, 400, 0.25);
  cairo_t *cr = ff_tikz_get_cairo (tikz);
  g_autofree char *code = NULL;

  for (guint i = 0; i < n_points; i++)
    {
      const FfVector direction = ff_vector_at_angle (G_PI_2 * i / n_points);

      cairo_line_to (cr, 390 * direction.x, 390 * direction.y);
      ff_marker_paint (cr, &marker, 390 * direction.x, 390 * direction.y);
    }
  ff_stroke_path (cr, (FfStroke){ marker.fill, 1 });
  code = finish (tikz);
  g_assert_cmpuint (count (code, " -- "), >, 20);
  g_assert_cmpuint (count (code, " -- "), <, 100);
  g_assert_cmpuint (count (code, "\\node"), >, 300);
  g_assert_cmpuint (count (code, "\\node"), <, 600);
}

static void
test_limits (void)
{
  g_autoptr (GError) too_wide = NULL;
  g_autoptr (GError) too_full = NULL;
  FfTikz *tikz = ff_tikz_new (400, 400, 0.25);

  g_assert_null (ff_tikz_finish (ff_tikz_new (30000, 100, 0.25), NULL, &too_wide));
  g_assert_error (too_wide, FF_ERROR, FF_ERROR_LIMIT);

  for (guint i = 0; i < 50000; i++)
    ff_stroke_line (ff_tikz_get_cairo (tikz), (FfStroke){ { 0, 0, 0, 1 }, 1 }, 0, 0, 300, i % 300);
  g_assert_null (ff_tikz_finish (tikz, NULL, &too_full));
  g_assert_error (too_full, FF_ERROR, FF_ERROR_LIMIT);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tikz/zoomed-in", test_zoomed_in);
  g_test_add_func ("/tikz/thinning", test_thinning);
  g_test_add_func ("/tikz/limits", test_limits);
  return g_test_run ();
}
