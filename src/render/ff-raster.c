#include "render/ff-raster.h"

#include <string.h>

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

/* GCC's vector extensions blend four neighbouring pixels at once. A row of a thin line then takes
 * one step, with no branch to mispredict. */
#define LANES 4
#define LANE_OFFSETS ((Floats){ 0, 1, 2, 3 })
typedef float Floats __attribute__ ((vector_size (4 * LANES)));
typedef gint32 Words __attribute__ ((vector_size (4 * LANES)));
typedef guint16 Channels __attribute__ ((vector_size (4 * LANES)));

/* coverage() for four pixels whose centres lie @offsets from the middle of a strip 2 × @half_size
 * wide. The bit masks take the absolute value, and clamp the result to [0, 1]. */
static inline Floats
band_coverage (float half_size, Floats offsets)
{
  const Floats shares = half_size + 0.5F - (Floats) ((Words) offsets & G_MAXINT32);
  const Words whole = shares >= 1;

  return (Floats) (((Words) shares & (shares > 0) & ~whole) |
                   ((Words) ((Floats){ 0 } + 1) & whole));
}

/* Blends @count pixels, which is at most LANES. */
G_ALWAYS_INLINE static inline void
blend_lanes (guint32 *pixels, int count, guint32 color, Floats shares)
{
  const Words levels = __builtin_convertvector(shares * 256, Words);
  const Channels alpha = (Channels) (levels | levels << 16);
  const Channels ink = (Channels) ((Words){ 0 } + (gint32) color);
  Channels old = { 0 };
  Channels blended;

  memcpy (&old, pixels, (gsize) count * sizeof *pixels);
  blended = ((ink & 0xff) * alpha + (old & 0xff) * (256 - alpha)) >> 8 |
            (((ink >> 8) * alpha + (old >> 8) * (256 - alpha)) & 0xff00);
  memcpy (pixels, &blended, (gsize) count * sizeof *pixels);
}

guint32
ff_raster_color (FfColor color)
{
  return 0xff000000 | (guint32) (color.red * 255 + 0.5) << 16 |
         (guint32) (color.green * 255 + 0.5) << 8 | (guint32) (color.blue * 255 + 0.5);
}

typedef struct
{
  FfVector middle;
  FfVector ahead;
  FfVector reach; /* from the middle to the last pixels that it touches */
  double slope;   /* in pixels to the right for each row */
  double half_row;
  float half_length;
  float half_width;
  float strength;
  guint32 color;
} Bar;

/* These take their structs by value: the compiler then knows that writing a pixel cannot change
 * them, and keeps them in registers. */

static inline void
draw_bar_rows (FfRaster image, Bar bar, Span rows)
{
  for (int y = rows.first; y < rows.end; y++)
    {
      const double dy = y + 0.5 - bar.middle.y;
      const Span row =
          span_of (bar.middle.x + MAX (dy * bar.slope - bar.half_row, -bar.reach.x),
                   bar.middle.x + MIN (dy * bar.slope + bar.half_row, bar.reach.x), image.width);
      guint32 *pixels = image.pixels + (gsize) y * (gsize) image.stride;

      for (int x = row.first; x < row.end; x += LANES)
        {
          const Floats dx = LANE_OFFSETS + (float) (x + 0.5 - bar.middle.x);
          const Floats along = dx * (float) bar.ahead.x + (float) (dy * bar.ahead.y);
          const Floats across = dx * (float) bar.ahead.y - (float) (dy * bar.ahead.x);
          const Floats shares = bar.strength * band_coverage (bar.half_length, along) *
                                band_coverage (bar.half_width, across);

          if (x + LANES <= image.width)
            blend_lanes (pixels + x, LANES, bar.color, shares);
          else
            blend_lanes (pixels + x, image.width - x, bar.color, shares);
        }
    }
}

/* A faster draw_bar_rows() for rows that touch neither end of the bar and are at most LANES pixels
 * wide. */
static inline void
draw_narrow_rows (FfRaster image, Bar bar, Span rows)
{
  for (int y = rows.first; y < rows.end; y++)
    {
      const double centre = bar.middle.x + (y + 0.5 - bar.middle.y) * bar.slope;
      const int x = CLAMP ((int) (centre - bar.half_row + 0.5), 0, image.width - LANES);
      const Floats across = (LANE_OFFSETS + (float) (x + 0.5 - centre)) * (float) bar.ahead.y;

      blend_lanes (image.pixels + (gsize) y * (gsize) image.stride + x, LANES, bar.color,
                   bar.strength * band_coverage (bar.half_width, across));
    }
}

