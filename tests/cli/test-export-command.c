/* What leaves for other programs: DIMACS and LP, judged by GLPK, and GeoJSON, judged by GDAL. */
#include "cli/cli-support.h"
#include "model/ff-fraction.h"

#include <math.h>

#define MAPPED "tests/io/fixtures/display-members.flowfront"

static gboolean
skip_without (const char *program)
{
  g_autofree char *path = g_find_program_in_path (program);

  if (path == NULL)
    g_test_skip_printf ("%s is not installed", program);
  return path == NULL;
}

/* The least weighted cost among the points that are known for a case, or NaN if it has none. */
static double
expected_cost (const char *path, double lambda)
{
  g_autofree char *expected_path = replaced (path, ".json", ".expected");
  g_autofree char *text = contents_of (expected_path);
  g_autoptr (GRegex) point = g_regex_new ("\"cost1\": ([^,]+),\\s*\"cost2\": ([^,]+)", 0, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  double least = NAN;

  /* json-glib would wrap the costs that need more than 64 bits. */
  for (g_regex_match (point, text, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL))
    {
      g_auto (GStrv) costs = g_match_info_fetch_all (match);

      least = fmin (least, (1 - lambda) * g_ascii_strtod (costs[1], NULL) +
                               lambda * g_ascii_strtod (costs[2], NULL));
    }
  return least;
}

static double
number_after (const char *text, const char *words)
{
  assert_contains (text, words);
  return g_ascii_strtod (strstr (text, words) + strlen (words), NULL);
}

/* NaN if GLPK finds that there is no solution. */
static double
cost_by_glpk (const char *path, const char *lambda, gboolean is_dimacs)
{
  g_autofree char *file = g_shell_quote (path);
  g_auto (Run) run =
      shell ("flowfront-cli export %s --format %s --lambda %s -o problem && "
             "glpsol --%s problem --nopresol -w solution && cat problem solution",
             file, is_dimacs ? "dimacs" : "lp", lambda, is_dimacs ? "mincost" : "lp");
  double cost;

  g_assert_cmpint (run.status, ==, 0);
  if (strstr (run.out, "Status:     INFEASIBLE") != NULL)
    return NAN;
  /* The line is "s bas ROWS COLUMNS f f COST" where both the primal and the dual are feasible. */
  cost = number_after (run.out, " f f ");
  if (!is_dimacs)
    return cost;
  return cost / number_after (run.out, "c flow factor") / number_after (run.out, "c cost factor");
}

static void
test_glpk_agrees (gconstpointer path)
{
  static const char *const lambdas[] = { "0", "1/3", "0.45", "1" };

  if (skip_without ("glpsol"))
    return;
  for (guint i = 0; i < 2 * G_N_ELEMENTS (lambdas); i++)
    {
      const double found = cost_by_glpk (path, lambdas[i / 2], i % 2 == 0);
      FfFraction lambda;
      double expected;

      g_assert_true (ff_fraction_parse (lambdas[i / 2], &lambda));
      expected = expected_cost (path, ff_fraction_to_double (lambda));
      if (isnan (expected))
        g_assert_true (isnan (found));
      else
        g_assert_cmpfloat_with_epsilon (found, expected, 1e-9 * (1 + fabs (expected)));
    }
}

static void
test_scales_only_where_needed (void)
{
  assert_prints ("flowfront-cli export " PAPER " --format dimacs", 0,
                 "c flow factor 1\nc cost factor 1\n");
  assert_prints ("flowfront-cli export " PAPER " --format dimacs --amount 2.5 --lambda 1/3", 0,
                 "c flow factor 2\nc cost factor 3\n");
  assert_prints ("flowfront-cli export " PAPER " --format lp --amount 2.5", 0, " = 2.5\n");
  assert_prints ("flowfront-cli export " PAPER " --format dimacs --amount max", 0, "n 2 6\n");
}

static void
test_dimacs_imports_again (void)
{
  assert_prints ("flowfront-cli export tests/bounds/demands.json --format dimacs | "
                 "flowfront-cli import - -o - 2>/dev/null | flowfront-cli solve - --csv",
                 0, "\n0,182,0,");
}

static void
test_names_stay_in_comments (void)
{
  assert_prints (
      "sed 's/\"5\"/\"5\\\\na 1 2\"/' " PAPER " | flowfront-cli export - --format dimacs"
      " >out; grep -c '^c node .*a 1 2' out >/dev/null && ! grep '^a 1 2' out && echo ok",
      0, "ok");
}

static void
test_refusals (void)
{
  assert_complains ("flowfront-cli export " PAPER, 2, "give --format");
  assert_complains ("flowfront-cli export " PAPER " --format mps", 2, "not one of dimacs, lp");
  assert_complains ("flowfront-cli export " PAPER " --format lp --lambda 2", 2, "from 0 to 1");
  assert_complains ("flowfront-cli export " PAPER " --format lp -o " PAPER, 2, "is the input");
  assert_complains ("flowfront-cli export " PAPER " --format lp --amount min", 2, "nothing has");
  assert_complains ("flowfront-cli export " PAPER " --format lp --amount max --horizon 0", 2,
                    "Nothing can reach a sink");
  assert_complains ("flowfront-cli solve " MAPPED " --geojson --csv", 2, "--geojson");
  assert_complains ("flowfront-cli solve " MAPPED " --geojson --routes", 2, "--geojson");
  assert_complains ("flowfront-cli solve " MAPPED " --geojson --horizon 0", 1, "Nothing can reach");
}

static void
test_late_minimums_follow_the_horizon (void)
{
#define EXPORT_VERSION_2 "flowfront-cli export tests/io/fixtures/version-2.flowfront --format lp"
  assert_prints (EXPORT_VERSION_2, 0, "End\n");
  assert_complains (EXPORT_VERSION_2 " --horizon 1 -o out", 0, "sink b at step 2 does not count");
}

static void
test_geojson (void)
{
  g_auto (Run) run = shell ("sed 's/\"lanes\"/\"Flow\"/' " MAPPED " | "
                            "flowfront-cli solve - --geojson --point 0");
  g_autoptr (JsonNode) root = parse_json (run.out);
  JsonArray *features = json_object_get_array_member (json_node_get_object (root), "features");

  g_assert_cmpstr (run.err, ==, "");
  g_assert_cmpuint (json_array_get_length (features), ==, 3);
  assert_contains (run.out,
                   "{\"arc\": 0, \"from\": \"a\", \"to\": \"b\", \"flow\": 2, \"peak\": 2, "
                   "\"first_step\": 0, \"last_step\": 0, \"name\": \"Rue \\\"Émile\\\"\", "
                   "\"data_Flow\": 2.50, \"flooded\": false");
  assert_contains (run.out, "[[179.5, -16.25], [179.75, -16.2496987");
  assert_contains (run.out, "[-179.5, -16.2499], [-179.25, -16.25]]");
  assert_contains (run.out, "{\"node\": \"b\", \"terminal\": \"sink\", \"flow\": 2");
}

static void
test_geojson_without_a_map (void)
{
  g_auto (Run) run = shell ("flowfront-cli solve tests/io/fixtures/old-names.flowfront --geojson");

  g_assert_cmpint (run.status, ==, 0);
  assert_contains (run.err, "no imported coordinates");
  assert_contains (run.out, "\"geometry\": null}");
}

static void
test_gdal_reads_geojson (void)
{
  g_auto (Run) run = { 0 };

  if (skip_without ("ogrinfo"))
    return;
  run = shell ("flowfront-cli solve " MAPPED " --geojson -o f.geojson && ogrinfo -al f.geojson");
  g_assert_cmpint (run.status, ==, 0);
  assert_contains (run.out, "Feature Count: 3");
  assert_contains (run.out, "flow (Integer) = 2");
  assert_contains (run.out, "zip (String) = 00731");
  assert_contains (run.out, "LINESTRING (179.5 -16.25,179.75 ");
  assert_contains (run.out, "POINT (-179.25 -16.25)");
}

static void
test_tables_end_in_labels_and_data (void)
{
#define LABELLED                                                                                   \
  "sed 's/\"id\": \"b\"/&, \"label\": \"=Bay\"/; s/2.50/-2.5/; s/\"flooded\"/\"step\"/' " MAPPED   \
  " | flowfront-cli solve - --csv --point 0"
  assert_prints (LABELLED, 0,
                 "unit_cost2,label,from_label,to_label,name,lanes,data_step,,zip,osm\r\n"
                 "source,,,a,0,0,2,inf,0,0,,,,,,,,00731,123456789012345678901\r\n");
  assert_prints (LABELLED, 0,
                 "arc,0,a,b,0,1,2,inf,0,0,,,'=Bay,\"Rue \"\"Émile\"\"\",-2.5,false,,,");
  assert_prints (LABELLED " --routes", 0, "cost2,from_label,to_label\r\n");
  assert_prints (LABELLED " --routes", 0, ",,'=Bay\r\n");
  assert_prints ("flowfront-cli solve " PAPER " --csv --point 0", 0, "unit_cost2\r\n");
}

static void
test_a_sink_row_has_the_cost_of_arrival (void)
{
  assert_prints (
      "sed 's/\"version\": 1/\"version\": 2, \"criteria\": [{\"arrival\": 7}, {}]/' " MAPPED
      " | flowfront-cli solve - --csv --point 0",
      0, "sink,,b,,1,1,2,inf,7,0");
}

static void
add_cases (const char *folder)
{
  g_autoptr (GPtrArray) paths = project_files (folder, ".json");

  for (guint i = 0; i < paths->len; i++)
    {
      g_autofree char *name = g_path_get_basename (paths->pdata[i]);
      g_autofree char *test = g_strconcat ("/export/glpk/", name, NULL);

      g_test_add_data_func_full (test, g_strdup (paths->pdata[i]), test_glpk_agrees, g_free);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_cases ("tests/cases");
  add_cases ("tests/bounds");
  g_test_add_func ("/export/scales", test_scales_only_where_needed);
  g_test_add_func ("/export/round-trip", test_dimacs_imports_again);
  g_test_add_func ("/export/names", test_names_stay_in_comments);
  g_test_add_func ("/export/refusals", test_refusals);
  g_test_add_func ("/export/late-minimums", test_late_minimums_follow_the_horizon);
  g_test_add_func ("/export/geojson/features", test_geojson);
  g_test_add_func ("/export/geojson/no-map", test_geojson_without_a_map);
  g_test_add_func ("/export/geojson/gdal", test_gdal_reads_geojson);
  g_test_add_func ("/export/csv/labels-and-data", test_tables_end_in_labels_and_data);
  g_test_add_func ("/export/csv/arrival", test_a_sink_row_has_the_cost_of_arrival);
  return g_test_run ();
}
