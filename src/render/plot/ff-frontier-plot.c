/* The plot's data and zoom. */
#include "render/plot/ff-frontier-plot-private.h"

#include <math.h>

/* An axis whose costs are this many times their range shows them as offsets from an origin. */
#define ORIGIN_RATIO 1e6
#define MAX_ZOOM 1e7
/* Room around the points, as shares of their range. Labels go above and to the right. */
#define MARGIN_BELOW 0.08
#define MARGIN_ABOVE 0.14

FfFrontierPlot *
ff_frontier_plot_new (void)
{
  return g_new0 (FfFrontierPlot, 1);
}

static void
curve_set_frontier (FfCurve *curve, const FfFrontier *frontier)
{
  FfFrontier *kept = frontier != NULL ? ff_frontier_ref (frontier) : NULL;

  g_clear_pointer (&curve->frontier, ff_frontier_unref);
  g_free (curve->values);
  *curve =
      (FfCurve){ .frontier = kept, .n_points = kept != NULL ? ff_frontier_n_points (kept) : 0 };
}

static void
set_others (FfFrontierPlot *plot, const FfComparison *comparison)
{
  FfComparison *kept = comparison != NULL ? ff_comparison_ref (comparison) : NULL;

  for (guint i = 0; i < plot->n_others; i++)
    curve_set_frontier (&plot->others[i], NULL);
  g_free (plot->others);
  g_strfreev (plot->legend_names);
  g_clear_pointer (&plot->comparison, ff_comparison_unref);

  plot->comparison = kept;
  plot->n_others = ff_comparison_count (kept);
  plot->others = g_new0 (FfCurve, plot->n_others);
  plot->legend_names = g_new0 (char *, plot->n_others + 1);
  for (guint i = 0; i < plot->n_others; i++)
    {
      plot->legend_names[i] = ff_comparison_name_curve (kept, i);
      if (i != kept->current)
        curve_set_frontier (&plot->others[i], ff_comparison_entry (kept, i)->frontier);
    }
}

gboolean
ff_frontier_plot_is_empty (const FfFrontierPlot *plot)
{
  for (guint i = 0; i < plot->n_others; i++)
    if (plot->others[i].n_points > 0)
      return FALSE;
  return plot->curve.n_points == 0;
}

static void
stairs_clear (FfStairs *stairs)
{
  g_free (stairs->values);
  g_free (stairs->kinds);
  *stairs = (FfStairs){ 0 };
}

void
ff_frontier_plot_free (FfFrontierPlot *plot)
{
  stairs_clear (&plot->stairs);
  curve_set_frontier (&plot->curve, NULL);
  set_others (plot, NULL);
  g_strfreev (plot->legend_names);
  g_clear_pointer (&plot->network, ff_network_unref);
  g_free (plot);
}

static double
difference (FfDecimal a, FfDecimal b)
{
  FfDecimal exact;

  if (ff_decimal_subtract (a, b, &exact))
    return ff_decimal_to_double (exact);
  return ff_decimal_to_double (a) - ff_decimal_to_double (b);
}

static FfVector
value_of (const FfDecimal cost[2], const FfDecimal origin[2])
{
  return (FfVector){ difference (cost[0], origin[0]), difference (cost[1], origin[1]) };
}

static void
curve_compute (FfCurve *curve, const FfDecimal origin[2])
{
  curve->values = g_new (FfVector, curve->n_points);
  for (guint i = 0; i < curve->n_points; i++)
    {
      curve->values[i] = value_of (ff_frontier_point (curve->frontier, i)->cost, origin);
      if (i > 0 && !ff_frontier_has_edge (curve->frontier, i - 1))
        curve->has_gaps = TRUE;
    }
}

static void
stairs_compute (FfStairs *stairs, const FfFrontier *frontier, const FfDecimal origin[2])
{
  stairs->n_points = ff_frontier_n_whole_points (frontier);
  stairs->values = g_new (FfVector, stairs->n_points);
  stairs->kinds = g_new (FfWholeKind, stairs->n_points);
  for (guint i = 0; i < stairs->n_points; i++)
    {
      const FfWholePoint point = ff_frontier_whole_point (frontier, i);

      stairs->values[i] = value_of (point.cost, origin);
      stairs->kinds[i] = point.kind;
      stairs->has_kind[point.kind] = TRUE;
    }
}

