/* The polyline that an arc follows in a picture. */
#pragma once

#include "model/ff-vector.h"
#include "render/ff-paint.h"

#define FF_TRACK_MAX_POINTS 65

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

/* A rectangle with round corners. It can be a capsule or a circle. */
typedef struct
{
  FfVector center;
  FfVector half; /* of its width and height */
  double corner; /* the radius; at most the lesser half */
} FfOutline;

static inline FfOutline
ff_outline_of_circle (FfCircle circle)
{
  return (FfOutline){ circle.center, { circle.radius, circle.radius }, circle.radius };
}

static inline gboolean
ff_outline_is_circle (FfOutline outline)
{
  return outline.half.x == outline.corner && outline.half.y == outline.corner;
}

FfOutline ff_outline_grow (FfOutline outline, double margin);
FfRect ff_outline_box (FfOutline outline);
/* Negative inside. */
double ff_outline_distance (FfOutline outline, FfVector point);

static inline double
ff_track_length (const FfTrack *track)
{
  return track->distances[track->n_points - 1];
}

void ff_track_line (FfTrack *track, FfVector from, FfVector to);
/* Adds a point to a track that is not full. Start with n_points at 0. */
void ff_track_append (FfTrack *track, FfVector point);
/* From rim to rim, straight, and @offset to the right of the line between the centres. */
void ff_track_straight (FfTrack *track, FfCircle from, FfCircle to, double offset);
/* Bulging by @bulge to the right, within @tolerance of the true curve. */
void ff_track_curve (FfTrack *track, FfVector from, FfVector to, double bulge, double tolerance);
/* A smooth curve through the points of @corners. */
void ff_track_smooth (FfTrack *track, const FfTrack *corners);
/* Moves a track sideways, @offset to its right. */
void ff_track_shift (FfTrack *track, double offset);
/* The part of @track from where it leaves @from to where it enters @to. */
void ff_track_trim (FfTrack *part, const FfTrack *track, FfOutline from, FfOutline to);
/* Makes a track longer by @length, straight back from its start. */
void ff_track_extend_back (FfTrack *track, double length);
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
