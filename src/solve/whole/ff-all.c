/* The search for every non-dominated point. Only a point of its own stretch can dominate one, so
 * each stretch is searched on its own. The threads take turns at them, and a turn that runs out
 * makes the next one longer: a hard stretch does not hold up the easy ones. */
#include "solve/whole/ff-branch.h"
#include "solve/whole/ff-edge.h"
#include "solve/whole/ff-set.h"

#define FIRST_TURN (G_USEC_PER_SEC / 10)
#define TURN_GROWTH 4
#define WORK_FOR_PLAN 32
/* Below this many arcs in all stretches together, more threads cost more than they save. */
#define MIN_ARCS_FOR_THREADS 1000

/* How far the search of one stretch has come. */
typedef struct
{
  FfWholeStatus status;
  gboolean is_skipped;
  gboolean is_taken;
  gint64 turn;      /* the length of its next one, in microseconds */
  GPtrArray *plans; /* strictly between its ends, as last published; or NULL */
  /* These belong to the thread that has taken it. */
  FfStaircase *staircase;
  guint64 n_edge_steps; /* that have been offered to the staircase */
  guint n_published;    /* FfStaircase.n_added at that time */
} Progress;

typedef struct
{
  const FfFrontier *frontier;
  guint start;
  guint n_stretches;
  guint n_threads;
  FfAllowance allowance;
  FfWholeSetFunc report;
  gpointer user_data;
  GPtrArray *extremes; /* their plans */

  GMutex mutex;
  Progress *stretches;
  gboolean has_news;
  gint64 next_report;
} Search;

typedef struct
{
  Search *search;
  Progress *progress;
  gint64 next_publication;
} Turn;

static FfWholeSet *
make_set (const Search *search, FfWholeStatus status)
{
  FfWholeSet *set = ff_set_new (search->n_stretches, status);

  for (guint i = 0; i < search->n_stretches; i++)
    {
      const Progress *progress = &search->stretches[i];

      g_ptr_array_add (set->plans, ff_whole_plan_ref (g_ptr_array_index (search->extremes, i)));
      for (guint k = 0; progress->plans != NULL && k < progress->plans->len; k++)
        g_ptr_array_add (set->plans, ff_whole_plan_ref (g_ptr_array_index (progress->plans, k)));
      set->is_complete[i] = progress->status == FF_WHOLE_PROVEN;
      set->n_complete += set->is_complete[i] ? 1 : 0;
    }
  g_ptr_array_add (set->plans,
                   ff_whole_plan_ref (g_ptr_array_index (search->extremes, search->n_stretches)));
  if (set->n_complete == set->n_stretches)
    set->status = FF_WHOLE_PROVEN;
  return set;
}

/* The caller holds the mutex. */
static void
report_if_due (Search *search)
{
  const gint64 now = g_get_monotonic_time ();
  g_autoptr (FfWholeSet) set = NULL;

  if (search->report == NULL || !search->has_news || now < search->next_report)
    return;
  set = make_set (search, FF_WHOLE_SEARCHING);
  search->report (set, search->user_data);
  search->has_news = FALSE;
  search->next_report = ff_next_report_time (now);
}

/* Lets other threads see the points of the staircase. The caller holds the mutex. */
static void
publish (Search *search, Progress *progress)
{
  const FfStaircase *staircase = progress->staircase;

  if (staircase == NULL || staircase->n_added == progress->n_published)
    return;
  g_clear_pointer (&progress->plans, g_ptr_array_unref);
  progress->plans =
      g_ptr_array_new_full (staircase->stairs->len, (GDestroyNotify) ff_whole_plan_unref);
  for (guint i = 1; i + 1 < staircase->stairs->len; i++)
    g_ptr_array_add (progress->plans, ff_whole_plan_ref (ff_staircase_stair (staircase, i)->plan));
  progress->n_published = staircase->n_added;
  search->has_news = TRUE;
}

static void
publish_if_due (gpointer data)
{
  Turn *turn = data;
  const gint64 now = g_get_monotonic_time ();

  if (now < turn->next_publication)
    return;
  g_mutex_lock (&turn->search->mutex);
  publish (turn->search, turn->progress);
  report_if_due (turn->search);
  g_mutex_unlock (&turn->search->mutex);
  turn->next_publication = ff_next_report_time (now);
}

