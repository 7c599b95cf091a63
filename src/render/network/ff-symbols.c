#include "render/network/ff-symbols.h"

/* A shorter arrowhead would be a speck. */
#define MIN_ARROW_LENGTH 3.5
#define NO_ENTRY_RADIUS 6.0

double
ff_symbol_line_width (const FfSymbols *symbols)
{
  return CLAMP (0.5 + symbols->size, 0.8, 2.2) * symbols->palette->weight;
}

double
ff_symbol_head_length (const FfSymbols *symbols, double width)
{
  return MIN (17 * symbols->size, 7 + 3 * symbols->size) + 0.35 * width;
}

FfColor
ff_symbol_flow_color (const FfSymbols *symbols, gboolean full)
{
  return full ? symbols->palette->full : symbols->palette->flow;
}

/* 0 if there is no room for a head. */
static double
head_on (const FfSymbols *symbols, const FfTrack *track, double width)
{
  const double length = MIN (ff_symbol_head_length (symbols, width), 0.6 * ff_track_length (track));

  return length < MIN_ARROW_LENGTH ? 0 : length;
}

void
ff_symbol_head (const FfSymbols *symbols, const FfTrack *track, double width, FfColor color)
{
  const double length = head_on (symbols, track, width);

  if (length > 0)
    ff_pen_wedge (symbols->pen, ff_track_at (track, ff_track_length (track) - length, NULL),
                  track->points[track->n_points - 1], width + 0.65 * length, color);
}

/* It reaches a little into the head, or a seam would show. */
static void
find_shaft (const FfSymbols *symbols, const FfTrack *track, double width, FfTrack *shaft)
{
  ff_track_part (shaft, track, 0, ff_track_length (track) - head_on (symbols, track, width) + 0.5);
}

void
ff_symbol_shaft (const FfSymbols *symbols, const FfTrack *track, double width, FfColor color)
{
  FfTrack shaft;

  find_shaft (symbols, track, width, &shaft);
  ff_pen_track (symbols->pen, &shaft, width, color);
}

void
ff_symbol_arc (const FfSymbols *symbols, const FfTrack *track, gboolean closed, double weight,
               FfColor color)
{
  const double width = ff_symbol_line_width (symbols) * weight;
  FfTrack shaft;

  ff_symbol_head (symbols, track, width, color);
  find_shaft (symbols, track, width, &shaft);
  if (closed)
    ff_pen_dashes (symbols->pen, &shaft, width, 3 * width, 6 * width, color);
  else
    ff_pen_track (symbols->pen, &shaft, width, color);
}

void
ff_symbol_one_way (const FfSymbols *symbols, const FfTrack *track, double width, FfColor color)
{
  const double length = 6 + 0.8 * width;
  FfVector ahead;
  FfVector base;

  if (ff_track_length (track) < 4 * length)
    return;
  base = ff_track_at (track, 0.72 * ff_track_length (track) - length / 2, &ahead);
  ff_pen_wedge (symbols->pen, base, ff_vector_along (base, ahead, length), 1.3 * width + 5, color);
}

static FfColor
stripe_color (const FfPalette *palette, FfStripe stripe)
{
  if (stripe == FF_STRIPE_ROUTE)
    return palette->mark;
  return stripe == FF_STRIPE_GAIN ? palette->gain : palette->loss;
}

void
ff_symbol_stripe (const FfSymbols *symbols, const FfTrack *track, double width, FfStripe stripe)
{
  const FfColor color = stripe_color (symbols->palette, stripe);
  const double dash = CLAMP (9 * symbols->size, 3, 9);
  FfTrack shaft;

  ff_symbol_head (symbols, track, width, color);
  find_shaft (symbols, track, width, &shaft);
  track = &shaft;
  if (stripe == FF_STRIPE_ROUTE || stripe == FF_STRIPE_GAIN)
    {
      ff_pen_track (symbols->pen, track, width, color);
      return;
    }
  ff_pen_track (symbols->pen, track, width, symbols->palette->background);
  ff_pen_dashes (symbols->pen, track, width, dash, 1.6 * dash, color);
}

FfColor
ff_symbol_scale_color (const FfSymbols *symbols, double share)
{
  const FfColor *ramp = symbols->palette->ramp;

  return share < 0.5 ? ff_color_mix (ramp[0], ramp[1], 2 * share)
                     : ff_color_mix (ramp[1], ramp[2], 2 * share - 1);
}

double
ff_symbol_scale_width (const FfSymbols *symbols, double share)
{
  return ff_symbol_line_width (symbols) * (1.2 + 2.6 * share);
}

