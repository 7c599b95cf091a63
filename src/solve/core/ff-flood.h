/* A cheap flow to start from, found greedily in a few passes over the time-space network.
 *
 * The simplex adds one route at a time, and walks all of it. Where thousands of routes share one
 * long queue, that takes quadratic time. A flood moves all the flow that is at a node at once. */
#pragma once

#include "solve/core/ff-time-space.h"

/* Returns the flow by arc, with what was not sent of the amount last. It is feasible, but need be
 * neither the cheapest by @costs nor the most that fits. Returns NULL if its routes are short,
 * since it is then a worse start than no flow at all; and if @job stops. O(arcs × log² arcs). */
gint64 *ff_flood_queues (const FfTimeSpace *graph, guint horizon, const gint64 *costs, FfJob *job);
