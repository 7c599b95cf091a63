/* Turns the lines and points of a map into the arcs and nodes of a network. */
#pragma once

#include "io/import/ff-import-source.h"

/* Joins the lines by the nodes that their properties name, or else by their ends. Adds a column
 * "length" in metres, if there is none and the coordinates allow it. */
gboolean ff_join_lines (FfImportSource *source, GCancellable *cancellable, GError **error);
