/* Flows split into timed routes. */
#include "solve/analysis/ff-choice.h"
#include "solve/analysis/ff-flow-math.h"
#include "solve/analysis/ff-route-groups.h"
#include "solve/ff-solve.h"
#include "support/support.h"

#define N_NETWORKS 1200

static void
assert_route (GArray *routes, guint index, const FfNetwork *network, const char *expected)
{
  const FfRoute *route = &g_array_index (routes, FfRoute, index);
  g_autofree char *stops = ff_route_describe (route, network);
  g_autofree char *text = g_strdup_printf (
      "%s: %g for (%g, %g), %u to %u, waits %u", stops, ff_decimal_to_double (route->amount),
      ff_decimal_to_double (route->cost[0]), ff_decimal_to_double (route->cost[1]),
      route->departure, route->arrival, route->waiting);

  g_assert_cmpstr (text, ==, expected);
}

static void
test_paper (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (FfFrontier) frontier = ff_solve (network, NULL, NULL, NULL);
  g_autoptr (FfFlow) flow = ff_frontier_flow (frontier, 1);
  g_autoptr (GArray) routes = ff_routes_find (network, flow, NULL);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();

  g_assert_cmpuint (routes->len, ==, 2);
  assert_route (routes, 0, network, "1 (0) → 3 (1) → 5 (2): 1 for (9, 9), 0 to 2, waits 0");
  assert_route (routes, 1, network,
                "1 (1) → 3 (2) → 4 (3) → 5 (4): 2 for (16, 20), 1 to 4, waits 0");
  g_cancellable_cancel (cancellable);
  g_assert_null (ff_routes_find (network, flow, cancellable));
}

/* The route passes a loop and a two-arc cycle, and a third cycle touches no route. */
static void
test_waits_and_cycles (void)
{
  static const guint arcs[][3] = {
    { 0, 1, 1 }, { 1, 1, 0 }, { 1, 2, 0 }, { 2, 1, 0 }, { 1, 3, 1 }
  };
  const FfFlowEntry entries[] = {
    { { FF_LINK_SOURCE, 0 }, 0, decimal ("1.5") }, { { FF_LINK_ARC, 0 }, 0, decimal ("1.5") },
    { { FF_LINK_ARC, 1 }, 1, decimal ("4") },      { { FF_LINK_WAIT, 1 }, 1, decimal ("1.5") },
    { { FF_LINK_ARC, 2 }, 2, decimal ("2") },      { { FF_LINK_ARC, 3 }, 2, decimal ("2") },
    { { FF_LINK_WAIT, 1 }, 2, decimal ("1.5") },   { { FF_LINK_ARC, 4 }, 3, decimal ("1.5") },
    { { FF_LINK_SINK, 3 }, 4, decimal ("1.5") },   { { FF_LINK_ARC, 1 }, 7, decimal ("1") },
  };
  g_autoptr (FfNetwork) network = ff_network_new ();
  g_autoptr (FfFlow) flow = ff_flow_new (entries, G_N_ELEMENTS (entries));
  g_autoptr (GArray) routes = NULL;

  for (char id[] = "a"; id[0] <= 'd'; id[0]++)
    ff_network_add_node (network, id);
  for (guint i = 0; i < G_N_ELEMENTS (arcs); i++)
    ff_link_set_constant (ff_network_add_arc (network, arcs[i][0], arcs[i][1])->link,
                          FF_QUANTITY_TRANSIT, ff_decimal_from_int (arcs[i][2]));
  for (guint i = 0; i < G_N_ELEMENTS (entries); i++)
    if (entries[i].link.kind != FF_LINK_ARC)
      ff_link_set_constant (ff_network_edit_link (network, entries[i].link), FF_QUANTITY_COST2,
                            decimal ("0.5"));

  routes = ff_routes_find (network, flow, NULL);
  g_assert_cmpuint (routes->len, ==, 4);
  assert_route (routes, 0, network, "a (0) → b (1–3) → d (4): 1.5 for (0, 3), 0 to 4, waits 2");
  assert_route (routes, 1, network, "b (1) → b (1): 4 for (0, 0), 1 to 1, waits 0");
  assert_route (routes, 2, network, "b (2) → c (2) → b (2): 2 for (0, 0), 2 to 2, waits 0");
  assert_route (routes, 3, network, "b (7) → b (7): 1 for (0, 0), 7 to 7, waits 0");
  for (guint i = 0; i < routes->len; i++)
    g_assert_cmpint (g_array_index (routes, FfRoute, i).is_cycle, ==, i > 0);
}

