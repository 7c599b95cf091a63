/* Makes the nodes of an imported network: those of the node sheet, and those that arcs name. */
#pragma once

#include "io/import/ff-mapping.h"

typedef struct
{
  GHashTable *by_id;   /* from an id to its node's index + 1 */
  GArray *rows;        /* of guint: for each node, its row in the node sheet, or FF_NONE */
  GStringChunk *ids;   /* those that no cell spells as they are kept */
  GHashTable *merged;  /* from a folded id to its first spelling; NULL unless lookalikes merge */
  gboolean is_exact;   /* the format's ids are never respelled */
  gboolean is_numbers; /* see ff_ids_are_numbers() */
} FfNodeIndex;

/* @rows, of guint, are those of the arcs that are imported. */
FfNodeIndex *ff_map_nodes (FfImport *import, const FfImportSource *source, const FfMapping *mapping,
                           const GArray *rows, GCancellable *cancellable, GError **error);
/* After @n_rows were filtered out: removes the nodes that have no arc and are no terminal.
 * ff_node_index_find() cannot be used afterwards. */
void ff_drop_unlinked_nodes (FfImport *import, FfNodeIndex *index, guint n_rows);
/* @id can have any spelling. FF_NONE if there is no such node. */
guint ff_node_index_find (const FfNodeIndex *index, const char *id);
void ff_node_index_free (FfNodeIndex *index);

gboolean ff_map_terminals (FfImport *import, const FfNodeIndex *index, const FfImportSource *source,
                           const FfMapping *mapping, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfNodeIndex, ff_node_index_free)
