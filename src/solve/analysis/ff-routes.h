/* A flow split into timed routes, which add up to it exactly. */
#pragma once

#include "solve/ff-flow.h"

#include <gio/gio.h>

typedef struct
{
  FfLinkRef link;
  guint step;    /* at which the route enters the link */
  guint n_steps; /* a wait is one hop, which enters its link at this many steps in a row; else 1 */
} FfRouteHop;

/* A visit to a node. The route waits there if it departs later than it arrives. */
typedef struct
{
  guint node;
  guint arrival;
  guint departure;
} FfRouteStop;

typedef struct
{
  /* From a source link to a sink link. A cycle has arcs of transit 0 only: it carries nothing to a
   * sink, and an optimal flow has one only where it is free. */
  FfRouteHop *hops;
  guint n_hops;
  gboolean is_cycle;
  guint departure;
  guint arrival;
  guint waiting; /* steps spent waiting on the way */
  FfDecimal amount;
  FfDecimal unit_cost[2];
  FfDecimal cost[2]; /* amount × unit cost; for a mixture, rounded so that they add up to its own */
} FfRoute;

/* An array of FfRoute that frees what they hold, by rising departure, with cycles last. @flow must
 * be conserved in @network. NULL only if cancelled. The time taken is about linear in the size of
 * the flow and the number of hops. */
GArray *ff_routes_find (const FfNetwork *network, const FfFlow *flow, GCancellable *cancellable);

/* An array of FfRouteStop. The last stop of a cycle is its first again. */
GArray *ff_route_stops (const FfRoute *route, const FfNetwork *network);
/* For people: "A (0) → B (1–3) → C (4)", with the network's clock if it has one. */
char *ff_route_describe (const FfRoute *route, const FfNetwork *network);
gboolean ff_route_uses (const FfRoute *route, FfLinkRef link);
/* The sum of some routes. */
FfFlow *ff_routes_to_flow (const FfRoute *const *routes, guint n_routes);
/* The route as a flow of its own. */
FfFlow *ff_route_to_flow (const FfRoute *route);
