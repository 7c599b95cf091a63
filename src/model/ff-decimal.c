#include "model/ff-decimal.h"

#include <locale.h>
#include <math.h>
#include <string.h>

#define MAX_DIGITS 38
/* A number such as 0.30000000000000004 was printed from a double. If rounding it to 15 digits
 * leaves this many zeros at the end, nothing that was meant is lost, and it counts as exact. */
#define NOISE_ZEROS 3

/* A number as written: 0.digits × 10^point, with no zero at either end of the digits. */
typedef struct
{
  gboolean negative;
  guint8 digits[MAX_DIGITS + 1];
  gint64 count; /* can exceed what is stored */
  gint64 point;
} Digits;

FfDecimal
ff_decimal_make (FfInt128 units, guint places)
{
  while (places > 0 && units % 10 == 0)
    {
      units /= 10;
      places--;
    }
  return (FfDecimal){ units, places, FALSE };
}

FfDecimal
ff_decimal_from_int (gint64 value)
{
  return (FfDecimal){ value, 0, FALSE };
}

FfDecimal
ff_decimal_from_double (double value)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  FfDecimal decimal = FF_DECIMAL_ZERO;

  g_return_val_if_fail (isfinite (value), decimal);

  ff_decimal_parse (g_ascii_dtostr (text, sizeof text, value), -1, &decimal);
  return decimal;
}

static gboolean
scan_exponent (const char *text, const char *end, gint64 *point)
{
  const gboolean negative = text < end && *text == '-';
  gint64 exponent = 0;

  if (text < end && (*text == '-' || *text == '+'))
    text++;
  if (text == end)
    return FALSE;
  for (; text < end; text++)
    {
      if (!g_ascii_isdigit (*text))
        return FALSE;
      exponent = MIN (exponent * 10 + (*text - '0'), G_MAXINT32);
    }
  *point += negative ? -exponent : exponent;
  return TRUE;
}

static gboolean
scan (const char *text, gssize length, Digits *number)
{
  const char *const end = text + (length < 0 ? strlen (text) : (gsize) length);
  gboolean after_mark = FALSE;
  gboolean any_digit = FALSE;
  gint64 seen = 0;

  *number = (Digits){ .negative = text < end && *text == '-' };
  if (text < end && (*text == '-' || *text == '+'))
    text++;
  for (; text < end && *text != 'e' && *text != 'E'; text++)
    {
      if (*text == '.' && !after_mark)
        {
          after_mark = TRUE;
          continue;
        }
      if (!g_ascii_isdigit (*text))
        return FALSE;
      any_digit = TRUE;
      if (*text == '0' && seen == 0)
        {
          number->point -= after_mark ? 1 : 0;
          continue;
        }
      if (seen <= MAX_DIGITS)
        number->digits[seen] = (guint8) (*text - '0');
      seen++;
      number->point += after_mark ? 0 : 1;
      if (*text != '0')
        number->count = seen;
    }
  if (!any_digit || (text < end && !scan_exponent (text + 1, end, &number->point)))
    return FALSE;
  if (number->count == 0)
    number->point = 0;
  return TRUE;
}

/* The first @kept digits, rounded. The caller has checked that they fit. */
static FfDecimal
keep_digits (const Digits *number, gint64 kept)
{
  FfInt128 units = 0;

  if (kept < 0)
    return FF_DECIMAL_ZERO;
  for (gint64 i = 0; i < kept; i++)
    units = units * 10 + number->digits[i];
  units += number->digits[kept] >= 5 ? 1 : 0;
  if (number->negative)
    units = -units;
  if (number->point >= kept)
    return ff_decimal_make (units * ff_int128_power_of_ten ((guint) (number->point - kept)), 0);
  return ff_decimal_make (units, (guint) (kept - number->point));
}

static gboolean
is_float_noise (const Digits *number, FfDecimal rounded)
{
  if (number->point <= -FF_DECIMAL_INPUT_DIGITS)
    return TRUE;
  return number->count > FF_DECIMAL_INPUT_DIGITS &&
         ff_decimal_equal (rounded, keep_digits (number, FF_DECIMAL_INPUT_DIGITS)) &&
         ff_decimal_equal (rounded, keep_digits (number, FF_DECIMAL_INPUT_DIGITS - NOISE_ZEROS));
}

FfDecimalReading
ff_decimal_parse (const char *text, gssize length, FfDecimal *value)
{
  Digits number;
  gint64 kept;

  if (!scan (text, length, &number))
    return FF_DECIMAL_NOT_A_NUMBER;

  kept = MIN (MIN (number.count, FF_DECIMAL_INPUT_DIGITS), number.point + FF_DECIMAL_INPUT_PLACES);
  if (number.point >= FF_DECIMAL_INPUT_MAGNITUDE)
    {
      const FfInt128 limit = ff_int128_power_of_ten (FF_DECIMAL_INPUT_MAGNITUDE);
      const FfDecimal refused = ff_decimal_make (number.negative ? -limit : limit, 0);

      if (number.point > FF_DECIMAL_INPUT_MAGNITUDE ||
          ff_decimal_equal (keep_digits (&number, kept), refused))
        {
          *value = refused;
          return FF_DECIMAL_TOO_LARGE;
        }
    }
  *value = keep_digits (&number, kept);
  return kept == number.count || is_float_noise (&number, *value) ? FF_DECIMAL_EXACT
                                                                  : FF_DECIMAL_ROUNDED;
}

gboolean
ff_decimal_parse_exact (const char *text, gssize length, FfDecimal *value)
{
  Digits number;

  if (!scan (text, length, &number) || number.count > MAX_DIGITS || number.point > MAX_DIGITS ||
      number.count - number.point > FF_DECIMAL_MAX_PLACES)
    return FALSE;
  *value = keep_digits (&number, number.count);
  return TRUE;
}

