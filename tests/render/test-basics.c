/* The palette, labels and ticks. */
#include "render/ff-label.h"
#include "render/ff-ticks.h"
#include "render/render-support.h"

#include <math.h>

/* Rows of weights for linear red, green and blue. The three deficiencies are those of Machado,
 * Oliveira and Fernandes (2009) at full severity. */
static const double visions[][3][3] = {
  { { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 } },
  { { 0.152, 1.053, -0.205 }, { 0.115, 0.786, 0.099 }, { -0.004, -0.048, 1.052 } },
  { { 0.367, 0.861, -0.228 }, { 0.280, 0.673, 0.047 }, { -0.012, 0.043, 0.969 } },
  { { 1.256, -0.077, -0.179 }, { -0.078, 0.931, 0.148 }, { 0.005, 0.691, 0.304 } },
};

static double
luminance (FfColor color, guint vision)
{
  const double weights[] = { 0.2126, 0.7152, 0.0722 };
  const double channels[] = { color.red, color.green, color.blue };
  double sum = 0;

  for (guint seen = 0; seen < 3; seen++)
    for (guint i = 0; i < 3; i++)
      sum +=
          weights[seen] * visions[vision][seen][i] *
          (channels[i] <= 0.04045 ? channels[i] / 12.92 : pow ((channels[i] + 0.055) / 1.055, 2.4));
  return sum;
}

static double
contrast (FfColor a, FfColor b, guint vision)
{
  const double ratio = (luminance (a, vision) + 0.05) / (luminance (b, vision) + 0.05);

  return fmax (ratio, 1 / ratio);
}

static void
test_palette_contrast (void)
{
  for (FfTheme theme = 0; theme < FF_N_THEMES; theme++)
    {
      const FfPalette *p = ff_palette_get (theme);
      const FfColor shapes[] = { p->line, p->selection, p->flow, p->full, p->source,
                                 p->sink, p->mark,      p->gain, p->loss, p->warning };

      g_assert_cmpfloat (contrast (p->text, p->shade, 0), >=, 7);
      g_assert_cmpfloat (contrast (p->muted, p->shade, 0), >=, 4.5);
      for (guint i = 0; i < G_N_ELEMENTS (shapes); i++)
        g_assert_cmpfloat (contrast (shapes[i], p->background, 0), >=, 3);
    }
}

static void
test_palette_without_hue (void)
{
  for (FfTheme theme = 0; theme < FF_N_THEMES; theme++)
    for (guint vision = 0; vision < G_N_ELEMENTS (visions); vision++)
      {
        const FfPalette *p = ff_palette_get (theme);

        g_assert_cmpfloat (contrast (p->flow, p->full, vision), >=, 2);
        g_assert_cmpfloat (contrast (p->flow, p->shade, vision), >=, 2.5);
        g_assert_cmpfloat (contrast (p->gain, p->loss, vision), >=, 1.5);
        g_assert_cmpfloat (contrast (p->source, p->sink, vision), >=, 1.4);
      }
}

static void
test_label_is_one_literal_line (void)
{
  g_auto (Sheet) sheet = sheet_new (10, 10);

  ff_label_paint (sheet.cr, &sheet.context, AWKWARD_NAME, 0, 0, NULL);
  ff_label_paint (sheet.cr, &sheet.context, "a\nb\x01z\xef\xbf\xbf.\xff", 0, 0, NULL);
  g_assert_cmpstr (sheet.labels->str, ==, "|" AWKWARD_NAME "|a b z .\xef\xbf\xbd|");
}

static void
test_label_is_shortened (void)
{
  g_auto (Sheet) sheet = sheet_new (10, 10);
  const FfLabelStyle style = { .max_width =
                                   ff_label_measure (&sheet.context, "Köln…", NULL).width + 1 };
  g_autofree char *endless = g_strnfill (1000000, 'x');
  g_autofree char *clean = ff_label_clean (endless);

  ff_label_paint (sheet.cr, &sheet.context, "KölnWWWW", 0, 0, &style);
  ff_label_paint (sheet.cr, &sheet.context, "Köln", 0, 0, &style);
  g_assert_cmpstr (sheet.labels->str, ==, "|Köln…|Köln|");
  g_assert_cmpint (g_utf8_strlen (clean, -1), ==, 401);
}

static void
test_label_ink_is_in_its_box (void)
{
  const FfPaintContext context = ff_paint_context (FF_THEME_LIGHT);

  for (FfAlign align = FF_ALIGN_CENTER; align <= FF_ALIGN_END; align++)
    {
      g_autoptr (cairo_surface_t) image =
          cairo_image_surface_create (CAIRO_FORMAT_ARGB32, 400, 100);
      const FfLabelStyle style = { .size = 2, .align_x = align, .align_y = align };
      const FfRect box = ff_label_measure (&context, "Üg 100", &style);
      cairo_t *cr = cairo_create (image);
      FfRect ink;

      ff_label_paint (cr, &context, "Üg 100", 200, 50, &style);
      cairo_destroy (cr);
      ink = ink_of (image, 0);
      g_assert_cmpfloat_with_epsilon (ink.x, 200 + box.x, 4);
      g_assert_cmpfloat_with_epsilon (ink.y, 50 + box.y, 4);
      g_assert_cmpfloat_with_epsilon (ink.x + ink.width, 200 + box.x + box.width, 4);
      g_assert_cmpfloat_with_epsilon (ink.y + ink.height, 50 + box.y + box.height, 4);
    }
}