static void
assert_connected (const FfRoute *route, const FfNetwork *network)
{
  const FfRouteHop *first = &route->hops[0];
  const guint start =
      route->is_cycle ? ff_network_arc (network, first->link.index)->from : first->link.index;
  guint node = start;
  guint step = first->step;

  for (guint i = 0; i < route->n_hops; i++)
    {
      const FfLinkRef link = route->hops[i].link;
      const FfArc *arc = link.kind == FF_LINK_ARC ? ff_network_arc (network, link.index) : NULL;

      g_assert_cmpint (link.kind == FF_LINK_SOURCE, ==, !route->is_cycle && i == 0);
      g_assert_cmpint (link.kind == FF_LINK_SINK, ==, !route->is_cycle && i + 1 == route->n_hops);
      g_assert_cmpuint (arc != NULL ? arc->from : link.index, ==, node);
      g_assert_cmpuint (route->hops[i].step, ==, step);
      node = arc != NULL ? arc->to : node;
      g_assert_true (link.kind != FF_LINK_WAIT || route->hops[i - 1].link.kind != FF_LINK_WAIT);
      g_assert_true (link.kind == FF_LINK_WAIT || route->hops[i].n_steps == 1);
      step = ff_network_arrival (network, link, step + route->hops[i].n_steps - 1);
    }
  g_assert_true (!route->is_cycle || (node == start && step == first->step));
}

/* Groups add up to the flow too, before and after their specks are merged. */
static void
check_groups (const GArray *routes, const FfFlow *flow)
{
  g_autoptr (GArray) groups = ff_route_groups_new (routes, NULL);

  for (guint round = 0; round < 2; round++)
    {
      g_autoptr (FfFlow) sum =
          ff_route_groups_to_flow ((const FfRouteGroup *) groups->data, groups->len);

      g_assert_true (ff_flow_equal (sum, flow));
      ff_route_groups_merge_specks (groups);
    }
}

/* Four parallel arcs: one is used at two steps, and two carry specks. */
static void
test_groups (void)
{
  static const struct
  {
    guint arc;
    guint step;
    const char *amount;
  } trips[] = { { 0, 0, "0.5" }, { 1, 1, "70" }, { 2, 2, "60" }, { 2, 3, "40" }, { 3, 4, "0.25" } };
  g_autoptr (FfNetwork) network = ff_network_new ();
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (FfFlowEntry));

  ff_network_add_node (network, "a");
  ff_network_add_node (network, "b");
  ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SOURCE, 0 });
  ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SINK, 1 });
  for (guint i = 0; i < 4; i++)
    ff_link_set_constant (ff_network_add_arc (network, 0, 1)->link, FF_QUANTITY_TRANSIT,
                          FF_DECIMAL_ZERO);
  for (guint i = 0; i < G_N_ELEMENTS (trips); i++)
    {
      const FfDecimal amount = decimal (trips[i].amount);
      const FfFlowEntry hops[] = { { { FF_LINK_SOURCE, 0 }, trips[i].step, amount },
                                   { { FF_LINK_ARC, trips[i].arc }, trips[i].step, amount },
                                   { { FF_LINK_SINK, 1 }, trips[i].step, amount } };

      g_array_append_vals (entries, hops, G_N_ELEMENTS (hops));
    }

  g_autoptr (FfFlow) flow = ff_flow_gather (entries);
  g_autoptr (GArray) routes = ff_routes_find (network, flow, NULL);
  g_autoptr (GArray) groups = ff_route_groups_new (routes, NULL);
  g_autofree guint *visits = ff_route_groups_count_visits (groups, network);
  g_autoptr (GArray) through = ff_route_groups_new (routes, &(FfLinkRef){ FF_LINK_ARC, 1 });

  g_assert_cmpuint (groups->len, ==, 4);
  g_assert_cmpuint (visits[1], ==, 4);
  g_assert_cmpuint (ff_route_groups_count_main (groups, network), ==, 4);
  g_assert_cmpuint (g_array_index (groups, FfRouteGroup, 0).routes->len, ==, 2);
  assert_decimal (g_array_index (groups, FfRouteGroup, 0).amount, "100");
  g_assert_true (ff_route_groups_merge_specks (groups));
  g_assert_cmpuint (groups->len, ==, 3);
  assert_decimal (g_array_index (groups, FfRouteGroup, 2).amount, "0.75");
  g_assert_cmpuint (through->len, ==, 1);
  g_assert_false (ff_route_groups_merge_specks (through));
}

