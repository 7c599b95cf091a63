/* Update From Source: what follows the table, what stays, and how it is listed. */
#include "import/fixture.h"
#include "io/ff-network-file.h"
#include "io/update/ff-update.h"
#include "model/edit/ff-edit.h"
#include "model/scenarios/ff-what-if.h"

#include <string.h>

#define LANES "from,to,time,cost2\nA,B,2,5\nB,C,4,1\nB,C,6,0\n"

static FfImportInput
input (const char *name, const char *text)
{
  return (FfImportInput){ name, text != NULL ? g_bytes_new (text, strlen (text)) : NULL };
}

/* Imports the two tables or, if there is a @network, updates it and checks the list of changes. The
 * result has been through a file. */
static FfNetwork *
import_or_update (const FfNetwork *network, const char *arcs, const char *nodes,
                  const FfMapping *mapping, const FfReadOptions *options, const char *changes)
{
  const FfImportInput inputs[] = { input ("arcs", arcs), input ("nodes", nodes) };
  g_autoptr (FfImportSource) source =
      ff_import_source_parse (inputs[0], inputs[1], (FfImportInput){ 0 }, options, NULL, NULL);
  g_autoptr (FfImport) import = ff_import_run (source, mapping, NULL, NULL, NULL);
  const FfImportRecord record = { "arcs", options, source, mapping, import };
  g_autoptr (FfUpdate) update = network != NULL ? ff_update_new (network, &record, NULL) : NULL;
  g_autoptr (GString) list = g_string_new (NULL);
  g_autoptr (GBytes) file = NULL;

  g_bytes_unref (inputs[0].bytes);
  g_bytes_unref (inputs[1].bytes);
  ff_remember_import (import->network, &record);
  for (guint i = 0; update != NULL && i < update->changes->len; i++)
    g_string_append_printf (list, "%s\n", (const char *) g_ptr_array_index (update->changes, i));
  g_assert_cmpstr (list->str, ==, changes);
  file = ff_network_to_bytes (update != NULL ? update->network : import->network);
  return ff_network_from_bytes (file, NULL, NULL, NULL, NULL);
}

static FfNetwork *
import_tables (const char *arcs, const char *nodes, FfMapping mapping)
{
  return import_or_update (NULL, arcs, nodes, &mapping, &(FfReadOptions){ 0 }, "");
}

static FfNetwork *
update_from (const FfNetwork *network, const char *arcs, const char *nodes, const char *changes)
{
  g_auto (FfMapping) mapping = { 0 };
  FfReadOptions options = { 0 };

  g_assert_true (ff_recall_import (network, &mapping, &options, NULL));
  return import_or_update (network, arcs, nodes, &mapping, &options, changes);
}

static void
test_unchanged (void)
{
  g_autoptr (FfNetwork) network = import_tables (
      LANES, NULL,
      (FfMapping){ .step = decimal ("2"), .sources = STRV ("A"), .sinks = STRV ("C") });
  g_autoptr (FfNetwork) updated = update_from (network, LANES, NULL, "");

  ff_data_set (&updated->import_mapping, network->import_mapping);
  g_assert_true (ff_network_equal (network, updated));
}

static void
test_scenario_follows (void)
{
  g_autoptr (FfNetwork) network =
      import_tables (LANES "C,E,1,1\n", NULL, (FfMapping){ .sources = STRV ("A") });
  g_autoptr (FfNetwork) base =
      ff_what_if_add (network, &(FfWhatIf){ FF_WHAT_IF_CLOSED, (const guint[]){ 3 }, 1 }, NULL);
  g_autoptr (FfNetwork) updated =
      update_from (base, "from,to,time,cost2\nA,B,2,5\nB,C,4,1\nC,E,1,8\n", NULL,
                   "Arc B → C: removed\nArc C → E: Cost 2 = 8 (was 1)\n");
  g_autoptr (FfNetwork) closed = ff_scenario_open (updated, 0);
  g_autofree char *arcs = describe_arcs (closed);

  g_assert_cmpstr (arcs, ==, "A>B 2 inf 2 5; B>C 4 inf 4 1; C>E 1 0 1 8");
}