static void
append_with_mark (GString *text, FfDecimal value, const char *mark)
{
  const gsize first_digit = text->len + (value.units < 0 ? 1 : 0);

  ff_int128_append (text, value.units);
  if (value.places == 0)
    return;
  while (text->len - first_digit <= value.places)
    g_string_insert_c (text, (gssize) first_digit, '0');
  g_string_insert (text, (gssize) (text->len - value.places), mark);
}

void
ff_decimal_append (GString *text, FfDecimal value)
{
  if (value.unlimited)
    g_string_append (text, "inf");
  else
    append_with_mark (text, value, ".");
}

char *
ff_decimal_to_string (FfDecimal value)
{
  GString *text = g_string_new (NULL);

  ff_decimal_append (text, value);
  return g_string_free (text, FALSE);
}

char *
ff_decimal_format (FfDecimal value)
{
  GString *text = g_string_new (value.unlimited ? "∞" : NULL);

  if (!value.unlimited)
    append_with_mark (text, value, strcmp (localeconv ()->decimal_point, ",") == 0 ? "," : ".");
  return g_string_free (text, FALSE);
}

double
ff_decimal_to_double (FfDecimal value)
{
  if (value.unlimited)
    return HUGE_VAL;
  return (double) value.units / (double) ff_int128_power_of_ten (value.places);
}

double
ff_double_round_to_input (double value)
{
  /* Most positions have few digits already, and a large network has too many to print each. */
  const gboolean has_few_digits = fabs (value) < 1e9 && round (value * 1e6) / 1e6 == value;

  if (has_few_digits && value != 0)
    return value;
  return ff_decimal_to_double (ff_decimal_from_double (value));
}

static FfWide
widen (FfDecimal value, guint places)
{
  return ff_wide_product (value.units, ff_int128_power_of_ten (places - value.places));
}

int
ff_decimal_compare (FfDecimal a, FfDecimal b)
{
  const guint places = MAX (a.places, b.places);

  if (a.unlimited || b.unlimited)
    return (a.unlimited ? 1 : 0) - (b.unlimited ? 1 : 0);
  if (a.places == b.places)
    return (a.units > b.units) - (a.units < b.units);
  return ff_wide_compare (widen (a, places), widen (b, places));
}

int
ff_decimal_sign (FfDecimal value)
{
  return value.unlimited ? 1 : (value.units > 0) - (value.units < 0);
}

gboolean
ff_decimal_scale (FfDecimal value, guint places, FfInt128 *units)
{
  return !value.unlimited && places >= value.places &&
         !__builtin_mul_overflow (value.units, ff_int128_power_of_ten (places - value.places),
                                  units);
}

gboolean
ff_decimal_add (FfDecimal a, FfDecimal b, FfDecimal *sum)
{
  const guint places = MAX (a.places, b.places);
  FfInt128 x;
  FfInt128 y;

  if (!ff_decimal_scale (a, places, &x) || !ff_decimal_scale (b, places, &y) ||
      __builtin_add_overflow (x, y, &x))
    return FALSE;
  *sum = ff_decimal_make (x, places);
  return TRUE;
}

gboolean
ff_decimal_subtract (FfDecimal a, FfDecimal b, FfDecimal *difference)
{
  return !__builtin_sub_overflow ((FfInt128) 0, b.units, &b.units) &&
         ff_decimal_add (a, b, difference);
}

gboolean
ff_decimal_multiply (FfDecimal a, FfDecimal b, FfDecimal *product)
{
  FfInt128 units;

  if (a.unlimited || b.unlimited || a.places + b.places > FF_DECIMAL_MAX_PLACES ||
      __builtin_mul_overflow (a.units, b.units, &units))
    return FALSE;
  *product = ff_decimal_make (units, a.places + b.places);
  return TRUE;
}

gboolean
ff_decimal_multiply_divide (FfDecimal a, FfDecimal b, FfDecimal divisor, guint places,
                            FfRounding rounding, FfDecimal *result)
{
  FfWide above;
  FfWide below;
  FfInt128 units;

  if (a.unlimited || b.unlimited || divisor.units == 0)
    return FALSE;

  above = ff_wide_multiply (
      ff_wide_product (a.units, b.units),
      ff_wide_product (ff_int128_power_of_ten (divisor.places), ff_int128_power_of_ten (places)));
  below = ff_wide_multiply (
      ff_wide_from (divisor.units),
      ff_wide_product (ff_int128_power_of_ten (a.places), ff_int128_power_of_ten (b.places)));
  if (!ff_wide_narrow (ff_wide_divide (above, below, rounding), &units))
    return FALSE;
  *result = ff_decimal_make (units, places);
  return TRUE;
}

FfDecimal
ff_decimal_round (FfDecimal value, guint places)
{
  const FfDecimal one = ff_decimal_from_int (1);

  if (value.places > places)
    ff_decimal_multiply_divide (value, one, one, places, FF_ROUND_NEAREST, &value);
  return value;
}

FfDecimal
ff_decimal_round_to_input (FfDecimal value)
{
  g_autofree char *text = ff_decimal_to_string (value);

  ff_decimal_parse (text, -1, &value);
  return value;
}

FfDecimal
ff_decimal_from_quotient (FfWide above, FfWide below, guint places)
{
  for (;; places--)
    {
      const FfWide scaled =
          ff_wide_multiply (above, ff_wide_from (ff_int128_power_of_ten (places)));
      FfInt128 units = 0;

      if (ff_wide_narrow (ff_wide_divide (scaled, below, FF_ROUND_NEAREST), &units) || places == 0)
        return ff_decimal_make (units, places);
    }
}
