/* Asks what to make, and exports it, with a preview. All painting and writing is off the main
 * thread. */
#pragma once

#include "app/state/ff-workspace.h"

#include <adwaita.h>

#define FF_TYPE_EXPORT_DIALOG (ff_export_dialog_get_type ())
G_DECLARE_FINAL_TYPE (FfExportDialog, ff_export_dialog, FF, EXPORT_DIALOG, AdwWindow)

/* It opens with the options last used in @workspace. @name, which can be NULL, heads the report of
 * a network that has no title. */
void ff_export_dialog_present (GtkWindow *parent, FfWorkspace *workspace, const char *name);
/* What choosing @file does. The dialog closes once it is written, or else says why it is not. */
void ff_export_dialog_save (FfExportDialog *self, GFile *file);
/* The same, but a name without an extension gets one. It asks before replacing a file of that name.
 */
void ff_export_dialog_save_as_typed (FfExportDialog *self, GFile *file);