/* A route costs what its links do, step by step. A mixture's can be out in the last decimal. */
static void
check_costs (const FfRoute *route, const FfFlow *part, const FfNetwork *network, gboolean rounded)
{
  for (guint c = 0; c < 2; c++)
    {
      FfDecimal each = FF_DECIMAL_ZERO;
      FfDecimal total;

      for (guint i = 0; i < part->n_entries; i++)
        g_assert_true (ff_decimal_add (
            each, ff_network_unit_cost (network, part->entries[i].link, c, part->entries[i].step),
            &each));
      g_assert_true (ff_decimal_equal (each, route->unit_cost[c]));
      g_assert_true (ff_decimal_multiply_divide (route->amount, each, decimal ("1"), 18,
                                                 FF_ROUND_NEAREST, &total));
      g_assert_true (ff_decimal_subtract (total, route->cost[c], &total));
      g_assert_cmpfloat (ABS (ff_decimal_to_double (total)), <=, rounded ? 2e-9 : 0);
    }
}

static void
check_choice (const FfFrontier *frontier, FfChoice choice)
{
  const FfNetwork *network = ff_frontier_network (frontier);
  g_autoptr (FfFlow) flow = ff_choice_flow (frontier, choice);
  g_autoptr (FfFlow) rest = ff_flow_ref (flow);
  g_autoptr (GArray) routes = ff_routes_find (network, flow, NULL);
  FfDecimal cost[2] = { FF_DECIMAL_ZERO, FF_DECIMAL_ZERO };
  FfDecimal amount = FF_DECIMAL_ZERO;

  for (guint i = 0; i < flow->n_entries; i++)
    g_assert_cmpint (
        ff_decimal_compare (flow->entries[i].amount,
                            ff_link_at (ff_network_link (network, flow->entries[i].link),
                                        FF_QUANTITY_CAPACITY, flow->entries[i].step)),
        <=, 0);
  for (guint i = 0; i < routes->len; i++)
    {
      const FfRoute *route = &g_array_index (routes, FfRoute, i);
      g_autoptr (FfFlow) part = ff_route_to_flow (route);
      g_autoptr (FfFlow) before = rest;

      assert_connected (route, network);
      check_costs (route, part, network, ff_choice_is_mixture (choice));
      g_assert_cmpint (ff_decimal_sign (route->amount), ==, 1);
      g_assert_true (i == 0 || route->is_cycle || route[-1].departure <= route->departure);
      rest = ff_flow_difference (before, part);
      g_assert_true (route->is_cycle || ff_decimal_add (amount, route->amount, &amount));
      for (guint c = 0; c < 2; c++)
        g_assert_true (ff_decimal_add (cost[c], route->cost[c], &cost[c]));
    }
  g_assert_cmpuint (rest->n_entries, ==, 0);
  check_groups (routes, flow);
  g_assert_true (ff_decimal_equal (amount, ff_frontier_amount (frontier)));
  for (guint c = 0; c < 2; c++)
    g_assert_true (ff_decimal_equal (cost[c], ff_choice_cost (frontier, choice, c)));
}

/* Makes some arcs dearer by a factor of up to 10^10, and some cheap beyond the sixth decimal. */
static void
spread_costs (FfNetwork *network, GRand *rand)
{
  for (FfLinkRef arc = { FF_LINK_ARC, 0 }; arc.index < ff_network_n_arcs (network); arc.index++)
    {
      const guint criterion = g_rand_int_range (rand, 0, 2);
      const FfInt128 digit = g_rand_int_range (rand, 1, 10);
      const FfDecimal cost =
          criterion == 0
              ? ff_decimal_make (digit * ff_int128_power_of_ten (g_rand_int_range (rand, 0, 11)), 0)
              : ff_decimal_make (digit, g_rand_int_range (rand, 0, 10));

      ff_link_set_constant (ff_network_edit_link (network, arc), ff_quantity_of_cost (criterion),
                            cost);
    }
}

static FfFrontier *
solve_two_arcs (const char *amount, const char *const costs[2][2])
{
  g_autoptr (FfNetwork) network = ff_network_new ();

  network->amount = decimal (amount);
  ff_network_add_node (network, "a");
  ff_network_add_node (network, "b");
  ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SOURCE, 0 });
  ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SINK, 1 });
  for (guint i = 0; i < 2; i++)
    {
      FfLink *link = ff_network_add_arc (network, 0, 1)->link;

      for (guint c = 0; c < 2; c++)
        ff_link_set_constant (link, ff_quantity_of_cost (c), decimal (costs[i][c]));
    }
  return ff_solve (network, NULL, NULL, NULL);
}

