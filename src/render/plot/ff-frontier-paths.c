/* The paths of a curve in the picture: its edges, its gaps and the regions above them. */
#include "model/ff-display.h"
#include "render/plot/ff-frontier-plot-private.h"

#include <math.h>

typedef struct
{
  FfVector place;
  gboolean after_gap;
} Corner;

static void
add_corner (GArray *corners, FfRect box, FfVector from, FfVector to, double share, gboolean gap)
{
  const double x = from.x + share * (to.x - from.x);
  const double y = from.y + share * (to.y - from.y);
  const Corner corner = {
    { CLAMP (x, box.x, box.x + box.width), CLAMP (y, box.y, box.y + box.height) },
    gap,
  };

  g_array_append_val (corners, corner);
}

/* Adds an edge with its coordinates clamped to @box. It gets a corner wherever it crosses the line
 * through a side of @box, so that the part inside keeps its slope. */
static void
add_edge (GArray *corners, FfRect box, FfVector from, FfVector to, gboolean gap)
{
  const double distances[] = { box.x - from.x, box.x + box.width - from.x, box.y - from.y,
                               box.y + box.height - from.y };
  double shares[G_N_ELEMENTS (distances)];
  gsize n_shares = 0;

  for (guint side = 0; side < G_N_ELEMENTS (distances); side++)
    {
      const double length = side < 2 ? to.x - from.x : to.y - from.y;

      if (distances[side] > 0 && distances[side] < length)
        shares[n_shares++] = distances[side] / length;
    }
  qsort (shares, n_shares, sizeof shares[0], ff_compare_doubles);
  for (gsize i = 0; i < n_shares; i++)
    add_corner (corners, box, from, to, shares[i], gap);
  add_corner (corners, box, from, to, 1, gap);
}

/* Whether points may be missing between @point and the next: extreme ones, or whole ones of the
 * current frontier. */
static gboolean
is_gap (const FfFrontierPlot *plot, const FfCurve *curve, guint point)
{
  if (curve == &plot->curve && plot->stairs.n_points > 0)
    return !ff_frontier_stretch_is_complete (curve->frontier, point);
  return !ff_frontier_has_edge (curve->frontier, point);
}

GArray *
ff_curve_trace (const FfFrontierPlot *plot, const FfCurve *curve, double resolution)
{
  const FfRect box = ff_rect_grow (plot->axes.area, FF_PLOT_OVERSHOOT);
  GArray *corners = g_array_new (FALSE, FALSE, sizeof (Corner));
  FfVector from = { 0, 0 };
  gboolean gap = FALSE;

  for (guint i = 0; i < curve->n_points; i++)
    {
      const FfVector to = ff_frontier_plot_position (plot, curve->values[i]);
      const gboolean last = i + 1 == curve->n_points;
      const FfVector next = ff_frontier_plot_position (plot, curve->values[last ? i : i + 1]);

      gap = gap || (i > 0 && is_gap (plot, curve, i - 1));
      if (i == 0)
        add_corner (corners, box, to, to, 0, FALSE);
      else if (!last && hypot (next.x - from.x, next.y - from.y) < resolution)
        continue;
      else
        add_edge (corners, box, from, to, gap);
      from = to;
      gap = FALSE;
    }
  return corners;
}

/* A gap is a stretch of the frontier that is not solved yet. Mixtures of the flows at its ends are
 * feasible, so all above the straight line between them is dominated too. */
void
ff_corners_add_dominated_region (cairo_t *cr, const GArray *corners, FfRect area)
{
  const FfRect box = ff_rect_grow (area, FF_PLOT_OVERSHOOT);

  cairo_move_to (cr, g_array_index (corners, Corner, 0).place.x, box.y);
  for (guint i = 0; i < corners->len; i++)
    cairo_line_to (cr, g_array_index (corners, Corner, i).place.x,
                   g_array_index (corners, Corner, i).place.y);
  cairo_line_to (cr, box.x + box.width, g_array_index (corners, Corner, corners->len - 1).place.y);
  cairo_line_to (cr, box.x + box.width, box.y);
  cairo_close_path (cr);
}

void
ff_corners_add_open_region (cairo_t *cr, const GArray *corners, FfRect box)
{
  for (guint i = 1; i < corners->len; i++)
    {
      const Corner *corner = &g_array_index (corners, Corner, i);

      if (!corner->after_gap)
        continue;
      if (!corner[-1].after_gap)
        {
          cairo_move_to (cr, corner[-1].place.x, box.y);
          cairo_line_to (cr, corner[-1].place.x, corner[-1].place.y);
        }
      cairo_line_to (cr, corner->place.x, corner->place.y);
      if (i + 1 == corners->len || !corner[1].after_gap)
        {
          cairo_line_to (cr, corner->place.x, box.y);
          cairo_close_path (cr);
        }
    }
}

void
ff_corners_stroke (cairo_t *cr, const GArray *corners, gboolean gaps, FfStroke stroke)
{
  for (guint i = 0; i < corners->len; i++)
    {
      const Corner *corner = &g_array_index (corners, Corner, i);

      if (i > 0 && corner->after_gap == gaps)
        cairo_line_to (cr, corner->place.x, corner->place.y);
      else
        cairo_move_to (cr, corner->place.x, corner->place.y);
    }
  ff_stroke_path (cr, stroke);
}
