#include "solve/simplex/ff-watch.h"

#include <math.h>

/* The first window is the whole range divided by this. */
#define FIRST_WINDOW 64
/* Work is counted in looks at an arc. A run, an arc that is repriced, and each node or arc when
 * a window opens, cost about this many. */
#define RUN_WORK 16
#define CROSSING_WORK 4
#define OPENING_WORK 4
/* A window that has cost this many openings was planned too long, and is given up. */
#define MAX_WINDOW_WORK 3
/* From one window to the next, the length and the expected drift can fall by this factor. A few
 * huge costs make both change quickly near μ = 0. */
#define MAX_FALL 64

gboolean
ff_watch_init (FfWatch *watch, FfBasis *basis, gint64 scale)
{
  FfJob *job = basis->job;
  const guint32 max_latecomers = 8 * (guint32) sqrt (basis->n_nodes + basis->n_idle);

  *watch = (FfWatch){
    .basis = basis,
    .scale = scale,
    .first_incidences = ff_job_new (job, guint32, (gsize) basis->n_nodes + 1),
    .latecomers = ff_job_new (job, FfLatecomer, max_latecomers),
    .max_latecomers = max_latecomers,
    .scratch = ff_job_new (job, guint32, (gsize) basis->n_idle + 1),
    .moved = ff_job_new (job, guint8, basis->n_nodes),
  };
  return !ff_job_stopped (job);
}

void
ff_watch_clear (FfWatch *watch)
{
  g_clear_pointer (&watch->watched, g_free);
  g_clear_pointer (&watch->first_incidences, g_free);
  g_clear_pointer (&watch->incidences, g_free);
  g_clear_pointer (&watch->latecomers, g_free);
  g_clear_pointer (&watch->moved, g_free);
  g_clear_pointer (&watch->scratch, g_free);
  ff_heap_clear (&watch->heap);
}

static gboolean
breaks_sooner (guint32 a, guint32 b, gconstpointer keys)
{
  const FfWatched *watched = keys;

  return ff_ratio_less (watched[a].breakpoint, watched[b].breakpoint);
}

static inline void
schedule (FfWatch *watch, guint32 index)
{
  FfWatched *watched = &watch->watched[index];
  const gboolean is_due = (FfInt128) watched->breakpoint.numerator * watch->scale <
                          (FfInt128) watched->breakpoint.denominator * watch->end;

  if (is_due)
    ff_heap_update (&watch->heap, index, breaks_sooner, watch->watched);
  else if (watched->is_due)
    ff_heap_remove (&watch->heap, index, breaks_sooner, watch->watched);
  watched->is_due = is_due;
}

static void
price (FfWatch *watch, guint32 index)
{
  FfWatched *watched = &watch->watched[index];

  watched->breakpoint = (FfRatio){ ff_basis_reduced_cost (watch->basis, 0, watched->idle),
                                   -ff_basis_reduced_cost (watch->basis, 1, watched->idle) };
  schedule (watch, index);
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
      const double spread = (double) (watch->greatest_slope - watch->least_slope);
      const double drift = (double) drift_at (watch, start);
      /* A margin of 0 ends a window at its first pivot, before any drift can show. */
      const double seen = covered > 0 && drift > 0 ? drift / covered : spread;
      const double expected = (double) watch->margin / planned;
      const double balance = sqrt (OPENING_WORK * size / (double) (watch->work + 1));

      length = CLAMP (covered * balance, planned / MAX_FALL, planned * 2);
      slope = MIN ((expected + seen) / 2, MAX (2 * seen, expected / MAX_FALL));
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
  guint32 *chosen = watch->scratch;
  guint32 count = 0;

  for (guint32 idle = 0; idle < basis->n_idle && !ff_job_stopped (basis->job);)
    for (const guint32 end = MIN (idle + FF_POLL_MASK, basis->n_idle); idle < end; idle++)
      {
        const FfInt128 least =
            (FfInt128) costs[idle] * scale + (FfInt128) slopes[idle] * ticks[slopes[idle] < 0];

        chosen[count] = idle;
        count += least <= margin;
      }
  watch->n_watched = count;
  return !ff_job_stopped (basis->job);
}

/* Room is made for half of the arcs at first, since it is rare that more are watched. */
static gboolean
make_room (FfWatch *watch)
{
  FfJob *job = watch->basis->job;

  if (watch->n_watched < watch->max_watched)
    return TRUE;
  watch->max_watched = MAX (watch->n_watched + watch->n_watched / 8, watch->basis->n_idle / 2) + 1;
  g_free (watch->watched);
  g_free (watch->incidences);
  ff_heap_clear (&watch->heap);
  watch->watched = ff_job_new (job, FfWatched, watch->max_watched);
  watch->incidences = ff_job_new (job, FfIncidence, 2 * (gsize) watch->max_watched);
  return ff_heap_init (&watch->heap, watch->max_watched, job) && !ff_job_stopped (job);
}

static gboolean
index_arcs (FfWatch *watch)
{
  const FfBasis *basis = watch->basis;
  const guint32 *chosen = watch->scratch;
  guint32 *first = watch->first_incidences;

  memset (first, 0, ((gsize) basis->n_nodes + 1) * sizeof (guint32));
  for (guint32 i = 0; i < watch->n_watched; i++)
    {
      if (ff_job_poll (basis->job, i))
        return FALSE;
      first[basis->ends[chosen[i]].tail]++;
      first[basis->ends[chosen[i]].head]++;
    }
  for (guint32 node = 0, n_nodes = basis->n_nodes, sum = 0; node <= n_nodes; node++)
    first[node] = sum += first[node];
  for (guint32 i = 0; i < watch->n_watched; i++)
    {
      const guint32 idle = chosen[i];
      const FfIdleEnds ends = basis->ends[idle];

      if (ff_job_poll (basis->job, i))
        return FALSE;
      watch->incidences[--first[ends.tail]] = (FfIncidence){ ends.head, 2 * i };
      watch->incidences[--first[ends.head]] = (FfIncidence){ ends.tail, 2 * i + 1 };
      watch->watched[i] =
          (FfWatched){ { basis->costs[0][idle], -basis->costs[1][idle] }, idle, FALSE };
      schedule (watch, i);
    }
  return TRUE;
}

