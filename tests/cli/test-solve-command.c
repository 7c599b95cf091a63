/* The tables that the manual shows are checked by test-documents.c. */
#include "cli/cli-support.h"

#define SOLVE "flowfront-cli solve " PAPER
#define EVERY_MEMBER "tests/io/fixtures/every-member.flowfront"

static JsonNode *
solve_to_json (const char *options, int status)
{
  g_auto (Run) run = shell (SOLVE " --json %s", options);

  g_assert_cmpint (run.status, ==, status);
  return parse_json (run.out);
}

/* Asserts that a JSONPath query gives @expected, written without spaces. */
static void
assert_query (JsonNode *root, const char *query, const char *expected)
{
  g_autoptr (JsonNode) matches = json_path_query (query, root, NULL);
  g_autofree char *found = json_to_string (matches, FALSE);

  g_assert_cmpstr (g_strdelimit (found, "\"", '\''), ==, expected);
}

static void
test_flows (void)
{
  g_autoptr (JsonNode) all = solve_to_json ("--flows", 0);
  g_autoptr (JsonNode) one = solve_to_json ("--flows --point 1", 0);

  assert_query (all, "$.points[*].flows[0].source", "['1','1','1','1','1']");
  assert_query (one, "$.points[*].cost1", "[24,25,27,30,31]");
  assert_query (one, "$.points[*].flows",
                "[[{'source':'1','step':0,'flow':1},{'source':'1','step':1,'flow':2},"
                "{'sink':'5','step':2,'flow':1},{'sink':'5','step':4,'flow':2},"
                "{'arc':1,'step':0,'flow':1},{'arc':1,'step':1,'flow':2},"
                "{'arc':4,'step':2,'flow':2},{'arc':5,'step':1,'flow':1},"
                "{'arc':6,'step':3,'flow':2}]]");
}

static void
test_views (void)
{
  g_autoptr (JsonNode) root = solve_to_json ("--routes --changes --cumulative --arc 4", 0);

  assert_query (root, "$.points[1].routes[*].cost1", "[9,16]");
  assert_query (root, "$.points[1].routes[1].stops[*].node", "['1','3','4','5']");
  assert_query (root, "$.points[1].routes[0].links[1]", "[{'arc':1,'step':0}]");
  assert_query (root, "$.points[*].exchange_rate", "[null,'5','2','5/3','1']");
  assert_query (root, "$.points[0].changes", "[[]]");
  assert_query (root, "$.points[2].changes[*].flow", "[-1,1,1,-1,1,-1]");
  assert_query (root, "$.points[1].departed", "[[1,3,3,3,3]]");
  assert_query (root, "$.points[1].arrived", "[[0,0,1,1,3]]");
  assert_query (root, "$.points[1].load", "[{'arc':4,'flow':[0,0,2,0,0],'capacity':[2,2,2,2,2]}]");
}

static void
test_choices (void)
{
  g_autoptr (JsonNode) unmet = solve_to_json ("--budget2 18", 1);

  assert_query (unmet, "$.choice", "[null]");
  assert_complains (SOLVE " --csv --budget2 18", 1, "cannot be met: the least Cost 2 is 19");
  assert_prints (SOLVE " --json --budget2 27", 0,
                 "\"choice\": {\"cost1\": 26, \"cost2\": 27, \"point\": 1, \"share\": \"1/2\"}");
  assert_prints (SOLVE " --json --budget1 28", 0, "{\"cost1\": 28, \"cost2\": 23.333333333, ");
  assert_prints (SOLVE " --json --budget1 99", 0, "\"choice\": {\"cost1\": 31, \"cost2\": 19, ");
  assert_prints (SOLVE " --json --lambda 0.35", 0, "\"choice\": {\"cost1\": 27, \"cost2\": 25, ");
}

