#include "support/support.h"

/* Capacities and costs that change now and then, or at every step. */
static void
set_random_profile (GRand *rand, FfLink *link, FfQuantity quantity, guint horizon, int mean_length,
                    int low, int high)
{
  g_autofree FfPiece *pieces = g_new (FfPiece, horizon + 1);
  g_autoptr (FfProfile) profile = NULL;
  guint n_pieces = 0;

  for (guint step = 0; step <= horizon; step += g_rand_int_range (rand, 1, 2 * mean_length))
    pieces[n_pieces++] =
        (FfPiece){ step, ff_decimal_from_int (g_rand_int_range (rand, low, high + 1)) };
  profile = ff_profile_new (pieces, n_pieces);
  ff_link_set_profile (link, quantity, profile);
}

static FfNetwork *
new_network (guint n_nodes, guint horizon, guint amount)
{
  FfNetwork *network = ff_network_new ();

  network->horizon = horizon;
  network->amount = ff_decimal_from_int (amount);
  for (guint i = 0; i < n_nodes; i++)
    {
      g_autofree char *id = g_strdup_printf ("%u", i);

      ff_network_add_node (network, id);
    }
  return network;
}

static void
add_street (GRand *rand, FfNetwork *network, guint a, guint b)
{
  const guint horizon = network->horizon;

  for (guint way = 0; way < 2; way++)
    {
      FfLink *link = ff_network_add_arc (network, way == 0 ? a : b, way == 0 ? b : a)->link;

      set_random_profile (rand, link, FF_QUANTITY_TRANSIT, horizon, 25, 1, 3);
      set_random_profile (rand, link, FF_QUANTITY_CAPACITY, horizon, 10, 2, 12);
      set_random_profile (rand, link, FF_QUANTITY_COST1, horizon, 10, 1, 99);
      set_random_profile (rand, link, FF_QUANTITY_COST2, horizon, 10, 1, 99);
    }
}

FfNetwork *
grid_network (guint32 seed, guint side, guint horizon, guint amount)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
  FfNetwork *network = new_network (side * side, horizon, amount);

  g_assert (side > 1);

  for (guint node = 0; node < side * side; node++)
    {
      const guint row = node / side;
      const guint column = node % side;

      ff_node_set_position (ff_network_edit_node (network, node), 150.0 * column, 150.0 * row);
      if (column + 1 < side)
        add_street (rand, network, node, node + 1);
      if (row + 1 < side)
        add_street (rand, network, node, node + side);
      if (row % 3 == 0 && column == 0)
        ff_link_set_constant (ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SOURCE, node }),
                              FF_QUANTITY_TOTAL, ff_decimal_from_int (6 * amount / side + 1));
      if (row % 3 == 0 && column + 1 == side)
        ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SINK, node });
      if (g_rand_int_range (rand, 0, 5) == 0)
        {
          FfLink *wait = ff_network_edit_link (network, (FfLinkRef){ FF_LINK_WAIT, node });

          for (FfQuantity q = FF_QUANTITY_CAPACITY; q <= FF_QUANTITY_COST2; q++)
            ff_link_set_constant (wait, q, ff_decimal_from_int (g_rand_int_range (rand, 2, 20)));
        }
    }
  return network;
}

FfNetwork *
layered_network (guint32 seed, guint width, guint horizon, guint amount)
{
  enum
  {
    N_LAYERS = 8,
    N_LANES = 5,
  };
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
  FfNetwork *network = new_network (N_LAYERS * width, horizon, amount);

  for (guint node = 0; node < N_LAYERS * width; node++)
    {
      const guint layer = node / width;

      if (layer == 0 || layer + 1 == N_LAYERS)
        ff_link_set_constant (
            ff_network_edit_link (network,
                                  (FfLinkRef){ layer == 0 ? FF_LINK_SOURCE : FF_LINK_SINK, node }),
            FF_QUANTITY_CAPACITY, ff_decimal_from_int (20));
      for (guint lane = 0; lane < N_LANES && layer + 1 < N_LAYERS; lane++)
        {
          const guint to = (layer + 1) * width + g_rand_int_range (rand, 0, (int) width);
          FfLink *link = ff_network_add_arc (network, node, to)->link;

          set_random_profile (rand, link, FF_QUANTITY_TRANSIT, 0, 1, 1, 3);
          set_random_profile (rand, link, FF_QUANTITY_CAPACITY, 0, 1, 5, 15);
          set_random_profile (rand, link, FF_QUANTITY_COST1, horizon, 1, 1, 99);
          set_random_profile (rand, link, FF_QUANTITY_COST2, horizon, 1, 1, 99);
        }
    }
  return network;
}
