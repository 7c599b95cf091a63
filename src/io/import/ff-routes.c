#include "io/import/ff-routes.h"

#include <math.h>

typedef struct
{
  double time;
  guint node;
} Visit;

static double
least_transit (const FfLink *link)
{
  const FfProfile *transit = link->profiles[FF_QUANTITY_TRANSIT];
  const FfProfile *capacity = link->profiles[FF_QUANTITY_CAPACITY];
  double least = INFINITY;

  if (ff_profile_n_pieces (capacity) == 1 && ff_decimal_sign (ff_profile_at (capacity, 0)) == 0)
    return INFINITY;
  for (guint i = 0; i < ff_profile_n_pieces (transit); i++)
    least = fmin (least, (double) (gint64) ff_profile_piece (transit, i).value.units);
  return least;
}

FfRoutes *
ff_routes_new (const FfNetwork *network)
{
  const guint n_nodes = ff_network_n_nodes (network);
  const guint n_arcs = ff_network_n_arcs (network);
  FfRoutes *routes = g_new (FfRoutes, 1);

  *routes = (FfRoutes){ network,
                        g_new (guint, n_nodes + 1),
                        g_new (guint, n_arcs + 1),
                        g_new (guint, n_arcs + 1),
                        g_new (double, n_arcs + 1),
                        g_new0 (double, n_nodes + 1),
                        g_new0 (guint, n_nodes + 1) };
  for (guint node = 0; node < n_nodes; node++)
    routes->first_arc[node] = FF_NONE;
  for (guint i = 0; i < n_arcs; i++)
    {
      const FfArc *arc = ff_network_arc (network, i);

      routes->next_arc[i] = routes->first_arc[arc->from];
      routes->first_arc[arc->from] = i;
      routes->heads[i] = arc->to;
      routes->lengths[i] = least_transit (arc->link);
    }
  return routes;
}

void
ff_routes_free (FfRoutes *routes)
{
  g_free (routes->first_arc);
  g_free (routes->next_arc);
  g_free (routes->heads);
  g_free (routes->lengths);
  g_free (routes->times);
  g_free (routes->via);
  g_free (routes);
}

/* A binary heap with the earliest visit on top. A search reaches a node once at its start and at
 * most once by each arc. */
typedef struct
{
  Visit *visits;
  guint count;
} Queue;

static void
reach (FfRoutes *routes, Queue *queue, Visit visit, guint via)
{
  guint at = queue->count++;

  routes->times[visit.node] = visit.time;
  routes->via[visit.node] = via;
  for (; at > 0 && visit.time < queue->visits[(at - 1) / 2].time; at = (at - 1) / 2)
    queue->visits[at] = queue->visits[(at - 1) / 2];
  queue->visits[at] = visit;
}

static Visit
take_earliest (Queue *queue)
{
  Visit *visits = queue->visits;
  const Visit earliest = visits[0];
  const Visit moved = visits[--queue->count];
  guint at = 0;

  for (guint child = 1; child < queue->count; at = child, child = 2 * at + 1)
    {
      if (child + 1 < queue->count && visits[child + 1].time < visits[child].time)
        child++;
      if (moved.time <= visits[child].time)
        break;
      visits[at] = visits[child];
    }
  visits[at] = moved;
  return earliest;
}

static gboolean
is_end (const FfRoutes *routes, guint node, guint wanted, FfLinkKind kind)
{
  return wanted != FF_NONE ? node == wanted
                           : ff_network_node (routes->network, node)->links[kind] != NULL;
}

/* Returns the end of the trip, or with @farthest the node that is reached last. */
static guint
search (FfRoutes *routes, FfTrip trip, gboolean farthest)
{
  const FfNetwork *network = routes->network;
  g_autofree Visit *visits =
      g_new (Visit, ff_network_n_nodes (network) + ff_network_n_arcs (network) + 1);
  Queue queue = { visits, 0 };
  guint last = FF_NONE;

  for (guint node = 0; node < ff_network_n_nodes (network); node++)
    {
      routes->times[node] = INFINITY;
      if (is_end (routes, node, trip.start, FF_LINK_SOURCE))
        reach (routes, &queue, (Visit){ 0, node }, FF_NONE);
    }
  while (queue.count > 0)
    {
      const Visit visit = take_earliest (&queue);

      if (visit.time > routes->times[visit.node])
        continue;
      if (!farthest && is_end (routes, visit.node, trip.end, FF_LINK_SINK))
        return visit.node;
      last = visit.node;
      if (!ff_network_node (network, visit.node)->through && routes->via[visit.node] != FF_NONE)
        continue;
      for (guint i = routes->first_arc[visit.node]; i != FF_NONE; i = routes->next_arc[i])
        {
          const Visit next = { visit.time + routes->lengths[i], routes->heads[i] };

          if (next.time < routes->times[next.node])
            reach (routes, &queue, next, i);
        }
    }
  return farthest ? last : FF_NONE;
}

guint
ff_routes_search (FfRoutes *routes, FfTrip trip)
{
  return search (routes, trip, FALSE);
}

double
ff_routes_time (FfRoutes *routes, FfTrip trip)
{
  const guint end = search (routes, trip, FALSE);

  return end != FF_NONE ? routes->times[end] : INFINITY;
}

FfTrip
ff_routes_find_crossing (FfRoutes *routes)
{
  const guint n_arcs = ff_network_n_arcs (routes->network);
  FfTrip trip = { 0, 0 };
  FfTrip longest = trip;
  double longest_time = -1;

  for (guint sweep = 0; sweep < 4; sweep++)
    {
      trip.start =
          sweep % 2 == 0 ? ff_network_arc (routes->network, sweep * n_arcs / 4)->from : trip.end;
      trip.end = search (routes, trip, TRUE);
      if (routes->times[trip.end] > longest_time)
        {
          longest = trip;
          longest_time = routes->times[trip.end];
        }
    }
  return longest;
}
