#include "profiles.h"
#include "support/support.h"

#include <string.h>

typedef struct
{
  const char *text;
  const char *expected; /* the profile, or "!" and the start of the error */
} Case;

static void
check (const Case *c, FfProfile *result, const GError *error)
{
  g_test_message ("%s", c->expected);
  if (c->expected[0] != '!')
    {
      g_assert_no_error (error);
      assert_new_profile (result, c->expected);
      return;
    }
  g_assert_null (result);
  g_assert_nonnull (error);
  g_assert_true (g_utf8_validate (error->message, -1, NULL));
  if (!g_str_has_prefix (error->message, c->expected + 1))
    g_assert_cmpstr (error->message, ==, c->expected + 1);
}

static FfNetwork *
with_clock (guint start_seconds, const char *step_seconds)
{
  FfNetwork *network = ff_network_new ();

  network->clock = (FfClock){ TRUE, start_seconds, decimal (step_seconds), NULL };
  return network;
}

static void
test_typed (void)
{
  static const Case cases[] = {
    { "1,5", "1.5" },
    { " ", "∞" },
    { "2;2; 5;", "0: 2; 2: 5" },
    { "4: 1.5; 0: inf", "0: ∞; 4: 1.5" },
    { "3; 5: 0; 7", "0: 3; 5: 0; 6: 7" },
    { "2 → 5 at step 3 -> 1 AT 7", "0: 2; 3: 5; 7: 1" },
    { "2; 5 at", "!the step of a change: needs a number" },
    { "12 500", "!“12 500” is not a number" },
    { "1;;2", "!needs a number" },
    { "2: 1", "!step 0 needs a value" },
    { "1; 2; 1: 3", "!step 1 has two values" },
    { "1; 1.5: 3", "!the step of a change: must be a whole number" },
    { "1; 1000000000: 2; 3", "!the step of a change: must be at most" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      FfProfile *result =
          ff_profile_parse_typed (FF_QUANTITY_CAPACITY, NULL, cases[i].text, &error);

      check (&cases[i], result, error);
    }
}

static void
test_cells (void)
{
  static const Case cases[] = {
    { "4\t4\t5\n", "0: 4; 2: 5" },
    { "\n4\r\n4,5\r\n\r\n", "0: 4; 1: 4.5" },
    { "4\r−5\r", "0: 4; 1: -5" },
    { "Toll\n1\n\"2\"", "0: 1; 1: 2" },
    { "Step\tToll\n0\t1\n6\t2\n", "0: 1; 6: 2" },
    { "0\t1\n6\t2", "0: 1; 6: 2" },
    { "Step\t0\t6\nToll\t1\t2", "0: 1; 6: 2" },
    { "23:30\t1\n00:15\t2", "0: 1; 3: 2" },
    { "1,234.5\n2,000", "0: 1234.5; 1: 2000" },
    { "2.000\n1.234,5", "0: 2000; 1: 1234.5" },
    { "1,500\n0,250", "0: 1.5; 1: 0.25" },
    { "1.500\n2", "0: 1.5; 1: 2" },
    { "1\u202f234,5\n1,000,000", "0: 1234.5; 1: 1000000" },
    { "1,500\n2", "!Row 1, column 1: the mark in “1,500”" },
    { "1\t1.2.2020", "!Row 1, column 2: “1.2.2020” is not a number" },
    { "1\t\t2", "!Row 1, column 2: needs a number" },
    { "NaN\n2", "!Row 1, column 1: “NaN”" },
    { "1\n\xff", "!Row 2, column 1:" },
    { "23:30\t1\n23:40\t2", "!Row 2, column 1: no step starts" },
    { "1\n\n2", "!Row 2, column 1: needs a number" },
    { "0\t1\n2", "!Row 2, column 2: needs a number" },
    { "1\t2\t3\n1\t2\t3\n1\t2\t3", "!Copy one row or column" },
    { "\t\n", "!There are no numbers" },
  };
  g_autoptr (FfNetwork) network = with_clock (23 * 3600 + 1800, "900");

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      FfProfile *result = ff_profile_from_cells (FF_QUANTITY_COST1, network, cases[i].text, &error);

      check (&cases[i], result, error);
    }
}

