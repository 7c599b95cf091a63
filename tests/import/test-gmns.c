#include "import/fixture.h"

#define HEADER "link_id,from_node_id,to_node_id,length,free_speed,capacity,lanes\n"
#define CONFIG(length, speed)                                                                      \
  "dataset_name,short_length,long_length,speed\nx,foot," length "," speed

static void
test_time_and_capacity (void)
{
  g_autoptr (FfImport) import = must_import (
      (Case){ HEADER "1,0,a b,2,30,900,2\n2,a b,0,1,60,900,\n3,0,0,1,60,900,0\n4,0,a b,1,60, ,NaN\n"
                     "5,0,a b,1,NaN,900,1\n6,0,a b,1,0,900,1\n",
              .config = CONFIG ("mile", "mph"), .mapping.capacity_per = decimal ("60") });

  assert_arcs (import, "0>a b 4 30 4 2; a b>0 1 15 1 1; 0>0 1 0 1 1; 0>a b 1 inf 1 1; "
                       "0>a b 1 0 0 1; 0>a b 1 0 0 1");
  assert_notice (import, "2 arcs have an infinite or missing time");
  assert_notice (import, "1 link has a capacity but no lanes");
  assert_notice (import, "1 arc has capacity 0");
  assert_notice (import, "1 capacity is empty");
  g_assert_cmpstr (import->network->criteria[1].unit, ==, "mi");
  assert_imports ((Case){ HEADER "1,1,2,2,30,900,2\n",
                          .mapping.values[FF_QUANTITY_CAPACITY] = "lane_capacity" },
                  "1>2 4 900 4 2");
  assert_imports (
      (Case){ "link_id,from_node_id,to_node_id,length,free_speed,VDF_fftt1\n1,1,2,3,,7\n" },
      "1>2 7 inf 7 3");
  assert_refused ((Case){ HEADER "1,1,2,2,30,900,two\n" }, "line 2: lanes: “two” is not a number");
}

static void
test_directions (void)
{
  assert_imports ((Case){ "\357\273\277link_id,from_node_id,to_node_id,directed,dir_flag,geometry,"
                          "toll,toll\n"
                          "1,1,2,1,0,\"LINESTRING (0 0, 1 1)\",,\n2,2,3,TRUE,-1,,,\n3,3,4,,0,,,\n"
                          "4,4,5,0,1,,,\n5,5,6,FALSE,1,,,\n" },
                  "1>2 1 inf 0 0; 2>3 1 inf 0 0; 3>4 1 inf 0 0; 4>5 1 inf 0 0; 5>4 1 inf 0 0; "
                  "5>6 1 inf 0 0; 6>5 1 inf 0 0");
}

static void
test_units (void)
{
  const char *links = HEADER "1,1,2,2640,30,,\n";
  g_autoptr (FfImport) wrong = must_import ((Case){ links, .config = CONFIG ("mile", "mph") });
  g_autoptr (FfImport) unknown = must_import ((Case){ links, .config = CONFIG ("rod", "kph") });

  assert_arcs (wrong, "1>2 5280 inf 5280 2640");
  assert_notice (wrong, "A link takes 5280 minutes on average");
  assert_imports (
      (Case){ links, .config = CONFIG ("mile", "mph"), .options.length_unit = FF_LENGTH_FOOT },
      "1>2 1 inf 1 2640");
  assert_imports ((Case){ links, .config = CONFIG ("Meter", "km/h") }, "1>2 6 inf 5.28 2640");
  assert_arcs (unknown, "1>2 6 inf 5.28 2640");
  assert_notice (unknown, "the unit “rod” is unknown");
}

static void
test_units_from_the_map (void)
{
  g_autoptr (FfImport) metres =
      must_import ((Case){ HEADER "1,1,2,12,36,,\n",
                           .nodes = "node_id,x_coord,y_coord\n1,13.2,52.5001\n2,13.2,52.5002\n" });

  assert_arcs (metres, "1>2 1 inf 0.02 12");
  assert_notice (metres, "suggest lengths in m and speeds in km/h");
  assert_imports ((Case){ HEADER "1,1,2,120,40,,\n",
                          .nodes = "node_id,x_coord,y_coord\n1,13.2,52.501\n2,13.2,53.501\n" },
                  "1>2 180 inf 180 120");
}

static void
test_node_table (void)
{
  g_autoptr (FfImport) import = must_import ((Case){
      HEADER "1,1,2,1,60,,\n",
      .nodes = "\357\273\277name,node_id,ctrl_type,ctrl_type,x_coord,y_coord\nMill,2,,,500,4000\n"
               ",1,,,500,4010\n,7,,,520,4000\n,7,,,0,0\n" });

  assert_nodes (import, TRUE, "2=Mill@0,150 1@0,0 7@300,150");
  assert_notice (import, "1 node has no id or repeats");
  assert_notice (import, "1 node is on no arc");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/gmns/time-and-capacity", test_time_and_capacity);
  g_test_add_func ("/gmns/directions", test_directions);
  g_test_add_func ("/gmns/units", test_units);
  g_test_add_func ("/gmns/units-from-the-map", test_units_from_the_map);
  g_test_add_func ("/gmns/node-table", test_node_table);
  return g_test_run ();
}
