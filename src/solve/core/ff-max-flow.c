#include "solve/core/ff-max-flow.h"

#include "solve/core/ff-adjacency.h"

/* The value and the cut need only the first phase of push-relabel: excess that cannot reach the
 * destination stays where it is. */
typedef struct
{
  const FfTimeSpace *graph;
  FfJob *job;
  FfAdjacency leaving;
  FfAdjacency entering;
  gint64 *flows;
  gint64 *excesses;
  guint32 *heights; /* n_nodes for a node that cannot reach the destination */
  guint32 *cursors; /* the first of a node's residual arcs that can be admissible */
  guint32 *queue;   /* a ring of the nodes with excess */
  guint32 first;
  guint32 length;
  gsize work;
} Preflow;

/* One of the arcs at a node, in the direction away from it. */
typedef struct
{
  guint32 arc;
  guint32 neighbour;
  gboolean forward;
} Way;

static void
clear_preflow (Preflow *preflow)
{
  ff_adjacency_clear (&preflow->leaving);
  ff_adjacency_clear (&preflow->entering);
  g_free (preflow->flows);
  g_free (preflow->excesses);
  g_free (preflow->heights);
  g_free (preflow->cursors);
  g_free (preflow->queue);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Preflow, clear_preflow)

static guint32
degree (const FfAdjacency *adjacency, guint32 node)
{
  return adjacency->first[node + 1] - adjacency->first[node];
}

static guint32
n_ways (const Preflow *preflow, guint32 node)
{
  return degree (&preflow->leaving, node) + degree (&preflow->entering, node);
}

static inline Way
way_of (const Preflow *preflow, guint32 node, guint32 index)
{
  const guint32 n_leaving = degree (&preflow->leaving, node);
  guint32 arc;

  if (index < n_leaving)
    {
      arc = preflow->leaving.arcs[preflow->leaving.first[node] + index];
      return (Way){ arc, preflow->graph->heads[arc], TRUE };
    }
  arc = preflow->entering.arcs[preflow->entering.first[node] + index - n_leaving];
  return (Way){ arc, preflow->graph->tails[arc], FALSE };
}

static gint64
room (const Preflow *preflow, guint32 arc, gboolean forward)
{
  return forward ? preflow->graph->capacities[arc] - preflow->flows[arc] : preflow->flows[arc];
}

static void
enqueue (Preflow *preflow, guint32 node)
{
  preflow->queue[(preflow->first + preflow->length++) % preflow->graph->n_nodes] = node;
}

/* Makes each height the distance to the destination, and queues the farthest excess first. */
static gboolean
relabel_all (Preflow *preflow)
{
  const guint32 n_nodes = preflow->graph->n_nodes;
  guint32 *order = preflow->cursors;
  guint32 length = 1;
  gsize work = 0;

  for (guint32 node = 0; node < n_nodes; node++)
    preflow->heights[node] = n_nodes;
  preflow->heights[FF_DESTINATION] = 0;
  order[0] = FF_DESTINATION;
  for (guint32 done = 0; done < length; done++)
    for (guint32 node = order[done], i = n_ways (preflow, node); i-- > 0;)
      {
        const Way way = way_of (preflow, node, i);

        if (ff_job_poll (preflow->job, work++))
          return FALSE;
        if (preflow->heights[way.neighbour] == n_nodes && room (preflow, way.arc, !way.forward) > 0)
          {
            preflow->heights[way.neighbour] = preflow->heights[node] + 1;
            order[length++] = way.neighbour;
          }
      }
  preflow->first = preflow->length = 0;
  while (--length > 0)
    if (preflow->excesses[order[length]] > 0)
      enqueue (preflow, order[length]);
  memset (preflow->cursors, 0, n_nodes * sizeof (guint32));
  preflow->work = 0;
  return TRUE;
}

static void
relabel (Preflow *preflow, guint32 node)
{
  guint32 height = preflow->graph->n_nodes;

  for (guint32 i = n_ways (preflow, node); i-- > 0; preflow->work++)
    {
      const Way way = way_of (preflow, node, i);

      if (room (preflow, way.arc, way.forward) > 0)
        height = MIN (height, preflow->heights[way.neighbour] + 1);
    }
  preflow->heights[node] = height;
  preflow->cursors[node] = 0;
}

/* Pushes what it can. If excess remains, the node is raised and queued again. */
static void
discharge (Preflow *preflow, guint32 node)
{
  for (const guint32 end = n_ways (preflow, node); preflow->cursors[node] < end;
       preflow->cursors[node]++)
    {
      const Way way = way_of (preflow, node, preflow->cursors[node]);
      gint64 delta;

      if (preflow->heights[node] != preflow->heights[way.neighbour] + 1)
        continue;
      delta = MIN (preflow->excesses[node], room (preflow, way.arc, way.forward));
      if (delta > 0 && preflow->excesses[way.neighbour] == 0 && way.neighbour != FF_DESTINATION)
        enqueue (preflow, way.neighbour);
      preflow->flows[way.arc] += way.forward ? delta : -delta;
      preflow->excesses[way.neighbour] += delta;
      preflow->excesses[node] -= delta;
      if (preflow->excesses[node] == 0)
        return;
    }
  relabel (preflow, node);
  if (preflow->heights[node] < preflow->graph->n_nodes)
    enqueue (preflow, node);
}

gboolean
ff_max_flow (const FfTimeSpace *graph, gint64 limit, FfMaxFlow *result, FfJob *job)
{
  g_auto (Preflow) preflow = {
    .graph = graph,
    .job = job,
    .flows = ff_job_new (job, gint64, graph->n_arcs),
    .excesses = ff_job_new (job, gint64, graph->n_nodes),
    .heights = ff_job_new (job, guint32, graph->n_nodes),
    .cursors = ff_job_new (job, guint32, graph->n_nodes),
    .queue = ff_job_new (job, guint32, graph->n_nodes),
  };

  result->is_sink_side = ff_job_new (job, guint8, graph->n_nodes);
  if (ff_job_stopped (job) ||
      !ff_adjacency_init (&preflow.leaving, graph->n_nodes, graph->tails, graph->n_arcs, job) ||
      !ff_adjacency_init (&preflow.entering, graph->n_nodes, graph->heads, graph->n_arcs, job))
    return FALSE;
  preflow.excesses[FF_ORIGIN] = limit;
  while (relabel_all (&preflow) && preflow.length > 0)
    for (gsize round = 1; preflow.length > 0 && preflow.work <= graph->n_arcs; round++)
      {
        const guint32 node = preflow.queue[preflow.first];

        if (ff_job_poll (job, round))
          return FALSE;
        preflow.first = (preflow.first + 1) % graph->n_nodes;
        preflow.length--;
        discharge (&preflow, node);
      }
  for (guint32 node = 0; node < graph->n_nodes; node++)
    result->is_sink_side[node] = preflow.heights[node] < graph->n_nodes;
  result->value = preflow.excesses[FF_DESTINATION];
  result->flows = g_steal_pointer (&preflow.flows);
  return !ff_job_stopped (job);
}

void
ff_max_flow_clear (FfMaxFlow *result)
{
  g_clear_pointer (&result->flows, g_free);
  g_clear_pointer (&result->is_sink_side, g_free);
}
