/* A file names its background picture relative to itself, so that the two can move together. An
 * open document names it in full, so that a draft or a copy in another folder still finds it. */
#pragma once

#include "model/ff-network.h"

#include <gio/gio.h>

/* For a @network that has just been read from @file. */
void ff_picture_path_resolve (FfNetwork *network, GFile *file);
/* @network as it is to be written to @file. Returns a new reference. */
FfNetwork *ff_picture_path_relate (const FfNetwork *network, GFile *file);
