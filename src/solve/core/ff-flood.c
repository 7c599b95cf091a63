/* Flow moves in waves, as in Karzanov's method. A pass from the destination works out how much each
 * node can pass on, and takes back what it cannot. A pass from the origin then sends the excess of
 * each node along its cheapest ways.
 *
 * That alone would pass a fair exit for a better one further on, even if both are needed. So arcs
 * are closed whose cheapest route costs more than a price: the least at which as much arrives. */
#include "solve/core/ff-flood.h"

#include "solve/core/ff-adjacency.h"

#include <stdlib.h>

/* A flood pays where the mean route has more arcs than this. */
#define LONG_ROUTE 400
#define MAX_WAVES 32
/* The last wave is the one that delivers less than one part in so many of what is left. */
#define LEAST_PROGRESS 16

/* The cheapest way to the destination that has room. */
typedef struct
{
  gint64 cost;
  guint32 n_arcs; /* the fewer the better, so that flow does not wait for nothing */
  guint32 first_arc;
} Way;

typedef struct
{
  gint64 excess;
  gint64 room; /* for more excess; negative if some has to be taken back */
  Way way;
  guint32 place; /* in the order, from 1; 0 for a node that the origin does not reach */
} Pool;

typedef struct
{
  const FfTimeSpace *graph;
  const gint64 *costs;
  FfJob *job;
  FfAdjacency leaving;
  gint64 *flows;
  Pool *pools;    /* by node */
  guint32 *order; /* of the nodes, each after those that its arcs lead to */
  guint32 n_ordered;
  Way *ways;           /* scratch for those of one node */
  gint64 *route_costs; /* by arc: of the cheapest route over it */
  gint64 price;
} Flood;

static void
clear_flood (Flood *flood)
{
  ff_adjacency_clear (&flood->leaving);
  g_free (flood->flows);
  g_free (flood->pools);
  g_free (flood->order);
  g_free (flood->ways);
  g_free (flood->route_costs);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Flood, clear_flood)

/* The postorder of a depth-first search. An arc that closes a cycle, which takes transit 0, goes
 * against this order and is left empty. */
static gboolean
order_nodes (Flood *flood)
{
  const FfTimeSpace *graph = flood->graph;
  const guint32 *first = flood->leaving.first;
  g_autofree guint32 *stack = ff_job_new (flood->job, guint32, graph->n_nodes);
  g_autofree guint32 *n_tried = ff_job_new (flood->job, guint32, graph->n_nodes);
  guint32 depth = 1;

  if (stack == NULL || n_tried == NULL)
    return FALSE;
  stack[0] = FF_ORIGIN;
  for (gsize round = 1; depth > 0; round++)
    {
      const guint32 node = stack[depth - 1];

      if (ff_job_poll (flood->job, round))
        return FALSE;
      if (first[node] + n_tried[node] == first[node + 1])
        {
          flood->order[flood->n_ordered++] = node;
          flood->pools[node].place = flood->n_ordered;
          depth--;
          continue;
        }

      const guint32 head = graph->heads[flood->leaving.arcs[first[node] + n_tried[node]++]];

      if (n_tried[head] == 0 && flood->pools[head].place == 0)
        stack[depth++] = head;
    }
  return TRUE;
}

/* How much more @arc can take, or how much it has to take back if that is negative. */
static gint64
room_on (const Flood *flood, guint32 arc)
{
  const Pool *tail = &flood->pools[flood->graph->tails[arc]];
  const Pool *head = &flood->pools[flood->graph->heads[arc]];
  const gint64 flow = flood->flows[arc];

  if (head->place >= tail->place || flood->route_costs[arc] > flood->price)
    return 0;
  return CLAMP (head->room, -flow, flood->graph->capacities[arc] - flow);
}

static void
send (Flood *flood, guint32 arc, gint64 amount)
{
  Pool *head = &flood->pools[flood->graph->heads[arc]];

  flood->flows[arc] += amount;
  flood->pools[flood->graph->tails[arc]].excess -= amount;
  head->excess += amount;
  head->room -= amount;
}

static gint64
add_costs (gint64 a, gint64 b)
{
  return CLAMP (a + b, -FF_MAX_COST_SUM, FF_MAX_COST_SUM);
}

