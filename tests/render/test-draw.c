/* flowfront-cli draw, as a process. */
#include "render/render-support.h"

#include <glib/gstdio.h>

#include <sys/resource.h>
#include <sys/wait.h>

#define PAPER "cases/paper.json "
#define TOO_MUCH "cases/paper-too-much.json "
#define SVG " --format svg -o -"

typedef struct
{
  int status;
  char *out;
  char *err;
} Run;

static void
run_clear (Run *run)
{
  g_free (run->out);
  g_free (run->err);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Run, run_clear)

/* In the folder of the tests. @set_up runs in the child, and can be NULL. */
static Run
draw (const char *arguments, GSpawnChildSetupFunc set_up)
{
  g_autofree char *line = g_strconcat ("flowfront-cli draw ", arguments, NULL);
  g_autoptr (GError) error = NULL;
  g_auto (GStrv) words = NULL;
  Run run;

  g_assert_true (g_shell_parse_argv (line, NULL, &words, NULL));
  g_free (words[0]);
  words[0] = g_strdup (CLI_PATH);
  g_spawn_sync (g_test_get_dir (G_TEST_DIST), words, NULL, G_SPAWN_DEFAULT, set_up, NULL, &run.out,
                &run.err, &run.status, &error);
  g_assert_no_error (error);
  g_assert_true (WIFEXITED (run.status));
  run.status = WEXITSTATUS (run.status);
  return run;
}

/* The figure must have @part, and must lack it without @option. */
static void
assert_option_adds (const char *base, const char *option, const char *part)
{
  g_autofree char *plain = g_strconcat (base, SVG, NULL);
  g_autofree char *changed = g_strconcat (plain, " ", option, NULL);
  g_auto (Run) without = draw (plain, NULL);
  g_auto (Run) with = draw (changed, NULL);

  g_assert_cmpstr (with.err, ==, "");
  g_assert_cmpint (with.status, ==, 0);
  assert_contains (with.out, part);
  g_assert_null (strstr (without.out, part));
}

static void
assert_option_removes (const char *base, const char *option, const char *part)
{
  g_autofree char *plain = g_strconcat (base, SVG, NULL);
  g_autofree char *changed = g_strconcat (plain, " ", option, NULL);
  g_auto (Run) without = draw (plain, NULL);
  g_auto (Run) with = draw (changed, NULL);

  assert_contains (without.out, part);
  assert_contains (with.out, "</svg>");
  g_assert_null (strstr (with.out, part));
}

static void
test_options_of_the_frontier (void)
{
  g_auto (Run) all = draw ("io/fixtures/scenarios.flowfront --with-scenarios " SVG, NULL);
  const char *bold = "bold\" fill=\"#000000\" xml:space=\"preserve\">Y2 (27, 25)<";

  assert_option_adds (PAPER, "--point 2", bold);
  assert_option_adds (PAPER, "--lambda 0.35", bold);
  assert_option_adds (PAPER, "--budget2 27", ">(26, 27)<");
  assert_option_adds (PAPER, "--pin cases/paper.json", ">Pinned<");
  assert_option_adds (PAPER, "--pin cases/aneja-nair.json --pin cases/paper.json",
                      ">Amount 44: cases/aneja-nair.json<");
  assert_option_adds ("io/fixtures/scenarios.flowfront ", "--scenario 'Bridge closed'",
                      ">Y0 (21, 10)<");
  assert_contains (all.out, ">Bridge closed<");
  assert_contains (all.err, "“Hurry” is not drawn");
  assert_option_adds (PAPER, "--text-size 200", "font-size=\"26\"");
  assert_option_adds (PAPER, "--amount 1", ">Y0 (7, 15)<");
  assert_option_removes (PAPER, "--transparent", "rgb(100%");
}

