/* Quickest routes through an imported network, as it is at step 0 or at its best. They guide the
 * choice of a step and a horizon. */
#pragma once

#include "model/ff-network.h"

typedef struct
{
  const FfNetwork *network;
  guint *first_arc; /* by node */
  guint *next_arc;  /* by arc: the next one from the same node */
  guint *heads;     /* by arc: where it ends, here because a search is slow to follow pointers */
  /* By arc, for the caller to change; INFINITY closes it. At first, its least transit time. */
  double *lengths;

  /* What the last search found, by node. */
  double *times; /* INFINITY where it did not get */
  guint *via;    /* the last arc of the route, or FF_NONE */
} FfRoutes;

/* The ends of a route. FF_NONE stands for any source, or any sink. */
typedef struct
{
  guint start;
  guint end;
} FfTrip;

#define FF_TRIP_TERMINALS ((FfTrip){ FF_NONE, FF_NONE })

FfRoutes *ff_routes_new (const FfNetwork *network);
void ff_routes_free (FfRoutes *routes);

/* Dijkstra's search. Returns the node where the quickest route for @trip ends, or FF_NONE. */
guint ff_routes_search (FfRoutes *routes, FfTrip trip);
/* The time of that route, or INFINITY. */
double ff_routes_time (FfRoutes *routes, FfTrip trip);
/* A trip across the network, which must have an arc: the longest of the quickest ones from a few
 * nodes, and from the far end of each. */
FfTrip ff_routes_find_crossing (FfRoutes *routes);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfRoutes, ff_routes_free)
