/* The first arcs of an import, as they come out of the mapping. */
#pragma once

#include "io/import/ff-import.h"

#include <gtk/gtk.h>

/* Replaces the children of @grid with a table. */
void ff_import_rows_fill (GtkGrid *grid, const FfImport *import, const FfImportSource *source);
