/* Arrival time as a criterion. It is counted in the clock's unit, and follows the clock. */
#pragma once

#include "model/ff-network.h"

/* For criterion 0 or 1. Switching it on also gives a name and a unit where there is none. */
void ff_arrival_switch (FfNetwork *network, guint index, gboolean on);
/* Call after the clock has changed from @old, so that an hour's delay costs what it did. A
 * criterion that stays in steps keeps its rate. */
void ff_arrival_follow_clock (FfNetwork *network, const FfClock *old);
