/* Flows split into timed routes. */
#include "solve/analysis/ff-choice.h"
#include "solve/analysis/ff-flow-math.h"
#include "solve/analysis/ff-route-groups.h"
#include "solve/ff-solve.h"
#include "support/support.h"

#define N_NETWORKS 600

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
      step = ff_network_arrival (network, link, step);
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
    if (ff_choice_is_mixture (choice))
      g_assert_cmpfloat_with_epsilon (ff_decimal_to_double (cost[c]),
                                      ff_decimal_to_double (ff_choice_cost (frontier, choice, c)),
                                      1e-6);
    else
      g_assert_true (ff_decimal_equal (cost[c], ff_choice_cost (frontier, choice, c)));
}

static void
test_routes_add_up (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);
  guint n_mixtures = 0;

  for (guint i = 0; i < N_NETWORKS; i++)
    {
      g_autoptr (FfNetwork) network = random_network (rand);
      g_autoptr (FfFrontier) frontier = ff_solve (network, NULL, NULL, NULL);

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
  g_test_add_func ("/routes/add-up", test_routes_add_up);
  return g_test_run ();
}
