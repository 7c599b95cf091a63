/* When an animation shows which moment. Its frames hit whole steps exactly, and it rests a little
 * on the first and the last. */
#pragma once

#include <glib.h>

#define FF_TIMELINE_MIN_SECONDS 1
#define FF_TIMELINE_MAX_SECONDS 600

typedef struct
{
  guint first_step;
  guint last_step;
  guint frames_per_step;
  guint steps_per_frame; /* at least one of these two is 1 */
  guint n_frames;
  double seconds; /* of motion */
} FfTimeline;

/* For 0 @seconds, steps pass at a pace that can be followed, or faster if there are many. */
FfTimeline ff_timeline_make (guint first_step, guint last_step, double seconds);

/* The moment that a frame shows, in steps. */
double ff_timeline_time (const FfTimeline *timeline, guint frame);
/* When a frame appears, in hundredths of a second. For n_frames it is the length of the loop. */
guint ff_timeline_start (const FfTimeline *timeline, guint frame);
