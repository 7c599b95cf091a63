/* Scenarios: what they follow and keep, and how a file holds them. */
#include "io-support.h"
#include "io/ff-network-file.h"
#include "model/edit/ff-edit.h"
#include "model/scenarios/ff-what-if.h"
#include "solve/analysis/ff-comparison.h"
#include "solve/ff-solve.h"

/* clang-format off */
enum { FERRY, BRIDGE, TO_FORD, FROM_FORD };
enum { TOWN, FORD, HILL };
enum { CLOSED, FLOOD, HURRY };
/* clang-format on */

#define BRIDGE_LINE                                                                                \
  "    {\"from\": \"Town\", \"to\": \"Hill\", \"label\": \"Bridge\", \"transit\": 1, "             \
  "\"capacity\": 1, \"cost1\": 1, \"cost2\": 5, \"in_scenarios\": \"Town → Hill\"},\n"

static FfNetwork *
read_changed (const char *old, const char *with, GStrv *warnings)
{
  g_autofree char *text = fixture_text ("scenarios.flowfront");
  g_autofree char *changed = replaced (text, old, with);
  g_autoptr (GError) error = NULL;
  FfNetwork *network = read_text (changed, warnings, &error);

  g_assert_no_error (error);
  return network;
}

static FfNetwork *
read_town (void)
{
  return read_changed ("{", "{", NULL);
}

static void
assert_value (const FfNetwork *network, guint scenario, guint arc, FfQuantity quantity,
              const char *expected)
{
  g_autoptr (FfNetwork) opened = ff_scenario_open (network, scenario);
  g_autofree char *value =
      ff_decimal_to_string (ff_link_at (ff_network_arc (opened, arc)->link, quantity, 0));

  g_assert_cmpstr (value, ==, expected);
}

static void
set_value (FfNetwork *network, guint arc, FfQuantity quantity, int value)
{
  ff_link_set_constant (ff_network_edit_arc (network, arc)->link, quantity,
                        ff_decimal_from_int (value));
}

static void
test_saved_as_it_was (void)
{
  g_auto (GStrv) warnings = NULL;
  g_autoptr (FfNetwork) network = read_changed ("{", "{", &warnings);
  g_autoptr (FfNetwork) flood = ff_scenario_open (network, FLOOD);
  g_autofree char *expected = fixture_text ("scenarios.flowfront");
  g_autofree char *text = write_text (network);

  g_assert_null (warnings[0]);
  g_assert_cmpstr (text, ==, expected);
  g_assert_cmpuint (ff_network_n_arcs (flood), ==, 3);
  g_assert_cmpstr (ff_network_node (flood, ff_network_arc (flood, FERRY)->from)->id, ==, "Hill");
  g_assert_cmpstr (ff_network_node (flood, ff_network_arc (flood, 2)->to)->id, ==, "Camp");
  g_assert_cmpuint (ff_network_file_version (flood), ==, 2);
}

static void
test_follows_the_base (void)
{
  g_autoptr (FfNetwork) town = read_town ();
  g_autoptr (FfNetwork) base = ff_network_copy (town);
  g_autoptr (FfNetwork) flood = NULL;
  g_autofree char *affected = NULL;
  g_autofree char *unaffected = NULL;

  set_value (base, BRIDGE, FF_QUANTITY_CAPACITY, 7);
  set_value (base, BRIDGE, FF_QUANTITY_COST1, 8);
  base->horizon = 9;
  g_assert_true (ff_edit_rename_node (base, HILL, "Camp", NULL));
  unaffected = ff_scenario_list_affected (town, base, NULL);
  ff_network_remove (base, NULL, 0, (const guint[]){ FERRY }, 1);
  affected = ff_scenario_list_affected (town, base, NULL);

  g_assert_null (unaffected);
  g_assert_cmpstr (affected, ==, "“Flood”");
  assert_value (base, CLOSED, 0, FF_QUANTITY_CAPACITY, "0");
  assert_value (base, CLOSED, 0, FF_QUANTITY_COST1, "8");
  assert_value (base, CLOSED, 1, FF_QUANTITY_CAPACITY, "1");
  flood = ff_scenario_open (base, FLOOD);
  /* The file gives this horizon, though it was also that of the network. */
  g_assert_cmpuint (flood->horizon, ==, 4);
  g_assert_cmpstr (ff_network_node (flood, 2)->id, ==, "Camp 2");
}

static void
test_edit_is_shared_out (void)
{
  g_autoptr (FfNetwork) town = read_town ();
  g_autoptr (FfNetwork) edited = ff_scenario_open (town, CLOSED);
  g_autoptr (FfNetwork) base = NULL;

  set_value (edited, FERRY, FF_QUANTITY_CAPACITY, 5);
  ff_text_set (&ff_network_edit_arc (edited, FERRY)->label, "Boat");
  ff_node_set_position (ff_network_edit_node (edited, FORD), 1, 2);
  ff_text_set (&edited->title, "Valley");
  base = ff_scenario_take_edit (edited);

  g_assert_true (ff_network_same_values (base, town));
  g_assert_cmpstr (base->title, ==, "Valley");
  g_assert_cmpstr (ff_network_arc (base, FERRY)->label, ==, "Boat");
  g_assert_cmpfloat (ff_network_node (base, FORD)->y, ==, 2);
  assert_value (base, CLOSED, FERRY, FF_QUANTITY_CAPACITY, "5");
  assert_value (base, HURRY, FERRY, FF_QUANTITY_CAPACITY, "1");
}

