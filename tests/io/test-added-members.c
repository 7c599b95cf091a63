/* The members that came after the first release, and files that already used their names. */
#include "io-support.h"
#include "io/ff-network-file.h"
#include "io/network/ff-arc-csv.h"
#include "model/edit/ff-arrange.h"
#include "model/edit/ff-edit.h"
#include "model/ff-error.h"
#include "model/layout/ff-layout.h"

#define FIRST_ARC ((FfLinkRef){ FF_LINK_ARC, 0 })

static FfNetwork *
read_fixture (const char *name, GStrv *warnings)
{
  g_autofree char *text = fixture_text (name);
  g_autoptr (GError) error = NULL;
  FfNetwork *network = read_text (text, warnings, &error);

  g_assert_no_error (error);
  return network;
}

static void
assert_saved_with (const FfNetwork *network, const char *part)
{
  g_autofree char *text = write_text (network);
  g_autoptr (GError) error = NULL;
  g_autoptr (FfNetwork) again = read_text (text, NULL, &error);

  g_assert_no_error (error);
  assert_contains (text, part);
}

static void
test_fixture_is_saved_as_it_was (gconstpointer name)
{
  g_autoptr (FfNetwork) network = read_fixture (name, NULL);
  g_autoptr (FfNetwork) copy = ff_network_copy (network);
  g_autofree char *expected = fixture_text (name);
  g_autofree char *text = NULL;

  ff_network_edit_arc (copy, 0);
  ff_network_edit_node (copy, 0);
  text = write_text (copy);
  g_assert_cmpstr (text, ==, expected);
  g_assert_true (ff_network_equal (network, copy));
}

static void
test_display_members_are_read (void)
{
  g_auto (GStrv) warnings = NULL;
  g_autoptr (FfNetwork) network = read_fixture ("display-members.flowfront", &warnings);
  g_autoptr (GPtrArray) keys = ff_network_arc_keys (network);
  const FfArc *arc = ff_network_arc (network, 0);
  const FfVector place = ff_map_from_canvas (&network->map, (FfVector){ 100, 1000 });
  FfDatum item;

  g_assert_null (warnings[0]);
  g_assert_cmpstr (network->unit, ==, "people");
  g_assert_cmpstr (ff_data_text (network->import_mapping, "capacity"), ==, "lanes * 30");
  g_assert_cmpuint (keys->len, ==, 4);
  g_assert_cmpstr (keys->pdata[1], ==, "lanes");
  g_assert_cmpstr (ff_data_text (arc->data, "name"), ==, "Rue \"Émile\"");
  g_assert_true (ff_data_find (arc->data, "flooded", &item));
  g_assert_cmpint (item.kind, ==, FF_DATUM_BOOLEAN);
  g_assert_cmpfloat (arc->bends->points[0].y, ==, -30.125);
  /* The map crosses the date line. */
  g_assert_cmpfloat_with_epsilon (place.x, -179.25, 1e-9);
  g_assert_cmpfloat_with_epsilon (place.y, -16.26, 1e-9);
  g_assert_cmpfloat_with_epsilon (ff_map_to_canvas (&network->map, place).x, 100, 1e-6);
}

static void
test_each_difference_counts (void)
{
  static const char *const changes[][2] = {
    { "people", "cars" }, { "179.5", "179" }, { "4326", "4283" },      { "1.11", "1.12" },
    { "town", "city" },   { "300.5", "300" }, { "streets", "avenue" }, { "* 30", "* 20" },
    { "00731", "00732" }, { "0.25", "0.3" },  { "2.50", "\"2.50\"" },  { "[80,", "[81," },
  };
  g_autofree char *text = fixture_text ("display-members.flowfront");
  g_autoptr (FfNetwork) network = read_text (text, NULL, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (changes); i++)
    {
      g_autofree char *changed = replaced (text, changes[i][0], changes[i][1]);
      g_autoptr (FfNetwork) other = read_text (changed, NULL, NULL);

      g_assert_false (ff_network_equal (network, other));
      g_assert_true (ff_network_same_problem (network, other));
    }
}

