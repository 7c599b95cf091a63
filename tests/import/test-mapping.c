#include "import/fixture.h"
#include "io/io-support.h"

#define ROADS "From,To,Time (min),Cap,Length,Toll\nA,B,2.5,90,4,1\nB,C,0.3,120,1,0\nA,C,0,,9,-2\n"

static void
test_columns_and_constants (void)
{
  g_autoptr (FfImport) natural = must_import ((Case){ ROADS });

  assert_arcs (natural, "A>B 3 90 2.5 4; B>C 1 120 0.3 1; A>C 0 inf 0 9");
  g_assert_cmpuint (natural->origins[FF_QUANTITY_COST2].column, ==, 4);
  g_assert_cmpstr (natural->network->criteria[0].name, ==, "Time");
  g_assert_false (has_notice (natural, "proportional"));
  assert_imports ((Case){ ROADS, .mapping.values = { "2", "inf", "TOLL", "0,5" } },
                  "A>B 2 inf 1 0.5; B>C 2 inf 0 0.5; A>C 2 inf -2 0.5");
  assert_imports ((Case){ "from,to,time,length,transit,cost1,cost2\nA,B,9,9,1,2,3\n" },
                  "A>B 1 inf 2 3");
  assert_refused (
      (Case){ ROADS, .mapping.values[FF_QUANTITY_COST1] = "risk" },
      "cost1: “risk” is neither a column nor a valid number; the columns are: From, To, "
      "Time (min), Cap, Length, Toll");
  assert_refused ((Case){ ROADS, .mapping.values[FF_QUANTITY_CAPACITY] = "toll" },
                  "line 4: Toll: cannot be negative");
  assert_refused ((Case){ ROADS, .mapping.values[FF_QUANTITY_TRANSIT] = "toll" },
                  "line 4: Toll: cannot be negative");
}

static void
test_other_names (void)
{
  g_autoptr (FfImport) unusual = must_import ((Case){ "from,to,length,hop\nA,B,4,3\n" });

  assert_imports ((Case){ "Von;Nach;Dauer;Kapazität;Risiko\nA;B;3;5;0,5\n" }, "A>B 3 5 3 0.5");
  assert_notice (unusual, "every arc takes 1 step. The column “hop” is not used");
}

static void
test_steps (void)
{
  /* In floating point, 0.3 / 0.1 is below 3 and 2.1 / 0.3 is above 7. */
  assert_imports (
      (Case){ ROADS, .mapping = { .step = decimal ("0.1"), .capacity_per = decimal ("60") } },
      "A>B 25 0.15 2.5 4; B>C 3 0.2 0.3 1; A>C 0 inf 0 9");
  assert_imports ((Case){ "from,to,time\nA,B,2.1\n", .mapping.step = decimal ("0.3") },
                  "A>B 7 inf 2.1 0");
  assert_imports ((Case){ ROADS, .mapping.round_to_nearest = TRUE },
                  "A>B 3 90 2.5 4; B>C 0 120 0.3 1; A>C 0 inf 0 9");
  assert_refused ((Case){ "from,to,time\nA,B,1e27\n", .mapping.step = decimal ("0.000000001") },
                  "line 2: time: must be at most");
}

static void
test_fitting_step (void)
{
  const char *hours = "from,to,time\nA,B,0.1\nB,C,0.2\n";
  g_autoptr (FfImport) plain = must_import ((Case){ hours });
  g_autoptr (FfImport) adapted = must_import ((Case){ hours, .mapping.adapt = TRUE });

  assert_notice (plain, "A step of 0.1 would");
  assert_decimal (adapted->step, "0.1");
  assert_arcs (adapted, "A>B 1 inf 0.1 0; B>C 2 inf 0.2 0");
  assert_imports ((Case){ "from,to,transit\nA,B,500\n", .mapping.adapt = TRUE },
                  "A>B 500 inf 500 0");
}

static void
test_cost_notices (void)
{
  g_autoptr (FfImport) alike = must_import ((Case){
      "from,to,cost1,cost2\nA,B,0,0\nA,B,2,3\nB,C,5,7.5\nB,C,inf,1\nC,D,0.1234567891,0.185185\n" });
  g_autoptr (FfImport) opposed =
      must_import ((Case){ "from,to,cost1,cost2\nA,B,1,-1\nA,B,2,-2\n" });
  g_autoptr (FfImport) single = must_import ((Case){ "from,to,cost1\nA,B,1\n" });

  assert_notice (alike, "proportional");
  assert_notice (alike, "1 arc has an infinite cost");
  assert_notice (alike, "rounded");
  g_assert_false (has_notice (opposed, "proportional"));
  assert_notice (single, "Cost 2 is 0 on every arc");
}

static void
test_horizon (void)
{
  /* 3 a step arrive from step 10 on, so the twelfth arrives at step 13. */
  Case line = { "from,to,transit,capacity\nA,B,4,3\nB,C,6,5\n",
                .mapping = {
                    .sources = STRV ("A"), .sinks = STRV ("C"), .amount = decimal ("12") } };
  g_autoptr (FfImport) suggested = must_import (line);
  g_autoptr (FfImport) draft = must_import ((Case){ line.arcs });
  g_autoptr (FfImport) cut_off = must_import (
      (Case){ line.arcs, .mapping = { .sources = STRV ("C"), .sinks = STRV ("A", "B") } });
  g_autoptr (FfImport) hurried = NULL;

  g_assert_cmpuint (suggested->min_horizon, ==, 13);
  g_assert_cmpuint (suggested->network->horizon, ==, 19);
  g_assert_cmpuint (draft->network->horizon, ==, 15);
  assert_decimal (draft->network->amount, "1");
  assert_notice (cut_off, "No open route");

  line.mapping.has_horizon = TRUE;
  line.mapping.horizon = 12;
  hurried = must_import (line);
  g_assert_cmpuint (hurried->network->horizon, ==, 12);
  assert_notice (hurried, "needs at least 13");
  line.mapping.sinks = STRV ("D");
  assert_refused (line, "there is no node “D”");
}

