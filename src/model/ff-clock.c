#include "model/ff-clock.h"

#include "model/ff-error.h"

#include <glib/gi18n.h>
#include <math.h>

#define SECONDS_PER_DAY 86400

gboolean
ff_clock_parse_time (const char *text, guint *seconds, GError **error)
{
  g_auto (GStrv) parts = g_strsplit (text, ":", 4);
  const guint n_parts = g_strv_length (parts);
  gboolean valid = n_parts == 2 || n_parts == 3;
  guint64 total = 0;

  for (guint i = 0; valid && i < 3; i++)
    {
      guint64 part = 0;

      if (i < n_parts)
        valid = g_ascii_string_to_unsigned (g_strstrip (parts[i]), 10, 0, i == 0 ? 23 : 59, &part,
                                            NULL);
      total = total * 60 + part;
    }
  if (!valid)
    {
      g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID,
                           _("must be a time of day, such as 07:30"));
      return FALSE;
    }
  *seconds = (guint) total;
  return TRUE;
}

static char *
time_of_day (guint seconds, gboolean with_seconds)
{
  if (with_seconds)
    return g_strdup_printf ("%02u:%02u:%02u", seconds / 3600, seconds / 60 % 60, seconds % 60);
  return g_strdup_printf ("%02u:%02u", seconds / 3600, seconds / 60 % 60);
}

char *
ff_clock_time_to_string (guint seconds)
{
  return time_of_day (seconds, seconds % 60 != 0);
}

char *
ff_clock_format_step (const FfClock *clock, double step)
{
  g_autofree char *time = NULL;
  double seconds;

  if (!clock->enabled)
    return ff_decimal_format (ff_decimal_round (ff_decimal_from_double (step), 1));

  seconds =
      round (clock->start_seconds + MAX (step, 0) * ff_decimal_to_double (clock->step_seconds));
  time = time_of_day ((guint) fmod (seconds, SECONDS_PER_DAY),
                      clock->start_seconds % 60 != 0 || clock->step_seconds.places > 0 ||
                          clock->step_seconds.units % 60 != 0);
  if (seconds < SECONDS_PER_DAY)
    return g_steal_pointer (&time);
  /* Translators: a time of day, and how many days after the start it is. */
  return g_strdup_printf (_("%s +%.0fd"), time, floor (seconds / SECONDS_PER_DAY));
}
