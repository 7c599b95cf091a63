#include "solve/simplex/ff-sweep.h"

#include "solve/simplex/ff-primal.h"

/* Work on one breakpoint, for each node and arc, after which it counts as a stall. */
#define MAX_TIED_WORK 8
/* How many times the first cost outweighs the second in a blend, at most. */
#define MAX_BLEND_WEIGHT (1 << 20)

static FfFraction
lambda_of (const FfSweep *sweep, FfRatio mu)
{
  return sweep->end == 0 ? ff_problem_lambda (sweep->basis->problem, mu.denominator, mu.numerator)
                         : ff_problem_lambda (sweep->basis->problem, mu.numerator, mu.denominator);
}

/* Call once the basis is known to stay optimal past the present μ, since its flow is then an
 * extreme point. */
static gboolean
keep_point (FfSweep *sweep)
{
  const FfFlowRecord *previous = sweep->record;

  if (!sweep->has_new_flow)
    return TRUE;
  if (previous == NULL || sweep->needs_whole_flow || ff_flow_record_is_deep (previous))
    {
      previous = NULL;
      sweep->draft.length = 0;
      if (ff_basis_read_flow (sweep->basis, &sweep->draft, NULL) < 0)
        return FALSE;
    }
  sweep->record = ff_flow_store_add (sweep->collector->store, &sweep->draft, previous, sweep->job);
  if (sweep->record == NULL ||
      !ff_collector_add (sweep->collector, sweep->end, sweep->costs, lambda_of (sweep, sweep->now),
                         sweep->record, sweep->job))
    return FALSE;
  sweep->has_new_flow = sweep->needs_whole_flow = FALSE;
  return TRUE;
}

/* Whether the last pivot sent flow over the bypass. That happens only if its
 * costs could not be made large enough. */
static gboolean
uses_bypass (const FfSweep *sweep)
{
  const FfFlowDraft *draft = &sweep->draft;

  for (gsize i = draft->group + 1; i < draft->length; i++)
    if (draft->words[i] / 2 == sweep->basis->bypass)
      return TRUE;
  return FALSE;
}

static gboolean
pivot (FfSweep *sweep, const FfWatched *entering)
{
  const FfCycle cycle = ff_basis_find_cycle (sweep->basis, entering->idle);
  const gsize work = sweep->watch.work;

  if (ff_ratio_less (sweep->now, entering->breakpoint))
    sweep->tied_work = 0;
  sweep->now = entering->breakpoint;
  if (!ff_watch_pivot (&sweep->watch, entering, &cycle, &sweep->draft))
    return FALSE;
  sweep->tied_work += sweep->watch.work - work;
  if (cycle.delta == 0)
    return TRUE;

  /* A breakpoint's terms are the entering arc's two reduced costs. */
  sweep->costs[sweep->end] += (FfInt128) cycle.delta * sweep->now.numerator;
  sweep->costs[1 - sweep->end] -= (FfInt128) cycle.delta * sweep->now.denominator;
  sweep->has_new_flow = TRUE;
  for (guint rank = 0; rank < 2; rank++)
    if (ABS (sweep->costs[sweep->end ^ rank]) > FF_MAX_TOTAL_COST)
      return ff_basis_fail_overflow (sweep->basis, rank);
  return !uses_bypass (sweep) || ff_basis_fail_overflow (sweep->basis, 1);
}

/* Moves μ on to the safe end of the window. No breakpoint may remain before that. */
static gboolean
leave_window (FfSweep *sweep)
{
  FfWatch *watch = &sweep->watch;
  const FfRatio safe = { watch->safe_end, watch->scale };

  if (ff_ratio_less (sweep->now, safe))
    {
      if (!keep_point (sweep))
        return FALSE;
      sweep->now = safe;
      ff_collector_reach (sweep->collector, sweep->end, lambda_of (sweep, safe),
                          (double) safe.numerator / (double) sweep->limit.numerator / 2);
    }
  return TRUE;
}

static gboolean
open_window (FfSweep *sweep)
{
  return ff_watch_open (&sweep->watch, ff_watch_tick (&sweep->watch, sweep->now),
                        sweep->limit.numerator);
}

/* Where very many arcs have the same breakpoint, as when one cost is 0 almost everywhere, the heap
 * gives no useful order and repricing it is wasted. The primal simplex takes over. */
static gboolean
is_stalling (const FfSweep *sweep)
{
  return sweep->tied_work > MAX_TIED_WORK * ((gsize) sweep->basis->n_nodes + sweep->basis->n_idle);
}

static gboolean
settle_ties (FfSweep *sweep)
{
  const FfInt128 before = sweep->costs[1 - sweep->end];
  gint64 bypassed;

  if (!ff_primal_settle_ties (sweep->basis, sweep->now))
    return FALSE;
  bypassed = ff_basis_read_flow (sweep->basis, NULL, sweep->costs);
  if (bypassed != 0)
    return bypassed > 0 && ff_basis_fail_overflow (sweep->basis, 1);
  if (sweep->costs[1 - sweep->end] != before)
    sweep->has_new_flow = TRUE;
  sweep->needs_whole_flow = TRUE;
  sweep->tied_work = 0;
  return open_window (sweep);
}