static void
test_edits_stay (void)
{
  g_autoptr (FfNetwork) network =
      import_tables (LANES "C,E,1,1\nA,C,9,9\n", NULL, (FfMapping){ .sources = STRV ("A") });
  const guint drawn = ff_edit_add_node (network, 7, 8);
  g_autoptr (FfNetwork) updated = NULL;
  g_autofree char *arcs = NULL;

  ff_network_remove (network, NULL, 0, (const guint[]){ 4 }, 1);
  ff_edit_add_arc (network, 2, drawn, NULL);
  ff_edit_add_opposite_arc (network, 0);
  ff_link_set_constant (ff_network_edit_arc (network, 0)->link, FF_QUANTITY_CAPACITY,
                        decimal ("0"));
  ff_text_set (&ff_network_edit_arc (network, 0)->label, "Bridge");
  ff_node_set_position (ff_network_edit_node (network, 1), -5, -6);
  ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SINK, 2 });
  network->horizon = 77;

  updated = update_from (network,
                         "from,to,time,cost2\nB,D,1,1\nA,C,9,9\nA,B,2,7\nB,C,4,1\nB,C,6,0\n", NULL,
                         "Node E: removed\nArc C → E: removed\nNode D: added\n"
                         "Arc A → B: Cost 2 = 7 (was 5)\nArc B → D: added\n");
  arcs = describe_arcs (updated);
  g_assert_cmpstr (arcs, ==,
                   "A>B 2 0 2 7; B>C 4 inf 4 1; B>C 6 inf 6 0; C>1 1 inf 0 0; B>A 2 inf 2 5; "
                   "B>D 1 inf 1 1");
  g_assert_cmpstr (ff_network_arc (updated, 0)->label, ==, "Bridge");
  g_assert_cmpfloat (ff_network_node (updated, 1)->x, ==, -5);
  g_assert_cmpfloat (ABS (ff_network_node (updated, 4)->x + 5), <=, 120);
  g_assert_nonnull (ff_network_node (updated, 0)->links[FF_LINK_SOURCE]);
  g_assert_nonnull (ff_network_node (updated, 2)->links[FF_LINK_SINK]);
  g_assert_cmpuint (updated->horizon, ==, 77);
}

static void
test_closed_by_time (void)
{
  const char *open = "from,to,transit,cost1\nA,B,1,0\n";
  g_autoptr (FfNetwork) network = import_tables (open, NULL, (FfMapping){ 0 });
  g_autoptr (FfNetwork) closed = update_from (network, "from,to,transit,cost1\nA,B,inf,0\n", NULL,
                                              "Arc A → B: Capacity = 0 (was ∞)\n");

  ff_network_unref (
      update_from (closed, open, NULL, "Arc A → B: is opened again; Capacity = ∞ (was 0)\n"));
}

static void
test_by_id (void)
{
  g_autoptr (FfNetwork) network = import_tables (
      "id,from,to,lanes,kind\n1,A,B,1,road\n2,A,B,2,road\n3,B,C,1,path\n4,B,C,1,road\n", NULL,
      (FfMapping){ .values[FF_QUANTITY_CAPACITY] = (char *) "lanes * 30",
                   .where = (char *) "kind != 'path'" });

  ff_network_unref (update_from (
      network, "id,from,to,lanes,kind\n4,A,C,1,road\n3,B,C,9,path\n2,A,B,3,road\n", NULL,
      "Arc 1, A → B: removed\nArc 2, A → B: Capacity = 90 (was 60); lanes = 3 (was 2)\n"
      "Arc 4, A → C: From = A (was B)\n"));
}

static void
test_demands (void)
{
  g_autoptr (FfNetwork) network =
      import_tables (LANES, "id,supply,demand\nA,50,\nB,,10\nC,,20\n", (FfMapping){ 0 });
  g_autoptr (FfNetwork) updated = update_from (
      network, LANES, "id,supply,demand\nA,50,\nB,,\nC,,35\n",
      "Node B: is no longer a sink; demand = – (was 10)\n"
      "Node C: Total = 35 (was 20); Least total = 35 (was 20); demand = 35 (was 20)\n");

  g_assert_null (ff_network_node (updated, 1)->links[FF_LINK_SINK]);
  g_assert_cmpint (ff_network_amount_kind (updated), ==, FF_AMOUNT_LEAST);
}

#define STREET(from, to)                                                                           \
  "{\"type\":\"Feature\",\"properties\":{\"time\":1,\"length\":2},"                                \
  "\"geometry\":{\"type\":\"LineString\",\"coordinates\":[" from "," to "]}}"
#define STREETS(features) "{\"type\":\"FeatureCollection\",\"features\":[" features "]}"
#define OLD_STREETS STREET ("[8,50]", "[8.01,50]") "," STREET ("[8.01,50]", "[8.01,50.01]")

/* A line in front of the others changes the number of every junction, and the extent of the map. */
static void
test_numbered_junctions (void)
{
  g_autoptr (FfNetwork) network = import_tables (STREETS (OLD_STREETS), NULL, (FfMapping){ 0 });
  g_autoptr (FfNetwork) updated =
      update_from (network, STREETS (STREET ("[7.98,50]", "[8,50]") "," OLD_STREETS), NULL,
                   "Node 4: added\nArc 4 → 1: added\nArc 1 → 4: added\n");
  const FfNode *added = ff_network_node (updated, 3);
  const FfVector place = ff_map_from_canvas (&updated->map, (FfVector){ added->x, added->y });

  g_assert_cmpfloat_with_epsilon (place.x, 7.98, 1e-6);
  g_assert_cmpfloat_with_epsilon (place.y, 50, 1e-6);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/update/unchanged", test_unchanged);
  g_test_add_func ("/update/edits-stay", test_edits_stay);
  g_test_add_func ("/update/scenario-follows", test_scenario_follows);
  g_test_add_func ("/update/closed-by-time", test_closed_by_time);
  g_test_add_func ("/update/by-id", test_by_id);
  g_test_add_func ("/update/demands", test_demands);
  g_test_add_func ("/update/numbered-junctions", test_numbered_junctions);
  return g_test_run ();
}
