#include "io/import/ff-time-scale.h"

#include "io/import/ff-cell.h"
#include "io/import/ff-import-report.h"
#include "io/import/ff-routes.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define MAX_SAMPLES 10000
/* The steps that a typical arc may take: fewer distorts times, and more makes solving slow. */
#define FEWEST_STEPS 0.5
#define MOST_STEPS 12
#define MOST_DISTORTION 0.1
/* No step is proposed that makes the quickest route longer than this, in steps. */
#define MOST_ROUTE_STEPS 2000
/* A step may be this many times shorter than it has to be, in order to divide capacities evenly. */
#define EVEN_STEP_REACH 3

static const char *
unit_of (const FfImport *import, const FfSheet *arcs, FfQuantity quantity)
{
  const guint column = import->origins[quantity].column;

  return column != FF_NONE ? ff_sheet_column (arcs, column)->unit : NULL;
}

guint
ff_import_unit_seconds (const FfImport *import, const FfSheet *arcs)
{
  return ff_unit_seconds (unit_of (import, arcs, FF_QUANTITY_TRANSIT));
}

/* The length of an hour in the unit of the times, if capacities are per hour. Otherwise 0. */
static guint
fitting_capacity_per (const FfImport *import, const FfSheet *arcs)
{
  const guint seconds = ff_import_unit_seconds (import, arcs);

  return seconds > 0 && ff_unit_is_hourly (unit_of (import, arcs, FF_QUANTITY_CAPACITY))
             ? 3600 / seconds
             : 0;
}

/* A column called "transit" counts in steps already. */
static gboolean
has_times (const FfImport *import, const FfSheet *arcs)
{
  const FfValueOrigin *origin = &import->origins[FF_QUANTITY_TRANSIT];

  return origin->formula != NULL ||
         (origin->column != FF_NONE &&
          !g_str_equal (ff_sheet_column (arcs, origin->column)->key, "transit"));
}

