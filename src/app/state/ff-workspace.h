/* Everything that the views of one window share. Each view takes a workspace and knows neither
 * the window nor the other views.
 *
 * Signals: "message" (const char *text), plain text for the window to show as a toast. "tried" ()
 * follows ff_workspace_try() with a change, whose effect the user then wants to see.
 * Properties, both notified: "show" (string, one of ff_show_keys) and "presenting" (boolean). */
#pragma once

#include "app/state/ff-document.h"
#include "app/state/ff-playback.h"
#include "app/state/ff-results.h"
#include "model/scenarios/ff-what-if.h"
#include "render/network/ff-network-options.h"
#include "render/network/ff-viewport.h"

#define FF_TYPE_WORKSPACE (ff_workspace_get_type ())
G_DECLARE_FINAL_TYPE (FfWorkspace, ff_workspace, FF, WORKSPACE, GObject)

FfWorkspace *ff_workspace_new (void);
FfDocument *ff_workspace_get_document (FfWorkspace *self);
/* These two are the document's. */
const FfNetwork *ff_workspace_get_network (FfWorkspace *self);
FfSelection *ff_workspace_get_selection (FfWorkspace *self);

FfResults *ff_workspace_get_results (FfWorkspace *self);
FfPlayback *ff_workspace_get_playback (FfWorkspace *self);

/* What the arcs say. Choosing a point shows the flow, and a network without a result shows all. */
FfShow ff_workspace_get_show (FfWorkspace *self);
void ff_workspace_set_show (FfWorkspace *self, FfShow show);
/* The part of the network that the canvas shows, or NULL while it shows the whole. */
const FfViewport *ff_workspace_get_viewport (FfWorkspace *self);
void ff_workspace_set_viewport (FfWorkspace *self, const FfViewport *viewport);
/* Whether the window fills the screen for an audience. Views then hide their tools. */
gboolean ff_workspace_get_presenting (FfWorkspace *self);

/* Plays the chosen flow from its start, unless motion is reduced or the user has paused. */
void ff_workspace_play_choice (FfWorkspace *self);
/* Adds a scenario that is @network with a change, and opens it; or tells why it cannot. @network is
 * the document's, or its base. */
void ff_workspace_try (FfWorkspace *self, const FfNetwork *network, const FfWhatIf *what_if);
/* Emits "message". */
void ff_workspace_tell (FfWorkspace *self, const char *text);
