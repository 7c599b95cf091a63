#include "render/network/ff-symbols.h"

/* Details smaller than these would be specks. */
#define MIN_ARROW_LENGTH 3.5
#define MIN_HATCHED_WIDTH 3.0
#define MIN_OUTLINED_RADIUS 3.0

static double
line_width (const FfSymbols *symbols)
{
  return CLAMP (0.6 + symbols->size, 0.8, 2.2) * symbols->palette->weight;
}

/* Draws an arrowhead at the end of @track, and gives the @shaft that leads up to it. */
static void
draw_head (const FfSymbols *symbols, const FfTrack *track, double length, double width,
           FfColor color, FfTrack *shaft)
{
  const double end = ff_track_length (track);

  length = MIN (length, end * 0.6);
  ff_pen_wedge (symbols->pen, ff_track_at (track, end - length, NULL),
                track->points[track->n_points - 1], width, color);
  ff_track_part (shaft, track, 0, end - length + MIN (length / 8, 0.6));
}

void
ff_symbol_arc (const FfSymbols *symbols, const FfTrack *track, gboolean closed, double weight,
               FfColor color)
{
  const double width = line_width (symbols) * weight;
  const double head = MIN (symbols->size * 17, 8 + 3 * symbols->size) * sqrt (weight);
  FfTrack shaft;

  if (head >= MIN_ARROW_LENGTH && ff_track_length (track) > 2 * head)
    {
      draw_head (symbols, track, head, head * 0.72, color, &shaft);
      track = &shaft;
    }
  if (closed)
    ff_pen_dashes (symbols->pen, track, width, 2 * width, 4.5 * width, color);
  else
    ff_pen_track (symbols->pen, track, width, color);
}

static FfColor
flow_color (const FfSymbols *symbols, gboolean full)
{
  return full ? symbols->palette->full : symbols->palette->flow;
}

static void
draw_flow (const FfSymbols *symbols, const FfTrack *track, double width, gboolean full)
{
  FfTrack inner;

  ff_pen_track (symbols->pen, track, width, flow_color (symbols, full));
  if (!full || width < MIN_HATCHED_WIDTH || ff_track_length (track) < 5)
    return;
  ff_track_part (&inner, track, 3, ff_track_length (track) - 1);
  ff_pen_dashes (symbols->pen, &inner, width - CLAMP (width / 3, 2.2, 4), 1.3, 7,
                 symbols->palette->background);
}

void
ff_symbol_band (const FfSymbols *symbols, const FfTrack *track, double width, gboolean full,
                gboolean pointed)
{
  FfTrack shaft;

  if (pointed && width >= 5)
    {
      draw_head (symbols, track, width * 0.55, width, flow_color (symbols, full), &shaft);
      track = &shaft;
    }
  draw_flow (symbols, track, width, full);
}

/* The head of a broad arrow, unless the track is too short for one. */
static const FfTrack *
draw_broad_head (const FfSymbols *symbols, const FfTrack *track, double width, FfColor color,
                 FfTrack *shaft)
{
  const double flare = CLAMP (9 * symbols->size, 3.5, 10);

  if (ff_track_length (track) < 2 * (width + flare))
    return track;
  draw_head (symbols, track, 0.6 * width + flare, width + flare, color, shaft);
  return shaft;
}

void
ff_symbol_total (const FfSymbols *symbols, const FfTrack *track, double width, gboolean full)
{
  FfTrack shaft;

  draw_flow (symbols, draw_broad_head (symbols, track, width, flow_color (symbols, full), &shaft),
             width, full);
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

  track = draw_broad_head (symbols, track, width, color, &shaft);
  if (stripe == FF_STRIPE_ROUTE || stripe == FF_STRIPE_GAIN)
    {
      ff_pen_track (symbols->pen, track, width, color);
      return;
    }
  ff_pen_track (symbols->pen, track, width, symbols->palette->background);
  ff_pen_dashes (symbols->pen, track, width, dash, 1.6 * dash, color);
}

