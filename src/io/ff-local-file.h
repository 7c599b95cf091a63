/* The parts of reading and saving that ff-gfile.c builds on. Their errors name no file. */
#pragma once

#include <gio/gio.h>

/* Returns the number of bytes read, 0 at the end, or -1 with an error. */
typedef gssize (*FfReadFunc) (gpointer source, void *buffer, gsize count, GCancellable *cancellable,
                              GError **error);

/* @expected is the size, or 0 if that is not known. */
GBytes *ff_read_all (FfReadFunc read_some, gpointer source, gsize expected, gsize limit,
                     GCancellable *cancellable, GError **error);
GBytes *ff_read_local (const char *path, gsize limit, GCancellable *cancellable, GError **error);
gboolean ff_save_local (const char *path, GBytes *bytes, GError **error);

/* These return FALSE. */
gboolean ff_save_refuse_read_only (GError **error);
gboolean ff_save_blame (GError **error, const char *name);
