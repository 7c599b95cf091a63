#include "render/ff-stroke.h"

#include "render/tex/ff-tikz.h"

#include <math.h>

FfDashes
ff_stroke_dashes (FfStroke stroke)
{
  if (stroke.dash == FF_DASH_LONG)
    return (FfDashes){ 4 + 1.2 * stroke.width, 2.5 + 0.4 * stroke.width };
  return (FfDashes){ stroke.width, 1.5 + stroke.width };
}

void
ff_stroke_path (cairo_t *cr, FfStroke stroke)
{
  const FfDashes dashes = ff_stroke_dashes (stroke);

  if (stroke.width <= 0)
    {
      cairo_new_path (cr);
      return;
    }

  cairo_save (cr);
  if (stroke.dash != FF_DASH_NONE)
    cairo_set_dash (cr, (const double[]){ dashes.ink, dashes.gap }, 2, 0);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_line_width (cr, stroke.width);
  ff_color_set (cr, stroke.color);
  ff_paint_stroke (cr);
  cairo_restore (cr);
}

void
ff_stroke_line (cairo_t *cr, FfStroke stroke, double x0, double y0, double x1, double y1)
{
  cairo_move_to (cr, x0, y0);
  cairo_line_to (cr, x1, y1);
  ff_stroke_path (cr, stroke);
}

static void
add_polygon (cairo_t *cr, double x, double y, double radius, guint corners)
{
  cairo_new_sub_path (cr);
  for (guint i = 0; i < corners; i++)
    cairo_line_to (cr, x + radius * cos (2 * G_PI * i / corners),
                   y + radius * sin (2 * G_PI * i / corners));
  cairo_close_path (cr);
}

void
ff_marker_paint (cairo_t *cr, const FfMarker *marker, double x, double y)
{
  const double radius = marker->radius;

  if (marker->shape != FF_SHAPE_NONE && ff_tikz_of (cr) != NULL)
    {
      ff_tikz_add_marker (ff_tikz_of (cr), marker, (FfVector){ x, y });
      return;
    }

  switch (marker->shape)
    {
    case FF_SHAPE_NONE:
      return;
    case FF_SHAPE_CIRCLE:
      ff_path_circle (cr, x, y, radius);
      break;
    case FF_SHAPE_SQUARE:
      cairo_rectangle (cr, x - FF_SQUARE_SHARE * radius, y - FF_SQUARE_SHARE * radius,
                       2 * FF_SQUARE_SHARE * radius, 2 * FF_SQUARE_SHARE * radius);
      break;
    case FF_SHAPE_DIAMOND:
      add_polygon (cr, x, y, 1.25 * radius, 4);
      break;
    case FF_SHAPE_TRIANGLE:
      add_polygon (cr, x, y, FF_TRIANGLE_SHARE * radius, 3);
      break;
    }

  if (marker->fill.alpha > 0)
    {
      ff_color_set (cr, marker->fill);
      cairo_fill_preserve (cr);
    }
  ff_stroke_path (cr, marker->outline);
}

double
ff_snap (const FfPaintContext *context, double position)
{
  return context->exporting ? position : floor (position) + 0.5;
}
