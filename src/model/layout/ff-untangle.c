/* Arcs have no bends, so the usual dummy nodes cannot lead them round the nodes between their
 * ends. Instead, simulated annealing judges the straight lines that will really be drawn. */
#include "model/layout/ff-layout-graph.h"

#include <math.h>
#include <string.h>

#define MAX_NODES 60
#define MAX_ENDS 320
#define N_ROUNDS 160
#define FIRST_TEMPERATURE 3.0
#define COOLING 0.965
/* How far a line stays from the centre of a node that it passes. */
#define CLEARANCE 0.4
#define GRAZE_COST 40.0
#define CROSSING_COST 5.0
#define OFF_CENTRE_COST 0.1

static double
side (FfVector a, FfVector b, FfVector c)
{
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

static double
graze_cost (FfVector a, FfVector b, FfVector node)
{
  double length_squared;
  double along;
  double across;

  if (node.x < MIN (a.x, b.x) || node.x > MAX (a.x, b.x))
    return 0;
  length_squared = (b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y);
  along = (node.x - a.x) * (b.x - a.x) + (node.y - a.y) * (b.y - a.y);
  if (along <= 0 || along >= length_squared)
    return 0;
  across = fabs (side (a, b, node)) / sqrt (length_squared);
  return across < CLEARANCE ? GRAZE_COST * (1.2 - across / CLEARANCE) : 0;
}

static gboolean
cross (FfVector a, FfVector b, FfVector c, FfVector d)
{
  if (MAX (a.x, b.x) <= MIN (c.x, d.x) || MAX (c.x, d.x) <= MIN (a.x, b.x))
    return FALSE;
  return side (a, b, c) * side (a, b, d) < 0 && side (c, d, a) * side (c, d, b) < 0;
}

/* Every part of the drawing's cost that depends on where @node is. */
static double
node_cost (const FfLayoutGraph *graph, guint node)
{
  const FfVector *spots = graph->spots;
  const FfVector here = spots[node];
  const guint begin = graph->first[node];
  const guint end = graph->first[node + 1];
  double cost = OFF_CENTRE_COST * here.y * here.y;

  for (guint a = 0; a < graph->n_nodes; a++)
    {
      if (a == node)
        continue;
      for (guint e = begin; e < end; e++)
        if (graph->neighbours[e].node == a)
          cost += (spots[a].y - here.y) * (spots[a].y - here.y);
        else
          cost += graze_cost (here, spots[graph->neighbours[e].node], spots[a]);
      for (guint f = graph->first[a]; f < graph->first[a + 1]; f++)
        {
          const guint b = graph->neighbours[f].node;

          if (b < a || b == node)
            continue;
          cost += graze_cost (spots[a], spots[b], here);
          for (guint e = begin; e < end; e++)
            {
              const guint other = graph->neighbours[e].node;

              if (other != a && other != b && cross (here, spots[other], spots[a], spots[b]))
                cost += CROSSING_COST;
            }
        }
    }
  return cost;
}

/* Returns the change in cost. */
static double
move (FfLayoutGraph *graph, guint node, double y)
{
  const double before = node_cost (graph, node);

  graph->spots[node].y = y;
  return node_cost (graph, node) - before;
}

/* Tries @node at height @y, in exchange for a node that is there. Returns the change in cost. */
static double
attempt (FfLayoutGraph *graph, guint node, double y, double allowance)
{
  const FfVector old = graph->spots[node];
  guint rival = FF_NONE;
  double change;

  for (guint i = 0; i < graph->n_nodes; i++)
    if (i != node && graph->spots[i].x == old.x &&
        fabs (graph->spots[i].y - y) < 0.9 * FF_LAYOUT_ROW)
      rival = i;
  if (rival != FF_NONE)
    y = graph->spots[rival].y;

  change = move (graph, node, y);
  if (rival != FF_NONE)
    change += move (graph, rival, old.y);
  if (change < allowance)
    return change;
  graph->spots[node] = old;
  if (rival != FF_NONE)
    graph->spots[rival].y = y;
  return 0;
}

gboolean
ff_layout_untangle (FfLayoutGraph *graph)
{
  const guint n_nodes = graph->n_nodes;
  const gsize size = n_nodes * sizeof (FfVector);
  g_autoptr (GRand) rand = NULL;
  g_autofree FfVector *best = NULL;
  double temperature = FIRST_TEMPERATURE;
  double excess = 0; /* over the best drawing so far */

  if (n_nodes < 3 || n_nodes > MAX_NODES || graph->first[n_nodes] > MAX_ENDS)
    return TRUE;
  rand = g_rand_new_with_seed (1);
  best = g_memdup2 (graph->spots, size);
  for (guint round = 0; round < N_ROUNDS; round++)
    {
      if (ff_layout_graph_cancelled (graph))
        return FALSE;
      for (guint i = 0; i < 2 * n_nodes; i++)
        {
          const guint node = i < n_nodes ? i : i - n_nodes;
          const int reach = g_rand_int_range (rand, 1, i < n_nodes ? 3 : 7);
          const double shift = (g_rand_boolean (rand) ? reach : -reach) * FF_LAYOUT_ROW / 2;

          excess += attempt (graph, node, graph->spots[node].y + shift,
                             -temperature * log (1 - g_rand_double (rand)));
          if (excess < -1e-9)
            {
              memcpy (best, graph->spots, size);
              excess = 0;
            }
        }
      temperature *= COOLING;
    }
  memcpy (graph->spots, best, size);
  return TRUE;
}
