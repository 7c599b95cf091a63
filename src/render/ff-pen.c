#include "render/ff-pen.h"

#include "render/ff-frame-image.h"

/* No symbol is larger, so cutting a shape off this far outside the picture never shows. */
#define REACH 100.0
#define MAX_IMAGE_SIDE 16384

static double
density_of (cairo_t *cr)
{
  FfVector unit = { 1, 0 };
  FfVector device;

  cairo_user_to_device_distance (cr, &unit.x, &unit.y);
  cairo_surface_get_device_scale (cairo_get_group_target (cr), &device.x, &device.y);
  return hypot (unit.x, unit.y) * device.x;
}

static gboolean
prepare_image (FfPen *pen, double width, double height)
{
  FfRaster *raster = &pen->raster;

  if (width < 1 || height < 1 || width > MAX_IMAGE_SIDE || height > MAX_IMAGE_SIDE)
    return FALSE;
  pen->image = ff_frame_image_new ((int) width, (int) height);
  if (pen->image == NULL)
    return FALSE;
  cairo_surface_flush (pen->image);
  *raster = (FfRaster){ (guint32 *) cairo_image_surface_get_data (pen->image), (int) width,
                        (int) height, cairo_image_surface_get_stride (pen->image) / 4 };
  memset (raster->pixels, 0, sizeof (guint32) * (gsize) raster->stride * (gsize) raster->height);
  return TRUE;
}

void
ff_pen_begin (FfPen *pen, cairo_t *cr, double width, double height, gboolean fast)
{
  pen->cr = cr;
  pen->reach = ff_rect_grow ((FfRect){ 0, 0, width, height }, REACH);
  pen->density = density_of (cr);
  pen->fast =
      fast && prepare_image (pen, ceil (width * pen->density), ceil (height * pen->density));
  cairo_save (cr);
  cairo_new_path (cr);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_BUTT);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
}

void
ff_pen_end (FfPen *pen)
{
  if (pen->fast)
    {
      cairo_surface_mark_dirty (pen->image);
      cairo_scale (pen->cr, 1 / pen->density, 1 / pen->density);
      cairo_set_source_surface (pen->cr, pen->image, 0, 0);
      cairo_paint (pen->cr);
    }
  cairo_restore (pen->cr);
  pen->cr = NULL;
  g_clear_pointer (&pen->image, cairo_surface_destroy);
}

static inline FfVector
to_pixels (const FfPen *pen, FfVector point)
{
  return (FfVector){ point.x * pen->density, point.y * pen->density };
}

static inline gboolean
reaches (const FfPen *pen, FfVector point)
{
  return ff_rect_contains (pen->reach, point.x, point.y);
}

/* Draws a segment in fast mode, and otherwise adds it to cairo's path. @joined says that it
 * continues the previous segment. */
static void
add_piece (FfPen *pen, FfVector from, FfVector to, double width, gboolean joined, FfColor color)
{
  if (!reaches (pen, from) || !reaches (pen, to))
    {
      const FfVector start = from;
      double enter;
      double leave;

      if (!ff_segment_clip (from, to, pen->reach, &enter, &leave))
        return;
      from = ff_vector_mix (start, to, enter);
      to = ff_vector_mix (start, to, leave);
      joined = joined && enter == 0;
    }

  if (pen->fast)
    {
      /* The overhang closes the wedge that opens between two pieces of a curve. */
      ff_raster_bar (&pen->raster, to_pixels (pen, from), to_pixels (pen, to), width * pen->density,
                     joined ? 0.6 + width * pen->density * 0.06 : 0, ff_raster_color (color));
      return;
    }
  if (!joined || !cairo_has_current_point (pen->cr))
    cairo_move_to (pen->cr, from.x, from.y);
  cairo_line_to (pen->cr, to.x, to.y);
}

static void
stroke (FfPen *pen, double width, FfColor color)
{
  if (pen->fast || !cairo_has_current_point (pen->cr))
    return;
  ff_color_set (pen->cr, color);
  cairo_set_line_width (pen->cr, width);
  ff_paint_stroke (pen->cr);
}

static void
fill (FfPen *pen, FfColor color)
{
  ff_color_set (pen->cr, color);
  ff_paint_fill (pen->cr);
}

