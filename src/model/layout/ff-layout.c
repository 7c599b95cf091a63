#include "model/layout/ff-layout.h"

#include "model/edit/ff-edit.h"
#include "model/layout/ff-occupancy.h"

#include <math.h>

/* The largest connected part that is layered unless asked otherwise. */
#define SMALL 48
#define LEAST_GAP 0.55
#define NEWCOMER_GAP 0.8
#define PAGE_SHAPE 1.6
#define POLL_INTERVAL 256

static FfBounds
part_box (const FfLayoutGraph *part)
{
  FfBounds box = FF_BOUNDS_EMPTY;

  for (guint i = 0; i < part->n_nodes; i++)
    ff_bounds_add (&box, part->spots[i]);
  return box;
}

static FfVector
node_spot (const FfNode *node)
{
  return (FfVector){ node->x / FF_LAYOUT_SPACING, node->y / FF_LAYOUT_SPACING };
}

gboolean
ff_layout_is_needed (const FfNetwork *network)
{
  g_return_val_if_fail (network != NULL, FALSE);

  for (guint i = 0; i < ff_network_n_nodes (network); i++)
    if (!ff_network_node (network, i)->has_position)
      return TRUE;
  return FALSE;
}

double
ff_layout_median_arc_length (const FfNetwork *network, const FfVector *points, double fallback)
{
  g_autoptr (GArray) lengths = g_array_new (FALSE, FALSE, sizeof (double));

  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    {
      const FfArc *arc = ff_network_arc (network, i);
      const FfVector span = ff_vector_between (points[arc->from], points[arc->to]);
      const double length = hypot (span.x, span.y);

      if (length > 0)
        g_array_append_val (lengths, length);
    }
  g_array_sort (lengths, ff_compare_doubles);
  return lengths->len > 0 ? g_array_index (lengths, double, lengths->len / 2) : fallback;
}

/* Whether columns suit @graph. They show a direction of flow, which a network of two-way streets
 * without a source does not have. */
static gboolean
suits_layers (const FfLayoutGraph *part)
{
  gboolean two_way = FALSE;

  if (part->n_nodes > SMALL)
    return FALSE;
  for (guint i = 0; i < part->n_nodes; i++)
    if (part->is_source[i])
      return TRUE;
  for (guint e = 0; e < part->first[part->n_nodes]; e++)
    two_way |= part->neighbours[e].leaves && part->neighbours[e].enters;
  return !two_way;
}

static gboolean
draw_part (FfLayoutGraph *part, FfLayoutStyle style)
{
  g_autoptr (FfOccupancy) occupancy = NULL;

  if (style == FF_LAYOUT_LAYERED || (style == FF_LAYOUT_AUTOMATIC && suits_layers (part)))
    return ff_layout_layered (part);
  if (!ff_layout_stress (part))
    return FALSE;
  occupancy = ff_occupancy_new (LEAST_GAP);
  for (guint i = 0; i < part->n_nodes; i++)
    {
      if (i % POLL_INTERVAL == 0 && ff_layout_graph_cancelled (part))
        return FALSE;
      part->spots[i] = ff_occupancy_take_near (occupancy, part->spots[i]);
    }
  return TRUE;
}

/* Draws the parts and sets them in rows, like words on a page that starts at @corner. */
static gboolean
draw_parts (const GPtrArray *parts, FfLayoutStyle style, FfVector corner)
{
  FfVector cursor = { 0 };
  double area = 0;
  double page_width = 0;
  double bottom = 0;

  for (guint p = 0; p < parts->len; p++)
    {
      FfLayoutGraph *part = g_ptr_array_index (parts, p);
      FfBounds box;

      if (!draw_part (part, style))
        return FALSE;
      box = part_box (part);
      area += (box.most.x - box.least.x + 1) * (box.most.y - box.least.y + 1);
      page_width = MAX (page_width, box.most.x - box.least.x);
    }
  page_width = MAX (page_width, sqrt (area * PAGE_SHAPE) - 1);

  for (guint p = 0; p < parts->len; p++)
    {
      FfLayoutGraph *part = g_ptr_array_index (parts, p);
      const FfBounds box = part_box (part);

      if (cursor.x > 0 && cursor.x + box.most.x - box.least.x > page_width)
        cursor = (FfVector){ 0, bottom };
      for (guint i = 0; i < part->n_nodes; i++)
        {
          part->spots[i].x += corner.x + cursor.x - box.least.x;
          part->spots[i].y += corner.y + cursor.y - box.least.y;
        }
      cursor.x += box.most.x - box.least.x + 1;
      bottom = MAX (bottom, cursor.y + box.most.y - box.least.y + 1);
    }
  return TRUE;
}

static void
store (FfNetwork *network, const GPtrArray *parts, gboolean overwrite)
{
  for (guint p = 0; p < parts->len; p++)
    {
      const FfLayoutGraph *part = g_ptr_array_index (parts, p);

      for (guint i = 0; i < part->n_nodes; i++)
        if (overwrite || !ff_network_node (network, part->original[i])->has_position)
          ff_node_set_position (ff_network_edit_node (network, part->original[i]),
                                round (part->spots[i].x * FF_LAYOUT_SPACING),
                                round (part->spots[i].y * FF_LAYOUT_SPACING));
    }
}

