/* The General Modeling Network Specification: CSV sheets whose columns have fixed meanings. */
#pragma once

#include "io/import/ff-import-source.h"

gboolean ff_gmns_recognises (const FfSheet *links);
/* Gives the source's arcs a "time" in minutes, and a "capacity" over all lanes. @config can be
 * NULL. */
gboolean ff_gmns_derive (FfImportSource *source, const FfSheet *config, FfLengthUnit length_unit,
                         GError **error);
/* Works out the "capacity" of a row anew, after its lanes or their capacity have changed. */
gboolean ff_gmns_update_capacity (FfSheet *links, guint row, GError **error);

/* A @mode is a use, such as "walk", or NULL for cars. */

/* The column of allowed uses, or FF_NONE. It is FF_NONE too where no mode is asked for and no link
 * is for cars, as in a network of footpaths. */
guint ff_gmns_find_uses (const FfSheet *links, const char *mode);
/* Whether a link whose allowed uses are @uses, such as "walk, bike", is open to @mode. */
gboolean ff_gmns_admits (const char *uses, const char *mode);
