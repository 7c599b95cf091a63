#include "model/fields/ff-bound.h"
#include "model/fields/ff-field.h"
#include "profiles.h"
#include "support/support.h"

#define SINK 4

static void
type_into (FfNetwork *network, const char *key, guint index, const char *text)
{
  g_autoptr (GError) error = NULL;
  FfField field;

  g_assert_true (ff_field_from_key (key, &field));
  if (ff_field_type (field) == FF_FIELD_FLAG)
    ff_field_set (field, network, &index, 1, &(FfFieldValue){ .flag = g_str_equal (text, "on") },
                  &error);
  else
    ff_field_set_text (field, network, &index, 1, text, &error);
  g_assert_no_error (error);
}

static void
test_restate (void)
{
  static const struct
  {
    const char *lower;
    const char *upper;
    FfBound bound;
    const char *new_lower;
    const char *new_upper;
  } cases[] = {
    { "0", "6", FF_BOUND_EXACTLY, "6", "6" },
    { "0", "6", FF_BOUND_AT_LEAST, "6", "∞" },
    { "4", "∞", FF_BOUND_AT_MOST, "0", "4" },
    { "4", "6", FF_BOUND_AT_MOST, "0", "6" },
    { "4", "6", FF_BOUND_EXACTLY, "4", "4" },
    { "4", "6", FF_BOUND_BETWEEN, "4", "6" },
    { "0", "∞", FF_BOUND_EXACTLY, "0", "∞" },
    { "0", "∞; 3", FF_BOUND_EXACTLY, "0: 0; 1: 3", "0: ∞; 1: 3" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (FfLink) link = ff_link_new ();
      g_autoptr (FfProfile) lower = profile_of (cases[i].lower);
      g_autoptr (FfProfile) upper = profile_of (cases[i].upper);

      ff_link_set_profile (link, FF_QUANTITY_MINIMUM, lower);
      ff_link_set_profile (link, FF_QUANTITY_CAPACITY, upper);
      ff_bound_restate (cases[i].bound, link, FF_QUANTITY_CAPACITY);
      assert_profile (link->profiles[FF_QUANTITY_MINIMUM], cases[i].new_lower);
      assert_profile (link->profiles[FF_QUANTITY_CAPACITY], cases[i].new_upper);
      g_assert_true (ff_bound_fits (cases[i].bound, link, FF_QUANTITY_CAPACITY));
    }
}

static void
test_only_the_first_demand_sets_the_amount (void)
{
  g_autoptr (FfNetwork) paper = paper_network ();
  g_autoptr (FfNetwork) network = ff_network_copy (paper);

  type_into (network, "minimum", 0, "1");
  type_into (network, "sink.total", SINK, "5");
  type_into (network, "sink.min_total", SINK, "");
  assert_decimal (network->amount, "3");
  g_assert_null (ff_amount_describe_switch (paper, network));

  type_into (network, "sink.minimum", SINK, "0; 0; 0; 1");
  g_assert_cmpint (ff_network_amount_kind (network), ==, FF_AMOUNT_LEAST);
  g_assert_nonnull (ff_amount_describe_switch (paper, network));

  type_into (network, "amount", 0, "4");
  type_into (network, "sink.min_total", SINK, "2");
  assert_decimal (network->amount, "4");
}

static void
assert_arrival (const FfNetwork *network, const char *arrival, const char *unit)
{
  assert_decimal (network->criteria[0].arrival, arrival);
  g_assert_cmpstr (network->criteria[0].unit, ==, unit);
}

static void
test_arrival_follows_the_clock (void)
{
  g_autoptr (FfNetwork) network = ff_network_new ();

  type_into (network, "arrival1", 0, "on");
  g_assert_cmpstr (network->criteria[0].name, ==, "Arrival time");
  assert_arrival (network, "1", "steps");
  type_into (network, "clock", 0, "on");
  assert_arrival (network, "5", "min");
  type_into (network, "clock-step", 0, "2 h");
  type_into (network, "horizon", 0, "Day 2 08:00");
  g_assert_cmpuint (network->horizon, ==, 12);
  assert_arrival (network, "2", "h");

  /* An arc's cost in hours keeps the criterion in hours. */
  ff_network_add_node (network, "A");
  ff_network_add_arc (network, 0, 0);
  type_into (network, "cost1", 0, "3");
  type_into (network, "clock-step", 0, "30 min");
  assert_arrival (network, "0.5", "h");
  assert_decimal (network->criteria[1].arrival, "0");
  type_into (network, "arrival1", 0, "off");
  assert_decimal (network->criteria[0].arrival, "0");
}

static void
test_arrival_in_steps_keeps_its_rate (void)
{
  g_autoptr (FfNetwork) paper = paper_network ();
  g_autoptr (FfNetwork) network = ff_network_copy (paper);

  type_into (network, "arrival1", 0, "on");
  type_into (network, "clock", 0, "on");
  type_into (network, "clock-step", 0, "1 d");
  assert_arrival (network, "1", "steps");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/demands/restate", test_restate);
  g_test_add_func ("/demands/only-the-first-demand-sets-the-amount",
                   test_only_the_first_demand_sets_the_amount);
  g_test_add_func ("/demands/arrival-follows-the-clock", test_arrival_follows_the_clock);
  g_test_add_func ("/demands/arrival-in-steps-keeps-its-rate",
                   test_arrival_in_steps_keeps_its_rate);
  return g_test_run ();
}
