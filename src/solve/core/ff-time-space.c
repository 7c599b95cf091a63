#include "solve/core/ff-time-space.h"

#include "solve/core/ff-adjacency.h"

enum
{
  FROM_ORIGIN = 1,
  TO_DESTINATION = 2,
  USEFUL = FROM_ORIGIN | TO_DESTINATION,
  AT_MINIMUM = 4, /* an end of an arc that has a minimum */
};

/* Before pruning, the origin and the destination are followed by a place for each terminal's hub,
 * and then by the node-time pairs. */
typedef struct
{
  const FfProblem *problem;
  FfTimeSpace *graph;
  /* Of the link in hand, by step. */
  gint64 *transits;
  gint64 *capacities;
  gint64 *minimums;
  FfInt128 minimums_sum;
} Builder;

FfTimeSpace *
ff_time_space_new_empty (guint32 n_nodes, gsize most_arcs, FfJob *job)
{
  g_autoptr (FfTimeSpace) graph = g_atomic_rc_box_new0 (FfTimeSpace);

  graph->n_nodes = n_nodes;
  graph->slots = ff_job_new (job, guint32, most_arcs);
  graph->tails = ff_job_new (job, guint32, most_arcs);
  graph->heads = ff_job_new (job, guint32, most_arcs);
  graph->capacities = ff_job_new (job, gint64, most_arcs);
  return ff_job_stopped (job) ? NULL : g_steal_pointer (&graph);
}

FfTimeSpace *
ff_time_space_ref (const FfTimeSpace *graph)
{
  return g_atomic_rc_box_acquire ((FfTimeSpace *) graph);
}

static void
clear_graph (gpointer data)
{
  FfTimeSpace *graph = data;

  g_free (graph->slots);
  g_free (graph->tails);
  g_free (graph->heads);
  g_free (graph->capacities);
  g_free (graph->minimums);
  g_free (graph->costs[0]);
  g_free (graph->costs[1]);
}

void
ff_time_space_unref (FfTimeSpace *graph)
{
  g_atomic_rc_box_release_full (graph, clear_graph);
}

static guint32
hub_of (guint link)
{
  return 2 + link;
}

static guint32
pair_of (const FfProblem *problem, guint node, guint step)
{
  return hub_of (problem->n_terminals) + node * (problem->horizon + 1) + step;
}

static void
add_arc (Builder *builder, guint32 tail, guint32 head, guint32 slot, gint64 minimum,
         gint64 capacity)
{
  if (minimum > 0)
    {
      builder->graph->minimums[builder->graph->n_arcs] = minimum;
      builder->minimums_sum += minimum;
    }
  if (minimum > 0 || capacity > 0)
    ff_time_space_add_arc (builder->graph, tail, head, slot, capacity);
}

static void
add_link (Builder *builder, guint link)
{
  const FfProblem *problem = builder->problem;
  const FfLinkRef ref = problem->links[link];
  const FfArc *arc = ref.kind == FF_LINK_ARC ? ff_network_arc (problem->network, ref.index) : NULL;
  const gboolean has_hub = ff_problem_bounds_total (problem, link);
  const guint32 from = pair_of (problem, arc != NULL ? arc->from : ref.index, 0);
  const guint32 to = pair_of (problem, arc != NULL ? arc->to : ref.index, 0);

  ff_problem_expand (problem, link, FF_QUANTITY_CAPACITY, builder->capacities);
  if (problem->has_minimums)
    ff_problem_expand (problem, link, FF_QUANTITY_MINIMUM, builder->minimums);
  if (arc != NULL)
    ff_problem_expand (problem, link, FF_QUANTITY_TRANSIT, builder->transits);
  for (guint step = 0; step <= problem->horizon; step++)
    {
      const guint arrival = step + (arc != NULL ? (guint) builder->transits[step] : 1);
      guint32 tail = from + step;
      guint32 head = to + step;

      if (ref.kind == FF_LINK_SOURCE)
        tail = has_hub ? hub_of (link) : FF_ORIGIN;
      else if (ref.kind == FF_LINK_SINK)
        head = has_hub ? hub_of (link) : FF_DESTINATION;
      else if (arrival <= problem->horizon)
        head = to + arrival;
      else
        continue;
      add_arc (builder, tail, head, link * (problem->horizon + 1) + step, builder->minimums[step],
               builder->capacities[step]);
    }
}

