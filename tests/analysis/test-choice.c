/* Choosing from a frontier, and what is said about the choice. */
#include "render/ff-wording.h"
#include "solve/analysis/ff-changes.h"
#include "solve/analysis/ff-flow-math.h"
#include "solve/analysis/ff-preference.h"
#include "solve/analysis/ff-trace-flow.h"
#include "solve/ff-solve.h"
#include "support/support.h"

#define assert_text(text, expected)                                                                \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autofree char *text_ = (text);                                                               \
    g_assert_cmpstr (text_, ==, expected);                                                         \
  }                                                                                                \
  G_STMT_END

#define ARC(index) ((FfLinkRef){ FF_LINK_ARC, index })

static FfFrontier *
solve_paper (const FfSolveOptions *options)
{
  g_autoptr (FfNetwork) network = paper_network ();
  FfFrontier *frontier = ff_solve (network, options, NULL, NULL);

  g_assert_nonnull (frontier);
  return frontier;
}

static void
test_budget (void)
{
  static const struct
  {
    guint criterion;
    FfBudgetOutcome outcome;
    const char *budget;
    const char *choice;
  } cases[] = {
    { 1, FF_BUDGET_MET, "27", "Y1–Y2 = (26, 27)" },
    { 1, FF_BUDGET_MET, "29", "Y1 = (25, 29)" },
    { 1, FF_BUDGET_MET, "19", "Y4 = (31, 19)" },
    { 1, FF_BUDGET_MET, "1000", "Y0 = (24, 34)" },
    { 1, FF_BUDGET_MET, "19.5", "Y3–Y4 = (30.5, 19.5)" },
    { 1, FF_BUDGET_TOO_LOW, "18", "Y4 = (31, 19)" },
    { 1, FF_BUDGET_TOO_LOW, "18.999999999", "Y4 = (31, 19)" },
    { 0, FF_BUDGET_MET, "28", "Y2–Y3 = (28, 23.333333333)" },
    { 0, FF_BUDGET_MET, "29", "Y2–Y3 = (29, 21.666666667)" },
    { 0, FF_BUDGET_MET, "24", "Y0 = (24, 34)" },
    { 0, FF_BUDGET_MET, "32", "Y4 = (31, 19)" },
    { 0, FF_BUDGET_TOO_LOW, "-1", "Y0 = (24, 34)" },
  };
  g_autoptr (FfFrontier) frontier = solve_paper (NULL);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      FfChoice choice;

      g_assert_cmpint (
          ff_choice_by_budget (frontier, cases[i].criterion, decimal (cases[i].budget), &choice),
          ==, cases[i].outcome);
      assert_text (ff_choice_describe (frontier, choice), cases[i].choice);
    }
}

static void
test_lambda (void)
{
  g_autoptr (FfFrontier) frontier = solve_paper (NULL);
  FfFraction lambda;

  g_assert_true (ff_lambda_parse_typed (" 0,35 ", &lambda));
  g_assert_cmpuint (ff_choice_by_lambda (frontier, lambda).point, ==, 2);
  g_assert_true (ff_lambda_parse_typed ("1/6", &lambda));
  g_assert_cmpuint (ff_choice_by_lambda (frontier, lambda).point, ==, 0);
  g_assert_true (ff_lambda_parse_typed (".75", &lambda));
  g_assert_cmpuint (ff_choice_by_lambda (frontier, lambda).point, ==, 4);
  g_assert_false (ff_lambda_parse_typed ("7/6", &lambda));
  g_assert_false (ff_lambda_parse_typed ("-0.1", &lambda));
  g_assert_false (ff_lambda_parse_typed ("1/0", &lambda));
  g_assert_false (ff_lambda_parse_typed ("", &lambda));

  assert_text (ff_choice_explain (frontier, ff_choice_point (1)), "best for λ 1/6 … 1/3");
  assert_text (ff_choice_explain (frontier, ff_choice_mixture (2, ff_fraction_make (1, 3))),
               "66.7% of Y2 and 33.3% of Y3, best for λ 3/8");
  assert_text (ff_choice_explain (frontier, ff_choice_mixture (2, ff_fraction_make (9999, 10000))),
               "<0.1% of Y2 and >99.9% of Y3, best for λ 3/8");
  assert_text (ff_choice_name (ff_choice_mixture (2, ff_fraction_make (1, 10000))),
               ">99.9% Y2 + <0.1% Y3");
  assert_text (ff_lambda_format (ff_fraction_make (1234, 56789), 4), "0.0217");
}

