#include "app/state/ff-whole-job.h"

#include "app/common/ff-background.h"

/* Reference counted: its owner holds one, and the thread another. */
struct _FfWholeJob
{
  FfFrontier *frontier;
  FfWholeLimits limits;
  gboolean *is_complete; /* by stretch; the search for all skips these */
  FfChoice choice;       /* where to start, or the mixture */
  guint criterion;
  FfDecimal budget;

  /* Atomic: the thread puts its latest finds here, and the main thread takes them. */
  gpointer set;
  gpointer answer;
  gpointer plan;

  /* Only the main thread uses these. */
  GCancellable *working;
  FfWholeJobDone done;
  gpointer owner;
  FfDecimal edge_cost;
};

static void
clear_job (gpointer data)
{
  FfWholeJob *job = data;

  ff_frontier_unref (job->frontier);
  g_free (job->is_complete);
  g_clear_pointer (&job->set, ff_whole_set_unref);
  g_clear_pointer (&job->answer, ff_whole_answer_unref);
  g_clear_pointer (&job->plan, ff_whole_plan_unref);
}

static void
release_job (gpointer job)
{
  g_atomic_rc_box_release_full (job, clear_job);
}

static void
store_set (const FfWholeSet *set, gpointer data)
{
  FfWholeJob *job = data;
  FfWholeSet *uncollected = g_atomic_pointer_exchange (&job->set, ff_whole_set_ref (set));

  g_clear_pointer (&uncollected, ff_whole_set_unref);
}

static void
store_answer (const FfWholeAnswer *answer, gpointer data)
{
  FfWholeJob *job = data;
  FfWholeAnswer *uncollected =
      g_atomic_pointer_exchange (&job->answer, ff_whole_answer_ref (answer));

  g_clear_pointer (&uncollected, ff_whole_answer_unref);
}

static gpointer
search_all (gpointer data, GCancellable *cancellable, GError **error)
{
  FfWholeJob *job = data;
  g_autoptr (FfWholeSet) set = ff_whole_search_all (job->frontier, job->choice.point, &job->limits,
                                                    store_set, job, cancellable, error);

  if (set != NULL)
    store_set (set, job);
  return NULL;
}

static gpointer
search_budget (gpointer data, GCancellable *cancellable, GError **error)
{
  FfWholeJob *job = data;
  g_autoptr (FfWholeAnswer) answer =
      ff_whole_search_budget (job->frontier, job->criterion, job->budget, &job->limits,
                              store_answer, job, cancellable, error);

  if (answer != NULL)
    store_answer (answer, job);
  return NULL;
}

static gpointer
search_edge (gpointer data, GCancellable *cancellable, GError **error)
{
  FfWholeJob *job = data;
  g_autoptr (FfWholeEdge) edge =
      ff_whole_edge_new (job->frontier, job->choice.point, cancellable, error);

  if (edge != NULL)
    {
      FfWholePlan *plan =
          ff_whole_edge_plan (edge, ff_whole_edge_find_share (edge, job->choice.share));

      g_atomic_pointer_set (&job->plan, plan);
    }
  return NULL;
}

static void
on_done (gpointer data, gpointer nothing, const GError *error)
{
  const FfWholeJob *job = data;

  job->done (job->owner, error);
}

static FfWholeJob *
start (const FfBackgroundWork *work, const FfFrontier *frontier, FfWholeJob request)
{
  FfWholeJob *job = g_atomic_rc_box_dup (sizeof request, &request);

  job->frontier = ff_frontier_ref (ff_frontier_as_solved (frontier));
  ff_background_start (&job->working, work, g_atomic_rc_box_acquire (job), job);
  return job;
}

FfWholeJob *
ff_whole_job_start_all (const FfFrontier *frontier, guint start_point, double seconds,
                        FfWholeJobDone done, gpointer owner)
{
  static const FfBackgroundWork work = { search_all, release_job, NULL, on_done };
  const guint n_stretches = ff_frontier_n_points (frontier) - 1;
  gboolean *is_complete = g_new (gboolean, n_stretches);

  for (guint stretch = 0; stretch < n_stretches; stretch++)
    is_complete[stretch] = ff_frontier_stretch_is_complete (frontier, stretch);
  return start (&work, frontier,
                (FfWholeJob){ .limits = { .seconds = seconds, .skip = is_complete },
                              .is_complete = is_complete,
                              .choice = ff_choice_point (start_point),
                              .done = done,
                              .owner = owner });
}

FfWholeJob *
ff_whole_job_start_budget (const FfFrontier *frontier, guint criterion, FfDecimal budget,
                           double seconds, FfWholeJobDone done, gpointer owner)
{
  static const FfBackgroundWork work = { search_budget, release_job, NULL, on_done };

  return start (&work, frontier,
                (FfWholeJob){ .limits.seconds = seconds,
                              .criterion = criterion,
                              .budget = budget,
                              .done = done,
                              .owner = owner });
}

FfWholeJob *
ff_whole_job_start_edge (const FfFrontier *frontier, FfChoice mixture, FfWholeJobDone done,
                         gpointer owner)
{
  static const FfBackgroundWork work = { search_edge, release_job, NULL, on_done };

  return start (&work, frontier, (FfWholeJob){ .choice = mixture, .done = done, .owner = owner });
}

void
ff_whole_job_free (FfWholeJob *job)
{
  ff_background_stop (&job->working);
  release_job (job);
}

FfFrontier *
ff_whole_job_collect (FfWholeJob *job, const FfFrontier *frontier)
{
  g_autoptr (FfWholeSet) set = g_atomic_pointer_exchange (&job->set, NULL);
  g_autoptr (FfWholeAnswer) answer = g_atomic_pointer_exchange (&job->answer, NULL);
  g_autoptr (FfWholePlan) plan = g_atomic_pointer_exchange (&job->plan, NULL);

  if (set != NULL)
    return ff_frontier_add_whole_set (frontier, set);
  if (answer != NULL)
    return ff_frontier_add_whole_answer (frontier, job->criterion, job->budget, answer);
  if (plan == NULL)
    return NULL;
  job->edge_cost = ff_whole_plan_point (plan)->cost[0];
  return ff_frontier_add_whole_plan (frontier, plan);
}

FfDecimal
ff_whole_job_edge_cost (const FfWholeJob *job)
{
  return job->edge_cost;
}
