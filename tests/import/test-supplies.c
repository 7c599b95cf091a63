#include "import/fixture.h"
#include "io/io-support.h"
#include "solve/ff-solve.h"

#define LANE "from,to,time,cost1\nMill,Shop,1,2\n"

static void
assert_cheapest (const FfImport *import, const char *cost1, const char *cost2)
{
  g_autoptr (FfFrontier) frontier = ff_solve (import->network, NULL, NULL, NULL);

  g_assert_cmpuint (ff_frontier_n_points (frontier), >, 0);
  assert_decimal (ff_frontier_point (frontier, 0)->cost[0], cost1);
  assert_decimal (ff_frontier_point (frontier, 0)->cost[1], cost2);
}

static void
test_columns (void)
{
  g_autoptr (FfImport) plants =
      import_ordinary ("supplies/arcs.csv", (FfMapping){ .has_horizon = TRUE, .horizon = 1 });
  g_autoptr (FfImport) signed_demand =
      import_ordinary ("demand.graphml", (FfMapping){ .has_horizon = TRUE, .horizon = 2 });

  g_assert_cmpint (ff_network_amount_kind (plants->network), ==, FF_AMOUNT_LEAST);
  assert_cheapest (plants, "70", "185");
  assert_cheapest (signed_demand, "25", "0");
}

static void
test_terminals_by_hand (void)
{
  g_autoptr (FfImport) reported = import_ordinary (
      "supplies/arcs.csv", (FfMapping){ .sources = STRV ("Mill"), .sinks = STRV ("East") });
  g_autoptr (FfImport) evacuation =
      must_import ((Case){ LANE, .nodes = "id,people\nMill,30\nShop,\n",
                           .mapping = { .supply = "people", .sinks = STRV ("Shop") } });

  assert_notice (reported, "“Supply” is not used");
  assert_cheapest (reported, "4", "1");
  assert_decimal (evacuation->network->amount, "30");
  assert_refused ((Case){ LANE, .nodes = "id,people\nMill,30\n", .mapping.demand = "need" },
                  "no column “need”; the columns are: id, people");
  assert_refused ((Case){ LANE, .nodes = "id,supply\nMill,30\nShop,lots\n" }, "line 3: supply");
}

static void
test_steps (void)
{
  g_autofree char *arcs = scratch_file ("plan/arcs.csv", LANE);
  g_autofree char *nodes = scratch_file ("plan/nodes.csv", "id,Angebot (t)\nMill,100\nShop,\n");
  g_autofree char *demands =
      scratch_file ("plan/demand.csv", "node,week,demand\nShop,2,5\nShop,4,7\nShop,4,1\n");
  g_autoptr (FfImport) import = must_import_file (arcs, (FfReadOptions){ 0 }, (FfMapping){ 0 });
  const FfLink *sink = ff_network_node (import->network, 1)->links[FF_LINK_SINK];
  static const char *const expected[] = { "0", "0", "5", "0", "8", "0" };

  for (guint step = 0; step < G_N_ELEMENTS (expected); step++)
    {
      assert_decimal (ff_link_at (sink, FF_QUANTITY_MINIMUM, step), expected[step]);
      assert_decimal (ff_link_at (sink, FF_QUANTITY_CAPACITY, step), expected[step]);
    }
  g_assert_cmpuint (import->network->horizon, ==, 4);
  assert_cheapest (import, "26", "0");
}

static void
test_minimum (void)
{
  assert_imports ((Case){ "from,to,capacity,Min flow\nA,B,120,30\nB,C,60,\n",
                          .mapping.capacity_per = decimal ("60") },
                  "A>B 1 2 0 0 0.5; B>C 1 1 0 0");
  assert_imports ((Case){ "from,to,minimum\nA,B,yes\n" }, "A>B 1 inf 0 0");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/supplies/columns", test_columns);
  g_test_add_func ("/supplies/terminals-by-hand", test_terminals_by_hand);
  g_test_add_func ("/supplies/steps", test_steps);
  g_test_add_func ("/supplies/minimum", test_minimum);
  return g_test_run ();
}
