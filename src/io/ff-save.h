/* Writes a file so that a failure leaves the old one whole. Errors name the file and the cause.
 *
 * The bytes go to a new file beside the old, which it then replaces in one step. Symbolic links
 * are followed, and the owner and permissions are kept. Where that cannot be done (an unwritable
 * folder, a file from Flatpak's document portal, somebody else's file) the file is rewritten in
 * place, after a copy of it has been put aside. A read-only file is refused with
 * G_IO_ERROR_READ_ONLY.
 *
 * These block until the bytes are on the disk, so the window calls them on a worker thread. */
#pragma once

#include <gio/gio.h>

/* A @path of "-" is standard output. */
gboolean ff_save_path (const char *path, GBytes *bytes, GError **error);
gboolean ff_save_file (GFile *file, GBytes *bytes, GError **error);
