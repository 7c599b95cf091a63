/* Formulas that select and set on a network. */
#include "model/formula/ff-query.h"
#include "support/support.h"

#include <string.h>

/* A → B → C → A. The last arc has no data, and its capacity is 4, 8 from step 3, 0 from step 50. */
static FfNetwork *
streets (void)
{
  static const char *const cells[2][3] = { { "2", "yes", "1800" }, { "3", "no", "900" } };
  const FfPiece pieces[] = { { 0, decimal ("4") }, { 3, decimal ("8") }, { 50, decimal ("0") } };
  g_autoptr (FfProfile) profile = ff_profile_new (pieces, G_N_ELEMENTS (pieces));
  FfNetwork *network = ff_network_new ();

  ff_text_set (&network->criteria[1].name, "Risk");
  ff_data_put (&ff_network_add_node (network, "A")->data, ff_datum_from_cell ("people", "120"));
  ff_text_set (&ff_network_add_node (network, "B")->label, "Bridge");
  ff_network_add_node (network, "007");
  for (guint i = 0; i < 2; i++)
    {
      FfArc *arc = ff_network_add_arc (network, i, i + 1);

      ff_link_set_constant (arc->link, FF_QUANTITY_COST2, ff_decimal_from_int (3 + i));
      ff_data_put (&arc->data, ff_datum_from_cell ("lanes", cells[i][0]));
      ff_data_put (&arc->data, ff_datum_from_cell ("flooded", cells[i][1]));
      ff_data_put (&arc->data, ff_datum_from_cell ("Capacity", cells[i][2]));
    }
  ff_link_set_profile (ff_network_add_arc (network, 2, 0)->link, FF_QUANTITY_CAPACITY, profile);
  return network;
}

static void
assert_selects (const FfNetwork *network, FfOwner owner, const char *condition,
                const char *expected)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GArray) items = ff_query_select (network, owner, condition, NULL, &error);
  g_autoptr (GString) found = g_string_new (error != NULL ? error->message : NULL);

  for (guint i = 0; items != NULL && i < items->len; i++)
    g_string_append_printf (found, "%u", g_array_index (items, guint, i));
  g_assert_cmpstr (found->str, ==, expected);
}

static FfNetwork *
assign_all (FfOwner owner, const char *assignment, guint expected_skipped, GError **error)
{
  g_autoptr (FfNetwork) network = streets ();
  g_autoptr (FfNetwork) untouched = streets ();
  g_autoptr (GArray) items = ff_query_select (network, owner, "true", NULL, NULL);
  guint n_skipped;
  FfNetwork *edited = ff_query_assign (network, owner, items, assignment, &n_skipped, NULL, error);

  g_assert_true (ff_network_equal (network, untouched));
  g_assert_cmpuint (n_skipped, ==, expected_skipped);
  return edited;
}

static void
test_select (void)
{
  g_autoptr (FfNetwork) network = streets ();

  assert_selects (network, FF_OWNER_ARC, "risk > 3", "1");
  assert_selects (network, FF_OWNER_ARC, "flooded", "0");
  assert_selects (network, FF_OWNER_ARC, "not flooded", "12");
  assert_selects (network, FF_OWNER_ARC, "from = '007' or to_label = 'Bridge'", "02");
  assert_selects (network, FF_OWNER_ARC, "data.capacity < 1000", "1");
  assert_selects (network, FF_OWNER_ARC, "Capacity = 8", "2");
  assert_selects (network, FF_OWNER_ARC, "capacity = 0", "");
  assert_selects (network, FF_OWNER_ARC, "1 / (lanes - 3)",
                  "Bridge → 007: character 6: division by 0");
  assert_selects (network, FF_OWNER_NODE, "people > 100 or id = 7", "02");
  assert_selects (network, FF_OWNER_NODE, "source or sink.total > 0", "");
}

static void
test_assign (void)
{
  g_autoptr (FfNetwork) lanes = assign_all (FF_OWNER_ARC, "capacity = lanes * 30", 1, NULL);
  g_autoptr (FfNetwork) steps = assign_all (FF_OWNER_ARC, "cost1 = min(capacity / 8, 5)", 0, NULL);
  g_autoptr (FfNetwork) data = assign_all (FF_OWNER_ARC, "flooded = lanes > 2", 0, NULL);
  g_autoptr (FfNetwork) labels = assign_all (FF_OWNER_NODE, "label = id", 0, NULL);
  g_autoptr (FfNetwork) people = assign_all (FF_OWNER_NODE, "source.total = people", 2, NULL);
  g_autoptr (FfNetwork) exits = assign_all (FF_OWNER_NODE, "sink = label != ''", 0, NULL);
  const FfLink *varying = ff_network_arc (steps, 2)->link;

  assert_selects (lanes, FF_OWNER_ARC, "capacity = 60 or capacity = 4", "02");
  assert_decimal (ff_link_at (varying, FF_QUANTITY_COST1, 2), "0.5");
  assert_decimal (ff_link_at (varying, FF_QUANTITY_COST1, 3), "1");
  assert_decimal (ff_link_at (varying, FF_QUANTITY_COST1, 50), "0");
  assert_selects (data, FF_OWNER_ARC, "flooded", "1");
  g_assert_cmpstr (ff_network_node (labels, 2)->label, ==, "007");
  assert_selects (people, FF_OWNER_NODE, "source", "0");
  assert_selects (people, FF_OWNER_NODE, "source.total = 120", "0");
  assert_selects (exits, FF_OWNER_NODE, "sink", "1");
}

static void
test_refused (void)
{
  static const char *const cases[][2] = {
    { "capacity = 2 - lanes", "Bridge → 007: capacity: cannot be negative" },
    { "transit = lanes / 2", "Bridge → 007: transit: must be a whole number" },
    { "cost1 = flooded", "A → Bridge: character 9: “yes” is not a number" },
    { "lanes = capacity", "007 → A: the formula uses a value that changes over time" },
    { "to = 'A'", "“to” cannot be set by a formula" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      g_autofree char *start = NULL;

      g_assert_null (assign_all (FF_OWNER_ARC, cases[i][0], 0, &error));
      start = g_strndup (error->message, strlen (cases[i][1]));
      g_assert_cmpstr (start, ==, cases[i][1]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/query/select", test_select);
  g_test_add_func ("/query/assign", test_assign);
  g_test_add_func ("/query/refused", test_refused);
  return g_test_run ();
}
