#include "import/fixture.h"

#define END "<END OF METADATA>\n\n"
#define HEADER "~\tinit_node\tterm_node\tcapacity\tlength\tfree_flow_time\t;\n"
#define ROWS "\t1\t2\t100\t7\t1.5\t;\n\t2\t3\t200\t8\t3\t;\n"
#define ARCS "1>2 2 100 1.5 7; 2>3 3 200 3 8"

static void
test_zones (void)
{
  g_autoptr (FfImport) zoned =
      must_import ((Case){ "<NUMBER OF NODES> 99\t\t\n<FIRST THRU NODE> 3\t\n" END HEADER ROWS });
  g_autoptr (FfImport) plain = must_import ((Case){ "<NUMBER OF ZONES> 3\n" END HEADER ROWS });

  assert_arcs (zoned, ARCS);
  assert_nodes (zoned, FALSE, "1 2 3");
  for (guint node = 0; node < 3; node++)
    {
      g_assert_cmpint (ff_network_node (zoned->network, node)->through, ==, node == 2);
      g_assert_true (ff_network_node (plain->network, node)->through);
    }
  assert_refused ((Case){ "<FIRST THRU NODE> 3\n" END HEADER ROWS,
                          .mapping = { .sources = STRV ("1"), .sinks = STRV ("1") } },
                  "is a zone");
  assert_refused ((Case){ "<FIRST THRU NODE> x\n" END HEADER ROWS }, "line 1");
}

static void
test_headers (void)
{
  static const char *const forms[] = {
    END "~ made by hand\n" HEADER "~ 9 9 9 9 9 ;\n" ROWS,
    END "~ \tInit node \tTerm node \tCapacity \tLength \tFree Flow Time (min)\tB\t;\n" ROWS,
    END "~from  to  capacity  length  ftime(min)\n" ROWS,
    END "~ Init node Term node Capacity Length Free Flow Time ;\n" ROWS,
    END ROWS,
    END "~\tTail\tHead\tCapacity (veh/h) Length (ft)\tFree Flow Time\n" ROWS,
    END HEADER "\302\2401\302\2402 100 7 1.5\n2 3 200 8 3\n",
    END "~ tail head free_flow_time length capacity ;\n1 2 1.5 7 100 ;\n2 3 3 8 200 ;\n",
    "<NUMBER OF LINKS> 2\n<ORIGINAL HEADER>~\tTail\tHead\tTime\tLength\tCapacity\n" END HEADER ROWS,
  };

  for (guint i = 0; i < G_N_ELEMENTS (forms); i++)
    assert_imports ((Case){ forms[i] }, ARCS);
  assert_imports (
      (Case){ END HEADER "1 2 100 7 1.5 42 ;\n", .mapping.values[FF_QUANTITY_COST2] = "column_6" },
      "1>2 2 100 1.5 42");
}

static void
test_units_of_the_original_header (void)
{
  const char *text = "<NUMBER OF LINKS> 2\n<ORIGINAL HEADER>~ \tTail\tHead\tCapacity (veh/h)\t"
                     "Length (ft)\tFree Flow Time (min)\t;\n" END HEADER ROWS;
  g_autoptr (FfImport) plain = must_import ((Case){ text });
  g_autoptr (FfImport) lanes =
      must_import ((Case){ END "~\tfrom\tto\tcapacity (per lane)\n" ROWS });

  assert_notice (lanes, "capacity of one lane");
  assert_arcs (plain, ARCS);
  assert_notice (plain, "set “capacity per” to 60");
  g_assert_cmpstr (plain->network->criteria[0].name, ==, "Free flow time");
  g_assert_cmpstr (plain->network->criteria[0].unit, ==, "min");
  g_assert_cmpstr (plain->network->criteria[1].unit, ==, "ft");
  assert_imports ((Case){ text, .mapping.adapt = TRUE }, "1>2 3 1 1.5 7; 2>3 5 2 3 8");
}

static void
test_rows (void)
{
  g_autoptr (FfImport) import = must_import (
      (Case){ "<NUMBER OF LINKS> 6\r\n" END
              "~\tinit_node\tterm_node\tcapacity\tlength\tfree_flow_time\tb\t;\r\n"
              "\t2146237932\t4294967297\t1.49999e+006\t0.50000000000000000000\t0\t4;\r\n"
              " \t1   \t2  \t9.0000 \t  1.0 \t \t 2.0 \t4 \t; \r\n"
              "\t1\t3\t5\t1\tinf\t4\t;\r\n"
              "\t1\t4\t5\t1\t\t4\t;\r\n"
              "1 5 5 1 1 4 ~ no semicolon\r\n" });

  assert_arcs (import, "2146237932>4294967297 0 1499990 0 0.5; 1>2 2 9 2 1; 1>3 1 0 0 1; "
                       "1>4 1 0 0 1; 1>5 1 5 1 1");
  assert_notice (import, "2 arcs have an infinite or missing time, and are closed");
  assert_notice (import, "<NUMBER OF LINKS> is 6, but the file lists 5");
  assert_refused ((Case){ END HEADER ROWS "oops 1 2\n" }, "line 6: a row must start");
  assert_refused ((Case){ END HEADER "1 2 x 4 5\n" }, "line 4: capacity: “x” is not a number");
  assert_refused ((Case){ "<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 6\n" END }, "table of trips");
}

static void
test_node_files (void)
{
  static const char *const forms[] = {
    "node\tX\tY\t;\n1\t1000\t5000\t;\n2\t1010\t5000\t;\n3\t1010\t5010\t;\n",
    "1 1000 5000\n2 1010 5000\n3 1010 5010\n4 0 0\n",
    "Node \tX \tY \t;\n1   \t1000 \t \t5000 \t \t; \n2 1010 5000;\n3 1010 5010;\n",
    "~ NodeID Lat Lon\n1 5000 1000\n2 5000 1010\n3 5010 1010\n",
  };

  for (guint i = 0; i < G_N_ELEMENTS (forms); i++)
    {
      g_autoptr (FfImport) import = must_import ((Case){ END HEADER ROWS, .nodes = forms[i] });

      assert_nodes (import, TRUE, "1@0,150 2@150,150 3@150,0");
      g_assert_cmpint (has_notice (import, "1 node is on no link"), ==, i == 1);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tntp/zones", test_zones);
  g_test_add_func ("/tntp/headers", test_headers);
  g_test_add_func ("/tntp/units-of-the-original-header", test_units_of_the_original_header);
  g_test_add_func ("/tntp/rows", test_rows);
  g_test_add_func ("/tntp/node-files", test_node_files);
  return g_test_run ();
}
