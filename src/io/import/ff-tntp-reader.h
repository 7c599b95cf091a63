/* Reads the network and node files of the Transportation Networks for Research collection. */
#pragma once

#include "io/import/ff-import-source.h"

/* Whether @text starts as a network file does, with metadata or a comment. */
gboolean ff_tntp_recognises (const char *text);
/* Fills in the source's arcs and zones. */
gboolean ff_tntp_read_arcs (FfImportSource *source, const char *name, const char *text,
                            GCancellable *cancellable, GError **error);
FfSheet *ff_tntp_read_nodes (const char *name, const char *text, GPtrArray *notices,
                             GCancellable *cancellable, GError **error);