static void
test_options_of_flows (void)
{
  assert_option_adds (PAPER "--view network", "--step 1.5", ">0 of 3 in<");
  assert_option_adds (PAPER "--view time-space", "--route 0", ">Route<");
  assert_option_adds (PAPER "--view time-space --point 1", "--changes", ">Loses flow<");
  assert_option_adds (TOO_MUCH "--view time-space", "--bottleneck", ">Bottleneck<");
  assert_option_adds (TOO_MUCH "--view network", "--no-flow", ">5<");
  assert_option_adds (PAPER "--point 1", "--view both", ">3 arrived<");
  assert_option_adds (PAPER "--view network", "--view both", ">Y0 (24, 34)<");
  assert_option_adds (PAPER, "--view cumulative", ">Arrived<");
  assert_option_removes (PAPER "--view network", "--no-flow", ">3 arrived<");
  assert_option_removes (PAPER "--view network", "--no-values", ">6→1<");
  assert_option_removes (PAPER "--view network", "--no-legend", ">Transit<");
  assert_option_adds (PAPER "--view network", "--show cost2", ">Cost 2 over time<");
  assert_option_removes (PAPER "--view network", "--show flow", ">6→1<");
  assert_option_adds (PAPER "--view network --amount max", "--bottleneck", ">at most ");
  assert_option_adds ("bounds/demands-too-high.json --view network --no-flow", "--bottleneck",
                      " short<");
}

static void
test_time_axes_name_days_as_the_clock_does (void)
{
  assert_option_adds ("../data/examples/production.flowfront", "--view time-space", ">Day 3<");
  assert_option_adds ("../data/examples/production.flowfront", "--view cumulative", ">Day 3<");
}

static guint
count_texts (const char *svg)
{
  guint count = 0;

  for (const char *next = strstr (svg, "<text"); next != NULL; next = strstr (next + 1, "<text"))
    count++;
  return count;
}

static void
test_large_text_drops_no_label (void)
{
  const char *const subjects[] = { PAPER, PAPER "--step 1.5",
                                   "../data/examples/evacuation.flowfront" };
  const guint percents[] = { 100, 150, 170, 250 };

  for (guint i = 0; i < G_N_ELEMENTS (subjects); i++)
    {
      guint expected = 0;

      for (guint k = 0; k < G_N_ELEMENTS (percents); k++)
        {
          g_autofree char *arguments =
              g_strdup_printf ("%s --view network --text-size %u" SVG, subjects[i], percents[k]);
          g_auto (Run) run = draw (arguments, NULL);

          expected = k == 0 ? count_texts (run.out) : expected;
          g_assert_cmpstr (run.err, ==, "");
          g_assert_cmpuint (expected, >, 4 * 7);
          g_assert_cmpuint (count_texts (run.out), ==, expected);
        }
    }
}

static void
test_refusals (void)
{
  const struct
  {
    const char *arguments;
    int status;
    const char *message;
  } cases[] = {
    { PAPER, 2, "with -o" },
    { PAPER "-o figure.jpg", 2, ".png, .svg, .pdf, .gif or .tex" },
    { PAPER "--view frontier --format gif -o -", 2, "try --view both" },
    { PAPER "--transparent --format gif -o -", 2, "--transparent does not apply to a GIF" },
    { PAPER "--every-step --format gif -o -", 2, "--every-step does not apply to a GIF" },
    { PAPER "--step 1 --format gif -o -", 2, "--step does not apply to an animation" },
    { PAPER "--seconds 0 --format gif -o -", 2, "from 1 to 600" },
    { PAPER "--seconds 5" SVG, 2, "for a GIF only" },
    { PAPER "--every-step" SVG, 2, "numbered files need a name" },
    { PAPER "--every-step -o missing/a.png", 2, "a-0.png could not be written" },
    { PAPER "--view time-space --format tex -o -", 2, "TikZ is for" },
    { PAPER "--every-step --format tex -o -", 2, "TikZ is for" },
    { PAPER "--size 85x" SVG, 2, "--size" },
    { PAPER "--size 8.5cm" SVG, 2, "--size" },
    { PAPER "--size 1.2.3" SVG, 2, "--size" },
    { PAPER "--size 30x30 --font-size 48" SVG, 2, "too large" },
    { PAPER "--font-size 9 --text-size 90" SVG, 2, "not both" },
    { TOO_MUCH "--view both --bottleneck" SVG, 1, "at most 6" },
    { PAPER "--view map" SVG, 2, "time-space" },
    { PAPER "--point 5" SVG, 2, "--point" },
    { PAPER "--view network --step 4.5" SVG, 2, "from 0 to 4" },
    { PAPER "--view network --step -1" SVG, 2, "from 0 to 4" },
    { PAPER "--view network --route 3" SVG, 2, "from 0 to 2" },
    { PAPER "--view network --changes" SVG, 2, "no previous point" },
    { PAPER "--view network --bottleneck" SVG, 2, "the whole amount fits" },
    { PAPER "--no-legend" SVG, 2, "does not apply to --view frontier" },
    { PAPER "--show flow" SVG, 2, "does not apply to --view frontier" },
    { PAPER "--view network --show speed" SVG, 2, "cost2" },
    { PAPER "--dpi 300" SVG, 2, "PNG and GIF only" },
    { PAPER "--width 0 --format png -o -", 2, "--width" },
    { PAPER "--height 32767 --format png -o -", 2, "past the limit" },
    { PAPER "--budget2 18" SVG, 1, "the least Cost 2 is 19" },
    { TOO_MUCH SVG, 1, "at most 6" },
    { PAPER "--pin " TOO_MUCH SVG, 1, "paper-too-much.json" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_auto (Run) run = draw (cases[i].arguments, NULL);

      assert_contains (run.err, cases[i].message);
      g_assert_cmpint (run.status, ==, cases[i].status);
      g_assert_cmpstr (run.out, ==, "");
    }
}

static void
limit_file_size (gpointer data)
{

  setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 512, 512 });
}

