/* Reads the lines of GeoJSON as arcs with a shape, and its points as nodes. */
#pragma once

#include "io/import/readers/ff-json-tree.h"

gboolean ff_geojson_recognises (JsonNode *root);
gboolean ff_geojson_read (FfImportSource *source, const char *name, JsonNode *root,
                          GCancellable *cancellable, GError **error);
