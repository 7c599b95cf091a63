#include "solve/spsp/ff-residual.h"

#define OWN_ORIGIN 2
#define OWN_DESTINATION 3
#define FIRST_HUB 4

typedef struct
{
  const FfResidual *residual;
  guint32 vertex;
  FfResidualFunc func;
  gpointer data;
} Visit;

static guint32
n_steps (const FfResidual *residual)
{
  return residual->problem->horizon + 1;
}

static guint32
pair_of (const FfResidual *residual, guint node, guint step)
{
  return FIRST_HUB + residual->problem->n_terminals + node * n_steps (residual) + step;
}

/* The node at one end of a link, or one past the last for the open end of a source or sink. */
static guint32
end_of (const FfProblem *problem, guint link, gboolean head)
{
  const FfLinkRef ref = problem->links[link];
  const FfArc *arc;

  if (ref.kind == (head ? FF_LINK_SINK : FF_LINK_SOURCE))
    return ff_network_n_nodes (problem->network);
  if (ref.kind != FF_LINK_ARC)
    return ref.index;
  arc = ff_network_arc (problem->network, ref.index);
  return head ? arc->to : arc->from;
}

static gboolean
group_links (FfAdjacency *adjacency, const FfProblem *problem, gboolean head, FfJob *job)
{
  g_autofree guint32 *ends = ff_job_new (job, guint32, problem->n_links);

  if (ends == NULL)
    return FALSE;
  for (guint link = 0; link < problem->n_links; link++)
    ends[link] = end_of (problem, link, head);
  return ff_adjacency_init (adjacency, ff_network_n_nodes (problem->network) + 1, ends,
                            problem->n_links, job);
}

gboolean
ff_residual_init (FfResidual *residual, const FfProblem *problem, FfJob *job)
{
  *residual = (FfResidual){
    .problem = problem,
    .origin = problem->has_minimums ? OWN_ORIGIN : FF_VERTEX_START,
    .destination = problem->has_minimums ? OWN_DESTINATION : FF_VERTEX_GOAL,
  };
  residual->n_vertices = pair_of (residual, ff_network_n_nodes (problem->network), 0);
  residual->flows = ff_job_new (job, gint64, (gsize) problem->n_links * n_steps (residual));
  residual->totals = ff_job_new (job, gint64, residual->problem->n_terminals);
  residual->balances = ff_job_new (job, gint64, residual->n_vertices);
  return !ff_job_stopped (job) && group_links (&residual->leaving, problem, FALSE, job) &&
         group_links (&residual->entering, problem, TRUE, job);
}

void
ff_residual_clear (FfResidual *residual)
{
  ff_adjacency_clear (&residual->leaving);
  ff_adjacency_clear (&residual->entering);
  g_clear_pointer (&residual->flows, g_free);
  g_clear_pointer (&residual->totals, g_free);
  g_clear_pointer (&residual->balances, g_free);
}

static gint64 *
flow_of (const FfResidual *residual, guint32 link, guint32 step)
{
  return step == n_steps (residual) ? &residual->totals[link]
                                    : &residual->flows[link * n_steps (residual) + step];
}

/* The vertex before the steps of a source, or after those of a sink. */
static guint32
outer_vertex (const FfResidual *residual, guint32 link)
{
  if (ff_problem_bounds_total (residual->problem, link))
    return FIRST_HUB + link;
  return residual->problem->links[link].kind == FF_LINK_SOURCE ? residual->origin
                                                               : residual->destination;
}

static gint64
minimum_of (const FfProblem *problem, guint32 link, guint32 step)
{
  if (!problem->has_minimums)
    return 0;
  return ff_problem_value (
      problem, link, step > problem->horizon ? FF_QUANTITY_MIN_TOTAL : FF_QUANTITY_MINIMUM, step);
}

static void
send_minimum (FfResidual *residual, guint32 link, guint32 step, guint32 tail, guint32 head)
{
  const gint64 minimum = minimum_of (residual->problem, link, step);

  *flow_of (residual, link, step) = minimum;
  residual->balances[tail] -= minimum;
  residual->balances[head] += minimum;
}

