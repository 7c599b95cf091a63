/* The Import dialog: turns a table, a map or a graph file into a network, with a preview. */
#pragma once

#include "model/ff-network.h"

#include <adwaita.h>

#define FF_TYPE_IMPORT_DIALOG (ff_import_dialog_get_type ())
G_DECLARE_FINAL_TYPE (FfImportDialog, ff_import_dialog, FF, IMPORT_DIALOG, AdwWindow)

/* @network is titled after the file, every node has a position, and it is saved nowhere yet. */
typedef void (*FfImportedFunc) (GtkWindow *parent, const FfNetwork *network);

/* Shows the dialog over @parent for @file, or asks for a file if that is NULL. @imported is called
 * at most once, and never after @parent is destroyed. The dialog owns itself. */
FfImportDialog *ff_import_dialog_present (GtkWindow *parent, GFile *file, FfImportedFunc imported);

/* Whether, @file is one to import and not one to open. */
gboolean ff_import_dialog_accepts (GFile *file);
