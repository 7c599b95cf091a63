/* Everything that the views of one window share. Each view takes a workspace and knows neither
 * the window nor the other views.
 *
 * Signal: "message" (const char *text), plain text for the window to show as a toast. */
#pragma once

#include "app/state/ff-document.h"
#include "app/state/ff-playback.h"
#include "app/state/ff-results.h"

#define FF_TYPE_WORKSPACE (ff_workspace_get_type ())
G_DECLARE_FINAL_TYPE (FfWorkspace, ff_workspace, FF, WORKSPACE, GObject)

FfWorkspace *ff_workspace_new (void);
FfDocument *ff_workspace_get_document (FfWorkspace *self);
/* These two are the document's. */
const FfNetwork *ff_workspace_get_network (FfWorkspace *self);
FfSelection *ff_workspace_get_selection (FfWorkspace *self);

FfResults *ff_workspace_get_results (FfWorkspace *self);
FfPlayback *ff_workspace_get_playback (FfWorkspace *self);
/* Emits "message". */
void ff_workspace_tell (FfWorkspace *self, const char *text);
