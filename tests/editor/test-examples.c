#include "io/ff-network-file.h"
#include "model/layout/ff-layout.h"
#include "solve/ff-solve.h"

#include <string.h>

static void
test_example (gconstpointer name)
{
  g_autofree char *file = g_strconcat (name, ".flowfront", NULL);
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "..", "data", "examples", file, NULL);
  g_autoptr (GError) error = NULL;
  g_auto (GStrv) warnings = NULL;
  g_autoptr (FfNetwork) network = ff_network_load_path (path, &warnings, NULL, &error);
  g_autoptr (FfFrontier) frontier = NULL;
  const FfPoint *first;
  const FfPoint *last;

  g_assert_no_error (error);
  g_assert_null (warnings[0]);
  g_assert_nonnull (strstr (network->title, "(made up)"));
  g_assert_false (ff_layout_is_needed (network));

  frontier = ff_solve (network, NULL, NULL, &error);
  g_assert_no_error (error);
  g_assert_cmpuint (ff_frontier_n_points (frontier), >=, 8);
  /* A real trade-off: the best of either cost takes a fifth more of the other, at least. */
  first = ff_frontier_point (frontier, 0);
  last = ff_frontier_point (frontier, ff_frontier_n_points (frontier) - 1);
  g_assert_cmpfloat (ff_decimal_to_double (last->cost[0]), >,
                     1.2 * ff_decimal_to_double (first->cost[0]));
  g_assert_cmpfloat (ff_decimal_to_double (first->cost[1]), >,
                     1.2 * ff_decimal_to_double (last->cost[1]));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/examples/hazardous-freight", "hazardous-freight", test_example);
  g_test_add_data_func ("/examples/evacuation", "evacuation", test_example);
  g_test_add_data_func ("/examples/rush-hour", "rush-hour", test_example);
  return g_test_run ();
}
