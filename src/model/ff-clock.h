/* The time of day that steps stand for. It affects display only. */
#pragma once

#include "model/ff-decimal.h"

typedef struct
{
  gboolean enabled;
  guint start_seconds;    /* after midnight */
  FfDecimal step_seconds; /* greater than 0 */
  char *extra;            /* see FfNetwork.extra */
} FfClock;

/* Reads "7:30" or "07:30:15". */
gboolean ff_clock_parse_time (const char *text, guint *seconds, GError **error);
/* "07:30", with seconds only if there are any. */
char *ff_clock_time_to_string (guint seconds);
/* A moment for people: "08:05" or "01:00 +1d" with a clock, and "3" or "1.4" without. */
char *ff_clock_format_step (const FfClock *clock, double step);
