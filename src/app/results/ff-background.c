#include "app/results/ff-background.h"

typedef struct
{
  GCancellable **slot;
  const FfBackgroundWork *work;
  gpointer input;
  gpointer owner;
} Job;

static void
free_job (gpointer data)
{
  Job *job = data;

  job->work->free_input (job->input);
  g_free (job);
}

static void
work_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Job *job = data;
  GError *error = NULL;
  gpointer output = job->work->work (job->input, cancellable, &error);

  if (error != NULL)
    g_task_return_error (task, error);
  else
    g_task_return_pointer (task, output, output != NULL ? job->work->free_output : NULL);
}

static void
on_done (GObject *source, GAsyncResult *result, gpointer data)
{
  const Job *job = g_task_get_task_data (G_TASK (result));
  g_autoptr (GError) error = NULL;
  gpointer output;

  if (g_cancellable_is_cancelled (g_task_get_cancellable (G_TASK (result))))
    return;
  output = g_task_propagate_pointer (G_TASK (result), &error);
  g_clear_object (job->slot);
  job->work->done (job->owner, output, error);
}

void
ff_background_start (GCancellable **slot, const FfBackgroundWork *work, gpointer input,
                     gpointer owner)
{
  const Job job = { slot, work, input, owner };
  g_autoptr (GTask) task = NULL;

  ff_background_stop (slot);
  *slot = g_cancellable_new ();
  task = g_task_new (NULL, *slot, on_done, NULL);
  g_task_set_task_data (task, g_memdup2 (&job, sizeof job), free_job);
  g_task_run_in_thread (task, work_in_thread);
}

void
ff_background_stop (GCancellable **slot)
{
  g_cancellable_cancel (*slot);
  g_clear_object (slot);
}