void
ff_pen_line (FfPen *pen, FfVector from, FfVector to, double width, FfColor color)
{
  add_piece (pen, from, to, width, FALSE, color);
  stroke (pen, width, color);
}

void
ff_pen_track (FfPen *pen, const FfTrack *track, double width, FfColor color)
{
  for (guint i = 1; i < track->n_points; i++)
    add_piece (pen, track->points[i - 1], track->points[i], width, i > 1, color);
  stroke (pen, width, color);
}

void
ff_pen_dashes (FfPen *pen, const FfTrack *track, double width, double dash, double period,
               FfColor color)
{
  for (guint i = 1; i < track->n_points; i++)
    {
      const FfVector a = track->points[i - 1];
      const FfVector b = track->points[i];
      const double start = track->distances[i - 1];
      const double length = track->distances[i] - start;
      double enter;
      double leave;
      double first;
      guint count;

      if (length <= 0 || !ff_segment_clip (a, b, pen->reach, &enter, &leave))
        continue;
      first = floor ((start + enter * length) / period) * period - start;
      count = (guint) MIN ((leave - enter) * length / period + 2, G_MAXUINT16);
      for (guint k = 0; k < count; k++)
        {
          const double on = (first + k * period) / length;
          const double from = MAX (on, enter);
          const double to = MIN (on + dash / length, leave);

          if (from < to)
            add_piece (pen, ff_vector_mix (a, b, from), ff_vector_mix (a, b, to), width,
                       on < 0 && enter == 0 && i > 1, color);
        }
    }
  stroke (pen, width, color);
}

void
ff_pen_disc (FfPen *pen, FfCircle circle, FfColor color)
{
  if (!reaches (pen, circle.center))
    return;
  if (pen->fast)
    {
      ff_raster_ring (&pen->raster, to_pixels (pen, circle.center), 0, circle.radius * pen->density,
                      ff_raster_color (color));
      return;
    }
  ff_path_circle (pen->cr, circle.center.x, circle.center.y, circle.radius);
  fill (pen, color);
}

void
ff_pen_ring (FfPen *pen, FfCircle circle, double width, FfColor color)
{
  if (!reaches (pen, circle.center))
    return;
  if (pen->fast)
    {
      ff_raster_ring (&pen->raster, to_pixels (pen, circle.center),
                      (circle.radius - width / 2) * pen->density,
                      (circle.radius + width / 2) * pen->density, ff_raster_color (color));
      return;
    }
  ff_path_circle (pen->cr, circle.center.x, circle.center.y, circle.radius);
  stroke (pen, width, color);
}

void
ff_pen_outline (FfPen *pen, FfOutline outline, FfColor color)
{
  const FfVector inner = { outline.half.x - outline.corner, outline.half.y - outline.corner };
  const FfVector center = outline.center;

  if (!ff_rect_overlaps (ff_outline_box (outline), pen->reach))
    return;
  if (!pen->fast)
    {
      ff_path_rounded_rect (pen->cr, ff_outline_box (outline), outline.corner);
      fill (pen, color);
      return;
    }
  ff_raster_rounded_rect (&pen->raster, to_pixels (pen, center), to_pixels (pen, inner),
                          outline.corner * pen->density, ff_raster_color (color));
}

void
ff_pen_rimmed (FfPen *pen, FfOutline outline, FfColor color, FfColor rim, double rim_width)
{
  ff_pen_outline (pen, ff_outline_grow (outline, rim_width / 2), rim);
  if (outline.corner > rim_width / 2)
    ff_pen_outline (pen, ff_outline_grow (outline, -rim_width / 2), color);
}

void
ff_pen_wedge (FfPen *pen, FfVector base, FfVector tip, double width, FfColor color)
{
  const FfVector right = ff_vector_right (ff_vector_direction (base, tip));
  FfVector corners[3] = { tip, ff_vector_along (base, right, width / 2),
                          ff_vector_along (base, right, -width / 2) };

  if (!reaches (pen, tip))
    return;
  if (pen->fast)
    {
      for (guint i = 0; i < 3; i++)
        corners[i] = to_pixels (pen, corners[i]);
      ff_raster_triangle (&pen->raster, corners, ff_raster_color (color));
      return;
    }
  for (guint i = 0; i < 3; i++)
    cairo_line_to (pen->cr, corners[i].x, corners[i].y);
  cairo_close_path (pen->cr);
  fill (pen, color);
}
