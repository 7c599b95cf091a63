/* What is said, and offered, when minimums cannot be met. */
#include "model/ff-error.h"
#include "solve/analysis/ff-flow-math.h"
#include "solve/analysis/ff-routes.h"
#include "solve/analysis/ff-trace-flow.h"
#include "solve/ff-diagnosis.h"
#include "solve/ff-solve.h"
#include "solve/verify/ff-verify.h"
#include "support/support.h"

static FfNetwork *
random_network_with_minimums (guint seed)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
  FfNetwork *network = random_network (rand);

  add_random_minimums (network, rand);
  return network;
}

static FfDiagnosis *
diagnose (const FfNetwork *network)
{
  g_autoptr (GError) error = NULL;
  FfDiagnosis *diagnosis = ff_diagnose (network, NULL, &error);

  g_assert_no_error (error);
  return diagnosis;
}

static gboolean
verify_shortfall (const FfNetwork *network, const FfFlow *shortfall, GError **error)
{
  const FfClaim claim = { .status = FF_STATUS_INFEASIBLE,
                          .misfit = FF_MISFIT_SHORTFALL,
                          .shortfall = shortfall };

  return ff_verify_claim (network, &claim, NULL, NULL, NULL, error);
}

/* The verifier proves the shortfall, and refuses one that is a little more or less. */
static void
check_shortfall (const FfNetwork *network, const FfFlow *shortfall)
{
  g_autoptr (GError) error = NULL;

  verify_shortfall (network, shortfall, &error);
  g_assert_no_error (error);
  for (int sign = -1; sign <= 1; sign += 2)
    {
      const FfFlowEntry entry = { shortfall->entries[0].link, shortfall->entries[0].step,
                                  decimal ("0.0001") };
      g_autoptr (FfFlow) change = ff_flow_new (&entry, 1);
      g_autoptr (FfFlow) wrong = ff_flow_combine (shortfall, change, sign);

      g_assert_false (verify_shortfall (network, wrong, &error));
      g_assert_cmpuint (error->domain, ==, FF_VERIFY_ERROR);
      g_clear_error (&error);
    }
}

/* FALSE if a longer horizon has brought something that the solver refuses. */
static gboolean
check_cure (const FfNetwork *network, const FfDiagnosis *diagnosis, FfCure cure)
{
  g_autoptr (FfNetwork) cured = ff_diagnosis_apply_cure (diagnosis, cure, network);
  g_autoptr (GError) error = NULL;
  g_autoptr (FfFrontier) frontier = ff_solve (cured, NULL, NULL, &error);

  if (cure == FF_CURE_HORIZON && g_error_matches (error, FF_ERROR, FF_ERROR_NEGATIVE_CYCLE))
    return FALSE;
  g_assert_no_error (error);
  g_assert_cmpint (ff_frontier_status (frontier), ==, FF_STATUS_OPTIMAL);
  return TRUE;
}

static void
test_random_diagnoses (void)
{
  guint n_misfits[3] = { 0 };
  guint n_cures[FF_N_CURES] = { 0 };

  for (guint seed = 0; seed < (g_test_thorough () ? 20000U : 400U); seed++)
    {
      g_autoptr (FfNetwork) network = random_network_with_minimums (seed);
      g_autoptr (FfFrontier) frontier = ff_solve (network, NULL, NULL, NULL);
      g_autoptr (FfDiagnosis) diagnosis = NULL;

      if (frontier == NULL || ff_frontier_status (frontier) != FF_STATUS_INFEASIBLE)
        continue;
      diagnosis = diagnose (network);
      g_assert_cmpint (diagnosis->misfit, ==, ff_frontier_misfit (frontier));
      g_assert_true ((diagnosis->shortfall->n_entries > 0) ==
                     (diagnosis->misfit == FF_MISFIT_SHORTFALL));
      n_misfits[diagnosis->misfit]++;
      if (diagnosis->misfit == FF_MISFIT_SHORTFALL)
        check_shortfall (network, diagnosis->shortfall);
      for (FfCure cure = 0; cure < FF_N_CURES; cure++)
        if (diagnosis->cured[cure] != NULL)
          n_cures[cure] += check_cure (network, diagnosis, cure);
    }
  for (guint i = 0; i < G_N_ELEMENTS (n_misfits); i++)
    g_assert_cmpuint (n_misfits[i], >, 3);
  for (FfCure cure = 0; cure < FF_N_CURES; cure++)
    g_assert_cmpuint (n_cures[cure], >, 3);
}

