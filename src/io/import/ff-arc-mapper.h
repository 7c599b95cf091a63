/* Makes the arcs of an imported network, from one row each or from the rows of a profile. */
#pragma once

#include "io/import/ff-node-mapper.h"

/* The import's origins must be set. */
gboolean ff_map_arcs (FfImport *import, const FfNodeIndex *nodes, const FfImportSource *source,
                      const FfMapping *mapping, GCancellable *cancellable, GError **error);
