/* Force-directed layout by sparse stress majorisation. A spring joins each node to its neighbours
 * and to every pivot, and its natural length is their distance in the network. A round costs
 * O(nodes × pivots + arcs). */
#include "model/layout/ff-pivots.h"

#include <math.h>

#define MIN_PIVOTS 16
#define MAX_PIVOTS 200
/* Nodes × pivots. */
#define SPRING_BUDGET 400000
#define MIN_ROUNDS 20
#define MAX_ROUNDS 200
/* Springs × rounds. */
#define WORK_BUDGET 16000000
#define SETTLED 1e-3
#define POLL_INTERVAL 1024
/* The mean of cos 4θ over the arcs, above which a drawing counts as a grid. */
#define GRID_LIKE 0.3
/* The least root mean square radius of a drawing, per square root of its node count. */
#define LEAST_RADIUS 0.36

typedef struct
{
  double x;
  double y;
  double weight;
} Pull;

static inline void
add_spring (Pull *pull, FfVector node, FfVector anchor, double length, double weight)
{
  const double dx = node.x - anchor.x;
  const double dy = node.y - anchor.y;
  const double stretch = length / sqrt (dx * dx + dy * dy + 1e-12);

  pull->x += weight * (anchor.x + dx * stretch);
  pull->y += weight * (anchor.y + dy * stretch);
  pull->weight += weight;
}

/* Moves @node to where its springs balance, and returns how far that was. */
static double
relax (FfLayoutGraph *graph, const FfPivots *pivots, guint node)
{
  const FfVector old = graph->spots[node];
  const float *distances = pivots->distances + (gsize) node * pivots->count;
  Pull pull = { 0 };

  for (guint e = graph->first[node]; e < graph->first[node + 1]; e++)
    add_spring (&pull, old, graph->spots[graph->neighbours[e].node], 1, 1);
  for (guint p = 0; p < pivots->count; p++)
    {
      const double length = distances[p];

      /* A pivot stands in for the nodes around it, which is a fair guess only from a distance.
       * So it does not pull on its direct neighbours. */
      if (length > 1)
        add_spring (&pull, old, graph->spots[pivots->nodes[p]], length,
                    1 / (length * length / pivots->shares[p] + pivots->shares[p] - 1));
    }
  graph->spots[node] = (FfVector){ pull.x / pull.weight, pull.y / pull.weight };
  return fabs (graph->spots[node].x - old.x) + fabs (graph->spots[node].y - old.y);
}

/* Multiplies every spot by @factor, as complex numbers: this turns and scales. */
static void
transform (FfLayoutGraph *graph, FfVector factor)
{
  for (guint i = 0; i < graph->n_nodes; i++)
    {
      const FfVector spot = graph->spots[i];

      graph->spots[i] = (FfVector){ spot.x * factor.x - spot.y * factor.y,
                                    spot.x * factor.y + spot.y * factor.x };
    }
}

static FfVector
arc_vector (const FfLayoutGraph *graph, guint node, guint end)
{
  const FfVector other = graph->spots[graph->neighbours[end].node];

  return (FfVector){ other.x - graph->spots[node].x, other.y - graph->spots[node].y };
}

static void
scale_to_unit_arcs (FfLayoutGraph *graph)
{
  double sum = 0;

  for (guint i = 0; i < graph->n_nodes; i++)
    for (guint e = graph->first[i]; e < graph->first[i + 1]; e++)
      {
        const FfVector arc = arc_vector (graph, i, e);

        sum += hypot (arc.x, arc.y);
      }
  if (sum > 0)
    transform (graph, (FfVector){ graph->first[graph->n_nodes] / sum, 0 });
}

/* The mean of the spots that @chosen marks, or of all if it is NULL. The origin for none. */
static FfVector
centre_of (const FfLayoutGraph *graph, const gboolean *chosen)
{
  Pull sum = { 0 };

  for (guint i = 0; i < graph->n_nodes; i++)
    if (chosen == NULL || chosen[i])
      sum = (Pull){ sum.x + graph->spots[i].x, sum.y + graph->spots[i].y, sum.weight + 1 };
  return (FfVector){ sum.x / MAX (sum.weight, 1), sum.y / MAX (sum.weight, 1) };
}

