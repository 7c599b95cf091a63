#include "solve/core/ff-collector.h"

#define REPORT_INTERVAL (G_USEC_PER_SEC / 10)
/* Each end checks for memory whenever it has found this many more points. */
#define POINTS_PER_CHECK 256

void
ff_collector_init (FfCollector *collector, const FfProblem *problem, FfFlowStore *store,
                   const FfSolveOptions *options)
{
  *collector = (FfCollector){
    .problem = problem,
    .options = options,
    .store = ff_flow_store_ref (store),
    .next_report = g_get_monotonic_time () + REPORT_INTERVAL,
  };
  g_mutex_init (&collector->mutex);
  for (guint end = 0; end < 2; end++)
    collector->points[end] = g_array_new (FALSE, FALSE, sizeof (FfStoredPoint));
}

void
ff_collector_clear (FfCollector *collector)
{
  if (collector->store == NULL)
    return;
  g_clear_pointer (&collector->store, ff_flow_store_unref);
  g_mutex_clear (&collector->mutex);
  for (guint end = 0; end < 2; end++)
    g_array_unref (collector->points[end]);
}

static FfPoint *
last_point (const GArray *points)
{
  return points->len > 0 ? &g_array_index (points, FfStoredPoint, points->len - 1).point : NULL;
}

static FfFrontier *
make_frontier (const FfCollector *collector, FfStatus status)
{
  const FfProblem *problem = collector->problem;
  FfFrontier *frontier = ff_frontier_new (problem->network, status,
                                          ff_problem_unscale_flow (problem, problem->amount));
  const FfPoint *inner = last_point (collector->points[1]);
  guint n_left = collector->points[1]->len;
  FfPoint *joint;

  frontier->store = ff_flow_store_ref (collector->store);
  g_array_append_vals (frontier->points, collector->points[0]->data, collector->points[0]->len);
  /* Both ends arrive at the same point, unless they meet on a breakpoint. */
  joint = last_point (frontier->points);
  if (joint != NULL && inner != NULL && ff_decimal_equal (joint->cost[0], inner->cost[0]))
    {
      joint->lambda[1] = inner->lambda[1];
      n_left--;
    }
  while (n_left-- > 0)
    g_array_append_val (frontier->points,
                        g_array_index (collector->points[1], FfStoredPoint, n_left));
  return frontier;
}

static void
report (FfCollector *collector)
{
  g_autoptr (FfFrontier) partial = NULL;

  if (collector->points[0]->len + collector->points[1]->len > 0)
    partial = make_frontier (collector, FF_STATUS_PARTIAL);
  collector->options->progress (collector->done[0] + collector->done[1], partial,
                                collector->options->progress_data);
  collector->next_report = g_get_monotonic_time () + REPORT_INTERVAL;
}

static void
report_if_due (FfCollector *collector)
{
  if (collector->options->progress != NULL && g_get_monotonic_time () >= collector->next_report)
    report (collector);
}

/* Each end has its own points, so only reports need the lock. */
static GMutexLocker *
lock (FfCollector *collector)
{
  return collector->options->progress != NULL ? g_mutex_locker_new (&collector->mutex) : NULL;
}

static void
extend (FfCollector *collector, guint end, FfFraction lambda)
{
  FfPoint *last = last_point (collector->points[end]);

  if (last != NULL)
    last->lambda[1 - end] = lambda;
}

/* An array of points doubles as it grows, and a frontier is a copy of the two. */
static gboolean
check_memory (guint n_points, FfJob *job)
{
  return n_points < POINTS_PER_CHECK ||
         ff_job_check_memory (job, (guint64) n_points * 4 * sizeof (FfStoredPoint));
}

gboolean
ff_collector_add (FfCollector *collector, guint end, const FfInt128 costs[2], FfFraction lambda,
                  const FfFlowRecord *record, FfJob *job)
{
  g_autoptr (GMutexLocker) locker = lock (collector);
  FfStoredPoint stored = { .point.lambda = { lambda, lambda }, .record = record };
  const guint n_points = collector->points[end]->len;

  if (n_points % POINTS_PER_CHECK == 0 && !check_memory (n_points, job))
    return FALSE;
  for (guint criterion = 0; criterion < 2; criterion++)
    stored.point.cost[criterion] = ff_problem_unscale_cost (
        collector->problem, criterion, costs[criterion] + collector->fixed_costs[criterion]);
  extend (collector, end, lambda);
  g_array_append_val (collector->points[end], stored);
  if (collector->points[end]->len == 1 && locker != NULL)
    collector->next_report = 0;
  report_if_due (collector);
  return TRUE;
}

void
ff_collector_reach (FfCollector *collector, guint end, FfFraction lambda, double done)
{
  g_autoptr (GMutexLocker) locker = lock (collector);

  extend (collector, end, lambda);
  collector->done[end] = MAX (collector->done[end], done);
  report_if_due (collector);
}

FfFrontier *
ff_collector_finish (FfCollector *collector, FfJob *job)
{
  if (!ff_job_stopped (job) &&
      check_memory (collector->points[0]->len + collector->points[1]->len, job))
    return make_frontier (collector, FF_STATUS_OPTIMAL);
  if (collector->options->progress != NULL &&
      g_cancellable_set_error_if_cancelled (job->cancellable, NULL))
    report (collector);
  return NULL;
}
