/* The verifier must accept what is right and, more to the point, nothing else. */
#include "solve/ff-solve.h"
#include "solve/verify/ff-verify.h"
#include "support/support.h"

#define N_NETWORKS 400
#define RIGHT (-1)

/* A result that can be tampered with. */
typedef struct
{
  FfStatus status;
  FfDecimal amount;
  GArray *points;
  GPtrArray *flows;
} Result;

static void
result_clear (Result *result)
{
  g_array_unref (result->points);
  g_ptr_array_unref (result->flows);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Result, result_clear)

static Result
result_of (const FfFrontier *frontier)
{
  const Result result = { ff_frontier_status (frontier), ff_frontier_amount (frontier),
                          g_array_new (FALSE, FALSE, sizeof (FfPoint)),
                          g_ptr_array_new_with_free_func ((GDestroyNotify) ff_flow_unref) };

  for (guint i = 0; i < ff_frontier_n_points (frontier); i++)
    {
      g_array_append_vals (result.points, ff_frontier_point (frontier, i), 1);
      g_ptr_array_add (result.flows, ff_frontier_flow (frontier, i));
    }
  return result;
}

static FfPoint *
point_at (const Result *result, guint index)
{
  return &g_array_index (result->points, FfPoint, index);
}

static FfFlow *
load_flow (gpointer flows, guint point, GError **error)
{
  return ff_flow_ref (g_ptr_array_index ((GPtrArray *) flows, point));
}

/* RIGHT, or an FfVerifyError. */
static int
judge (const FfNetwork *network, const Result *result)
{
  const FfClaim claim = { .status = result->status,
                          .amount = result->amount,
                          .n_points = result->points->len,
                          .points = (const FfPoint *) result->points->data,
                          .load_flow = load_flow,
                          .source = result->flows };
  g_autoptr (GError) error = NULL;

  if (ff_verify_claim (network, &claim, NULL, NULL, NULL, &error))
    return RIGHT;
  g_assert_true (error->domain == FF_VERIFY_ERROR);
  return error->code;
}

static FfDecimal
nudged (FfDecimal value)
{
  g_assert_true (ff_decimal_add (value, decimal ("0.000000000001"), &value));
  return value;
}

static void
remove_point (Result *result, guint index)
{
  g_array_remove_index (result->points, index);
  g_ptr_array_remove_index (result->flows, index);
}

/* The λ at which two points tie. */
static FfFraction
tie (const FfPoint *a, const FfPoint *b)
{
  FfInt128 gap[2];

  for (guint k = 0; k < 2; k++)
    {
      FfDecimal difference;

      g_assert_true (ff_decimal_subtract (b->cost[k], a->cost[k], &difference));
      g_assert_true (ff_decimal_scale (difference, 18, &gap[k]));
    }
  return ff_fraction_make (gap[0], gap[0] - gap[1]);
}

/* The intervals are mended so well that only a proof of optimality can tell. */
static void
check_hidden_gap (const FfFrontier *frontier, guint index)
{
  g_auto (Result) result = result_of (frontier);

  remove_point (&result, index);
  g_assert_cmpint (judge (ff_frontier_network (frontier), &result), ==, FF_VERIFY_ERROR_FRONTIER);
  if (result.points->len == 0)
    return;
  if (index == 0)
    point_at (&result, 0)->lambda[0] = ff_fraction_make (0, 1);
  else if (index == result.points->len)
    point_at (&result, index - 1)->lambda[1] = ff_fraction_make (1, 1);
  else
    point_at (&result, index - 1)->lambda[1] = point_at (&result, index)->lambda[0] =
        tie (point_at (&result, index - 1), point_at (&result, index));
  g_assert_cmpint (judge (ff_frontier_network (frontier), &result), ==,
                   FF_VERIFY_ERROR_NOT_OPTIMAL);
}

static void
check_tampering (const FfFrontier *frontier, guint index, GRand *rand)
{
  const FfNetwork *network = ff_frontier_network (frontier);
  g_auto (Result) costlier = result_of (frontier);
  g_auto (Result) changed = result_of (frontier);
  FfDecimal *cost = &point_at (&costlier, index)->cost[g_rand_int_range (rand, 0, 2)];
  FfFlow *flow = g_ptr_array_index (changed.flows, index);

  *cost = nudged (*cost);
  g_assert_cmpint (judge (network, &costlier), ==, FF_VERIFY_ERROR_COST);
  flow->entries[0].amount = nudged (flow->entries[0].amount);
  g_assert_cmpint (judge (network, &changed), ==, FF_VERIFY_ERROR_FLOW);
  check_hidden_gap (frontier, index);
}

static void
check_amounts (const FfFrontier *frontier)
{
  const FfNetwork *network = ff_frontier_network (frontier);
  g_auto (Result) result = result_of (frontier);

  if (result.status == FF_STATUS_INFEASIBLE)
    result.amount = nudged (result.amount);
  result.status = FF_STATUS_INFEASIBLE;
  g_assert_cmpint (judge (network, &result), ==, FF_VERIFY_ERROR_AMOUNT);
}

static void
test_random_networks (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);
  guint n_points = 0;
  guint n_infeasible = 0;

  for (guint i = 0; i < N_NETWORKS; i++)
    {
      g_autoptr (FfNetwork) network = random_network (rand);
      g_autoptr (FfFrontier) frontier = ff_solve (network, NULL, NULL, NULL);
      g_autoptr (GError) error = NULL;

      if (frontier == NULL)
        continue;
      ff_verify_frontier (frontier, NULL, NULL, NULL, &error);
      g_assert_no_error (error);
      check_amounts (frontier);
      for (guint point = 0; point < ff_frontier_n_points (frontier); point++)
        check_tampering (frontier, point, rand);
      n_points += ff_frontier_n_points (frontier);
      n_infeasible += ff_frontier_status (frontier) == FF_STATUS_INFEASIBLE;
    }
  g_assert_cmpuint (n_points, >, N_NETWORKS);
  g_assert_cmpuint (n_infeasible, >, 0);
}

