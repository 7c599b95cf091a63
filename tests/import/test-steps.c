/* The step, the clock and the horizon of an import. */
#include "import/fixture.h"
#include "io/import/ff-horizon-bound.h"

#define ROAD "from,to,time (min),capacity (veh/h)\nA,B,1.3,1000\nB,C,0.6,1000\nC,D,1.1,500\n"

static void
test_distortion (void)
{
  Case road = { ROAD, .mapping = { .sources = STRV ("A"), .sinks = STRV ("D"), .start = "7:30" } };
  g_autoptr (FfImport) plain = must_import (road);
  g_autoptr (FfImport) adapted = NULL;

  g_assert_cmpfloat_with_epsilon (plain->distortion.exact, 3, 1e-9);
  g_assert_cmpfloat_with_epsilon (plain->distortion.rounded, 5, 1e-9);
  assert_notice (plain, "A step of 0.12 would");

  /* 0.2 would do for the times, but gives 3.33… vehicles a step. */
  road.mapping.adapt = TRUE;
  adapted = must_import (road);
  assert_arcs (adapted, "A>B 11 2 1.3 0; B>C 5 2 0.6 0; C>D 10 1 1.1 0");
  g_assert_cmpfloat (adapted->distortion.rounded, <, 3.3);
  g_assert_true (adapted->network->clock.enabled);
  assert_decimal (adapted->network->clock.step_seconds, "7.2");
  g_assert_cmpuint (adapted->network->clock.start_seconds, ==, 27000);
}

/* Too many arcs for a search over time, and an amount that queues for far longer than it travels.
 */
static void
test_horizon_of_a_large_network (void)
{
  g_autoptr (GString) text = g_string_new ("from,to,transit,capacity\nA,B,5,1\nA,B,9,2\n");
  g_autoptr (FfImport) import = NULL;
  /* (T + 1 − 5) + 2 × (T + 1 − 9) ≥ 3000. */
  const guint least = 1007;

  for (guint i = 0; i < 10000; i++)
    g_string_append (text, "C,D,1,1\n");
  import = must_import ((Case){ text->str, .mapping = {
                                 .sources = STRV ("A"),
                                 .sinks = STRV ("B"),
                                 .amount = decimal ("3000")
                               } });
  g_assert_cmpuint (import->suggested_horizon, >=, least);
  g_assert_cmpuint (import->suggested_horizon, <, 2 * least);
}

static void
test_horizon_of_large_supplies (void)
{
  g_autoptr (GString) text =
      g_string_new ("from,to,transit,capacity\nA,B,5,1\nA,B,9,2\nE,B,3,9\nA,F,2,1\n");
  g_autoptr (FfImport) import = NULL;
  g_autoptr (FfImport) short_of_supply = NULL;
  /* E gives B 100, so that (T + 1 − 5) + 2 × (T + 1 − 9) ≥ 3000. */
  const guint least = 1007;

  for (guint i = 0; i < 10000; i++)
    g_string_append (text, "C,D,1,1\n");
  import =
      must_import ((Case){ text->str, .nodes = "id,supply\nA,3200\nE,100\nB,-3100\nF,-200\n" });
  g_assert_cmpuint (import->suggested_horizon, >=, least);
  g_assert_cmpuint (import->suggested_horizon, <, 2 * least);
  short_of_supply =
      must_import ((Case){ text->str, .nodes = "id,supply\nA,3199\nE,100\nB,-3100\nF,-200\n" });
  g_assert_cmpuint (short_of_supply->suggested_horizon, ==, FF_NONE);
}

/* The bound is checked against the exact search, on rings with random chords. */
static void
test_bound_fits (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint round = 0; round < 40; round++)
    {
      g_autoptr (GString) arcs = g_string_new ("from,to,transit,capacity\n");
      g_autofree char *nodes =
          g_strdup_printf ("id,supply\n0,%d\n1,60\n4,-%d\n5,-30\n",
                           g_rand_int_range (random, 20, 50), g_rand_int_range (random, 1, 50));
      g_autoptr (FfImport) import = NULL;
      double bound;

      for (int i = 0; i < 16; i++)
        g_string_append_printf (arcs, "%d,%d,%d,%d\n", i % 8,
                                (i + (i < 8 ? 1 : g_rand_int_range (random, 2, 7))) % 8,
                                g_rand_int_range (random, 0, 6), g_rand_int_range (random, 1, 6));
      import = must_import ((Case){ arcs->str, .nodes = nodes });
      bound = ff_bound_horizon (import->network, NULL);
      g_assert_cmpfloat (bound, >=, import->min_horizon);
      g_assert_cmpfloat (bound, <, 4 * import->min_horizon);
    }
}

static void
test_no_horizon_fits (void)
{
  g_autoptr (FfImport) import = must_import (
      (Case){ "from,to,step,capacity\nA,B,0,1\nA,B,3,0\n",
              .mapping = { .sources = STRV ("A"), .sinks = STRV ("B"), .amount = decimal ("4") } });

  g_assert_cmpuint (import->suggested_horizon, ==, FF_NONE);
  assert_notice (import, "does not fit");
}

static void
test_wait (void)
{
  g_autoptr (FfImport) import = must_import ((Case){ ROAD, .mapping.wait = TRUE });

  for (guint node = 0; node < ff_network_n_nodes (import->network); node++)
    g_assert_nonnull (ff_network_node (import->network, node)->links[FF_LINK_WAIT]);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/steps/distortion", test_distortion);
  g_test_add_func ("/steps/horizon-of-a-large-network", test_horizon_of_a_large_network);
  g_test_add_func ("/steps/horizon-of-large-supplies", test_horizon_of_large_supplies);
  g_test_add_func ("/steps/bound-fits", test_bound_fits);
  g_test_add_func ("/steps/no-horizon-fits", test_no_horizon_fits);
  g_test_add_func ("/steps/wait", test_wait);
  return g_test_run ();
}