static void
test_cells_keep_their_spelling (void)
{
  static const char *const texts[] = { "007", "+44", "1.", ".5", "1e", "-", "NaN", "True", "" };
  static const char *const numbers[] = { "0", "-0.50", "1E+400", "12345678901234567890123" };
  g_autoptr (FfData) data = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    g_assert_cmpint (ff_datum_from_cell ("", texts[i]).kind, ==, FF_DATUM_TEXT);
  for (guint i = 0; i < G_N_ELEMENTS (numbers); i++)
    g_assert_cmpint (ff_datum_from_cell ("", numbers[i]).kind, ==, FF_DATUM_NUMBER);

  ff_data_put (&data, ff_datum_from_cell ("a", "1"));
  ff_data_put (&data, ff_datum_from_cell ("a", "2"));
  g_assert_cmpstr (ff_data_text (data, "a"), ==, "2");
  ff_data_put (&data, ff_datum_from_cell ("a", NULL));
  g_assert_null (data);
}

static void
test_edits_carry_bends (void)
{
  static const guint both[] = { 0, 1 };
  g_autoptr (FfNetwork) piece = read_fixture ("display-members.flowfront", NULL);
  g_autoptr (FfNetwork) network = ff_network_copy (piece);

  ff_arrange_move (network, both, 1, 5, 5);
  assert_saved_with (network, "[[20, -30.125], [80, -10]]");
  ff_arrange_move (network, both, 2, 1, 2);
  assert_saved_with (network, "[[21, -28.125], [81, -8]]");
  ff_edit_reverse_arc (network, 0);
  assert_saved_with (network, "[[81, -8], [21, -28.125]]");
  assert_saved_with (network, "\"label_position\": 0.75");
  ff_edit_add_opposite_arc (network, 0);
  assert_saved_with (network, "\"\": \"\"}, \"bends\": [[21, -28.125], [81, -8]]");
  g_assert_true (ff_edit_paste (network, piece, 100, 0, NULL));
  assert_saved_with (network, "[[120, -30.125], [180, -10]]");
  g_assert_true (
      ff_edit_duplicate (network, (FfItems){ .nodes = both, .n_nodes = 2 }, 0, 50, NULL));
  assert_saved_with (network, "[[81, 42], [21, 21.875]]");

  g_assert_true (ff_layout_all (network, FF_LAYOUT_AUTOMATIC, NULL, NULL));
  g_assert_null (ff_network_arc (network, 0)->bends);
  assert_saved_with (network, "\"map\": {\"picture\"");
}

static void
test_old_names_have_no_effect (void)
{
  g_auto (GStrv) warnings = NULL;
  g_autoptr (FfNetwork) network = read_fixture ("old-names.flowfront", &warnings);
  g_autofree char *all = g_strjoinv ("\n", warnings);

  g_assert_cmpuint (ff_network_file_version (network), ==, 1);
  g_assert_null (network->unit);
  g_assert_null (ff_network_node (network, 0)->data);
  assert_contains (all, "“whole” is unknown in a version 1 file, and has no effect; version 2");
  assert_contains (all, "“arrival” is unknown in a version 1 file");
  assert_contains (all, "“min_total” is unknown in a version 1 file");
  assert_contains (all, "“map” does not have the form");
}

static void
test_old_names_are_renamed_in_version_2 (void)
{
  g_autoptr (FfNetwork) network = read_fixture ("old-names.flowfront", NULL);
  g_autoptr (FfNetwork) renamed = NULL;
  g_autoptr (FfNetwork) again = NULL;
  g_autofree char *notice = NULL;
  g_autofree char *text = NULL;

  network->criteria[1].arrival = ff_decimal_from_int (1);
  renamed = ff_network_rename_old_members (network, &notice);
  assert_contains (notice, "“whole” → “whole_v1”");
  text = write_text (network);
  assert_contains (text, "\"version\": 2");
  assert_contains (text, "[{\"arrival_v1\": 3}, {\"arrival\": 1}]");
  assert_contains (text, "\"whole_v1\": true, \"unit_v1\": 7, \"map_v1\": {\"zoom\": 3}");
  assert_contains (text, "{\"minimum_v1_v1\": 9, \"minimum_v1\": 8}");
  assert_contains (text, "\"minimum_v1\": 3, \"bends_v1\": 2");
  again = read_text (text, NULL, NULL);
  g_assert_false (ff_network_has_minimums (again));
  g_assert_true (ff_network_equal (again, renamed));
}

