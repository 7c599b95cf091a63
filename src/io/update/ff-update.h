/* Update From Source: brings a network in line with a new import of the table that it came from,
 * and keeps what the table does not speak of. docs/importing.md gives the rules. */
#pragma once

#include "io/update/ff-remembered.h"

typedef struct
{
  FfNetwork *network;
  GPtrArray *changes; /* of lines for people, one for each node or arc that changes */
  guint n_added;
  guint n_changed;
  guint n_removed;
  guint n_reopened;   /* of the changed arcs, those that were closed and no longer are */
  GPtrArray *notices; /* of sentences */
} FfUpdate;

/* The choices in @record start from ff_recall_import(). */
FfUpdate *ff_update_new (const FfNetwork *network, const FfImportRecord *record, GError **error);
void ff_update_free (FfUpdate *update);
/* "2 changed, 1 added, 0 removed", or that nothing changes. */
char *ff_update_summarize (const FfUpdate *update);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfUpdate, ff_update_free)
