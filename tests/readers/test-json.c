/* GeoJSON and node-link JSON. The texts here have ' for ". */
#include "io/import/readers/ff-import-files.h"
#include "io/io-support.h"
#include "readers/source-text.h"

#define FEATURES(list) "{'type': 'FeatureCollection', 'features': [" list "]}"
#define FEATURE(type, coordinates, properties)                                                     \
  "{'type': 'Feature', 'properties': {" properties "}, "                                           \
  "'geometry': {'type': '" type "', 'coordinates': " coordinates "}}"
#define LINE(coordinates, properties) FEATURE ("LineString", coordinates, properties)
#define POINT(coordinates, properties) FEATURE ("Point", coordinates, properties)
#define ENDS "from_node", "to_node"

static FfImportSource *
read_json (const char *text)
{
  g_autofree char *json = g_strdelimit (g_strdup (text), "'", '"');

  return must_read_text (json);
}

static void
test_joined_by_properties (void)
{
  g_autoptr (FfImportSource) source = read_json (FEATURES (LINE (
      "[[0, 0, 5], ['1', 0, 5]]",
      "'u': 70, 'v': 8, 'lanes': [2, 3], 'lit': true") ","
                                                       "{'type': 'Feature', 'geometry': "
                                                       "null, "
                                                       "'properties': {'u': 8, 'v': "
                                                       "9}}," POINT (
                                                           "[0, 0]",
                                                           "'id': 0, "
                                                           "'code': 70") "," POINT ("[1, 0]",
                                                                                    "'id': "
                                                                                    "1, "
                                                                                    "'code': "
                                                                                    "8") "," FEATURE ("Polygon",
                                                                                                      "[[[0, 0], [1, 1], [1, 0], [0, 0]]]",
                                                                                                      "")));

  g_assert_cmpint (source->coordinates, ==, FF_COORDINATES_DEGREES);
  g_assert_false (source->made_up_ids);
  /* A degree along the equator is 111,319.49 m. */
  assert_cells (source->arcs, FF_KEYS ("u", "v", "lit", "length", "geometry"),
                "70,8,true,111319.5,LINESTRING (0 0, 1 0); 8,9,,,");
  g_assert_cmpstr (ff_sheet_get_role (source->nodes, 0, FF_ROLE_ID), ==, "70");
  assert_source_notice (source, "left out: number 5");
}

static void
test_joined_by_ends (void)
{
  g_autoptr (FfImportSource) source = read_json (
      FEATURES (LINE ("[[7, 50], [7.01, 50], [7.02, 50], [7.03, 50]]", "'id': 'main'") "," LINE (
          "[[7.01, 50.0000000001], [7.01, 50.01]]",
          "'id': 'side'") "," LINE ("[[7.025, 49.99], [7.025, 50.01]]",
                                    "'id': 'bridge'") "," POINT ("[7, 50]",
                                                                 "'name': '2'") "," POINT ("[7."
                                                                                           "0101, "
                                                                                           "50."
                                                                                           "0101]",
                                                                                           "'name':"
                                                                                           " '"
                                                                                           "School"
                                                                                           "'")));

  g_assert_true (source->made_up_ids);
  assert_cells (source->arcs, FF_KEYS ("id", ENDS),
                "main,2,1; main#2,1,3; side,1,School; bridge,4,5");
  assert_source_notice (source, "1 line is cut");
  assert_source_notice (source, "1 point lies beside");
  assert_source_notice (source, "both ways");
}

static void
test_lines_with_sums_stay_whole (void)
{
  g_autoptr (FfImportSource) source = read_json (FEATURES (LINE (
      "[[0, 0], [1, 0], [2, 0]]", "'minutes': 4") "," LINE ("[[1, 0], [1, 1]]", "'minutes': 2")));

  assert_cells (source->arcs, FF_KEYS (ENDS, "minutes"), "1,2,4; 3,4,2");
  assert_source_notice (source, "“minutes” holds for the whole line");
}

static void
test_two_lines_on_one_street_are_not_cut (void)
{
  g_autoptr (FfImportSource) source = read_json (FEATURES (LINE (
      "[[179, 0], [179.5, 0], [180, 0]]", "") "," LINE ("[[-180, 0], [179.5, 0], [179, 0]]", "")));

  assert_cells (source->arcs, FF_KEYS (ENDS), "1,2; 2,1");
}

static void
test_house_numbers_are_no_nodes (void)
{
  g_autoptr (FfImportSource) source =
      read_json (FEATURES (LINE ("[[0, 0], [1, 0]]", "'from': 1, 'to': 49") "," LINE (
          "[[1, 0], [2, 0]]", "'from': 51, 'to': 99")));

  assert_cells (source->arcs, FF_KEYS (ENDS), "1,2; 2,3");
  assert_source_notice (source, "not taken for nodes");
}

static void
test_parts_and_projections (void)
{
#define PROJECTED(code)                                                                            \
  "{'type': 'FeatureCollection', 'crs': {'properties': {'name': 'urn:ogc:def:crs:EPSG::" code      \
  "'}}, 'features': [" FEATURE ("MultiLineString",                                                 \
                                "[[[0, 0], [3, 4]], [[3, 4], [3, 9]], [[9, 9], [9, 7]]]", "") "]}"
  g_autoptr (FfImportSource) utm = read_json (PROJECTED ("25832"));
  g_autoptr (FfImportSource) mercator = read_json (PROJECTED ("3857"));

  g_assert_cmpint (utm->coordinates, ==, FF_COORDINATES_PLANE);
  assert_cells (utm->arcs, FF_KEYS (ENDS, "length"), "1,2,10; 3,4,2");
  assert_source_notice (utm, "parts that do not touch");
  g_assert_cmpuint (ff_sheet_find (mercator->arcs, "length"), ==, FF_NONE);
}

