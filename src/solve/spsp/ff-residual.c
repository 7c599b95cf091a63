#include "solve/spsp/ff-residual.h"

#define FIRST_HUB 2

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
  *residual = (FfResidual){ .problem = problem };
  residual->n_vertices = pair_of (residual, ff_network_n_nodes (problem->network), 0);
  residual->flows = ff_job_new (job, gint64, (gsize) problem->n_links * n_steps (residual));
  residual->totals = ff_job_new (job, gint64, residual->problem->n_terminals);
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
}

void
ff_residual_reset (FfResidual *residual)
{
  memset (residual->flows, 0, sizeof (gint64) * residual->problem->n_links * n_steps (residual));
  memset (residual->totals, 0, sizeof (gint64) * residual->problem->n_terminals);
}

static gint64 *
flow_of (const FfResidual *residual, guint32 link, guint32 step)
{
  return step == n_steps (residual) ? &residual->totals[link]
                                    : &residual->flows[link * n_steps (residual) + step];
}

static void
offer (const Visit *visit, guint32 to, guint32 link, guint32 step, gboolean reverse)
{
  const FfProblem *problem = visit->residual->problem;
  const gboolean is_total = step > problem->horizon;
  const gint64 flow = *flow_of (visit->residual, link, step);
  FfResidualArc arc = { visit->vertex, to, link, step, reverse, flow, { 0, 0 } };

  if (!reverse)
    arc.room = (is_total ? ff_problem_total (problem, link)
                         : ff_problem_value (problem, link, FF_QUANTITY_CAPACITY, step)) -
               flow;
  if (arc.room == 0)
    return;
  for (guint criterion = 0; criterion < 2 && !is_total; criterion++)
    arc.costs[criterion] =
        (reverse ? -1 : 1) * ff_problem_value (problem, link, FF_QUANTITY_COST1 + criterion, step);
  visit->func (&arc, visit->data);
}

static gboolean
has_hub (const FfResidual *residual, guint32 link)
{
  return ff_problem_total (residual->problem, link) != FF_UNLIMITED;
}

/* From the start or a hub into the node of a terminal, at each step. */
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
    offer (visit, has_hub (residual, link) ? FIRST_HUB + link : FF_VERTEX_GOAL, link, step, FALSE);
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

  if (ref.kind == FF_LINK_SOURCE && has_hub (residual, link))
    offer (visit, FIRST_HUB + link, link, arrival, TRUE);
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

void
ff_residual_foreach (const FfResidual *residual, guint32 vertex, FfResidualFunc func, gpointer data)
{
  const FfLinkRef *links = residual->problem->links;
  const Visit visit = { residual, vertex, func, data };
  guint step = 0;
  const guint node = ff_residual_node (residual, vertex, &step);

  if (node != FF_NONE)
    {
      for (guint32 i = residual->leaving.first[node]; i < residual->leaving.first[node + 1]; i++)
        offer_forward (&visit, residual->leaving.arcs[i], step);
      for (guint32 i = residual->entering.first[node]; i < residual->entering.first[node + 1]; i++)
        offer_reverse (&visit, residual->entering.arcs[i], step);
    }
  else if (vertex == FF_VERTEX_START)
    {
      for (guint32 link = 0; links[link].kind == FF_LINK_SOURCE; link++)
        if (has_hub (residual, link))
          offer (&visit, FIRST_HUB + link, link, n_steps (residual), FALSE);
        else
          offer_each_step (&visit, link);
    }
  else if (vertex != FF_VERTEX_GOAL)
    {
      if (links[vertex - FIRST_HUB].kind == FF_LINK_SINK)
        offer (&visit, FF_VERTEX_GOAL, vertex - FIRST_HUB, n_steps (residual), FALSE);
      offer_each_step (&visit, vertex - FIRST_HUB);
    }
}

void
ff_residual_augment (FfResidual *residual, const FfResidualArc *arc, gint64 delta)
{
  *flow_of (residual, arc->link, arc->step) += arc->reverse ? -delta : delta;
}

guint
ff_residual_node (const FfResidual *residual, guint32 vertex, guint *step)
{
  const guint32 first = pair_of (residual, 0, 0);

  *step = vertex >= first ? (vertex - first) % n_steps (residual) : 0;
  return vertex >= first ? (vertex - first) / n_steps (residual) : FF_NONE;
}