static void
draw_bar (const FfRaster *raster, FfVector from, FfVector to, double width, double overhang,
          guint32 color)
{
  const FfVector ahead = ff_vector_direction (from, to);
  const double half_length = ff_vector_distance (from, to) / 2 + overhang;
  /* A line thinner than a pixel is drawn a pixel wide, and paler. */
  const double half_width = MAX (width, 1) / 2;
  const FfVector reach = {
    fabs (ahead.x) * (half_length + 0.5) + fabs (ahead.y) * (half_width + 0.5),
    fabs (ahead.y) * (half_length + 0.5) + fabs (ahead.x) * (half_width + 0.5)
  };
  const gboolean level = fabs (ahead.y) < 1e-6;
  const Bar bar = {
    .middle = ff_vector_mix (from, to, 0.5),
    .ahead = ahead,
    .reach = reach,
    .slope = level ? 0 : ahead.x / ahead.y,
    .half_row = level ? reach.x : (half_width + 0.5) / fabs (ahead.y),
    .half_length = (float) half_length,
    .half_width = (float) half_width,
    .strength = (float) MIN (width, 1),
    .color = color,
  };
  const double inner = fabs (ahead.y) * (half_length - 0.5) - fabs (ahead.x) * (half_width + 0.5);
  const Span rows = span_of (bar.middle.y - reach.y, bar.middle.y + reach.y, raster->height);
  Span narrow = { rows.end, rows.end };

  if (inner > 1 && 2 * bar.half_row <= LANES && raster->width >= LANES)
    narrow = span_of (bar.middle.y - inner, bar.middle.y + inner, raster->height);
  draw_bar_rows (*raster, bar, (Span){ rows.first, narrow.first });
  draw_narrow_rows (*raster, bar, narrow);
  draw_bar_rows (*raster, bar, (Span){ narrow.end, rows.end });
}

/* Ink counts as solid after this many probes in a row, this many pixels apart. */
#define LEAST_PROBES 6
#define PROBE_SPACING 14.0

/* Blending only approaches a colour, so each channel may be up to 8 off. Two channels are tested at
 * once: with 0x108 added, their differences must lie from 0x100 to 0x10f. */
static inline gboolean
looks_like (guint32 pixel, guint32 color)
{
  const guint32 even = (pixel & 0xff00ff) + 0x1080108 - (color & 0xff00ff);
  const guint32 odd = (pixel >> 8 & 0xff00ff) + 0x1080108 - (color >> 8 & 0xff00ff);

  return (even & 0xfff0fff0) == 0x1000100 && (odd & 0xfff0fff0) == 0x1000100;
}

/* How far from @start a bar runs through solid ink of its own colour, up to @length. The probes
 * take turns at its middle and just outside each edge. */
static double
measure_solid_ink (FfRaster image, FfVector start, FfVector ahead, double length, double width,
                   guint32 color)
{
  const guint n_probes = (guint) (length / PROBE_SPACING) + 1;
  const FfVector aside = ff_vector_right (ahead);
  const FfVector lanes[] = { start, ff_vector_along (start, aside, width / 2 + 0.5),
                             ff_vector_along (start, aside, -width / 2 - 0.5) };
  guint n_inked = 0;

  for (guint i = 0; i < n_probes; i++)
    {
      const FfVector point = ff_vector_along (lanes[i % 3], ahead, i * PROBE_SPACING);

      if (point.x < 0 || point.y < 0 || point.x >= image.width || point.y >= image.height)
        continue;
      if (!looks_like (image.pixels[(int) point.y * (gssize) image.stride + (int) point.x], color))
        return n_inked >= LEAST_PROBES ? (i - 3) * PROBE_SPACING : 0;
      n_inked++;
    }
  return n_inked >= LEAST_PROBES ? length : 0;
}

/* In a dense network each pixel is crossed by hundreds of arcs of one colour, so the ends of a long
 * bar are left out as far as they would change nothing. Elsewhere the first probe fails. */
void
ff_raster_bar (const FfRaster *raster, FfVector from, FfVector to, double width, double overhang,
               guint32 color)
{
  const FfVector span = ff_vector_between (from, to);

  if (fabs (span.x) + fabs (span.y) > LEAST_PROBES * PROBE_SPACING)
    {
      const double length = ff_vector_distance (from, to);
      const FfVector ahead = { span.x / length, span.y / length };
      const FfVector back = { -ahead.x, -ahead.y };
      const double head = measure_solid_ink (*raster, from, ahead, length, width, color);
      const double tail = measure_solid_ink (*raster, to, back, length - head, width, color);

      if (head + tail >= length)
        return;
      from = ff_vector_along (from, ahead, head);
      to = ff_vector_along (to, back, tail);
    }
  draw_bar (raster, from, to, width, overhang, color);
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
ff_raster_rounded_rect (const FfRaster *raster, FfVector center, FfVector inner, double radius,
                        guint32 color)
{
  const FfVector reach = { inner.x + radius + 0.5, inner.y + radius + 0.5 };
  const Span rows = span_of (center.y - reach.y, center.y + reach.y, raster->height);
  const Span row = span_of (center.x - reach.x, center.x + reach.x, raster->width);

  for (int y = rows.first; y < rows.end; y++)
    {
      const float dy = (float) MAX (fabs (y + 0.5 - center.y) - inner.y, 0);
      guint32 *pixels = raster->pixels + (gsize) y * (gsize) raster->stride;

      for (int x = row.first; x < row.end; x++)
        {
          const float dx = (float) (fabs (x + 0.5 - center.x) - inner.x);
          const float inside = (float) radius - (dx > 0 ? sqrtf (dx * dx + dy * dy) : dy);

          if (inside >= 0.5F)
            pixels[x] = color;
          else
            blend (&pixels[x], color, coverage (inside));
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