static void
add_total (Builder *builder, guint link)
{
  const FfProblem *problem = builder->problem;
  const gboolean is_source = problem->links[link].kind == FF_LINK_SOURCE;

  if (ff_problem_bounds_total (problem, link))
    add_arc (builder, is_source ? FF_ORIGIN : hub_of (link),
             is_source ? hub_of (link) : FF_DESTINATION, link * (problem->horizon + 1),
             ff_problem_value (problem, link, FF_QUANTITY_MIN_TOTAL, 0),
             ff_problem_value (problem, link, FF_QUANTITY_TOTAL, 0));
}

static gboolean
expand (FfTimeSpace *graph, const FfProblem *problem, FfJob *job)
{
  const gsize n_steps = (gsize) problem->horizon + 1;
  g_autofree gint64 *values = ff_job_new (job, gint64, 3 * n_steps);
  Builder builder = { .problem = problem, .graph = graph };

  if (ff_job_stopped (job))
    return FALSE;
  builder.transits = values;
  builder.capacities = values + n_steps;
  builder.minimums = values + 2 * n_steps;
  for (guint link = 0; link < problem->n_links; link++)
    {
      if (ff_job_stopped (job))
        return FALSE;
      add_link (&builder, link);
    }
  graph->n_slot_arcs = graph->n_arcs;
  for (guint link = 0; link < problem->n_terminals; link++)
    add_total (&builder, link);

  /* Both the minimums and the amount have to be sent, and "min" can be as much as the former. */
  const FfInt128 to_send = 2 * builder.minimums_sum + problem->amount;

  return to_send < FF_MAX_FLOW || ff_problem_fail_flow (problem, job);
}

/* Spreads @mark from the nodes that have it, along arcs of at least @capacity: forwards for
 * FROM_ORIGIN, and backwards for TO_DESTINATION. */
static gboolean
spread (const FfTimeSpace *graph, guint8 mark, gint64 capacity, guint8 *marks, FfJob *job)
{
  const guint32 *near = mark == FROM_ORIGIN ? graph->tails : graph->heads;
  const guint32 *far = mark == FROM_ORIGIN ? graph->heads : graph->tails;
  g_autofree guint32 *queue = ff_job_new (job, guint32, graph->n_nodes);
  g_auto (FfAdjacency) adjacency = { NULL, NULL };
  guint32 length = 0;

  if (queue == NULL || !ff_adjacency_init (&adjacency, graph->n_nodes, near, graph->n_arcs, job))
    return FALSE;
  for (guint32 node = 0; node < graph->n_nodes; node++)
    if ((marks[node] & mark) != 0)
      queue[length++] = node;
  for (guint32 done = 0; done < length; done++)
    for (guint32 i = adjacency.first[queue[done]]; i < adjacency.first[queue[done] + 1]; i++)
      {
        const guint32 arc = adjacency.arcs[i];

        if (ff_job_poll (job, i))
          return FALSE;
        if ((marks[far[arc]] & mark) == 0 && graph->capacities[arc] >= capacity)
          {
            marks[far[arc]] |= mark;
            queue[length++] = far[arc];
          }
      }
  return TRUE;
}

/* A minimum brings flow to the head of its arc, as the origin does, and needs flow at the tail, as
 * the destination does. Anything else that a flow holds is a cycle, which never pays. */
static gboolean
mark_useful (const FfTimeSpace *graph, guint8 *marks, FfJob *job)
{
  marks[FF_ORIGIN] = FROM_ORIGIN;
  marks[FF_DESTINATION] = TO_DESTINATION;
  for (guint32 arc = 0; graph->minimums != NULL && arc < graph->n_arcs; arc++)
    if (graph->minimums[arc] > 0)
      {
        marks[graph->heads[arc]] |= FROM_ORIGIN | AT_MINIMUM;
        marks[graph->tails[arc]] |= TO_DESTINATION | AT_MINIMUM;
      }
  return spread (graph, FROM_ORIGIN, 1, marks, job) &&
         spread (graph, TO_DESTINATION, 1, marks, job);
}