static gpointer
measure_many (gpointer data)
{
  const FfPaintContext context = ff_paint_context (FF_THEME_LIGHT);
  const double before = ff_label_measure (&context, "1234", NULL).width;

  /* Enough for the cache to turn over twice. */
  for (guint i = 0; i < 9000; i++)
    {
      g_autofree char *text = g_strdup_printf ("%05u", i);

      g_assert_cmpfloat (ff_label_measure (&context, text, NULL).width, >, before);
    }
  g_assert_cmpfloat (ff_label_measure (&context, "1234", NULL).width, ==, before);
  return NULL;
}

static void
test_label_cache_in_threads (void)
{
  GThread *thread = g_thread_new ("labels", measure_many, NULL);

  measure_many (NULL);
  g_thread_join (thread);
}

static void
assert_ticks (FfTicks ticks, const char *expected)
{
  g_autoptr (GString) all = g_string_new (NULL);

  for (guint i = 0; i < ticks.count; i++)
    {
      g_autofree char *text = ff_ticks_format (&ticks, i);

      g_string_append_printf (all, "%s%s", i > 0 ? "|" : "", text);
    }
  g_assert_cmpstr (all->str, ==, expected);
}

static void
test_ticks_are_round (void)
{
  assert_ticks (ff_ticks_choose (23.4, 32, 6, 0), "24|26|28|30|32");
  assert_ticks (ff_ticks_choose (0.1, 0.3, 3, 0), "0.1|0.2|0.3");
  assert_ticks (ff_ticks_choose (-0.11, 0.06, 4, 0), "−0.10|−0.05|0.00|0.05");
  assert_ticks (ff_ticks_choose (0, 2, 10, 1), "0|1|2");
  assert_ticks (ff_ticks_choose (0, 11000, 3, 0), "0|5\u00a0000|10\u00a0000");
  assert_ticks (ff_ticks_choose (0, 1.1e20, 3, 0), "0|0.5×10²⁰|1.0×10²⁰");
  assert_ticks (ff_ticks_choose (1e-9, 2e-9, 2, 0), "1×10⁻⁹|2×10⁻⁹");
  assert_ticks (ff_ticks_choose (1, 1, 5, 0), "");
  assert_ticks (ff_ticks_choose (0, INFINITY, 5, 0), "");
  assert_ticks (ff_ticks_choose (NAN, 1, 5, 0), "");
}

static void
test_ticks_follow_the_clock (void)
{
  const FfClock clock = { .enabled = TRUE, .step_seconds = decimal ("300") };

  assert_ticks (ff_ticks_choose_steps (&clock, -0.5, 24.5, 5), "0|6|12|18|24");
  assert_ticks (ff_ticks_choose_steps (&(FfClock){ 0 }, -0.5, 24.5, 5), "0|5|10|15|20");
  assert_ticks (ff_ticks_choose_steps (&clock, -0.5, 0.5, 5), "0");
}

static void
test_ticks_of_random_ranges (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);

  for (guint i = 0; i < 5000; i++)
    {
      const double length = pow (10, g_rand_double_range (rand, -12, 30));
      const double min = length * g_rand_double_range (rand, -1000, 1000);
      const guint most = (guint) g_rand_int_range (rand, 5, 12);
      const FfTicks ticks = ff_ticks_choose (min, min + length, most, 0);

      g_assert_cmpuint (ticks.count, >=, 2);
      g_assert_cmpuint (ticks.count, <=, most);
      g_assert_cmpfloat (ff_ticks_value (&ticks, 0), >=, min - length * 1e-6);
      g_assert_cmpfloat (ff_ticks_value (&ticks, ticks.count - 1), <=, min + length * (1 + 1e-6));
    }
}

static void
test_rounded_numbers (void)
{
  const struct
  {
    double value;
    const char *text;
  } cases[] = {
    { 0, "0" },         { 3, "3" },       { 1 / 3.0, "0.333" },       { -2.5, "−2.5" },
    { 0.99999, "1" },   { 1500, "1500" }, { 12345.6, "12\u00a0346" }, { 1.234e15, "1.23×10¹⁵" },
    { 1e-9, "1×10⁻⁹" }, { INFINITY, "∞" }
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = ff_format_rounded (cases[i].value, 3);

      g_assert_cmpstr (text, ==, cases[i].text);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/basics/palette-contrast", test_palette_contrast);
  g_test_add_func ("/basics/palette-without-hue", test_palette_without_hue);
  g_test_add_func ("/basics/label-is-one-literal-line", test_label_is_one_literal_line);
  g_test_add_func ("/basics/label-is-shortened", test_label_is_shortened);
  g_test_add_func ("/basics/label-ink-is-in-its-box", test_label_ink_is_in_its_box);
  g_test_add_func ("/basics/label-cache-in-threads", test_label_cache_in_threads);
  g_test_add_func ("/basics/ticks-are-round", test_ticks_are_round);
  g_test_add_func ("/basics/ticks-follow-the-clock", test_ticks_follow_the_clock);
  g_test_add_func ("/basics/ticks-of-random-ranges", test_ticks_of_random_ranges);
  g_test_add_func ("/basics/rounded-numbers", test_rounded_numbers);
  return g_test_run ();
}
