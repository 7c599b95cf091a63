/* The files that a network names: the source of its import, the node file, and its picture. In
 * memory their paths are absolute, so that the network can be saved anywhere. In its file they
 * start at that file's folder, so that they can be moved together and tell little of the user's
 * folders. */
#pragma once

#include "model/ff-network.h"

/* The node file's key in FfNetwork.import_mapping. */
#define FF_IMPORT_KEY_NODE_FILE "nodes"

/* @path is that of the network's own file, or NULL if it has none. */
void ff_linked_files_make_absolute (FfNetwork *network, const char *path);
/* A copy of @network to save at @path. A file that shares only the root with it stays absolute. */
FfNetwork *ff_linked_files_make_relative (const FfNetwork *network, const char *path);