/* What a sweep has to do next. */
typedef enum
{
  NEXT_TIE,        /* pivot on an arc whose breakpoint is the present μ */
  NEXT_BREAKPOINT, /* move on to a later breakpoint, and pivot there */
  NEXT_WINDOW,     /* no breakpoint is left in the safe part of the window */
} Next;

static Next
find_next (const FfSweep *sweep, const FfWatched *entering)
{
  const FfRatio safe_end = { sweep->watch.safe_end, sweep->watch.scale };

  if (entering == NULL)
    return NEXT_WINDOW;
  if (!ff_ratio_less (sweep->now, entering->breakpoint))
    return NEXT_TIE;
  return ff_ratio_less (entering->breakpoint, safe_end) ? NEXT_BREAKPOINT : NEXT_WINDOW;
}

/* Pivots from breakpoint to breakpoint. The pivots at μ = 0 choose, among the flows with the least
 * first cost, one with the least second cost. */
static gboolean
advance (FfSweep *sweep, gboolean stop_at_first_point)
{
  FfWatch *watch = &sweep->watch;
  gboolean ok = TRUE;

  while (ok && !ff_job_stopped (sweep->job))
    {
      const FfWatched *entering = ff_watch_next (watch);
      const Next next = find_next (sweep, entering);
      const gboolean is_optimal_past_zero =
          next == NEXT_BREAKPOINT || (next == NEXT_WINDOW && watch->safe_end > 0);

      if (stop_at_first_point && is_optimal_past_zero)
        return keep_point (sweep);
      switch (next)
        {
        case NEXT_TIE:
          ok = is_stalling (sweep) ? settle_ties (sweep) : pivot (sweep, entering);
          break;
        case NEXT_BREAKPOINT:
          ok = keep_point (sweep) && pivot (sweep, entering);
          break;
        case NEXT_WINDOW:
          ok = leave_window (sweep);
          if (ok && watch->safe_end == sweep->limit.numerator)
            return TRUE;
          break;
        }
      if (ok && (next == NEXT_WINDOW || ff_watch_is_worn (watch)))
        ok = open_window (sweep);
    }
  return FALSE;
}

/* Where the first cost has many ties, as arrival time does, its optimum is reached in far fewer
 * pivots if a trace of the second cost breaks them. NULL if such a blend could overflow. */
static gint64 *
blend_costs (const FfSweep *sweep)
{
  const FfTimeSpace *graph = sweep->graph;
  const gint64 *first = graph->costs[sweep->end];
  const gint64 *second = graph->costs[1 - sweep->end];
  gint64 largest = 1;
  gint64 *blend;

  for (guint32 arc = 0; arc < graph->n_arcs; arc++)
    largest = MAX (largest, MAX (ABS (first[arc]), ABS (second[arc])));

  const gint64 weight = MIN (FF_MAX_COST / graph->n_nodes / largest - 1, MAX_BLEND_WEIGHT);

  blend = weight > 1 ? ff_job_new (sweep->job, gint64, graph->n_arcs) : NULL;
  for (guint32 arc = 0; blend != NULL && arc < graph->n_arcs; arc++)
    blend[arc] = first[arc] * weight + second[arc];
  return blend;
}

static gboolean
optimise_first_cost (FfSweep *sweep)
{
  const gint64 *costs = sweep->graph->costs[sweep->end];
  g_autofree gint64 *blend = blend_costs (sweep);

  sweep->basis = ff_basis_new (sweep->collector->problem, sweep->graph, sweep->end,
                               blend != NULL ? blend : costs, sweep->job);
  if (sweep->basis == NULL || !ff_primal_optimise_from_start (sweep->basis))
    return FALSE;
  return blend == NULL ||
         (ff_basis_set_costs (sweep->basis, costs) && ff_primal_optimise (sweep->basis));
}

gboolean
ff_sweep_start (FfSweep *sweep)
{
  sweep->now = (FfRatio){ 0, 1 };
  sweep->has_new_flow = TRUE;
  if (!optimise_first_cost (sweep))
    return FALSE;

  const gboolean bypass_is_empty = ff_basis_read_flow (sweep->basis, NULL, sweep->costs) == 0;

  return bypass_is_empty && ff_basis_add_rank (sweep->basis) &&
         ff_watch_init (&sweep->watch, sweep->basis, sweep->limit.denominator) &&
         open_window (sweep) && advance (sweep, TRUE);
}

gboolean
ff_sweep_finish (FfSweep *sweep)
{
  const gboolean finished = advance (sweep, FALSE);

  ff_sweep_clear (sweep);
  return finished;
}

void
ff_sweep_clear (FfSweep *sweep)
{
  ff_watch_clear (&sweep->watch);
  ff_flow_draft_clear (&sweep->draft);
  g_clear_pointer (&sweep->basis, ff_basis_free);
}
