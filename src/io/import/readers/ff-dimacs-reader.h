/* Reads a DIMACS minimum cost flow problem. */
#pragma once

#include "io/import/ff-import-source.h"

/* Whether the first line that is no comment is a DIMACS problem, node or arc. */
gboolean ff_dimacs_recognises (const char *text);
gboolean ff_dimacs_read (FfImportSource *source, const char *name, const char *text,
                         GCancellable *cancellable, GError **error);
