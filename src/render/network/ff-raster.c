#include "render/network/ff-raster.h"

/* The pixels from first up to, but without, end. */
typedef struct
{
  int first;
  int end;
} Span;

/* The pixels whose centres lie between @low and @high. */
static inline Span
span_of (double low, double high, int limit)
{
  return (Span){ (int) CLAMP (low + 0.5, 0, limit), (int) CLAMP (high + 0.5, 0, limit) };
}

/* The share of a pixel that lies inside an edge, by the distance of its centre from that edge. */
static inline float
coverage (float inside)
{
  return CLAMP (inside + 0.5F, 0.0F, 1.0F);
}

static inline void
blend (guint32 *pixel, guint32 color, float share)
{
  const guint32 alpha = (guint32) (int) (share * 256);
  const guint32 rest = 256 - alpha;
  const guint32 even = (color & 0xff00ff) * alpha + (*pixel & 0xff00ff) * rest;
  const guint32 odd = (color >> 8 & 0xff00ff) * alpha + (*pixel >> 8 & 0xff00ff) * rest;

  *pixel = (even >> 8 & 0xff00ff) | (odd & 0xff00ff00);
}

guint32
ff_raster_color (FfColor color)
{
  return 0xff000000 | (guint32) (color.red * 255 + 0.5) << 16 |
         (guint32) (color.green * 255 + 0.5) << 8 | (guint32) (color.blue * 255 + 0.5);
}

void
ff_raster_bar (const FfRaster *raster, FfVector from, FfVector to, double width, double overhang,
               guint32 color)
{
  const FfVector middle = ff_vector_mix (from, to, 0.5);
  const FfVector ahead = ff_vector_direction (from, to);
  const double half_length = ff_vector_distance (from, to) / 2 + overhang;
  /* A line thinner than a pixel is drawn a pixel wide, and paler. */
  const double half_width = MAX (width, 1) / 2;
  const float strength = (float) MIN (width, 1);
  const double reach_x = fabs (ahead.x) * (half_length + 0.5) + fabs (ahead.y) * (half_width + 0.5);
  const double reach_y = fabs (ahead.y) * (half_length + 0.5) + fabs (ahead.x) * (half_width + 0.5);
  const gboolean level = fabs (ahead.y) < 1e-6;
  const double slope = level ? 0 : ahead.x / ahead.y;
  const double half_row = level ? reach_x : (half_width + 0.5) / fabs (ahead.y);
  const Span rows = span_of (middle.y - reach_y, middle.y + reach_y, raster->height);

  for (int y = rows.first; y < rows.end; y++)
    {
      const double dy = y + 0.5 - middle.y;
      const Span row = span_of (middle.x + MAX (dy * slope - half_row, -reach_x),
                                middle.x + MIN (dy * slope + half_row, reach_x), raster->width);
      const double dx = row.first + 0.5 - middle.x;
      guint32 *pixels = raster->pixels + (gsize) y * (gsize) raster->stride + row.first;
      const float along = (float) (dx * ahead.x + dy * ahead.y);
      const float across = (float) (dy * ahead.x - dx * ahead.y);

      for (int i = 0; i < row.end - row.first; i++)
        blend (&pixels[i], color,
               strength *
                   coverage ((float) half_length - fabsf (along + (float) i * (float) ahead.x)) *
                   coverage ((float) half_width - fabsf (across - (float) i * (float) ahead.y)));
    }
}

void
ff_raster_ring (const FfRaster *raster, FfVector center, double inner, double outer, guint32 color)
{
  const Span rows = span_of (center.y - outer - 0.5, center.y + outer + 0.5, raster->height);
  const Span row = span_of (center.x - outer - 0.5, center.x + outer + 0.5, raster->width);
  const float hole = inner > 0 ? (float) inner : -1;

  for (int y = rows.first; y < rows.end; y++)
    {
      const float dy = (float) (y + 0.5 - center.y);
      guint32 *pixels = raster->pixels + (gsize) y * (gsize) raster->stride;

      for (int x = row.first; x < row.end; x++)
        {
          const float dx = (float) (x + 0.5 - center.x);
          const float distance = sqrtf (dx * dx + dy * dy);

          blend (&pixels[x], color,
                 coverage ((float) outer - distance) - coverage (hole - distance));
        }
    }
}

void
ff_raster_triangle (const FfRaster *raster, const FfVector corners[3], guint32 color)
{
  const double turn = ff_vector_dot (ff_vector_right (ff_vector_between (corners[0], corners[1])),
                                     ff_vector_between (corners[0], corners[2]));
  FfVector low = corners[0];
  FfVector high = corners[0];
  FfVector inwards[3];
  Span rows;
  Span row;

  for (guint i = 0; i < 3; i++)
    {
      const FfVector next = corners[(i + 1) % 3];

      inwards[i] = ff_vector_right (turn > 0 ? ff_vector_direction (corners[i], next)
                                             : ff_vector_direction (next, corners[i]));
      low = (FfVector){ MIN (low.x, next.x), MIN (low.y, next.y) };
      high = (FfVector){ MAX (high.x, next.x), MAX (high.y, next.y) };
    }
  rows = span_of (low.y - 0.5, high.y + 0.5, raster->height);
  row = span_of (low.x - 0.5, high.x + 0.5, raster->width);

  for (int y = rows.first; y < rows.end; y++)
    for (int x = row.first; x < row.end; x++)
      {
        const FfVector point = { x + 0.5, y + 0.5 };
        float share = 1;

        for (guint i = 0; i < 3; i++)
          share *=
              coverage ((float) ff_vector_dot (ff_vector_between (corners[i], point), inwards[i]));
        blend (&raster->pixels[(gsize) y * (gsize) raster->stride + (gsize) x], color, share);
      }
}
