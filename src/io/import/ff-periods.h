/* What changes with the time of day in a GMNS network, as its link_tod.csv says. */
#pragma once

#include "io/import/ff-mapping.h"

/* Given a start time, sets @timed to a copy of the source's arcs that has a step column, and a
 * further row for each change; those are appended to @rows. Otherwise it adds a notice, if the
 * source has periods, and leaves both alone. The import's step must be set. */
gboolean ff_expand_periods (FfImport *import, const FfImportSource *source,
                            const FfMapping *mapping, GArray *rows, FfSheet **timed,
                            GError **error);
