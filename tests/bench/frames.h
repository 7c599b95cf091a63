/* What the benchmarks of painters share. */
#pragma once

#include "solve/ff-flow.h"

/* The flow of the first point that the solver finds, or NULL if there is none. */
FfFlow *find_flow (const FfNetwork *network);
/* The thread's processor time. */
double milliseconds (void);