static Way
way_over (const Flood *flood, guint32 arc)
{
  const Way rest = flood->pools[flood->graph->heads[arc]].way;

  return (Way){ add_costs (rest.cost, flood->costs[arc]), rest.n_arcs + 1, arc };
}

static int
compare_ways (const void *first, const void *second)
{
  const Way *a = first;
  const Way *b = second;

  if (a->cost != b->cost)
    return a->cost < b->cost ? -1 : 1;
  if (a->n_arcs != b->n_arcs)
    return a->n_arcs < b->n_arcs ? -1 : 1;
  return (a->first_arc > b->first_arc) - (a->first_arc < b->first_arc);
}

/* No node keeps more excess than @most, or than it can pass on. */
static void
take_back (Flood *flood, gint64 most)
{
  for (guint32 i = 0; i < flood->n_ordered && !ff_job_poll (flood->job, i); i++)
    {
      const guint32 node = flood->order[i];
      Pool *pool = &flood->pools[node];
      gint64 outlet = 0;

      if (node == FF_DESTINATION)
        continue;
      pool->way = (Way){ FF_MAX_COST_SUM, 0, FF_NONE };
      for (guint32 j = flood->leaving.first[node]; j < flood->leaving.first[node + 1]; j++)
        {
          const guint32 arc = flood->leaving.arcs[j];
          const gint64 room = room_on (flood, arc);

          if (room < 0)
            send (flood, arc, room);
          if (room <= 0)
            continue;

          const Way way = way_over (flood, arc);

          outlet = MIN (outlet + room, most);
          pool->way = compare_ways (&way, &pool->way) < 0 ? way : pool->way;
        }
      pool->room = outlet - pool->excess;
    }
}

static void
pass_on (Flood *flood)
{
  for (guint32 i = flood->n_ordered; i-- > 0 && !ff_job_poll (flood->job, i);)
    {
      const guint32 node = flood->order[i];
      const Pool *pool = &flood->pools[node];
      guint32 n_ways = 0;

      if (pool->excess == 0)
        continue;
      for (guint32 j = flood->leaving.first[node]; j < flood->leaving.first[node + 1]; j++)
        if (room_on (flood, flood->leaving.arcs[j]) > 0)
          flood->ways[n_ways++] = way_over (flood, flood->leaving.arcs[j]);
      qsort (flood->ways, n_ways, sizeof (Way), compare_ways);
      for (guint32 j = 0; j < n_ways && pool->excess > 0; j++)
        {
          const guint32 arc = flood->ways[j].first_arc;

          send (flood, arc, MIN (pool->excess, room_on (flood, arc)));
        }
    }
}

/* Starts from no flow, and returns how much arrives. What does not arrive is left on the way. */
static gint64
flood_at_price (Flood *flood, gint64 price)
{
  Pool *destination = &flood->pools[FF_DESTINATION];

  memset (flood->flows, 0, flood->graph->n_arcs * sizeof (gint64));
  for (guint32 node = 0; node < flood->graph->n_nodes; node++)
    flood->pools[node].excess = 0;
  flood->pools[FF_ORIGIN].excess = destination->room = flood->graph->amount;
  flood->price = price;
  for (guint wave = 0; wave < MAX_WAVES && destination->room > 0; wave++)
    {
      const gint64 left = destination->room;

      take_back (flood, flood->graph->amount);
      pass_on (flood);
      if (ff_job_stopped (flood->job) || left - destination->room <= left / LEAST_PROGRESS)
        break;
    }
  return destination->excess;
}

/* Takes what has not arrived back to the origin. */
static void
finish_flood (Flood *flood)
{
  const gint64 unsent = flood->pools[FF_DESTINATION].room;

  if (unsent > 0)
    take_back (flood, 0);
  flood->flows[flood->graph->n_arcs] = unsent;
}

static gboolean
has_long_routes (const Flood *flood)
{
  FfInt128 sum = 0;

  for (guint32 arc = 0; arc < flood->graph->n_arcs; arc++)
    sum += flood->flows[arc];
  return sum > (FfInt128) flood->pools[FF_DESTINATION].excess * LONG_ROUTE;
}

