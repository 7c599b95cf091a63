#include "model/edit/ff-arrange.h"

#include "model/ff-vector.h"

#include <math.h>

/* A node's place along one coordinate. */
typedef struct
{
  guint node;
  double value;
} Place;

double
ff_arrange_snap (double value, double grid)
{
  return grid > 0 ? round (value / grid) * grid : value;
}

void
ff_arrange_move (FfNetwork *network, const guint *nodes, guint n_nodes, double dx, double dy)
{
  g_autofree gboolean *moved = g_new0 (gboolean, ff_network_n_nodes (network) + 1);

  for (guint i = 0; i < n_nodes; i++)
    {
      FfNode *node = ff_network_edit_node (network, nodes[i]);

      if (node->has_position)
        ff_node_set_position (node, node->x + dx, node->y + dy);
      moved[nodes[i]] = TRUE;
    }
  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    {
      const FfArc *arc = ff_network_arc (network, i);

      if (arc->bends != NULL && moved[arc->from] && moved[arc->to])
        {
          FfBends *bends = ff_bends_new_moved (arc->bends, (FfVector){ dx, dy });

          ff_bends_take (&ff_network_edit_arc (network, i)->bends, bends);
        }
    }
}

static int
compare_places (gconstpointer a, gconstpointer b)
{
  return ff_compare_doubles (&((const Place *) a)->value, &((const Place *) b)->value);
}

static GArray *
sorted_places (const FfNetwork *network, const guint *nodes, guint n_nodes, FfCoordinate coordinate)
{
  GArray *places = g_array_new (FALSE, FALSE, sizeof (Place));

  for (guint i = 0; i < n_nodes; i++)
    {
      const FfNode *node = ff_network_node (network, nodes[i]);
      const Place place = { nodes[i], coordinate == FF_COORDINATE_X ? node->x : node->y };

      if (node->has_position)
        g_array_append_val (places, place);
    }
  g_array_sort (places, compare_places);
  return places;
}

/* Spaces the nodes evenly, keeping their order, between two points that are given as fractions
 * of the distance from the first node to the last. */
static void
spread (FfNetwork *network, const guint *nodes, guint n_nodes, FfCoordinate coordinate, double from,
        double to)
{
  g_autoptr (GArray) places = sorted_places (network, nodes, n_nodes, coordinate);

  for (guint i = 0; places->len > 1 && i < places->len; i++)
    {
      const double low = g_array_index (places, Place, 0).value;
      const double high = g_array_index (places, Place, places->len - 1).value;
      const double value = low + (high - low) * (from + (to - from) * i / (places->len - 1));
      FfNode *node = ff_network_edit_node (network, g_array_index (places, Place, i).node);

      ff_node_set_position (node, coordinate == FF_COORDINATE_X ? value : node->x,
                            coordinate == FF_COORDINATE_Y ? value : node->y);
    }
}

void
ff_arrange_align (FfNetwork *network, const guint *nodes, guint n_nodes, FfCoordinate coordinate,
                  FfArrangeSide side)
{
  static const double shares[] = {
    [FF_ARRANGE_START] = 0, [FF_ARRANGE_MIDDLE] = 0.5, [FF_ARRANGE_END] = 1
  };

  spread (network, nodes, n_nodes, coordinate, shares[side], shares[side]);
}

void
ff_arrange_distribute (FfNetwork *network, const guint *nodes, guint n_nodes,
                       FfCoordinate coordinate)
{
  spread (network, nodes, n_nodes, coordinate, 0, 1);
}