static void
assert_file_starts (const char *path, const char *start)
{
  g_autofree char *contents = NULL;

  g_assert_true (g_file_get_contents (path, &contents, NULL, NULL));
  g_assert_true (g_str_has_prefix (contents, start));
}

static void
test_failure_leaves_the_old_file (void)
{
  const char *const kinds[][2] = {
    { "a.png", "\x89PNG" }, { "a.svg", "<?xml" }, { "a.pdf", "%PDF" }, { "a.gif", "GIF89a" }
  };
  g_autofree char *folder = g_dir_make_tmp ("flowfront-XXXXXX", NULL);

  for (guint i = 0; i < G_N_ELEMENTS (kinds); i++)
    {
      g_autofree char *path = g_build_filename (folder, kinds[i][0], NULL);
      g_autofree char *arguments = g_strdup_printf (PAPER "-o '%s'", path);
      g_auto (Run) failed = { 0 };
      g_auto (Run) done = { 0 };

      g_assert_true (g_file_set_contents (path, "the old figure", -1, NULL));
      failed = draw (arguments, limit_file_size);
      g_assert_cmpint (failed.status, ==, 2);
      assert_contains (failed.err, kinds[i][0]);
      assert_file_starts (path, "the old figure");

      done = draw (arguments, NULL);
      g_assert_cmpint (done.status, ==, 0);
      assert_file_starts (path, kinds[i][1]);
      g_assert_no_errno (g_remove (path));
    }
  /* This fails if a temporary file was left. */
  g_assert_no_errno (g_rmdir (folder));
}

static void
test_draft_without_positions (void)
{
  g_autofree char *folder = g_dir_make_tmp ("flowfront-XXXXXX", NULL);
  g_autofree char *path = g_build_filename (folder, "draft.json", NULL);
  g_autofree char *arguments = g_strdup_printf ("'%s' --view network" SVG, path);
  g_auto (Run) run = { 0 };

  g_assert_true (g_file_set_contents (
      path,
      "{\"format\": \"flowfront\", \"version\": 1, \"horizon\": 1, \"amount\": 1,"
      " \"nodes\": [{\"id\": \"a\"}, {\"id\": \"" AWKWARD_NAME "\"}],"
      " \"arcs\": [{\"from\": \"a\", \"to\": \"" AWKWARD_NAME "\"}]}",
      -1, NULL));
  run = draw (arguments, NULL);
  g_assert_cmpint (run.status, ==, 0);
  assert_contains (run.err, "source");
  assert_contains (run.out, ">R&amp;D &lt;b&gt;Köln&lt;/b&gt;</text>");
  g_assert_no_errno (g_remove (path));
  g_assert_no_errno (g_rmdir (folder));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/draw/options-of-the-frontier", test_options_of_the_frontier);
  g_test_add_func ("/draw/options-of-flows", test_options_of_flows);
  g_test_add_func ("/draw/large-text-drops-no-label", test_large_text_drops_no_label);
  g_test_add_func ("/draw/time-axes-name-days", test_time_axes_name_days_as_the_clock_does);
  g_test_add_func ("/draw/refusals", test_refusals);
  g_test_add_func ("/draw/failure-leaves-the-old-file", test_failure_leaves_the_old_file);
  g_test_add_func ("/draw/draft-without-positions", test_draft_without_positions);
  return g_test_run ();
}
