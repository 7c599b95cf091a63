#include "io/import/ff-time-scale.h"

#include "io/import/ff-cell.h"
#include "io/import/ff-import-report.h"

#include <glib/gi18n.h>
#include <math.h>

#define MAX_SAMPLES 10000
/* The steps that a typical arc may take: fewer distorts times, and more makes solving slow. */
#define FEWEST_STEPS 0.5
#define MOST_STEPS 12

/* The length of an hour in the unit of the times, if capacities are per hour. Otherwise 0. */
static guint
fitting_capacity_per (const FfSheet *arcs, guint transit_column, guint capacity_column)
{
  const char *time;
  const char *rate;

  if (transit_column == FF_NONE || capacity_column == FF_NONE)
    return 0;
  time = ff_sheet_column (arcs, transit_column)->unit;
  rate = ff_sheet_column (arcs, capacity_column)->unit;
  if (time == NULL || rate == NULL ||
      !g_regex_match_simple ("(/|per |^vp)(h|hr|hour)$", rate, G_REGEX_CASELESS, 0))
    return 0;
  if (g_ascii_strncasecmp (time, "min", 3) == 0)
    return 60;
  if (g_ascii_strcasecmp (time, "s") == 0 || g_ascii_strncasecmp (time, "sec", 3) == 0)
    return 3600;
  return g_ascii_tolower (*time) == 'h' ? 1 : 0;
}

/* The geometric mean, which a few very long arcs do not sway. NaN if no time is positive. */
static double
typical_time (const FfSheet *arcs, guint column)
{
  double sum = 0;
  guint count = 0;

  for (guint row = 0; row < ff_sheet_n_rows (arcs); row += 1 + ff_sheet_n_rows (arcs) / MAX_SAMPLES)
    {
      double time;

      if (ff_cell_read_double (arcs, row, column, &time, NULL) && time > 0)
        {
          sum += log (time);
          count++;
        }
    }
  return count > 0 ? exp (sum / count) : NAN;
}

/* The largest step of 1, 2 or 5 times a power of ten that does not exceed @time. */
static FfDecimal
fitting_step (double time)
{
  const double most = fmax (time, 1e-6);
  const double power = pow (10, floor (log10 (most)));

  return ff_decimal_from_double (power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1));
}

static void
choose_step (FfImport *import, const FfSheet *arcs, const FfMapping *mapping)
{
  const guint column = import->origins[FF_QUANTITY_TRANSIT].column;
  const gboolean given = ff_decimal_sign (mapping->step) > 0;
  /* A column called "transit" counts in steps already. */
  const gboolean is_time =
      column != FF_NONE && !g_str_equal (ff_sheet_column (arcs, column)->key, "transit");
  const double time = is_time ? typical_time (arcs, column) : NAN;
  double steps;

  import->step = given ? mapping->step : ff_decimal_from_int (1);
  steps = time / ff_decimal_to_double (import->step);
  if (mapping->adapt && !given && (steps < FEWEST_STEPS || steps > MOST_STEPS))
    import->step = fitting_step (time);
  else if (steps < FEWEST_STEPS)
    {
      g_autofree char *better = ff_decimal_format (fitting_step (time));

      ff_import_notice (import->notices,
                        _("A typical arc takes less than half a step, so rounding distorts the "
                          "transit times. A step of %s would keep them truer."),
                        better);
    }
}

void
ff_choose_time_scale (FfImport *import, const FfSheet *arcs, const FfMapping *mapping)
{
  const guint per = fitting_capacity_per (arcs, import->origins[FF_QUANTITY_TRANSIT].column,
                                          import->origins[FF_QUANTITY_CAPACITY].column);

  choose_step (import, arcs, mapping);
  import->capacity_per = mapping->capacity_per;
  if (per == 0 || ff_decimal_sign (mapping->capacity_per) > 0)
    return;
  if (mapping->adapt)
    import->capacity_per = ff_decimal_from_int (per);
  else
    ff_import_notice (import->notices,
                      _("The file gives capacities per hour, and they are taken as per step. To "
                        "convert them, set “capacity per” to %u."),
                      per);
}
