#include "solve/ff-static-problem.h"

#include "model/ff-error.h"
#include "solve/core/ff-amounts.h"
#include "solve/core/ff-negative-cycle.h"

#include <glib/gi18n.h>

G_STATIC_ASSERT (FF_STATIC_UNLIMITED == FF_UNLIMITED);
G_STATIC_ASSERT (FF_STATIC_DESTINATION == FF_DESTINATION && FF_STATIC_ORIGIN == FF_ORIGIN);

void
ff_static_problem_free (FfStaticProblem *problem)
{
  g_free (problem->nodes);
  g_free (problem->arcs);
  g_free (problem);
}

/* Pruning renumbers the nodes, so only the arcs can tell what their ends stand for. */
static void
name_ends (FfStaticProblem *result, const FfNetwork *network, const FfStaticArc *arc)
{
  const FfLinkRef link = arc->link;
  const FfArc *drawn = link.kind == FF_LINK_ARC ? ff_network_arc (network, link.index) : NULL;

  if (arc->step == FF_STEP_TOTAL && link.kind == FF_LINK_SOURCE)
    result->nodes[arc->head] = (FfStaticNode){ FF_STATIC_SOURCE_HUB, link.index, 0 };
  else if (arc->step == FF_STEP_TOTAL)
    result->nodes[arc->tail] = (FfStaticNode){ FF_STATIC_SINK_HUB, link.index, 0 };
  else
    {
      const FfStaticNode tail = { FF_STATIC_PAIR, drawn != NULL ? drawn->from : link.index,
                                  arc->step };
      const FfStaticNode head = { FF_STATIC_PAIR, drawn != NULL ? drawn->to : link.index,
                                  ff_network_arrival (network, link, arc->step) };

      if (link.kind != FF_LINK_SOURCE)
        result->nodes[arc->tail] = tail;
      else if (arc->tail != FF_ORIGIN)
        result->nodes[arc->tail] = (FfStaticNode){ FF_STATIC_SOURCE_HUB, link.index, 0 };
      if (link.kind != FF_LINK_SINK)
        result->nodes[arc->head] = head;
      else if (arc->head != FF_DESTINATION)
        result->nodes[arc->head] = (FfStaticNode){ FF_STATIC_SINK_HUB, link.index, 0 };
    }
}

static gboolean
copy_graph (FfStaticProblem *result, const FfProblem *problem, const FfTimeSpace *graph, FfJob *job)
{
  result->n_nodes = graph->n_nodes;
  result->n_arcs = graph->n_arcs;
  result->nodes = ff_job_new (job, FfStaticNode, graph->n_nodes);
  result->arcs = ff_job_new (job, FfStaticArc, graph->n_arcs);
  result->amount = problem->amount;
  if (ff_job_stopped (job))
    return FALSE;
  result->nodes[FF_DESTINATION].kind = FF_STATIC_DESTINATION;
  result->nodes[FF_ORIGIN].kind = FF_STATIC_ORIGIN;
  for (guint i = 0; i < graph->n_arcs; i++)
    {
      const FfFlowEntry place = ff_time_space_entry (graph, problem, i, 0);

      result->arcs[i] = (FfStaticArc){ .minimum = ff_time_space_minimum (graph, i),
                                       .capacity = graph->capacities[i],
                                       .tail = graph->tails[i],
                                       .head = graph->heads[i],
                                       .link = place.link,
                                       .step = place.step };
      name_ends (result, problem->network, &result->arcs[i]);
    }
  return TRUE;
}

static void
reduce_flows (FfStaticProblem *result, const FfProblem *problem)
{
  const FfInt128 scale = ff_int128_power_of_ten (problem->flow.places);
  FfInt128 common = ff_int128_gcd (scale, result->amount);

  for (guint i = 0; i < result->n_arcs && common > 1; i++)
    {
      common = ff_int128_gcd (common, result->arcs[i].minimum);
      if (result->arcs[i].capacity != FF_UNLIMITED)
        common = ff_int128_gcd (common, result->arcs[i].capacity);
    }
  for (guint i = 0; i < result->n_arcs; i++)
    {
      result->arcs[i].minimum /= (gint64) common;
      if (result->arcs[i].capacity != FF_UNLIMITED)
        result->arcs[i].capacity /= (gint64) common;
    }
  result->amount /= (gint64) common;
  result->flow_factor = (gint64) (scale / common);
}

