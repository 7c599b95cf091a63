#include "app/common/ff-background.h"

#include <sys/resource.h>

#define NICENESS 10

typedef struct
{
  GTask *task;
  void (*func) (GTask *task);
} Call;

/* On Linux, setpriority() affects only the calling thread and the threads that it starts. */
static gpointer
call_politely (gpointer data)
{
  const Call *call = data;

#ifdef __linux__
  (void) setpriority (PRIO_PROCESS, 0, getpriority (PRIO_PROCESS, 0) + NICENESS);
#endif
  call->func (call->task);
  return NULL;
}

/* An unprivileged thread cannot raise its priority again, so @func gets a thread of its own rather
 * than slowing one of GTask's pool for good. */
void
ff_background_run_politely (GTask *task, void (*func) (GTask *task))
{
  Call call = { task, func };
  GThread *thread = g_thread_try_new ("work", call_politely, &call, NULL);

  if (thread != NULL)
    g_thread_join (thread);
  else
    func (task);
}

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
do_work (GTask *task)
{
  const Job *job = g_task_get_task_data (task);
  GError *error = NULL;
  gpointer output = job->work->work (job->input, g_task_get_cancellable (task), &error);

  if (error != NULL)
    g_task_return_error (task, error);
  else
    g_task_return_pointer (task, output, output != NULL ? job->work->free_output : NULL);
}

static void
work_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  ff_background_run_politely (task, do_work);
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
