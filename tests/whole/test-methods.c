/* The two methods of a pass against each other, on networks that are too large for brute force. */
#include "solve/ff-solve.h"
#include "solve/whole/ff-branch.h"
#include "support/support.h"
#include "whole/networks.h"
#include "whole/oracle.h"

static FfStaircase *
search_by (const FfFrontier *frontier, guint index, const FfPassMethod *method)
{
  const FfPassMethod *const methods[2] = { method, NULL };
  FfAllowance allowance = ff_allowance_start (NULL, NULL);
  FfEffort effort = ff_effort_start (&allowance);
  g_autoptr (FfStretch) stretch = ff_stretch_new (frontier, index, &effort);
  FfStaircase *staircase = ff_staircase_new (stretch);

  g_assert_true (ff_branch_and_bound (stretch, staircase, methods, &effort));
  return staircase;
}

/* Returns how many points lie between the extreme ones. */
static guint
compare_methods (FfNetwork *network)
{
  g_autoptr (FfFrontier) frontier = NULL;
  g_autoptr (Oracle) oracle = NULL;
  guint n_points = 0;

  network->whole = TRUE;
  frontier = ff_solve (network, NULL, NULL, NULL);
  oracle = oracle_new (network);
  for (guint i = 0; i + 1 < ff_frontier_n_points (frontier); i++)
    {
      g_autoptr (FfStaircase) first = search_by (frontier, i, &ff_enumeration);
      g_autoptr (FfStaircase) second = search_by (frontier, i, &ff_branching_on_totals);

      g_assert_cmpuint (first->stairs->len, ==, second->stairs->len);
      for (guint k = 1; k + 1 < first->stairs->len; k++, n_points++)
        {
          const FfStair *stairs[2] = { ff_staircase_stair (first, k),
                                       ff_staircase_stair (second, k) };

          g_assert_true (ff_price_equal (stairs[0]->price, stairs[1]->price));
          oracle_assert_plan (oracle, stairs[0]->plan);
          oracle_assert_plan (oracle, stairs[1]->plan);
        }
    }
  ff_network_unref (network);
  return n_points;
}

static void
test_agreement (void)
{
  const guint32 n_seeds = g_test_thorough () ? 150 : 6;
  guint n_points = 0;

  for (guint32 seed = 0; seed < n_seeds; seed++)
    {
      n_points += compare_methods (trucks_network (seed, 7, 9, 4));
      n_points += compare_methods (transport_network (seed, 20, 1, 100000000));
      n_points += compare_methods (transport_network (seed, 7, 12, 30));
      n_points += compare_methods (layered_network (seed, 2, 24, 6));
    }
  g_assert_cmpuint (n_points, >, 100 * n_seeds);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/whole/methods/agreement", test_agreement);
  return g_test_run ();
}
