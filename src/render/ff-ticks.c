#include "render/ff-ticks.h"

#include <locale.h>
#include <math.h>
#include <string.h>

/* A tolerance, in tick spacings, so that rounding does not lose a tick on the end of the range. */
#define SLACK 1e-9
/* Finer ticks than this share of their value could not be told apart in a double. */
#define FINEST_STEP 1e-14
/* Numbers are written out from 10^SMALLEST_PLAIN to below 10^LARGEST_PLAIN. */
#define SMALLEST_PLAIN (-6)
#define LARGEST_PLAIN 9

static double
scaled (double units, int exponent)
{
  /* Dividing by an exact power of ten rounds once; multiplying by its inverse would round twice. */
  return exponent < 0 ? units / pow (10, -exponent) : units * pow (10, exponent);
}

static FfTicks
ticks_within (double min, double max, guint multiple, int exponent)
{
  const double step = scaled (multiple, exponent);
  const double first = ceil (min / step - SLACK);
  const double count = floor (max / step + SLACK) - first + 1;

  return (FfTicks){ (gint64) first, (guint) CLAMP (count, 0, G_MAXINT), multiple, exponent };
}

FfTicks
ff_ticks_choose (double min, double max, guint max_count, double min_step)
{
  static const guint multiples[] = { 1, 2, 5 };
  double least;

  if (!(min < max) || !isfinite (max - min))
    return (FfTicks){ .multiple = 1 };

  max_count = MAX (max_count, 2);
  least = MAX (min_step, MAX (fabs (min), fabs (max)) * FINEST_STEP);
  least = MAX (least, MAX ((max - min) / (max_count + 1.0), 1e-300));
  for (int exponent = (int) floor (log10 (least));; exponent++)
    for (guint i = 0; i < G_N_ELEMENTS (multiples); i++)
      {
        const FfTicks ticks = ticks_within (min, max, multiples[i], exponent);

        if (ff_ticks_step (&ticks) >= least * (1 - SLACK) && ticks.count <= max_count)
          return ticks;
      }
}

FfTicks
ff_ticks_choose_steps (const FfClock *clock, double min, double max, guint max_count)
{
  static const guint round_seconds[] = { 1,   2,   5,    10,   15,   30,    60,    120,   300,
                                         600, 900, 1800, 3600, 7200, 10800, 21600, 43200, 86400 };
  FfTicks plain;

  min = MAX (min, 0);
  if (min == max)
    return ticks_within (min, max, 1, 0);

  plain = ff_ticks_choose (min, max, max_count, 1);
  for (guint i = 0; clock->enabled && min < max && i < G_N_ELEMENTS (round_seconds); i++)
    {
      const double steps = round_seconds[i] / ff_decimal_to_double (clock->step_seconds);
      FfTicks ticks;

      if (steps < 1 || steps != floor (steps) || steps > 3 * ff_ticks_step (&plain))
        continue;
      ticks = ticks_within (min, max, (guint) steps, 0);
      if (ticks.count <= MAX (max_count, 2))
        return ticks;
    }
  return plain;
}

double
ff_ticks_step (const FfTicks *ticks)
{
  return scaled (ticks->multiple, ticks->exponent);
}

static gint64
units_of (const FfTicks *ticks, guint index)
{
  return (ticks->first + index) * ticks->multiple;
}

double
ff_ticks_value (const FfTicks *ticks, guint index)
{
  return scaled ((double) units_of (ticks, index), ticks->exponent);
}

/* @units × 10^@exponent in full, with groups of three digits if @grouped. */
static void
append_plain (GString *text, gint64 units, int exponent, gboolean grouped)
{
  const gsize places = (gsize) MAX (-exponent, 0);
  g_autoptr (GString) digits = g_string_new (NULL);
  gsize whole;

  g_string_printf (digits, "%0*" G_GINT64_FORMAT, (int) places + 1, ABS (units));
  for (int i = 0; i < exponent && units != 0; i++)
    g_string_append_c (digits, '0');
  whole = digits->len - places;

  if (units < 0)
    g_string_append (text, "−");
  for (gsize i = 0; i < digits->len; i++)
    {
      if (i == whole)
        g_string_append (text, localeconv ()->decimal_point);
      else if (grouped && i > 0 && i < whole && (whole - i) % 3 == 0)
        g_string_append (text, "\u00a0");
      g_string_append_c (text, digits->str[i]);
    }
}

void
ff_append_power_of_ten (GString *text, int power)
{
  static const char *const raised[] = { "⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹" };
  g_autofree char *digits = g_strdup_printf ("%d", power);

  g_string_append (text, "×10");
  for (const char *digit = digits; *digit != '\0'; digit++)
    g_string_append (text, *digit == '-' ? "⁻" : raised[*digit - '0']);
}

/* The power of ten of the first digit of @units × 10^@exponent. */
static int
magnitude_of (gint64 units, int exponent)
{
  for (units /= 10; units != 0; units /= 10)
    exponent++;
  return exponent;
}

/* @magnitude chooses the notation, so that several numbers can share one. */
static char *
format (gint64 units, int exponent, int magnitude)
{
  GString *text = g_string_new (NULL);

  if (magnitude >= SMALLEST_PLAIN && magnitude < LARGEST_PLAIN)
    append_plain (text, units, exponent, magnitude >= 4);
  else if (units == 0)
    g_string_append_c (text, '0');
  else
    {
      append_plain (text, units, exponent - magnitude, FALSE);
      ff_append_power_of_ten (text, magnitude);
    }
  return g_string_free (text, FALSE);
}

char *
ff_ticks_format (const FfTicks *ticks, guint index)
{
  const gint64 first = units_of (ticks, 0);
  const gint64 last = units_of (ticks, MAX (ticks->count, 1) - 1);

  return format (units_of (ticks, index), ticks->exponent,
                 magnitude_of (MAX (ABS (first), ABS (last)), ticks->exponent));
}

char *
ff_format_rounded (double value, guint digits)
{
  int magnitude;
  int exponent;
  gint64 units;

  if (!isfinite (value))
    return g_strdup ("∞");
  if (fabs (value) < 1e-300)
    return g_strdup ("0");

  magnitude = (int) floor (log10 (fabs (value)));
  exponent = magnitude + 1 - (int) CLAMP (digits, 1, 15);
  if (magnitude < LARGEST_PLAIN)
    exponent = MIN (exponent, 0);
  units = llround (scaled (value, -exponent));
  for (; units != 0 && units % 10 == 0; units /= 10)
    exponent++;
  return format (units, exponent, magnitude_of (units, exponent));
}
