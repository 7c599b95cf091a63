/* The second stage of an import: turns the sheets of any format into a network. */
#pragma once

#include "io/import/ff-import-read.h"
#include "io/import/ff-mapping.h"

/* Blocks. @earlier is NULL, or a network imported from the same source: a large network then reuses
 * its positions instead of being laid out again. */
FfImport *ff_import_run (const FfImportSource *source, const FfMapping *mapping,
                         const FfNetwork *earlier, GCancellable *cancellable, GError **error);
void ff_import_free (FfImport *import);

/* The column that a quantity comes from unless another is asked for, or FF_NONE. */
guint ff_import_natural_column (const FfImportSource *source, FfQuantity quantity);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfImport, ff_import_free)
