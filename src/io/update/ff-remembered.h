/* What a network remembers of its import, so that it can be updated from the same source: the
 * file, the choices, and which of its parts came from there. */
#pragma once

#include "io/import/ff-import.h"

/* An import, with all that it was made from. It owns nothing. */
typedef struct
{
  const char *path; /* of the source, or NULL if it has none */
  const FfReadOptions *options;
  const FfImportSource *source;
  const FfMapping *mapping;
  const FfImport *import;
} FfImportRecord;

/* Writes all of that into @network, which is the import's own or was updated from it. */
void ff_remember_import (FfNetwork *network, const FfImportRecord *record);

/* Sets the remembered choices, which do not include terminals, the amount or the horizon: the
 * network has its own. The caller releases @options->nodes; @options->sheet is @network's. */
gboolean ff_recall_import (const FfNetwork *network, FfMapping *mapping, FfReadOptions *options,
                           GError **error);

/* The key of the arcs' ids in their data, or NULL. It is the source's. */
const char *ff_import_id_key (const FfImportRecord *record);

/* A name for each arc that no other has: its id, its ends, and its rank among arcs with those. */
GPtrArray *ff_network_name_arcs (const FfNetwork *network, const char *id_key);

/* The parts that the last import made. Without them, an arc that was drawn by hand could not be
 * told from one whose row has been deleted. A file holds a 32-bit hash of each. */
typedef GHashTable FfImportedParts;

typedef enum
{
  /* The link of a node, by FfLinkKind and named by the node's id, comes first. */
  FF_PART_NODE = FF_N_NODE_LINKS, /* by its id */
  FF_PART_ARC,                    /* by ff_network_name_arcs() */
  FF_PART_CLOSED_ARC,             /* likewise */
  FF_PART_AMOUNT,                 /* by ff_decimal_to_string() */
  FF_PART_HORIZON,                /* likewise */
} FfPart;

/* NULL if @network does not remember them. Release with g_hash_table_unref(). */
FfImportedParts *ff_recall_parts (const FfNetwork *network);
/* FALSE if @parts is NULL. */
gboolean ff_imported_parts_have (FfImportedParts *parts, FfPart part, const char *name);

static inline gboolean
ff_arc_is_always_closed (const FfArc *arc)
{
  const FfProfile *capacity = arc->link->profiles[FF_QUANTITY_CAPACITY];

  return ff_profile_n_pieces (capacity) == 1 && ff_decimal_sign (ff_profile_at (capacity, 0)) == 0;
}
