/* Makes a network of lines that name no nodes, by where they meet. */
#pragma once

#include "io/import/ff-import-source.h"

/* Replaces the arcs by a sheet with a row for each stretch of line, and columns for its ends. Adds
 * a node for each end at which the source has no point. */
gboolean ff_join_by_ends (FfImportSource *source, GCancellable *cancellable, GError **error);
