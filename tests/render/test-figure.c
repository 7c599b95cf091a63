/* Figures as PNG, SVG and PDF. */
#include "model/ff-error.h"
#include "render/figure/ff-figure-file.h"
#include "render/render-support.h"
#include "solve/ff-solve.h"

#include <locale.h>
#include <math.h>

#define N_VIEWS 5
/* How much wider than the margin the border may be, where ink is faint or an outline is white. */
#define CROP_SLACK 3

/* Of the frontier's last point. */
static FfFigure *
figure_of (const FfFrontier *frontier, FfFigureView view, double text_scale)
{
  const FfChoice choice = ff_choice_point (ff_frontier_n_points (frontier) - 1);
  g_autoptr (FfFlow) flow = ff_frontier_flow (frontier, choice.point);
  g_autoptr (GError) error = NULL;
  FfFigure *figure = ff_figure_new (&(FfFigureSpec){ .view = view,
                                                     .network = ff_frontier_network (frontier),
                                                     .text_scale = text_scale,
                                                     .frontier = frontier,
                                                     .choice = &choice,
                                                     .flow = flow,
                                                     .totals = TRUE },
                                    NULL, &error);

  g_assert_no_error (error);
  return figure;
}

static FfFigure *
awkward_figure (FfFigureView view)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (FfFrontier) frontier = NULL;

  ff_text_set (&network->title, "\"" AWKWARD_NAME "\"\x01");
  ff_text_set (&network->criteria[1].name, AWKWARD_NAME);
  ff_text_set (&ff_network_edit_node (network, 4)->label, AWKWARD_NAME);
  frontier = solve_or_fail (network);
  return figure_of (frontier, view, 1);
}

static GBytes *
bytes_of (FfFigure *figure, FfFigureOutput output)
{
  g_autoptr (GError) error = NULL;
  GBytes *bytes = ff_figure_to_bytes (figure, &output, &error);

  g_assert_no_error (error);
  return bytes;
}

static cairo_status_t
read_stream (void *stream, unsigned char *data, unsigned int length)
{
  return g_input_stream_read (stream, data, length, NULL, NULL) == length ? CAIRO_STATUS_SUCCESS
                                                                          : CAIRO_STATUS_READ_ERROR;
}

static cairo_surface_t *
decode_png (GBytes *png)
{
  g_autoptr (GInputStream) stream = g_memory_input_stream_new_from_bytes (png);
  cairo_surface_t *image = cairo_image_surface_create_from_png_stream (read_stream, stream);

  g_assert_cmpint (cairo_surface_status (image), ==, CAIRO_STATUS_SUCCESS);
  return image;
}

/* What another program makes of @input. */
static GBytes *
filter (GBytes *input, const char *command)
{
  g_auto (GStrv) words = g_strsplit (command, " ", -1);
  g_autoptr (GError) error = NULL;
  g_autoptr (GSubprocess) process =
      g_subprocess_newv ((const char *const *) words,
                         G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE, &error);
  GBytes *output = NULL;

  g_assert_no_error (error);
  g_subprocess_communicate (process, input, NULL, &output, NULL, &error);
  g_assert_no_error (error);
  g_assert_true (g_subprocess_get_successful (process));
  return output;
}

static void
keep_text (GMarkupParseContext *context, const char *text, gsize length, gpointer texts,
           GError **error)
{
  const char *element = g_markup_parse_context_get_element (context);

  if (g_str_equal (element, "text") || g_str_equal (element, "title"))
    g_string_append_printf (texts, "%.*s|", (int) length, text);
}

static char *
texts_of_svg (GBytes *svg)
{
  static const GMarkupParser parser = { .text = keep_text };
  GString *texts = g_string_new ("|");
  g_autoptr (GMarkupParseContext) context = g_markup_parse_context_new (&parser, 0, texts, NULL);
  g_autoptr (GError) error = NULL;

  if (g_markup_parse_context_parse (context, g_bytes_get_data (svg, NULL),
                                    (gssize) g_bytes_get_size (svg), &error))
    g_markup_parse_context_end_parse (context, &error);
  g_assert_no_error (error);
  return g_string_free (texts, FALSE);
}

