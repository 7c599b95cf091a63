/* Results as CSV. Column names and numbers are the same in every language. Where a network has
 * labels or data, they are the last columns of the flows, and the labels those of the routes. */
#pragma once

#include "solve/analysis/ff-routes.h"
#include "solve/ff-frontier.h"

/* A row for each point: point, cost1, cost2, and its interval of λ. A spreadsheet takes 1/6 for a
 * date, so the ends are given as decimals and again as numerator and denominator. */
GBytes *ff_frontier_to_csv (const FfFrontier *frontier);
/* A row for each whole point, with its stretch and whether that is complete. */
GBytes *ff_whole_points_to_csv (const FfFrontier *frontier);
/* A row for each link and step with flow. @flow can also be a difference of two flows. */
GBytes *ff_flow_to_csv (const FfNetwork *network, const FfFlow *flow);
/* A row for each FfRoute of @routes. */
GBytes *ff_routes_to_csv (const FfNetwork *network, const GArray *routes);
/* A row for each source and sink between which something flows, with the amount. */
GBytes *ff_shipments_to_csv (const FfNetwork *network, const FfFlow *flow);
/* A row for each step, with all that has departed and arrived by then. */
GBytes *ff_cumulative_to_csv (const FfNetwork *network, const FfFlow *flow);
/* A row for each step, with the flow that enters @link and its capacity. */
GBytes *ff_link_load_to_csv (const FfNetwork *network, const FfFlow *flow, FfLinkRef link);
