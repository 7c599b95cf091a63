#include "render/ff-paint.h"

#include "render/tex/ff-tikz.h"

FfPaintContext
ff_paint_context (FfTheme theme)
{
  return (FfPaintContext){
    .palette = ff_palette_get (theme),
    /* Helvetica, Arial and Liberation Sans have the same metrics, so the text of an SVG file fits
     * wherever it is opened. */
    .font_family = g_intern_static_string ("Helvetica,Arial,Liberation Sans,sans-serif"),
    .text_scale = 1.0,
    .exporting = theme == FF_THEME_PRINT,
    .grows = theme == FF_THEME_PRINT,
  };
}

gboolean
ff_rect_overlaps (FfRect a, FfRect b)
{
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

FfRect
ff_rect_union (FfRect a, FfRect b)
{
  const double x = MIN (a.x, b.x);
  const double y = MIN (a.y, b.y);

  return (FfRect){ x, y, MAX (a.x + a.width, b.x + b.width) - x,
                   MAX (a.y + a.height, b.y + b.height) - y };
}

FfRect
ff_rect_grow (FfRect rect, double margin)
{
  return (FfRect){ rect.x - margin, rect.y - margin, rect.width + 2 * margin,
                   rect.height + 2 * margin };
}

void
ff_paint_stroke (cairo_t *cr)
{
  if (ff_tikz_of (cr) != NULL)
    ff_tikz_stroke (ff_tikz_of (cr));
  else
    cairo_stroke (cr);
}

void
ff_paint_fill (cairo_t *cr)
{
  if (ff_tikz_of (cr) != NULL)
    ff_tikz_fill (ff_tikz_of (cr));
  else
    cairo_fill (cr);
}

void
ff_path_rounded_rect (cairo_t *cr, FfRect rect, double radius)
{
  const double r = MIN (radius, MIN (rect.width, rect.height) / 2);
  const double right = rect.x + rect.width;
  const double bottom = rect.y + rect.height;

  cairo_new_sub_path (cr);
  cairo_arc (cr, right - r, rect.y + r, r, -G_PI_2, 0);
  cairo_arc (cr, right - r, bottom - r, r, 0, G_PI_2);
  cairo_arc (cr, rect.x + r, bottom - r, r, G_PI_2, G_PI);
  cairo_arc (cr, rect.x + r, rect.y + r, r, G_PI, 3 * G_PI_2);
  cairo_close_path (cr);
}

void
ff_path_circle (cairo_t *cr, double x, double y, double radius)
{
  cairo_new_sub_path (cr);
  cairo_arc (cr, x, y, radius, 0, 2 * G_PI);
  cairo_close_path (cr);
}
