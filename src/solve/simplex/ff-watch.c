#include "solve/simplex/ff-watch.h"

#include <math.h>

/* The first window is this part of the whole range. */
#define FIRST_WINDOW 256

gboolean
ff_watch_init (FfWatch *watch, FfBasis *basis, gint64 scale)
{
  FfJob *job = basis->job;
  const guint32 max_latecomers = 8 * (guint32) sqrt (basis->n_nodes + basis->n_idle);

  *watch = (FfWatch){
    .basis = basis,
    .scale = scale,
    .watched = ff_job_new (job, FfWatched, basis->n_idle),
    .first_incidences = ff_job_new (job, guint32, (gsize) basis->n_nodes + 1),
    .incidences = ff_job_new (job, FfIncidence, 2 * (gsize) basis->n_idle),
    .latecomers = ff_job_new (job, FfLatecomer, max_latecomers),
    .max_latecomers = max_latecomers,
    .moved = ff_job_new (job, guint8, basis->n_nodes),
  };
  return ff_heap_init (&watch->heap, basis->n_idle, job) && !ff_job_stopped (job);
}

void
ff_watch_clear (FfWatch *watch)
{
  g_clear_pointer (&watch->watched, g_free);
  g_clear_pointer (&watch->first_incidences, g_free);
  g_clear_pointer (&watch->incidences, g_free);
  g_clear_pointer (&watch->latecomers, g_free);
  g_clear_pointer (&watch->moved, g_free);
  ff_heap_clear (&watch->heap);
}

static gboolean
breaks_sooner (guint32 a, guint32 b, gconstpointer keys)
{
  const FfWatched *watched = keys;

  return ff_ratio_less (watched[a].breakpoint, watched[b].breakpoint);
}

static void
reprice (FfWatch *watch, guint32 index)
{
  FfWatched *watched = &watch->watched[index];
  const FfRatio breakpoint = { ff_basis_reduced_cost (watch->basis, 0, watched->idle),
                               -ff_basis_reduced_cost (watch->basis, 1, watched->idle) };

  if (breakpoint.denominator > 0 &&
      !ff_ratio_less ((FfRatio){ watch->end, watch->scale }, breakpoint))
    {
      watched->breakpoint = breakpoint;
      ff_heap_update (&watch->heap, index, breaks_sooner, watch->watched);
    }
  else
    ff_heap_remove (&watch->heap, index, breaks_sooner, watch->watched);
}

static FfInt128
drift_at (const FfWatch *watch, gint64 tick)
{
  return watch->drift +
         (FfInt128) (watch->greatest_slope - watch->least_slope) * (tick - watch->drift_tick);
}

/* A longer window is opened less often, but watches more arcs: aim for equal work on both. The
 * plan affects speed alone, and rests on counts, never on a clock. */
static void
plan_window (FfWatch *watch, gint64 start, gint64 limit)
{
  const double size = (double) watch->basis->n_nodes + watch->basis->n_idle;
  const double planned = (double) (watch->end - watch->start);
  const double covered = (double) (start - watch->start);
  double length = (double) limit / FIRST_WINDOW;
  double slope = 0;

  if (planned > 0)
    {
      const double seen = covered > 0 ? (double) drift_at (watch, start) / covered
                                      : (double) (watch->greatest_slope - watch->least_slope);
      const double balance = sqrt (2 * size / (double) (watch->work + 1));

      length = CLAMP (covered * balance, planned / 2, planned * 2);
      slope = ((double) watch->margin / planned + 1.2 * seen) / 2;
    }
  watch->start = watch->drift_tick = start;
  watch->end = watch->safe_end = MIN (limit, start + 1 + (gint64) length);
  watch->margin = (FfInt128) (slope * (double) (watch->end - start));
  watch->drift = 0;
  watch->least_slope = watch->greatest_slope = 0;
  watch->work = 0;
}

static gboolean
choose_arcs (FfWatch *watch)
{
  const FfBasis *basis = watch->basis;
  const gint64 *costs = basis->costs[0];
  const gint64 *slopes = basis->costs[1];
  const gint64 ticks[2] = { watch->start, watch->end };
  const gint64 scale = watch->scale;
  const FfInt128 margin = watch->margin;
  FfWatched *watched = watch->watched;
  guint32 count = 0;

  for (guint32 idle = 0, n_idle = basis->n_idle; idle < n_idle; idle++)
    {
      if (ff_job_poll (basis->job, idle))
        return FALSE;
      watched[count].idle = idle;
      count += (FfInt128) costs[idle] * scale + (FfInt128) slopes[idle] * ticks[slopes[idle] < 0] <=
               margin;
    }
  watch->n_watched = count;
  return TRUE;
}

