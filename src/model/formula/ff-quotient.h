/* The exact numbers that a formula calculates with: any quotient of two wide decimals. Unlike an
 * FfFraction it is never reduced, which would take most of the time. FALSE means that a result
 * has too many digits, and leaves the first operand undefined. */
#pragma once

#include "model/ff-decimal.h"

/* units / (divisor × 10^places), with a positive divisor. */
typedef struct
{
  FfWide units;
  FfWide divisor;
  guint places;
} FfQuotient;

/* @value must not be unlimited. */
FfQuotient ff_quotient_from_decimal (FfDecimal value);
/* To the nearest number that an input can be. */
gboolean ff_quotient_to_input (const FfQuotient *value, FfDecimal *input);

/* These put the result in their first operand. */
void ff_quotient_negate (FfQuotient *value);
gboolean ff_quotient_add (FfQuotient *value, const FfQuotient *other);
gboolean ff_quotient_multiply (FfQuotient *value, const FfQuotient *other);
/* @other must not be 0. */
gboolean ff_quotient_divide (FfQuotient *value, const FfQuotient *other);
gboolean ff_quotient_make_whole (FfQuotient *value, FfRounding rounding);
