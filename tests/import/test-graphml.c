#include "import/fixture.h"

#include <string.h>

#define GRAPHML(keys, graph)                                                                       \
  "<?xml version='1.0'?>\n<graphml xmlns='http://graphml.graphdrawing.org/xmlns'>" keys            \
  "\n<graph edgedefault='directed'>" graph "</graph></graphml>"
#define KEY(id, domain, name) "<key id='" id "' for='" domain "' attr.name='" name "'/>"
#define DATA(key, value) "<data key='" key "'>" value "</data>"
#define NODE(id, data) "<node id='" id "'>" data "</node>"
#define EDGE(from, to, data) "<edge id='0' source='" from "' target='" to "'>" data "</edge>"
#define SHAPE(x, y, size, label)                                                                   \
  "<y:ShapeNode><y:Geometry x='" x "' y='" y "' width='" size "' height='" size "'/>"              \
  "<y:NodeLabel>" label "<y:LabelModel><y:Smart/></y:LabelModel>\n</y:NodeLabel></y:ShapeNode>"

static void
test_keys (void)
{
  /* The ids of the first two are each other's names. */
  assert_imports ((Case){ GRAPHML (
                      KEY ("length", "edge", "time") KEY (
                          "time", "edge",
                          "length") "<key id='capacity'><desc>x</desc><default> 9 </default></key>",
                      EDGE ("a", "b", DATA ("length", "2") DATA ("time", "<![CDATA[7]]>"))
                          EDGE ("a", "b", DATA ("length", "3") DATA ("capacity", "4"))) },
                  "a>b 2 9 2 7; a>b 3 4 3 0");
}

static void
test_networkx (void)
{
  assert_imports ((Case){ GRAPHML (KEY ("d0", "edge", "weight") KEY ("d1", "edge", "weight")
                                       KEY ("d2", "edge", "source") KEY ("d3", "edge", "step"),
                                   EDGE ("a", "b", DATA ("d0", "2") DATA ("d2", "survey"))
                                       EDGE ("a", "b", DATA ("d1", "2.125"))) },
                  "a>b 1 inf 2 0; a>b 1 inf 2.125 0");
}

static void
test_igraph (void)
{
  g_autoptr (FfImport) import = must_import ((Case){
      "<graphml>" KEY ("v_id", "node", "id") KEY ("v_name", "node", "name")
          KEY ("e_value", "edge", "value") "<graph edgedefault='undirected'>" NODE (
              "n0", DATA ("v_id", "7") DATA ("v_name", "R&amp;D K&#246;ln"))
              NODE ("n1", "") "<node id='n2'/><edge source='n0' target='n1'>" DATA (
                  "e_value", "3") "</edge><edge source='n1' target='n2' directed='true'/>"
                                  "<hyperedge><endpoint node='n0'/></hyperedge></graph></graphml>",
      .mapping.sources = STRV ("R&D Köln") });

  assert_arcs (import, "n0>n1 1 inf 3 0; n1>n0 1 inf 3 0; n1>n2 1 inf 0 0");
  assert_nodes (import, FALSE, "n0=R&D Köln n1 n2");
  g_assert_nonnull (ff_network_node (import->network, 0)->links[FF_LINK_SOURCE]);
  assert_notice (import, "1 edge is undirected");
  assert_notice (import, "1 hyperedge is left out");
  assert_notice (import, "laid out automatically");
}

static void
test_gephi (void)
{
  g_autoptr (FfImport) import = must_import ((Case){
      GRAPHML (KEY ("label", "node", "label") KEY ("label", "edge", "Edge Label")
                   KEY ("x", "node", "x") KEY ("y", "node", "y") KEY ("weight", "edge", "weight"),
               NODE ("0", DATA ("label", "Low") DATA ("x", "-20.5") DATA ("y", "-300.125"))
                   NODE ("1", DATA ("label", "High") DATA ("x", "-20.5") DATA ("y", "1.0E2"))
                       EDGE ("0", "1", DATA ("weight", "1.0") DATA ("label", "up"))) });

  assert_nodes (import, TRUE, "0=Low@0,150 1=High@0,0");
  assert_arcs (import, "0>1 1 inf 1 0");
  g_assert_cmpstr (ff_network_arc (import->network, 0)->label, ==, "up");
}

static void
test_yed (void)
{
  g_autoptr (FfImport) import = must_import ((Case){ GRAPHML (
      "<key for='node' id='g' yfiles.type='nodegraphics'/>",
      NODE ("n0", DATA ("g", SHAPE ("0", "0", "30", "Top")))
          NODE ("n1", DATA ("g", SHAPE ("0", "0", "9", "Box")) "<graph>" NODE (
                          "n1::n0", DATA ("g", SHAPE ("10", "60", "10", "Inner"))) "</graph>")
              NODE ("n2", DATA ("g", SHAPE ("50", "0", "30", "Open")
                                         SHAPE ("0", "900", "5", "Folded")) "<graph/>")
                  EDGE ("n0", "n1::n0",
                        DATA ("g", "<y:PolyLineEdge><y:EdgeLabel>Ferry</y:EdgeLabel>"
                                   "</y:PolyLineEdge>")) EDGE ("n0", "n2", "")) });

  assert_nodes (import, TRUE, "n0=Top@0,0 n1::n0=Inner@0,150 n2=Open@150,0");
  g_assert_cmpstr (ff_network_arc (import->network, 0)->label, ==, "Ferry");
  assert_notice (import, "1 group is left out");
}

