#include "solve/simplex/ff-simplex.h"

#include "solve/core/ff-max-flow.h"
#include "solve/core/ff-side-thread.h"
#include "solve/simplex/ff-sweep.h"

/* Below this many arcs before pruning, a thread costs more than it saves. */
#define MIN_ARCS_FOR_THREAD 1000

/* The sweeps meet where the two costs weigh the same on average. Any slope would be correct. */
static FfRatio
find_meeting (const FfTimeSpace *graph)
{
  double sums[2] = { 1, 1 };
  double factor;

  for (guint criterion = 0; criterion < 2; criterion++)
    for (guint32 arc = 0; arc < graph->n_arcs; arc++)
      sums[criterion] += (double) ABS (graph->costs[criterion][arc]);
  factor = (double) FF_MAX_COST / MAX (sums[0], sums[1]);
  return (FfRatio){ (gint64) (sums[0] * factor) + 1, (gint64) (sums[1] * factor) + 1 };
}

static FfSideThread *
new_second_thread (const FfProblem *problem, const FfSolveOptions *options)
{
  if ((gsize) problem->n_links * (problem->horizon + 1) < MIN_ARCS_FOR_THREAD ||
      (options->threads > 0 ? options->threads : ff_count_cores ()) < 2)
    return NULL;
  return ff_side_thread_new ();
}

static gboolean
run_sweep (gpointer sweep)
{
  return ff_sweep_start (sweep) && ff_sweep_finish (sweep);
}

static gboolean
run_sweeps (FfSweep sweeps[2], FfSideThread *thread)
{
  if (thread != NULL)
    return ff_side_thread_share (thread, run_sweep, &sweeps[0], &sweeps[1]);
  return ff_sweep_start (&sweeps[0]) && ff_sweep_start (&sweeps[1]) &&
         ff_sweep_finish (&sweeps[0]) && ff_sweep_finish (&sweeps[1]);
}

static FfFrontier *
new_infeasible (const FfProblem *problem, gint64 most)
{
  return ff_frontier_new (problem->network, FF_STATUS_INFEASIBLE,
                          ff_problem_unscale_flow (problem, most));
}

/* Flow stayed on the bypass of the sweep from @end. */
static FfFrontier *
explain_bypass (const FfProblem *problem, const FfTimeSpace *graph, guint end, FfJob *job)
{
  gint64 most = 0;

  if (!ff_max_flow (graph, problem->amount, &most, NULL, job))
    return NULL;
  if (most < problem->amount)
    return new_infeasible (problem, most);
  ff_problem_fail_cost (problem, end, job);
  return NULL;
}

FfFrontier *
ff_simplex_solve (FfProblem *problem, const FfSolveOptions *options, FfJob *job)
{
  g_autoptr (FfSideThread) thread = new_second_thread (problem, options);
  g_autoptr (FfTimeSpace) graph = ff_time_space_new (problem, job);
  g_autoptr (FfFlowStore) store = NULL;
  g_auto (FfCollector) collector = { NULL };
  FfSweep sweeps[2];
  FfRatio meeting;
  gboolean finished;

  if (graph == NULL || !ff_settle_amount (problem, graph, job))
    return NULL;
  if (graph->n_arcs == 0)
    return new_infeasible (problem, 0);
  store = ff_flow_store_new (problem, graph->slots, graph->n_slot_arcs, job);
  if (store == NULL || !ff_time_space_add_costs (graph, problem, job))
    return NULL;

  ff_collector_init (&collector, problem, store, options);
  meeting = find_meeting (graph);
  sweeps[0] = (FfSweep){ graph, &collector, job, 0, meeting };
  sweeps[1] = (FfSweep){ graph, &collector, job, 1, { meeting.denominator, meeting.numerator } };
  finished = run_sweeps (sweeps, thread);
  ff_sweep_clear (&sweeps[0]);
  ff_sweep_clear (&sweeps[1]);
  if (!finished && !ff_job_stopped (job))
    return explain_bypass (problem, graph, sweeps[0].record != NULL, job);
  return ff_collector_finish (&collector, job);
}
