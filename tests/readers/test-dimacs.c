#include "cli/cli-support.h"
#include "readers/source-text.h"

#define ARC_COLUMNS FF_KEYS ("from", "to", "transit", "minimum", "capacity", "cost1")
#define N_RANDOM_PROBLEMS 30

static void
test_problem (void)
{
  g_autoptr (FfImportSource) source =
      must_read_text ("c\r\nc--- a title, with commas\r\np min 10 4\r\n\r\nn 10 -4\r\nn 1 4\r\n"
                      "a 1 02 1 4 2\r\n a\t1 2 0 0 3\r\na 2 2 0 -1 1\r\na 2 10 0 9 1.234");

  g_assert_cmpint (source->format, ==, FF_IMPORT_DIMACS);
  g_assert_true (source->is_static);
  assert_cells (source->arcs, ARC_COLUMNS,
                "1,2,0,1,4,2; 1,2,0,0,0,3; 2,2,0,0,inf,1; 2,10,0,0,9,1.234");
  assert_cells (source->nodes, FF_KEYS ("id", "supply", "demand"), "1,4,; 2,,; 10,,4");
  assert_source_notice (source, "negative capacity");
}

static void
test_second_cost_and_no_problem_line (void)
{
  g_autoptr (FfImportSource) source = must_read_text ("a 1 2 0 5 3 7\nn 1 2\nn 2 -2\n");

  assert_cells (source->arcs, FF_KEYS ("cost1", "cost2"), "3,7");
  g_assert_cmpuint (source->notices->len, ==, 0);
}

static void
test_notices (void)
{
  static const char *const cases[][2] = {
    { "n 1 6\nn 2 -5\na 1 2 0 9 1\n", "add up to 6 and the demands to 5, so the DIMACS" },
    { "n 1 5\nn 2 -6\na 1 2 0 9 1\n", "which demands go short" },
    { "a 1 2 1 9 1\na 2 1 0 9 1\n", "this is a circulation" },
    { "n 1 1\nn 2 -1\na 1 2 0 9 -1\n", "cannot be solved" },
    { "p min 2 7\nn 1 1\nn 2 -1\na 1 2 0 9 1\n", "as 7, but the file lists 1" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (FfImportSource) source = must_read_text (cases[i][0]);

      assert_source_notice (source, cases[i][1]);
    }
}

static void
test_errors (void)
{
  static const char *const cases[][2] = {
    { "c\np max 2 1\n", "line 2: of the DIMACS problems, only minimum cost flow" },
    { "p min 2 1\np min 2 1\n", "line 2: there is a second" },
    { "p min 2 1\n", "lists no arcs" },
    { "p min 2 1\na 1 3 0 1 1\n", "line 2: “3” is not one of the nodes" },
    { "p min 2 1\na 1 2 0 1\n", "line 2: the line must read “a FROM" },
    { "p min 2 1\na 1 2 0 x 1\n", "line 2: “x” is not a number" },
    { "p min 2 1\na 1 2 -1 1 1\n", "line 2: a lower bound cannot be negative" },
    { "a 1 2 0 1 1\na 1 2 0 1 1 1\n", "line 2: either every arc" },
    { "n 1 1\n\nn 1 2\n", "line 3: line 1 has given" },
    { "n 1 1\nx 1 2\n", "line 2: a line of a DIMACS file" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_refused ((Case){ cases[i][0] }, cases[i][1]);
}

/* Balances come from a flow within the bounds, so there is a solution. Costs are differences of
 * potentials plus something, so they can be negative while no cycle is. */
static char *
random_problem (GRand *rand, gboolean circulates)
{
  enum
  {
    N_NODES = 7,
    N_ARCS = 21
  };
  g_autoptr (GString) arcs = g_string_new (NULL);
  GString *text = g_string_new (NULL);
  int balances[N_NODES] = { 0 };

  for (int arc = 0; arc < N_ARCS; arc++)
    {
      const gboolean on_ring = arc < N_NODES;
      const int from = on_ring ? arc : g_rand_int_range (rand, 0, N_NODES);
      const int to = on_ring ? (arc + 1) % N_NODES : g_rand_int_range (rand, 0, N_NODES);
      const int flow = !circulates ? g_rand_int_range (rand, 0, 6) : on_ring ? 4 : 0;
      const int low = g_rand_int_range (rand, 0, flow + 1);
      const int capacity = flow + g_rand_int_range (rand, 0, 4);

      g_string_append_printf (arcs, "a %d %d %d %d %d\n", from + 1, to + 1, low, capacity,
                              from - to + g_rand_int_range (rand, 0, 9));
      balances[from] += flow;
      balances[to] -= flow;
    }
  g_string_append_printf (text, "p min %d %d\n", N_NODES, N_ARCS);
  for (int node = 0; node < N_NODES; node++)
    g_string_append_printf (text, "n %d %d\n", node + 1, balances[node]);
  return g_string_free (g_string_append (text, arcs->str), FALSE);
}

static gint64
number_after (const char *text, const char *label)
{
  assert_contains (text, label);
  return g_ascii_strtoll (strstr (text, label) + strlen (label), NULL, 10);
}

static void
test_agrees_with_glpk (void)
{
  g_autofree char *glpsol = g_find_program_in_path ("glpsol");
  g_autoptr (GRand) rand = g_rand_new_with_seed (13);

  if (glpsol == NULL)
    {
      g_test_skip ("glpsol is not installed");
      return;
    }
  for (guint i = 0; i < N_RANDOM_PROBLEMS; i++)
    {
      g_autofree char *problem = random_problem (rand, i % 5 == 0);
      g_autofree char *path = scratch_file ("problem", problem);
      g_auto (Run) theirs = shell ("glpsol --mincost problem -o solution && cat solution");
      g_auto (Run) ours = shell ("flowfront-cli import problem -o network && "
                                 "flowfront-cli solve --json network");

      assert_contains (theirs.out, "Status:     OPTIMAL");
      assert_contains (ours.out, "The horizon is 0");
      g_assert_cmpint (ours.status, ==, 0);
      g_assert_cmpint (number_after (ours.out, "\"cost1\":"), ==,
                       number_after (theirs.out, "Objective:"));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/dimacs/problem", test_problem);
  g_test_add_func ("/dimacs/second-cost", test_second_cost_and_no_problem_line);
  g_test_add_func ("/dimacs/notices", test_notices);
  g_test_add_func ("/dimacs/errors", test_errors);
  g_test_add_func ("/dimacs/agrees-with-glpk", test_agrees_with_glpk);
  return g_test_run ();
}
