/* The last step of reading any format: applies what the tools that write such files mean by their
 * columns, and adds the columns that follow from that. */
#pragma once

#include "io/import/ff-import-read.h"

/* @config is a GMNS network's table of units, and @place the file of arcs. Either can be NULL. */
gboolean ff_conventions_apply (FfImportSource *source, const FfSheet *config, GFile *place,
                               const FfReadOptions *options, GCancellable *cancellable,
                               GError **error);