static char *
as_text (GBytes *bytes)
{
  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

static void
test_svg_has_literal_text (void)
{
  for (FfFigureView view = 0; view <= FF_FIGURE_TIME_SPACE; view++)
    {
      g_autoptr (FfFigure) figure = awkward_figure (view);
      g_autoptr (GBytes) svg = bytes_of (figure, (FfFigureOutput){ FF_FORMAT_SVG });
      g_autofree char *source = as_text (svg);
      g_autofree char *texts = texts_of_svg (svg);

      g_assert_true (g_str_has_prefix (texts, "|\"" AWKWARD_NAME "\" |"));
      assert_contains (texts, "|" AWKWARD_NAME "|");
      assert_contains (source, ">R&amp;D &lt;b&gt;Köln&lt;/b&gt;</text>");
      g_assert_null (strstr (source, "glyph"));
      g_assert_null (strstr (source, "<image"));
      if (view == FF_FIGURE_FRONTIER)
        assert_contains (texts, "|Y4 (31, 19)|Y0 (24, 34)|Y1 (25, 29)|Y2 (27, 25)|Y3 (30, 20)|");
    }
}

static void
test_pdf_has_literal_text (void)
{
  for (FfFigureView view = 0; view <= FF_FIGURE_TIME_SPACE; view++)
    {
      g_autoptr (FfFigure) figure = awkward_figure (view);
      g_autoptr (GBytes) pdf = bytes_of (figure, (FfFigureOutput){ FF_FORMAT_PDF });
      g_autoptr (GBytes) extracted = filter (pdf, "pdftotext -enc UTF-8 - -");
      g_autofree char *text = as_text (extracted);

      assert_contains (text, AWKWARD_NAME);
    }
}

static void
assert_cropped (cairo_surface_t *image, guint32 blank, double scale)
{
  const FfRect ink = ink_of (image, blank);
  const double borders[] = { ink.x, ink.y,
                             cairo_image_surface_get_width (image) - ink.x - ink.width,
                             cairo_image_surface_get_height (image) - ink.y - ink.height };

  for (guint i = 0; i < G_N_ELEMENTS (borders); i++)
    {
      g_assert_cmpfloat (borders[i] / scale, >=, FF_FIGURE_MARGIN / 2);
      g_assert_cmpfloat (borders[i] / scale, <=, FF_FIGURE_MARGIN + CROP_SLACK);
    }
}

/* Other programs render the SVG and the PDF, with text placed by their own rules. */
static void
test_every_format_is_cropped (void)
{
  const char *const commands[] = { "cat", "rsvg-convert --zoom 2",
                                   "pdftocairo -png -singlefile -transp -r 192 - -" };

  for (FfFigureView view = 0; view < N_VIEWS; view++)
    for (FfFigureFormat format = 0; format < G_N_ELEMENTS (commands); format++)
      {
        g_autoptr (FfFigure) figure = awkward_figure (view);
        g_autoptr (GBytes) file =
            bytes_of (figure, (FfFigureOutput){ format, .transparent = TRUE, .dpi = 192 });
        g_autoptr (GBytes) png = filter (file, commands[format]);
        g_autoptr (cairo_surface_t) image = decode_png (png);

        g_assert_cmpfloat_with_epsilon (cairo_image_surface_get_width (image),
                                        2 * ff_figure_width (figure), 1.5);
        assert_cropped (image, 0, 2);
      }
}

static void
test_random_networks_are_never_clipped (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (11);

  for (guint n_drawn = 0; n_drawn < 40;)
    {
      g_autoptr (FfNetwork) network = random_network (rand);
      g_autofree char *name = g_strnfill ((gsize) g_rand_int_range (rand, 1, 90), 'W');
      g_autoptr (FfFrontier) frontier = NULL;

      ff_text_set (&ff_network_edit_node (network, 0)->label, name);
      ff_text_set (&network->criteria[n_drawn % 2].name, name);
      frontier = ff_solve (network, NULL, NULL, NULL);
      if (frontier == NULL || ff_frontier_n_points (frontier) == 0)
        continue;

      for (FfFigureView view = 0; view < N_VIEWS; view++)
        {
          g_autoptr (FfFigure) figure = figure_of (frontier, view, 0.5 * (1 + n_drawn % 5));
          g_autoptr (cairo_surface_t) image = ff_figure_to_image (
              figure, &(FfFigureOutput){ .transparent = TRUE, .dpi = 96 }, NULL);

          assert_cropped (image, 0, 1);
        }
      n_drawn++;
    }
}

/* Whatever the names and the size, the page is as asked for, and nothing is cut off. */
static void
test_random_networks_fit_their_size (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (12);

  for (guint n_drawn = 0; n_drawn < 30;)
    {
      g_autoptr (FfNetwork) network = random_network (rand);
      g_autofree char *name = g_strnfill ((gsize) g_rand_int_range (rand, 1, 90), 'W');
      const FfFigureSize size = ff_figure_preset_size (n_drawn % FF_N_PRESETS);
      g_autoptr (FfFrontier) frontier = NULL;
      g_autoptr (FfFlow) flow = NULL;

      ff_text_set (&ff_network_edit_node (network, 0)->label, name);
      ff_text_set (&network->criteria[n_drawn % 2].name, name);
      frontier = ff_solve (network, NULL, NULL, NULL);
      if (frontier == NULL || ff_frontier_n_points (frontier) == 0)
        continue;

      flow = ff_frontier_flow (frontier, 0);
      for (FfFigureView view = 0; view < N_VIEWS; view++)
        {
          const FfFigureSpec spec = { view,         network,
                                      .size = size, .frontier = frontier,
                                      .flow = flow, .totals = TRUE };
          g_autoptr (GError) error = NULL;
          g_autoptr (FfFigure) figure = ff_figure_new (&spec, NULL, &error);
          g_autoptr (cairo_surface_t) image = NULL;
          const char *notice;
          FfRect ink;

          g_assert_no_error (error);
          notice = ff_figure_notice (figure);
          image = ff_figure_to_image (figure, &(FfFigureOutput){ .transparent = TRUE, .dpi = 127 },
                                      NULL);
          ink = ink_of (image, 0);
          g_assert_cmpint (cairo_image_surface_get_width (image), ==, lround (5 * size.width));
          g_assert_true (notice == NULL || strstr (notice, "cut off") == NULL);
          g_assert_cmpfloat (MIN (ink.x, ink.y), >, 0);
          g_assert_cmpfloat (ink.x + ink.width, <, cairo_image_surface_get_width (image));
          g_assert_cmpfloat (ink.y + ink.height, <, cairo_image_surface_get_height (image));
        }
      n_drawn++;
    }
}

static void
assert_png (FfFigure *figure, FfFigureOutput output, double width, double height, guint32 corner)
{
  g_autoptr (GBytes) png = bytes_of (figure, output);
  g_autoptr (cairo_surface_t) image = decode_png (png);

  g_assert_cmpint (cairo_image_surface_get_width (image), ==, MAX (lround (width), 1));
  g_assert_cmpint (cairo_image_surface_get_height (image), ==, MAX (lround (height), 1));
  g_assert_cmphex (pixel_at (image, 0, 0), ==, corner);
}

static void
test_png_size_and_background (void)
{
  /* 11,811 pixels a metre, twice, then the unit and the chunk's CRC. */
  static const guchar resolution[] = "\0\0\0\x09pHYs\0\0\x2e\x23\0\0\x2e\x23\x01\x78\xa5\x3f\x76";
  g_autoptr (FfFigure) figure = awkward_figure (FF_FIGURE_FRONTIER);
  g_autoptr (GBytes) png = bytes_of (figure, (FfFigureOutput){ 0 });
  const double width = ff_figure_width (figure);
  const double height = ff_figure_height (figure);

  g_assert_cmpmem ((const guchar *) g_bytes_get_data (png, NULL) + 33, sizeof resolution - 1,
                   resolution, sizeof resolution - 1);
  assert_png (figure, (FfFigureOutput){ .dpi = 144 }, 1.5 * width, 1.5 * height, 0xffffffff);
  assert_png (figure, (FfFigureOutput){ .width = 777, .transparent = TRUE }, 777,
              777 * height / width, 0);
  assert_png (figure, (FfFigureOutput){ .width = 5000, .height = 300 }, 300 * width / height, 300,
              0xffffffff);
}

static void
test_png_limits (void)
{
  const FfFigureOutput refused[] = { { .height = FF_FIGURE_MAX_SIDE },
                                     { .width = 30000 },
                                     { .dpi = G_MAXUINT } };
  g_autoptr (FfFigure) figure = awkward_figure (FF_FIGURE_FRONTIER);
  g_autoptr (GBytes) least = bytes_of (figure, (FfFigureOutput){ .width = 1 });
  g_autoptr (cairo_surface_t) pixel = decode_png (least);

  g_assert_cmpint (cairo_image_surface_get_height (pixel), ==, 1);
  for (guint i = 0; i < G_N_ELEMENTS (refused); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (ff_figure_to_bytes (figure, &refused[i], &error));
      g_assert_error (error, FF_ERROR, FF_ERROR_LIMIT);
    }
}

static void
test_default_png_is_bounded (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_autofree char *name = g_strnfill (300, 'W');
  g_autoptr (FfFrontier) frontier = NULL;
  g_autoptr (FfFigure) figure = NULL;
  int width;
  int height;

  ff_text_set (&network->criteria[0].name, name);
  frontier = solve_or_fail (network);
  figure = figure_of (frontier, FF_FIGURE_FRONTIER, 1);
  g_assert_true (ff_figure_pixel_size (figure, &(FfFigureOutput){ 0 }, &width, &height, NULL));
  g_assert_cmpint (width, ==, FF_FIGURE_DEFAULT_MAX_SIDE);
}

/* Labels get the decimal comma, and attributes must not. */
static void
test_svg_in_german (void)
{
  g_autofree char *folder = g_dir_make_tmp ("flowfront-XXXXXX", NULL);
  g_autofree char *define = g_strdup_printf ("localedef -i de_DE -f UTF-8 %s/de_DE.UTF-8", folder);
  g_autofree char *remove = g_strdup_printf ("rm -r %s", folder);
  g_autoptr (GBytes) nothing = g_bytes_new (NULL, 0);
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (FfFrontier) frontier = NULL;
  g_autoptr (FfFigure) figure = NULL;
  g_autoptr (GBytes) svg = NULL;
  g_autofree char *source = NULL;

  network->amount = decimal ("0.5");
  frontier = solve_or_fail (network);
  g_bytes_unref (filter (nothing, define));
  g_setenv ("LOCPATH", folder, TRUE);
  g_assert_nonnull (setlocale (LC_NUMERIC, "de_DE.UTF-8"));
  g_unsetenv ("LOCPATH");
  figure = figure_of (frontier, FF_FIGURE_FRONTIER, 1);
  svg = bytes_of (figure, (FfFigureOutput){ FF_FORMAT_SVG });
  g_assert_nonnull (setlocale (LC_NUMERIC, "C"));

  g_bytes_unref (filter (nothing, remove));

  source = as_text (svg);
  assert_contains (source, ">Y0 (3,5; 7,5)<");
  g_assert_false (
      g_regex_match_simple (" (x|y|font-size)=\"[^\"]*,|matrix\\([^)]*\\d,\\d+ ", source, 0, 0));
}

/* All nodes at one place would scale by 0, and far ones would wrap cairo's coordinates. */
static void
test_extreme_positions (void)
{
  const double spreads[] = { 0, 1e-3, 1e9 };

  for (guint i = 0; i < G_N_ELEMENTS (spreads); i++)
    {
      g_autoptr (FfNetwork) network = paper_network ();
      g_autoptr (FfFrontier) frontier = NULL;
      g_autoptr (FfFigure) figure = NULL;
      g_autoptr (cairo_surface_t) image = NULL;

      for (guint node = 0; node < ff_network_n_nodes (network); node++)
        ff_node_set_position (ff_network_edit_node (network, node), 1e7 + spreads[i] * node,
                              spreads[i] * (node % 2));
      frontier = solve_or_fail (network);
      figure = figure_of (frontier, FF_FIGURE_NETWORK, 1);
      image =
          ff_figure_to_image (figure, &(FfFigureOutput){ .transparent = TRUE, .dpi = 96 }, NULL);
      g_assert_cmpfloat (ff_figure_width (figure), <, 1200);
      assert_cropped (image, 0, 1);
    }
}

static void
test_paper_fits_a_column (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (FfFrontier) frontier = solve_or_fail (network);

  for (guint point = 0; point < ff_frontier_n_points (frontier); point++)
    {
      g_autoptr (FfFlow) flow = ff_frontier_flow (frontier, point);
      const FfFigureSpec spec = { .view = FF_FIGURE_NETWORK,
                                  .network = network,
                                  .size = ff_figure_preset_size (FF_PRESET_COLUMN),
                                  .flow = flow,
                                  .totals = TRUE };
      g_autoptr (FfFigure) figure = ff_figure_new (&spec, NULL, NULL);

      g_assert_cmpstr (ff_figure_notice (figure), ==, NULL);
    }
}

static void
test_nothing_to_draw (void)
{
  g_autoptr (FfNetwork) empty = ff_network_new ();
  g_autoptr (FfNetwork) unsolved = paper_network ();
  const FfFigureSpec specs[] = { { FF_FIGURE_NETWORK, empty },
                                 { FF_FIGURE_FRONTIER, unsolved },
                                 { FF_FIGURE_CUMULATIVE, unsolved } };

  for (guint i = 0; i < G_N_ELEMENTS (specs); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (ff_figure_new (&specs[i], NULL, &error));
      g_assert_error (error, FF_ERROR, FF_ERROR_INVALID);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  /* First, since it changes the environment, which Pango's threads read. */
  g_test_add_func ("/figure/svg-in-german", test_svg_in_german);
  g_test_add_func ("/figure/svg-has-literal-text", test_svg_has_literal_text);
  g_test_add_func ("/figure/pdf-has-literal-text", test_pdf_has_literal_text);
  g_test_add_func ("/figure/every-format-is-cropped", test_every_format_is_cropped);
  g_test_add_func ("/figure/random-networks-are-never-clipped",
                   test_random_networks_are_never_clipped);
  g_test_add_func ("/figure/random-networks-fit-their-size", test_random_networks_fit_their_size);
  g_test_add_func ("/figure/png-size-and-background", test_png_size_and_background);
  g_test_add_func ("/figure/png-limits", test_png_limits);
  g_test_add_func ("/figure/default-png-is-bounded", test_default_png_is_bounded);

  g_test_add_func ("/figure/extreme-positions", test_extreme_positions);
  g_test_add_func ("/figure/paper-fits-a-column", test_paper_fits_a_column);
  g_test_add_func ("/figure/nothing-to-draw", test_nothing_to_draw);
  return g_test_run ();
}