static void
test_node_link (void)
{
  g_autoptr (FfImportSource) source = read_json (
      "{'directed': true, 'multigraph': true, 'graph': {}, 'nodes': [{'id': [0, 1], 'pos': [2, "
      "3.5]}, {'id': 100000000000000000001}], 'edges': ["
      "{'source': [0, 1], 'target': 100000000000000000001, 'key': 0, 'a': Infinity, 'b': 0.1},"
      "{'source': [0, 1], 'target': 'M\\u00fcn', 'key': 1, 'a': NaN, 'b': -1E+2}]}");

  assert_cells (source->arcs, FF_KEYS ("source", "target", "a", "b"),
                "0_1,100000000000000000001,inf,0.1; 0_1,Mün,,-100");
  assert_cells (source->nodes, FF_KEYS ("id", "x", "y"), "0_1,2,3.5; 100000000000000000001,,");
}

static void
test_directions (void)
{
  static const struct
  {
    const char *json;
    guint n_arcs;
  } cases[] = {
    { "{'directed': true, 'nodes': [], 'links': [{'source': 0, 'target': 1}]}", 1 },
    { "{'directed': false, 'nodes': [], 'links': [{'source': 0, 'target': 1}]}", 2 },
    { "{'nodes': [{'name': 'A'}, {'name': 'B'}], 'links': [{'source': 0, 'target': 1}]}", 2 },
    { FEATURES (LINE ("[[0, 0], [1, 0]]", "")), 2 },
    { FEATURES (LINE ("[[0, 0], [1, 0]]", "'oneway': 'yes'")), 1 },
    { FEATURES (LINE ("[[0, 0], [1, 0]]", "'oneway': true")), 1 },
    { FEATURES (LINE ("[[0, 0], [1, 0]]", "'oneway': null")), 2 },
    { FEATURES (LINE ("[[0, 0], [1, 0]]", "'from': 'A', 'to': 'B'")), 1 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *json = g_strdelimit (g_strdup (cases[i].json), "'", '"');
      g_autoptr (FfImport) import = must_import ((Case){ json });

      g_assert_cmpuint (ff_network_n_nodes (import->network), ==, 2);
      g_assert_cmpuint (ff_network_n_arcs (import->network), ==, cases[i].n_arcs);
    }
}

static void
test_errors (void)
{
  g_autofree char *brackets = g_strnfill (100000, '[');
  g_autofree char *deep = g_strconcat ("{'a': ", brackets, NULL);
  const char *const cases[][2] = {
    { deep, "line 1" },
    { "{'format': 'flowfront', 'nodes': [], 'arcs': []}", "a Flowfront network already" },
    { "[{'from': 1}]", "neither the “features”" },
    { "{'nodes': [],\n 'links': [}", "line 2" },
    { "{'nodes': [], 'links': [3]}", "links: item 1 is not an object" },
    { FEATURES (POINT ("[0, 0]", "")), "lists no arcs" },
    { FEATURES (POINT ("[0, 0]", "") "," LINE ("[[0, 0], ['x', 0]]", "")), "feature 2: the coord" },
    { FEATURES (LINE ("[[0, 0], [1e999, 0]]", "")), "feature 1: the coordinates" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *json = g_strdelimit (g_strdup (cases[i][0]), "'", '"');

      assert_refused ((Case){ json }, cases[i][1]);
    }
}

static void
test_import_or_open (void)
{
  static const struct
  {
    const char *name;
    const char *text;
    gboolean is_imported;
  } cases[] = {
    { "streets.json", "{\"type\": \"FeatureCollection\"}", TRUE },
    { "graph.json", "{\"directed\": true, \"multigraph\": false}", TRUE },
    { "own.json", "{\"format\": \"flowfront\", \"title\": \"multigraph\"}", FALSE },
    { "netgen_8", "c\np min 2 1\n", TRUE },
    { "Plan.XLSX", "", TRUE },
    { "notes", "{}", FALSE },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = scratch_file (cases[i].name, cases[i].text);
      g_autoptr (GFile) file = g_file_new_for_path (path);

      g_assert_cmpint (ff_import_is_meant_for (file), ==, cases[i].is_imported);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/geojson/by-properties", test_joined_by_properties);
  g_test_add_func ("/geojson/by-ends", test_joined_by_ends);
  g_test_add_func ("/geojson/sums", test_lines_with_sums_stay_whole);
  g_test_add_func ("/geojson/one-street", test_two_lines_on_one_street_are_not_cut);
  g_test_add_func ("/geojson/house-numbers", test_house_numbers_are_no_nodes);
  g_test_add_func ("/geojson/parts", test_parts_and_projections);
  g_test_add_func ("/json/node-link", test_node_link);
  g_test_add_func ("/json/directions", test_directions);
  g_test_add_func ("/json/errors", test_errors);
  g_test_add_func ("/json/import-or-open", test_import_or_open);
  return g_test_run ();
}
