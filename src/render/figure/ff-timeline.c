#include "render/figure/ff-timeline.h"

#include <math.h>

#define FRAMES_PER_SECOND 20.0
#define SECONDS_PER_STEP 1.5
#define LONGEST_DEFAULT_SECONDS 20.0
/* In hundredths of a second. */
#define FIRST_REST 50
#define LAST_REST 150

FfTimeline
ff_timeline_make (guint first_step, guint last_step, double seconds)
{
  const guint n_steps = last_step - first_step;
  FfTimeline timeline = { first_step, last_step, 1, 1, 1, 0 };
  double n_moves;

  if (n_steps == 0)
    return timeline;
  timeline.seconds =
      seconds > 0 ? seconds : fmin (SECONDS_PER_STEP * n_steps, LONGEST_DEFAULT_SECONDS);
  n_moves = timeline.seconds * FRAMES_PER_SECOND;
  if (n_moves >= n_steps)
    timeline.frames_per_step = (guint) round (n_moves / n_steps);
  else
    timeline.steps_per_frame = (guint) ceil (n_steps / n_moves);
  timeline.n_frames = 1 + (n_steps * timeline.frames_per_step + timeline.steps_per_frame - 1) /
                              timeline.steps_per_frame;
  return timeline;
}

double
ff_timeline_time (const FfTimeline *timeline, guint frame)
{
  const double steps = (double) frame * timeline->steps_per_frame / timeline->frames_per_step;

  return fmin (timeline->first_step + steps, timeline->last_step);
}

guint
ff_timeline_start (const FfTimeline *timeline, guint frame)
{
  const guint n_moves = timeline->n_frames - 1;

  if (frame == 0)
    return 0;
  if (frame > n_moves)
    return FIRST_REST + (guint) round (100 * timeline->seconds) + LAST_REST;
  return FIRST_REST + (guint) round (100 * timeline->seconds * frame / n_moves);
}