static void
test_trace (void)
{
  g_autoptr (JsonNode) root = solve_to_json ("--trace", 0);

  assert_query (root, "$.trace[*].lambda", "['0','1/6','1/3','3/8','1/2']");
  assert_query (root, "$.trace[0].paths[*].delta", "[2,1]");
  /* With δ they add up to Y0 = (24, 34). */
  assert_query (root, "$.trace[0].paths[*].unit_cost1", "[7,10]");
  assert_query (root, "$.trace[0].paths[*].unit_cost2", "[15,4]");
  assert_query (root, "$.trace[0].paths[1].path", "['(1,1), (3,2), (4,3), (3,1), (5,2)']");
  assert_query (root, "$.trace[0].paths[1].links[3]", "[{'arc':4,'step':1,'reverse':true}]");
}

static void
test_other_problem (void)
{
  g_autoptr (JsonNode) most = solve_to_json ("--amount max --threads 3", 0);
  g_autoptr (JsonNode) longer = solve_to_json ("--amount 9 --horizon 6", 0);
  g_autoptr (JsonNode) short_of = solve_to_json ("--amount 9", 1);
  g_autoptr (JsonNode) nothing = solve_to_json ("--amount max --horizon 0", 1);

  assert_query (most, "$.amount", "[6]");
  assert_query (longer, "$.status", "['optimal']");
  assert_query (short_of, "$.max_amount", "[6]");
  assert_query (short_of, "$.min_horizon", "[6]");
  assert_query (short_of, "$.bottleneck[*].capacity", "[2,2,2]");
  assert_query (nothing, "$.amount", "['max']");
  assert_prints ("flowfront-cli solve tests/cases/no-route.json --json", 1,
                 "\"min_horizon\": null");
  assert_prints ("sed 's/\"source\": true/\"source\": {\"total\": 1}/' " PAPER
                 " | flowfront-cli solve - --json",
                 1, "[{\"source\": \"1\", \"step\": null, \"capacity\": 1}]");
}

static void
test_csv (void)
{
  assert_prints (SOLVE " --csv", 0, "\r\n1,25,29,0.166666666666667,0.333333333333333,1,6,1,3\r\n");
  assert_prints (SOLVE " --csv --point 1", 0,
                 "\r\nsink,,5,,4,4,2,inf,0,0\r\narc,1,1,3,0,1,1,2,2,4\r\n");
  assert_prints (SOLVE " --csv --point 2 --changes", 0, "\r\narc,5,3,5,1,2,-1,2,7,5\r\n");
  assert_prints (SOLVE " --csv --point 1 --cumulative", 0,
                 "arrived\r\n0,1,0\r\n1,3,0\r\n2,3,1\r\n");
  assert_prints (SOLVE " --csv --budget2 27 --arc 1", 0, "capacity\r\n0,0.5,2\r\n1,2,2\r\n");
  assert_prints ("sed 's/: \"1\"/: \"=1\"/' " PAPER
                 " | flowfront-cli solve - --csv --point 1 --routes",
                 0, "\r\n0,'=1,5,'=1 (0) > 3 (1) > 5 (2),0,2,0,1,9,9,9,9\r\n");
}

static void
test_output_file (void)
{
  g_autofree char *path = scratch_file ("out", "old");

  assert_complains (SOLVE " --csv --amount 9 -o out", 1, "at most 6");
  assert_complains ("ulimit -f 1; " SOLVE " --json --flows -o out", 2, "out could not be written");
  assert_file (path, "old");
  assert_prints (SOLVE " --json -o out && " SOLVE " --json | cmp - out", 0, "");
  assert_complains ("cp " PAPER " own && flowfront-cli solve own -o ./own", 2, "is the input");
  assert_complains (SOLVE " >/dev/full", 2, "standard output could not be written");
}