static void
assert_placed (const char *nodes, const char *expected)
{
  g_autoptr (FfImport) import = must_import ((Case){ "from,to\nA,B\n", .nodes = nodes });

  assert_nodes (import, TRUE, expected);
}

static void
test_positions (void)
{
  g_autoptr (FfImport) partial = must_import (
      (Case){ "from,to\nA,B\nB,C\nC,D\n", .nodes = "id,lon,lat\nA,10,60\nB,10,60.1\nC,0,0\n" });

  /* At 60° north, a degree of longitude is half as long as one of latitude. */
  assert_placed ("id,x,y\nA,10,59.995\nB,10,60.005\nC,10.02,59.995\n", "A@0,150 B@0,0 C@150,150");
  assert_placed ("id;Lat;Lon\nA;59,5;179\nB;60,5;179\nC;59,5;-179\n", "A@0,150 B@0,0 C@150,150");
  assert_placed ("id,x,y\nA,10,59\nB,10,61\nC,12,59\n", "A@0,150 B@0,0 C@150,150");
  assert_placed ("id,x,y\nA,0,0\nB,0,1e-6\nC,1e9,0\n", "A@0,0 B@0,0 C@1000000,0");
  assert_notice (partial, "2 nodes have no position");
  assert_notice (partial, "does not list 1 node");
  assert_refused ((Case){ "from,to\nA,B\n", .nodes = "id,x,y\nA,1,north\n" }, "nodes: line 2: y:");
}

static void
test_node_file_beside (void)
{
  static const char *const names[][3] = {
    { "a/Town_net.tntp", "a/Town_node.tntp", "Town" },
    { "b/Town_Net.tntp", "b/town_Nodes.tntp", "Town" },
    { "c/Town_network_2016_01.tntp", "c/Town_nodes_2016_01.tntp", "Town" },
    { "Village/link.csv", "Village/node.csv", "Village" },
    { "d/edges.csv", "d/nodes.csv", "edges" },
    { "e/planet.csv", "e/planet-nodes.csv", "planet" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      const gboolean csv = g_str_has_suffix (names[i][0], "csv");
      g_autofree char *arcs = scratch_file (names[i][0], csv ? "from,to\n1,2\n" : "1 2 3 4 5 ;\n");
      g_autofree char *nodes =
          scratch_file (names[i][1], csv ? "id,x,y\n1,0,0\n2,0,1\n" : "1 0 0\n2 0 1\n");
      g_autoptr (FfImport) import = must_import_file (arcs, (FfReadOptions){ 0 }, (FfMapping){ 0 });

      assert_nodes (import, TRUE, "1@0,150 2@0,0");
      g_assert_cmpstr (import->network->title, ==, names[i][2]);
    }
}

static void
test_foreign_node_file (void)
{
  g_autofree char *arcs = scratch_file ("roads.csv", "from,to\n1,2\n");
  g_autofree char *foreign = scratch_file ("nodes.csv", "id,x,y\nP,0,0\nQ,0,1\n");
  g_autofree char *path = scratch_file ("elsewhere/places.txt", "id\tx\ty\n1\t0\t0\n2\t1\t0\n");
  g_autoptr (GFile) chosen = g_file_new_for_path (path);
  g_autoptr (FfImport) alone = must_import_file (arcs, (FfReadOptions){ 0 }, (FfMapping){ 0 });
  g_autoptr (FfImport) placed =
      must_import_file (arcs, (FfReadOptions){ chosen }, (FfMapping){ 0 });

  assert_nodes (alone, FALSE, "1 2");
  assert_notice (alone, "nodes.csv is not used");
  assert_nodes (placed, TRUE, "1@0,0 2@150,0");
}

static void
test_cancel (void)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (ROADS, sizeof ROADS - 1);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (FfImportSource) source =
      ff_import_source_parse ((FfImportInput){ "arcs", bytes }, (FfImportInput){ 0 },
                              (FfImportInput){ 0 }, &(FfReadOptions){ 0 }, NULL, NULL);
  g_autoptr (GError) error = NULL;

  g_cancellable_cancel (cancellable);
  g_assert_null (ff_import_run (source, &(FfMapping){ 0 }, NULL, cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/mapping/columns-and-constants", test_columns_and_constants);
  g_test_add_func ("/mapping/other-names", test_other_names);
  g_test_add_func ("/mapping/steps", test_steps);
  g_test_add_func ("/mapping/fitting-step", test_fitting_step);
  g_test_add_func ("/mapping/cost-notices", test_cost_notices);
  g_test_add_func ("/mapping/horizon", test_horizon);
  g_test_add_func ("/mapping/positions", test_positions);
  g_test_add_func ("/mapping/node-file-beside", test_node_file_beside);
  g_test_add_func ("/mapping/foreign-node-file", test_foreign_node_file);
  g_test_add_func ("/mapping/cancel", test_cancel);
  return g_test_run ();
}
