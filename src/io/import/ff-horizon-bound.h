/* A horizon that surely fits, found without a time-space network. */
#pragma once

#include "model/ff-network.h"

#include <gio/gio.h>

/* A horizon within which @network's amount fits, though maybe not the least. INFINITY if none is
 * found, as always where the network changes over time or has a minimum for each step. */
double ff_bound_horizon (const FfNetwork *network, GCancellable *cancellable);

/* The last step at which a value of an arc changes, or 0. */
guint ff_network_last_arc_change (const FfNetwork *network);
