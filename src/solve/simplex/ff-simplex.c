#include "solve/simplex/ff-simplex.h"

#include "solve/core/ff-amounts.h"
#include "solve/core/ff-balances.h"
#include "solve/simplex/ff-sweep.h"

#include <math.h>

/* Below this many arcs, a second thread costs more than it saves. */
#define MIN_ARCS_FOR_THREAD 1000

/* Like the mean cost, but a few huge costs do not upset it: about the geometric mean of those that
 * are not 0, times their share of all. */
static double
typical_cost (const FfTimeSpace *graph, guint criterion)
{
  guint64 bits = 0;
  guint32 count = 0;

  for (guint32 arc = 0; arc < graph->n_arcs; arc++)
    if (graph->costs[criterion][arc] != 0)
      {
        bits += g_bit_storage ((gulong) ABS (graph->costs[criterion][arc]));
        count++;
      }
  return exp2 ((double) bits / MAX (count, 1)) * (count + 1.0) / graph->n_arcs;
}

/* The sweeps meet where a typical cost of each kind weighs the same. Any slope would be correct. */
static FfRatio
find_meeting (const FfTimeSpace *graph)
{
  const double costs[2] = { typical_cost (graph, 0), typical_cost (graph, 1) };
  const double factor = (double) FF_MAX_COST / MAX (costs[0], costs[1]);

  return (FfRatio){ (gint64) (costs[0] * factor) + 1, (gint64) (costs[1] * factor) + 1 };
}

static gboolean
run_sweep (FfSweep *sweep)
{
  return ff_sweep_start (sweep) && ff_sweep_finish (sweep);
}

static gpointer
run_sweep_on_thread (gpointer sweep)
{
  return run_sweep (sweep) ? sweep : NULL;
}

static gboolean
run_sweeps (FfSweep sweeps[2], const FfSolveOptions *options)
{
  const guint n_threads = options->threads > 0 ? options->threads : g_get_num_processors ();
  GThread *thread = NULL;
  gboolean first_finished;

  if (n_threads > 1 && sweeps[0].graph->n_arcs >= MIN_ARCS_FOR_THREAD)
    thread = g_thread_try_new ("sweep", run_sweep_on_thread, &sweeps[1], NULL);
  /* One thread finds both end points first, so that they can be shown early. */
  if (thread == NULL)
    return ff_sweep_start (&sweeps[0]) && ff_sweep_start (&sweeps[1]) &&
           ff_sweep_finish (&sweeps[0]) && ff_sweep_finish (&sweeps[1]);
  first_finished = run_sweep (&sweeps[0]);
  return g_thread_join (thread) != NULL && first_finished;
}

/* The sweep from @end left flow on the bypass arc. Either the amount does not fit, or the bypass
 * could not be made costly enough within exact arithmetic. */
static FfFrontier *
explain_bypass (const FfProblem *problem, const FfTimeSpace *graph, guint end, FfJob *job)
{
  FfFrontier *infeasible = ff_explain_misfit (problem, graph, job);

  if (infeasible == NULL)
    ff_problem_fail_cost (problem, end, job);
  return infeasible;
}

/* The graph that the sweeps work on, which has costs and no minimums. */
static FfTimeSpace *
prepare_graph (const FfProblem *problem, FfTimeSpace *graph, FfJob *job)
{
  g_autoptr (FfTimeSpace) plain =
      graph->minimums != NULL ? ff_balance (graph, graph->amount, FF_BALANCE_FIXED_AMOUNT, job)
                              : ff_time_space_ref (graph);

  if (plain == NULL || (plain != graph && !ff_time_space_prune (plain, job)))
    return NULL;
  return ff_time_space_add_costs (plain, problem, job) ? g_steal_pointer (&plain) : NULL;
}

static void
start_collecting (FfCollector *collector, const FfProblem *problem, const FfTimeSpace *graph,
                  const FfTimeSpace *plain, const FfSolveOptions *options)
{
  const guint n_steps = problem->horizon + 1;
  g_autoptr (FfFlow) minimums =
      graph->minimums != NULL ? ff_time_space_flow (graph, problem, graph->minimums) : NULL;
  g_autoptr (FfFlowStore) store = ff_flow_store_new (problem, plain, minimums);

  ff_collector_init (collector, problem, store, options);
  for (guint32 arc = 0; minimums != NULL && arc < graph->n_slot_arcs; arc++)
    for (guint criterion = 0; criterion < 2 && graph->minimums[arc] > 0; criterion++)
      collector->fixed_costs[criterion] +=
          (FfInt128) graph->minimums[arc] * ff_problem_value (problem, graph->slots[arc] / n_steps,
                                                              ff_quantity_of_cost (criterion),
                                                              graph->slots[arc] % n_steps);
}

FfFrontier *
ff_simplex_solve (const FfProblem *problem, FfTimeSpace *graph, const FfSolveOptions *options,
                  FfJob *job)
{
  g_autoptr (FfTimeSpace) plain = prepare_graph (problem, graph, job);
  g_auto (FfCollector) collector = { NULL };
  FfSweep sweeps[2];
  FfRatio meeting;
  gboolean finished;

  if (plain == NULL)
    return NULL;
  if (plain->n_arcs == 0)
    return ff_explain_misfit (problem, graph, job);

  start_collecting (&collector, problem, graph, plain, options);
  meeting = find_meeting (plain);
  sweeps[0] = (FfSweep){ plain, &collector, job, 0, meeting };
  sweeps[1] = (FfSweep){ plain, &collector, job, 1, { meeting.denominator, meeting.numerator } };
  finished = run_sweeps (sweeps, options);
  ff_sweep_clear (&sweeps[0]);
  ff_sweep_clear (&sweeps[1]);
  if (!finished && !ff_job_stopped (job))
    return explain_bypass (problem, graph, sweeps[0].record != NULL, job);
  return ff_collector_finish (&collector, job);
}
