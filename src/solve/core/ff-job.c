#include "config.h"

#include "solve/core/ff-job.h"

#include "model/ff-error.h"
#include "model/ff-memory.h"

#include <glib/gi18n-lib.h>

gboolean
ff_job_fail (FfJob *job, GError *error)
{
  if (!g_atomic_pointer_compare_and_exchange (&job->error, NULL, error))
    g_error_free (error);
  return FALSE;
}

gboolean
ff_job_stopped (FfJob *job)
{
  GError *error = NULL;

  if (g_atomic_pointer_get (&job->error) != NULL)
    return TRUE;
  if (!g_cancellable_set_error_if_cancelled (job->cancellable, &error))
    return FALSE;
  ff_job_fail (job, error);
  return TRUE;
}

static gboolean
fail_for_memory (FfJob *job)
{
  return ff_job_fail (job,
                      g_error_new_literal (FF_ERROR, FF_ERROR_NO_MEMORY,
                                           _("There is not enough memory to solve this network. "
                                             "Try a shorter horizon or longer steps.")));
}

gpointer
ff_job_alloc (FfJob *job, gsize count, gsize size)
{
  gpointer memory = g_try_malloc0_n (MAX (count, 1), size);

  if (memory == NULL)
    fail_for_memory (job);
  return memory;
}

gboolean
ff_job_check_memory (FfJob *job, guint64 bytes)
{
  return ff_memory_check (bytes, NULL) || fail_for_memory (job);
}

gboolean
ff_job_finish (FfJob *job, GError **error)
{
  if (job->error == NULL)
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&job->error));
  return FALSE;
}
