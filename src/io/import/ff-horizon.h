/* Gives an imported network its horizon, and works out one to suggest. */
#pragma once

#include "io/import/ff-mapping.h"

/* Refuses a network that is too large for the horizon asked for. */
gboolean ff_choose_horizon (FfImport *import, const FfImportSource *source,
                            const FfMapping *mapping, GCancellable *cancellable, GError **error);

/* Whether @network has a node with a link of @kind, a source or a sink. */
gboolean ff_network_has_terminal (const FfNetwork *network, FfLinkKind kind);
