/* The page of the Import dialog that lists every column with its role, and lets the roles be chosen
 * by hand.
 *
 * Signal: "changed" (), whenever the user chooses one. */
#pragma once

#include "app/import/ff-import-job.h"

#include <adwaita.h>

#define FF_TYPE_IMPORT_COLUMNS (ff_import_columns_get_type ())
G_DECLARE_FINAL_TYPE (FfImportColumns, ff_import_columns, FF, IMPORT_COLUMNS, GtkBox)

/* Forgets the columns and the choices, for another table. */
void ff_import_columns_reset (FfImportColumns *self);
/* Roles that were not chosen by hand show what the importer found. */
void ff_import_columns_show (FfImportColumns *self, const FfImportOutcome *outcome);
void ff_import_columns_read (FfImportColumns *self, FfMapping *mapping);

/* A drop-down for names of columns, which can be long. */
GtkDropDown *ff_column_drop_down_new (const char *name, const char *label, const char *tooltip);
