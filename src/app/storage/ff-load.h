/* Reads a network and lays it out, off the main thread. */
#pragma once

#include "model/ff-network.h"

#include <gio/gio.h>

typedef struct
{
  GFile *file;
  FfNetwork *network; /* every node has a position */
  GStrv warnings;
  char *stamp; /* see ff_file_stamp() */
} FfLoaded;

void ff_loaded_free (FfLoaded *loaded);

void ff_load_async (GFile *file, GCancellable *cancellable, GAsyncReadyCallback callback,
                    gpointer data);
FfLoaded *ff_load_finish (GAsyncResult *result, GError **error);

/* Text that differs once @file has been written to, or NULL if there is no such file. Blocks. */
char *ff_file_stamp (GFile *file);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfLoaded, ff_loaded_free)
