/* The routes of a flow, gathered by the way that they take: routes along the same arcs differ only
 * in their times. */
#pragma once

#include "solve/analysis/ff-routes.h"

typedef struct
{
  GPtrArray *routes; /* of FfRoute, borrowed, in the order given; never empty */
  FfDecimal amount;
  FfDecimal cost[2];
} FfRouteGroup;

/* Groups @routes, an array of FfRoute that must outlive the result. With @link, only the routes
 * that use it count. Returns an array of FfRouteGroup by falling amount, with cycles last.
 * O(hops + groups × log groups). */
GArray *ff_route_groups_new (const GArray *routes, const FfLinkRef *link);
/* Replaces the specks among @groups by one last group that holds all their routes. A speck carries
 * under a hundredth of the largest group's amount. FALSE, with nothing changed, unless there are
 * several. */
gboolean ff_route_groups_merge_specks (GArray *groups);
/* How many of the first @groups can be drawn against time and still be told apart: all of a small
 * flow, and at least one. */
guint ff_route_groups_count_main (const GArray *groups, const FfNetwork *network);
/* For each node, how many of @groups stop at it. Free with g_free(). */
guint *ff_route_groups_count_visits (const GArray *groups, const FfNetwork *network);
/* The sum of the routes of @n_groups groups. */
FfFlow *ff_route_groups_to_flow (const FfRouteGroup *groups, guint n_groups);
