/* Reads an .xlsx or .ods workbook, and finds the arcs and the nodes among its sheets. */
#pragma once

#include "io/import/ff-import-read.h"

/* Whether @bytes are a zip file, as both kinds of workbook are. */
gboolean ff_workbook_recognises (GBytes *bytes);
gboolean ff_workbook_read (FfImportSource *source, FfImportInput input,
                           const FfReadOptions *options, GCancellable *cancellable, GError **error);
/* Reads the nodes of a workbook for the arcs that @source has from another file. */
gboolean ff_workbook_read_nodes (FfImportSource *source, FfImportInput input,
                                 const FfReadOptions *options, GCancellable *cancellable,
                                 GError **error);
