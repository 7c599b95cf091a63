/* Street networks from OSMnx or another program, with OpenStreetMap's tags as text. */
#pragma once

#include "io/import/ff-import-source.h"

/* If the source is such a network, turns its lanes and speed limits into numbers, names its
 * junctions, and gives its arcs a "time" in minutes unless they have a "travel_time". */
gboolean ff_osmnx_derive (FfImportSource *source, GError **error);
