/* Networks that other people published. They are not part of the project, so these tests are
 * skipped where they are absent. */
#include "import/fixture.h"
#include "io/ff-network-file.h"
#include "solve/ff-solve.h"

static void
test_counts (void)
{
  static const struct
  {
    const char *path;
    guint n_nodes;
    guint n_arcs;
    gboolean mapped;
  } files[] = {
    { "data/tntp/SiouxFalls_net.tntp", 24, 76, TRUE },
    { "data/tntp/EMA_net.tntp", 74, 258, FALSE },
    { "data/tntp/friedrichshain-center_net.tntp", 224, 523, TRUE },
    { "data/tntp/Anaheim_net.tntp", 416, 914, FALSE },
    { "data/tntp/munich_net.tntp", 742, 1872, FALSE },
    { "data/tntp/ChicagoSketch_net.tntp", 933, 2950, TRUE },
    { "data/tntp/Goldcoast_network_2016_01.tntp", 4783, 11140, TRUE },
    { "data/gmns/Arlington_Signals/link.csv", 20, 14 + 2 * 13, TRUE },
    { "data/gmns/Lima", 2232, 6095, TRUE },
    { "data/gmns/path4gmns_Sioux_Falls/link.csv", 24, 76, TRUE },
    { "data/gmns/plot4gmns_Berlin/link.csv", 5642, 4563, TRUE },
    { "data/graphml/igraph_lesmis.graphml", 77, 2 * 254, FALSE },
    { "data/graphml/osmnx_network.graphml", 84, 192, TRUE },
    { "data/graphml/yed_created_edges_deeper.graphml", 5, 4, TRUE },
  };

  for (guint i = 0; i < G_N_ELEMENTS (files); i++)
    {
      g_autofree char *path = shared_file (files[i].path);
      g_autoptr (FfImport) import = NULL;

      if (path == NULL)
        return;
      import = must_import_file (path, (FfReadOptions){ 0 }, (FfMapping){ 0 });
      g_assert_cmpuint (ff_network_n_nodes (import->network), ==, files[i].n_nodes);
      g_assert_cmpuint (ff_network_n_arcs (import->network), ==, files[i].n_arcs);
      g_assert_cmpint (has_notice (import, "position"), !=, files[i].mapped);
    }
}

static void
test_anaheim (void)
{
  g_autofree char *path = shared_file ("data/tntp/Anaheim_net.tntp");
  g_autofree char *converted_path = shared_file ("data/tntp/anaheim-1-30.json");
  g_autoptr (FfImport) import = NULL;
  g_autoptr (FfNetwork) converted = NULL;
  g_autoptr (FfFrontier) frontier = NULL;
  g_autoptr (FfFrontier) reference = NULL;
  g_autofree char *expected = NULL;

  if (path == NULL || converted_path == NULL)
    return;
  import =
      must_import_file (path, (FfReadOptions){ 0 },
                        (FfMapping){ { "free_flow_time", "capacity", "free_flow_time", "length" },
                                     .step = decimal ("1"),
                                     .capacity_per = decimal ("60"),
                                     .sources = STRV ("1"),
                                     .sinks = STRV ("30"),
                                     .amount = decimal ("2000"),
                                     .has_horizon = TRUE,
                                     .horizon = 45 });
  converted = ff_network_load_path (converted_path, NULL, NULL, NULL);
  frontier = ff_solve (import->network, NULL, NULL, NULL);
  reference = ff_solve (converted, NULL, NULL, NULL);
  expected = describe_frontier (reference);
  g_assert_cmpuint (ff_frontier_n_points (frontier), ==, 9);
  assert_frontier (frontier, expected);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/public-files/counts", test_counts);
  g_test_add_func ("/public-files/anaheim", test_anaheim);
  return g_test_run ();
}
