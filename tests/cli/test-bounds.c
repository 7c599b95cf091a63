/* Minimums, demands and the earliest flow, against results that are known from elsewhere. The
 * numbers in these cases are small enough for a double to hold exactly. */
#include "cli/cli-support.h"

#define DEMANDS "tests/bounds/demands.json"

static double
number (JsonObject *object, const char *name)
{
  return json_object_get_double_member (object, name);
}

static void
assert_same_member (JsonObject *found, JsonObject *expected, const char *name)
{
  if (json_object_has_member (expected, name))
    g_assert_true (json_node_equal (json_object_get_member (found, name),
                                    json_object_get_member (expected, name)));
}

static double
arrival_sum (JsonArray *flows)
{
  double sum = 0;

  for (guint i = 0; i < json_array_get_length (flows); i++)
    {
      JsonObject *entry = json_array_get_object_element (flows, i);

      if (json_object_has_member (entry, "sink"))
        sum += number (entry, "flow") * number (entry, "step");
    }
  return sum;
}

static void
check_points (const char *command, JsonArray *expected)
{
  for (guint i = 0; i < json_array_get_length (expected); i++)
    {
      g_auto (Run) run = shell ("%s --point %u", command, i);
      g_autoptr (JsonNode) root = parse_json (run.out);
      JsonArray *points = json_object_get_array_member (json_node_get_object (root), "points");
      JsonObject *point = json_array_get_object_element (points, i);
      JsonObject *known = json_array_get_object_element (expected, i);

      g_assert_cmpuint (json_array_get_length (points), ==, json_array_get_length (expected));
      assert_same_member (point, known, "cost1");
      assert_same_member (point, known, "cost2");
      assert_same_member (point, known, "lambda");
      g_assert_cmpfloat (arrival_sum (json_object_get_array_member (point, "flows")), ==,
                         number (known, "arrival_sum"));
    }
}

static void
check_case (const char *path, const char *method)
{
  g_autofree char *stem = g_strndup (path, strlen (path) - strlen (".json"));
  g_autofree char *expected_path = g_strconcat (stem, ".expected", NULL);
  g_autofree char *expected_text = contents_of (expected_path);
  g_autoptr (JsonNode) expected_root = parse_json (expected_text);
  JsonObject *expected = json_node_get_object (expected_root);
  g_autofree char *file = g_shell_quote (path);
  g_autofree char *command =
      g_strdup_printf ("flowfront-cli solve %s --json --method %s", file, method);
  g_auto (Run) run = shell ("%s", command);
  g_auto (Run) proof = shell ("flowfront-cli verify %s <(%s --flows)", file, command);
  g_autoptr (JsonNode) root = parse_json (run.out);
  JsonObject *found = json_node_get_object (root);

  g_assert_cmpint (run.status, ==, json_object_has_member (expected, "points") ? 0 : 1);
  g_assert_true (g_str_has_prefix (proof.out, "Verified"));
  assert_same_member (found, expected, "status");
  assert_same_member (found, expected, "amount");
  assert_same_member (found, expected, "min_amount");
  assert_same_member (found, expected, "max_amount");
  if (json_object_has_member (expected, "points"))
    check_points (command, json_object_get_array_member (expected, "points"));
  if (json_object_has_member (expected, "shortfall_total"))
    {
      JsonArray *shortfall = json_object_get_array_member (found, "shortfall");
      double sum = 0;

      for (guint i = 0; i < json_array_get_length (shortfall); i++)
        sum += number (json_array_get_object_element (shortfall, i), "short");
      g_assert_cmpfloat (sum, ==, number (expected, "shortfall_total"));
    }
}

static void
test_cases (gconstpointer method)
{
  g_autoptr (GPtrArray) cases = project_files ("tests/bounds", ".json");

  g_assert_cmpuint (cases->len, >=, 11);
  for (guint i = 0; i < cases->len; i++)
    check_case (cases->pdata[i], method);
}

static void
test_least_horizon (void)
{
  assert_prints ("flowfront-cli solve " PAPER " --amount 9 --horizon min --json", 0,
                 "\"amount\": 9, \"horizon\": 6,");
  assert_prints ("flowfront-cli solve " DEMANDS " --horizon min", 0,
                 "least horizon that will do is 3.");
  assert_prints ("flowfront-cli solve " DEMANDS " --amount 70 --horizon min --json", 1,
                 "\"horizon\": null");
  assert_complains ("flowfront-cli solve " PAPER " --amount max --horizon min", 2,
                    "has no least horizon");
  assert_complains ("flowfront-cli solve tests/bounds/arc-minimum.json --horizon min", 2,
                    "while 1 → 2 has a minimum");
}

static void
test_amounts (void)
{
  assert_complains ("flowfront-cli solve " PAPER " --amount min", 2, "nothing has to be sent");
  assert_prints ("flowfront-cli solve " DEMANDS " --amount 50", 1,
                 "too small: the minimums need at least 60.");
  assert_prints ("flowfront-cli solve " PAPER " --amount max --json", 0,
                 "\"bottleneck\": [{\"arc\"");
  assert_prints ("flowfront-cli solve tests/bounds/minimum-out-of-reach.json", 1,
                 "get there and away");
}

static void
test_wrong_claims (void)
{
  assert_complains ("f=tests/bounds/demands-too-high.json; flowfront-cli solve $f --json | "
                    "sed 's/\"short\": 5/\"short\": 6/' | flowfront-cli verify $f -",
                    1, "by less");
  assert_complains ("flowfront-cli solve " PAPER
                    " --json --flows | flowfront-cli verify tests/bounds/arc-minimum.json -",
                    1, "less than its minimum of 1 at step 0");
  assert_complains ("f=tests/bounds/minimum-near-horizon.json; flowfront-cli solve $f --amount 6 "
                    "--json --flows | flowfront-cli verify $f -",
                    1, "and less does");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/bounds/simplex", "simplex", test_cases);
  g_test_add_data_func ("/bounds/spsp", "spsp", test_cases);
  g_test_add_func ("/bounds/least-horizon", test_least_horizon);
  g_test_add_func ("/bounds/amounts", test_amounts);
  g_test_add_func ("/bounds/wrong-claims", test_wrong_claims);
  return g_test_run ();
}
