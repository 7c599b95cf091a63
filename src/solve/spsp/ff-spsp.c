#include "solve/spsp/ff-spsp.h"

#include "solve/core/ff-amounts.h"
#include "solve/core/ff-collector.h"
#include "solve/spsp/ff-psdp.h"

typedef struct
{
  const FfProblem *problem;
  FfJob *job;
  FfResidual residual;
  FfPsdp psdp;
  FfCollector collector;
  FfTrace *trace;
  FfFlow *minimums;        /* for the trace */
  FfInt128 costs[2];       /* Yk */
  FfInt128 point_costs[2]; /* of the last point found */
  guint n_points;
} Spsp;

static void
clear_spsp (Spsp *spsp)
{
  ff_residual_clear (&spsp->residual);
  ff_psdp_clear (&spsp->psdp);
  ff_collector_clear (&spsp->collector);
  g_clear_pointer (&spsp->trace, ff_trace_free);
  g_clear_pointer (&spsp->minimums, ff_flow_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Spsp, clear_spsp)

static FfFraction
unscale_lambda (const Spsp *spsp, FfLambda lambda)
{
  return ff_problem_lambda (spsp->problem, lambda.denominator - lambda.numerator, lambda.numerator);
}

static const FfResidualArc *
arc_into (const Spsp *spsp, guint32 vertex)
{
  return vertex != FF_VERTEX_START ? &spsp->psdp.predecessors[vertex] : NULL;
}

static void
trace_path (const Spsp *spsp, gint64 delta, GArray *paths)
{
  g_autoptr (GArray) hops = g_array_new (FALSE, FALSE, sizeof (FfTraceHop));
  const FfPathLabel *length = &spsp->psdp.labels[FF_VERTEX_GOAL];
  FfTracePath path = {
    .delta = ff_problem_unscale_flow (spsp->problem, delta),
    .unit_cost = { ff_decimal_make (length->cost1, spsp->problem->costs[0].places),
                   ff_decimal_make (length->cost1 + length->tau, spsp->problem->costs[1].places) },
  };

  for (const FfResidualArc *arc = arc_into (spsp, FF_VERTEX_GOAL); arc != NULL;
       arc = arc_into (spsp, arc->from))
    if (arc->link != FF_NONE && arc->step <= spsp->problem->horizon)
      {
        FfTraceHop hop = { spsp->problem->links[arc->link], arc->step, arc->reverse, 0, 0 };

        hop.node = ff_residual_node (&spsp->residual, arc->to, &hop.node_step);
        path.first_node = ff_residual_node (&spsp->residual, arc->from, &path.first_step);
        g_array_prepend_val (hops, hop);
      }
  /* A path that only books a minimum against a total has nothing to show. */
  if (hops->len == 0)
    return;
  path.hops = g_steal_pointer (&hops);
  g_array_append_vals (paths, &path, 1);
}

/* Lines 26 to 33: sends as much as the path takes, up to @most, and returns that δ. */
static gint64
augment (Spsp *spsp, gint64 most)
{
  const FfPathLabel *length = &spsp->psdp.labels[FF_VERTEX_GOAL];
  const FfResidualArc *last = arc_into (spsp, FF_VERTEX_GOAL);
  gint64 delta = most;

  for (const FfResidualArc *arc = last; arc != NULL; arc = arc_into (spsp, arc->from))
    delta = MIN (delta, arc->room);
  for (const FfResidualArc *arc = last; arc != NULL; arc = arc_into (spsp, arc->from))
    ff_residual_augment (&spsp->residual, arc, delta);
  spsp->costs[0] += (FfInt128) delta * length->cost1;
  spsp->costs[1] += (FfInt128) delta * (length->cost1 + length->tau);
  return delta;
}

/* Lines 8 to 35: solves at λk, from zero flow or the minimums. FALSE unless all could be sent. */
static gboolean
send_amount (Spsp *spsp, GArray *paths)
{
  gint64 unsent = ff_residual_reset (&spsp->residual, spsp->costs); /* v' */

  spsp->psdp.next_lambda = (FfLambda){ 1, 1 };
  while (unsent > 0 && ff_psdp_run (&spsp->psdp))
    {
      const gint64 delta = augment (spsp, unsent);

      unsent -= delta;
      if (paths != NULL)
        trace_path (spsp, delta, paths);
    }
  return unsent == 0;
}

/* Line 36. Most steps give the same point as the one before, and are merged into it. */
static gboolean
keep_point (Spsp *spsp)
{
  const guint32 n_slots = spsp->problem->n_links * (spsp->problem->horizon + 1);
  g_auto (FfFlowDraft) draft = { NULL, 0, 0, 0 };
  const FfFlowRecord *record;

  if (spsp->n_points > 0 && spsp->costs[1] == spsp->point_costs[1])
    return TRUE;
  for (guint32 slot = 0; slot < n_slots; slot++)
    if (!ff_flow_draft_add_single (&draft, slot, spsp->residual.flows[slot], spsp->job))
      return FALSE;
  record = ff_flow_store_add (spsp->collector.store, &draft, NULL, spsp->job);
  if (record == NULL ||
      !ff_collector_add (&spsp->collector, 0, spsp->costs, unscale_lambda (spsp, spsp->psdp.lambda),
                         record, spsp->job))
    return FALSE;
  memcpy (spsp->point_costs, spsp->costs, sizeof spsp->costs);
  spsp->n_points++;
  return TRUE;
}

static void
trace_step (Spsp *spsp, GArray *paths)
{
  const FfTraceStep step = {
    .lambda = unscale_lambda (spsp, spsp->psdp.lambda),
    .next_lambda = unscale_lambda (spsp, spsp->psdp.next_lambda),
    .minimums = ff_flow_ref (spsp->minimums),
    .paths = g_array_ref (paths),
    .cost = { ff_problem_unscale_cost (spsp->problem, 0, spsp->costs[0]),
              ff_problem_unscale_cost (spsp->problem, 1, spsp->costs[1]) },
    .point = spsp->n_points - 1,
  };

  g_array_append_vals (spsp->trace->steps, &step, 1);
}

/* Lines 3 to 38. There are points only if the amount fits. */
static void
run (Spsp *spsp)
{
  FfPsdp *psdp = &spsp->psdp;

  for (psdp->lambda = (FfLambda){ 0, 1 }; psdp->lambda.numerator < psdp->lambda.denominator;
       psdp->lambda = psdp->next_lambda)
    {
      g_autoptr (GArray) paths = spsp->trace != NULL ? ff_trace_paths_new () : NULL;
      FfFraction reached;

      if (!send_amount (spsp, paths) || !keep_point (spsp))
        return;
      if (paths != NULL)
        trace_step (spsp, paths);
      reached = unscale_lambda (spsp, psdp->next_lambda);
      ff_collector_reach (&spsp->collector, 0, reached, ff_fraction_to_double (reached));
    }
}

FfFrontier *
ff_spsp_solve (const FfProblem *problem, const FfTimeSpace *graph, const FfSolveOptions *options,
               FfJob *job)
{
  g_autoptr (FfFlowStore) store = ff_flow_store_new (problem, NULL, NULL);
  g_auto (Spsp) spsp = { .problem = problem, .job = job };
  FfFrontier *frontier;

  if (!ff_residual_init (&spsp.residual, problem, job) ||
      !ff_psdp_init (&spsp.psdp, &spsp.residual, job))
    return NULL;
  ff_collector_init (&spsp.collector, problem, store, options);
  if (options->trace)
    {
      ff_residual_reset (&spsp.residual, spsp.costs);
      spsp.minimums = ff_flow_store_make_flow (store, spsp.residual.flows);
      spsp.trace = ff_trace_new ();
    }

  run (&spsp);
  if (spsp.n_points == 0 && !ff_job_stopped (job))
    return ff_explain_misfit (problem, graph, job);
  frontier = ff_collector_finish (&spsp.collector, job);
  if (frontier != NULL)
    frontier->trace = g_steal_pointer (&spsp.trace);
  return frontier;
}
