/* Makes the arcs of an imported network, from one row each or from the rows of a profile. */
#pragma once

#include "io/import/ff-node-mapper.h"

/* Replaces the import's arcs by those of @rows, an array of guint. Its origins and its time scale
 * must be set. */
gboolean ff_map_arcs (FfImport *import, const FfNodeIndex *nodes, const FfImportSource *source,
                      const FfMapping *mapping, const GArray *rows, GCancellable *cancellable,
                      GError **error);
