/* Makes the nodes of an imported network: those of the node sheet, and those that arcs name. */
#pragma once

#include "io/import/ff-mapping.h"

typedef struct
{
  GHashTable *by_id; /* from an id among the source's cells to its node's index + 1 */
  GArray *rows;      /* of guint: for each node, its row in the node sheet, or FF_NONE */
} FfNodeIndex;

FfNodeIndex *ff_map_nodes (FfImport *import, const FfImportSource *source,
                           GCancellable *cancellable, GError **error);
/* FF_NONE if there is no such node. */
guint ff_node_index_find (const FfNodeIndex *index, const char *id);
void ff_node_index_free (FfNodeIndex *index);

gboolean ff_map_terminals (FfImport *import, const FfNodeIndex *index, const FfImportSource *source,
                           const FfMapping *mapping, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfNodeIndex, ff_node_index_free)
