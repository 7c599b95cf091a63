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

/* 2 if the answer depends on a member that a reader of version 1 would ignore. O(nodes + arcs). */
guint ff_network_file_version (const FfNetwork *network);
/* An edit can give a meaning to the name of an unknown member: "minimum" once the file is version
 * 2, or "data" once its owner has data. Returns @network with such members renamed to "minimum_v1"
 * and so on, and sets @notice, if given, to a sentence for the user. If there are none, it returns
 * another reference to @network and leaves @notice alone. */
FfNetwork *ff_network_rename_old_members (const FfNetwork *network, char **notice);

/* These rename old members too, but without a notice. */
GBytes *ff_network_to_bytes (const FfNetwork *network);
/* The same, but it refuses a network that is past the limits, since its file could not be opened
 * again, and reports a lack of memory. */
GBytes *ff_network_to_bytes_checked (const FfNetwork *network, GError **error);
/* These save those bytes as ff_save_path() does. */
gboolean ff_network_save_path (const FfNetwork *network, const char *path, GError **error);
gboolean ff_network_save_file (const FfNetwork *network, GFile *file, GError **error);