static void
test_yed_live (void)
{
  g_autoptr (FfImport) import = must_import ((Case){
      GRAPHML (KEY ("l", "node", "NodeLabels") KEY ("g", "node", "NodeGeometry")
                   KEY ("e", "edge", "EdgeLabels"),
               NODE ("a", DATA ("l", "<x:List><y:Label><y:Label.Text><![CDATA[Top]]></"
                                     "y:Label.Text></y:Label></x:List>")
                              DATA ("g", "<y:RectD X='0' Y='0' Width='8' Height='8'/>"))
                   NODE ("b", DATA ("l", "<x:List><y:Label Text='Foot'/></x:List>")
                                  DATA ("g", "<y:RectD X='0' Y='50' Width='8' Height='8'/>"))
                       EDGE ("a", "b", DATA ("e", "<y:Label Text='12'/>"))),
      .mapping.values[FF_QUANTITY_CAPACITY] = "y:label" });

  assert_nodes (import, TRUE, "a=Top@0,0 b=Foot@0,150");
  assert_arcs (import, "a>b 1 12 0 0");
}

#define STREET(kind, data) EDGE ("1", "2", DATA ("h", kind) DATA ("l", "1609.344") data)

static void
test_osmnx (void)
{
  g_autoptr (FfImport) import = must_import (
      (Case){ GRAPHML (KEY ("h", "edge", "highway") KEY ("l", "edge", "length")
                           KEY ("s", "edge", "maxspeed") KEY ("n", "edge", "lanes")
                               KEY ("x", "node", "x") KEY ("y", "node", "y"),
                       NODE ("1", "") NODE ("2", "")
                           STREET ("primary", DATA ("s", "60 mph") DATA ("n", "['3', '2']"))
                               STREET ("minor", DATA ("s", "['30 mph', '20 mph']") DATA ("n", "1"))
                                   STREET ("minor", DATA ("s", "signals")) STREET ("track", "")),
              .mapping.values[FF_QUANTITY_CAPACITY] = "lanes" });

  assert_arcs (import, "1>2 1 2 1 1609.344; 1>2 3 1 3 1609.344; 1>2 3 inf 3 1609.344; "
                       "1>2 2 inf 1.5 1609.344");
  assert_notice (import, "2 streets have no speed limit");
  assert_notice (import, "laid out automatically");
}

static void
test_declared_encoding (void)
{
  assert_imports ((Case){ "<?xml version='1.0' encoding='ISO-8859-2'?><graphml><graph>"
                          "<edge source='\243\363d\274' target='b'/></graph></graphml>" },
                  "Łódź>b 1 inf 0 0");
}

static void
test_entities_are_not_expanded (void)
{
  assert_refused ((Case){ "<?xml version='1.0'?>\n<!DOCTYPE g [<!ENTITY a 'aa'>]><graphml/>" },
                  "line 2: the document type declares entities");
  assert_refused ((Case){ GRAPHML ("", NODE ("&a;", "")) }, "line 3");
  assert_imports (
      (Case){ "<!DOCTYPE graphml SYSTEM 'graphml.dtd'><!-- <a> --><graphml><graph>" EDGE (
          "a", "b", "") "</graph></graphml>" },
      "a>b 1 inf 0 0");
}

static void
test_refusals (void)
{
  g_autoptr (GString) deep = g_string_new ("<graphml>");
  g_autoptr (GString) crowded = g_string_new ("<graphml");

  for (guint i = 0; i < 100000; i++)
    {
      g_string_append (deep, "<graph>");
      g_string_append (crowded, " a=''");
    }
  assert_refused ((Case){ deep->str }, "more than 32 deep");
  assert_refused ((Case){ g_string_append (crowded, "/>")->str }, "more than 500 attributes");
  assert_refused ((Case){ "<?xml version='1.0'?><gexf/>" }, "not GraphML: it starts with <gexf>");
  assert_refused ((Case){ "<graphml><graph>\n<node id='a'>" }, "line 2");
  assert_refused ((Case){ GRAPHML ("", "<edge source='a'/>") }, "line 3: edge:target: names no");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/graphml/keys", test_keys);
  g_test_add_func ("/graphml/networkx", test_networkx);
  g_test_add_func ("/graphml/igraph", test_igraph);
  g_test_add_func ("/graphml/gephi", test_gephi);
  g_test_add_func ("/graphml/yed", test_yed);
  g_test_add_func ("/graphml/yed-live", test_yed_live);
  g_test_add_func ("/graphml/osmnx", test_osmnx);
  g_test_add_func ("/graphml/declared-encoding", test_declared_encoding);
  g_test_add_func ("/graphml/entities-are-not-expanded", test_entities_are_not_expanded);
  g_test_add_func ("/graphml/refusals", test_refusals);
  return g_test_run ();
}
