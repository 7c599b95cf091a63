/* What the routes of a flow cost. */
#pragma once

#include "solve/analysis/ff-routes.h"

/* Fills in both costs of every FfRoute in @routes, which are all those of @flow. A wait takes
 * O(log entries), however long it is. */
void ff_routes_add_costs (GArray *routes, const FfNetwork *network, const FfFlow *flow);
