/* Moments and lengths of time as people type them. Unlike the texts of ff-display.h, these read
 * back exactly. */
#pragma once

#include "model/ff-network.h"

/* A step's length in the largest unit that measures it in whole numbers. */
typedef struct
{
  const char *name; /* translated: "s", "min", "h" or "d", and without a clock "steps" */
  FfDecimal per_step;
} FfTimeUnit;

FfTimeUnit ff_time_unit (const FfClock *clock);

/* "10:12" or "Day 2 06:00" where the clock names @step exactly, and otherwise NULL. */
char *ff_step_format_time (const FfNetwork *network, guint step);
/* The same, but otherwise the step's number. */
char *ff_step_format (const FfNetwork *network, guint step);
/* Reads "3" or "step 3". With a clock it also reads a time at which a step starts: "07:30",
 * "07:30 +1d", "Day 2 07:30" or "Day 2". */
gboolean ff_step_parse_typed (const FfClock *clock, const char *text, guint *step, GError **error);

/* "5 min" or "1.5 s". */
char *ff_seconds_format (FfDecimal seconds);
/* Reads a number that is more than 0, and a unit. Without one, it has the unit in which @current
 * is written. */
gboolean ff_seconds_parse_typed (const char *text, FfDecimal current, FfDecimal *seconds,
                                 GError **error);

/* The unit in which transit times are written: the clock's, unless its steps are so odd that their
 * multiples could not be typed exactly. */
FfTimeUnit ff_transit_unit (const FfClock *clock);
/* Reads a number in that unit, or with one of its own: "4", "1 h" or "2 steps". */
gboolean ff_transit_parse_typed (const FfClock *clock, const char *text, FfDecimal *steps,
                                 GError **error);

/* @text after a leading word, in English or as it is translated, and its spaces. NULL if it starts
 * otherwise. */
const char *ff_skip_word (const char *text, const char *english, const char *translated);
