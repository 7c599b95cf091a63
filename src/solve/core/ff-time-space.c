#include "solve/core/ff-time-space.h"

#include "solve/core/ff-adjacency.h"

enum
{
  FROM_ORIGIN = 1,
  TO_DESTINATION = 2,
  USEFUL = FROM_ORIGIN | TO_DESTINATION,
};

/* Before pruning, the origin and the destination are followed by a place for each terminal's hub,
 * and then by the node-time pairs. */
typedef struct
{
  const FfProblem *problem;
  FfTimeSpace *graph;
  gint64 *transits;
  gint64 *capacities;
} Builder;

static guint32
hub_of (guint link)
{
  return 2 + link;
}

static guint32
pair_of (const Builder *builder, guint node, guint step)
{
  return hub_of (builder->problem->n_terminals) + node * (builder->problem->horizon + 1) + step;
}

static void
add_arc (FfTimeSpace *graph, guint32 tail, guint32 head, guint32 slot, gint64 capacity)
{
  if (capacity == 0 || tail == head)
    return;
  graph->tails[graph->n_arcs] = tail;
  graph->heads[graph->n_arcs] = head;
  graph->slots[graph->n_arcs] = slot;
  graph->capacities[graph->n_arcs++] = capacity;
}

static void
add_link (Builder *builder, guint link)
{
  const FfProblem *problem = builder->problem;
  const FfLinkRef ref = problem->links[link];
  const FfArc *arc = ref.kind == FF_LINK_ARC ? ff_network_arc (problem->network, ref.index) : NULL;
  const gboolean has_hub = ff_problem_total (problem, link) != FF_UNLIMITED;
  const guint32 from = pair_of (builder, arc != NULL ? arc->from : ref.index, 0);
  const guint32 to = pair_of (builder, arc != NULL ? arc->to : ref.index, 0);

  ff_problem_expand (problem, link, FF_QUANTITY_CAPACITY, builder->capacities);
  if (arc != NULL)
    ff_problem_expand (problem, link, FF_QUANTITY_TRANSIT, builder->transits);
  for (guint step = 0; step <= problem->horizon; step++)
    {
      const guint32 slot = link * (problem->horizon + 1) + step;
      const gint64 capacity = builder->capacities[step];
      const guint arrival = step + (arc != NULL ? (guint) builder->transits[step] : 1);

      if (ref.kind == FF_LINK_SOURCE)
        add_arc (builder->graph, has_hub ? hub_of (link) : FF_ORIGIN, to + step, slot, capacity);
      else if (ref.kind == FF_LINK_SINK)
        add_arc (builder->graph, from + step, has_hub ? hub_of (link) : FF_DESTINATION, slot,
                 capacity);
      else if (arrival <= problem->horizon)
        add_arc (builder->graph, from + step, to + arrival, slot, capacity);
    }
}

static void
add_total (Builder *builder, guint link)
{
  const FfProblem *problem = builder->problem;
  const gint64 total = ff_problem_total (problem, link);
  const gboolean is_source = problem->links[link].kind == FF_LINK_SOURCE;

  if (total != FF_UNLIMITED)
    add_arc (builder->graph, is_source ? FF_ORIGIN : hub_of (link),
             is_source ? hub_of (link) : FF_DESTINATION, link * (problem->horizon + 1), total);
}

static gboolean
expand (FfTimeSpace *graph, const FfProblem *problem, FfJob *job)
{
  const gsize n_steps = (gsize) problem->horizon + 1;
  const gsize most_arcs = problem->n_links * (n_steps + 1);
  g_autofree gint64 *values = ff_job_new (job, gint64, 2 * n_steps);
  Builder builder = { .problem = problem, .graph = graph };

  graph->slots = ff_job_new (job, guint32, most_arcs);
  graph->tails = ff_job_new (job, guint32, most_arcs);
  graph->heads = ff_job_new (job, guint32, most_arcs);
  graph->capacities = ff_job_new (job, gint64, most_arcs);
  if (ff_job_stopped (job))
    return FALSE;

  builder.transits = values;
  builder.capacities = values + n_steps;
  graph->n_nodes = pair_of (&builder, ff_network_n_nodes (problem->network), 0);
  for (guint link = 0; link < problem->n_links; link++)
    {
      if (ff_job_stopped (job))
        return FALSE;
      add_link (&builder, link);
    }
  graph->n_slot_arcs = graph->n_arcs;
  for (guint link = 0; link < problem->n_terminals; link++)
    add_total (&builder, link);
  return TRUE;
}

