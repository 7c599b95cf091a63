/* Unsaved work, written aside in a folder of its own under the user's state folder.
 *
 * The program that works on a draft holds a lock on its folder, and the system lifts that lock when
 * the program ends. So a draft that can be locked was left behind. These functions block; use a
 * draft on one thread at a time. */
#pragma once

#include "model/ff-network.h"

#include <gio/gio.h>

/* The document that a draft belongs to. */
typedef struct
{
  char *name;
  GFile *file; /* NULL if it was never saved */
  char *stamp; /* of the file, when it was last read or saved */
} FfDraftOrigin;

typedef struct
{
  char *folder;
  int lock; /* -1 while nothing is on the disk */
  /* Only of a draft that was left behind: */
  FfDraftOrigin origin;
  GDateTime *written;
} FfDraft;

void ff_draft_origin_clear (FfDraftOrigin *origin);

FfDraft *ff_draft_new (void);
/* Lifts the lock, and leaves the draft on the disk. */
void ff_draft_free (FfDraft *draft);
/* Locks and returns the latest draft that was left behind, or NULL. */
FfDraft *ff_draft_claim (void);

/* An ordinary network file. */
GFile *ff_draft_get_file (const FfDraft *draft);
gboolean ff_draft_write (FfDraft *draft, const FfNetwork *network, const FfDraftOrigin *origin,
                         GError **error);
void ff_draft_remove (FfDraft *draft);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfDraft, ff_draft_free)
