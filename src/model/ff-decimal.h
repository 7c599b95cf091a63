/* Exact decimal numbers. An input has at most 15 significant digits and 9 decimals; a result,
 * such as a total cost, can have 38 digits. */
#pragma once

#include "model/ff-wide.h"

#define FF_DECIMAL_INPUT_DIGITS 15
#define FF_DECIMAL_INPUT_PLACES 9
/* An input is smaller than 10 to this power. */
#define FF_DECIMAL_INPUT_MAGNITUDE 28
#define FF_DECIMAL_MAX_PLACES 38

/* units / 10^places, with no trailing zero among the decimals. All zero bits are 0. */
typedef struct
{
  FfInt128 units;
  guint places;
  gboolean unlimited; /* greater than every number; units and places are then 0 */
} FfDecimal;

#define FF_DECIMAL_ZERO ((FfDecimal){ 0, 0, FALSE })
#define FF_DECIMAL_UNLIMITED ((FfDecimal){ 0, 0, TRUE })

typedef enum
{
  FF_DECIMAL_EXACT,        /* nothing was lost but the rounding error of a double */
  FF_DECIMAL_ROUNDED,      /* digits that may have been meant were lost */
  FF_DECIMAL_TOO_LARGE,    /* the value is set to ±10^FF_DECIMAL_INPUT_MAGNITUDE */
  FF_DECIMAL_NOT_A_NUMBER, /* the value is untouched */
} FfDecimalReading;

FfDecimal ff_decimal_make (FfInt128 units, guint places);
FfDecimal ff_decimal_from_int (gint64 value);
/* Rounded as an input is. @value must be finite. */
FfDecimal ff_decimal_from_double (double value);
/* @above / @below to @places decimals, or to as many as fit. The whole part must fit. */
FfDecimal ff_decimal_from_quotient (FfWide above, FfWide below, guint places);

/* Reads an input: sign, digits, '.', exponent, and no spaces, whatever the locale.
 * @length is -1 for a terminated string. */
FfDecimalReading ff_decimal_parse (const char *text, gssize length, FfDecimal *value);
/* Reads a result: the same syntax with no rounding. FALSE unless it fits exactly. */
gboolean ff_decimal_parse_exact (const char *text, gssize length, FfDecimal *value);

/* The shortest exact text, for files: '.' in every locale, and "inf" when unlimited. */
void ff_decimal_append (GString *text, FfDecimal value);
char *ff_decimal_to_string (FfDecimal value);
/* The same for people: the locale's decimal mark, and "∞". */
char *ff_decimal_format (FfDecimal value);
double ff_decimal_to_double (FfDecimal value);

int ff_decimal_compare (FfDecimal a, FfDecimal b);
int ff_decimal_sign (FfDecimal value);

/* The arithmetic below does not take unlimited values. FALSE means that the result does not
 * fit. */

/* @value × 10^@places, where @places is at least the value's own. */
gboolean ff_decimal_scale (FfDecimal value, guint places, FfInt128 *units);
gboolean ff_decimal_add (FfDecimal a, FfDecimal b, FfDecimal *sum);
gboolean ff_decimal_subtract (FfDecimal a, FfDecimal b, FfDecimal *difference);
gboolean ff_decimal_multiply (FfDecimal a, FfDecimal b, FfDecimal *product);
/* @a × @b / @divisor, rounded once to @places (at most 18) decimals. FALSE for a divisor of 0. */
gboolean ff_decimal_multiply_divide (FfDecimal a, FfDecimal b, FfDecimal divisor, guint places,
                                     FfRounding rounding, FfDecimal *result);

/* To the nearest number with @places decimals. */
FfDecimal ff_decimal_round (FfDecimal value, guint places);
/* To the nearest number that an input can be. */
FfDecimal ff_decimal_round_to_input (FfDecimal value);
/* The same for a finite double, such as a position, so that saving it changes nothing. */
double ff_double_round_to_input (double value);

static inline gboolean
ff_decimal_equal (FfDecimal a, FfDecimal b)
{
  return a.units == b.units && a.places == b.places && a.unlimited == b.unlimited;
}
