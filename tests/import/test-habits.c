/* Names in people's own words, attributes in wrappers, and columns that deserve a notice. */
#include "import/fixture.h"

#define LINE(properties, coordinates)                                                              \
  "{\"type\":\"Feature\",\"properties\":{" properties "},\"geometry\":{\"type\":\"LineString\","   \
  "\"coordinates\":" coordinates "}}"
#define STREET(properties)                                                                         \
  "{\"type\":\"FeatureCollection\",\"features\":[" LINE ("\"length\":5," properties,               \
                                                         "[[8,49],[8,50]]") "]}"
#define FORWARD "1>2 1 inf 0 5"

static void
test_meanings (void)
{
  static const char *const files[][2] = {
    { "from,to,Transit days,Max tonnes per day,Cost per tonne\nA,B,2,40,7\n", "A>B 2 40 7 0" },
    { "from,to,Walking time,Rail capacity,variable_cost,fixed_cost\nA,B,2,40,7,900\n",
      "A>B 2 40 2 7" },
    { "from,to,departure_time,capacity_used,min_capacity,Max km per hour\nA,B,8,9,3,50\n",
      "A>B 1 inf 0 0" },
    { "from,to,peak capacity,night capacity\nA,B,8,9\n", "A>B 1 inf 0 0" },
    { "from,to,time,capacity cost\nA,B,2,9\n", "A>B 2 inf 2 9" },
    { "fid,FNODE_,TNODE_\n9,1,2\n", "1>2 1 inf 0 0" },
    { "Ship From,Ship To,TRAFDIR\nA,B,TW\nB,C,TF\n",
      "A>B 1 inf 0 0; B>A 1 inf 0 0; C>B 1 inf 0 0" },
    { STREET ("\"junction\":\"roundabout\""), FORWARD },
    { STREET ("\"highway\":\"motorway\""), FORWARD },
    { STREET ("\"highway\":\"motorway\",\"oneway\":\"no\""), FORWARD "; 2>1 1 inf 0 5" },
    { STREET ("\"tags\":{\"oneway\":\"yes\",\"length\":7}"), FORWARD },
    { STREET ("\"other_tags\":\"\\\"lit\\\"=>\\\"no\\\",\\\"oneway\\\"=>\\\"yes\\\"\""), FORWARD },
    { "{\"options\":{\"type\":\"directed\"},\"nodes\":[{\"key\":\"A\"},{\"key\":\"B\"}],"
      "\"edges\":[{\"source\":\"A\",\"target\":\"B\",\"attributes\":{\"time\":2}}]}",
      "A>B 2 inf 2 0" },
    { "{\"nodes\":[{\"id\":1},{\"id\":2}],\"edges\":[{\"from\":1,\"to\":2,\"arrows\":\"from\"}]}",
      "2>1 1 inf 0 0" },
    { "{\"directed\":true,\"nodes\":[],\"links\":[{\"source\":{\"id\":\"A\",\"x\":1},\"target\":{"
      "\"id\":\"B\"}}]}",
      "A>B 1 inf 0 0" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (files); i++)
    assert_imports ((Case){ files[i][0] }, files[i][1]);
  assert_refused ((Case){ ",A,B,C\nA,0,2,0\nB,0,0,3\nC,4,0,0\n" }, "this is a matrix");
}

static void
test_doubts (void)
{
  static const char *const files[][2] = {
    { "from,to,status\nA,B,open\nB,C,Closed\n", "“status” is “Closed”" },
    { "from,to,Active\nA,B,Y\nB,C,N\n", "“Active” is “N”" },
    { STREET ("\"highway\":\"steps\""), "“highway” is “steps”" },
    { "from,to,days,Weekly capacity\nA,B,1,70\n", "capacity of one step" },
    { "from,to,hours,Capacity (t/day)\nA,B,1,70\n", "capacity of one step" },
    { "from,to,distance_km,speed_kmh\nA,B,10,60\n", "divides “distance_km” by a speed" },
  };
  g_autoptr (FfImport) plain =
      must_import ((Case){ "from,to,days,Daily capacity,status\nA,B,1,70,open\n" });

  for (guint i = 0; i < G_N_ELEMENTS (files); i++)
    {
      g_autoptr (FfImport) import = must_import ((Case){ files[i][0] });

      assert_notice (import, files[i][1]);
    }
  g_assert_false (has_notice (plain, "--"));
}

static void
test_capacity_of_plants (void)
{
  g_autoptr (FfImport) import = must_import (
      (Case){ "from,to\nPlant,Depot\nDepot,Shop\n",
              .nodes = "id,Capacity (t),Forecast demand\nPlant,9,\nDepot,50,\nShop,,7\n" });
  const FfLink *plant = ff_network_node (import->network, 0)->links[FF_LINK_SOURCE];

  g_assert_nonnull (plant);
  g_assert_true (ff_decimal_equal (ff_link_number (plant, FF_QUANTITY_TOTAL), decimal ("9")));
  g_assert_null (ff_network_node (import->network, 1)->links[FF_LINK_SOURCE]);
  g_assert_nonnull (ff_network_node (import->network, 2)->links[FF_LINK_SINK]);
  assert_notice (import, "“Capacity (t)” is taken as the whole supply");
}

static void
test_cost_without_a_unit (void)
{
  g_autoptr (FfImport) import =
      must_import ((Case){ "from,to,Cost per tonne,CO2 kg per tonne\nA,B,1,2\n" });

  g_assert_null (import->network->criteria[0].unit);
  g_assert_cmpstr (import->network->criteria[1].unit, ==, "kg/t");
}

static void
test_neighbours_stay_apart (void)
{
  g_autoptr (FfImport) import = must_import (
      (Case){ "from,to\nA,C\nB,C\n", .nodes = "id,x,y\nA,0,0\nB,0,200\nC,1000,100\n" });
  const double gap =
      ff_network_node (import->network, 0)->y - ff_network_node (import->network, 1)->y;

  g_assert_cmpfloat (gap, >, 80);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/habits/meanings", test_meanings);
  g_test_add_func ("/habits/doubts", test_doubts);
  g_test_add_func ("/habits/capacity-of-plants", test_capacity_of_plants);
  g_test_add_func ("/habits/cost-without-a-unit", test_cost_without_a_unit);
  g_test_add_func ("/habits/neighbours-stay-apart", test_neighbours_stay_apart);
  return g_test_run ();
}