static gboolean
find_route_costs (Flood *flood)
{
  const FfTimeSpace *graph = flood->graph;
  const FfAdjacency *leaving = &flood->leaving;
  g_autofree gint64 *before = ff_job_new (flood->job, gint64, graph->n_nodes);
  g_autofree gint64 *after = ff_job_new (flood->job, gint64, graph->n_nodes);

  if (before == NULL || after == NULL)
    return FALSE;
  for (guint32 node = 0; node < graph->n_nodes; node++)
    before[node] = after[node] = FF_MAX_COST_SUM;
  before[FF_ORIGIN] = after[FF_DESTINATION] = 0;
  for (guint32 i = 0; i < flood->n_ordered; i++)
    for (guint32 node = flood->order[i], j = leaving->first[node]; j < leaving->first[node + 1];
         j++)
      after[node] = MIN (after[node], add_costs (flood->costs[leaving->arcs[j]],
                                                 after[graph->heads[leaving->arcs[j]]]));
  for (guint32 i = flood->n_ordered; i-- > 0;)
    for (guint32 node = flood->order[i], j = leaving->first[node]; j < leaving->first[node + 1];
         j++)
      {
        const guint32 arc = leaving->arcs[j];
        const guint32 head = graph->heads[arc];
        const gint64 cost = add_costs (before[node], flood->costs[arc]);

        before[head] = MIN (before[head], cost);
        flood->route_costs[arc] = add_costs (cost, after[head]);
      }
  return !ff_job_stopped (flood->job);
}

static int
compare_costs (const void *first, const void *second)
{
  const gint64 *a = first;
  const gint64 *b = second;

  return (*a > *b) - (*a < *b);
}

/* The cost of the dearest route that has flow. */
static gint64
price_paid (const Flood *flood)
{
  gint64 price = -FF_MAX_COST_SUM;

  for (guint32 arc = 0; arc < flood->graph->n_arcs; arc++)
    if (flood->flows[arc] > 0)
      price = MAX (price, flood->route_costs[arc]);
  return price;
}

/* The least price at which @wanted arrives, by bisection over the costs of routes. */
static gint64
find_price (Flood *flood, gint64 wanted)
{
  guint32 low = 0;
  guint32 high = flood->graph->n_arcs - 1;
  g_autofree gint64 *prices = ff_job_new (flood->job, gint64, (gsize) high + 1);

  if (prices == NULL)
    return 0;
  memcpy (prices, flood->route_costs, ((gsize) high + 1) * sizeof (gint64));
  qsort (prices, (gsize) high + 1, sizeof (gint64), compare_costs);
  while (prices[low] < prices[high] && !ff_job_stopped (flood->job))
    {
      const guint32 middle = low + (high - low) / 2;

      if (flood_at_price (flood, prices[middle]) >= wanted)
        high = middle;
      else
        low = middle + 1;
    }
  return prices[high];
}

gint64 *
ff_flood_queues (const FfTimeSpace *graph, guint horizon, const gint64 *costs, FfJob *job)
{
  /* A unit waits for about half of a queue, and no queue is longer than the horizon. */
  if (horizon <= 2 * LONG_ROUTE)
    return NULL;

  g_auto (Flood) flood = {
    .graph = graph,
    .costs = costs,
    .job = job,
    .flows = ff_job_new (job, gint64, (gsize) graph->n_arcs + 1),
    .pools = ff_job_new (job, Pool, graph->n_nodes),
    .order = ff_job_new (job, guint32, graph->n_nodes),
    .ways = ff_job_new (job, Way, graph->n_arcs),
    .route_costs = ff_job_new (job, gint64, graph->n_arcs),
  };

  if (ff_job_stopped (job) ||
      !ff_adjacency_init (&flood.leaving, graph->n_nodes, graph->tails, graph->n_arcs, job) ||
      !order_nodes (&flood))
    return NULL;

  const gint64 most = flood_at_price (&flood, G_MAXINT64);

  finish_flood (&flood);
  if (!has_long_routes (&flood) || !find_route_costs (&flood))
    return NULL;

  /* Often the first flood has paid no more than it must. */
  const gint64 paid = price_paid (&flood);
  g_autofree gint64 *first = g_steal_pointer (&flood.flows);

  flood.flows = ff_job_new (job, gint64, (gsize) graph->n_arcs + 1);
  if (flood.flows == NULL)
    return NULL;
  if (flood_at_price (&flood, paid - 1) < most)
    return ff_job_stopped (job) ? NULL : g_steal_pointer (&first);
  flood_at_price (&flood, find_price (&flood, most));
  finish_flood (&flood);
  return ff_job_stopped (job) ? NULL : g_steal_pointer (&flood.flows);
}
