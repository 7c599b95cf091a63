/* The LaTeX tables and the TikZ figures, as text and as pdfLaTeX sets them. */
#include "cli/cli-support.h"

#define NAMES "tests/io/fixtures/tex-names.json"

static gboolean
skips_without_latex (void)
{
  g_auto (Run) run = shell ("command -v pdflatex && command -v pdftotext && "
                            "kpsewhich tikz.sty && kpsewhich booktabs.sty");

  if (run.status != 0)
    g_test_skip ("pdflatex, TikZ, booktabs or pdftotext is not installed");
  return run.status != 0;
}

/* Runs @commands, which write fragments into the folder "parts", and sets those in document.pdf.
 * The preamble has only what their comments ask for. The quotation mark is active, as with babel.
 */
static void
assert_compiles (const char *commands, const char *options)
{
  g_auto (Run) made = shell ("set -e; rm -rf parts document.*; mkdir parts; %s", commands);
  g_auto (Run) set = shell (
      "{ echo '\\documentclass{article}'; sed -n 's/^%%   \\\\/\\\\/p' parts/*.tex | sort -u;"
      "  echo '\\begin{document}\\catcode34=13 \\def\"{\\errmessage{Shorthand}}';"
      "  printf '\\\\input{%%s}\\\\clearpage\\n' parts/*.tex; echo '\\end{document}';"
      "} > document.tex && pdflatex -interaction=nonstopmode -halt-on-error %s document.tex",
      options);

  g_assert_cmpint (made.status, ==, 0);
  if (set.status != 0)
    g_test_message ("%s", set.out);
  g_assert_cmpint (set.status, ==, 0);
  assert_prints ("grep -ac 'Missing character' document.log", 1, "0");
}

static void
test_table_5 (void)
{
  assert_prints ("flowfront-cli solve " PAPER " --trace --latex", 0,
                 "  0 & 0 & (1,0), (3,1), (4,3), (5,4) & 2 & $Y_{0} = (24, 34)$ & 1/6 & $(7, 15)$ "
                 "\\\\\n"
                 "   &  & (1,1), (3,2), (4,3), (3,1), (5,2) & 1 &  &  & $(10, 4)$ \\\\\n"
                 "  1 & 1/6 & (1,1), (3,2), (4,3), (5,4) & 2 & $Y_{1} = (25, 29)$ & 1/3 ");
}

static void
test_arc_data (void)
{
  assert_prints ("flowfront-cli solve " PAPER " --latex", 0,
                 "  From & To & Steps & Transit & Capacity & Cost 1 & Cost 2 \\\\\n"
                 "  \\midrule\n"
                 "  1 & 2 & 0 & 2 & 2 & 2 & 3 \\\\\n"
                 "   &  & 1–4 & 3 & 2 & 2 & 3 \\\\\n");
  assert_prints ("flowfront-cli solve " PAPER " --latex --trace | grep -c Transit", 1, "0");
  assert_prints ("flowfront-cli solve data/examples/evacuation.flowfront --latex", 0,
                 "A unit also pays 2 in Arrival time for each step");
}

static void
test_named_nodes (void)
{
  assert_prints ("flowfront-cli draw " PAPER " --view network --no-flow -o a.tex && cat a.tex", 0,
                 "\\draw[ff arc] (1) -- coordinate[pos=");
  assert_prints ("flowfront-cli draw " PAPER " -o a.tex && cat a.tex", 0,
                 "\\draw[ff frontier line] (Y0) -- (Y1) -- (Y2) -- (Y3) -- (Y4);");
  /* The ids "a.b" and "a:b" stay apart. */
  assert_prints ("flowfront-cli draw " NAMES " --view network --show cost1 -o a.tex && "
                 "sed -n 's/.*] (\\(.*\\)) at .*/\\1/p' a.tex | xargs",
                 0, "a-b a-b-2 nintersection-of n n-2 n-3 current-bounding-box\n");
}

static void
test_other_views (void)
{
  assert_complains ("flowfront-cli draw " PAPER " --view time-space -o b.tex", 2, "TikZ");
  assert_complains ("flowfront-cli draw " PAPER " --view cumulative -o b.tex", 2, "TikZ");
  assert_prints ("test -e b.tex", 1, "");
}

static void
test_example_tables (void)
{
  if (skips_without_latex ())
    return;
  assert_compiles ("for file in data/examples/*.flowfront tests/cases/beyond-64-bits.json; do"
                   "  part=parts/$(basename $file .flowfront | tr . -);"
                   "  flowfront-cli solve $file --latex -o $part-data.tex;"
                   "  flowfront-cli solve $file --latex --point 0 --routes --summary --verify"
                   "    -o $part-plan.tex;"
                   "done",
                   "-draftmode");
  /* A longtable has its final widths on the second run. */
  assert_prints ("pdflatex -interaction=batchmode -draftmode document.tex >/dev/null 2>&1 && "
                 "grep -ac Overfull document.log",
                 1, "0");
  assert_prints ("cat parts/evacuation-plan.tex", 0, "\\endhead");
}

static void
test_example_figures (void)
{
  if (skips_without_latex ())
    return;
  assert_compiles (
      "for file in data/examples/*.flowfront"
      "    tests/cases/{beyond-64-bits,decimals,loops-and-parallels}.json; do"
      "  part=parts/$(basename $file .flowfront | tr . -);"
      "  flowfront-cli draw $file --lambda 1/3 -o $part-frontier.tex;"
      "  flowfront-cli draw $file --view network --route 0 -o $part-totals.tex;"
      "  flowfront-cli draw $file --view network --show flow --step 0 -o $part-step.tex;"
      "done;"
      "flowfront-cli draw " PAPER " --whole --all --budget1 28 -o parts/whole.tex",
      "-draftmode");
  assert_prints ("cat parts/whole.tex", 0, "supported point mark");
}

/* The page must read as the names were typed. */
static void
test_names (gconstpointer command)
{
  static const char *const texts[] = { "[a] #1",      "50% & {b}",   "\\input{x}", "<a|b>",
                                       "*a--b---c !", "?? ?????? λ", "(a.b:c,d)",  "two lines" };

  if (skips_without_latex ())
    return;
  assert_compiles (command, "");
  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    assert_prints ("pdftotext -raw document.pdf - 2>/dev/null | tr -s ' \\n' ' '", 0, texts[i]);
  assert_prints ("cat document.log", 0, "Use LuaLaTeX or XeLaTeX");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/latex/table-5", test_table_5);
  g_test_add_func ("/latex/arc-data", test_arc_data);
  g_test_add_func ("/latex/named-nodes", test_named_nodes);
  g_test_add_func ("/latex/other-views", test_other_views);
  g_test_add_func ("/latex/example-tables", test_example_tables);
  g_test_add_func ("/latex/example-figures", test_example_figures);
  g_test_add_data_func ("/latex/names-in-tables",
                        "flowfront-cli solve " NAMES " --latex -o parts/data.tex;"
                        "flowfront-cli solve " NAMES " --latex --trace --flows -o parts/flows.tex",
                        test_names);
  g_test_add_data_func ("/latex/names-in-figures",
                        "flowfront-cli draw " NAMES " --view network --show cost2 -o parts/a.tex;"
                        "flowfront-cli draw " PAPER " --pin " NAMES " -o parts/b.tex;"
                        "flowfront-cli draw " NAMES " -o parts/c.tex",
                        test_names);
  return g_test_run ();
}
