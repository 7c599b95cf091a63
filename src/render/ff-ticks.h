/* Round values for the ticks of an axis. */
#pragma once

#include "model/ff-clock.h"

/* Tick i is at (first + i) × multiple × 10^exponent, so its label is exact. */
typedef struct
{
  gint64 first;
  guint count;
  guint multiple;
  int exponent;
} FfTicks;

/* At most @max_count ticks (taken as 2 if less) from @min to @max, 1, 2 or 5 times a power of ten
 * apart, and at least @min_step apart: 1 gives whole numbers. There are none unless @min < @max. */
FfTicks ff_ticks_choose (double min, double max, guint max_count, double min_step);
/* The same for whole steps from 0. With a clock they are a round time apart, if they can be. */
FfTicks ff_ticks_choose_steps (const FfClock *clock, double min, double max, guint max_count);

double ff_ticks_step (const FfTicks *ticks);
double ff_ticks_value (const FfTicks *ticks, guint index);
/* For people: "−0.50", "25 000" or "2.5×10¹²". All ticks get the same number of decimals. */
char *ff_ticks_format (const FfTicks *ticks, guint index);

/* "×10⁶". */
void ff_append_power_of_ten (GString *text, int power);

/* A short, rounded number for a label, to @digits significant digits but never rounded before the
 * decimal mark below 10⁹: "3", "0.333", "12 346" or "1.23×10¹⁵". */
char *ff_format_rounded (double value, guint digits);
