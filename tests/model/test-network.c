#include "support/support.h"

static void
test_profile (void)
{
  const FfPiece pieces[] = { { 0, decimal ("4") },
                             { 1, decimal ("4") },
                             { 2, decimal ("1e21") },
                             { 7, decimal ("0.1234567891") } };
  g_autoptr (FfProfile) profile = ff_profile_new (pieces, G_N_ELEMENTS (pieces));

  g_assert_cmpuint (ff_profile_n_pieces (profile), ==, 3);
  assert_decimal (ff_profile_at (profile, 1), "4");
  assert_decimal (ff_profile_at (profile, 6), "1000000000000000000000");
  assert_decimal (ff_profile_at (profile, 1000), "0.123456789");
  g_assert_false (ff_profile_varies (profile, 1));
  g_assert_true (ff_profile_varies (profile, 2));
}

static void
test_snapshots_share (void)
{
  g_autoptr (FfNetwork) original = paper_network ();
  g_autoptr (FfNetwork) pristine = paper_network ();
  g_autoptr (FfNetwork) copy = ff_network_copy (original);

  ff_node_set_position (ff_network_edit_node (copy, 1), 5, 5);
  g_assert_true (ff_network_same_problem (copy, original));
  g_assert_false (ff_network_equal (copy, original));
  ff_link_set_constant (ff_network_edit_arc (copy, 0)->link, FF_QUANTITY_COST1, decimal ("8"));
  g_assert_false (ff_network_same_problem (copy, original));
  g_assert_true (ff_network_arc (copy, 1) == ff_network_arc (original, 1));
  g_assert_true (ff_network_equal (original, pristine));
}

static void
test_remove (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_autofree char *last = NULL;
  const guint node = 1;
  const guint arc = 4;

  ff_network_remove (network, &node, 1, &arc, 1);
  g_assert_cmpuint (ff_network_n_nodes (network), ==, 4);
  g_assert_cmpuint (ff_network_n_arcs (network), ==, 3);
  last = ff_network_describe_link (network, (FfLinkRef){ FF_LINK_ARC, 2 });
  g_assert_cmpstr (last, ==, "4 → 5");
}

static void
test_clock (void)
{
  FfClock clock = { .enabled = TRUE, .step_seconds = decimal ("300") };
  g_autofree char *soon = NULL;
  g_autofree char *tomorrow = NULL;

  g_assert_false (ff_clock_parse_time ("24:00", &clock.start_seconds, NULL));
  g_assert_true (ff_clock_parse_time ("7:30", &clock.start_seconds, NULL));
  soon = ff_clock_format_step (&clock, 7);
  tomorrow = ff_clock_format_step (&clock, 288);
  g_assert_cmpstr (soon, ==, "08:05");
  g_assert_cmpstr (tomorrow, ==, "07:30 +1d");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/network/profile", test_profile);
  g_test_add_func ("/network/snapshots-share", test_snapshots_share);
  g_test_add_func ("/network/remove", test_remove);
  g_test_add_func ("/network/clock", test_clock);
  return g_test_run ();
}
