/* Reads a whole file or stream, up to a limit. */
#pragma once

#include <gio/gio.h>

/* The most bytes that a network, or a file to import, can have. */
#define FF_MAX_FILE_SIZE ((gsize) 64 * 1024 * 1024)

/* More than @limit bytes is FF_ERROR_LIMIT, and a missing file is G_IO_ERROR_NOT_FOUND. Messages
 * start with the file's display name. A @path of "-" is standard input. */
GBytes *ff_read_path (const char *path, gsize limit, GCancellable *cancellable, GError **error);
GBytes *ff_read_file (GFile *file, gsize limit, GCancellable *cancellable, GError **error);
/* A stream has no name, so its messages give only the cause. */
GBytes *ff_read_stream (GInputStream *stream, gsize limit, GCancellable *cancellable,
                        GError **error);

/* Refuses a @size past @limit, without naming the file. */
gboolean ff_check_file_size (gsize size, gsize limit, GError **error);

/* What messages call a file: its path as given or "standard input", and a GFile's base name. */
char *ff_path_display_name (const char *path);
char *ff_file_display_name (GFile *file);
