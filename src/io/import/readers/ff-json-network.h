/* Reads the networks that other programs save as JSON: GeoJSON, and networkx's node-link data. */
#pragma once

#include "io/import/ff-import-source.h"

/* Whether @text starts as a JSON object, or an array of objects, does. */
gboolean ff_json_network_recognises (const char *text);
/* Tells the format from the content. ff_join_lines() must follow for GeoJSON. */
gboolean ff_json_network_read (FfImportSource *source, const char *name, const char *text,
                               GCancellable *cancellable, GError **error);
/* The points of a GeoJSON file that stands beside the file of arcs. */
FfSheet *ff_json_network_read_nodes (const char *name, const char *text, GCancellable *cancellable,
                                     GError **error);