/* The share of the dear arc is 1/9,000,000,000, which nine decimals would round to nothing. */
static void
test_costs_of_very_different_sizes (void)
{
  static const char *const costs[2][2] = { { "0.001", "3e12" }, { "7e9", "0.002" } };
  g_autoptr (FfFrontier) frontier = solve_two_arcs ("3", costs);
  FfChoice choice;

  g_assert_cmpint (ff_choice_by_budget (frontier, 1, decimal ("1000"), &choice), ==, FF_BUDGET_MET);
  check_choice (frontier, choice);
}

/* Costs of 33 digits leave no room for nine decimals. */
static void
test_largest_costs (void)
{
  static const char *const costs[2][2] = { { "1", "1e15" }, { "2e15", "1" } };
  g_autoptr (FfFrontier) frontier = solve_two_arcs ("1e18", costs);
  const FfChoice choice = ff_choice_mixture (0, (FfFraction){ 1, 7 });
  g_autoptr (FfFlow) flow = ff_choice_flow (frontier, choice);
  g_autoptr (GArray) routes = ff_routes_find (ff_frontier_network (frontier), flow, NULL);

  g_assert_cmpuint (routes->len, ==, 2);
  for (guint c = 0; c < 2; c++)
    {
      FfDecimal sum;

      g_assert_true (ff_decimal_add (g_array_index (routes, FfRoute, 0).cost[c],
                                     g_array_index (routes, FfRoute, 1).cost[c], &sum));
      g_assert_true (ff_decimal_equal (sum, ff_choice_cost (frontier, choice, c)));
    }
}

/* One unit leaves a store at each step. Listing every step of every wait would take 2 × 10^8 hops.
 */
static void
test_long_queue (void)
{
  const guint length = 20000;
  g_autoptr (FfNetwork) network = ff_network_new ();
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (FfFlowEntry));
  const FfFlowEntry supply = { { FF_LINK_SOURCE, 0 }, 0, ff_decimal_from_int (length) };

  ff_network_add_node (network, "store");
  for (FfLinkKind kind = 0; kind < FF_N_NODE_LINKS; kind++)
    ff_link_set_constant (ff_network_edit_link (network, (FfLinkRef){ kind, 0 }), FF_QUANTITY_COST1,
                          decimal ("1"));
  g_array_append_val (entries, supply);
  for (guint step = 0; step < length; step++)
    {
      const FfFlowEntry both[] = {
        { { FF_LINK_SINK, 0 }, step, decimal ("1") },
        { { FF_LINK_WAIT, 0 }, step, ff_decimal_from_int (length - 1 - step) },
      };

      g_array_append_vals (entries, both, G_N_ELEMENTS (both));
    }

  g_autoptr (FfFlow) flow = ff_flow_gather (entries);
  g_autoptr (GArray) routes = ff_routes_find (network, flow, NULL);

  g_assert_cmpuint (routes->len, ==, length);
  g_assert_cmpuint (g_array_index (routes, FfRoute, length - 1).n_hops, ==, 3);
  assert_route (routes, length - 1, network,
                "store (0–19999): 1 for (20001, 0), 0 to 19999, waits 19999");
  check_groups (routes, flow);
}

static void
test_routes_add_up (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);
  guint n_mixtures = 0;

  for (guint i = 0; i < N_NETWORKS; i++)
    {
      g_autoptr (FfNetwork) network = random_network (rand);
      g_autoptr (FfFrontier) frontier = NULL;

      if (i % 2 == 1)
        spread_costs (network, rand);
      frontier = ff_solve (network, NULL, NULL, NULL);
      for (guint p = 0; frontier != NULL && p < ff_frontier_n_points (frontier); p++)
        {
          check_choice (frontier, ff_choice_point (p));
          if (p == 0)
            continue;
          check_choice (
              frontier,
              ff_choice_mixture (p - 1, ff_fraction_make (g_rand_int_range (rand, 1, 21), 21)));
          n_mixtures++;
        }
    }
  g_assert_cmpuint (n_mixtures, >, N_NETWORKS / 2);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/routes/paper", test_paper);
  g_test_add_func ("/routes/waits-and-cycles", test_waits_and_cycles);
  g_test_add_func ("/routes/groups", test_groups);
  g_test_add_func ("/routes/very-different-costs", test_costs_of_very_different_sizes);
  g_test_add_func ("/routes/largest-costs", test_largest_costs);
  g_test_add_func ("/routes/long-queue", test_long_queue);
  g_test_add_func ("/routes/add-up", test_routes_add_up);
  return g_test_run ();
}