static void
test_adopting_keeps_the_others (void)
{
  g_autoptr (FfNetwork) town = read_town ();
  g_autoptr (FfNetwork) flood = ff_scenario_open (town, FLOOD);
  const FfWhatIf closing = { FF_WHAT_IF_CLOSED, (const guint[]){ 2 }, 1 };
  g_autoptr (FfNetwork) four = ff_what_if_add (flood, &closing, NULL);
  g_autoptr (FfNetwork) before = ff_scenario_open (four, 3);
  g_autoptr (FfNetwork) adopted = ff_scenario_adopt (four, FLOOD);
  g_autoptr (FfNetwork) after = ff_scenario_open (adopted, 2);

  g_assert_cmpstr (ff_scenario_at (adopted, 2)->name, ==, "Flood, Town → Camp closed");
  g_assert_true (ff_network_same_values (adopted, flood));
  g_assert_true (ff_network_same_values (after, before));
}

static void
test_what_if (void)
{
  g_autoptr (FfNetwork) town = read_town ();
  g_autoptr (FfNetwork) base = ff_network_copy (town);
  const guint back = ff_edit_add_opposite_arc (base, BRIDGE);
  const FfWhatIf both = { FF_WHAT_IF_REVERSED, (const guint[]){ BRIDGE, back }, 2 };
  const FfWhatIf lanes = { FF_WHAT_IF_REVERSED, (const guint[]){ back, TO_FORD }, 2 };
  const FfWhatIf wider = { FF_WHAT_IF_WIDENED, (const guint[]){ BRIDGE }, 1,
                           ff_decimal_from_int (2) };
  const FfPiece later[] = { { 0, FF_DECIMAL_ZERO }, { 2, ff_decimal_from_int (1) } };
  g_autoptr (FfProfile) opens_later = ff_profile_new (later, 2);
  g_autoptr (FfNetwork) reversed = NULL;
  g_autoptr (FfNetwork) widened = NULL;
  g_autoptr (FfNetwork) opened = NULL;
  g_autoptr (GError) error = NULL;
  g_autofree char *text = NULL;

  ff_text_set (&ff_network_edit_arc (base, back)->label, "Bridge");
  g_assert_null (ff_what_if_add (base, &both, &error));
  assert_contains (error->message, "only the direction");

  reversed = ff_what_if_add (base, &lanes, NULL);
  opened = ff_scenario_open (reversed, 3);
  assert_value (reversed, 3, BRIDGE, FF_QUANTITY_CAPACITY, "2");
  assert_value (reversed, 3, FERRY, FF_QUANTITY_CAPACITY, "1");
  assert_value (reversed, 3, back, FF_QUANTITY_CAPACITY, "0");
  g_assert_cmpuint (ff_network_arc (opened, TO_FORD)->from, ==, FORD);

  ff_link_set_profile (ff_network_edit_arc (base, BRIDGE)->link, FF_QUANTITY_CAPACITY, opens_later);
  widened = ff_what_if_add (base, &wider, NULL);
  text = write_text (widened);
  assert_contains (text, "\"Bridge widened by 2\"");
  assert_contains (text, "\"capacity\": {\"0\": 0, \"2\": 3}");
}

/* A program that knows no scenarios keeps them, and the marks, as unknown members. */
static void
test_edits_by_an_older_program (void)
{
  g_auto (GStrv) deleted = NULL;
  g_auto (GStrv) redrawn = NULL;
  g_auto (GStrv) copied = NULL;
  g_auto (GStrv) moved = NULL;
  g_autoptr (FfNetwork) without = read_changed (BRIDGE_LINE, "", &deleted);
  g_autoptr (FfNetwork) closed = ff_scenario_open (without, CLOSED);
  g_autoptr (FfNetwork) another =
      read_changed (", \"in_scenarios\": \"Town → Hill\"", "", &redrawn);
  g_autoptr (FfNetwork) twice = read_changed (BRIDGE_LINE, BRIDGE_LINE BRIDGE_LINE, &copied);
  g_autoptr (FfNetwork) elsewhere =
      read_changed ("\"Hill\", \"label\": \"Bridge\"", "\"Ford\"", &moved);

  g_assert_true (ff_network_same_values (closed, without));
  assert_contains (deleted[0], "scenarios[0].arcs[0].arc: nothing in the network is marked");
  assert_value (another, CLOSED, BRIDGE, FF_QUANTITY_CAPACITY, "1");
  assert_contains (redrawn[0], "“Town → Hill”");
  assert_value (twice, CLOSED, BRIDGE, FF_QUANTITY_CAPACITY, "0");
  assert_value (twice, CLOSED, BRIDGE + 1, FF_QUANTITY_CAPACITY, "1");
  g_assert_null (copied[0]);
  assert_value (elsewhere, CLOSED, BRIDGE, FF_QUANTITY_CAPACITY, "0");
  assert_contains (moved[0], "has become “Town → Ford”");
}

