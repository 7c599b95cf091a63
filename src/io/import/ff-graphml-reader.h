/* Reads GraphML, with the positions and labels that yEd keeps in its own elements. */
#pragma once

#include "io/import/ff-import-source.h"

/* Fills in the source's arcs and nodes. */
gboolean ff_graphml_read (FfImportSource *source, const char *name, const char *text,
                          GCancellable *cancellable, GError **error);
