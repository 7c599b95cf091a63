/* Settles how long a step is, and how long a capacity counts for. */
#pragma once

#include "io/import/ff-mapping.h"

/* Sets the import's step and capacity_per, and says what would fit the file better. The import's
 * origins must be set. */
void ff_choose_time_scale (FfImport *import, const FfSheet *arcs, const FfMapping *mapping);
