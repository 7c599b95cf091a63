/* Finds nodes by name or by direction. */
#pragma once

#include "model/ff-network.h"

/* The indices (guint) of the nodes whose id or label contains @text, in any letter case and with
 * or without accents: whole names first, then those that start with it, then the rest. */
GArray *ff_find_nodes (const FfNetwork *network, const char *text);
/* The node that lies next from @node in the direction of the unit vector (@dx, @dy), or FF_NONE. */
guint ff_find_node_towards (const FfNetwork *network, guint node, double dx, double dy);
