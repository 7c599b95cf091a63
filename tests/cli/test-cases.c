/* Networks whose results are known from elsewhere. */
#include "cli/cli-support.h"

/* Numbers are compared as they are written, since a double would not hold them all. */
static char *
without_space (const char *json)
{
  GString *text = g_string_new (NULL);

  for (; *json != '\0'; json++)
    if (!g_ascii_isspace (*json))
      g_string_append_c (text, *json);
  return g_string_free (text, FALSE);
}

static void
check_case (const char *network, const char *method)
{
  g_autofree char *stem = g_strndup (network, strlen (network) - strlen (".json"));
  g_autofree char *expected_path = g_strconcat (stem, ".expected", NULL);
  g_autofree char *expected_text = contents_of (expected_path);
  g_autofree char *expected = without_space (expected_text);
  g_autofree char *file = g_shell_quote (network);
  g_auto (Run) run = shell ("flowfront-cli solve %s --json --method %s", file, method);
  g_auto (Run) proof = shell ("flowfront-cli verify %s <(flowfront-cli solve %s --json --flows "
                              "--method %s)",
                              file, file, method);
  g_autoptr (JsonNode) valid = parse_json (run.out);
  g_autofree char *found = without_space (run.out);
  char *diagnosis = strstr (found, ",\"min_horizon\"");

  if (diagnosis == NULL)
    diagnosis = strstr (found, ",\"bottleneck\"");
  g_assert_cmpstr (run.err, ==, "");
  g_assert_cmpint (run.status, ==, strstr (expected, "infeasible") != NULL ? 1 : 0);
  if (diagnosis != NULL)
    memcpy (diagnosis, "}", sizeof "}");
  g_assert_cmpstr (found, ==, expected);
  g_assert_cmpstr (proof.err, ==, "");
  g_assert_cmpint (proof.status, ==, 0);
}

static void
test_own_cases (gconstpointer method)
{
  g_autoptr (GPtrArray) cases = project_files ("tests/cases", ".json");

  g_assert_cmpuint (cases->len, >=, 16);
  for (guint i = 0; i < cases->len; i++)
    check_case (cases->pdata[i], method);
}

static void
test_shared_case (gconstpointer name)
{
  g_autofree char *path = shared_file (name);

  if (path != NULL)
    check_case (path, "simplex");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/cases/simplex", "simplex", test_own_cases);
  g_test_add_data_func ("/cases/spsp", "spsp", test_own_cases);
  g_test_add_data_func ("/cases/tuyttens-20", "data/assignment/tuyttens-20.json", test_shared_case);
  g_test_add_data_func ("/cases/tuyttens-50", "data/assignment/tuyttens-50.json", test_shared_case);
  g_test_add_data_func ("/cases/anaheim", "data/tntp/anaheim-1-30.json", test_shared_case);
  g_test_add_data_func ("/cases/freight-50", "bench/freight-50.json", test_shared_case);
  g_test_add_data_func ("/cases/city-10", "bench/city-10.json", test_shared_case);
  return g_test_run ();
}
