/* Points and directions in a plane whose y grows downwards. */
#pragma once

#include <glib.h>
#include <math.h>

typedef struct
{
  double x;
  double y;
} FfVector;

static inline gboolean
ff_vector_equal (FfVector a, FfVector b)
{
  return a.x == b.x && a.y == b.y;
}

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

/* The smallest upright rectangle around some points. */
typedef struct
{
  FfVector least;
  FfVector most;
} FfBounds;

#define FF_BOUNDS_EMPTY ((FfBounds){ { INFINITY, INFINITY }, { -INFINITY, -INFINITY } })

/* A coordinate that is NaN is ignored. */
static inline void
ff_bounds_add (FfBounds *bounds, FfVector point)
{
  bounds->least = (FfVector){ fmin (bounds->least.x, point.x), fmin (bounds->least.y, point.y) };
  bounds->most = (FfVector){ fmax (bounds->most.x, point.x), fmax (bounds->most.y, point.y) };
}

/* The longer side, which is negative for FF_BOUNDS_EMPTY. */
static inline double
ff_bounds_extent (const FfBounds *bounds)
{
  return fmax (bounds->most.x - bounds->least.x, bounds->most.y - bounds->least.y);
}

/* For sorting lengths and coordinates. */
static inline int
ff_compare_doubles (const void *a, const void *b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}
