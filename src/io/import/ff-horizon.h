/* Gives an imported network its horizon, and works out one to suggest. */
#pragma once

#include "io/import/ff-mapping.h"

/* Refuses a network that is too large for the horizon asked for. Errors name @file. */
gboolean ff_choose_horizon (FfImport *import, const char *file, const FfMapping *mapping,
                            GCancellable *cancellable, GError **error);
