/* Places the nodes of an imported network: as on its map or drawing, and else automatically. */
#pragma once

#include "io/import/ff-node-mapper.h"

/* Whether the coordinates in the source's node sheet are longitudes and latitudes. */
gboolean ff_positions_are_geographic (const FfImportSource *source);

/* For @earlier, see ff_import_run(). */
gboolean ff_positions_assign (FfImport *import, const FfNodeIndex *nodes,
                              const FfImportSource *source, const FfNetwork *earlier,
                              GCancellable *cancellable, GError **error);
