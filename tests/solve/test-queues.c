/* Long queues, where the simplex starts from a flood. */
#include "solve/core/ff-flood.h"
#include "solve/ff-solve.h"
#include "solve/simplex/ff-basis.h"
#include "support/support.h"

#define HORIZON 1200

static FfLink *
link_at (FfNetwork *network, FfLinkKind kind, guint node)
{
  return ff_network_edit_link (network, (FfLinkRef){ kind, node });
}

static void
set (FfLink *link, FfQuantity quantity, gint64 value)
{
  ff_link_set_constant (link, quantity, ff_decimal_from_int (value));
}

/* Node 0 holds the whole amount at step 0, and node 1 is the sink. */
static FfNetwork *
make_store (guint n_nodes, gint64 amount)
{
  const FfPiece at_once[] = { { 0, ff_decimal_from_int (amount) }, { 1, FF_DECIMAL_ZERO } };
  g_autoptr (FfProfile) supply = ff_profile_new (at_once, G_N_ELEMENTS (at_once));
  FfNetwork *network = ff_network_new ();

  for (guint i = 0; i < n_nodes; i++)
    {
      g_autofree char *id = g_strdup_printf ("%u", i);

      ff_network_add_node (network, id);
    }
  network->horizon = HORIZON;
  network->amount = ff_decimal_from_int (amount);
  ff_link_set_profile (link_at (network, FF_LINK_SOURCE, 0), FF_QUANTITY_CAPACITY, supply);
  set (link_at (network, FF_LINK_WAIT, 0), FF_QUANTITY_COST1, 1);
  link_at (network, FF_LINK_SINK, 1);
  return network;
}

static FfTimeSpace *
make_graph (FfProblem *problem, FfJob *job)
{
  FfTimeSpace *graph;

  g_assert_true (ff_problem_scale_costs (problem, job));
  graph = ff_time_space_new (problem, job);
  g_assert_true (ff_time_space_add_costs (graph, problem, job));
  return graph;
}

/* With one gate, the first basis has the cheapest flow, even if the tariff changes at every step.
 */
static void
test_one_gate (void)
{
  for (guint spread = 1; spread <= 100; spread *= 10)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (spread);
      g_autoptr (FfNetwork) network = make_store (2, 1000);
      FfLink *gate = ff_network_add_arc (network, 0, 1)->link;
      FfJob job = { NULL };
      FfPiece tariffs[HORIZON];

      for (guint step = 0; step < HORIZON; step++)
        tariffs[step] =
            (FfPiece){ step, ff_decimal_from_int (g_rand_int_range (rand, 0, (gint32) spread)) };

      g_autoptr (FfProfile) tariff = ff_profile_new (tariffs, HORIZON);

      ff_link_set_profile (gate, FF_QUANTITY_COST1, tariff);
      set (gate, FF_QUANTITY_CAPACITY, 1);

      g_autoptr (FfFrontier) frontier = ff_solve (network, NULL, NULL, NULL);
      g_autoptr (FfProblem) problem = ff_problem_new (network, HORIZON, &job);
      g_autoptr (FfTimeSpace) graph = make_graph (problem, &job);
      g_autoptr (FfBasis) basis = ff_basis_new (problem, graph, 0, graph->costs[0], &job);
      FfInt128 costs[2];

      assert_verified (frontier);
      g_assert_cmpint (ff_basis_read_flow (basis, NULL, costs), ==, 0);
      g_assert_cmpint ((gint64) costs[0], ==,
                       (gint64) ff_frontier_point (frontier, 0)->cost[0].units);
    }
}

/* The store drains through a gate into a tangle with cycles of transit 0, rooms and totals. */
static FfNetwork *
make_tangle (GRand *rand)
{
  const gint32 n_nodes = g_rand_int_range (rand, 3, 6);
  const gint64 width = g_rand_int_range (rand, 1, 8);
  FfNetwork *network = make_store ((guint) n_nodes, width * g_rand_int_range (rand, 950, 1250));

  set (ff_network_add_arc (network, 0, 2)->link, FF_QUANTITY_CAPACITY, width);
  set (ff_network_add_arc (network, 2, 1)->link, FF_QUANTITY_COST1, 20);
  for (gint32 i = 0; i < 2 * n_nodes; i++)
    {
      const guint from = (guint) g_rand_int_range (rand, 2, n_nodes);
      FfLink *link =
          ff_network_add_arc (network, from, (guint) g_rand_int_range (rand, 1, n_nodes))->link;

      set (link, FF_QUANTITY_TRANSIT, g_rand_int_range (rand, 0, 3));
      set (link, FF_QUANTITY_CAPACITY, g_rand_int_range (rand, 1, 5));
      set (link, FF_QUANTITY_COST1, g_rand_int_range (rand, 0, 9));
      set (link, FF_QUANTITY_COST2, g_rand_int_range (rand, 0, 9));
      if (g_rand_int_range (rand, 0, 4) == 0)
        set (link_at (network, FF_LINK_WAIT, from), FF_QUANTITY_CAPACITY, 10);
    }
  if (g_rand_boolean (rand))
    set (link_at (network, FF_LINK_SINK, 2), FF_QUANTITY_TOTAL, 100);
  if (g_rand_int_range (rand, 0, 4) == 0)
    set (link_at (network, FF_LINK_SINK, 1), FF_QUANTITY_MIN_TOTAL, 500);
  return network;
}

static void
assert_feasible (const FfTimeSpace *graph, const gint64 *flows)
{
  g_autofree gint64 *excesses = g_new0 (gint64, graph->n_nodes);
  const gint64 sent = graph->amount - flows[graph->n_arcs];

  excesses[FF_ORIGIN] = sent;
  excesses[FF_DESTINATION] = -sent;
  for (guint32 arc = 0; arc < graph->n_arcs; arc++)
    {
      g_assert_cmpint (flows[arc], >=, 0);
      g_assert_cmpint (flows[arc], <=, graph->capacities[arc]);
      excesses[graph->tails[arc]] -= flows[arc];
      excesses[graph->heads[arc]] += flows[arc];
    }
  for (guint32 node = 0; node < graph->n_nodes; node++)
    g_assert_cmpint (excesses[node], ==, 0);
}

static void
test_tangles (void)
{
  const guint n_seeds = g_test_thorough () ? 400 : 16;
  guint n_flooded = 0;

  for (guint seed = 0; seed < n_seeds; seed++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      g_autoptr (FfNetwork) network = make_tangle (rand);
      FfJob job = { NULL };
      g_autoptr (FfProblem) problem = ff_problem_new (network, HORIZON, &job);
      g_autoptr (FfTimeSpace) graph = make_graph (problem, &job);
      g_autofree gint64 *flows = ff_flood_queues (graph, HORIZON, graph->costs[seed % 2], &job);
      g_autoptr (FfFrontier) frontier = ff_solve (network, NULL, NULL, NULL);

      n_flooded += flows != NULL;
      if (flows != NULL)
        assert_feasible (graph, flows);
      assert_verified (frontier);
    }
  g_assert_cmpuint (n_flooded, >, n_seeds / 2);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/queues/one-gate", test_one_gate);
  g_test_add_func ("/queues/tangles", test_tangles);
  return g_test_run ();
}
