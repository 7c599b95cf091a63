#include "solve/whole/ff-effort.h"

#include <stddef.h>

#define WORK_BETWEEN_CHECKS (1 << 15)
#define REPORT_INTERVAL (G_USEC_PER_SEC / 10)
/* However large the reports are, they take no more than one part in this many of the time. */
#define REPORT_SHARE 10
/* A longer limit is as good as none, and could overflow the clock. */
#define MAX_SECONDS 1e9

/* It comes before the memory that is handed out. */
typedef union
{
  gsize bytes;
  max_align_t alignment;
} BlockHeader;

FfAllowance
ff_allowance_start (const FfWholeLimits *limits, GCancellable *cancellable)
{
  const double seconds =
      limits != NULL && limits->seconds > 0 ? limits->seconds : FF_WHOLE_DEFAULT_SECONDS;
  const gsize memory =
      limits != NULL && limits->memory > 0 ? limits->memory : FF_WHOLE_DEFAULT_MEMORY;

  return (FfAllowance){
    .cancellable = cancellable,
    .deadline = g_get_monotonic_time () + (gint64) (MIN (seconds, MAX_SECONDS) * G_USEC_PER_SEC),
    .memory = (gssize) MIN (memory, G_MAXSSIZE),
  };
}

FfWholeStatus
ff_allowance_check (const FfAllowance *allowance)
{
  if (g_cancellable_is_cancelled (allowance->cancellable))
    return FF_WHOLE_CANCELLED;
  return g_get_monotonic_time () < allowance->deadline ? FF_WHOLE_SEARCHING : FF_WHOLE_OUT_OF_TIME;
}

FfEffort
ff_effort_start (FfAllowance *allowance)
{
  return (FfEffort){
    .allowance = allowance,
    .deadline = allowance->deadline,
    .status = FF_WHOLE_SEARCHING,
  };
}

gboolean
ff_effort_stop (FfEffort *effort, FfWholeStatus status)
{
  if (effort->status == FF_WHOLE_SEARCHING)
    effort->status = status;
  return FALSE;
}

gboolean
ff_effort_check (FfEffort *effort)
{
  effort->next_check = effort->work + WORK_BETWEEN_CHECKS;
  if (effort->tick != NULL)
    effort->tick (effort->tick_data);
  if (g_cancellable_is_cancelled (effort->allowance->cancellable))
    return ff_effort_stop (effort, FF_WHOLE_CANCELLED);
  if (g_get_monotonic_time () >= effort->deadline)
    return ff_effort_stop (effort, FF_WHOLE_OUT_OF_TIME);
  return effort->status == FF_WHOLE_SEARCHING;
}

gboolean
ff_effort_claim (FfEffort *effort, gsize bytes)
{
  if (g_atomic_pointer_add (&effort->allowance->memory, -(gssize) bytes) >= (gssize) bytes)
    return TRUE;
  ff_effort_release (effort, bytes);
  return ff_effort_stop (effort, FF_WHOLE_OUT_OF_MEMORY);
}

void
ff_effort_release (FfEffort *effort, gsize bytes)
{
  g_atomic_pointer_add (&effort->allowance->memory, (gssize) bytes);
}

gpointer
ff_effort_resize (FfEffort *effort, gpointer memory, gsize count, gsize size)
{
  BlockHeader *block = memory != NULL ? (BlockHeader *) memory - 1 : NULL;
  const gsize old_bytes = block != NULL ? block->bytes : 0;
  const gsize bytes = sizeof (BlockHeader) + count * size;

  if (!ff_effort_claim (effort, bytes))
    return NULL;
  block = g_try_realloc (block, bytes);
  ff_effort_release (effort, block != NULL ? old_bytes : bytes);
  if (block == NULL)
    {
      ff_effort_stop (effort, FF_WHOLE_OUT_OF_MEMORY);
      return NULL;
    }
  block->bytes = bytes;
  return block + 1;
}

void
ff_effort_free (FfEffort *effort, gpointer memory)
{
  if (memory != NULL)
    {
      BlockHeader *block = (BlockHeader *) memory - 1;

      ff_effort_release (effort, block->bytes);
      g_free (block);
    }
}

gint64
ff_next_report_time (gint64 began)
{
  const gint64 now = g_get_monotonic_time ();

  return now + MAX (REPORT_INTERVAL, REPORT_SHARE * (now - began));
}
