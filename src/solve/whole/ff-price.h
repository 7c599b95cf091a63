/* The two costs of a change of flow, as the search within one stretch measures them.
 *
 * Each cost is multiplied by its weight on the stretch's edge. Their sum, the *excess*, is then 0
 * along the edge and grows with the height above it. Prices are ordered by excess and then by cost
 * 1, so the first point of the edge is the one least price of all flows. */
#pragma once

#include "model/ff-wide.h"

/* No part of a stored price is larger, so a sum along any path fits in 128 bits. */
#define FF_MAX_PRICE ((FfInt128) 1 << 100)

typedef struct
{
  FfInt128 excess;
  FfInt128 first; /* the weighted cost 1 */
} FfPrice;

#define FF_PRICE_ZERO ((FfPrice){ 0, 0 })

static inline FfPrice
ff_price_make (FfInt128 first, FfInt128 second)
{
  return (FfPrice){ first + second, first };
}

/* The weighted cost 2. */
static inline FfInt128
ff_price_second (FfPrice price)
{
  return price.excess - price.first;
}

static inline FfInt128
ff_price_part (FfPrice price, guint criterion)
{
  return criterion == 0 ? price.first : ff_price_second (price);
}

static inline FfPrice
ff_price_add (FfPrice a, FfPrice b)
{
  return (FfPrice){ a.excess + b.excess, a.first + b.first };
}

static inline FfPrice
ff_price_subtract (FfPrice a, FfPrice b)
{
  return (FfPrice){ a.excess - b.excess, a.first - b.first };
}

static inline FfPrice
ff_price_times (FfPrice price, gint64 factor)
{
  return (FfPrice){ price.excess * factor, price.first * factor };
}

static inline gboolean
ff_price_less (FfPrice a, FfPrice b)
{
  return a.excess != b.excess ? a.excess < b.excess : a.first < b.first;
}

static inline gboolean
ff_price_equal (FfPrice a, FfPrice b)
{
  return a.excess == b.excess && a.first == b.first;
}

static inline gboolean
ff_price_is_zero (FfPrice price)
{
  return (price.excess | price.first) == 0;
}

static inline gboolean
ff_price_is_too_large (FfPrice price)
{
  return ABS (price.excess) > FF_MAX_PRICE || ABS (price.first) > FF_MAX_PRICE;
}

/* @value / @grain, rounded down. */
static inline FfInt128
ff_count_grains (FfInt128 value, FfInt128 grain)
{
  return value / grain - (value % grain < 0);
}
