/* Antialiased bars, rings and triangles, written straight into pixels. A crowded network is tens
 * of thousands of tiny shapes, and cairo's cost for setting up each would take several frames. */
#pragma once

#include "model/ff-vector.h"
#include "render/ff-paint.h"

/* Pixels in CAIRO_FORMAT_ARGB32. Coordinates below are in pixels, and colours are opaque. */
typedef struct
{
  guint32 *pixels;
  int width;
  int height;
  int stride; /* in pixels */
} FfRaster;

guint32 ff_raster_color (FfColor color);
/* A line with square ends, each @overhang past its point. */
void ff_raster_bar (const FfRaster *raster, FfVector from, FfVector to, double width,
                    double overhang, guint32 color);
/* A disc for an @inner radius of 0. */
void ff_raster_ring (const FfRaster *raster, FfVector center, double inner, double outer,
                     guint32 color);
/* All that is within @radius of a rectangle that reaches @inner from @center along each axis. */
void ff_raster_rounded_rect (const FfRaster *raster, FfVector center, FfVector inner, double radius,
                             guint32 color);
void ff_raster_triangle (const FfRaster *raster, const FfVector corners[3], guint32 color);
