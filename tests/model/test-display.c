/* Rounded figures, moments, durations and the units of totals. */
#include "model/ff-display.h"
#include "support/support.h"

/* Takes @text. In @expected, "_" is the space between groups and "~" the one before a unit. */
static void
assert_shown (char *text, const char *expected)
{
  g_autoptr (GString) plain = g_string_new (text);

  g_string_replace (plain, "\u202f", "_", 0);
  g_string_replace (plain, "\u00a0", "~", 0);
  g_assert_cmpstr (plain->str, ==, expected);
  g_free (text);
}

static void
test_numbers (void)
{
  static const char *const cases[][2] = {
    { "0", "0" },
    { "999", "999" },
    { "999.96", "1_000" },
    { "2.833333333", "2.833" },
    { "414502.833333", "414_503" },
    { "-1234567.5", "−1_234_568" },
    { "-123.45", "−123.5" },
    { "0.000012345", "0.00001235" },
    { "inf", "∞" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_shown (ff_display_number (decimal (cases[i][0]), NULL), cases[i][1]);
  assert_shown (ff_display_double (14880.2, "€"), "14_880~€");
}

static FfNetwork *
with_clock (guint start_seconds, int step_seconds, guint horizon)
{
  FfNetwork *network = ff_network_new ();

  network->clock = (FfClock){ TRUE, start_seconds, ff_decimal_from_int (step_seconds), NULL };
  network->horizon = horizon;
  return network;
}

static void
test_times (void)
{
  g_autoptr (FfNetwork) steps = ff_network_new ();
  g_autoptr (FfNetwork) night = with_clock (23 * 3600, 120, 60);
  g_autoptr (FfNetwork) week = with_clock (6 * 3600, 3600, 168);
  g_autoptr (FfNetwork) days = with_clock (0, 86400, 7);
  g_autoptr (FfNetwork) seconds = with_clock (0, 15, 100);

  assert_shown (ff_display_moment (steps, 1.42), "1.4");
  assert_shown (ff_display_moment (night, 6.3), "23:12");
  assert_shown (ff_display_moment (night, 45), "00:30");
  assert_shown (ff_display_moment (week, 0), "Day 1 06:00");
  assert_shown (ff_display_moment (week, 24), "Day 2 06:00");
  assert_shown (ff_display_moment (days, 2), "Day 3");
  assert_shown (ff_display_moment (seconds, 4), "00:01:00");

  assert_shown (ff_display_duration (steps, 1), "1~step");
  assert_shown (ff_display_duration (steps, 2), "2~steps");
  assert_shown (ff_display_duration (night, 0), "0~min");
  assert_shown (ff_display_duration (night, 2), "4~min");
  assert_shown (ff_display_duration (night, 45), "1~h~30~min");
  assert_shown (ff_display_duration (week, 50), "2~d~2~h");
  assert_shown (ff_display_duration (seconds, 3), "45~s");
}

static void
test_total_units (void)
{
  static const char *const cases[][3] = {
    { "€", "t", "€" },
    { "€/t", NULL, "€" },
    { "€ per t", "t", "€" },
    { "min", "vehicles", "vehicles·min" },
    { "min", NULL, "units·min" },
    { "person-min", "people", "person-min" },
    { "mSv/h", NULL, "mSv/h" },
    { "km/truck", NULL, "truck·km" },
  };
  g_autoptr (FfNetwork) network = ff_network_new ();

  g_assert_null (ff_display_total_unit (network, 0));
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      ff_text_set (&network->criteria[0].unit, cases[i][0]);
      ff_text_set (&network->unit, cases[i][1]);
      assert_shown (ff_display_total_unit (network, 0), cases[i][2]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/display/numbers", test_numbers);
  g_test_add_func ("/display/times", test_times);
  g_test_add_func ("/display/total-units", test_total_units);
  return g_test_run ();
}
