/* A window: the start page at first, and then one document. */
#pragma once

#include "app/state/ff-workspace.h"
#include "app/storage/ff-storage.h"

#include <adwaita.h>

#define FF_TYPE_WINDOW (ff_window_get_type ())
G_DECLARE_FINAL_TYPE (FfWindow, ff_window, FF, WINDOW, AdwApplicationWindow)

FfWindow *ff_window_new (GtkApplication *application, GSettings *settings);
FfWorkspace *ff_window_get_workspace (FfWindow *self);
FfStorage *ff_window_get_storage (FfWindow *self);

/* Opens or imports @file: in this window if nothing is in it, and else in a new one. A file that
 * is open already has its window raised. */
void ff_window_open (FfWindow *self, GFile *file);
/* Asks, one after the other, about the drafts that an earlier run left behind. */
void ff_window_offer_drafts (FfWindow *self);
/* Closes without a question, and leaves unsaved work as a draft. */
void ff_window_set_aside (FfWindow *self);