static void
test_typed_budget (void)
{
  FfDecimal budget;

  g_assert_true (ff_budget_parse_typed (" 4000000000014000000001,5", &budget));
  assert_decimal (budget, "4000000000014000000001.5");
  g_assert_true (ff_budget_parse_typed ("−3", &budget));
  assert_decimal (budget, "-3");
  g_assert_false (ff_budget_parse_typed ("cheap", &budget));
}

static void
test_mixed_flow (void)
{
  g_autoptr (FfFrontier) frontier = solve_paper (NULL);
  g_autoptr (FfFlow) half = ff_choice_flow (frontier, ff_choice_mixture (1, (FfFraction){ 1, 2 }));
  g_autoptr (FfFlow) third = ff_choice_flow (frontier, ff_choice_mixture (2, (FfFraction){ 1, 3 }));

  assert_decimal (ff_flow_at (half, ARC (0), 0), "0.5");
  assert_decimal (ff_flow_at (half, ARC (5), 1), "0.5");
  assert_decimal (ff_flow_at (half, ARC (4), 2), "2");
  /* A unit changes the costs by up to 5, so it takes ten decimals to get nine of theirs right. */
  assert_decimal (ff_flow_at (third, ARC (0), 0), "1.3333333333");
  assert_decimal (ff_flow_at (third, ARC (1), 1), "1.6666666667");
}

/* A third of 3 is 1, and not 0.999999999. */
static void
test_mixture_is_exact_when_it_can_be (void)
{
  const FfFlowEntry entries[] = { { ARC (0), 0, decimal ("3") }, { ARC (1), 0, decimal ("3") } };
  g_autoptr (FfFlow) from = ff_flow_new (&entries[0], 1);
  g_autoptr (FfFlow) to = ff_flow_new (&entries[1], 1);
  g_autoptr (FfFlow) mixed = ff_flow_mix (from, to, (FfFraction){ 1, 3 }, 1);

  assert_decimal (ff_flow_at (mixed, ARC (0), 0), "2");
  assert_decimal (ff_flow_at (mixed, ARC (1), 0), "1");
}

static void
test_exchange_rate (void)
{
  static const char *const expected[] = { "1 more Cost buys 5 less Risk",
                                          "1 more Cost buys 2 less Risk",
                                          "1 more Cost buys about 1.667 less Risk",
                                          "1 more Cost buys 1 less Risk" };
  g_autoptr (FfFrontier) frontier = solve_paper (NULL);
  g_autoptr (FfNetwork) named = paper_network ();
  FfFraction rate;

  ff_text_set (&named->criteria[0].name, "Cost");
  ff_text_set (&named->criteria[1].name, "Risk");
  for (guint i = 0; i < G_N_ELEMENTS (expected); i++)
    {
      g_assert_true (ff_exchange_rate (frontier, i, &rate));
      assert_text (ff_exchange_rate_describe (rate, named), expected[i]);
    }
  g_assert_false (ff_exchange_rate (frontier, 4, &rate));
  assert_text (ff_exchange_rate_describe ((FfFraction){ 1, 30000 }, named),
               "1 more Cost buys about 0.00003333 less Risk");
}

static void
test_changes (void)
{
  g_autoptr (FfFrontier) frontier = solve_paper (NULL);
  g_autoptr (FfFlow) first = ff_frontier_flow (frontier, 0);
  g_autoptr (FfFlow) second = ff_frontier_flow (frontier, 1);
  g_autoptr (FfFlow) third = ff_frontier_flow (frontier, 2);
  g_autoptr (FfFlow) retiming = ff_flow_difference (second, first);
  g_autoptr (FfFlow) rerouting = ff_flow_difference (third, second);
  const FfFlow *const differences[] = { retiming, rerouting };
  const char *const expected[] = { "source 1: 0, 1; 1 → 3: 0, 1; 3 → 4: 0, 1; ",
                                   "1 → 2: 1, 0; 2 → 5: 1, 0; 1 → 3: -1, 0; 3 → 5: -1, 0; " };

  for (guint i = 0; i < G_N_ELEMENTS (differences); i++)
    {
      g_autoptr (GArray) changes = ff_changes_find (differences[i]);
      GString *text = g_string_new (NULL);

      for (guint j = 0; j < changes->len; j++)
        {
          const FfChange *change = &g_array_index (changes, FfChange, j);
          g_autofree char *name =
              ff_network_describe_link (ff_frontier_network (frontier), change->link);

          if (i == 0 || change->link.kind == FF_LINK_ARC)
            g_string_append_printf (text, "%s: %d, %d; ", name, (int) change->net.units,
                                    (int) change->retimed.units);
        }
      assert_text (g_string_free (text, FALSE), expected[i]);
    }
}

