/* Styles of line and marker, shared by a chart and its legend so that the two always agree. */
#pragma once

#include "render/ff-paint.h"

typedef enum
{
  FF_DASH_NONE,
  FF_DASH_LONG,
  FF_DASH_DOTS,
} FfDash;

/* A width of 0 draws nothing. */
typedef struct
{
  FfColor color;
  double width;
  FfDash dash;
} FfStroke;

typedef enum
{
  FF_SHAPE_NONE,
  FF_SHAPE_CIRCLE,
  FF_SHAPE_SQUARE,
  FF_SHAPE_DIAMOND,
  FF_SHAPE_TRIANGLE, /* pointing right */
} FfShape;

/* In radii of a marker: from its centre to a square's side, and to a triangle's corner. */
#define FF_SQUARE_SHARE 0.9
#define FF_TRIANGLE_SHARE 1.35

typedef struct
{
  FfShape shape;
  double radius; /* of a circle; other shapes are scaled to look as large */
  FfColor fill;
  FfStroke outline;
} FfMarker;

typedef struct
{
  double ink;
  double gap;
} FfDashes;

/* The lengths for a stroke that has dashes. */
FfDashes ff_stroke_dashes (FfStroke stroke);
/* Strokes the path, and clears it. */
void ff_stroke_path (cairo_t *cr, FfStroke stroke);
void ff_stroke_line (cairo_t *cr, FfStroke stroke, double x0, double y0, double x1, double y1);
void ff_marker_paint (cairo_t *cr, const FfMarker *marker, double x, double y);
/* The centre of the pixel at @position, where a line 1 pixel wide is sharp. When exporting,
 * @position itself. */
double ff_snap (const FfPaintContext *context, double position);