/* A round number just below @least, if the axis needs one. */
static FfDecimal
choose_origin (FfDecimal least, double range)
{
  int dropped;
  FfInt128 unit;

  if (range <= 0 || fabs (ff_decimal_to_double (least)) < range * ORIGIN_RATIO)
    return FF_DECIMAL_ZERO;

  dropped = (int) ceil (log10 (range)) + 1 + (int) least.places;
  unit = ff_int128_power_of_ten ((guint) CLAMP (dropped, 0, FF_DECIMAL_MAX_PLACES));
  return ff_decimal_make (least.units / unit * unit, least.places);
}

/* The power of ten, a multiple of 3, that tick labels count in. 0 unless they would be long. */
static int
choose_power (FfRange range)
{
  const double magnitude = floor (log10 (fmax (fabs (range.min), fabs (range.max))));

  return magnitude >= 6 || magnitude < -3 ? 3 * (int) floor (magnitude / 3) : 0;
}

/* Sets the origin and the whole range of an axis. There is one point at least. */
static void
measure_axis (FfFrontierPlot *plot, guint axis)
{
  FfDecimal least = FF_DECIMAL_UNLIMITED;
  FfDecimal most = FF_DECIMAL_UNLIMITED;
  double range;
  double start;

  for (guint i = 0; i <= plot->n_others; i++)
    {
      const FfCurve *curve = i < plot->n_others ? &plot->others[i] : &plot->curve;

      for (guint end = 0; end < MIN (curve->n_points, 2); end++)
        {
          const FfDecimal cost =
              ff_frontier_point (curve->frontier, end * (curve->n_points - 1))->cost[axis];

          if (ff_decimal_compare (cost, least) < 0)
            least = cost;
          if (most.unlimited || ff_decimal_compare (cost, most) > 0)
            most = cost;
        }
    }

  range = difference (most, least);
  plot->origin[axis] = choose_origin (least, range);
  start = difference (least, plot->origin[axis]);
  if (range <= 0)
    {
      range = start != 0 ? fabs (start) / 2 : 2;
      start -= range / 3;
    }
  plot->whole[axis] = (FfRange){ start - range * MARGIN_BELOW, start + range * (1 + MARGIN_ABOVE) };
  plot->axes.axis[axis].power = choose_power (plot->whole[axis]);
}

/* Keeps the shown ranges within the whole. */
static void
confine (FfFrontierPlot *plot)
{
  for (guint axis = 0; axis < 2; axis++)
    {
      const FfRange whole = plot->whole[axis];
      FfRange *shown = &plot->shown[axis];
      const double length = shown->max - shown->min;

      if (length >= (whole.max - whole.min) * (1 - 1e-9))
        *shown = whole;
      else
        {
          shown->min = CLAMP (shown->min, whole.min, whole.max - length);
          shown->max = shown->min + length;
        }
      plot->axes.axis[axis].min = shown->min;
      plot->axes.axis[axis].max = shown->max;
    }
}

/* Whether the box of some point or edge meets the shown ranges. */
static gboolean
shows_curve (const FfFrontierPlot *plot)
{
  const FfCurve *curve = &plot->curve;

  for (guint i = 0; i < curve->n_points; i++)
    {
      const FfVector from = curve->values[i];
      const FfVector to = curve->values[MIN (i + 1, curve->n_points - 1)];

      if (from.x <= plot->shown[0].max && to.x >= plot->shown[0].min &&
          to.y <= plot->shown[1].max && from.y >= plot->shown[1].min)
        return TRUE;
    }
  return FALSE;
}

void
ff_frontier_plot_set (FfFrontierPlot *plot, const FfNetwork *network, const FfFrontier *frontier,
                      const FfComparison *comparison)
{
  FfNetwork *kept;
  gboolean keep_zoom;

  g_return_if_fail (plot != NULL && network != NULL);

  kept = ff_network_ref (network);
  keep_zoom = ff_frontier_plot_is_zoomed (plot);

  g_clear_pointer (&plot->network, ff_network_unref);
  plot->network = kept;
  if (frontier == plot->curve.frontier && comparison == plot->comparison)
    return;

  curve_set_frontier (&plot->curve, frontier);
  stairs_clear (&plot->stairs);
  set_others (plot, comparison);
  if (ff_frontier_plot_is_empty (plot))
    {
      plot->painted = FALSE;
      ff_frontier_plot_fit (plot);
      return;
    }

  for (guint axis = 0; axis < 2; axis++)
    {
      const FfDecimal origin = plot->origin[axis];

      measure_axis (plot, axis);
      keep_zoom = keep_zoom && ff_decimal_equal (origin, plot->origin[axis]);
    }
  curve_compute (&plot->curve, plot->origin);
  if (frontier != NULL && ff_frontier_has_whole_points (frontier))
    stairs_compute (&plot->stairs, frontier, plot->origin);
  for (guint i = 0; i < plot->n_others; i++)
    curve_compute (&plot->others[i], plot->origin);
  if (keep_zoom)
    confine (plot);
  if (!keep_zoom || !shows_curve (plot))
    ff_frontier_plot_fit (plot);
}

