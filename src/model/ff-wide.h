/* Integers wider than the machine's: 128 bits from the compiler, and 512 bits for the rare
 * products of those. FfWide holds any sum of products of three FfInt128. */
#pragma once

#include <glib.h>

__extension__ typedef __int128 FfInt128;
__extension__ typedef unsigned __int128 FfUint128;

#define FF_WIDE_LIMBS 8

/* Two's complement, least significant limb first. */
typedef struct
{
  guint64 limbs[FF_WIDE_LIMBS];
} FfWide;

typedef enum
{
  FF_ROUND_NEAREST, /* halves go away from zero */
  FF_ROUND_UP,      /* towards plus infinity */
  FF_ROUND_DOWN,    /* towards minus infinity */
} FfRounding;

FfWide ff_wide_from (FfInt128 value);
FfWide ff_wide_product (FfInt128 a, FfInt128 b);
FfWide ff_wide_add (FfWide a, FfWide b);
FfWide ff_wide_subtract (FfWide a, FfWide b);
FfWide ff_wide_multiply (FfWide a, FfWide b);
/* @divisor must not be zero. */
FfWide ff_wide_divide (FfWide dividend, FfWide divisor, FfRounding rounding);
int ff_wide_sign (FfWide value);
int ff_wide_compare (FfWide a, FfWide b);
/* FALSE if the magnitude of @value needs more than 127 bits. */
gboolean ff_wide_narrow (FfWide value, FfInt128 *result);
/* These take values that are not negative, and a @denominator above 0. */
double ff_wide_to_double (FfWide value);
/* Reduced: "7/3", or "2" for a whole number. */
char *ff_wide_fraction_to_string (FfWide numerator, FfWide denominator);

/* 10 to the power of @exponent, which is at most 38. */
FfInt128 ff_int128_power_of_ten (guint exponent);
/* The greatest common divisor, never negative. */
FfInt128 ff_int128_gcd (FfInt128 a, FfInt128 b);
void ff_int128_append (GString *text, FfInt128 value);
