/* Where more capacity would help, against widening each arc and solving the whole frontier. */
#include "solve/analysis/ff-choice.h"
#include "solve/ff-diagnosis.h"
#include "solve/ff-solve.h"
#include "solve/ff-widen.h"
#include "support/support.h"

#define PLACES 18

typedef struct
{
  guint arc;
  FfWide gain;
} Gain;

static FfWide
scaled (FfDecimal value, FfInt128 factor)
{
  return ff_wide_multiply (ff_wide_product (value.units, factor),
                           ff_wide_from (ff_int128_power_of_ten (PLACES - value.places)));
}

/* What widening should raise, times the denominator of @lambda and 10^PLACES. */
static FfWide
merit (const FfNetwork *network, FfFraction lambda, gboolean of_amount)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (FfFrontier) frontier = ff_solve (network, NULL, NULL, &error);
  const FfPoint *point;

  g_assert_no_error (error);
  if (of_amount)
    return scaled (ff_frontier_amount (frontier), lambda.denominator);
  point = ff_frontier_point (frontier, ff_frontier_find_lambda (frontier, lambda));
  return ff_wide_add (scaled (point->cost[0], lambda.numerator - lambda.denominator),
                      scaled (point->cost[1], -lambda.numerator));
}

static FfNetwork *
widened (const FfNetwork *network, guint arc, FfDecimal extra)
{
  FfNetwork *copy = ff_network_copy (network);
  FfLink *link = ff_network_edit_arc (copy, arc)->link;
  const FfProfile *old = link->profiles[FF_QUANTITY_CAPACITY];
  g_autofree FfPiece *pieces = g_new (FfPiece, ff_profile_n_pieces (old));
  g_autoptr (FfProfile) profile = NULL;

  for (guint i = 0; i < ff_profile_n_pieces (old); i++)
    {
      pieces[i] = ff_profile_piece (old, i);
      if (!pieces[i].value.unlimited && pieces[i].value.units > 0)
        g_assert_true (ff_decimal_add (pieces[i].value, extra, &pieces[i].value));
    }
  profile = ff_profile_new (pieces, ff_profile_n_pieces (old));
  ff_link_set_profile (link, FF_QUANTITY_CAPACITY, profile);
  return copy;
}

static int
compare_gains (gconstpointer a, gconstpointer b)
{
  return ff_wide_compare (((const Gain *) b)->gain, ((const Gain *) a)->gain);
}

/* Returns how many arcs gain. */
static guint
check (const FfFrontier *frontier, FfFraction lambda, FfDecimal extra)
{
  const gboolean of_amount = ff_widening_gains_amount (frontier);
  g_autoptr (FfNetwork) network = ff_network_copy (ff_frontier_network (frontier));
  g_autoptr (GArray) gains = g_array_new (FALSE, FALSE, sizeof (Gain));
  g_autoptr (GError) error = NULL;
  g_autoptr (GArray) found = ff_find_widenings (frontier, lambda, extra, NULL, &error);
  FfWide before;

  g_assert_no_error (error);
  network->amount = of_amount ? FF_AMOUNT_VALUE_MOST : ff_frontier_amount (frontier);
  before = merit (network, lambda, of_amount);
  for (guint arc = 0; arc < ff_network_n_arcs (network); arc++)
    {
      g_autoptr (FfNetwork) wider = widened (network, arc, extra);
      const Gain gain = { arc, ff_wide_subtract (merit (wider, lambda, of_amount), before) };

      if (ff_wide_sign (gain.gain) > 0)
        g_array_append_vals (gains, &gain, 1);
    }
  g_array_sort (gains, compare_gains);
  g_assert_cmpuint (found->len, ==, MIN (gains->len, FF_MAX_WIDENINGS));
  for (guint i = 0; i < found->len; i++)
    {
      const Gain *gain = &g_array_index (gains, Gain, i);
      g_autofree char *exact =
          ff_wide_fraction_to_string (gain->gain, scaled (decimal ("1"), lambda.denominator));

      g_assert_cmpuint (g_array_index (found, FfWidening, i).arc, ==, gain->arc);
      g_assert_cmpstr (g_array_index (found, FfWidening, i).exact, ==, exact);
    }
  return gains->len;
}

