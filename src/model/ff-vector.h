/* Points and directions in a plane whose y grows downwards. */
#pragma once

#include <math.h>

typedef struct
{
  double x;
  double y;
} FfVector;

/* @origin + @direction × @distance. */
static inline FfVector
ff_vector_along (FfVector origin, FfVector direction, double distance)
{
  return (FfVector){ origin.x + direction.x * distance, origin.y + direction.y * distance };
}

static inline FfVector
ff_vector_between (FfVector from, FfVector to)
{
  return (FfVector){ to.x - from.x, to.y - from.y };
}

/* @a at @share 0, and @b at 1. */
static inline FfVector
ff_vector_mix (FfVector a, FfVector b, double share)
{
  return ff_vector_along (a, ff_vector_between (a, b), share);
}

static inline double
ff_vector_dot (FfVector a, FfVector b)
{
  return a.x * b.x + a.y * b.y;
}

static inline double
ff_vector_distance (FfVector a, FfVector b)
{
  const FfVector between = ff_vector_between (a, b);

  return sqrt (ff_vector_dot (between, between));
}

/* Of length 1; to the right for two points that are the same. */
static inline FfVector
ff_vector_direction (FfVector from, FfVector to)
{
  const double length = ff_vector_distance (from, to);

  return length > 0 ? (FfVector){ (to.x - from.x) / length, (to.y - from.y) / length }
                    : (FfVector){ 1, 0 };
}

/* A quarter turn clockwise. */
static inline FfVector
ff_vector_right (FfVector direction)
{
  return (FfVector){ -direction.y, direction.x };
}

static inline FfVector
ff_vector_at_angle (double angle)
{
  return (FfVector){ cos (angle), sin (angle) };
}
