/* flowfront-cli report, read back with poppler. */
#include "cli/cli-support.h"

#define EXAMPLE(name) "data/examples/" name ".flowfront"
#define SCENARIOS "tests/io/fixtures/scenarios.flowfront"

static gboolean
lacks_poppler (void)
{
  g_autofree char *path = g_find_program_in_path ("pdftotext");

  if (path == NULL)
    g_test_skip ("pdftotext is not installed");
  return path == NULL;
}

/* Writes a PDF, and returns the text of each page, with all spaces and line ends as one space. */
static GStrv
read_pages (const char *arguments, int status)
{
  g_auto (Run) made = shell ("rm -f out.pdf; flowfront-cli report %s -o out.pdf", arguments);
  g_auto (Run) read = shell ("pdftotext -layout out.pdf -");
  g_autoptr (GRegex) spaces = g_regex_new ("[\\n\\p{Zs}]+", 0, 0, NULL);
  g_autofree char *text =
      g_regex_replace_literal (spaces, g_strchomp (read.out), -1, 0, " ", 0, NULL);

  g_assert_cmpint (made.status, ==, status);
  g_assert_cmpint (made.err[0] != '\0', ==, status != 0);
  g_assert_cmpstr (read.err, ==, "");
  return g_strsplit (text, "\f", -1);
}

static char *
read_all (const char *arguments, int status)
{
  g_auto (GStrv) pages = read_pages (arguments, status);

  return g_strjoinv (" ", pages);
}

static void
test_examples (gconstpointer paper)
{
  g_autoptr (GPtrArray) examples = project_files ("data/examples", ".flowfront");

  if (lacks_poppler ())
    return;
  for (guint i = 0; i < examples->len; i++)
    {
      g_autofree char *arguments = g_strdup_printf (
          "'%s' --lambda 1/2 --paper %s", (char *) examples->pdata[i], (const char *) paper);
      g_autofree char *more = g_strconcat (arguments, " --exercise", NULL);
      g_auto (GStrv) report = read_pages (arguments, 0);
      g_auto (GStrv) exercise = read_pages (more, 0);

      g_assert_cmpuint (g_strv_length (report), >=, 2);
      g_assert_cmpuint (g_strv_length (report), <=, 4);
      assert_contains (report[0], "Verified: ");
      assert_contains (report[0], "The trade-off");
      g_assert_cmpuint (g_strv_length (exercise), ==, 2);
      assert_contains (exercise[0], "Questions");
      assert_contains (exercise[1], "Solution");
    }
}

static void
test_report (void)
{
  g_auto (GStrv) pages = NULL;

  if (lacks_poppler ())
    return;
  pages = read_pages (EXAMPLE ("paper") " --budget2 27 --paper letter", 0);
  assert_contains (pages[0], "Report Parpalea (2011), Figure 1 All 3 units arrive by step 4.");
  assert_contains (pages[0], "26 27 Y1–Y2");
  assert_contains (pages[0], "keep Cost 2 within 27, this one has the least Cost 1.");
  assert_contains (pages[0], "Y3 30 20 3/8 … 1/2");
  assert_contains (pages[1], "mixes the flows of Y1 and Y2");
  assert_contains (pages[1], "Page 2 of 2");
  assert_prints ("pdfinfo out.pdf | tr -s ' '", 0, "Title: Parpalea (2011), Figure 1");
  assert_prints ("pdfinfo out.pdf", 0, "(letter)");
  assert_prints ("pdftohtml -xml -stdout -i out.pdf", 0, "<item page=\"2\">The main routes</item>");
  assert_prints ("flowfront-cli report - --paper A4 -o - <" PAPER " | pdfinfo -", 0, "(A4)");
}

static void
test_plan (void)
{
  g_autofree char *text = NULL;
  g_autofree char *shipped = NULL;

  if (lacks_poppler ())
    return;
  text = read_all (EXAMPLE ("evacuation") " --point 14", 0);
  assert_contains (text, "All 900 people arrive by 10:30.");
  assert_contains (text, "16 220 person-min 11 200 dose");
  assert_contains (text, "points between these are left out.");
  assert_contains (text, "Old town → Hill → School 10:0");

  shipped = read_all (EXAMPLE ("transportation") " --point 2", 0);
  assert_contains (shipped, "Birch 45 of 45");
  assert_contains (shipped, "Total 30 45 50 35 160");
  assert_contains (shipped, "River mill → Birch (Barge) 45 630 315");
}