static void
send_minimums (FfResidual *residual, guint32 link, FfInt128 costs[2])
{
  const FfProblem *problem = residual->problem;
  const FfLinkRef ref = problem->links[link];

  for (guint32 step = 0; step <= problem->horizon; step++)
    {
      const guint arrival = ff_network_arrival (problem->network, ref, step);

      if (arrival > problem->horizon)
        continue;
      send_minimum (
          residual, link, step,
          ref.kind == FF_LINK_SOURCE ? outer_vertex (residual, link)
                                     : pair_of (residual, end_of (problem, link, FALSE), step),
          ref.kind == FF_LINK_SINK ? outer_vertex (residual, link)
                                   : pair_of (residual, end_of (problem, link, TRUE), arrival));
      for (guint criterion = 0; criterion < 2; criterion++)
        costs[criterion] += (FfInt128) *flow_of (residual, link, step) *
                            ff_problem_value (problem, link, ff_quantity_of_cost (criterion), step);
    }
  if (ref.kind == FF_LINK_SOURCE)
    send_minimum (residual, link, n_steps (residual), residual->origin, FIRST_HUB + link);
  if (ref.kind == FF_LINK_SINK)
    send_minimum (residual, link, n_steps (residual), FIRST_HUB + link, residual->destination);
}

gint64
ff_residual_reset (FfResidual *residual, FfInt128 costs[2])
{
  const FfProblem *problem = residual->problem;
  gint64 surplus = 0;

  memset (residual->flows, 0, sizeof (gint64) * problem->n_links * n_steps (residual));
  memset (residual->totals, 0, sizeof (gint64) * problem->n_terminals);
  costs[0] = costs[1] = 0;
  if (!problem->has_minimums)
    return problem->amount;

  memset (residual->balances, 0, sizeof (gint64) * residual->n_vertices);
  residual->balances[residual->origin] = problem->amount;
  residual->balances[residual->destination] = -problem->amount;
  for (guint32 link = 0; link < problem->n_links; link++)
    send_minimums (residual, link, costs);
  for (guint32 vertex = 0; vertex < residual->n_vertices; vertex++)
    surplus += MAX (residual->balances[vertex], 0);
  return surplus;
}

static void
offer (const Visit *visit, guint32 to, guint32 link, guint32 step, gboolean reverse)
{
  const FfProblem *problem = visit->residual->problem;
  const gboolean is_total = step > problem->horizon;
  const gint64 flow = *flow_of (visit->residual, link, step);
  const FfQuantity limit = is_total ? FF_QUANTITY_TOTAL : FF_QUANTITY_CAPACITY;
  FfResidualArc arc = { visit->vertex, to, link, step, reverse, 0, { 0, 0 } };

  arc.room = reverse ? flow - minimum_of (problem, link, step)
                     : ff_problem_value (problem, link, limit, step) - flow;
  if (arc.room <= 0)
    return;
  for (guint criterion = 0; criterion < 2 && !is_total; criterion++)
    arc.costs[criterion] = (reverse ? -1 : 1) *
                           ff_problem_value (problem, link, ff_quantity_of_cost (criterion), step);
  visit->func (&arc, visit->data);
}

/* From the outer vertex into the node of a terminal, at each step. */
static void
offer_each_step (const Visit *visit, guint32 link)
{
  const FfLinkRef ref = visit->residual->problem->links[link];

  for (guint32 step = 0; step < n_steps (visit->residual); step++)
    offer (visit, pair_of (visit->residual, ref.index, step), link, step, ref.kind == FF_LINK_SINK);
}

static void
offer_forward (const Visit *visit, guint32 link, guint step)
{
  const FfResidual *residual = visit->residual;
  const FfProblem *problem = residual->problem;
  const guint arrival = ff_network_arrival (problem->network, problem->links[link], step);

  if (problem->links[link].kind == FF_LINK_SINK)
    offer (visit, outer_vertex (residual, link), link, step, FALSE);
  else if (arrival <= problem->horizon)
    offer (visit, pair_of (residual, end_of (problem, link, TRUE), arrival), link, step, FALSE);
}

