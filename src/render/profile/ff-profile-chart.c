#include "render/profile/ff-profile-chart.h"

#include "model/fields/ff-profile-edit.h"

#include <math.h>

#define HEADROOM 1.5
#define LEAST_WHOLE_RANGE 5
#define EMPTY_RANGE 10
#define REACH 6.0

FfProfileChart
ff_profile_chart_fit (const FfProfile *profile, FfQuantity quantity, guint horizon)
{
  FfProfileChart chart = { .quantity = quantity, .horizon = horizon, .unit = 1 };
  const guint last = ff_profile_find (profile, horizon);
  gboolean whole = TRUE;

  for (guint i = 0; i <= last; i++)
    {
      const FfDecimal value = ff_profile_piece (profile, i).value;

      if (value.unlimited)
        continue;
      chart.low = MIN (chart.low, HEADROOM * ff_decimal_to_double (value));
      chart.high = MAX (chart.high, HEADROOM * ff_decimal_to_double (value));
      whole &= value.places == 0;
    }
  if (chart.low == chart.high)
    chart.high = EMPTY_RANGE;
  chart.high = MAX (chart.high, whole ? LEAST_WHOLE_RANGE : -chart.low / 4);
  chart.snap = MAX (pow (10, floor (log10 ((chart.high - chart.low) / 10))), whole ? 1 : 1e-9);
  chart.low = chart.snap * floor (chart.low / chart.snap);
  chart.high = chart.snap * ceil (chart.high / chart.snap);
  return chart;
}

double
ff_profile_chart_x (const FfProfileChart *chart, double step)
{
  return chart->plot.x + chart->plot.width * MIN (step / (chart->horizon + 1), 1);
}

static double
axis_height (const FfProfileChart *chart)
{
  return MAX (chart->plot.height - chart->unlimited_band, 1);
}

double
ff_profile_chart_y (const FfProfileChart *chart, FfDecimal value)
{
  double share;

  if (value.unlimited)
    return chart->plot.y;
  share = (ff_decimal_to_double (value) - chart->low) / (chart->high - chart->low);
  return chart->plot.y + chart->plot.height - axis_height (chart) * CLAMP (share, 0, 1);
}

guint
ff_profile_chart_step_at (const FfProfileChart *chart, double x)
{
  const double step = (x - chart->plot.x) / MAX (chart->plot.width, 1) * (chart->horizon + 1);

  return (guint) CLAMP (step, 0, chart->horizon);
}

static FfDecimal
snapped (const FfProfileChart *chart, double number, FfDecimal fallback)
{
  FfDecimal value = ff_decimal_from_double (chart->snap * round (number / chart->snap));

  return ff_quantity_check (chart->quantity, &value, NULL) ? value : fallback;
}

FfDecimal
ff_profile_chart_value_at (const FfProfileChart *chart, double y)
{
  const double share = (chart->plot.y + chart->plot.height - y) / axis_height (chart);
  double number = chart->low + (chart->high - chart->low) * CLAMP (share, 0, 1);
  const FfQuantityInfo *info = ff_quantity_info (chart->quantity);
  const double most = info->range == FF_RANGE_STEPS ? info->most_steps : 9e27;

  if (chart->unlimited_band > 0 && y < chart->plot.y + chart->unlimited_band / 2)
    return FF_DECIMAL_UNLIMITED;
  number = CLAMP (number, -most, most);
  return snapped (chart, number, FF_DECIMAL_ZERO);
}

FfDecimal
ff_profile_chart_nudge (const FfProfileChart *chart, FfDecimal value, int notches)
{
  if (value.unlimited)
    return notches < 0 ? snapped (chart, chart->high, value) : value;
  return snapped (chart, ff_decimal_to_double (value) + notches * chart->snap, value);
}

static gboolean
is_near_change (const FfProfileChart *chart, const FfProfile *profile, guint index, double x,
                double y)
{
  FfPiece piece;
  double before;
  double after;

  if (index == 0 || index > ff_profile_find (profile, chart->horizon))
    return FALSE;
  piece = ff_profile_piece (profile, index);
  before = ff_profile_chart_y (chart, ff_profile_piece (profile, index - 1).value);
  after = ff_profile_chart_y (chart, piece.value);
  return fabs (x - ff_profile_chart_x (chart, piece.step)) <= REACH && y >= MIN (before, after) &&
         y <= MAX (before, after);
}

FfGrip
ff_profile_chart_grip (const FfProfileChart *chart, const FfProfile *profile, double x, double y)
{
  const guint index = ff_profile_find (profile, ff_profile_chart_step_at (chart, x));

  if (fabs (y - ff_profile_chart_y (chart, ff_profile_piece (profile, index).value)) <= REACH)
    return (FfGrip){ FF_GRIP_LEVEL, index };
  for (guint i = index; i <= index + 1; i++)
    if (is_near_change (chart, profile, i, x, y))
      return (FfGrip){ FF_GRIP_CHANGE, i };
  return (FfGrip){ FF_GRIP_DRAW, index };
}

FfProfile *
ff_profile_chart_draw (const FfProfileChart *chart, const FfProfile *profile, guint first,
                       guint last, FfDecimal value)
{
  g_return_val_if_fail (profile != NULL && first <= last, NULL);

  if (last == chart->horizon)
    last = ff_profile_stretch (profile, last).last;
  return ff_profile_with_range (profile, first, last, value);
}

FfProfile *
ff_profile_chart_drag (const FfProfileChart *chart, FfGrip grip, const FfProfile *original,
                       const FfProfile *current, double previous_x, double x, double y)
{
  const FfDecimal value = ff_profile_chart_value_at (chart, y);
  const guint start = ff_profile_piece (original, grip.piece).step;
  guint step = ff_profile_chart_step_at (chart, x);

  if (grip.kind == FF_GRIP_LEVEL)
    return ff_profile_with_change (original, start, value);
  if (grip.kind == FF_GRIP_DRAW)
    {
      guint previous = ff_profile_chart_step_at (chart, previous_x);

      /* The step that the pointer has left keeps the value that it got. */
      if (previous != step)
        previous = previous < step ? previous + 1 : previous - 1;
      return ff_profile_chart_draw (chart, current, MIN (previous, step), MAX (previous, step),
                                    value);
    }

  step = ff_profile_chart_step_at (chart, x + chart->plot.width / (chart->horizon + 1) / 2);
  if (step == start)
    return ff_profile_ref (original);
  if (step < start)
    return ff_profile_with_range (original, step, start - 1,
                                  ff_profile_piece (original, grip.piece).value);
  return ff_profile_with_range (original, start, step - 1,
                                ff_profile_piece (original, grip.piece - 1).value);
}
