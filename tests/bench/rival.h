/* How people find a frontier without Flowfront: weighted solves by LEMON, on the same pruned
 * time-space network. Building that network is not timed. */
#pragma once

#include "solve/ff-frontier.h"

typedef struct Rival Rival;

/* The network must be feasible. */
Rival *rival_new (const FfNetwork *network);
void rival_free (Rival *rival);
guint rival_n_arcs (const Rival *rival);
/* The benchmark's unit: the mean seconds of solves with weights (1,5), (1,1) and (5,1), by the
 * fastest of LEMON's pivot rules. The first call finds that rule, and the others keep to it. */
double rival_time_solve (Rival *rival);
/* The seconds of a dichotomic search, which must find the points of @frontier. Negative if its
 * weighted costs would overflow. */
double rival_time_search (Rival *rival, const FfFrontier *frontier);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Rival, rival_free)
