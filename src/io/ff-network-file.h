/* The .flowfront file. Everything here can run on any thread. */
#pragma once

#include "model/ff-network.h"

#include <gio/gio.h>

/* The newest. A network is saved in the oldest version that gives the same answer. */
#define FF_FILE_VERSION 2

/* Errors read "NAME: line 14: arcs[3].capacity: cannot be negative". Warnings are worded alike;
 * on success @warnings, if given, is set to an array of them, which is often empty. @name is what
 * messages call the input, and can be NULL. */
FfNetwork *ff_network_from_bytes (GBytes *bytes, const char *name, GStrv *warnings,
                                  GCancellable *cancellable, GError **error);
/* A @path of "-" is standard input. */
FfNetwork *ff_network_load_path (const char *path, GStrv *warnings, GCancellable *cancellable,
                                 GError **error);
FfNetwork *ff_network_load_file (GFile *file, GStrv *warnings, GCancellable *cancellable,
                                 GError **error);

GBytes *ff_network_to_bytes (const FfNetwork *network);
/* The same, but it refuses a network that is past the limits, since its file could not be opened
 * again, and reports a lack of memory. */
GBytes *ff_network_to_bytes_checked (const FfNetwork *network, GError **error);
/* These save those bytes as ff_save_path() does. */
gboolean ff_network_save_path (const FfNetwork *network, const char *path, GError **error);
gboolean ff_network_save_file (const FfNetwork *network, GFile *file, GError **error);
