#include "app/state/ff-solve-job.h"

#include "app/common/ff-background.h"

#define POLL_MILLISECONDS 100

/* Reference counted: the caller of ff_solve_job_start() holds one, and the GTask another. */
struct _FfSolveJob
{
  FfNetwork *network;
  gboolean trace;
  GCancellable *cancellable;

  /* Only the main thread uses these. */
  const FfSolveListener *listener; /* NULL once dropped */
  gpointer user_data;
  guint poll;

  GMutex mutex; /* guards what follows */
  double fraction;
  FfFrontier *partial;
};

static void
clear_job (gpointer data)
{
  FfSolveJob *job = data;

  ff_network_unref (job->network);
  g_object_unref (job->cancellable);
  g_clear_pointer (&job->partial, ff_frontier_unref);
  g_mutex_clear (&job->mutex);
}

static void
release_job (gpointer job)
{
  g_atomic_rc_box_release_full (job, clear_job);
}

static void
store_progress (double fraction, const FfFrontier *partial, gpointer data)
{
  FfSolveJob *job = data;

  g_mutex_lock (&job->mutex);
  job->fraction = fraction;
  if (partial != NULL)
    {
      g_clear_pointer (&job->partial, ff_frontier_unref);
      job->partial = ff_frontier_ref (partial);
    }
  g_mutex_unlock (&job->mutex);
}

static FfFrontier *
take_progress (FfSolveJob *job, double *fraction)
{
  FfFrontier *partial;

  g_mutex_lock (&job->mutex);
  *fraction = job->fraction;
  partial = g_steal_pointer (&job->partial);
  g_mutex_unlock (&job->mutex);
  return partial;
}

static gboolean
poll_progress (gpointer data)
{
  FfSolveJob *job = data;
  double fraction;
  g_autoptr (FfFrontier) partial = take_progress (job, &fraction);

  job->listener->progress (fraction, partial, job->user_data);
  return G_SOURCE_CONTINUE;
}

static void
solve (GTask *task)
{
  FfSolveJob *job = g_task_get_task_data (task);
  const FfSolveOptions options = { .method = job->trace ? FF_METHOD_SPSP : FF_METHOD_SIMPLEX,
                                   .trace = job->trace,
                                   .progress = store_progress,
                                   .progress_data = job };
  GError *error = NULL;
  FfFrontier *frontier = ff_solve (job->network, &options, job->cancellable, &error);

  if (frontier != NULL)
    g_task_return_pointer (task, frontier, (GDestroyNotify) ff_frontier_unref);
  else
    g_task_return_error (task, error);
}

static void
solve_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  ff_background_run_politely (task, solve);
}

static void
on_solved (GObject *source, GAsyncResult *result, gpointer data)
{
  FfSolveJob *job = g_task_get_task_data (G_TASK (result));
  g_autoptr (GError) error = NULL;
  g_autoptr (FfFrontier) frontier = g_task_propagate_pointer (G_TASK (result), &error);
  double fraction;

  g_clear_handle_id (&job->poll, g_source_remove);
  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    frontier = take_progress (job, &fraction);
  if (job->listener != NULL)
    job->listener->done (frontier, error, job->user_data);
}

FfSolveJob *
ff_solve_job_start (const FfNetwork *network, gboolean trace, const FfSolveListener *listener,
                    gpointer user_data)
{
  FfSolveJob *job = g_atomic_rc_box_new0 (FfSolveJob);
  g_autoptr (GTask) task = NULL;

  job->network = ff_network_ref (network);
  job->trace = trace;
  job->cancellable = g_cancellable_new ();
  job->listener = listener;
  job->user_data = user_data;
  g_mutex_init (&job->mutex);
  if (listener->progress != NULL)
    job->poll = g_timeout_add (POLL_MILLISECONDS, poll_progress, job);

  task = g_task_new (NULL, job->cancellable, on_solved, NULL);
  /* A solve that finished just as it was cancelled still counts. */
  g_task_set_check_cancellable (task, FALSE);
  g_task_set_task_data (task, g_atomic_rc_box_acquire (job), release_job);
  g_task_run_in_thread (task, solve_in_thread);
  return job;
}

void
ff_solve_job_cancel (FfSolveJob *job)
{
  g_cancellable_cancel (job->cancellable);
}

gboolean
ff_solve_job_is_cancelled (const FfSolveJob *job)
{
  return g_cancellable_is_cancelled (job->cancellable);
}

void
ff_solve_job_drop (FfSolveJob *job)
{
  job->listener = NULL;
  g_clear_handle_id (&job->poll, g_source_remove);
  ff_solve_job_cancel (job);
  release_job (job);
}
