#include "model/ff-display.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <math.h>
#include <string.h>

#define SIGNIFICANT_DIGITS 4
/* Neither space lets a line break. Unlike a point or a comma, a space between groups of digits
 * cannot be taken for a decimal mark. */
#define GROUP_SPACE "\u202f"
#define UNIT_SPACE "\u00a0"

#define MINUTE 60
#define HOUR 3600
#define DAY 86400

guint
ff_display_places_for (double value)
{
  if (value == 0 || !isfinite (value))
    return 0;
  return (guint) CLAMP (SIGNIFICANT_DIGITS - 1 - floor (log10 (fabs (value))), 0,
                        FF_DECIMAL_MAX_PLACES);
}

char *
ff_display_places (FfDecimal value, guint places, const char *unit)
{
  g_autofree char *plain =
      ff_decimal_format (value.unlimited ? value : ff_decimal_round (value, places));
  const gboolean negative = plain[0] == '-';
  GString *text = g_string_new (negative ? plain + 1 : plain);

  for (gssize at = (gssize) strspn (text->str, "0123456789") - 3; at > 0; at -= 3)
    g_string_insert (text, at, GROUP_SPACE);
  if (negative)
    g_string_prepend (text, "−");
  if (unit != NULL && unit[0] != '\0')
    g_string_append_printf (text, UNIT_SPACE "%s", unit);
  return g_string_free (text, FALSE);
}

char *
ff_display_number (FfDecimal value, const char *unit)
{
  return ff_display_places (value, ff_display_places_for (ff_decimal_to_double (value)), unit);
}

char *
ff_display_double (double value, const char *unit)
{
  return ff_display_number (
      isfinite (value) ? ff_decimal_from_double (value) : FF_DECIMAL_UNLIMITED, unit);
}

char *
ff_display_moment (const FfNetwork *network, double step)
{
  const FfClock *clock = &network->clock;
  const double step_seconds = ff_decimal_to_double (clock->step_seconds);

  if (!clock->enabled)
    return ff_clock_format_step (clock, step);

  const double seconds = round (clock->start_seconds + MAX (step, 0) * step_seconds);
  const double day = floor (seconds / DAY) + 1;
  FfClock that_day = *clock;

  that_day.start_seconds = (guint) fmod (seconds, DAY);
  /* Between two steps of whole minutes, seconds would come and go as the time runs. */
  if (clock->start_seconds % MINUTE == 0 && fmod (step_seconds, MINUTE) == 0)
    that_day.start_seconds -= that_day.start_seconds % MINUTE;

  g_autofree char *time = ff_clock_format_step (&that_day, 0);

  if (fmod (step_seconds, DAY) == 0)
    return g_strdup_printf (_("Day %.0f"), day);
  if (MAX (network->horizon, step) * step_seconds < DAY)
    return g_steal_pointer (&time);
  /* Translators: a day, counted from 1, and a time of day, as in "Day 2 06:00". */
  return g_strdup_printf (_("Day %.0f %s"), day, time);
}

char *
ff_display_duration (const FfNetwork *network, double steps)
{
  const struct
  {
    double seconds;
    const char *name;
  } units[] = {
    /* Translators: short for days. */
    { DAY, _("d") },
    /* Translators: short for hours. */
    { HOUR, _("h") },
    /* Translators: short for minutes. */
    { MINUTE, _("min") },
    /* Translators: short for seconds. */
    { 1, _("s") },
  };
  const guint last = G_N_ELEMENTS (units) - 1;

  if (!network->clock.enabled)
    return ff_display_double (steps, ngettext ("step", "steps", steps == 1 ? 1 : 2));

  const double step_seconds = ff_decimal_to_double (network->clock.step_seconds);
  const double seconds = steps * step_seconds;
  guint large = 0;

  while (large < last && (seconds > 0 ? seconds : step_seconds) < units[large].seconds)
    large++;
  if (large == last || !isfinite (seconds))
    return ff_display_double (seconds, units[large].name);

  /* The two largest units say enough. */
  const double in_small = round (seconds / units[large + 1].seconds);
  const double small_per_large = units[large].seconds / units[large + 1].seconds;
  const double rest = fmod (in_small, small_per_large);
  g_autofree char *first =
      ff_display_double (floor (in_small / small_per_large), units[large].name);
  g_autofree char *second = ff_display_double (rest, units[large + 1].name);

  return rest == 0 ? g_steal_pointer (&first) : g_strconcat (first, UNIT_SPACE, second, NULL);
}

/* Times and lengths add up to "vehicle-minutes" and "tonne-kilometres", whereas money stays money.
 */
static gboolean
is_time_or_length (const char *unit)
{
  static const char *const units[] = { "s",     "sec", "seconds", "min",   "minutes", "h",
                                       "hours", "d",   "days",    "steps", "step",    "m",
                                       "km",    "ft",  "mi",      "miles", NULL };

  return g_strv_contains (units, unit);
}

char *
ff_display_total_unit (const FfNetwork *network, guint criterion)
{
  const char *unit = network->criteria[criterion].unit;

  if (unit == NULL)
    return NULL;

  g_auto (GStrv) parts = g_regex_split_simple ("\\s*/\\s*|\\s+per\\s+", unit, 0, 0);
  const gboolean is_per_flow =
      g_strv_length (parts) == 2 && parts[0][0] != '\0' && !is_time_or_length (parts[1]);
  const char *each = is_per_flow ? parts[0] : unit;
  const char *flowing = is_per_flow ? parts[1] : network->unit;

  if (is_time_or_length (each))
    /* Translators: of flow that has no name, as in "units·min". */
    return g_strdup_printf ("%s·%s", flowing != NULL ? flowing : _("units"), each);
  return g_strdup (each);
}

char *
ff_display_pair (char *first, char *second)
{
  char *pair = g_strdup_printf (
      "(%s%c %s)", first, strcmp (localeconv ()->decimal_point, ",") == 0 ? ';' : ',', second);

  g_free (first);
  g_free (second);
  return pair;
}
