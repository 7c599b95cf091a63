/* Update From Source: reads a network's source again, lists what would change, and applies that as
 * one undo step. */
#pragma once

#include "app/state/ff-workspace.h"

#include <adwaita.h>

#define FF_TYPE_UPDATE_DIALOG (ff_update_dialog_get_type ())
G_DECLARE_FINAL_TYPE (FfUpdateDialog, ff_update_dialog, FF, UPDATE_DIALOG, AdwWindow)

/* @document is the network's own file, beside which a moved source is looked for, or NULL. The
 * dialog owns itself. */
void ff_update_dialog_present (GtkWindow *parent, FfWorkspace *workspace, GFile *document);
