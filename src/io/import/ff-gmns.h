/* The General Modeling Network Specification: CSV sheets whose columns have fixed meanings. */
#pragma once

#include "io/import/ff-import-source.h"

gboolean ff_gmns_recognises (const FfSheet *links);
/* Gives the source's arcs a "time" in minutes, and a "capacity" over all lanes. @config can be
 * NULL. */
gboolean ff_gmns_derive (FfImportSource *source, const FfSheet *config, FfLengthUnit length_unit,
                         GError **error);