static void
assert_routes_add_up (const FfNetwork *network, const FfFlow *flow, const FfPoint *point)
{
  g_autoptr (GArray) routes = ff_routes_find (network, flow, NULL);

  for (guint criterion = 0; criterion < 2; criterion++)
    {
      FfDecimal sum = FF_DECIMAL_ZERO;

      for (guint i = 0; i < routes->len; i++)
        g_assert_true (
            ff_decimal_add (sum, g_array_index (routes, FfRoute, i).cost[criterion], &sum));
      g_assert_true (ff_decimal_equal (sum, point->cost[criterion]));
    }
}

static void
test_routes_and_trace (void)
{
  guint n_with_minimums = 0;

  for (guint seed = 0; seed < 600; seed++)
    {
      g_autoptr (FfNetwork) network = random_network_with_minimums (seed);
      g_autoptr (FfFrontier) frontier =
          ff_solve (network, &(FfSolveOptions){ FF_METHOD_SPSP, .trace = TRUE }, NULL, NULL);

      if (frontier == NULL || ff_frontier_status (frontier) != FF_STATUS_OPTIMAL)
        continue;
      const FfTraceStep *step =
          &g_array_index (ff_frontier_trace (frontier)->steps, FfTraceStep, 0);
      g_autoptr (FfFlow) traced = ff_trace_step_flow (step, step->paths->len);
      g_autoptr (FfFlow) flow = ff_frontier_flow (frontier, 0);

      g_assert_true (ff_flow_equal (traced, flow));
      assert_routes_add_up (network, flow, ff_frontier_point (frontier, 0));
      n_with_minimums += step->minimums->n_entries > 0;
    }
  g_assert_cmpuint (n_with_minimums, >, 20);
}

/* a → b → c, each in one step, with the source at a and the sink at c. */
static FfNetwork *
new_chain (void)
{
  FfNetwork *network = ff_network_new ();

  network->horizon = 4;
  network->amount = FF_AMOUNT_VALUE_LEAST;
  for (const char *id = "a\0b\0c\0"; *id != '\0'; id += 2)
    ff_network_add_node (network, id);
  ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SOURCE, 0 });
  ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SINK, 2 });
  ff_network_add_arc (network, 0, 1);
  ff_network_add_arc (network, 1, 2);
  return network;
}

static void
test_constant_minimum_on_inner_arc (void)
{
  g_autoptr (FfNetwork) network = new_chain ();
  g_autoptr (FfDiagnosis) diagnosis = NULL;
  g_autoptr (GError) error = NULL;
  const FfLink *trimmed;

  g_assert_null (ff_solve (network, NULL, NULL, &error));
  g_assert_error (error, FF_ERROR, FF_ERROR_NOTHING_ASKED);

  ff_link_set_constant (ff_network_edit_arc (network, 1)->link, FF_QUANTITY_MINIMUM, decimal ("2"));
  diagnosis = diagnose (network);
  g_assert_cmpuint (diagnosis->shortfall->n_entries, ==, 1);
  assert_decimal (ff_flow_at (diagnosis->shortfall, (FfLinkRef){ FF_LINK_ARC, 1 }, 0), "2");
  g_assert_cmpuint (diagnosis->min_horizon, ==, FF_NONE);
  g_assert_false (ff_check_quickest (network, NULL));
  trimmed = ff_network_arc (diagnosis->cured[FF_CURE_TRIM_MINIMUMS], 1)->link;
  for (guint step = 0; step < 7; step++)
    assert_decimal (ff_link_at (trimmed, FF_QUANTITY_MINIMUM, step),
                    step >= 1 && step <= 3 ? "2" : "0");
}