static void
test_unmet (void)
{
  static const struct
  {
    const char *arguments;
    int status;
    const char *parts[2];
  } cases[] = {
    { PAPER " --amount 9", 1, { "Only 6 of 9 can arrive by step 4.", "Links that are full" } },
    { PAPER " --amount 9 --exercise",
      1,
      { "how close can one come?", "An amount of 6 would fit." } },
    { PAPER " --amount max", 0, { "At most 6 can arrive by step 4.", "Links that are full" } },
    { PAPER " --budget1 20", 1, { "The budget of 20 for Cost 1 cannot be met.", "24 34 Y0" } },
    { EXAMPLE ("evacuation") " --horizon 8",
      1,
      { "missed by 450 people.", "With time until 10:24" } },
  };

  if (lacks_poppler ())
    return;
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = read_all (cases[i].arguments, cases[i].status);

      assert_contains (text, cases[i].parts[0]);
      assert_contains (text, cases[i].parts[1]);
    }
}

static void
test_exercise (void)
{
  g_auto (GStrv) pages = NULL;
  g_auto (GStrv) most = NULL;

  if (lacks_poppler ())
    return;
  pages = read_pages (EXAMPLE ("paper") " --exercise --point 2", 0);
  assert_contains (pages[0], "send an amount of 3 by step 4.");
  assert_contains (pages[0], "4 2 → 1 at step 2 2 4 → 5 at step 2 6 → 1 at step 2");
  /* The simplest fraction between 1/3 and 3/8. */
  assert_contains (pages[0], "best for λ = 4/11.");
  g_assert_false (
      g_regex_match_simple ("Y\\d|\\b(24|34|27|25|31|19)\\b|Verified|arrived", pages[0], 0, 0));
  assert_contains (pages[1], "1. Cost 1 = 24 and Cost 2 = 34 (Y0).");
  assert_contains (pages[1], "2. Cost 2 = 19 and Cost 1 = 31 (Y4).");
  assert_contains (pages[1], "4. Cost 1 = 27 and Cost 2 = 25 (Y2).");
  assert_contains (pages[1], "1 (0) → 2 (2) → 5 (3)");

  most = read_pages (EXAMPLE ("paper") " --exercise --amount max", 0);
  assert_contains (most[0], "send as much as fits by step 4.");
  assert_contains (most[1], "each flow carries 6.");
}

static void
test_whole_units (void)
{
  g_autofree char *report = NULL;
  g_autofree char *exercise = NULL;

  if (lacks_poppler ())
    return;
  /* In parts of a unit, this budget gives Cost 1 = 26.25. */
  report = read_all (PAPER " --budget2 26.5 --whole", 0);
  assert_contains (report, "keeps Cost 2 within 26.5. Proven: no whole flow");
  assert_contains (report, "Flow comes in whole units");
  assert_contains (report, "Complete: there is no other");
  assert_contains (report, "the plan is feasible, whole and rightly costed");
  g_assert_false (g_regex_match_simple ("26\\.25|mix", report, 0, 0));

  exercise = read_all (PAPER " --whole --budget1 26 --exercise", 0);
  assert_contains (exercise,
                   "4. Cost 1 = 26 and Cost 2 = 28 (Unsupported point between Y1 and Y2).");
}

static void
test_scenarios (void)
{
  g_autofree char *text = NULL;
  g_autofree char *none_fits = NULL;
  g_autofree char *closed = NULL;

  if (lacks_poppler ())
    return;
  text = read_all (SCENARIOS, 0);
  assert_contains (text, "Bridge closed: Cost 1 +17, Cost 2 −10");
  assert_contains (text, "Town → Hill (Bridge): Capacity 0 instead of 1.");
  assert_contains (text, "Bridge closed 21 +17 10 −10 step 4");
  assert_contains (text, "Hurry – – Does not fit: at most 1");

  closed = read_all (SCENARIOS " --scenario 'Bridge closed'", 0);
  assert_contains (closed,
                   "This is the scenario “Bridge closed” — Town → Hill (Bridge): Capacity 0");
  assert_contains (closed, "21 10 Y0");

  none_fits = read_all (SCENARIOS " --scenario Hurry", 1);
  assert_contains (none_fits, "The scenarios");
  assert_contains (none_fits, "Compared with “Base network” At λ = 0 ");
  assert_contains (none_fits, "• Hurry: Does not fit: at most 1");
}

