#include "whole/networks.h"

static FfLink *
add_link (FfNetwork *network, FfLinkKind kind, guint node)
{
  return ff_network_edit_link (network, (FfLinkRef){ kind, node });
}

FfNetwork *
whole_network_new (guint n_nodes, guint horizon, gint64 amount)
{
  FfNetwork *network = ff_network_new ();

  network->whole = TRUE;
  network->horizon = horizon;
  network->amount = ff_decimal_from_int (amount);
  for (guint i = 0; i < n_nodes; i++)
    {
      g_autofree char *id = g_strdup_printf ("%u", i);

      ff_network_add_node (network, id);
    }
  add_link (network, FF_LINK_SOURCE, 0);
  add_link (network, FF_LINK_SINK, n_nodes - 1);
  return network;
}

FfLink *
add_road (FfNetwork *network, guint from, guint to, int transit, gint64 capacity, gint64 cost1,
          gint64 cost2)
{
  FfLink *link = ff_network_add_arc (network, from, to)->link;

  ff_link_set_constant (link, FF_QUANTITY_TRANSIT, ff_decimal_from_int (transit));
  ff_link_set_constant (link, FF_QUANTITY_CAPACITY,
                        capacity > 0 ? ff_decimal_from_int (capacity) : FF_DECIMAL_UNLIMITED);
  ff_link_set_constant (link, FF_QUANTITY_COST1, ff_decimal_from_int (cost1));
  ff_link_set_constant (link, FF_QUANTITY_COST2, ff_decimal_from_int (cost2));
  return link;
}

FfNetwork *
trucks_network (guint32 seed, guint n_nodes, guint horizon, guint amount)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
  FfNetwork *network = whole_network_new (n_nodes, horizon, amount);

  for (guint from = 0; from < n_nodes; from++)
    {
      add_link (network, FF_LINK_WAIT, from);
      for (guint to = from + 1; to <= from + 3 && to < n_nodes; to++)
        {
          const int transit = g_rand_int_range (rand, 1, 3);
          const gint64 capacity = g_rand_int_range (rand, 1, 3);
          const gint64 cost1 = (gint64) (to - from) * g_rand_int_range (rand, 1, 21);
          const gint64 cost2 = (gint64) (to - from) * g_rand_int_range (rand, 1, 21);

          add_road (network, from, to, transit, capacity, cost1, cost2);
        }
    }
  return network;
}

FfNetwork *
transport_network (guint32 seed, guint side, gint64 each, int cost_range)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
  FfNetwork *network = whole_network_new (2 * side, 0, side * each);

  for (guint from = 0; from < side; from++)
    {
      ff_link_set_constant (add_link (network, FF_LINK_SOURCE, from), FF_QUANTITY_CAPACITY,
                            ff_decimal_from_int (each));
      ff_link_set_constant (add_link (network, FF_LINK_SINK, side + from), FF_QUANTITY_CAPACITY,
                            ff_decimal_from_int (each));
      for (guint to = side; to < 2 * side; to++)
        {
          const gint64 cost1 = g_rand_int_range (rand, 0, cost_range);

          add_road (network, from, to, 0, each, cost1, g_rand_int_range (rand, 0, cost_range));
        }
    }
  return network;
}

FfNetwork *
parallel_network (gint64 amount, guint n_arcs, const gint64 *costs)
{
  FfNetwork *network = whole_network_new (2, 0, amount);

  for (guint i = 0; i < n_arcs; i++, costs += 2)
    add_road (network, 0, 1, 0, 0, costs[0], costs[1]);
  return network;
}