void
ff_frontier_plot_fit (FfFrontierPlot *plot)
{
  plot->shown[0] = plot->whole[0];
  plot->shown[1] = plot->whole[1];
  confine (plot);
}

gboolean
ff_frontier_plot_is_zoomed (const FfFrontierPlot *plot)
{
  for (guint axis = 0; axis < 2; axis++)
    if (plot->shown[axis].min != plot->whole[axis].min ||
        plot->shown[axis].max != plot->whole[axis].max)
      return TRUE;
  return FALSE;
}

void
ff_frontier_plot_zoom (FfFrontierPlot *plot, double factor, double x, double y)
{
  g_return_if_fail (factor > 0);

  if (!plot->painted)
    return;

  for (guint axis = 0; axis < 2; axis++)
    factor = fmin (factor, MAX_ZOOM * (plot->shown[axis].max - plot->shown[axis].min) /
                               (plot->whole[axis].max - plot->whole[axis].min));
  for (guint axis = 0; axis < 2; axis++)
    {
      FfRange *shown = &plot->shown[axis];
      const double pointed = ff_axes_value (&plot->axes, axis, axis == 0 ? x : y);
      const double fixed = CLAMP (pointed, shown->min, shown->max);

      *shown =
          (FfRange){ fixed + (shown->min - fixed) / factor, fixed + (shown->max - fixed) / factor };
    }
  confine (plot);
}

static void
shift (FfRange *range, double distance)
{
  range->min += distance;
  range->max += distance;
}

void
ff_frontier_plot_pan (FfFrontierPlot *plot, double dx, double dy)
{
  if (!plot->painted)
    return;

  shift (&plot->shown[0], -dx / plot->axes.area.width * (plot->shown[0].max - plot->shown[0].min));
  shift (&plot->shown[1], dy / plot->axes.area.height * (plot->shown[1].max - plot->shown[1].min));
  confine (plot);
}

gboolean
ff_frontier_plot_value (const FfFrontierPlot *plot, const FfChoice *choice, FfVector *value)
{
  const FfCurve *curve = &plot->curve;

  if (choice == NULL || choice->point >= curve->n_points)
    return FALSE;
  *value = ff_choice_is_whole (*choice) ? value_of (choice->whole.cost, plot->origin)
                                        : curve->values[choice->point];
  if (!ff_choice_is_mixture (*choice))
    return TRUE;
  if (choice->point + 1 >= curve->n_points)
    return FALSE;

  *value = ff_vector_mix (*value, curve->values[choice->point + 1],
                          ff_fraction_to_double (choice->share));
  return TRUE;
}

void
ff_frontier_plot_reveal (FfFrontierPlot *plot, FfChoice choice)
{
  FfVector value;

  if (!ff_frontier_plot_value (plot, &choice, &value))
    return;

  for (guint axis = 0; axis < 2; axis++)
    {
      FfRange *shown = &plot->shown[axis];
      const double wanted = axis == 0 ? value.x : value.y;

      if (wanted < shown->min || wanted > shown->max)
        shift (shown, wanted - (shown->min + shown->max) / 2);
    }
  confine (plot);
}

FfVector
ff_frontier_plot_position (const FfFrontierPlot *plot, FfVector value)
{
  return (FfVector){ ff_axes_position (&plot->axes, 0, value.x),
                     ff_axes_position (&plot->axes, 1, value.y) };
}

guint
ff_frontier_plot_count_shown (const FfFrontierPlot *plot, const FfVector *values, guint count)
{
  guint n_shown = 0;

  for (guint i = 0; i < count; i++)
    {
      const FfVector place = ff_frontier_plot_position (plot, values[i]);

      n_shown += ff_rect_contains (plot->axes.area, place.x, place.y) ? 1 : 0;
    }
  return n_shown;
}

gboolean
ff_frontier_plot_locate (const FfFrontierPlot *plot, FfChoice choice, double *x, double *y)
{
  FfVector place;

  if (!plot->painted || !ff_frontier_plot_value (plot, &choice, &place))
    return FALSE;

  place = ff_frontier_plot_position (plot, place);
  *x = place.x;
  *y = place.y;
  return ff_rect_contains (plot->axes.area, place.x, place.y);
}
