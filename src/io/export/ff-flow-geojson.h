/* A flow for a GIS. */
#pragma once

#include "solve/ff-flow.h"

/* A FeatureCollection with a LineString for each arc that has flow, and a Point for each source and
 * sink. Coordinates are those that were imported, or those of the canvas if the network has no map.
 * A feature whose nodes have no position has a null geometry. */
GBytes *ff_flow_to_geojson (const FfNetwork *network, const FfFlow *flow);
