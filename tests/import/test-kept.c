/* What an import keeps beside the problem: columns, shapes, coordinates and its own choices. */
#include "import/fixture.h"
#include "io/import/ff-mapping-text.h"

static void
assert_data (const FfData *data, const char *expected)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (FfDatum item = { 0 }; ff_data_next (data, &item);)
    g_string_append_printf (text, item.kind == FF_DATUM_TEXT ? "%s='%s' " : "%s=%s ", item.key,
                            item.text);
  g_assert_cmpstr (g_strchomp (text->str), ==, expected);
}

static void
test_columns (void)
{
  g_autoptr (FfImport) import = must_import ((Case){
      "id;from;to;name;capacity;risk;zip;lit;toll\n007;A;B;High St;60;1.234,5;01234;True;NaN\n",
      .nodes = "id,x,y,height\nA,0,0,12.5\nB,0,1,\n", .mapping.capacity_per = decimal ("60") });

  assert_data (ff_network_arc (import->network, 0)->data,
               "id='007' source_capacity=60 risk=1234.5 zip='01234' lit=true toll='NaN'");
  assert_data (ff_network_node (import->network, 0)->data, "height=12.5");
  g_assert_null (ff_network_node (import->network, 1)->data);
}

static void
assert_at (const FfNetwork *network, FfVector position, double x, double y)
{
  const FfVector place = ff_map_from_canvas (&network->map, position);

  g_assert_cmpfloat_with_epsilon (place.x, x, 1e-7);
  g_assert_cmpfloat_with_epsilon (place.y, y, 1e-7);
}

static void
test_shapes (void)
{
  /* The second line runs against its arc, and C is known only as an end of it. */
  g_autoptr (FfImport) import =
      must_import ((Case){ "from,to,oneway,WKT\nA,B,no,\"LINESTRING (8.5 47.3, 8.501 47.302, 8.503 "
                           "47.302, 8.504 47.3)\"\n"
                           "B,C,yes,\"LINESTRING (8.508 47.3, 8.506 47.299, 8.504 47.3)\"\n"
                           "A,C,yes,\"LINESTRING (500 4000, 501 4001)\"\n",
                           .nodes = "id,lon,lat\nA,8.5,47.3\nB,8.504,47.3\n" });
  const FfNetwork *network = import->network;
  const FfNode *last = ff_network_node (network, 2);

  g_assert_cmpint (network->map.coordinates, ==, FF_MAP_DEGREES);
  g_assert_cmpuint (ff_bends_count (ff_network_arc (network, 0)->bends), ==, 2);
  assert_at (network, ff_network_arc (network, 0)->bends->points[0], 8.501, 47.302);
  assert_at (network, ff_network_arc (network, 1)->bends->points[0], 8.503, 47.302);
  assert_at (network, ff_network_arc (network, 2)->bends->points[0], 8.506, 47.299);
  assert_at (network, (FfVector){ last->x, last->y }, 8.508, 47.3);
  assert_notice (import, "The shape of 1 arc is no line between its nodes");
}

static void
test_street_names (void)
{
  g_autoptr (FfImport) import =
      must_import ((Case){ "u,v,osmid,name\n1,2,7,\"['High St', 'Low St']\"\n2,3,8,Mill Lane\n",
                           .nodes = "osmid,x,y\n1,0,0\n2,0,1\n3,1,1\n" });

  g_assert_cmpstr (ff_network_arc (import->network, 0)->label, ==, "High St / Low St");
  assert_nodes (import, FALSE, "1=High St 2=High St & Mill Lane 3=Mill Lane");
}

static void
test_choices_as_texts (void)
{
  const char *const *texts = FF_KEYS (
      "capacity", "lanes * 30", "from", "a", "step-column", "", "where", "risk < 3", "source", "A",
      "source", "B", "step", "0.5", "amount", "max", "round", "nearest", "wait", "yes", "horizon",
      "0", "sheet", "Lanes", "length-unit", "ft", "decimal-mark", "comma");
  g_auto (FfMapping) mapping = { 0 };
  g_auto (FfMapping) copy = { 0 };
  FfReadOptions options = { 0 };
  g_auto (GStrv) again = NULL;

  g_assert_true (ff_mapping_from_texts (texts, &mapping, &options, NULL));
  ff_mapping_copy (&mapping, &copy);
  again = ff_mapping_to_texts (&copy, &options);
  g_assert_cmpstrv (again, texts);
  g_assert_false (ff_mapping_from_texts (FF_KEYS ("step", "long"), &mapping, &options, NULL));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/kept/columns", test_columns);
  g_test_add_func ("/kept/shapes", test_shapes);
  g_test_add_func ("/kept/street-names", test_street_names);
  g_test_add_func ("/kept/choices-as-texts", test_choices_as_texts);
  return g_test_run ();
}