/* Starts the staircase with the flows that the edge's cycles give. Each is a point of the set, so
 * if they cannot all be kept the stretch is given up at once, and leaves the memory to others. */
static gboolean
add_edge_steps (const FfStretch *stretch, Progress *progress, FfEffort *effort)
{
  g_autoptr (FfWholeEdge) edge = NULL;
  gssize memory;

  if (progress->n_edge_steps == G_MAXUINT64)
    return TRUE;
  edge = ff_whole_edge_new (stretch->frontier, stretch->index, NULL, NULL);
  memory = (gssize) g_atomic_pointer_get (&effort->allowance->memory);
  if (edge == NULL || (edge->n_units - 1 - progress->n_edge_steps) * ff_plan_size (0) > memory)
    return ff_effort_stop (effort, FF_WHOLE_OUT_OF_MEMORY);
  for (; progress->n_edge_steps + 1 < edge->n_units; progress->n_edge_steps++)
    {
      FfWholePlan *plan;

      if (!ff_effort_spend (effort, WORK_FOR_PLAN))
        return FALSE;
      plan = ff_whole_edge_plan (edge, progress->n_edge_steps + 1);
      if (!ff_staircase_add (progress->staircase, ff_stretch_price_of (stretch, &plan->point), plan,
                             effort))
        return FALSE;
    }
  progress->n_edge_steps = G_MAXUINT64;
  return TRUE;
}

/* Returns the stretch's new status. The time to make it ready does not count towards @length. */
static FfWholeStatus
take_turn (Search *search, guint index, gint64 length)
{
  Progress *progress = &search->stretches[index];
  Turn turn = { search, progress, ff_next_report_time (g_get_monotonic_time ()) };
  FfEffort effort = ff_effort_start (&search->allowance);
  g_autoptr (FfStretch) stretch = ff_stretch_new (search->frontier, index, &effort);

  if (stretch != NULL)
    {
      if (progress->staircase == NULL)
        progress->staircase = ff_staircase_new (stretch);
      effort.deadline = MIN (effort.deadline, g_get_monotonic_time () + length);
      effort.tick = search->report != NULL ? publish_if_due : NULL;
      effort.tick_data = &turn;
      if (add_edge_steps (stretch, progress, &effort) &&
          ff_branch_and_bound (stretch, progress->staircase, ff_both_methods, &effort))
        return FF_WHOLE_PROVEN;
    }
  return effort.status == FF_WHOLE_OUT_OF_TIME || effort.status == FF_WHOLE_CANCELLED
             ? FF_WHOLE_SEARCHING
             : effort.status;
}

/* The open stretch for which the length of its turn, times its distance from the start, is least;
 * or FF_NONE. If each open one can have a thread, there is no need to take turns. The caller holds
 * the mutex. */
static guint
choose_stretch (const Search *search, gint64 *length)
{
  guint best = FF_NONE;
  double best_rank = 0;
  guint n_open = 0;

  for (guint i = 0; i < search->n_stretches; i++)
    {
      const Progress *progress = &search->stretches[i];
      const guint distance = i < search->start ? search->start - i : i - search->start + 1;
      const double rank = (double) progress->turn * distance;

      if (progress->status != FF_WHOLE_SEARCHING || progress->is_skipped)
        continue;
      n_open++;
      if (!progress->is_taken && (best == FF_NONE || rank < best_rank))
        {
          best = i;
          best_rank = rank;
          *length = progress->turn;
        }
    }
  if (n_open <= search->n_threads)
    *length = search->allowance.deadline;
  return best;
}

