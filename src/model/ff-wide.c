#include "model/ff-wide.h"

#define LIMB_BITS 64

FfWide
ff_wide_from (FfInt128 value)
{
  FfWide wide = { { (guint64) value, (guint64) ((FfUint128) value >> LIMB_BITS) } };

  for (guint i = 2; i < FF_WIDE_LIMBS; i++)
    wide.limbs[i] = value < 0 ? G_MAXUINT64 : 0;
  return wide;
}

FfWide
ff_wide_product (FfInt128 a, FfInt128 b)
{
  if (a == (gint64) a && b == (gint64) b)
    return ff_wide_from (a * b);
  return ff_wide_multiply (ff_wide_from (a), ff_wide_from (b));
}

static FfWide
add_with_carry (FfWide a, FfWide b, guint64 flip, FfUint128 carry)
{
  for (guint i = 0; i < FF_WIDE_LIMBS; i++)
    {
      carry += (FfUint128) a.limbs[i] + (b.limbs[i] ^ flip);
      a.limbs[i] = (guint64) carry;
      carry >>= LIMB_BITS;
    }
  return a;
}

FfWide
ff_wide_add (FfWide a, FfWide b)
{
  return add_with_carry (a, b, 0, 0);
}

FfWide
ff_wide_subtract (FfWide a, FfWide b)
{
  return add_with_carry (a, b, G_MAXUINT64, 1);
}

FfWide
ff_wide_multiply (FfWide a, FfWide b)
{
  FfWide product = { { 0 } };

  for (guint i = 0; i < FF_WIDE_LIMBS; i++)
    {
      FfUint128 carry = 0;

      for (guint j = 0; a.limbs[i] != 0 && i + j < FF_WIDE_LIMBS; j++)
        {
          carry += (FfUint128) a.limbs[i] * b.limbs[j] + product.limbs[i + j];
          product.limbs[i + j] = (guint64) carry;
          carry >>= LIMB_BITS;
        }
    }
  return product;
}

int
ff_wide_sign (FfWide value)
{
  if ((gint64) value.limbs[FF_WIDE_LIMBS - 1] < 0)
    return -1;
  for (guint i = 0; i < FF_WIDE_LIMBS; i++)
    if (value.limbs[i] != 0)
      return 1;
  return 0;
}

int
ff_wide_compare (FfWide a, FfWide b)
{
  return ff_wide_sign (ff_wide_subtract (a, b));
}

static FfWide
with_sign (FfWide value, gboolean negate)
{
  return negate ? ff_wide_subtract (ff_wide_from (0), value) : value;
}

gboolean
ff_wide_narrow (FfWide value, FfInt128 *result)
{
  const gboolean negative = ff_wide_sign (value) < 0;
  const FfWide size = with_sign (value, negative);

  for (guint i = 2; i < FF_WIDE_LIMBS; i++)
    if (size.limbs[i] != 0)
      return FALSE;
  if ((gint64) size.limbs[1] < 0)
    return FALSE;
  *result = (FfInt128) ((FfUint128) value.limbs[1] << LIMB_BITS | value.limbs[0]);
  return TRUE;
}

/* Both operands are positive or zero. */
static FfWide
divide_magnitudes (FfWide dividend, FfWide divisor, FfWide *remainder)
{
  FfWide quotient = { { 0 } };
  FfInt128 a;
  FfInt128 b;

  if (ff_wide_narrow (dividend, &a) && ff_wide_narrow (divisor, &b) && b != 0)
    {
      *remainder = ff_wide_from (a % b);
      return ff_wide_from (a / b);
    }

  *remainder = quotient;
  for (guint bit = FF_WIDE_LIMBS * LIMB_BITS; bit-- > 0;)
    {
      *remainder = ff_wide_add (*remainder, *remainder);
      remainder->limbs[0] |= (dividend.limbs[bit / LIMB_BITS] >> (bit % LIMB_BITS)) & 1;
      if (ff_wide_compare (*remainder, divisor) >= 0)
        {
          *remainder = ff_wide_subtract (*remainder, divisor);
          quotient.limbs[bit / LIMB_BITS] |= G_GUINT64_CONSTANT (1) << (bit % LIMB_BITS);
        }
    }
  return quotient;
}

FfWide
ff_wide_divide (FfWide dividend, FfWide divisor, FfRounding rounding)
{
  const gboolean negative = ff_wide_sign (dividend) * ff_wide_sign (divisor) < 0;
  FfWide remainder;
  FfWide quotient;
  gboolean away;

  g_return_val_if_fail (ff_wide_sign (divisor) != 0, dividend);

  divisor = with_sign (divisor, ff_wide_sign (divisor) < 0);
  dividend = with_sign (dividend, ff_wide_sign (dividend) < 0);
  quotient = divide_magnitudes (dividend, divisor, &remainder);
  if (rounding == FF_ROUND_NEAREST)
    away = ff_wide_compare (ff_wide_add (remainder, remainder), divisor) >= 0;
  else
    away = ff_wide_sign (remainder) != 0 && negative == (rounding == FF_ROUND_DOWN);
  return with_sign (ff_wide_add (quotient, ff_wide_from (away ? 1 : 0)), negative);
}

FfInt128
ff_int128_power_of_ten (guint exponent)
{
  FfInt128 power = 1;

  while (exponent-- > 0)
    power *= 10;
  return power;
}

FfInt128
ff_int128_gcd (FfInt128 a, FfInt128 b)
{
  while (b != 0)
    {
      const FfInt128 rest = a % b;

      a = b;
      b = rest;
    }
  return a < 0 ? -a : a;
}

void
ff_int128_append (GString *text, FfInt128 value)
{
  char digits[41];
  gsize start = sizeof digits;
  FfUint128 size = value < 0 ? -(FfUint128) value : (FfUint128) value;

  do
    {
      digits[--start] = (char) ('0' + (int) (size % 10));
      size /= 10;
    }
  while (size != 0);
  if (value < 0)
    digits[--start] = '-';
  g_string_append_len (text, digits + start, (gssize) (sizeof digits - start));
}

double
ff_wide_to_double (FfWide value)
{
  double result = 0;

  for (guint i = FF_WIDE_LIMBS; i-- > 0;)
    result = result * 0x1p64 + (double) value.limbs[i];
  return result;
}

static FfWide
remainder_of (FfWide dividend, FfWide divisor)
{
  return ff_wide_subtract (
      dividend, ff_wide_multiply (ff_wide_divide (dividend, divisor, FF_ROUND_DOWN), divisor));
}

static void
prepend_digits (GString *text, FfWide value)
{
  const FfWide ten = ff_wide_from (10);

  do
    {
      g_string_prepend_c (text, (char) ('0' + remainder_of (value, ten).limbs[0]));
      value = ff_wide_divide (value, ten, FF_ROUND_DOWN);
    }
  while (ff_wide_sign (value) > 0);
}

char *
ff_wide_fraction_to_string (FfWide numerator, FfWide denominator)
{
  GString *text = g_string_new (NULL);
  FfWide divisor = denominator;

  /* Euclid's algorithm. */
  for (FfWide rest = remainder_of (numerator, divisor); ff_wide_sign (rest) > 0;)
    {
      const FfWide next = remainder_of (divisor, rest);

      divisor = rest;
      rest = next;
    }
  if (ff_wide_compare (divisor, denominator) != 0)
    {
      prepend_digits (text, ff_wide_divide (denominator, divisor, FF_ROUND_DOWN));
      g_string_prepend_c (text, '/');
    }
  prepend_digits (text, ff_wide_divide (numerator, divisor, FF_ROUND_DOWN));
  return g_string_free (text, FALSE);
}
