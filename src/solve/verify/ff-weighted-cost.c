#include "solve/verify/ff-weighted-cost.h"

FfWide
ff_weighted_cost (const FfDecimal cost[2], FfFraction lambda)
{
  const FfInt128 shares[2] = { lambda.denominator - lambda.numerator, lambda.numerator };
  FfWide sum = ff_wide_from (0);

  for (guint k = 0; k < 2; k++)
    {
      const FfInt128 scale = ff_int128_power_of_ten (FF_DECIMAL_MAX_PLACES - cost[k].places);

      sum = ff_wide_add (
          sum, ff_wide_multiply (ff_wide_product (shares[k], cost[k].units), ff_wide_from (scale)));
    }
  return sum;
}
