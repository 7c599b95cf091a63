/* Complete sets against those of an ε-constraint loop over a MILP solver. */
#include "io/ff-network-file.h"
#include "solve/ff-solve.h"
#include "support/support.h"
#include "whole/oracle.h"

/* As the files of expected points have it: "[[24, 34], [25, 29]]". */
static char *
describe_set (const FfWholeSet *set)
{
  GString *text = g_string_new ("[");

  for (guint i = 0; i < ff_whole_set_n_points (set); i++)
    {
      g_string_append (text, i > 0 ? ", [" : "[");
      ff_decimal_append (text, ff_whole_set_point (set, i)->cost[0]);
      g_string_append (text, ", ");
      ff_decimal_append (text, ff_whole_set_point (set, i)->cost[1]);
      g_string_append_c (text, ']');
    }
  return g_string_free (g_string_append_c (text, ']'), FALSE);
}

static void
check_files (const char *network_path, const char *expected_path)
{
  g_autoptr (FfNetwork) network = ff_network_load_path (network_path, NULL, NULL, NULL);
  g_autoptr (FfFrontier) frontier = ff_solve (network, NULL, NULL, NULL);
  g_autoptr (Oracle) oracle = oracle_new (network);
  g_autofree char *expected = NULL;

  g_assert_true (g_file_get_contents (expected_path, &expected, NULL, NULL));
  for (guint threads = 1; threads <= 2; threads++)
    {
      const FfWholeLimits limits = { .threads = threads };
      g_autoptr (FfWholeSet) set =
          ff_whole_search_all (frontier, 0, &limits, NULL, NULL, NULL, NULL);
      g_autofree char *found = describe_set (set);

      g_assert_cmpint (ff_whole_set_status (set), ==, FF_WHOLE_PROVEN);
      g_assert_cmpstr (found, ==, g_strstrip (expected));
      for (guint i = 0; i < ff_whole_set_n_points (set); i++)
        oracle_assert_plan (oracle, ff_whole_set_plan (set, i));
    }
}

static void
test_case (gconstpointer name)
{
  g_autofree char *stem = g_test_build_filename (G_TEST_DIST, "whole", "cases", name, NULL);
  g_autofree char *network = g_strconcat (stem, ".json", NULL);
  g_autofree char *expected = g_strconcat (stem, ".expected", NULL);

  check_files (network, expected);
}

static void
test_published (gconstpointer name)
{
  g_autofree char *network_name = g_strdup_printf ("data/assignment/%s.json", (const char *) name);
  g_autofree char *expected_name = g_strdup_printf ("whole/%s.expected", (const char *) name);
  g_autofree char *network = shared_file (network_name);
  g_autofree char *expected = network != NULL ? shared_file (expected_name) : NULL;

  if (expected != NULL)
    check_files (network, expected);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/whole/known/paper", "paper", test_case);
  g_test_add_data_func ("/whole/known/aneja-nair", "aneja-nair", test_case);
  g_test_add_data_func ("/whole/known/demands", "demands", test_case);
  g_test_add_data_func ("/whole/known/trucks-8", "trucks-8", test_case);
  g_test_add_data_func ("/whole/known/trucks-12", "trucks-12", test_case);
  g_test_add_data_func ("/whole/known/tuyttens-20", "tuyttens-20", test_published);
  g_test_add_data_func ("/whole/known/tuyttens-50", "tuyttens-50", test_published);
  return g_test_run ();
}