/* Sets @mark on the nodes that arcs of at least @capacity join to the origin or the destination. */
static gboolean
search (const FfTimeSpace *graph, guint8 mark, gint64 capacity, guint8 *marks, FfJob *job)
{
  const guint32 *near = mark == FROM_ORIGIN ? graph->tails : graph->heads;
  const guint32 *far = mark == FROM_ORIGIN ? graph->heads : graph->tails;
  g_autofree guint32 *queue = ff_job_new (job, guint32, graph->n_nodes);
  g_auto (FfAdjacency) adjacency = { NULL, NULL };
  guint32 length = 1;

  if (queue == NULL || !ff_adjacency_init (&adjacency, graph->n_nodes, near, graph->n_arcs, job))
    return FALSE;
  queue[0] = mark == FROM_ORIGIN ? FF_ORIGIN : FF_DESTINATION;
  marks[queue[0]] |= mark;
  for (guint32 done = 0; done < length; done++)
    for (guint32 i = adjacency.first[queue[done]]; i < adjacency.first[queue[done] + 1]; i++)
      {
        const guint32 arc = adjacency.arcs[i];

        if (ff_job_poll (job, i))
          return FALSE;
        if ((marks[far[arc]] & mark) == 0 && (capacity <= 1 || graph->capacities[arc] >= capacity))
          {
            marks[far[arc]] |= mark;
            queue[length++] = far[arc];
          }
      }
  return TRUE;
}

static gboolean
prune (FfTimeSpace *graph, FfJob *job)
{
  g_autofree guint8 *marks = ff_job_new (job, guint8, graph->n_nodes);
  g_autofree guint32 *names = ff_job_new (job, guint32, graph->n_nodes);
  const FfTimeSpace whole = *graph;

  if (marks == NULL || names == NULL || !search (graph, FROM_ORIGIN, 1, marks, job) ||
      !search (graph, TO_DESTINATION, 1, marks, job))
    return FALSE;

  graph->n_nodes = graph->n_arcs = graph->n_slot_arcs = 0;
  for (guint32 node = 0; node < whole.n_nodes; node++)
    if (marks[node] == USEFUL || node <= FF_ORIGIN)
      names[node] = graph->n_nodes++;
  for (guint32 arc = 0; arc < whole.n_arcs; arc++)
    {
      if (ff_job_poll (job, arc))
        return FALSE;
      if (marks[whole.tails[arc]] != USEFUL || marks[whole.heads[arc]] != USEFUL)
        continue;
      add_arc (graph, names[whole.tails[arc]], names[whole.heads[arc]], whole.slots[arc],
               whole.capacities[arc]);
      graph->n_slot_arcs += arc < whole.n_slot_arcs;
    }
  return TRUE;
}

FfTimeSpace *
ff_time_space_new (const FfProblem *problem, FfJob *job)
{
  g_autoptr (FfTimeSpace) graph = g_new0 (FfTimeSpace, 1);

  return expand (graph, problem, job) && prune (graph, job) ? g_steal_pointer (&graph) : NULL;
}

gboolean
ff_time_space_add_costs (FfTimeSpace *graph, const FfProblem *problem, FfJob *job)
{
  const guint n_steps = problem->horizon + 1;
  g_autofree gint64 *values = ff_job_new (job, gint64, n_steps);

  for (guint criterion = 0; criterion < 2; criterion++)
    {
      gint64 *costs = graph->costs[criterion] = ff_job_new (job, gint64, graph->n_arcs);

      for (guint32 arc = 0; arc < graph->n_slot_arcs;)
        {
          const guint link = graph->slots[arc] / n_steps;

          if (ff_job_stopped (job))
            return FALSE;
          ff_problem_expand (problem, link, FF_QUANTITY_COST1 + criterion, values);
          for (; arc < graph->n_slot_arcs && graph->slots[arc] < (link + 1) * n_steps; arc++)
            costs[arc] = values[graph->slots[arc] - link * n_steps];
        }
    }
  return !ff_job_stopped (job);
}

void
ff_time_space_free (FfTimeSpace *graph)
{
  g_free (graph->slots);
  g_free (graph->tails);
  g_free (graph->heads);
  g_free (graph->capacities);
  g_free (graph->costs[0]);
  g_free (graph->costs[1]);
  g_free (graph);
}

gboolean
ff_time_space_has_path (const FfTimeSpace *graph, gint64 capacity, FfJob *job)
{
  g_autofree guint8 *marks = ff_job_new (job, guint8, graph->n_nodes);

  return marks != NULL && search (graph, FROM_ORIGIN, capacity, marks, job) &&
         marks[FF_DESTINATION] != 0;
}