static gboolean
index_arcs (FfWatch *watch)
{
  const FfBasis *basis = watch->basis;
  guint32 *first = watch->first_incidences;

  memset (first, 0, ((gsize) basis->n_nodes + 1) * sizeof (guint32));
  for (guint32 i = 0; i < watch->n_watched; i++)
    {
      if (ff_job_poll (basis->job, i))
        return FALSE;
      first[basis->ends[watch->watched[i].idle].tail]++;
      first[basis->ends[watch->watched[i].idle].head]++;
    }
  for (guint32 node = 0, n_nodes = basis->n_nodes, sum = 0; node <= n_nodes; node++)
    first[node] = sum += first[node];
  for (guint32 i = 0; i < watch->n_watched; i++)
    {
      const FfIdleEnds ends = basis->ends[watch->watched[i].idle];

      if (ff_job_poll (basis->job, i))
        return FALSE;
      watch->incidences[--first[ends.tail]] = (FfIncidence){ ends.head, i };
      watch->incidences[--first[ends.head]] = (FfIncidence){ ends.tail, i };
      reprice (watch, i);
    }
  return TRUE;
}

gboolean
ff_watch_open (FfWatch *watch, gint64 start, gint64 limit)
{
  plan_window (watch, start, limit);
  ff_heap_empty (&watch->heap);
  watch->n_latecomers = 0;
  return ff_basis_renumber (watch->basis) && choose_arcs (watch) && index_arcs (watch);
}

gboolean
ff_watch_is_worn (const FfWatch *watch)
{
  return watch->n_latecomers == watch->max_latecomers;
}

const FfWatched *
ff_watch_next (const FfWatch *watch)
{
  return watch->heap.length > 0 ? &watch->watched[ff_heap_first (&watch->heap)] : NULL;
}

/* Counts the new spread from the tick at or before @now, which errs on the safe side. */
static void
widen_spread (FfWatch *watch, FfRatio now, gint64 least, gint64 greatest)
{
  const gint64 tick = ff_watch_tick (watch, now);
  FfInt128 ticks_left;

  watch->drift = drift_at (watch, tick);
  watch->drift_tick = tick;
  watch->least_slope = least;
  watch->greatest_slope = greatest;
  ticks_left = (watch->margin - watch->drift) / (greatest - least);
  watch->safe_end = (gint64) MIN (watch->end, tick + ticks_left);
}

static void
mark_moved (FfWatch *watch, guint8 mark)
{
  for (guint32 i = 0; i < watch->basis->n_runs; i++)
    memset (watch->moved + watch->basis->runs[i].first, mark, watch->basis->runs[i].length);
}

void
ff_watch_update (FfWatch *watch, const FfWatched *entered)
{
  const FfBasis *basis = watch->basis;
  const guint32 index = (guint32) (entered - watch->watched);
  const FfRatio now = entered->breakpoint;
  const guint8 *moved = watch->moved;
  gint64 least = watch->least_slope;
  gint64 greatest = watch->greatest_slope;

  reprice (watch, index);
  if (basis->n_runs == 0)
    return;

  mark_moved (watch, 1);
  for (const FfRun *run = basis->runs; run < basis->runs + basis->n_runs; run++)
    {
      const FfIncidence *first = watch->incidences + watch->first_incidences[run->first];
      const FfIncidence *end =
          watch->incidences + watch->first_incidences[run->first + run->length];

      least = MIN (least, basis->potentials[1][run->first]);
      greatest = MAX (greatest, basis->potentials[1][run->first]);
      for (const FfIncidence *incidence = first; incidence < end; incidence++)
        if (!moved[incidence->neighbour])
          reprice (watch, incidence->watched);
      watch->work += (gsize) (end - first) + 8;
    }
  for (const FfLatecomer *late = watch->latecomers, *end = late + watch->n_latecomers; late < end;
       late++)
    if (moved[late->ends.tail] != moved[late->ends.head])
      reprice (watch, late->watched);
  mark_moved (watch, 0);

  /* The entries of the arc that entered stay. At worst they cause a needless repricing. */
  watch->latecomers[watch->n_latecomers++] = (FfLatecomer){ basis->ends[entered->idle], index };
  watch->work += watch->n_latecomers;
  if (least < watch->least_slope || greatest > watch->greatest_slope)
    widen_spread (watch, now, least, greatest);
}