static void
test_other_shapes (void)
{
  static const char *const cases[][3] = {
    { "\"capacity\": 0", "\"capacity\": -1", "scenarios[0].arcs[0].capacity: cannot be negative" },
    { "\"horizon\": 1", "\"weather\": 1", "scenarios[2].weather: is not a member" },
    { "\"Hurry\"", "\" \"", "needs a name" },
    { "\"cost1\": 7", "\"toll\": 7", "scenarios[1].added_arcs[0]: has an unknown member" },
    { "\"scenarios\": [", "\"scenarios\": \"wet\", \"others\": [", "scenarios: " },
  };
  g_autofree char *text = fixture_text ("scenarios.flowfront");

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_auto (GStrv) warnings = NULL;
      g_autoptr (FfNetwork) kept = read_changed (cases[i][0], cases[i][1], &warnings);
      g_autoptr (FfNetwork) more = ff_what_if_add (kept, &(FfWhatIf){ 0 }, NULL);
      g_autofree char *all = g_strjoinv ("\n", warnings);
      g_autofree char *saved = write_text (kept);
      g_autofree char *saved_more = write_text (more);
      g_autofree char *changed = replaced (text, cases[i][0], cases[i][1]);
      g_autofree char *newer = replaced (changed, "\"version\": 1", "\"version\": 2");
      g_autoptr (GError) error = NULL;

      g_assert_cmpuint (ff_scenario_count (kept), ==, 0);
      assert_contains (all, cases[i][2]);
      assert_contains (saved, cases[i][1]);
      assert_contains (saved, "\"in_scenarios\": \"Town → Hill\"");
      assert_contains (saved_more, "\"scenarios_v1\"");
      assert_contains (saved_more, "\"in_scenarios_v1\"");
      g_assert_null (read_text (newer, NULL, &error));
      assert_contains (error->message, cases[i][2]);
    }
}

static void
assert_row (const GArray *rows, guint index, const char *expected)
{
  const FfComparisonRow *row = &g_array_index (rows, FfComparisonRow, index);
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; row->has_choice && i < 2; i++)
    {
      g_autofree char *difference = ff_comparison_describe_difference (row->difference[i]);

      ff_decimal_append (text, row->cost[i]);
      g_string_append_printf (text, "%s ", row->has_difference ? difference : "");
    }
  if (row->has_choice)
    g_string_append_printf (text, "@%u", row->last_arrival);
  g_string_append (text, row->remark != NULL ? row->remark : "");
  g_assert_cmpstr (text->str, ==, expected);
}

static void
test_comparison (void)
{
  g_autoptr (FfNetwork) town = read_town ();
  g_autoptr (FfFrontier) frontier = ff_solve (town, NULL, NULL, NULL);
  g_autoptr (FfComparison) comparison = ff_comparison_of_scenarios (town, frontier, NULL);
  const FfPreference budget = { { 0, 1 }, TRUE, 0, ff_decimal_from_int (10) };
  g_autoptr (GArray) cheapest =
      ff_comparison_find_rows (comparison, &FF_PREFERENCE_INIT, NULL, NULL);
  g_autoptr (GArray) within = ff_comparison_find_rows (comparison, &budget, NULL, NULL);

  /* Four units over the bridge; without it, three through the ford and one on the ferry. */
  assert_row (cheapest, 0, "4 20 @4");
  assert_row (cheapest, 1 + CLOSED, "21+17 10−10 @4");
  assert_row (cheapest, 1 + FLOOD, "11+7 20±0 @4Carries 5, not 4");
  assert_row (cheapest, 1 + HURRY, "Does not fit: at most 1");
  assert_row (within, 0, "10 16 @4");
  assert_row (within, 1 + CLOSED, "Over the budget: at least 21");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/scenarios/saved-as-it-was", test_saved_as_it_was);
  g_test_add_func ("/scenarios/follows-the-base", test_follows_the_base);
  g_test_add_func ("/scenarios/edit-is-shared-out", test_edit_is_shared_out);
  g_test_add_func ("/scenarios/adopting-keeps-the-others", test_adopting_keeps_the_others);
  g_test_add_func ("/scenarios/what-if", test_what_if);
  g_test_add_func ("/scenarios/edits-by-an-older-program", test_edits_by_an_older_program);
  g_test_add_func ("/scenarios/other-shapes", test_other_shapes);
  g_test_add_func ("/scenarios/comparison", test_comparison);
  return g_test_run ();
}
