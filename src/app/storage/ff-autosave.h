/* Keeps a draft of a document on the disk for as long as it is modified.
 *
 * Signal: "failed" (const char *reason), once until a draft has been written again. */
#pragma once

#include "app/storage/ff-draft.h"
#include "app/storage/ff-storage.h"

#define FF_TYPE_AUTOSAVE (ff_autosave_get_type ())
G_DECLARE_FINAL_TYPE (FfAutosave, ff_autosave, FF, AUTOSAVE, GObject)

/* Takes @draft: a new one, or the one that the document was recovered from. */
FfAutosave *ff_autosave_new (FfStorage *storage, FfDraft *draft);
/* Stops, and either brings the draft up to date for the next start, or removes it. The application
 * keeps running until that is done. Only the first call counts. */
void ff_autosave_close (FfAutosave *self, gboolean keep_draft);
