#include "model/formula/ff-quotient.h"

/* What a product may take of an FfWide's 511 bits. The rest is room for the sums of a formula,
 * which has fewer than 2^14 terms. */
#define MAX_BITS 480
#define LIMB_BITS 64

static guint
count_bits (FfWide value)
{
  const guint64 sign = ff_wide_sign (value) < 0 ? G_MAXUINT64 : 0;

  for (guint i = FF_WIDE_LIMBS; i-- > 0;)
    if (value.limbs[i] != sign)
      return (i + 1) * LIMB_BITS - (guint) __builtin_clzll (value.limbs[i] ^ sign);
  return 0;
}

static gboolean
multiply (FfWide *value, FfWide factor)
{
  const guint value_bits = count_bits (*value);
  const guint factor_bits = count_bits (factor);

  /* Nearly all numbers are this small, and ff_wide_multiply() is far slower. */
  if (value_bits < LIMB_BITS && factor_bits < LIMB_BITS)
    *value = ff_wide_from ((FfInt128) (gint64) value->limbs[0] * (gint64) factor.limbs[0]);
  else
    *value = ff_wide_multiply (*value, factor);
  return value_bits + factor_bits <= MAX_BITS;
}

/* Multiplies by 10^@places. */
static gboolean
shift (FfWide *value, guint places)
{
  while (places > 0)
    {
      const guint part = MIN (places, FF_DECIMAL_MAX_PLACES);

      if (!multiply (value, ff_wide_from (ff_int128_power_of_ten (part))))
        return FALSE;
      places -= part;
    }
  return TRUE;
}

FfQuotient
ff_quotient_from_decimal (FfDecimal value)
{
  return (FfQuotient){ ff_wide_from (value.units), ff_wide_from (1), value.places };
}

/* @value × 10^@places as a whole number. @places can be negative. */
static gboolean
scale (const FfQuotient *value, int places, FfRounding rounding, FfWide *whole)
{
  const int more = places - (int) value->places;
  FfWide above = value->units;
  FfWide below = value->divisor;

  if (!shift (more > 0 ? &above : &below, (guint) ABS (more)))
    return FALSE;
  *whole = count_bits (below) == 1 ? above : ff_wide_divide (above, below, rounding);
  return TRUE;
}

gboolean
ff_quotient_to_input (const FfQuotient *value, FfDecimal *input)
{
  const FfInt128 most_units = ff_int128_power_of_ten (FF_DECIMAL_INPUT_DIGITS);
  const gboolean is_decimal = count_bits (value->divisor) == 1;
  int places =
      (int) (is_decimal ? MIN (value->places, FF_DECIMAL_INPUT_PLACES) : FF_DECIMAL_INPUT_PLACES);

  /* Each try starts from the exact value, so that the result is rounded only once. */
  for (; places >= FF_DECIMAL_INPUT_DIGITS - FF_DECIMAL_INPUT_MAGNITUDE; places--)
    {
      FfWide whole;
      FfInt128 units;

      if (!scale (value, places, FF_ROUND_NEAREST, &whole) || !ff_wide_narrow (whole, &units))
        return FALSE;
      if (ABS (units) >= most_units)
        continue;
      *input = places >= 0 ? ff_decimal_make (units, (guint) places)
                           : ff_decimal_make (units * ff_int128_power_of_ten ((guint) -places), 0);
      return TRUE;
    }
  return FALSE;
}

void
ff_quotient_negate (FfQuotient *value)
{
  value->units = ff_wide_subtract (ff_wide_from (0), value->units);
}

gboolean
ff_quotient_add (FfQuotient *value, const FfQuotient *other)
{
  const guint places = MAX (value->places, other->places);
  FfWide more = other->units;

  if (!shift (&value->units, places - value->places) || !shift (&more, places - other->places))
    return FALSE;
  if (ff_wide_compare (value->divisor, other->divisor) != 0 &&
      (!multiply (&more, value->divisor) || !multiply (&value->units, other->divisor) ||
       !multiply (&value->divisor, other->divisor)))
    return FALSE;
  value->units = ff_wide_add (value->units, more);
  value->places = places;
  return TRUE;
}

gboolean
ff_quotient_multiply (FfQuotient *value, const FfQuotient *other)
{
  value->places += other->places;
  return multiply (&value->units, other->units) && multiply (&value->divisor, other->divisor);
}

gboolean
ff_quotient_divide (FfQuotient *value, const FfQuotient *other)
{
  const guint cancelled = MIN (value->places, other->places);
  FfQuotient positive = *other;

  if (ff_wide_sign (other->units) < 0)
    {
      ff_quotient_negate (value);
      ff_quotient_negate (&positive);
    }
  value->places -= cancelled;
  return shift (&value->units, other->places - cancelled) &&
         multiply (&value->units, other->divisor) && multiply (&value->divisor, positive.units);
}

gboolean
ff_quotient_make_whole (FfQuotient *value, FfRounding rounding)
{
  FfWide whole;

  if (!scale (value, 0, rounding, &whole))
    return FALSE;
  *value = (FfQuotient){ whole, ff_wide_from (1), 0 };
  return TRUE;
}
