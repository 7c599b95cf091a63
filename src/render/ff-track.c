#include "render/ff-track.h"

#define CIRCLE_POINTS 33
#define MOST_CURVE_PIECES 32
/* How near ff_track_trim() comes to an outline, and in how many strides at most. */
#define RIM_TOLERANCE 0.1
#define MOST_STRIDES 24

FfOutline
ff_outline_grow (FfOutline outline, double margin)
{
  return (FfOutline){ outline.center,
                      { outline.half.x + margin, outline.half.y + margin },
                      outline.corner + margin };
}

FfRect
ff_outline_box (FfOutline outline)
{
  return (FfRect){ outline.center.x - outline.half.x, outline.center.y - outline.half.y,
                   2 * outline.half.x, 2 * outline.half.y };
}

double
ff_outline_distance (FfOutline outline, FfVector point)
{
  /* From the rectangle between the centres of the corners. */
  const double x = fabs (point.x - outline.center.x) - outline.half.x + outline.corner;
  const double y = fabs (point.y - outline.center.y) - outline.half.y + outline.corner;

  return (x > 0 && y > 0 ? sqrt (x * x + y * y) : MAX (x, y)) - outline.corner;
}

static void
measure (FfTrack *track)
{
  track->distances[0] = 0;
  for (guint i = 1; i < track->n_points; i++)
    track->distances[i] =
        track->distances[i - 1] + ff_vector_distance (track->points[i - 1], track->points[i]);
}

void
ff_track_line (FfTrack *track, FfVector from, FfVector to)
{
  track->n_points = 2;
  track->points[0] = from;
  track->points[1] = to;
  measure (track);
}

void
ff_track_append (FfTrack *track, FfVector point)
{
  const guint n = track->n_points++;

  track->points[n] = point;
  track->distances[n] =
      n > 0 ? track->distances[n - 1] + ff_vector_distance (track->points[n - 1], point) : 0;
}

/* Half the length of the chord that passes @offset from the centre of a circle. */
static double
half_chord (double radius, double offset)
{
  return sqrt (MAX (radius * radius - offset * offset, 0));
}

void
ff_track_straight (FfTrack *track, FfCircle from, FfCircle to, double offset)
{
  const double length = ff_vector_distance (from.center, to.center);
  const FfVector ahead = ff_vector_direction (from.center, to.center);
  const FfVector origin = ff_vector_along (from.center, ff_vector_right (ahead), offset);
  const double start = MIN (half_chord (from.radius, offset), length / 2);
  const double end = MAX (length - half_chord (to.radius, offset), start);

  ff_track_line (track, ff_vector_along (origin, ahead, start),
                 ff_vector_along (origin, ahead, end));
}

static FfVector
bezier (FfVector from, FfVector control, FfVector to, double t)
{
  return ff_vector_mix (ff_vector_mix (from, control, t), ff_vector_mix (control, to, t), t);
}

void
ff_track_curve (FfTrack *track, FfVector from, FfVector to, double bulge, double tolerance)
{
  const FfVector right = ff_vector_right (ff_vector_direction (from, to));
  const FfVector control = ff_vector_along (ff_vector_mix (from, to, 0.5), right, 2 * bulge);
  const double needed = ceil (sqrt (fabs (bulge) / tolerance));
  const guint n_pieces = (guint) CLAMP (needed, 2, MOST_CURVE_PIECES);

  track->n_points = 0;
  for (guint i = 0; i <= n_pieces; i++)
    ff_track_append (track, bezier (from, control, to, (double) i / n_pieces));
}

/* The direction in which a smooth curve passes an inner corner: halfway between its two sides. */
static FfVector
tangent_at (const FfTrack *corners, guint i)
{
  const FfVector before = ff_vector_direction (corners->points[i], corners->points[i - 1]);
  const FfVector after = ff_vector_direction (corners->points[i], corners->points[i + 1]);

  return ff_vector_direction (before, after);
}

void
ff_track_smooth (FfTrack *track, const FfTrack *corners)
{
  const guint last = corners->n_points - 1;
  const guint n_pieces = MIN ((FF_TRACK_MAX_POINTS - 1) / last, MOST_CURVE_PIECES / 2);

  track->n_points = 0;
  for (guint i = 0; i < last; i++)
    {
      /* A cubic Bézier curve for each side. At the two ends of the track it is straight. */
      const FfVector from = corners->points[i];
      const FfVector to = corners->points[i + 1];
      const double reach = 0.4 * ff_vector_distance (from, to);
      const FfVector first = i > 0 ? ff_vector_along (from, tangent_at (corners, i), reach) : from;
      const FfVector second =
          i + 1 < last ? ff_vector_along (to, tangent_at (corners, i + 1), -reach) : to;

      for (guint k = 0; k < n_pieces; k++)
        {
          const double t = (double) k / n_pieces;

          ff_track_append (track, ff_vector_mix (bezier (from, first, second, t),
                                                 bezier (first, second, to, t), t));
        }
    }
  ff_track_append (track, corners->points[last]);
}

void
ff_track_shift (FfTrack *track, double offset)
{
  FfVector before = track->points[0];

  for (guint i = 0; i < track->n_points; i++)
    {
      const FfVector after = track->points[MIN (i + 1, track->n_points - 1)];
      const FfVector right = ff_vector_right (ff_vector_direction (before, after));

      before = track->points[i];
      track->points[i] = ff_vector_along (before, right, offset);
    }
  measure (track);
}