static void
test_bad_usage (void)
{
  static const char *const samples[][2] = {
    { "flowfront-cli", "Usage:" },
    { "flowfront-cli slove", "“slove” is not a command" },
    { "flowfront-cli solve", "usage: flowfront-cli solve [OPTION…] FILE" },
    { "flowfront-cli solve -- -none", "-none: No such file" },
    { "flowfront-cli verify - -", "only one of the files" },
    { SOLVE " more", "usage:" },
    { SOLVE " --jsn", "--jsn" },
    { SOLVE " --point 5", "there is no point 5" },
    { SOLVE " --point -1", "--point: “-1” is not a whole number" },
    { SOLVE " --arc 7", "there is no arc 7" },
    { SOLVE " --lambda 2", "--lambda:" },
    { SOLVE " --budget1 x", "--budget1:" },
    { SOLVE " --budget1 30 --budget2 30", "give only one" },
    { SOLVE " --method best", "not one of simplex, spsp" },
    { SOLVE " --latex --csv", "--latex cannot go with another format" },
    { SOLVE " --method simplex --trace", "needs --method spsp" },
    { SOLVE " --threads many", "--threads:" },
    { SOLVE " --amount 0", "--amount: must be greater than 0" },
    { SOLVE " --horizon 100001", "--horizon: must be at most" },
    { SOLVE " --horizon inf", "--horizon: must be a whole number of steps" },
    { SOLVE " --csv --json", "cannot go with" },
    { SOLVE " --csv --routes", "choose it with" },
    { SOLVE " --csv --point 0 --routes --flows", "one table" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (samples); i++)
    assert_complains (samples[i][0], 2, samples[i][1]);
  assert_prints ("flowfront-cli --version", 0, "flowfront-cli 1.");
  assert_prints ("flowfront-cli help solve", 0, "--budget2");
}

static void
test_bad_input (void)
{
  g_auto (Run) run =
      shell ("flowfront-cli solve tests/io/fixtures/unknown-members.flowfront --json");
  g_autoptr (JsonNode) root = parse_json (run.out);

  assert_contains (run.err, "warning: tests/io/fixtures/unknown-members.flowfront: line 14: ");
  assert_complains ("sed '18s/\"capacity\": 2/\"capacity\": -2/' " PAPER " | flowfront-cli solve -",
                    2, "standard input: line 18: arcs[3].capacity: cannot be negative");
  assert_complains ("flowfront-cli solve tests/io/fixtures/draft.flowfront", 2,
                    "draft.flowfront: ");
  assert_complains ("sed 's/\"capacity\": 2,//' " PAPER " | flowfront-cli solve - --amount max", 2,
                    "standard input: ");
}

static void
test_names_stay_text (void)
{
  assert_prints ("LC_ALL=C flowfront-cli solve " EVERY_MEMBER, 0, "R&D <b>Köln</b>\n");
  assert_prints ("sed 's/Parpalea/a\\\\u001b[2Jb/' " PAPER " | flowfront-cli solve -", 0, "a [2Jb");
}

static void
test_decimal_comma (void)
{
  g_auto (Run) made = shell ("localedef -i de_DE -f UTF-8 ./de_DE.UTF-8");

  if (made.status != 0)
    {
      g_test_skip ("There is no German locale to build");
      return;
    }
  assert_prints ("LOCPATH=$PWD LC_ALL=de_DE.UTF-8 flowfront-cli solve " EVERY_MEMBER, 0, " 25,9 ");
  assert_prints ("for form in --json --csv; do "
                 "run=\"flowfront-cli solve " EVERY_MEMBER " $form --routes --budget1 30.5\"; "
                 "LOCPATH=$PWD LC_ALL=de_DE.UTF-8 $run >de && $run | cmp - de || exit; done",
                 0, "");
}

static void
test_compare (void)
{
  assert_prints ("flowfront-cli compare " PAPER " " PAPER " --json", 0, "\"better\": \"neither\"");
  assert_prints ("sed 's/\"cost1\": 9/\"cost1\": 10/' " PAPER " | flowfront-cli compare " PAPER
                 " - --json",
                 0, "\"better\": \"a\"");
  assert_prints ("sed 's/\"cost1\": 1, \"cost2\": 5/\"cost1\": 0, \"cost2\": 6/' " PAPER
                 " | flowfront-cli compare " PAPER " - --json",
                 0,
                 "{\"better\": \"b\", \"intervals\": [\n  {\"lambda\": [\"0\", \"1/6\"], "
                 "\"a\": {\"point\": 0, \"cost1\": 24, \"cost2\": 34}, "
                 "\"b\": {\"point\": 0, \"cost1\": 22, \"cost2\": 36}, "
                 "\"change\": {\"cost1\": -2, \"cost2\": 2}}");
  assert_prints ("sed 's/\"cost1\": 2, \"cost2\": 4/\"cost1\": 1, \"cost2\": 5/' " PAPER
                 " | flowfront-cli compare " PAPER " -",
                 0, "The frontiers cross");
  assert_complains ("flowfront-cli compare " PAPER " tests/cases/paper-too-much.json", 1,
                    "paper-too-much.json: The amount 9 does not fit");
}

/* The command line must run on a server that has no GTK. */
static void
test_needs_no_gtk (void)
{
  g_auto (Run) run = shell ("ldd \"$(command -v flowfront-cli)\"");

  g_assert_nonnull (strstr (run.out, "libgio"));
  g_assert_false (g_regex_match_simple ("lib(gtk|adwaita)", run.out, 0, 0));
}

static void
test_decisions (void)
{
  assert_prints ("flowfront-cli solve " PAPER " --point 1 --summary --json", 0,
                 "\"summary\": {\"last_arrival\": 4, \"pairs\": [{\"from\": \"1\", \"to\": \"5\", "
                 "\"amount\": 3}]");
  assert_prints ("flowfront-cli solve tests/bounds/demands.json --point 0 --summary --csv", 0,
                 "South,Cedar,24,");
  assert_prints ("flowfront-cli solve tests/bounds/demands.json --amount 70 --widen 0.5 --json", 1,
                 "\"widen\": []");
  assert_prints ("flowfront-cli solve tests/bounds/ties.json --amount max --widen 0.5 --json", 0,
                 "[{\"arc\": 2, \"more\": 4.5}, ");
  assert_prints ("flowfront-cli solve tests/bounds/demands.json --lambda 1/3 --widen 0.25 --json",
                 0, "\"widen\": [{\"arc\": 5, \"saving\": \"9/4\"}]");
  assert_complains ("flowfront-cli solve " PAPER " --widen 1", 2, "choose a flow");
  assert_complains ("flowfront-cli solve " PAPER " --widen 0 --point 0", 2, "greater than 0");
  assert_complains ("flowfront-cli solve tests/bounds/demands-too-high.json --widen 1", 2,
                    "minimums cannot be met");
  assert_prints ("flowfront-cli solve " PAPER " --verify", 0, "\nVerified: 5 points");
  assert_prints ("flowfront-cli solve tests/bounds/demands-too-high.json --verify", 1,
                 "none misses them by less");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/solve/flows", test_flows);
  g_test_add_func ("/solve/views", test_views);
  g_test_add_func ("/solve/choices", test_choices);
  g_test_add_func ("/solve/trace", test_trace);
  g_test_add_func ("/solve/other-problem", test_other_problem);
  g_test_add_func ("/solve/csv", test_csv);
  g_test_add_func ("/solve/output-file", test_output_file);
  g_test_add_func ("/solve/bad-usage", test_bad_usage);
  g_test_add_func ("/solve/bad-input", test_bad_input);
  g_test_add_func ("/solve/names-stay-text", test_names_stay_text);
  g_test_add_func ("/solve/decimal-comma", test_decimal_comma);
  g_test_add_func ("/solve/compare", test_compare);
  g_test_add_func ("/solve/needs-no-gtk", test_needs_no_gtk);
  g_test_add_func ("/solve/decisions", test_decisions);
  return g_test_run ();
}
