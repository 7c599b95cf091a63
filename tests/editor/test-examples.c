#include "io/ff-network-file.h"
#include "model/layout/ff-layout.h"
#include "solve/ff-solve.h"
#include "support/support.h"

#include <string.h>

typedef struct
{
  const char *name;
  guint least_points;
  const char *amount;
} Example;

static const Example examples[] = {
  { "hazardous-freight", 8, "24" },    { "evacuation", 8, "900" },   { "rush-hour", 8, "1200" },
  { "transportation", 5, "160" },      { "assignment", 3, "4" },     { "production", 8, "310" },
  { "quickest-evacuation", 8, "240" }, { "turbine-blades", 5, "6" },
};

static void
test_example (gconstpointer data)
{
  const Example *example = data;
  g_autofree char *file = g_strconcat (example->name, ".flowfront", NULL);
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
  g_assert_nonnull (network->unit);
  g_assert_false (ff_layout_is_needed (network));

  frontier = ff_solve (network, NULL, NULL, &error);
  g_assert_no_error (error);
  g_assert_cmpuint (ff_frontier_n_points (frontier), >=, example->least_points);
  assert_decimal (ff_frontier_amount (frontier), example->amount);
  assert_verified (frontier);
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
  for (guint i = 0; i < G_N_ELEMENTS (examples); i++)
    {
      g_autofree char *path = g_strconcat ("/examples/", examples[i].name, NULL);

      g_test_add_data_func (path, &examples[i], test_example);
    }
  return g_test_run ();
}
