/* What the solver refuses, and what it says when the amount does not fit. */
#include "model/ff-error.h"
#include "solve/ff-diagnosis.h"
#include "solve/ff-solve.h"
#include "support/support.h"

static FfLink *
add_arc (FfNetwork *network, guint from, guint to, const char *values)
{
  static const FfQuantity order[] = { FF_QUANTITY_TRANSIT, FF_QUANTITY_CAPACITY, FF_QUANTITY_COST1,
                                      FF_QUANTITY_COST2 };
  g_auto (GStrv) words = g_strsplit (values, " ", -1);
  FfLink *link = ff_network_add_arc (network, from, to)->link;

  for (guint i = 0; i < G_N_ELEMENTS (order); i++)
    ff_link_set_constant (link, order[i], decimal (words[i]));
  return link;
}

/* Nodes "a", "b" and so on. The first is the source and the last the sink. */
static FfNetwork *
new_network (guint n_nodes, guint horizon, const char *amount)
{
  FfNetwork *network = ff_network_new ();

  network->horizon = horizon;
  network->amount = decimal (amount);
  for (guint i = 0; i < n_nodes; i++)
    ff_network_add_node (network, (char[]){ (char) ('a' + i), '\0' });
  ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SOURCE, 0 });
  ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SINK, n_nodes - 1 });
  return network;
}

static void
assert_refused (const FfNetwork *network, FfError code, const char *pattern)
{
  for (FfMethod method = FF_METHOD_SIMPLEX; method <= FF_METHOD_SPSP; method++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (ff_solve (network, &(FfSolveOptions){ .method = method }, NULL, &error));
      g_assert_error (error, FF_ERROR, (int) code);
      if (!g_pattern_match_simple (pattern, error->message))
        g_error ("“%s” does not match “%s”", error->message, pattern);
    }
}

static void
assert_solved (const FfNetwork *network, const char *expected)
{
  for (FfMethod method = FF_METHOD_SIMPLEX; method <= FF_METHOD_SPSP; method++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (FfFrontier) frontier =
          ff_solve (network, &(FfSolveOptions){ .method = method }, NULL, &error);

      g_assert_no_error (error);
      assert_frontier (frontier, expected);
    }
}

static void
test_drafts (void)
{
  g_autoptr (FfNetwork) network = ff_network_new ();

  assert_refused (network, FF_ERROR_NO_NODES, "*no nodes*");
  ff_network_add_node (network, "a");
  assert_refused (network, FF_ERROR_NO_SOURCE, "*source*");
  ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SOURCE, 0 });
  assert_refused (network, FF_ERROR_NO_SINK, "*sink*");
  ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SINK, 0 });
  assert_solved (network, "(0, 0) 0..1");
  ff_network_edit_node (network, 0)->through = FALSE;
  assert_refused (network, FF_ERROR_INVALID, "*“a”*both*");
}

static void
test_negative_cycle (void)
{
  g_autoptr (FfNetwork) network = new_network (3, 4, "1");
  const FfPiece pieces[] = { { 0, decimal ("-1") }, { 3, decimal ("-1.5") } };
  g_autoptr (FfProfile) falling = ff_profile_new (pieces, 2);
  FfLink *back;

  add_arc (network, 0, 2, "1 5 2 3");
  add_arc (network, 0, 1, "0 5 0 1");
  back = add_arc (network, 1, 0, "0 5 0 -1");
  assert_solved (network, "(2, 3) 0..1");

  ff_link_set_profile (back, FF_QUANTITY_COST2, falling);
  assert_refused (network, FF_ERROR_NEGATIVE_CYCLE, "At step 3*Cost 2*a → b (arcs[1])*");
  assert_refused (network, FF_ERROR_NEGATIVE_CYCLE, "*b → a (arcs[2])*");
  network->horizon = 2;
  assert_solved (network, "(2, 3) 0..1");

  add_arc (network, 1, 1, "0 0 -1 0");
  assert_solved (network, "(2, 3) 0..1");
  add_arc (network, 1, 1, "0 1 -1 0");
  assert_refused (network, FF_ERROR_NEGATIVE_CYCLE, "*Cost 1: b → b (arcs[4]).*");
}

static void
test_as_much_as_fits (void)
{
  g_autoptr (FfNetwork) network = new_network (2, 2, "inf");

  assert_solved (network, "infeasible");
  add_arc (network, 0, 1, "1 1.25 2 4");
  assert_solved (network, "(5, 10) 0..1");
  add_arc (network, 0, 1, "1 inf 0 0");
  assert_refused (network, FF_ERROR_UNBOUNDED, "*no limit*");
}

