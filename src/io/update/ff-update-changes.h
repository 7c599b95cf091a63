/* Words the differences between a network and its update. Listing them from the two networks, and
 * not while they are made, means that none can go unlisted. */
#pragma once

#include "io/update/ff-update.h"

/* The network of @update holds the nodes and arcs of @before at the same indices, and then the new
 * ones. Those in @removed_nodes and @removed_arcs (of guint) are about to be taken out. */
void ff_update_list_changes (FfUpdate *update, const FfNetwork *before, const GArray *removed_nodes,
                             const GArray *removed_arcs, const char *id_key);
