/* Exact fractions, for λ. */
#pragma once

#include "model/ff-wide.h"

/* Always reduced, with a positive denominator. */
typedef struct
{
  FfInt128 numerator;
  FfInt128 denominator;
} FfFraction;

/* @denominator must not be zero. */
FfFraction ff_fraction_make (FfInt128 numerator, FfInt128 denominator);
int ff_fraction_compare (FfFraction a, FfFraction b);
double ff_fraction_to_double (FfFraction value);
/* "1/6", or "0" and "1" for whole numbers. */
char *ff_fraction_to_string (FfFraction value);
/* Reads "1/6", "1" or "0.25". FALSE for anything else, or for terms past 127 bits. */
gboolean ff_fraction_parse (const char *text, FfFraction *value);