static void
test_overflow (void)
{
  g_autoptr (FfNetwork) costs = new_network (2, 1, "999999999999999");
  g_autoptr (FfNetwork) flows = new_network (2, 1, "999999999999999");
  g_autoptr (FfNetwork) long_way = new_network (2, 100, "1");

  add_arc (costs, 0, 1, "1 inf 999999999999999 0.000000001");
  assert_solved (costs, "(999999999999998000000000000001, 999999.999999999) 0..1");
  add_arc (costs, 0, 1, "1 inf 0.001 0");
  assert_refused (costs, FF_ERROR_OVERFLOW, "Cost 1*999999999999999 on a → b*0.001*Round*");

  add_arc (flows, 0, 1, "1 0.00001 1 1");
  assert_refused (flows, FF_ERROR_OVERFLOW, "*999999999999999*0.00001*Round*");

  /* Each cost fits, but not the sum of a hundred. */
  add_arc (long_way, 0, 0, "1 1 0 -100000000000000000");
  add_arc (long_way, 0, 1, "1 1 0 0");
  assert_refused (long_way, FF_ERROR_OVERFLOW, "Cost 2*-100000000000000000 on a → a*larger unit*");
}

/* The cure that the refusal names must work. */
static void
test_closing_cures_overflow (void)
{
  const FfPiece tolls[] = { { 0, decimal ("1e25") }, { 2, decimal ("1") } };
  g_autoptr (FfProfile) toll = ff_profile_new (tolls, 2);
  g_autoptr (FfNetwork) network = new_network (2, 3, "1");
  FfLink *link;

  add_arc (network, 0, 1, "1 inf 2 2");
  link = add_arc (network, 0, 1, "1 inf 1e25 0.000000001");
  assert_refused (network, FF_ERROR_OVERFLOW, "Cost 1*capacity 0*");
  ff_link_set_constant (link, FF_QUANTITY_CAPACITY, decimal ("0"));
  assert_solved (network, "(2, 2) 0..1");

  ff_link_set_profile (link, FF_QUANTITY_COST1, toll);
  for (guint opening = 1; opening <= 2; opening++)
    {
      const FfPiece capacities[] = { { 0, decimal ("0") }, { opening, decimal ("1") } };
      g_autoptr (FfProfile) capacity = ff_profile_new (capacities, 2);

      ff_link_set_profile (link, FF_QUANTITY_CAPACITY, capacity);
      if (opening < tolls[1].step)
        assert_refused (network, FF_ERROR_OVERFLOW, "Cost 1*capacity 0*");
      else
        assert_solved (network, "(1, 0.000000001) 0..1");
    }
}

/* Near the limits, an answer can be refused but is never wrong. */
static void
test_large_numbers (void)
{
  guint n_solved = 0;
  guint n_refused = 0;

  for (guint seed = 0; seed < 600; seed++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      g_autoptr (FfNetwork) network = new_network (6, 5, "3000000000000000000");
      g_autoptr (GError) error = NULL;
      g_autoptr (FfFrontier) frontier = NULL;
      const int least = seed % 2 == 0 ? -140 : 0;

      for (guint i = 0; i < 14; i++)
        {
          g_autofree char *values =
              g_strdup_printf ("1 %s %de%u %de%u", i % 2 == 0 ? "inf" : "999999999999999",
                               g_rand_int_range (rand, least, 140), 13 + seed % 3,
                               g_rand_int_range (rand, least, 140), 13 + seed / 3 % 3);

          add_arc (network, g_rand_int_range (rand, 0, 6), g_rand_int_range (rand, 0, 6), values);
        }
      frontier = ff_solve (network, NULL, NULL, &error);
      if (frontier == NULL)
        {
          g_assert_error (error, FF_ERROR, FF_ERROR_OVERFLOW);
          n_refused++;
          continue;
        }
      assert_verified (frontier);
      n_solved += ff_frontier_n_points (frontier) > 1;
    }
  g_assert_cmpuint (n_solved, >, 100);
  g_assert_cmpuint (n_refused, >, 0);
}

static FfDiagnosis *
diagnose (const FfNetwork *network)
{
  g_autoptr (GError) error = NULL;
  FfDiagnosis *diagnosis = ff_diagnose (network, NULL, &error);
  FfDecimal sum = FF_DECIMAL_ZERO;

  g_assert_no_error (error);
  for (guint i = 0; i < diagnosis->bottleneck->n_entries; i++)
    g_assert_true (ff_decimal_add (sum, diagnosis->bottleneck->entries[i].amount, &sum));
  g_assert_true (ff_decimal_equal (sum, diagnosis->max_amount));
  return diagnosis;
}