static void
test_names_stay_text (void)
{
  g_auto (Run) edit =
      shell ("sed 's|\"title\": \"[^\"]*\"|\"title\": \"R\\&D <b>Köln</b> %%s\"|; "
             "s|\"id\": \"5\"|&, \"label\": \"<i>Αθήνα\\&amp;\"|' " EXAMPLE ("paper") " >odd");
  g_autofree char *text = NULL;

  if (lacks_poppler ())
    return;
  g_assert_cmpint (edit.status, ==, 0);
  text = read_all ("odd", 0);
  assert_contains (text, "Report R&D <b>Köln</b> %s All");
  assert_contains (text, "4 → <i>Αθήνα&amp;");
}

/* Without isolation, the bidirectional algorithm would turn the route around under its arrows. */
static void
test_route_keeps_its_order (void)
{
  g_auto (Run) run = { 0 };

  if (lacks_poppler ())
    return;
  run =
      shell ("sed 's|\"id\": \"1\"|&, \"label\": \"א\"|; s|\"id\": \"3\"|&, \"label\": \"ב\"|; "
             "s|\"id\": \"5\"|&, \"label\": \"ג\"|' " EXAMPLE (
                 "paper") " >odd && "
                          "flowfront-cli report odd -o out.pdf && pdftotext -f 2 -bbox out.pdf - | "
                          "sed -n '/>Route</,$p' | grep 'א\\|ב\\|ג' | sort -t'\"' -k4,4n -k2,2n | "
                          "grep -o 'א\\|ב\\|ג' | tr -d '\\n'");
  g_assert_cmpstr (run.out, ==, "אבגאבג");
}

static void
test_city (void)
{
  g_autofree char *path = shared_file ("bench/city-10.json");
  g_autofree char *arguments = NULL;
  g_autofree char *refused = NULL;
  g_auto (GStrv) pages = NULL;

  if (path == NULL || lacks_poppler ())
    return;
  arguments = g_strdup_printf ("'%s' --lambda 1/2", path);
  refused = g_strdup_printf ("flowfront-cli report '%s' --exercise -o out.pdf", path);
  pages = read_pages (arguments, 0);
  g_assert_cmpuint (g_strv_length (pages), ==, 3);
  assert_contains (pages[2], "The largest 14 of ");
  assert_complains (refused, 2, "An exercise sheet lists all the data");
}

static void
test_bad_usage (void)
{
  assert_complains ("flowfront-cli report " PAPER, 2, "name the file to write with -o");
  assert_complains ("flowfront-cli report " PAPER " -o " PAPER, 2, "would be overwritten");
  assert_complains ("flowfront-cli report " PAPER " --paper a3 -o out.pdf", 2, "a4, letter");
  assert_complains ("flowfront-cli report " PAPER " --point 5 -o out.pdf", 2, "no point 5");
  assert_complains ("flowfront-cli report " PAPER " --exercise --pin " PAPER " -o out.pdf", 2,
                    "--pin cannot go with --exercise");
  assert_complains ("flowfront-cli report " PAPER " -o missing/out.pdf", 2, "missing/out.pdf");
  assert_prints ("test ! -e out.pdf && echo nothing written", 0, "nothing written");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/report/examples/a4", "a4", test_examples);
  g_test_add_data_func ("/report/examples/letter", "letter", test_examples);
  g_test_add_func ("/report/report", test_report);
  g_test_add_func ("/report/plan", test_plan);
  g_test_add_func ("/report/unmet", test_unmet);
  g_test_add_func ("/report/exercise", test_exercise);
  g_test_add_func ("/report/whole-units", test_whole_units);
  g_test_add_func ("/report/scenarios", test_scenarios);
  g_test_add_func ("/report/names-stay-text", test_names_stay_text);
  g_test_add_func ("/report/route-keeps-its-order", test_route_keeps_its_order);
  g_test_add_func ("/report/city", test_city);
  g_test_add_func ("/report/bad-usage", test_bad_usage);
  return g_test_run ();
}
