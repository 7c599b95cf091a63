/* What the threads of one computation share: whether to stop, and why. A function that takes a
 * job and returns FALSE or NULL has left the reason in it. */
#pragma once

#include <gio/gio.h>

/* Long loops poll their job when their counter has these bits clear. */
#define FF_POLL_MASK 0xffffU

typedef struct
{
  GCancellable *cancellable;
  GError *error; /* the first one; accessed atomically */
} FfJob;

/* Takes @error, and returns FALSE. */
gboolean ff_job_fail (FfJob *job, GError *error);
/* Whether the job has failed or been cancelled. */
gboolean ff_job_stopped (FfJob *job);
/* Zeroed memory for g_free(). Running out of memory fails the job. */
gpointer ff_job_alloc (FfJob *job, gsize count, gsize size) G_GNUC_MALLOC;
/* Before a GArray grows, which aborts if it cannot: fails the job unless there are @bytes more. */
gboolean ff_job_check_memory (FfJob *job, guint64 bytes);
/* Hands over the error, if there is one, once every thread is done. */
gboolean ff_job_finish (FfJob *job, GError **error);

#define ff_job_new(job, Type, count) ((Type *) ff_job_alloc (job, count, sizeof (Type)))

static inline gboolean
ff_job_poll (FfJob *job, gsize counter)
{
  return (counter & FF_POLL_MASK) == 0 && ff_job_stopped (job);
}
