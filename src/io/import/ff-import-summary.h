/* What the command line and the dialog both say about an import. */
#pragma once

#include "io/import/ff-import.h"

/* "416 nodes, 914 arcs, 38 zones". */
char *ff_import_describe_size (const FfImport *import);
/* Sentences, or NULL where there is nothing to say. O(arcs). */
char *ff_import_describe_transits (const FfImport *import);
char *ff_import_describe_horizon (const FfImport *import);
char *ff_import_describe_distortion (const FfImport *import, const FfImportSource *source);

/* What a column of the source's arcs is used for: "from", "transit, cost1", "direction (no: both
 * ways, yes: forward)". NULL if it is only kept as data. */
char *ff_import_describe_column (const FfImport *import, const FfImportSource *source,
                                 guint column);
