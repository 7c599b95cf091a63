/* The time and memory that a search may use, and why it had to stop. */
#pragma once

#include "solve/ff-whole.h"

/* What the threads of one search share. */
typedef struct
{
  GCancellable *cancellable;
  gint64 deadline; /* of g_get_monotonic_time() */
  gssize memory;   /* the bytes that are left; accessed atomically */
} FfAllowance;

/* One thread's turn at one stretch. A function that takes an effort and returns FALSE or NULL has
 * left the reason in its status. */
typedef struct
{
  FfAllowance *allowance;
  gint64 deadline; /* of this turn */
  /* Called about once a millisecond, while the points that are known can be read; or NULL. */
  void (*tick) (gpointer data);
  gpointer tick_data;
  guint64 work; /* in arcs looked at, or steps that take as long */
  guint64 next_check;
  FfWholeStatus status;
} FfEffort;

/* Starts the clock. @limits can be NULL. */
FfAllowance ff_allowance_start (const FfWholeLimits *limits, GCancellable *cancellable);
/* FF_WHOLE_SEARCHING until the search is cancelled or its time is up. */
FfWholeStatus ff_allowance_check (const FfAllowance *allowance);

/* A turn that can take all the time that is left. */
FfEffort ff_effort_start (FfAllowance *allowance);
/* Keeps the first reason, and returns FALSE. */
gboolean ff_effort_stop (FfEffort *effort, FfWholeStatus status);
/* Reads the clock and the cancellable, and says whether to go on. */
gboolean ff_effort_check (FfEffort *effort);

/* Takes @bytes from the allowance, if they are left. */
gboolean ff_effort_claim (FfEffort *effort, gsize bytes);
void ff_effort_release (FfEffort *effort, gsize bytes);
/* Memory that counts against the allowance until ff_effort_free(). It is not zeroed. Like
 * g_try_realloc(), this leaves @memory, which can be NULL, as it is on failure. */
gpointer ff_effort_resize (FfEffort *effort, gpointer memory, gsize count, gsize size);
void ff_effort_free (FfEffort *effort, gpointer memory);

#define ff_effort_new(effort, Type, count)                                                         \
  ((Type *) ff_effort_resize (effort, NULL, count, sizeof (Type)))

/* Counts @work, and says whether to go on. */
static inline gboolean
ff_effort_spend (FfEffort *effort, gsize work)
{
  effort->work += work;
  return effort->work < effort->next_check ? effort->status == FF_WHOLE_SEARCHING
                                           : ff_effort_check (effort);
}

/* When the next report is due, given that the last one began at @began and has just ended. */
gint64 ff_next_report_time (gint64 began);
