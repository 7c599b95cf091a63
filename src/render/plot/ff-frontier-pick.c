/* What a click on the plot chooses. */
#include "render/plot/ff-frontier-plot-private.h"

#include <math.h>

/* A click this near a point means the point, not a mixture beside it. */
#define POINT_REACH 9.0
/* The shares that a click can choose on an edge are at least this far apart. */
#define SHARE_SPACING 10.0

static double
pick_point (const FfFrontierPlot *plot, FfVector at, FfChoice *choice)
{
  const gboolean is_whole = plot->stairs.n_points > 0;
  const FfVector *values = is_whole ? plot->stairs.values : plot->curve.values;
  double nearest = INFINITY;
  guint found = FF_NONE;

  for (guint i = 0; i < (is_whole ? plot->stairs.n_points : plot->curve.n_points); i++)
    {
      const double distance = ff_vector_distance (ff_frontier_plot_position (plot, values[i]), at);

      if (distance < nearest)
        {
          nearest = distance;
          found = i;
        }
    }
  if (found != FF_NONE)
    *choice = ff_choice_whole (plot->curve.frontier, found);
  return nearest;
}

/* Whether @edge can have a flow that is not marked as a point. */
static gboolean
has_more_flows (const FfFrontier *frontier, guint edge)
{
  if (!ff_frontier_network (frontier)->whole)
    return ff_frontier_has_edge (frontier, edge);
  return ff_frontier_has_whole_points (frontier) &&
         !ff_frontier_stretch_is_complete (frontier, edge);
}

/* Halves, quarters, twentieths or finer, as an edge of @length has room. */
static FfFraction
round_share (double share, double length)
{
  static const int finer[] = { 4, 20, 100, 1000 };
  int parts = 2;

  for (guint i = 0; i < G_N_ELEMENTS (finer) && length / finer[i] >= SHARE_SPACING; i++)
    parts = finer[i];
  return ff_fraction_make (CLAMP (llround (share * parts), 1, parts - 1), parts);
}

static double
pick_edge (const FfFrontierPlot *plot, FfVector at, FfChoice *choice)
{
  double nearest = INFINITY;

  for (guint i = 0; i + 1 < plot->curve.n_points; i++)
    {
      const FfVector from = ff_frontier_plot_position (plot, plot->curve.values[i]);
      const FfVector to = ff_frontier_plot_position (plot, plot->curve.values[i + 1]);
      const double dx = to.x - from.x;
      const double dy = to.y - from.y;
      const double length = hypot (dx, dy);
      double share;
      double distance;

      /* Between close points a click is far more likely to mean one of them. */
      if (length < 3 * POINT_REACH || !has_more_flows (plot->curve.frontier, i))
        continue;
      share = ((at.x - from.x) * dx + (at.y - from.y) * dy) / (length * length);
      distance = fabs ((at.x - from.x) * dy - (at.y - from.y) * dx) / length;
      if (share * length > POINT_REACH && (1 - share) * length > POINT_REACH && distance < nearest)
        {
          nearest = distance;
          *choice = ff_choice_mixture (i, round_share (share, length));
        }
    }
  return nearest;
}

double
ff_frontier_plot_pick (const FfFrontierPlot *plot, double x, double y, FfChoice *choice)
{
  FfChoice mixture;
  double to_point;
  double to_edge;

  g_return_val_if_fail (plot != NULL && choice != NULL, INFINITY);

  if (!plot->painted)
    return INFINITY;

  to_point = pick_point (plot, (FfVector){ x, y }, choice);
  to_edge = pick_edge (plot, (FfVector){ x, y }, &mixture);
  if (to_point <= POINT_REACH || to_edge > POINT_REACH)
    return to_point;

  *choice = mixture;
  return to_edge;
}
