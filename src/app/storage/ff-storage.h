/* Ties a document to its file: its name, whether it is modified, saving, and noticing when another
 * program changes the file.
 *
 * Signal: "changed" (), after any of these. */
#pragma once

#include "app/state/ff-document.h"

typedef enum
{
  FF_DISK_SAME, /* also when there is no file yet */
  FF_DISK_CHANGED,
  FF_DISK_MISSING,
} FfDiskState;

#define FF_TYPE_STORAGE (ff_storage_get_type ())
G_DECLARE_FINAL_TYPE (FfStorage, ff_storage, FF, STORAGE, GObject)

FfStorage *ff_storage_new (FfDocument *document);
FfDocument *ff_storage_get_document (FfStorage *self);

/* Ties the document to @file. @saved is the network in that file, and @stamp its ff_file_stamp().
 * Each can be NULL: without @saved, the document counts as modified until it is saved. */
void ff_storage_attach (FfStorage *self, GFile *file, const char *stamp, const FfNetwork *saved);

/* NULL before the first save. */
GFile *ff_storage_get_file (FfStorage *self);
const char *ff_storage_get_stamp (FfStorage *self);
/* The file's name, or else the network's title, or else a translated default. */
char *ff_storage_dup_name (FfStorage *self);
/* Whether closing the document would lose something. */
gboolean ff_storage_is_modified (FfStorage *self);
gboolean ff_storage_is_saving (FfStorage *self);
FfDiskState ff_storage_get_disk_state (FfStorage *self);
/* Looks at the file again, for the changes that a file monitor misses. */
void ff_storage_check_disk (FfStorage *self);

/* Saves the committed snapshot to @file, which then is the document's. Unless @overwrite, this
 * fails with G_IO_ERROR_WRONG_ETAG if another program has written to the file. One save runs at a
 * time. */
void ff_storage_save_async (FfStorage *self, GFile *file, gboolean overwrite,
                            GAsyncReadyCallback callback, gpointer data);
gboolean ff_storage_save_finish (FfStorage *self, GAsyncResult *result, GError **error);
