/* Seeded networks whose flow is whole, for the tests and the benchmark. */
#pragma once

#include "model/ff-network.h"

/* A chain of depots, each with roads to the next three and free waiting. Roads take one or two
 * trucks a step, so very many flows share each point. */
FfNetwork *trucks_network (guint32 seed, guint n_nodes, guint horizon, guint amount);
/* @side sources and @side sinks that ship and take @each, with costs below @cost_range. For an
 * assignment @each is 1. */
FfNetwork *transport_network (guint32 seed, guint side, gint64 each, int cost_range);
/* Arcs without a limit, side by side from a source to a sink. @costs has two for each. */
FfNetwork *parallel_network (gint64 amount, guint n_arcs, const gint64 *costs);

/* Returns the link, which has no limit if @capacity is 0. */
FfLink *add_road (FfNetwork *network, guint from, guint to, int transit, gint64 capacity,
                  gint64 cost1, gint64 cost2);
/* Nodes with no arcs yet. The first is a source, and the last a sink. */
FfNetwork *whole_network_new (guint n_nodes, guint horizon, gint64 amount);