void
ff_symbol_cut (const FfSymbols *symbols, const FfTrack *track)
{
  const double reach = CLAMP (11 * symbols->size, 6, 13);

  for (int side = -1; side <= 1; side += 2)
    {
      FfVector ahead;
      const FfVector middle = ff_track_at (track, ff_track_length (track) / 2, &ahead);
      const FfVector center = ff_vector_along (middle, ahead, side * reach * 0.3);

      ff_pen_line (symbols->pen, ff_vector_along (center, ff_vector_right (ahead), -reach),
                   ff_vector_along (center, ff_vector_right (ahead), reach), reach * 0.28,
                   symbols->palette->warning);
    }
}

FfCircle
ff_symbol_badge_place (FfCircle node, double angle)
{
  const double radius = MAX (node.radius * 0.4, 4);

  return (FfCircle){
    ff_vector_along (node.center, ff_vector_at_angle (angle), node.radius + radius * 1.3), radius
  };
}

static void
draw_badges (const FfSymbols *symbols, FfCircle circle, const FfNodeLook *look)
{
  if (look->source)
    {
      const FfCircle badge = ff_symbol_badge_place (circle, look->source_angle);
      const FfVector outwards = ff_vector_at_angle (look->source_angle);

      ff_pen_wedge (symbols->pen, ff_vector_along (badge.center, outwards, badge.radius),
                    ff_vector_along (badge.center, outwards, -badge.radius), 2.2 * badge.radius,
                    symbols->palette->source);
    }
  if (look->sink)
    {
      const FfCircle badge = ff_symbol_badge_place (circle, look->sink_angle);
      const FfVector outwards = ff_vector_at_angle (look->sink_angle);
      const double half = 0.85 * badge.radius;

      ff_pen_line (symbols->pen, ff_vector_along (badge.center, outwards, -half),
                   ff_vector_along (badge.center, outwards, half), 2 * half,
                   symbols->palette->sink);
    }
}

static void
draw_broken_ring (const FfSymbols *symbols, FfCircle circle, double width, FfColor color)
{
  const double period = 2 * G_PI * circle.radius / 8;
  FfTrack ring;

  ff_track_circle (&ring, circle, 0, G_PI);
  ff_pen_dashes (symbols->pen, &ring, width, period * 0.62, period, color);
}

void
ff_symbol_node (const FfSymbols *symbols, FfCircle circle, const FfNodeLook *look)
{
  const FfPalette *palette = symbols->palette;
  const gboolean terminal = look->source || look->sink;
  const gboolean detailed = circle.radius >= FF_MIN_DETAILED_RADIUS;
  const FfColor plain = look->selected
                            ? palette->selection
                            : ff_color_mix (palette->line, palette->faint, look->idle ? 0.85 : 0);
  const FfColor outline = look->source ? palette->source : look->sink ? palette->sink : plain;
  const FfColor waiting = flow_color (symbols, look->full && !detailed);
  const double width = line_width (symbols) * (terminal ? 1.5 : 1);

  if (circle.radius < MIN_OUTLINED_RADIUS)
    {
      circle.radius += look->level > 0 ? 0.5 + 1.5 * look->level : 0;
      ff_pen_disc (symbols->pen, circle,
                   look->level > 0 ? waiting : ff_color_mix (outline, palette->faint, 0.3));
      return;
    }

  ff_pen_disc (symbols->pen, circle,
               terminal ? ff_color_mix (palette->node, outline, detailed ? 0.16 : 0.5)
                        : palette->node);
  /* The name is written across a large node, so its filling is paler. */
  if (look->level > 0)
    ff_pen_level (symbols->pen, circle, 0.15 + 0.85 * look->level,
                  ff_color_mix (palette->node, waiting, detailed ? 0.5 : 1));
  if (look->zone && detailed)
    draw_broken_ring (symbols, circle, width, outline);
  else
    ff_pen_ring (symbols->pen, circle, width, outline);
  if (look->waits && detailed)
    ff_pen_ring (symbols->pen, (FfCircle){ circle.center, circle.radius * 0.86 - width / 2 },
                 line_width (symbols) * 0.6, outline);
  draw_badges (symbols, circle, look);
}