/* The angle by which a grid is askew. FALSE if the arcs show no grid. */
static gboolean
find_grid_angle (const FfLayoutGraph *graph, double *angle)
{
  FfVector sum = { 0 };

  for (guint i = 0; i < graph->n_nodes; i++)
    for (guint e = graph->first[i]; e < graph->first[i + 1]; e++)
      {
        const FfVector arc = arc_vector (graph, i, e);
        const double fourfold = 4 * atan2 (arc.y, arc.x);

        sum = (FfVector){ sum.x + cos (fourfold), sum.y + sin (fourfold) };
      }
  *angle = atan2 (sum.y, sum.x) / 4;
  return hypot (sum.x, sum.y) > GRID_LIKE * graph->first[graph->n_nodes];
}

/* Turns the drawing so that its long side is horizontal and any grid is upright, mirrors it so
 * that sources lie left of and above the sinks, and enlarges it if the nodes are crowded. */
static void
present (FfLayoutGraph *graph)
{
  const FfVector centre = centre_of (graph, NULL);
  FfVector moment = { 0 };
  FfVector source;
  FfVector sink;
  double spread = 0;
  double angle;
  double grid_angle;
  double scale;

  for (guint i = 0; i < graph->n_nodes; i++)
    {
      const FfVector spot = { graph->spots[i].x - centre.x, graph->spots[i].y - centre.y };

      graph->spots[i] = spot;
      moment.x += spot.x * spot.x - spot.y * spot.y;
      moment.y += 2 * spot.x * spot.y;
      spread += spot.x * spot.x + spot.y * spot.y;
    }
  angle = atan2 (moment.y, moment.x) / 2;
  if (find_grid_angle (graph, &grid_angle))
    angle = grid_angle + G_PI_2 * round ((angle - grid_angle) / G_PI_2);
  scale = MAX (1, LEAST_RADIUS * graph->n_nodes / sqrt (spread + 1e-9));
  transform (graph, (FfVector){ scale * cos (angle), -scale * sin (angle) });

  source = centre_of (graph, graph->is_source);
  sink = centre_of (graph, graph->is_sink);
  for (guint i = 0; i < graph->n_nodes; i++)
    {
      graph->spots[i].x *= source.x > sink.x ? -1 : 1;
      graph->spots[i].y *= source.y > sink.y ? -1 : 1;
    }
}

gboolean
ff_layout_stress (FfLayoutGraph *graph)
{
  const guint n_nodes = graph->n_nodes;
  const guint n_pivots = MIN (n_nodes, CLAMP (SPRING_BUDGET / n_nodes, MIN_PIVOTS, MAX_PIVOTS));
  const guint n_rounds = CLAMP (WORK_BUDGET / n_nodes / n_pivots, MIN_ROUNDS, MAX_ROUNDS);
  g_auto (FfPivots) pivots = { 0 };

  if (n_nodes < 3)
    return ff_layout_layered (graph);
  if (!ff_pivots_choose (&pivots, graph, n_pivots) || !ff_pivots_project (&pivots, graph))
    return FALSE;
  scale_to_unit_arcs (graph);
  /* Nodes with the same neighbours start on one spot, where no spring would part them. */
  for (guint i = 0; i < n_nodes; i++)
    {
      graph->spots[i].x += 0.02 * cos (i);
      graph->spots[i].y += 0.02 * sin (i);
    }

  for (guint round = 0; round < n_rounds; round++)
    {
      double moved = 0;

      for (guint i = 0; i < n_nodes; i++)
        {
          if (i % POLL_INTERVAL == 0 && ff_layout_graph_cancelled (graph))
            return FALSE;
          moved += relax (graph, &pivots, i);
        }
      if (moved < SETTLED * n_nodes)
        break;
    }
  scale_to_unit_arcs (graph);
  present (graph);
  return TRUE;
}