gboolean
ff_time_space_prune (FfTimeSpace *graph, FfJob *job)
{
  g_autofree guint8 *marks = ff_job_new (job, guint8, graph->n_nodes);
  g_autofree guint32 *names = ff_job_new (job, guint32, graph->n_nodes);
  const FfTimeSpace whole = *graph;

  if (marks == NULL || names == NULL || !mark_useful (graph, marks, job))
    return FALSE;

  graph->n_nodes = graph->n_arcs = graph->n_slot_arcs = 0;
  for (guint32 node = 0; node < whole.n_nodes; node++)
    if (marks[node] == USEFUL || (marks[node] & AT_MINIMUM) != 0 || node <= FF_ORIGIN)
      names[node] = graph->n_nodes++;
  for (guint32 arc = 0; arc < whole.n_arcs; arc++)
    {
      const guint32 tail = whole.tails[arc];
      const guint32 head = whole.heads[arc];
      const gint64 minimum = ff_time_space_minimum (&whole, arc);
      const gboolean is_on_the_way = (marks[tail] & marks[head] & USEFUL) == USEFUL &&
                                     tail != head && whole.capacities[arc] > 0;

      if (ff_job_poll (job, arc))
        return FALSE;
      if (!is_on_the_way && minimum == 0)
        continue;
      if (graph->minimums != NULL)
        graph->minimums[graph->n_arcs] = minimum;
      ff_time_space_add_arc (graph, names[tail], names[head], whole.slots[arc],
                             whole.capacities[arc]);
      graph->n_slot_arcs += arc < whole.n_slot_arcs;
    }
  return TRUE;
}

FfTimeSpace *
ff_time_space_new (const FfProblem *problem, FfJob *job)
{
  const guint32 n_nodes = pair_of (problem, ff_network_n_nodes (problem->network), 0);
  const gsize most_arcs = problem->n_links * ((gsize) problem->horizon + 2);
  g_autoptr (FfTimeSpace) graph = ff_time_space_new_empty (n_nodes, most_arcs, job);

  if (graph == NULL)
    return NULL;
  graph->amount = problem->amount;
  if (problem->has_minimums)
    graph->minimums = ff_job_new (job, gint64, most_arcs);
  return expand (graph, problem, job) && ff_time_space_prune (graph, job) ? g_steal_pointer (&graph)
                                                                          : NULL;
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
          ff_problem_expand (problem, link, ff_quantity_of_cost (criterion), values);
          for (; arc < graph->n_slot_arcs && graph->slots[arc] < (link + 1) * n_steps; arc++)
            costs[arc] = values[graph->slots[arc] - link * n_steps];
        }
    }
  return !ff_job_stopped (job);
}

gboolean
ff_time_space_has_path (const FfTimeSpace *graph, gint64 capacity, FfJob *job)
{
  g_autofree guint8 *marks = ff_job_new (job, guint8, graph->n_nodes);

  if (marks == NULL)
    return FALSE;
  marks[FF_ORIGIN] = FROM_ORIGIN;
  return spread (graph, FROM_ORIGIN, capacity, marks, job) && marks[FF_DESTINATION] != 0;
}

FfFlowEntry
ff_time_space_entry (const FfTimeSpace *graph, const FfProblem *problem, guint32 arc, gint64 amount)
{
  FfFlowEntry entry = ff_problem_entry (problem, graph->slots[arc], amount);

  if (arc >= graph->n_slot_arcs)
    entry.step = FF_STEP_TOTAL;
  return entry;
}

FfFlow *
ff_time_space_flow (const FfTimeSpace *graph, const FfProblem *problem, const gint64 *amounts)
{
  return ff_problem_flow (problem, graph->slots, amounts, graph->n_slot_arcs);
}