/* The paper's result, held against a network that differs from the paper's in one thing. */
static void
test_other_networks (void)
{
  g_autoptr (FfNetwork) paper = paper_network ();
  g_autoptr (FfFrontier) frontier = ff_solve (paper, NULL, NULL, NULL);
  g_auto (Result) result = result_of (frontier);
  g_autoptr (GPtrArray) networks =
      g_ptr_array_new_with_free_func ((GDestroyNotify) ff_network_unref);
  const int verdicts[] = {
    FF_VERIFY_ERROR_FLOW,        FF_VERIFY_ERROR_FLOW,        FF_VERIFY_ERROR_FLOW,
    FF_VERIFY_ERROR_FLOW,        FF_VERIFY_ERROR_AMOUNT,      FF_VERIFY_ERROR_AMOUNT,
    FF_VERIFY_ERROR_NOT_OPTIMAL, FF_VERIFY_ERROR_NOT_OPTIMAL, RIGHT
  };
  FfNetwork **other;
  FfLink *loop;

  for (guint i = 0; i < G_N_ELEMENTS (verdicts); i++)
    g_ptr_array_add (networks, ff_network_copy (paper));
  other = (FfNetwork **) networks->pdata;
  ff_link_set_constant (ff_network_edit_arc (other[0], 6)->link, FF_QUANTITY_CAPACITY,
                        decimal ("1.9"));
  ff_link_set_constant (ff_network_edit_link (other[1], (FfLinkRef){ FF_LINK_SINK, 4 }),
                        FF_QUANTITY_TOTAL, decimal ("2.9"));
  ff_network_edit_node (other[2], 3)->through = FALSE;
  other[3]->horizon = 3;
  other[4]->amount = decimal ("4");
  other[5]->amount = decimal ("inf");
  ff_link_set_constant (ff_network_edit_arc (other[6], 3)->link, FF_QUANTITY_CAPACITY,
                        decimal ("3"));
  ff_link_set_constant (ff_network_edit_arc (other[6], 0)->link, FF_QUANTITY_CAPACITY,
                        decimal ("3"));
  loop = ff_network_add_arc (other[7], 1, 1)->link;
  ff_link_set_constant (loop, FF_QUANTITY_TRANSIT, decimal ("0"));
  ff_link_set_constant (loop, FF_QUANTITY_COST2, decimal ("-0.000000001"));
  ff_link_set_constant (ff_network_edit_link (other[8], (FfLinkRef){ FF_LINK_SINK, 4 }),
                        FF_QUANTITY_TOTAL, decimal ("3"));

  for (guint i = 0; i < G_N_ELEMENTS (verdicts); i++)
    g_assert_cmpint (judge (other[i], &result), ==, verdicts[i]);
}

static void
test_superfluous_points (void)
{
  g_autoptr (FfNetwork) paper = paper_network ();
  g_autoptr (FfFrontier) frontier = ff_solve (paper, NULL, NULL, NULL);
  g_auto (Result) result = result_of (frontier);

  g_array_prepend_vals (result.points, ff_frontier_point (frontier, 0), 1);
  g_ptr_array_insert (result.flows, 0, ff_frontier_flow (frontier, 0));
  g_assert_cmpint (judge (paper, &result), ==, FF_VERIFY_ERROR_FRONTIER);
  for (guint share = 0; share < 2; share++)
    {
      point_at (&result, 0)->lambda[1] = ff_fraction_make (share, 12);
      point_at (&result, 1)->lambda[0] = ff_fraction_make (share, 12);
      g_assert_cmpint (judge (paper, &result), ==, FF_VERIFY_ERROR_FRONTIER);
    }
}

static void
test_partial (void)
{
  g_autoptr (FfNetwork) paper = paper_network ();
  g_autoptr (FfFrontier) frontier = ff_solve (paper, NULL, NULL, NULL);
  g_auto (Result) result = result_of (frontier);

  result.status = FF_STATUS_PARTIAL;
  remove_point (&result, 2);
  g_assert_cmpint (judge (paper, &result), ==, RIGHT);
  point_at (&result, 2)->lambda[0] = ff_fraction_make (7, 20);
  g_assert_cmpint (judge (paper, &result), ==, FF_VERIFY_ERROR_NOT_OPTIMAL);
}

static void
cancel_halfway (double fraction, gpointer cancellable)
{
  g_assert_false (g_cancellable_is_cancelled (cancellable));
  if (fraction > 0.5)
    g_cancellable_cancel (cancellable);
}

static void
test_cancel (void)
{
  g_autoptr (FfNetwork) network = grid_network (1, 5, 25, 60);
  g_autoptr (FfFrontier) frontier = ff_solve (network, NULL, NULL, NULL);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;

  g_assert_true (ff_verify_frontier (frontier, NULL, NULL, cancellable, NULL));
  g_assert_false (ff_verify_frontier (frontier, cancel_halfway, cancellable, cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/verifier/random-networks", test_random_networks);
  g_test_add_func ("/verifier/other-networks", test_other_networks);
  g_test_add_func ("/verifier/superfluous-points", test_superfluous_points);
  g_test_add_func ("/verifier/partial", test_partial);
  g_test_add_func ("/verifier/cancel", test_cancel);
  return g_test_run ();
}
