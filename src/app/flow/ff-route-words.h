/* Routes as the rows of a list: rounded figures in the row, and exact ones in its tooltip. A
 * @selected row names every stop. Other rows shorten a long route to its ends and the stop that it
 * shares least, by the @visits of ff_route_groups_count_visits(). */
#pragma once

#include "app/common/ff-list-row.h"
#include "solve/analysis/ff-route-groups.h"

FfRowText ff_route_words_for_route (const FfNetwork *network, const FfRoute *route,
                                    const guint *visits, gboolean selected);
/* For a route under its group's row, which has named the stops already. */
FfRowText ff_route_words_for_departure (const FfNetwork *network, const FfRoute *route,
                                        const guint *visits, gboolean selected);
FfRowText ff_route_words_for_group (const FfNetwork *network, const FfRouteGroup *group,
                                    const guint *visits, gboolean selected);
/* For the group that ff_route_groups_merge_specks() makes. */
FfRowText ff_route_words_for_specks (const FfNetwork *network, const FfRouteGroup *specks);
