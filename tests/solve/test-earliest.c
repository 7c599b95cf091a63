/* The chosen flow is the earliest of those with the same two costs. */
#include "solve/ff-solve.h"
#include "solve/verify/ff-verify.h"
#include "support/support.h"

/* The four aims as one cost. The factors are far larger than any cycle of these networks. */
static FfDecimal
lateness (const FfNetwork *network, FfLinkRef link, guint step)
{
  const gint64 steps = ff_network_arrival (network, link, step) - step;

  if (link.kind == FF_LINK_ARC)
    return ff_decimal_from_int (1000000 * steps + 1);
  if (link.kind == FF_LINK_WAIT)
    return ff_decimal_from_int (1000);
  return ff_decimal_from_int (link.kind == FF_LINK_SINK ? (gint64) 1000000000 * step : 0);
}

static void
add_product (FfDecimal *sum, FfDecimal a, FfDecimal b)
{
  g_assert_true (ff_decimal_multiply (a, b, &a));
  g_assert_true (ff_decimal_add (*sum, a, sum));
}

static void
reprice_link (FfNetwork *copy, const FfNetwork *network, FfLinkRef link, const gint64 weights[2])
{
  for (guint criterion = 0; criterion < 2; criterion++)
    {
      g_autofree FfPiece *pieces = g_new0 (FfPiece, network->horizon + 1);
      g_autoptr (FfProfile) profile = NULL;

      for (guint step = 0; step <= network->horizon; step++)
        {
          pieces[step].step = step;
          if (criterion == 1)
            pieces[step].value = lateness (network, link, step);
          for (guint k = 0; k < 2 && criterion == 0; k++)
            add_product (&pieces[step].value, ff_decimal_from_int (weights[k]),
                         ff_network_unit_cost (network, link, k, step));
        }
      profile = ff_profile_new (pieces, network->horizon + 1);
      ff_link_set_profile (ff_network_edit_link (copy, link), ff_quantity_of_cost (criterion),
                           profile);
    }
}

/* The first point of a network whose first cost is weighted and whose second is lateness. */
static FfDecimal
least_lateness (const FfFrontier *frontier, const gint64 weights[2])
{
  const FfNetwork *network = ff_frontier_network (frontier);
  g_autoptr (FfNetwork) copy = ff_network_copy (network);
  g_autoptr (FfFrontier) solved = NULL;
  g_autoptr (GError) error = NULL;

  copy->criteria[0].arrival = copy->criteria[1].arrival = FF_DECIMAL_ZERO;
  for (FfLinkKind kind = 0; kind < FF_N_LINK_KINDS; kind++)
    for (FfLinkRef link = { kind, 0 };
         link.index < (kind == FF_LINK_ARC ? network->arcs : network->nodes)->len; link.index++)
      if (ff_network_link (network, link) != NULL)
        reprice_link (copy, network, link, weights);
  solved = ff_solve (copy, NULL, NULL, &error);
  g_assert_no_error (error);
  return ff_frontier_point (solved, 0)->cost[1];
}

static FfDecimal
lateness_of_flow (const FfNetwork *network, const FfFlow *flow)
{
  FfDecimal sum = FF_DECIMAL_ZERO;

  for (const FfFlowEntry *entry = flow->entries; entry < flow->entries + flow->n_entries; entry++)
    add_product (&sum, entry->amount, lateness (network, entry->link, entry->step));
  return sum;
}

static FfFlow *
load_earliest (gpointer frontier, guint point, GError **error)
{
  return ff_frontier_earliest_flow (frontier, point);
}

static void
assert_earliest_verified (const FfFrontier *frontier)
{
  g_autofree FfClaim *claim = ff_claim_new (frontier);
  g_autoptr (GError) error = NULL;

  claim->load_flow = load_earliest;
  ff_verify_claim (ff_frontier_network (frontier), claim, NULL, NULL, NULL, &error);
  g_assert_no_error (error);
}

/* Checks every @stride'th point, and returns at how many the solver's own flow was later. */
static guint
check_points (const FfFrontier *frontier, guint stride)
{
  const FfNetwork *network = ff_frontier_network (frontier);
  guint n_improved = 0;

  assert_earliest_verified (frontier);
  for (guint i = 0; i < ff_frontier_n_points (frontier); i += stride)
    {
      const FfFraction *ends = ff_frontier_point (frontier, i)->lambda;
      const FfInt128 above = ends[0].numerator + ends[1].numerator;
      const FfInt128 below = ends[0].denominator + ends[1].denominator;
      g_autoptr (FfFlow) earliest = ff_frontier_earliest_flow (frontier, i);
      g_autoptr (FfFlow) any = ff_frontier_flow (frontier, i);
      g_autofree char *least = NULL;

      /* The weighted costs must stay within the digits of an input. */
      if (below > 1000000)
        continue;
      least = ff_decimal_to_string (
          least_lateness (frontier, (gint64[]){ (gint64) (below - above), (gint64) above }));
      assert_decimal (lateness_of_flow (network, earliest), least);
      n_improved += !ff_decimal_equal (lateness_of_flow (network, any), decimal (least));
    }
  return n_improved;
}

static void
test_random (void)
{
  guint n_improved = 0;

  for (guint seed = 0; seed < (g_test_thorough () ? 100000U : 1200U); seed++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      g_autoptr (FfNetwork) network = random_network (rand);
      const FfSolveOptions options = { .method =
                                           seed % 5 == 0 ? FF_METHOD_SPSP : FF_METHOD_SIMPLEX };
      g_autoptr (FfFrontier) frontier = NULL;

      if (seed % 2 == 1)
        add_random_minimums (network, rand);
      frontier = ff_solve (network, &options, NULL, NULL);
      if (frontier != NULL && ff_frontier_status (frontier) == FF_STATUS_OPTIMAL)
        n_improved += check_points (frontier, 1);
    }
  g_assert_cmpuint (n_improved, >, 100);
}

/* Large enough for trees that are stored as differences, and for breakpoints that stall. */
static void
test_grids (void)
{
  guint n_improved = 0;

  for (guint seed = 0; seed < 4; seed++)
    {
      g_autoptr (FfNetwork) network = grid_network (seed, 4, 22, 40);
      g_autoptr (FfFrontier) frontier = NULL;

      for (guint i = 0; i < ff_network_n_arcs (network); i++)
        {
          FfLink *link = ff_network_edit_arc (network, i)->link;

          ff_link_set_constant (link, FF_QUANTITY_COST1,
                                ff_decimal_from_int (seed % 2 == 0 ? i * 7 % 11 : i % 7 == 0));
          ff_link_set_constant (link, FF_QUANTITY_COST2, ff_decimal_from_int (i * 5 % 13));
        }
      frontier = ff_solve (network, NULL, NULL, NULL);
      g_assert_cmpint (ff_frontier_status (frontier), ==, FF_STATUS_OPTIMAL);
      n_improved += check_points (frontier, ff_frontier_n_points (frontier) / 3 + 1);
    }
  g_assert_cmpuint (n_improved, >, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/earliest/random", test_random);
  g_test_add_func ("/earliest/grids", test_grids);
  return g_test_run ();
}
