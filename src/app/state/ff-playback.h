/* The moment that the views show.
 *
 * Properties, all notified: "time" (double, in steps from 0 to the horizon), "playing" (boolean),
 * "speed" (double), and "totals" (boolean: show the whole horizon at once, not one moment). */
#pragma once

#include "app/state/ff-document.h"

#define FF_TYPE_PLAYBACK (ff_playback_get_type ())
G_DECLARE_FINAL_TYPE (FfPlayback, ff_playback, FF, PLAYBACK, GObject)

FfPlayback *ff_playback_new (FfDocument *document);
double ff_playback_get_time (FfPlayback *self);
/* Clamps to the horizon. */
void ff_playback_set_time (FfPlayback *self, double time);
/* Pauses, and moves by whole steps. */
void ff_playback_step (FfPlayback *self, int steps);
gboolean ff_playback_get_playing (FfPlayback *self);
/* Playing from the horizon starts again at step 0. */
void ff_playback_set_playing (FfPlayback *self, gboolean playing);
/* Plays from step 0, unless the user has paused, gone to a moment, or asked for the totals. */
void ff_playback_replay (FfPlayback *self);
gboolean ff_playback_get_totals (FfPlayback *self);

/* Lets @seconds of a frame clock pass while playing, and stops at the horizon. Unless @smooth, the
 * time jumps from one whole step to the next. */
void ff_playback_advance (FfPlayback *self, double seconds, gboolean smooth);