void
ff_symbol_cut (const FfSymbols *symbols, const FfTrack *track, double share, double width)
{
  const double reach = width / 2 + CLAMP (7 * symbols->size, 5, 9);
  const double thickness = CLAMP (3 * symbols->size, 2.2, 4);
  FfVector ahead;
  const FfVector middle = ff_track_at (track, share * ff_track_length (track), &ahead);
  const FfVector right = ff_vector_right (ahead);

  ff_pen_line (symbols->pen, ff_vector_along (middle, right, -reach),
               ff_vector_along (middle, right, reach), 3.6 * thickness,
               symbols->palette->background);
  for (int side = -1; side <= 1; side += 2)
    {
      const FfVector center = ff_vector_along (middle, ahead, side * thickness * 0.9);

      ff_pen_line (symbols->pen, ff_vector_along (center, right, -reach),
                   ff_vector_along (center, right, reach), thickness, symbols->palette->warning);
    }
}

void
ff_symbol_no_entry (const FfSymbols *symbols, FfVector center)
{
  const FfVector across = { 0.65 * NO_ENTRY_RADIUS, 0 };

  ff_pen_disc (symbols->pen, (FfCircle){ center, NO_ENTRY_RADIUS + 1 },
               symbols->palette->background);
  ff_pen_disc (symbols->pen, (FfCircle){ center, NO_ENTRY_RADIUS }, symbols->palette->warning);
  ff_pen_line (symbols->pen, ff_vector_along (center, across, -1),
               ff_vector_along (center, across, 1), 2.2, symbols->palette->background);
}

void
ff_symbol_clock (const FfSymbols *symbols, FfCircle face)
{
  const double width = face.radius / 7 * symbols->palette->weight;
  FfTrack hands = { .n_points = 0 };

  ff_symbol_body (symbols, ff_outline_of_circle (face), symbols->palette->background,
                  symbols->palette->flow, width, FALSE);
  ff_track_append (&hands, ff_vector_along (face.center, (FfVector){ 0, -0.6 }, face.radius));
  ff_track_append (&hands, face.center);
  ff_track_append (&hands, ff_vector_along (face.center, (FfVector){ 0.45, 0.25 }, face.radius));
  ff_pen_track (symbols->pen, &hands, 1.15 * width, symbols->palette->flow);
}

static void
draw_broken_rim (const FfSymbols *symbols, FfOutline outline, double width, FfColor color)
{
  const guint corner_points = 8;
  FfTrack rim = { .n_points = 0 };
  double period;

  for (guint quarter = 0; quarter < 4; quarter++)
    {
      const FfVector pivot = { outline.center.x + (outline.half.x - outline.corner) *
                                                      (quarter == 0 || quarter == 3 ? 1 : -1),
                               outline.center.y +
                                   (outline.half.y - outline.corner) * (quarter < 2 ? 1 : -1) };

      for (guint i = 0; i < corner_points; i++)
        ff_track_append (
            &rim, ff_vector_along (
                      pivot, ff_vector_at_angle ((quarter + i / (corner_points - 1.0)) * G_PI_2),
                      outline.corner));
    }
  ff_track_append (&rim, rim.points[0]);
  period = ff_track_length (&rim) / ceil (ff_track_length (&rim) / 9);
  ff_pen_dashes (symbols->pen, &rim, width, 0.62 * period, period, color);
}

void
ff_symbol_body (const FfSymbols *symbols, FfOutline outline, FfColor fill, FfColor rim,
                double rim_width, gboolean zone)
{
  if (zone)
    {
      ff_pen_outline (symbols->pen, outline, fill);
      draw_broken_rim (symbols, outline, rim_width, rim);
      return;
    }
  ff_pen_rimmed (symbols->pen, outline, fill, rim, rim_width);
}

void
ff_symbol_terminal (const FfSymbols *symbols, FfCircle place, FfLinkKind kind)
{
  const FfPalette *palette = symbols->palette;
  const FfVector ahead = { 1, 0 };

  /* First larger, in the background's colour, to part it from the lines below. */
  for (guint layer = 0; layer < 2; layer++)
    {
      const double radius = place.radius + (layer == 0 ? 1.5 : 0);
      const FfColor own = kind == FF_LINK_SOURCE ? palette->source : palette->sink;
      const FfColor color = layer == 0 ? palette->background : own;

      if (kind == FF_LINK_SOURCE)
        ff_pen_wedge (symbols->pen, ff_vector_along (place.center, ahead, -0.8 * radius),
                      ff_vector_along (place.center, ahead, 1.3 * radius), 2.3 * radius, color);
      else
        ff_pen_outline (symbols->pen,
                        (FfOutline){ place.center, { 0.9 * radius, 0.9 * radius }, 0.2 * radius },
                        color);
    }
}
