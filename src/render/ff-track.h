/* The polyline that an arc follows in a picture. */
#pragma once

#include "model/ff-vector.h"
#include "render/ff-paint.h"

#define FF_TRACK_MAX_POINTS 33

typedef struct
{
  guint n_points; /* 2 at least */
  FfVector points[FF_TRACK_MAX_POINTS];
  double distances[FF_TRACK_MAX_POINTS]; /* along the track, from its start */
} FfTrack;

typedef struct
{
  FfVector center;
  double radius;
} FfCircle;

static inline double
ff_track_length (const FfTrack *track)
{
  return track->distances[track->n_points - 1];
}

void ff_track_line (FfTrack *track, FfVector from, FfVector to);
/* From rim to rim, straight, and @offset to the right of the line between the centres. */
void ff_track_straight (FfTrack *track, FfCircle from, FfCircle to, double offset);
/* From rim to rim, bulging by @bulge to the right, within @tolerance of the true curve. */
void ff_track_curve (FfTrack *track, FfCircle from, FfCircle to, double bulge, double tolerance);
/* Clockwise round @circle, from @sweep before @angle to @sweep after it. */
void ff_track_circle (FfTrack *track, FfCircle circle, double angle, double sweep);
/* A ring of @radius that leaves @node and returns to it, on the side that @angle points to. */
void ff_track_loop (FfTrack *track, FfCircle node, double angle, double radius);
/* The part between two distances, which are clamped to the track. */
void ff_track_part (FfTrack *part, const FfTrack *track, double from, double to);
void ff_track_reverse (FfTrack *track);

/* The point at @distance, and there the unit @direction, which can be NULL. */
FfVector ff_track_at (const FfTrack *track, double distance, FfVector *direction);
/* @nearest, which can be NULL, is set to the distance along the track of its nearest point. */
double ff_track_distance_to (const FfTrack *track, FfVector point, double *nearest);

/* Clips the segment from @a to @b to @rect. @enter and @leave are fractions of its length, from 0
 * to 1. FALSE if it misses @rect. */
gboolean ff_segment_clip (FfVector a, FfVector b, FfRect rect, double *enter, double *leave);
