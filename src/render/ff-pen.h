/* Lines, discs and triangles in opaque colours. A pen draws through cairo or, in fast mode for a
 * crowded picture on the screen, through ff-raster.h into an image of its own. It clips away what
 * lies far outside the picture, where cairo's fixed-point coordinates would overflow. */
#pragma once

#include "render/ff-raster.h"
#include "render/ff-track.h"

/* Zero-initialise it before the first ff_pen_begin(). */
typedef struct
{
  cairo_t *cr;
  FfRect reach; /* shapes are clipped to this */
  gboolean fast;
  cairo_surface_t *image;
  FfRaster raster;
  double density; /* pixels for one user unit */
} FfPen;

/* Starts a picture from (0, 0). If @fast, nothing shows before ff_pen_end(). */
void ff_pen_begin (FfPen *pen, cairo_t *cr, double width, double height, gboolean fast);
void ff_pen_end (FfPen *pen);

/* Lines end exactly at their points, as with CAIRO_LINE_CAP_BUTT. */
void ff_pen_line (FfPen *pen, FfVector from, FfVector to, double width, FfColor color);
void ff_pen_track (FfPen *pen, const FfTrack *track, double width, FfColor color);
/* Dashes of length @dash, one every @period. */
void ff_pen_dashes (FfPen *pen, const FfTrack *track, double width, double dash, double period,
                    FfColor color);
void ff_pen_disc (FfPen *pen, FfCircle circle, FfColor color);
void ff_pen_ring (FfPen *pen, FfCircle circle, double width, FfColor color);
/* Fills it. */
void ff_pen_outline (FfPen *pen, FfOutline outline, FfColor color);
/* The same with a rim of another colour, half inside the outline and half outside. */
void ff_pen_rimmed (FfPen *pen, FfOutline outline, FfColor color, FfColor rim, double rim_width);
/* A triangle that points from the middle of its @base to its @tip. */
void ff_pen_wedge (FfPen *pen, FfVector base, FfVector tip, double width, FfColor color);