static gpointer
work (gpointer data)
{
  Search *search = data;
  gint64 length = 0;
  guint index;

  g_mutex_lock (&search->mutex);
  while (ff_allowance_check (&search->allowance) == FF_WHOLE_SEARCHING &&
         (index = choose_stretch (search, &length)) != FF_NONE)
    {
      Progress *progress = &search->stretches[index];
      FfWholeStatus status;

      report_if_due (search);
      progress->is_taken = TRUE;
      g_mutex_unlock (&search->mutex);
      status = take_turn (search, index, length);
      g_mutex_lock (&search->mutex);
      publish (search, progress);
      progress->status = status;
      progress->is_taken = FALSE;
      progress->turn *= TURN_GROWTH;
      search->has_news |= status == FF_WHOLE_PROVEN;
    }
  g_mutex_unlock (&search->mutex);
  return NULL;
}

static void
run_threads (Search *search)
{
  g_autoptr (GPtrArray) threads = g_ptr_array_new ();

  for (guint i = 1; i < search->n_threads; i++)
    {
      GThread *thread = g_thread_try_new ("whole", work, search, NULL);

      if (thread != NULL)
        g_ptr_array_add (threads, thread);
    }
  work (search);
  for (guint i = 0; i < threads->len; i++)
    g_thread_join (g_ptr_array_index (threads, i));
}

static guint
count_threads (const Search *search, const FfWholeLimits *limits)
{
  const gsize n_arcs = (gsize) search->frontier->store->graph->n_arcs * search->n_stretches;

  if (limits != NULL && limits->threads > 0)
    return MIN (limits->threads, search->n_stretches);
  return n_arcs < MIN_ARCS_FOR_THREADS ? 1 : MIN (g_get_num_processors (), search->n_stretches);
}

/* Why the set is not complete, if it is not. Skipped stretches are just left to try. */
static FfWholeStatus
final_status (const Search *search)
{
  FfWholeStatus status = FF_WHOLE_SEARCHING;

  for (guint i = 0; i < search->n_stretches; i++)
    {
      const Progress *progress = &search->stretches[i];

      if (progress->is_skipped || progress->status == FF_WHOLE_PROVEN)
        continue;
      if (progress->status == FF_WHOLE_SEARCHING)
        return ff_allowance_check (&search->allowance);
      status = progress->status;
    }
  return status;
}

static void
search_init (Search *search, const FfFrontier *frontier, const FfWholeLimits *limits)
{
  search->frontier = frontier;
  search->n_stretches = ff_frontier_n_points (frontier) - 1;
  search->n_threads = count_threads (search, limits);
  search->extremes = g_ptr_array_new_with_free_func ((GDestroyNotify) ff_whole_plan_unref);
  for (guint i = 0; i <= search->n_stretches; i++)
    g_ptr_array_add (search->extremes, ff_plan_new_extreme (frontier, i));
  search->stretches = g_new (Progress, search->n_stretches);
  for (guint i = 0; i < search->n_stretches; i++)
    search->stretches[i] = (Progress){
      .status = FF_WHOLE_SEARCHING,
      .is_skipped = limits != NULL && limits->skip != NULL && limits->skip[i],
      .turn = FIRST_TURN,
    };
  search->has_news = TRUE;
  g_mutex_init (&search->mutex);
}

static void
search_clear (Search *search)
{
  for (guint i = 0; i < search->n_stretches; i++)
    {
      g_clear_pointer (&search->stretches[i].plans, g_ptr_array_unref);
      g_clear_pointer (&search->stretches[i].staircase, ff_staircase_free);
    }
  g_free (search->stretches);
  g_ptr_array_unref (search->extremes);
  g_mutex_clear (&search->mutex);
}

FfWholeSet *
ff_whole_search_all (const FfFrontier *frontier, guint start, const FfWholeLimits *limits,
                     FfWholeSetFunc report, gpointer user_data, GCancellable *cancellable,
                     GError **error)
{
  Search search = {
    .start = start,
    .allowance = ff_allowance_start (limits, cancellable),
    .report = report,
    .user_data = user_data,
  };
  g_autoptr (FfFrontier) solved = NULL;
  FfWholeSet *set;

  g_return_val_if_fail (start < ff_frontier_n_points (frontier), NULL);

  solved = ff_simplex_frontier (frontier, cancellable, error);
  if (solved == NULL)
    return NULL;
  search_init (&search, solved, limits);
  report_if_due (&search);
  run_threads (&search);
  set = make_set (&search, final_status (&search));
  search_clear (&search);
  return set;
}