static void
test_a_clash_renames_only_that_member (void)
{
  g_autoptr (FfNetwork) network = read_fixture ("old-names.flowfront", NULL);

  ff_text_set (&network->unit, "t");
  assert_saved_with (network, "\"version\": 1");
  assert_saved_with (network, "\"unit\": \"t\",\n  \"whole\": true, \"unit_v1\": 7, \"map\": ");
}

static void
test_a_pasted_old_name_stays_without_effect (void)
{
  g_autoptr (FfNetwork) piece = read_fixture ("old-names.flowfront", NULL);
  g_autoptr (FfNetwork) network = read_fixture ("version-2.flowfront", NULL);

  g_assert_true (ff_edit_paste (network, piece, 0, 0, NULL));
  assert_saved_with (network, "\"source\": {\"min_total_v1\": 5}");
}

static void
test_version_follows_the_answer (void)
{
  g_autoptr (FfNetwork) network = read_fixture ("display-members.flowfront", NULL);

  ff_link_set_constant (ff_network_edit_link (network, FIRST_ARC), FF_QUANTITY_MINIMUM,
                        ff_decimal_from_int (1));
  assert_saved_with (network, "\"version\": 2");
  ff_link_set_constant (ff_network_edit_link (network, FIRST_ARC), FF_QUANTITY_MINIMUM,
                        FF_DECIMAL_ZERO);
  assert_saved_with (network, "\"version\": 1");
  network->amount = FF_AMOUNT_VALUE_LEAST;
  assert_saved_with (network, "\"version\": 2");
}

static void
test_whole_units_make_version_2 (void)
{
  g_autoptr (FfNetwork) network = read_fixture ("old-names.flowfront", NULL);
  g_autoptr (FfNetwork) again = NULL;
  g_autofree char *text = NULL;

  g_assert_false (network->whole);
  network->whole = TRUE;
  /* What the window can hold must open again, though it cannot be solved. */
  network->amount = ff_decimal_make (25, 1);
  text = write_text (network);
  assert_contains (text, "\"version\": 2");
  assert_contains (text, "\"whole\": true,\n  \"whole_v1\": true");
  again = read_text (text, NULL, NULL);
  g_assert_true (again->whole);
}

static void
test_version_2_refuses_other_shapes (void)
{
  static const char *const faults[][3] = {
    { "\"unit\": \"t\"", "\"whole\": 1", "whole: must be true or false" },
    { "\"unit\": \"t\"", "\"unit\": 7", "line 7: unit: must be text" },
    { "\"unit\": \"t\"", "\"unit\": \"t\", \"unit\": \"kg\"", "unit: is given twice" },
    { "\"unit\": \"t\"", "\"map\": {\"zoom\": 3}", "map.zoom: is not a member" },
    { "\"unit\": \"t\"", "\"map\": {\"scale\": [1, 1]}", "map: needs “coordinates”" },
    { "\"unit\": \"t\"", "\"map\": {\"coordinates\": \"plane\"}", "map: needs a “scale”" },
    { "\"unit\": \"t\"", "\"map\": {\"picture\": {}}", "map.picture: needs a “path”" },
    { "\"A1\"", "[1]", "arcs[0].data.road: must be text, a number, true or false" },
    { "\"A1\"", "NaN", "arcs[0].data.road: must be text, a number, true or false" },
    { "\"A1\"", "1, \"road\": 2", "arcs[0].data: has the same name twice" },
    { "\"capacity\": 4", "\"bends\": [[1]]", "arcs[0].bends[0]: must be two numbers" },
    { "\"capacity\": 4", "\"bends\": [[1, 1e999]]", "arcs[0].bends[0][1]: must be a number" },
    { "\"capacity\": 4", "\"label_position\": 1", "must be a number between 0 and 1" },
    { "\"minimum\": 1,", "\"minimum\": -1,", "arcs[0].minimum: cannot be negative" },
    { "\"minimum\": 1,", "\"minimum\": \"inf\",", "arcs[0].minimum: cannot be unlimited" },
    { "\"version\": 2", "\"version\": 1", "amount: " },
  };
  g_autofree char *text = fixture_text ("version-2.flowfront");

  for (guint i = 0; i < G_N_ELEMENTS (faults); i++)
    {
      g_autofree char *bad = replaced (text, faults[i][0], faults[i][1]);
      g_autoptr (GError) error = NULL;

      g_assert_null (read_text (bad, NULL, &error));
      g_assert_error (error, FF_ERROR, FF_ERROR_INVALID);
      assert_contains (error->message, faults[i][2]);
    }
}