static void
test_demand_held_back (void)
{
  g_autoptr (FfNetwork) network = new_chain ();
  const FfLinkRef sink = { FF_LINK_SINK, 2 };
  g_autoptr (FfDiagnosis) diagnosis = NULL;

  ff_link_set_constant (ff_network_edit_link (network, sink), FF_QUANTITY_MIN_TOTAL,
                        decimal ("10"));
  ff_link_set_constant (ff_network_edit_arc (network, 0)->link, FF_QUANTITY_CAPACITY,
                        decimal ("2"));
  diagnosis = diagnose (network);
  assert_decimal (ff_flow_at (diagnosis->shortfall, sink, FF_STEP_TOTAL), "4");
  g_assert_cmpuint (diagnosis->bottleneck->n_entries, ==, 3);
  for (guint step = 0; step < 3; step++)
    assert_decimal (ff_flow_at (diagnosis->bottleneck, (FfLinkRef){ FF_LINK_ARC, 0 }, step), "2");
  g_assert_cmpuint (diagnosis->min_horizon, ==, 6);
  g_assert_null (diagnosis->cured[FF_CURE_TRIM_MINIMUMS]);
  assert_decimal (ff_link_number (ff_network_link (diagnosis->cured[FF_CURE_LOWER_MINIMUMS], sink),
                                  FF_QUANTITY_MIN_TOTAL),
                  "6");
}

static void
test_sinks_that_go_without (void)
{
  g_autoptr (FfNetwork) network = new_chain ();
  g_autoptr (FfDiagnosis) diagnosis = NULL;
  const FfUnfilledSink *sink;

  network->amount = decimal ("9");
  ff_link_set_constant (ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SINK, 1 }),
                        FF_QUANTITY_TOTAL, decimal ("4"));
  ff_link_set_constant (ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SINK, 2 }),
                        FF_QUANTITY_TOTAL, decimal ("5"));
  ff_link_set_constant (ff_network_edit_arc (network, 1)->link, FF_QUANTITY_CAPACITY,
                        decimal ("1"));
  diagnosis = diagnose (network);
  g_assert_cmpuint (diagnosis->unfilled->len, ==, 1);
  sink = &g_array_index (diagnosis->unfilled, FfUnfilledSink, 0);
  g_assert_cmpuint (sink->node, ==, 2);
  assert_decimal (sink->gets, "3");
  assert_decimal (sink->room, "5");
}

/* The most that fits has 16 digits here, which a file cannot hold. */
static void
test_amount_cure_keeps_digits (void)
{
  g_autoptr (FfNetwork) network = new_chain ();
  g_autoptr (FfDiagnosis) diagnosis = NULL;

  network->amount = decimal ("1e8");
  ff_link_set_constant (ff_network_edit_arc (network, 1)->link, FF_QUANTITY_CAPACITY,
                        decimal ("999999.999999999"));
  diagnosis = diagnose (network);
  assert_decimal (diagnosis->max_amount, "2999999.999999997");
  g_assert_cmpint (ff_network_amount_kind (diagnosis->cured[FF_CURE_AMOUNT]), ==, FF_AMOUNT_MOST);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/minimums/random-diagnoses", test_random_diagnoses);
  g_test_add_func ("/minimums/routes-and-trace", test_routes_and_trace);
  g_test_add_func ("/minimums/constant-on-inner-arc", test_constant_minimum_on_inner_arc);
  g_test_add_func ("/minimums/demand-held-back", test_demand_held_back);
  g_test_add_func ("/minimums/sinks-that-go-without", test_sinks_that_go_without);
  g_test_add_func ("/minimums/amount-cure-keeps-digits", test_amount_cure_keeps_digits);
  return g_test_run ();
}