/* The geometric mean, which a few very long arcs do not sway. NaN if no time is positive. */
static double
typical_time (const GArray *times)
{
  double sum = 0;
  guint count = 0;

  for (guint arc = 0; arc < times->len; arc += 1 + times->len / MAX_SAMPLES)
    if (g_array_index (times, double, arc) > 0)
      {
        sum += log (g_array_index (times, double, arc));
        count++;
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

gboolean
ff_parse_start (const char *text, guint *day, guint *seconds, GError **error)
{
  static const char *const days[] = { "sun", "mon", "tue", "wed", "thu", "fri", "sat", "hol" };

  *day = 1;
  for (guint i = 0; i < G_N_ELEMENTS (days); i++)
    if (g_ascii_strncasecmp (text, days[i], strlen (days[i])) == 0)
      {
        *day = i;
        text += strspn (text, G_CSET_a_2_z G_CSET_A_2_Z " ");
      }
  if (ff_clock_parse_time (text, seconds, error))
    return TRUE;
  g_prefix_error (error, "start: ");
  return FALSE;
}

gboolean
ff_choose_time_scale (FfImport *import, const FfSheet *arcs, const FfMapping *mapping,
                      GError **error)
{
  guint day;

  import->step = ff_decimal_sign (mapping->step) > 0 ? mapping->step : ff_decimal_from_int (1);
  import->capacity_per = mapping->capacity_per;
  if (mapping->adapt && ff_decimal_sign (mapping->capacity_per) == 0)
    import->capacity_per = ff_decimal_from_int (fitting_capacity_per (import, arcs));
  return mapping->start == NULL ||
         ff_parse_start (mapping->start, &day, &import->network->clock.start_seconds, error);
}

/* The quickest route by the exact times, against which steps are tried. */
typedef struct
{
  const FfImport *import;
  gboolean to_nearest;
  FfRoutes *routes;
  FfTrip trip;
  GArray *times; /* of double: those of the route's arcs */
  double exact;
} Trial;

static double
round_time (const Trial *trial, double time, double step)
{
  /* The margin makes up for binary fractions: 2.1 / 0.3 is a little more than 7. */
  return step * (trial->to_nearest ? floor (time / step + 0.5 + 1e-9) : ceil (time / step - 1e-9));
}

/* A @step of 0 gives the exact times. */
static void
set_lengths (const Trial *trial, double step)
{
  for (guint arc = 0; arc < trial->import->times->len; arc++)
    {
      const double time = g_array_index (trial->import->times, double, arc);

      if (isfinite (trial->routes->lengths[arc]))
        trial->routes->lengths[arc] = step > 0 ? round_time (trial, time, step) : time;
    }
}

static void
find_route (Trial *trial)
{
  FfRoutes *routes = trial->routes;
  guint node;

  set_lengths (trial, 0);
  trial->trip = FF_TRIP_TERMINALS;
  node = ff_routes_search (routes, trial->trip);
  if (node == FF_NONE || routes->times[node] == 0)
    {
      trial->trip = ff_routes_find_crossing (routes);
      node = ff_routes_search (routes, trial->trip);
    }
  trial->exact = routes->times[node];
  for (; routes->via[node] != FF_NONE;
       node = ff_network_arc (routes->network, routes->via[node])->from)
    g_array_append_val (trial->times, routes->lengths[routes->via[node]]);
}

static double
rounded_time (const Trial *trial, double step)
{
  set_lengths (trial, step);
  return ff_routes_time (trial->routes, trial->trip);
}

static gboolean
is_true_enough (double exact, double rounded)
{
  return fabs (rounded - exact) < MOST_DISTORTION * exact * (1 - 1e-9);
}

static gboolean
keeps_route_true (const Trial *trial, double step)
{
  double sum = 0;

  for (guint i = 0; i < trial->times->len; i++)
    sum += round_time (trial, g_array_index (trial->times, double, i), step);
  /* Rounding up makes no route quicker than this one was. Rounding to the nearest can. */
  return is_true_enough (trial->exact, sum) &&
         (!trial->to_nearest || is_true_enough (trial->exact, rounded_time (trial, step)));
}

typedef enum
{
  SHARE_ROUNDED, /* as 1000 an hour is in a minute */
  SHARE_EXACT,
  SHARE_WHOLE,
} Evenness;

/* How evenly a step divides the capacities, which count per @per units of time. */
static Evenness
evenness_of (const FfImport *import, const FfSheet *arcs, double step, double per)
{
  Evenness worst = SHARE_WHOLE;

  for (guint row = 0; row < ff_sheet_n_rows (arcs); row += 1 + ff_sheet_n_rows (arcs) / 500)
    {
      double capacity;

      ff_cell_read_double (arcs, row, import->origins[FF_QUANTITY_CAPACITY].column, &capacity,
                           NULL);
      capacity *= step / per;
      if (fabs (remainder (capacity * 1e4, 1)) > 1e-4)
        return SHARE_ROUNDED;
      if (fabs (remainder (capacity, 1)) > 1e-8)
        worst = SHARE_EXACT;
    }
  return worst;
}

/* The next round number below @step. Those that divide an hour are tried only @for_rates. */
static double
next_step (double step, gboolean for_rates)
{
  static const double leading[] = { 6, 5, 3, 2, 1.5, 1.2, 1, 0.6, 0.5 };
  const double power = pow (10, floor (log10 (step) + 1e-9));

  for (guint i = 0; i + 1 < G_N_ELEMENTS (leading); i++)
    if (leading[i] * power < step * (1 - 1e-9) &&
        (for_rates || leading[i] == 5 || leading[i] == 2 || leading[i] == 1))
      return leading[i] * power;
  return power / 2;
}

/* The longest round step up to @step that keeps the route true, or else the shortest affordable. */
static double
search_step (const Trial *trial, const FfSheet *arcs, double step)
{
  const FfImport *import = trial->import;
  const double per = ff_decimal_sign (import->capacity_per) > 0
                         ? ff_decimal_to_double (import->capacity_per)
                         : fitting_capacity_per (import, arcs);
  const guint n_items = ff_network_n_nodes (import->network) + ff_network_n_arcs (import->network);
  const double shortest =
      fmax (trial->exact / fmin (MOST_ROUTE_STEPS, FF_MAX_SIZE / 2.0 / n_items), 1e-6);
  double best;
  double limit;

  while (!keeps_route_true (trial, step) && next_step (step, per > 0) >= shortest)
    step = next_step (step, per > 0);
  best = step;
  limit = fmax (shortest, step / EVEN_STEP_REACH);
  while (per > 0 && (step = next_step (step, TRUE)) >= limit)
    if (evenness_of (import, arcs, step, per) > evenness_of (import, arcs, best, per) &&
        keeps_route_true (trial, step))
      best = step;
  return best;
}

gboolean
ff_propose_step (FfImport *import, const FfSheet *arcs, const FfMapping *mapping)
{
  const double typical = has_times (import, arcs) ? typical_time (import->times) : NAN;
  const FfDecimal before = import->step;
  /* Where rows are given for each step, the file has settled what a step is. */
  const gboolean is_settled =
      arcs->roles[FF_ROLE_STEP] != FF_NONE || import->last_demand_step != FF_NONE;
  g_autoptr (FfRoutes) routes = NULL;
  g_autoptr (GArray) times = g_array_new (FALSE, FALSE, sizeof (double));
  Trial trial = { import, mapping->round_to_nearest, .times = times };

  if (isnan (typical))
    return FALSE;
  routes = ff_routes_new (import->network);
  trial.routes = routes;
  find_route (&trial);
  import->proposed_step = typical< FEWEST_STEPS || typical > MOST_STEPS ? fitting_step (typical)
                                                                        : ff_decimal_from_int (1);
  if (is_settled)
    import->proposed_step = import->step;
  else if (trial.exact > 0)
    import->proposed_step = ff_decimal_from_double (
        search_step (&trial, arcs, ff_decimal_to_double (import->proposed_step)));
  if (mapping->adapt && ff_decimal_sign (mapping->step) == 0)
    import->step = import->proposed_step;
  if (trial.exact > 0)
    import->distortion =
        (FfDistortion){ trial.exact, rounded_time (&trial, ff_decimal_to_double (import->step)),
                        trial.trip.start != FF_NONE };
  return !ff_decimal_equal (import->step, before);
}

static void
set_clock (FfImport *import, const FfSheet *arcs, const FfMapping *mapping)
{
  FfClock *clock = &import->network->clock;
  const guint seconds = ff_import_unit_seconds (import, arcs);
  FfDecimal length;

  if (seconds > 0 && ff_decimal_multiply (import->step, ff_decimal_from_int (seconds), &length))
    {
      clock->enabled = TRUE;
      clock->step_seconds = ff_decimal_round_to_input (length);
      return;
    }
  clock->start_seconds = 0;
  if (mapping->start != NULL)
    ff_import_notice (import->notices,
                      _("The times have no known unit, so the time of the start is not used."));
}

void
ff_report_time_scale (FfImport *import, const FfSheet *arcs, const FfMapping *mapping)
{
  const FfDistortion distortion = import->distortion;
  const guint per = fitting_capacity_per (import, arcs);

  set_clock (import, arcs, mapping);
  if (distortion.exact > 0 && !is_true_enough (distortion.exact, distortion.rounded) &&
      ff_decimal_compare (import->proposed_step, import->step) < 0)
    {
      g_autofree char *better = ff_decimal_format (import->proposed_step);

      ff_import_notice (import->notices,
                        _("Rounding distorts the transit times by a tenth or more. A step of %s "
                          "would keep them truer."),
                        better);
    }
  if (per > 0 && ff_decimal_sign (import->capacity_per) == 0)
    ff_import_notice (import->notices,
                      _("The file gives capacities per hour, and they are taken as per step. To "
                        "convert them, set “capacity per” to %u."),
                      per);
}
