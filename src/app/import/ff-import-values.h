/* The rows of the Import dialog that say where each quantity of an arc comes from: a column, or a
 * number or formula.
 *
 * Signal: "changed" (), whenever the user changes one. */
#pragma once

#include "app/import/ff-import-job.h"

#include <gtk/gtk.h>

#define FF_TYPE_IMPORT_VALUES (ff_import_values_get_type ())
G_DECLARE_FINAL_TYPE (FfImportValues, ff_import_values, FF, IMPORT_VALUES, GtkGrid)

/* Forgets the columns and the choices, for another table. */
void ff_import_values_reset (FfImportValues *self);
/* Offers the outcome's columns. Rows that were not chosen by hand show what the importer found. */
void ff_import_values_show (FfImportValues *self, const FfImportOutcome *outcome);
/* Marks the first field that is wrong, and names it in @error. */
gboolean ff_import_values_read (FfImportValues *self, FfMapping *mapping, GError **error);
/* Parses the formula in @entry over the table's columns, and marks the place of an error. */
gboolean ff_import_values_check_formula (FfImportValues *self, GtkEditable *entry, const char *name,
                                         GError **error);
