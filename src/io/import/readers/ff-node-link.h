/* Reads node-link JSON, as networkx and D3 write it. */
#pragma once

#include "io/import/readers/ff-json-tree.h"

gboolean ff_node_link_recognises (JsonNode *root);
gboolean ff_node_link_read (FfImportSource *source, const char *name, JsonNode *root,
                            GCancellable *cancellable, GError **error);
