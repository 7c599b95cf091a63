/* The controls of the animation. Its frame clock drives the workspace's playback. */
#pragma once

#include "app/state/ff-workspace.h"

#include <adwaita.h>

#define FF_TYPE_PLAYBACK_BAR (ff_playback_bar_get_type ())
G_DECLARE_FINAL_TYPE (FfPlaybackBar, ff_playback_bar, FF, PLAYBACK_BAR, AdwBin)

GtkWidget *ff_playback_bar_new (FfWorkspace *workspace);