static void
test_random (void)
{
  guint n_gains[2] = { 0, 0 };

  for (guint seed = 0; seed < (g_test_thorough () ? 30000U : 1500U); seed++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      g_autoptr (FfNetwork) network = random_network (rand);
      g_autoptr (FfFrontier) frontier = NULL;

      if (seed % 2 == 1)
        add_random_minimums (network, rand);
      frontier = ff_solve (network, NULL, NULL, NULL);
      if (frontier == NULL || ff_frontier_amount (frontier).unlimited)
        continue;
      if (ff_frontier_misfit (frontier) == FF_MISFIT_SHORTFALL)
        g_assert_null (
            ff_find_widenings (frontier, (FfFraction){ 0, 1 }, decimal ("1"), NULL, NULL));
      else
        n_gains[ff_widening_gains_amount (frontier)] += check (
            frontier, ff_fraction_make (seed % 8, 7), decimal (seed % 3 == 0 ? "0.00025" : "2"));
    }
  g_assert_cmpuint (n_gains[0], >, 100);
  g_assert_cmpuint (n_gains[1], >, 50);
}

/* More arcs gain than are listed, so the bounds decide which are tried. */
static void
test_many_arcs (void)
{
  g_autoptr (FfNetwork) network = layered_network (3, 3, 24, 150);
  g_autoptr (FfFrontier) frontier = ff_solve (network, NULL, NULL, NULL);
  FfFraction lambda;

  g_assert_true (
      ff_choice_lambda (frontier, ff_choice_point (ff_frontier_n_points (frontier) / 2), &lambda));
  g_assert_cmpuint (check (frontier, lambda, decimal ("3")), >, FF_MAX_WIDENINGS);
}

/* The arc that must carry exactly 1 is the only way to the cheap sink. */
static void
test_arc_at_its_minimum (void)
{
  g_autoptr (FfNetwork) network = ff_network_new ();
  g_autoptr (FfFrontier) frontier = NULL;
  FfLink *link;

  network->horizon = 1;
  network->amount = decimal ("5");
  ff_network_add_node (network, "a");
  ff_network_add_node (network, "b");
  ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SOURCE, 0 });
  ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SINK, 1 });
  link = ff_network_add_arc (network, 0, 1)->link;
  ff_link_set_constant (link, FF_QUANTITY_CAPACITY, decimal ("1"));
  ff_link_set_constant (link, FF_QUANTITY_MINIMUM, decimal ("1"));
  ff_link_set_constant (ff_network_add_arc (network, 0, 1)->link, FF_QUANTITY_COST1, decimal ("7"));
  frontier = ff_solve (network, NULL, NULL, NULL);
  g_assert_cmpuint (check (frontier, ff_fraction_make (2, 3), decimal ("1")), ==, 1);
}

static void
test_fraction_text (void)
{
  const FfInt128 large = ff_int128_power_of_ten (30);
  g_autofree char *third =
      ff_wide_fraction_to_string (ff_wide_product (large, 14), ff_wide_product (large, 6));
  g_autofree char *whole =
      ff_wide_fraction_to_string (ff_wide_product (large, large), ff_wide_from (1000000000000));

  g_assert_cmpstr (third, ==, "7/3");
  g_assert_cmpstr (whole, ==, "1000000000000000000000000000000000000000000000000");
}

static void
test_reach (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (GArray) reaches = ff_find_reach (network, 7, NULL, NULL);

  g_assert_cmpuint (reaches->len, ==, 8);
  network->amount = FF_AMOUNT_VALUE_MOST;
  for (network->horizon = 0; network->horizon < reaches->len; network->horizon++)
    {
      const FfReach *reach = &g_array_index (reaches, FfReach, network->horizon);
      g_autoptr (FfFrontier) frontier = ff_solve (network, NULL, NULL, NULL);

      g_assert_cmpuint (reach->horizon, ==, network->horizon);
      g_assert_true (ff_decimal_equal (reach->amount, ff_frontier_amount (frontier)));
    }
  assert_decimal (g_array_index (reaches, FfReach, 4).amount, "6");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/widen/random", test_random);
  g_test_add_func ("/widen/many-arcs", test_many_arcs);
  g_test_add_func ("/widen/arc-at-its-minimum", test_arc_at_its_minimum);
  g_test_add_func ("/widen/fraction-text", test_fraction_text);
  g_test_add_func ("/widen/reach", test_reach);
  return g_test_run ();
}
