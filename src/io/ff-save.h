/* Writes a file so that a failure leaves the old one whole. Errors name the file and the cause.
 *
 * The bytes go to a new file beside the old, which it then replaces in one step. Where the file
 * system allows, the new file has no name until then, so not even a crash leaves it behind.
 * Symbolic links are followed, and the owner and permissions are kept. Where that cannot be done
 * (an unwritable folder, a file from Flatpak's document portal, somebody else's file) the finished
 * bytes are copied over the file, after a copy of it has been put aside. A read-only file is
 * refused with G_IO_ERROR_READ_ONLY. Standard output, pipes and devices get each piece at once.
 *
 * These block until the bytes are on the disk, so the window calls them on a worker thread. */
#pragma once

#include <gio/gio.h>

/* A file that is being written. */
typedef struct _FfSave FfSave;

/* A @path of "-" is standard output. */
FfSave *ff_save_begin_path (const char *path, GError **error);
FfSave *ff_save_begin_file (GFile *file, GError **error);
/* Unbuffered, so give it large pieces. After a failure, @save can only be freed. */
gboolean ff_save_write (FfSave *save, gconstpointer data, gsize length, GError **error);
/* Puts what was written in the old file's place. Afterwards, @save can only be freed. */
gboolean ff_save_commit (FfSave *save, GError **error);
/* Without a commit, this abandons what was written. */
void ff_save_free (FfSave *save);

/* All of these steps, for bytes that are complete. */
gboolean ff_save_path (const char *path, GBytes *bytes, GError **error);
gboolean ff_save_file (GFile *file, GBytes *bytes, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfSave, ff_save_free)