static void
test_summary (void)
{
  g_autoptr (FfProfile) profile = profile_of ("1; 1; 2.5; 3; 4; 5; 6; 7; 8; 9");
  g_autofree char *summary = ff_profile_summarize (profile, FF_QUANTITY_COST1, NULL);

  g_assert_cmpstr (summary, ==, "1→2.5→3→4→5→6→7→8…");
}

static void
test_blanks_are_no_bound (void)
{
  assert_new_profile (ff_profile_from_cells (FF_QUANTITY_MINIMUM, NULL, "\t4\t5\t\t\n", NULL),
                      "0: 0; 1: 4; 2: 5; 3: 0");
  assert_new_profile (ff_profile_from_cells (FF_QUANTITY_CAPACITY, NULL, "4\n\n5\n\n", NULL),
                      "0: 4; 1: ∞; 2: 5; 3: ∞");
}

static void
test_written_one_way (void)
{
  static const struct
  {
    const char *step_seconds; /* NULL for no clock */
    FfQuantity quantity;
    const char *written;
  } cases[] = {
    { NULL, FF_QUANTITY_TRANSIT, "2 → 5 at step 3 → 1 at step 30" },
    { "120", FF_QUANTITY_COST1, "2 → 5 at 10:06 → 1 at 11:00" },
    { "120", FF_QUANTITY_TRANSIT, "4 → 10 at 10:06 → 2 at 11:00" },
    { "3600", FF_QUANTITY_COST1, "2 → 5 at 13:00 → 1 at Day 2 16:00" },
    { "86400", FF_QUANTITY_COST1, "2 → 5 at Day 4 → 1 at Day 31" },
    { "0.5", FF_QUANTITY_TRANSIT, "1 → 2.5 at step 3 → 0.5 at 10:00:15" },
  };
  g_autoptr (FfProfile) profile = profile_of ("0: 2; 3: 5; 30: 1");

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (FfNetwork) network =
          cases[i].step_seconds != NULL ? with_clock (36000, cases[i].step_seconds) : NULL;
      g_autofree char *text = ff_profile_format (profile, cases[i].quantity, network);

      g_assert_cmpstr (text, ==, cases[i].written);
      assert_new_profile (ff_profile_parse_typed (cases[i].quantity, network, text, NULL),
                          "0: 2; 3: 5; 30: 1");
    }
}

static void
test_transit_is_a_time (void)
{
  static const Case cases[] = {
    { "10; 1 h; 3 steps", "0: 2; 1: 12; 2: 3" },
    { "7", "!must be a multiple of 5 min" },
    { "-5", "!cannot be negative" },
    { "2 km", "!“2 km” is not a number" },
    { "5; 10 at 10:01", "!the step of a change: no step starts" },
    { "5; 10 at Day 1 09:00", "!the step of a change: no step starts" },
    { "5; 10 at 09:00 +1d", "0: 1; 276: 2" },
    { "5; 10 at noon", "!the step of a change: must be a step or a time" },
  };
  g_autoptr (FfNetwork) network = with_clock (36000, "300");

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      FfProfile *result =
          ff_profile_parse_typed (FF_QUANTITY_TRANSIT, network, cases[i].text, &error);

      check (&cases[i], result, error);
    }
}

static void
test_longest_paste (void)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (FfProfile) profile = NULL;
  g_autoptr (GError) error = NULL;

  for (guint step = 0; step <= FF_MAX_HORIZON; step++)
    g_string_append_printf (text, "%u\t%u\n", step, step % 7);
  profile = ff_profile_from_cells (FF_QUANTITY_TRANSIT, NULL, text->str, NULL);
  g_assert_cmpuint (ff_profile_n_pieces (profile), ==, FF_MAX_HORIZON + 1);
  g_string_append (text, "100001\t1\n100002\t2\n");
  g_assert_null (ff_profile_from_cells (FF_QUANTITY_TRANSIT, NULL, text->str, &error));
  g_assert_nonnull (strstr (error->message, "more cells"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/profile-text/typed", test_typed);
  g_test_add_func ("/profile-text/cells", test_cells);
  g_test_add_func ("/profile-text/longest-paste", test_longest_paste);
  g_test_add_func ("/profile-text/summary", test_summary);
  g_test_add_func ("/profile-text/blanks-are-no-bound", test_blanks_are_no_bound);
  g_test_add_func ("/profile-text/written-one-way", test_written_one_way);
  g_test_add_func ("/profile-text/transit-is-a-time", test_transit_is_a_time);
  return g_test_run ();
}
