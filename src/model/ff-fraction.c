#include "model/ff-fraction.h"

FfFraction
ff_fraction_make (FfInt128 numerator, FfInt128 denominator)
{
  FfInt128 divisor;

  g_assert (denominator != 0);

  divisor = ff_int128_gcd (numerator, denominator) * (denominator < 0 ? -1 : 1);
  return (FfFraction){ numerator / divisor, denominator / divisor };
}

int
ff_fraction_compare (FfFraction a, FfFraction b)
{
  return ff_wide_compare (ff_wide_product (a.numerator, b.denominator),
                          ff_wide_product (b.numerator, a.denominator));
}

double
ff_fraction_to_double (FfFraction value)
{
  return (double) value.numerator / (double) value.denominator;
}

char *
ff_fraction_to_string (FfFraction value)
{
  GString *text = g_string_new (NULL);

  ff_int128_append (text, value.numerator);
  if (value.denominator != 1)
    {
      g_string_append_c (text, '/');
      ff_int128_append (text, value.denominator);
    }
  return g_string_free (text, FALSE);
}

/* Appends a run of digits to @number and returns its length, or 0 on overflow. */
static guint
read_digits (const char **text, FfInt128 *number)
{
  guint count = 0;

  for (; g_ascii_isdigit (**text); (*text)++, count++)
    if (__builtin_mul_overflow (*number, 10, number) ||
        __builtin_add_overflow (*number, **text - '0', number))
      return 0;
  return count;
}

gboolean
ff_fraction_parse (const char *text, FfFraction *value)
{
  FfInt128 numerator = 0;
  FfInt128 denominator = 1;

  if (read_digits (&text, &numerator) == 0)
    return FALSE;
  if (*text == '/')
    {
      text++;
      denominator = 0;
      if (read_digits (&text, &denominator) == 0 || denominator == 0)
        return FALSE;
    }
  else if (*text == '.')
    {
      guint places;

      text++;
      places = read_digits (&text, &numerator);
      if (places == 0 || places > 38)
        return FALSE;
      denominator = ff_int128_power_of_ten (places);
    }
  if (*text != '\0')
    return FALSE;
  *value = ff_fraction_make (numerator, denominator);
  return TRUE;
}