gboolean
ff_layout_all (FfNetwork *network, FfLayoutStyle style, FfLayoutCancelled cancelled, gpointer data)
{
  g_autoptr (GPtrArray) parts = ff_layout_graph_split (network, cancelled, data);

  if (parts == NULL || !draw_parts (parts, style, (FfVector){ 0, 0 }))
    return FALSE;
  store (network, parts, TRUE);
  /* Bends and coordinates belonged to the old positions. */
  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    if (ff_network_arc (network, i)->bends != NULL)
      ff_bends_take (&ff_network_edit_arc (network, i)->bends, NULL);
  ff_map_forget_coordinates (&network->map);
  return TRUE;
}

/* Where a node should go: between its neighbours that have a position. If there is only one, to
 * its right or left, so that the arc points right. */
static FfVector
wanted_spot (const FfLayoutGraph *part, const gboolean *placed, guint node)
{
  FfVector sum = { 0 };
  double offset = 0;
  guint count = 0;

  for (guint e = part->first[node]; e < part->first[node + 1]; e++)
    {
      const FfNeighbour *neighbour = &part->neighbours[e];

      if (!placed[neighbour->node])
        continue;
      sum.x += part->spots[neighbour->node].x;
      sum.y += part->spots[neighbour->node].y;
      offset = neighbour->enters ? 1 : -1;
      count++;
    }
  if (count <= 1)
    return (FfVector){ sum.x + offset, sum.y };
  return (FfVector){ sum.x / count, sum.y / count };
}

/* Grows the drawing outwards from the nodes of @part that have a position. */
static gboolean
complete_part (FfLayoutGraph *part, const FfNetwork *network, FfOccupancy *occupancy)
{
  g_autofree guint *distances = g_new0 (guint, part->n_nodes);
  g_autofree guint *order = g_new0 (guint, part->n_nodes);
  g_autofree gboolean *placed = g_new0 (gboolean, part->n_nodes);

  for (guint i = 0; i < part->n_nodes; i++)
    {
      const FfNode *node = ff_network_node (network, part->original[i]);

      placed[i] = node->has_position;
      distances[i] = placed[i] ? 0 : FF_NONE;
      part->spots[i] = node_spot (node);
    }
  ff_layout_graph_search (part, distances, order);
  for (guint i = 0; i < part->n_nodes; i++)
    {
      const guint node = order[i];

      if (i % POLL_INTERVAL == 0 && ff_layout_graph_cancelled (part))
        return FALSE;
      if (!placed[node])
        part->spots[node] = ff_occupancy_take_near (occupancy, wanted_spot (part, placed, node));
      placed[node] = TRUE;
    }
  return TRUE;
}

static gboolean
is_anchored (const FfLayoutGraph *part, const FfNetwork *network)
{
  for (guint i = 0; i < part->n_nodes; i++)
    if (ff_network_node (network, part->original[i])->has_position)
      return TRUE;
  return FALSE;
}

static FfOccupancy *
occupancy_of (const FfNetwork *network, double gap)
{
  FfOccupancy *occupancy = ff_occupancy_new (gap);

  for (guint i = 0; i < ff_network_n_nodes (network); i++)
    if (ff_network_node (network, i)->has_position)
      ff_occupancy_take (occupancy, node_spot (ff_network_node (network, i)));
  return occupancy;
}

gboolean
ff_layout_missing (FfNetwork *network, FfLayoutCancelled cancelled, gpointer data)
{
  g_autoptr (GPtrArray) parts = NULL;
  g_autoptr (GPtrArray) loose = g_ptr_array_new ();
  g_autoptr (FfOccupancy) occupancy = occupancy_of (network, NEWCOMER_GAP);
  FfBounds drawn = FF_BOUNDS_EMPTY;
  FfVector below = { 0 };

  if (!ff_layout_is_needed (network))
    return TRUE;
  parts = ff_layout_graph_split (network, cancelled, data);
  if (parts == NULL)
    return FALSE;

  for (guint p = 0; p < parts->len; p++)
    {
      FfLayoutGraph *part = g_ptr_array_index (parts, p);

      if (!is_anchored (part, network))
        {
          g_ptr_array_add (loose, part);
          continue;
        }
      if (!complete_part (part, network, occupancy))
        return FALSE;
      for (guint i = 0; i < part->n_nodes; i++)
        ff_bounds_add (&drawn, part->spots[i]);
      below = (FfVector){ drawn.least.x, drawn.most.y + 1 };
    }
  if (!draw_parts (loose, FF_LAYOUT_AUTOMATIC, below))
    return FALSE;
  store (network, parts, FALSE);
  return TRUE;
}

guint
ff_layout_add_node (FfNetwork *network)
{
  const guint n_nodes = ff_network_n_nodes (network);
  g_autoptr (FfOccupancy) occupancy = occupancy_of (network, 1);
  FfVector spot = { 0 };

  /* A zigzag, so that an arc between any two of a few such nodes misses the rest. */
  if (n_nodes > 0)
    {
      spot = node_spot (ff_network_node (network, n_nodes - 1));
      spot.x += 0.8;
      spot.y += (n_nodes % 2 == 0 ? 1 : -1) * (0.8 + 0.4 * (n_nodes % 6));
    }
  spot = ff_occupancy_take_near (occupancy, spot);
  return ff_edit_add_node (network, round (spot.x * FF_LAYOUT_SPACING),
                           round (spot.y * FF_LAYOUT_SPACING));
}
