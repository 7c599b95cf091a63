#include "render/ff-track.h"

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

/* The parameter t at which the curve leaves the circle at its start. Distance is almost linear in t
 * there, so three corrections are enough. */
static double
leave_circle (FfCircle from, FfVector control, FfVector to)
{
  double t = 0.1;

  for (guint i = 0; i < 3; i++)
    {
      const double distance =
          ff_vector_distance (from.center, bezier (from.center, control, to, t));

      t = distance > 0 ? MIN (t * from.radius / distance, 0.5) : 0;
    }
  return t;
}

void
ff_track_curve (FfTrack *track, FfCircle from, FfCircle to, double bulge, double tolerance)
{
  const FfVector right = ff_vector_right (ff_vector_direction (from.center, to.center));
  const FfVector control =
      ff_vector_along (ff_vector_mix (from.center, to.center, 0.5), right, 2 * bulge);
  const double start = leave_circle (from, control, to.center);
  const double end = 1 - leave_circle (to, control, from.center);
  const double needed = ceil (sqrt (fabs (bulge) / tolerance));
  const guint n_pieces = (guint) CLAMP (needed, 2, FF_TRACK_MAX_POINTS - 1);

  track->n_points = n_pieces + 1;
  for (guint i = 0; i <= n_pieces; i++)
    track->points[i] =
        bezier (from.center, control, to.center, start + (end - start) * i / n_pieces);
  measure (track);
}

void
ff_track_circle (FfTrack *track, FfCircle circle, double angle, double sweep)
{
  track->n_points = FF_TRACK_MAX_POINTS;
  for (guint i = 0; i < FF_TRACK_MAX_POINTS; i++)
    track->points[i] = ff_vector_along (
        circle.center,
        ff_vector_at_angle (angle + sweep * (2.0 * i / (FF_TRACK_MAX_POINTS - 1) - 1)),
        circle.radius);
  measure (track);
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
