/* The second stage of an import: turns the sheets of any format into a network. */
#pragma once

#include "io/import/ff-column-choice.h"
#include "io/import/ff-import-read.h"

/* Blocks. @earlier is NULL, or a network imported from the same source: a large network then reuses
 * its positions instead of being laid out again. */
FfImport *ff_import_run (const FfImportSource *source, const FfMapping *mapping,
                         const FfNetwork *earlier, GCancellable *cancellable, GError **error);
void ff_import_free (FfImport *import);

/* Whether the arcs look like roads, at whose junctions traffic can wait. */
gboolean ff_import_is_roads (const FfImportSource *source);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfImport, ff_import_free)