static void
test_late_minimums_are_warned_of (void)
{
  g_autoptr (FfNetwork) network = read_fixture ("version-2.flowfront", NULL);
  g_autofree char *one = NULL;
  g_autofree char *at_once = NULL;

  network->horizon = 1;
  one = ff_network_warn_of_late_minimums (network);
  g_assert_cmpstr (one, ==,
                   "The minimum of sink b at step 2 does not count, since the horizon is 1.");
  network->horizon = 2;
  g_assert_null (ff_network_warn_of_late_minimums (network));
  /* Neither the arc nor the waiting room leads anywhere within step 0. */
  network->horizon = 0;
  at_once = ff_network_warn_of_late_minimums (network);
  assert_contains (at_once, "2 other links");
}

static void
test_arc_table_has_a_minimum_only_if_used (void)
{
  g_autoptr (FfNetwork) with = read_fixture ("version-2.flowfront", NULL);
  g_autoptr (FfNetwork) without = read_fixture ("old-names.flowfront", NULL);
  g_autofree char *long_table = ff_arc_csv_write (with);
  g_autofree char *short_table = ff_arc_csv_write (without);

  assert_contains (long_table, "cost2,label,note,minimum,data_road");
  assert_contains (long_table, "0,a,b,0,1,4,0,0,,,1,A1");
  g_assert_null (strstr (short_table, "minimum"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/added/saved/display", "display-members.flowfront",
                        test_fixture_is_saved_as_it_was);
  g_test_add_data_func ("/added/saved/version-2", "version-2.flowfront",
                        test_fixture_is_saved_as_it_was);
  g_test_add_data_func ("/added/saved/old-names", "old-names.flowfront",
                        test_fixture_is_saved_as_it_was);
  g_test_add_func ("/added/display/read", test_display_members_are_read);
  g_test_add_func ("/added/display/differences", test_each_difference_counts);
  g_test_add_func ("/added/display/cells", test_cells_keep_their_spelling);
  g_test_add_func ("/added/display/edits", test_edits_carry_bends);
  g_test_add_func ("/added/old-names/no-effect", test_old_names_have_no_effect);
  g_test_add_func ("/added/old-names/renamed", test_old_names_are_renamed_in_version_2);
  g_test_add_func ("/added/old-names/clash", test_a_clash_renames_only_that_member);
  g_test_add_func ("/added/old-names/pasted", test_a_pasted_old_name_stays_without_effect);
  g_test_add_func ("/added/version-2/chosen", test_version_follows_the_answer);
  g_test_add_func ("/added/version-2/whole-units", test_whole_units_make_version_2);
  g_test_add_func ("/added/version-2/refusals", test_version_2_refuses_other_shapes);
  g_test_add_func ("/added/version-2/late-minimums", test_late_minimums_are_warned_of);
  g_test_add_func ("/added/version-2/arc-table", test_arc_table_has_a_minimum_only_if_used);
  return g_test_run ();
}
