/* The fields of the Import dialog that say how a file's tables become a network.
 *
 * Signal: "changed" (), whenever the user changes a field. */
#pragma once

#include "app/import/ff-import-job.h"

#include <adwaita.h>

#define FF_TYPE_IMPORT_FORM (ff_import_form_get_type ())
G_DECLARE_FINAL_TYPE (FfImportForm, ff_import_form, FF, IMPORT_FORM, AdwBin)

/* Empties every field, for another file. */
void ff_import_form_reset (FfImportForm *self);
/* Forgets only what is about the columns, for another sheet of the same file. */
void ff_import_form_forget_columns (FfImportForm *self);
/* Offers the outcome's columns, and shows the values chosen for empty fields as placeholders. */
void ff_import_form_show (FfImportForm *self, const FfImportOutcome *outcome);
/* Marks the first field that is wrong, and names it in @error. */
gboolean ff_import_form_read (FfImportForm *self, FfImportRequest *request, GError **error);
/* Makes a node the source, or the sink if there is a source already. A node that is either stops
 * being so. */
void ff_import_form_pick_terminal (FfImportForm *self, const char *id);