static void
test_totals_and_cumulative (void)
{
  static const char *const departed[] = { "1", "3", "3", "3", "3" };
  static const char *const arrived[] = { "0", "0", "1", "1", "3" };
  g_autoptr (FfFrontier) frontier = solve_paper (NULL);
  g_autoptr (FfFlow) flow = ff_frontier_flow (frontier, 1);
  g_autoptr (FfFlow) totals = ff_flow_totals (flow);
  g_autofree FfDecimal *departures = ff_flow_cumulative (flow, FF_LINK_SOURCE, 4);
  g_autofree FfDecimal *arrivals = ff_flow_cumulative (flow, FF_LINK_SINK, 4);

  g_assert_cmpuint (totals->n_entries, ==, 6);
  assert_decimal (ff_flow_at (totals, ARC (1), 0), "3");
  assert_decimal (ff_flow_at (totals, ARC (5), 0), "1");
  for (guint step = 0; step <= 4; step++)
    {
      assert_decimal (departures[step], departed[step]);
      assert_decimal (arrivals[step], arrived[step]);
    }
}

static void
test_preference (void)
{
  g_autoptr (FfFrontier) frontier = solve_paper (NULL);
  FfPreference preference = FF_PREFERENCE_INIT;

  g_assert_cmpuint (ff_preference_apply (&preference, frontier).point, ==, 0);
  for (guint point = 5; point-- > 0;)
    {
      ff_preference_adopt (&preference, frontier, ff_choice_point (point));
      g_assert_cmpuint (ff_preference_apply (&preference, frontier).point, ==, point);
    }
  preference = (FfPreference){ preference.lambda, TRUE, 1, decimal ("27") };
  assert_text (ff_choice_describe (frontier, ff_preference_apply (&preference, frontier)),
               "Y1–Y2 = (26, 27)");
  assert_text (ff_fraction_to_string (preference.lambda), "1/3");
}

static void
test_trace_flows (void)
{
  g_autoptr (FfFrontier) frontier =
      solve_paper (&(FfSolveOptions){ FF_METHOD_SPSP, .trace = TRUE });
  const FfTraceStep *step = &g_array_index (ff_frontier_trace (frontier)->steps, FfTraceStep, 0);
  g_autoptr (FfFlow) second = ff_trace_path_flow (&g_array_index (step->paths, FfTracePath, 1));
  g_autoptr (FfFlow) after_one = ff_trace_step_flow (step, 1);
  g_autoptr (FfFlow) after_two = ff_trace_step_flow (step, 2);
  g_autoptr (FfFlow) point = ff_frontier_flow (frontier, 0);

  assert_decimal (ff_flow_at (after_one, ARC (4), 1), "2");
  assert_decimal (ff_flow_at (second, ARC (4), 1), "-1");
  assert_decimal (ff_flow_at (second, ARC (4), 2), "1");
  g_assert_true (ff_flow_equal (after_two, point));
  g_assert_false (ff_flow_equal (after_one, point));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/choice/budget", test_budget);
  g_test_add_func ("/choice/lambda", test_lambda);
  g_test_add_func ("/choice/typed-budget", test_typed_budget);
  g_test_add_func ("/choice/mixed-flow", test_mixed_flow);
  g_test_add_func ("/choice/exact-mixture", test_mixture_is_exact_when_it_can_be);
  g_test_add_func ("/choice/exchange-rate", test_exchange_rate);
  g_test_add_func ("/choice/changes", test_changes);
  g_test_add_func ("/choice/totals-and-cumulative", test_totals_and_cumulative);
  g_test_add_func ("/choice/preference", test_preference);
  g_test_add_func ("/choice/trace-flows", test_trace_flows);
  return g_test_run ();
}