static void
test_too_much (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (FfDiagnosis) short_of_time = NULL;
  g_autoptr (FfDiagnosis) short_of_supply = NULL;
  guint horizon = 0;

  g_assert_true (ff_find_min_horizon (network, 100, &horizon, NULL, NULL));
  g_assert_cmpuint (horizon, ==, 3);
  network->amount = decimal ("9");
  short_of_time = diagnose (network);
  assert_decimal (short_of_time->max_amount, "6");
  g_assert_cmpuint (short_of_time->min_horizon, ==, 6);

  ff_link_set_constant (ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SOURCE, 0 }),
                        FF_QUANTITY_TOTAL, decimal ("2.5"));
  short_of_supply = diagnose (network);
  assert_decimal (short_of_supply->max_amount, "2.5");
  g_assert_cmpuint (short_of_supply->min_horizon, ==, FF_NONE);
  g_assert_cmpuint (short_of_supply->horizon_bound, ==, 1000);
  g_assert_cmpuint (short_of_supply->bottleneck->entries[0].step, ==, FF_STEP_TOTAL);
}

static gboolean
fits_within (const FfNetwork *network, guint horizon)
{
  g_autoptr (FfNetwork) copy = ff_network_copy (network);
  g_autoptr (FfFrontier) frontier = NULL;
  g_autoptr (GError) error = NULL;

  copy->horizon = horizon;
  /* Costs have no say in what fits, and a longer horizon could bring a negative cycle. */
  for (guint i = 0; i < ff_network_n_arcs (copy); i++)
    {
      ff_link_set_constant (ff_network_edit_arc (copy, i)->link, FF_QUANTITY_COST1,
                            FF_DECIMAL_ZERO);
      ff_link_set_constant (ff_network_edit_arc (copy, i)->link, FF_QUANTITY_COST2,
                            FF_DECIMAL_ZERO);
    }
  /* "As much as fits" fits if anything does, and the finest capacity has three decimals. */
  if (copy->amount.unlimited)
    copy->amount = decimal ("0.001");
  frontier = ff_solve (copy, NULL, NULL, &error);
  g_assert_no_error (error);
  return ff_frontier_status (frontier) == FF_STATUS_OPTIMAL;
}

static void
test_random_diagnoses (void)
{
  guint n_cured = 0;

  for (guint seed = 0; seed < 300; seed++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      g_autoptr (FfNetwork) network = random_network (rand);
      g_autoptr (FfFrontier) frontier = ff_solve (network, NULL, NULL, NULL);
      g_autoptr (FfDiagnosis) diagnosis = NULL;

      if (frontier == NULL || ff_frontier_status (frontier) != FF_STATUS_INFEASIBLE)
        continue;
      diagnosis = diagnose (network);
      g_assert_true (ff_decimal_equal (diagnosis->max_amount, ff_frontier_amount (frontier)));
      if (diagnosis->min_horizon == FF_NONE)
        continue;
      g_assert_true (fits_within (network, diagnosis->min_horizon));
      g_assert_false (fits_within (network, diagnosis->min_horizon - 1));
      n_cured++;
    }
  g_assert_cmpuint (n_cured, >, 10);
}

/* Guesses must find the same horizon as trying each in turn, however far off they are. */
static void
test_least_horizon (void)
{
  guint n_found = 0;

  for (guint seed = 0; seed < 300; seed++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      g_autoptr (FfNetwork) network = random_network (rand);
      g_autoptr (GArray) reaches = NULL;
      guint expected = FF_NONE;
      guint found = 0;

      network->amount = ff_decimal_from_int (g_rand_int_range (rand, 1, 100));
      reaches = ff_find_reach (network, 60, NULL, NULL);
      g_assert_cmpuint (reaches->len, ==, 61);
      for (guint i = reaches->len; i-- > 0;)
        if (ff_decimal_compare (g_array_index (reaches, FfReach, i).amount, network->amount) >= 0)
          expected = i;
      g_assert_true (ff_find_min_horizon (network, 60, &found, NULL, NULL));
      g_assert_cmpuint (found, ==, expected);
      n_found += found != FF_NONE && found > 10;
    }
  g_assert_cmpuint (n_found, >, 20);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/limits/drafts", test_drafts);
  g_test_add_func ("/limits/negative-cycle", test_negative_cycle);
  g_test_add_func ("/limits/as-much-as-fits", test_as_much_as_fits);
  g_test_add_func ("/limits/least-horizon", test_least_horizon);
  g_test_add_func ("/limits/overflow", test_overflow);
  g_test_add_func ("/limits/closing-cures-overflow", test_closing_cures_overflow);
  g_test_add_func ("/limits/large-numbers", test_large_numbers);
  g_test_add_func ("/limits/too-much", test_too_much);
  g_test_add_func ("/limits/random-diagnoses", test_random_diagnoses);
  return g_test_run ();
}