/* Several departures can arrive at the same step: one for each piece of the transit time. */
static void
offer_reverse (const Visit *visit, guint32 link, guint arrival)
{
  const FfResidual *residual = visit->residual;
  const FfProblem *problem = residual->problem;
  const FfLinkRef ref = problem->links[link];
  const FfProfile *transits =
      ff_network_link (problem->network, ref)->profiles[FF_QUANTITY_TRANSIT];

  if (ref.kind == FF_LINK_SOURCE && outer_vertex (residual, link) != FF_VERTEX_START)
    offer (visit, outer_vertex (residual, link), link, arrival, TRUE);
  if (ref.kind == FF_LINK_WAIT && arrival > 0)
    offer (visit, pair_of (residual, ref.index, arrival - 1), link, arrival - 1, TRUE);
  if (ref.kind != FF_LINK_ARC)
    return;
  for (guint piece = 0, last = ff_profile_find (transits, arrival); piece <= last; piece++)
    {
      const guint transit = (guint) ff_profile_piece (transits, piece).value.units;

      if (transit <= arrival && ff_profile_find (transits, arrival - transit) == piece)
        offer (visit, pair_of (residual, end_of (problem, link, FALSE), arrival - transit), link,
               arrival - transit, TRUE);
    }
}

/* From the origin into the sources, or from the destination back into the sinks. */
static void
offer_terminals (const Visit *visit, FfLinkKind kind)
{
  const FfProblem *problem = visit->residual->problem;

  for (guint32 link = 0; link < problem->n_terminals; link++)
    if (problem->links[link].kind != kind)
      continue;
    else if (ff_problem_bounds_total (problem, link))
      offer (visit, FIRST_HUB + link, link, n_steps (visit->residual), kind == FF_LINK_SINK);
    else
      offer_each_step (visit, link);
}

static void
offer_from_hub (const Visit *visit, guint32 link)
{
  const FfResidual *residual = visit->residual;

  if (residual->problem->links[link].kind == FF_LINK_SINK)
    offer (visit, residual->destination, link, n_steps (residual), FALSE);
  else if (residual->origin != FF_VERTEX_START)
    offer (visit, residual->origin, link, n_steps (residual), TRUE);
  offer_each_step (visit, link);
}

static void
offer_balance (const Visit *visit, guint32 to, gint64 room)
{
  const FfResidualArc arc = { .from = visit->vertex, .to = to, .link = FF_NONE, .room = room };

  if (room > 0)
    visit->func (&arc, visit->data);
}

void
ff_residual_foreach (const FfResidual *residual, guint32 vertex, FfResidualFunc func, gpointer data)
{
  const Visit visit = { residual, vertex, func, data };
  guint step = 0;
  const guint node = ff_residual_node (residual, vertex, &step);

  if (vertex == FF_VERTEX_GOAL)
    return;
  offer_balance (&visit, FF_VERTEX_GOAL, -residual->balances[vertex]);
  if (node != FF_NONE)
    {
      for (guint32 i = residual->leaving.first[node]; i < residual->leaving.first[node + 1]; i++)
        offer_forward (&visit, residual->leaving.arcs[i], step);
      for (guint32 i = residual->entering.first[node]; i < residual->entering.first[node + 1]; i++)
        offer_reverse (&visit, residual->entering.arcs[i], step);
    }
  else if (vertex == residual->origin)
    offer_terminals (&visit, FF_LINK_SOURCE);
  else if (vertex == residual->destination)
    offer_terminals (&visit, FF_LINK_SINK);
  else if (vertex != FF_VERTEX_START)
    offer_from_hub (&visit, vertex - FIRST_HUB);
  else
    for (guint32 to = 0; to < residual->n_vertices; to++)
      offer_balance (&visit, to, residual->balances[to]);
}

void
ff_residual_augment (FfResidual *residual, const FfResidualArc *arc, gint64 delta)
{
  if (arc->link != FF_NONE)
    *flow_of (residual, arc->link, arc->step) += arc->reverse ? -delta : delta;
  else if (arc->from == FF_VERTEX_START)
    residual->balances[arc->to] -= delta;
  else
    residual->balances[arc->from] += delta;
}

guint
ff_residual_node (const FfResidual *residual, guint32 vertex, guint *step)
{
  const guint32 first = pair_of (residual, 0, 0);

  *step = vertex >= first ? (vertex - first) % n_steps (residual) : 0;
  return vertex >= first ? (vertex - first) / n_steps (residual) : FF_NONE;
}