gboolean
ff_watch_open (FfWatch *watch, gint64 start, gint64 limit)
{
  plan_window (watch, start, limit);
  ff_heap_empty (&watch->heap);
  watch->n_latecomers = 0;
  return ff_basis_renumber (watch->basis) && choose_arcs (watch) && make_room (watch) &&
         index_arcs (watch);
}

gboolean
ff_watch_is_worn (const FfWatch *watch)
{
  const gsize opening = OPENING_WORK * ((gsize) watch->basis->n_nodes + watch->basis->n_idle);

  return watch->n_latecomers == watch->max_latecomers || watch->work > MAX_WINDOW_WORK * opening;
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

static guint8
mark_moved (FfWatch *watch)
{
  if (++watch->stamp == 0)
    {
      memset (watch->moved, 0, watch->basis->n_nodes);
      watch->stamp = 1;
    }
  for (guint32 i = 0; i < watch->basis->n_runs; i++)
    memset (watch->moved + watch->basis->runs[i].first, watch->stamp, watch->basis->runs[i].length);
  return watch->stamp;
}

/* Disables an arc's entry at @node by making it a loop, which list_crossing() never lists. */
static gboolean
forget_incidence (FfWatch *watch, guint32 node, guint32 index)
{
  for (guint32 i = watch->first_incidences[node]; i < watch->first_incidences[node + 1]; i++)
    if (watch->incidences[i].watched / 2 == index && watch->incidences[i].neighbour != node)
      {
        watch->incidences[i].neighbour = node;
        return TRUE;
      }
  return FALSE;
}

static void
forget_arc (FfWatch *watch, guint32 index)
{
  const FfIdleEnds ends = watch->basis->ends[watch->watched[index].idle];
  guint32 i = watch->n_latecomers;

  if (forget_incidence (watch, ends.tail, index) && forget_incidence (watch, ends.head, index))
    return;
  while (watch->latecomers[--i].watched != index)
    continue;
  watch->latecomers[i] = watch->latecomers[--watch->n_latecomers];
}

/* Lists the watched arcs with just one end moved, as seen from that end. The loops have no
 * branches that depend on the arcs, which would be mispredicted. */
static guint32
list_crossing (FfWatch *watch)
{
  const FfBasis *basis = watch->basis;
  const guint8 *moved = watch->moved;
  guint32 *restrict crossing = watch->scratch;
  const guint8 stamp = mark_moved (watch);
  guint32 count = 0;

  for (const FfRun *run = basis->runs; run < basis->runs + basis->n_runs; run++)
    {
      const FfIncidence *first = watch->incidences + watch->first_incidences[run->first];
      const FfIncidence *end =
          watch->incidences + watch->first_incidences[run->first + run->length];

      for (const FfIncidence *incidence = first; incidence < end; incidence++)
        {
          crossing[count] = incidence->watched;
          count += moved[incidence->neighbour] != stamp;
        }
      watch->work += (gsize) (end - first) + RUN_WORK;
    }
  for (const FfLatecomer *late = watch->latecomers, *end = late + watch->n_latecomers; late < end;
       late++)
    {
      crossing[count] = 2 * late->watched + (moved[late->ends.head] == stamp);
      count += (moved[late->ends.tail] == stamp) != (moved[late->ends.head] == stamp);
    }
  watch->work += watch->n_latecomers + CROSSING_WORK * count;
  return count;
}

static void
reprice_crossing (FfWatch *watch)
{
  const gint64 shifts[2][2] = { { -watch->basis->shifts[0], watch->basis->shifts[1] },
                                { watch->basis->shifts[0], -watch->basis->shifts[1] } };

  for (guint32 i = 0, count = list_crossing (watch); i < count; i++)
    {
      const guint32 entry = watch->scratch[i];
      FfRatio *breakpoint = &watch->watched[entry / 2].breakpoint;

      breakpoint->numerator += shifts[entry % 2][0];
      breakpoint->denominator += shifts[entry % 2][1];
      schedule (watch, entry / 2);
    }
}

gboolean
ff_watch_pivot (FfWatch *watch, const FfWatched *entering, const FfCycle *cycle, FfFlowDraft *draft)
{
  FfBasis *basis = watch->basis;
  const guint32 index = (guint32) (entering - watch->watched);
  const FfRatio now = entering->breakpoint;
  gint64 least = watch->least_slope;
  gint64 greatest = watch->greatest_slope;

  forget_arc (watch, index);
  if (!ff_basis_pivot (basis, cycle, draft))
    return FALSE;
  price (watch, index);
  if (basis->n_runs > 0)
    reprice_crossing (watch);
  watch->latecomers[watch->n_latecomers++] = (FfLatecomer){ basis->ends[entering->idle], index };

  for (const FfRun *run = basis->runs; run < basis->runs + basis->n_runs; run++)
    {
      least = MIN (least, basis->potentials[1][run->first]);
      greatest = MAX (greatest, basis->potentials[1][run->first]);
    }
  if (least < watch->least_slope || greatest > watch->greatest_slope)
    widen_spread (watch, now, least, greatest);
  return TRUE;
}
