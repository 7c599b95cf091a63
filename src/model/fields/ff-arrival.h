/* Arrival time as a criterion. It is counted in the clock's unit, and follows the clock. */
#pragma once

#include "model/ff-network.h"

/* Switching it on also names a criterion that has no name, and gives its unit if it has none. */
void ff_arrival_switch (FfNetwork *network, guint criterion, gboolean on);
/* Call after the clock has changed from @old, so that an hour's delay costs what it did. */
void ff_arrival_follow_clock (FfNetwork *network, const FfClock *old);