/* Walks from @start, forwards for a @sense of 1 and backwards for −1, until it is out of @outline.
 * No stride can overshoot, because each is as long as the way to the nearest point of the rim. */
static double
leave_outline (const FfTrack *track, FfOutline outline, double start, double sense)
{
  double walked = 0;

  for (guint i = 0; i < MOST_STRIDES && walked < ff_track_length (track); i++)
    {
      const double depth =
          -ff_outline_distance (outline, ff_track_at (track, start + sense * walked, NULL));

      if (depth < RIM_TOLERANCE)
        break;
      walked += depth;
    }
  return start + sense * walked;
}

void
ff_track_trim (FfTrack *part, const FfTrack *track, FfOutline from, FfOutline to)
{
  const double start = leave_outline (track, from, 0, 1);
  const double end = leave_outline (track, to, ff_track_length (track), -1);
  const double middle = (start + end) / 2;

  ff_track_part (part, track, MIN (start, middle), MAX (end, middle));
}

void
ff_track_extend_back (FfTrack *track, double length)
{
  track->points[0] = ff_vector_along (
      track->points[0], ff_vector_direction (track->points[1], track->points[0]), length);
  for (guint i = 1; i < track->n_points; i++)
    track->distances[i] += length;
}

void
ff_track_circle (FfTrack *track, FfCircle circle, double angle, double sweep)
{
  track->n_points = 0;
  for (guint i = 0; i < CIRCLE_POINTS; i++)
    {
      const double turn = angle + sweep * (2.0 * i / (CIRCLE_POINTS - 1) - 1);

      ff_track_append (track,
                       ff_vector_along (circle.center, ff_vector_at_angle (turn), circle.radius));
    }
}

void
ff_track_loop (FfTrack *track, FfCircle node, double angle, double radius)
{
  const double apart = node.radius * 0.8 + radius * 0.75;
  const FfVector center = ff_vector_along (node.center, ff_vector_at_angle (angle), apart);
  const double cosine =
      (apart * apart + radius * radius - node.radius * node.radius) / (2 * apart * radius);

  ff_track_circle (track, (FfCircle){ center, radius }, angle, G_PI - acos (CLAMP (cosine, -1, 1)));
}

FfVector
ff_track_at (const FfTrack *track, double distance, FfVector *direction)
{
  guint i = 1;
  double length;

  while (i + 1 < track->n_points && track->distances[i] < distance)
    i++;
  if (direction != NULL)
    *direction = ff_vector_direction (track->points[i - 1], track->points[i]);
  length = track->distances[i] - track->distances[i - 1];
  return ff_vector_mix (track->points[i - 1], track->points[i],
                        length > 0 ? (distance - track->distances[i - 1]) / length : 0);
}

void
ff_track_part (FfTrack *part, const FfTrack *track, double from, double to)
{
  guint n = 0;

  from = CLAMP (from, 0, ff_track_length (track));
  to = CLAMP (to, from, ff_track_length (track));
  part->distances[n] = 0;
  part->points[n++] = ff_track_at (track, from, NULL);
  for (guint i = 1; i + 1 < track->n_points; i++)
    if (track->distances[i] > from && track->distances[i] < to)
      {
        part->distances[n] = track->distances[i] - from;
        part->points[n++] = track->points[i];
      }
  part->distances[n] = to - from;
  part->points[n++] = ff_track_at (track, to, NULL);
  part->n_points = n;
}

void
ff_track_reverse (FfTrack *track)
{
  for (guint i = 0, j = track->n_points - 1; i < j; i++, j--)
    {
      const FfVector point = track->points[i];

      track->points[i] = track->points[j];
      track->points[j] = point;
    }
  measure (track);
}

double
ff_track_distance_to (const FfTrack *track, FfVector point, double *nearest)
{
  double least = INFINITY;

  for (guint i = 1; i < track->n_points; i++)
    {
      const FfVector start = track->points[i - 1];
      const FfVector ahead = ff_vector_direction (start, track->points[i]);
      const double length = track->distances[i] - track->distances[i - 1];
      const double along =
          fmin (fmax (ff_vector_dot (ff_vector_between (start, point), ahead), 0), length);
      const double distance = ff_vector_distance (point, ff_vector_along (start, ahead, along));

      if (nearest != NULL && (i == 1 || distance < least))
        *nearest = track->distances[i - 1] + along;
      least = fmin (least, distance);
    }
  return least;
}

static gboolean
clip_axis (double start, double change, double low, double high, double *enter, double *leave)
{
  if (change == 0)
    return start >= low && start <= high;
  *enter = MAX (*enter, ((change > 0 ? low : high) - start) / change);
  *leave = MIN (*leave, ((change > 0 ? high : low) - start) / change);
  return *enter <= *leave;
}

gboolean
ff_segment_clip (FfVector a, FfVector b, FfRect rect, double *enter, double *leave)
{
  *enter = 0;
  *leave = 1;
  return clip_axis (a.x, b.x - a.x, rect.x, rect.x + rect.width, enter, leave) &&
         clip_axis (a.y, b.y - a.y, rect.y, rect.y + rect.height, enter, leave);
}
