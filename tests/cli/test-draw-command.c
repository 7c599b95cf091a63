/* The files that flowfront-cli draw leaves: their size on paper, and those of each step. */
#include "cli/cli-support.h"

#define DRAW "flowfront-cli draw " PAPER " "
#define POINTS_PER_MILLIMETRE (72 / 25.4)

/* The number that the group of @pattern matches. */
static double
find_number (const char *pattern, const char *text)
{
  g_autoptr (GRegex) regex = g_regex_new (pattern, 0, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  g_autofree char *number = NULL;

  if (!g_regex_match (regex, text, 0, &match))
    g_error ("“%s” is not in “%s”", pattern, text);
  number = g_match_info_fetch (match, 1);
  return g_ascii_strtod (number, NULL);
}

/* poppler reads the PDF. At a zoom of 3 it gives the sizes of fonts in thirds of a point. */
static void
assert_pdf_size (const char *options, double width, double height, double points)
{
  g_auto (Run) run = shell (DRAW "%s -o sized.pdf && pdfinfo sized.pdf && "
                                 "pdftohtml -xml -stdout -zoom 3 sized.pdf",
                            options);
  g_autofree char *font = g_strdup_printf ("<fontspec id=\"%.0f\" size=\"(\\d+)\"",
                                           find_number ("font=\"(\\d+)\">Cost 1</text>", run.out));

  g_assert_cmpfloat_with_epsilon (find_number ("Page size: +([0-9.]+)", run.out),
                                  width * POINTS_PER_MILLIMETRE, 0.01);
  if (height > 0)
    g_assert_cmpfloat_with_epsilon (find_number ("Page size: .* x ([0-9.]+)", run.out),
                                    height * POINTS_PER_MILLIMETRE, 0.01);
  g_assert_cmpfloat (find_number (font, run.out), ==, 3 * points);
}

/* An SVG counts in pixels, of which an inch has 96. */
static void
assert_svg_size (const char *options, double width, double points)
{
  g_auto (Run) run = shell (DRAW "%s --format svg -o -", options);

  g_assert_cmpfloat_with_epsilon (find_number ("<svg [^>]*width=\"([0-9.]+)(?:px)?\"", run.out),
                                  width / 25.4 * 96, 0.01);
  g_assert_cmpfloat_with_epsilon (
      find_number ("<text x=[^>]*font-size=\"([0-9.]+)\"[^>]*>Cost 1<", run.out), points / 72 * 96,
      0.001);
}

static void
test_size_on_paper (void)
{
  const struct
  {
    const char *options;
    double width;
    double height;
    double points;
  } cases[] = {
    { "--size column", 85, 0, 8 },
    { "--size column --view both --show flow", 85, 0, 8 },
    { "--size double-column --view both --show flow --font-size 7", 175, 0, 7 },
    { "--size slide --view both --show flow", 25.4 * 40 / 3, 190.5, 16 },
    { "--size slide --font-size 24", 25.4 * 40 / 3, 190.5, 24 },
    { "--size 120.5x70mm --font-size 11", 120.5, 70, 11 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      assert_pdf_size (cases[i].options, cases[i].width, cases[i].height, cases[i].points);
      assert_svg_size (cases[i].options, cases[i].width, cases[i].points);
    }
}

static void
test_every_step (void)
{
  assert_prints (DRAW "--every-step -o steps.pdf && pdfinfo -l 9 steps.pdf | "
                      "sed -n 's/^Page .* size://p' | uniq -c",
                 0, " 5 ");
  assert_prints ("pdftotext -f 3 -l 3 steps.pdf - | grep 'Step\\| in$' | sort", 0,
                 "1 of 3 in\nStep 2\n");
  assert_prints (
      "mkdir many && " DRAW "--every-step --horizon 10 -o many/s.svg && ls -A many | xargs", 0,
      "s-00.svg s-01.svg s-02.svg s-03.svg s-04.svg s-05.svg s-06.svg s-07.svg "
      "s-08.svg s-09.svg s-10.svg\n");
  assert_prints ("grep -l '>Step 7<' many/*", 0, "many/s-07.svg\n");
  /* The size, the legend and the time chart stay in place. */
  assert_prints ("grep -h '<svg\\|>Transit<\\|>arrived<' many/* | sort | uniq -c | "
                 "awk '{ print $1 }' | xargs echo counts:",
                 0, "counts: 11 11 11\n");
  assert_prints (DRAW "--every-step --dpi 30 -o s.png && head -c 4 s-4.png", 0, "PNG");
}

/* No machine paints these 100,001 steps or 12,000 frames before the signal. */
static void
test_interrupting_leaves_the_old_files (void)
{
  const char *const cases[][2] = {
    { "--every-step --no-flow --horizon 100000 -o stop/a.png", "a-000000.png" },
    { "--every-step --no-flow --horizon 100000 -o stop/a.pdf", "a.pdf" },
    { "--seconds 600 --width 4000 -o stop/a.gif", "a.gif" }
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *expected = g_strdup_printf ("124\nstop/%s:old\n", cases[i][1]);
      g_auto (Run) run = shell ("rm -rf stop; mkdir stop; echo old >stop/%s; "
                                "TMPDIR=stop timeout 1 " DRAW "%s; echo $?; grep -rH '' stop",
                                cases[i][1], cases[i][0]);

      g_assert_cmpstr (run.out, ==, expected);
    }
}

static void
test_other_formats (void)
{
  assert_prints (DRAW "--format gif --seconds 1 --width 300 -o - | head -c 6", 0, "GIF89a");
  assert_prints (DRAW "--view both -o both.tex && cat both.tex", 0, "\\begin{tikzpicture}");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/draw-command/size-on-paper", test_size_on_paper);
  g_test_add_func ("/draw-command/every-step", test_every_step);
  g_test_add_func ("/draw-command/interrupting-leaves-the-old-files",
                   test_interrupting_leaves_the_old_files);
  g_test_add_func ("/draw-command/other-formats", test_other_formats);
  return g_test_run ();
}