static gboolean
weigh_costs (FfStaticProblem *result, const FfProblem *problem, const FfTimeSpace *graph,
             FfFraction lambda, FfJob *job)
{
  const guint places = MAX (problem->costs[0].places, problem->costs[1].places);
  const FfInt128 shares[2] = { lambda.denominator - lambda.numerator, lambda.numerator };
  FfWide weights[2];
  gboolean fits = ff_wide_narrow (
      ff_wide_product (lambda.denominator, ff_int128_power_of_ten (places)), &result->cost_factor);
  FfInt128 common = result->cost_factor;

  for (guint criterion = 0; criterion < 2; criterion++)
    weights[criterion] = ff_wide_product (
        shares[criterion], ff_int128_power_of_ten (places - problem->costs[criterion].places));
  for (guint i = 0; fits && i < result->n_arcs; i++)
    {
      const FfWide first = ff_wide_multiply (weights[0], ff_wide_from (graph->costs[0][i]));
      const FfWide second = ff_wide_multiply (weights[1], ff_wide_from (graph->costs[1][i]));

      if (ff_job_poll (job, i))
        return FALSE;
      fits = ff_wide_narrow (ff_wide_add (first, second), &result->arcs[i].cost);
      common = ff_int128_gcd (common, result->arcs[i].cost);
    }
  if (!fits)
    return ff_job_fail (job, g_error_new_literal (FF_ERROR, FF_ERROR_LIMIT,
                                                  _("λ has too many digits for these costs")));
  for (guint i = 0; i < result->n_arcs; i++)
    result->arcs[i].cost /= common;
  result->cost_factor /= common;
  return TRUE;
}

static gboolean
settle_amount (FfProblem *problem, FfTimeSpace *graph, FfJob *job)
{
  if (ff_network_amount_kind (problem->network) == FF_AMOUNT_GIVEN)
    return TRUE;
  if (!ff_settle_amount (problem, graph, job))
    return FALSE;
  /* With minimums that cannot be met, the problem has no solution for an amount of 0 either. */
  return problem->amount > 0 || problem->has_minimums ||
         ff_job_fail (job, g_error_new (FF_ERROR, FF_ERROR_INVALID,
                                        _("Nothing can reach a sink within horizon %u."),
                                        problem->horizon));
}

static gboolean
fill (FfStaticProblem *result, FfProblem *problem, FfFraction lambda, FfJob *job)
{
  g_autoptr (FfTimeSpace) graph = NULL;

  if (!ff_problem_scale_costs (problem, job) || !ff_check_negative_cycles (problem, job))
    return FALSE;
  graph = ff_time_space_new (problem, job);
  if (graph == NULL || !settle_amount (problem, graph, job) ||
      !ff_time_space_add_costs (graph, problem, job) || !copy_graph (result, problem, graph, job))
    return FALSE;
  reduce_flows (result, problem);
  return weigh_costs (result, problem, graph, lambda, job);
}

FfStaticProblem *
ff_static_problem_new (const FfNetwork *network, FfFraction lambda, GCancellable *cancellable,
                       GError **error)
{
  g_return_val_if_fail (network != NULL, NULL);
  g_return_val_if_fail (lambda.numerator >= 0 && lambda.numerator <= lambda.denominator, NULL);

  FfJob job = { .cancellable = cancellable };
  g_autoptr (FfProblem) problem = ff_problem_new (network, network->horizon, &job);
  g_autoptr (FfStaticProblem) result = g_new0 (FfStaticProblem, 1);

  if (problem != NULL)
    fill (result, problem, lambda, &job);
  return ff_job_finish (&job, error) ? g_steal_pointer (&result) : NULL;
}
