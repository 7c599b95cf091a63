#include "app/state/ff-whole-search.h"

#include "app/common/ff-object.h"
#include "app/state/ff-whole-job.h"

#define POLL_MILLISECONDS 150
/* The choice must rest this long before the search moves to it. */
#define REST_MILLISECONDS 400
#define MAX_SECONDS (24.0 * 60 * 60)

struct _FfWholeSearch
{
  GObject parent_instance;

  FfLiveSolver *solver;
  FfFrontier *frontier;
  FfChoice choice;
  FfPreference preference;
  double seconds;
  GError *error;

  FfWholeJob *all;
  FfWholeJob *budget;
  FfWholeJob *edge;
  gboolean all_has_ended; /* by itself or by the user, on this frontier */
  gboolean budget_has_ended;
  guint start_point; /* of the search for all */
  guint poll;
  guint resting;
};

G_DEFINE_FINAL_TYPE (FfWholeSearch, ff_whole_search, G_TYPE_OBJECT)

enum
{
  FOUND,
  PICKED,
  STATUS_CHANGED,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

const FfFrontier *
ff_whole_search_get_frontier (FfWholeSearch *self)
{
  g_return_val_if_fail (FF_IS_WHOLE_SEARCH (self), NULL);

  return self->frontier;
}

gboolean
ff_whole_search_applies (FfWholeSearch *self)
{
  g_return_val_if_fail (FF_IS_WHOLE_SEARCH (self), FALSE);

  return self->frontier != NULL && ff_frontier_has_whole_points (self->frontier) &&
         !ff_live_solver_is_stale (self->solver);
}

gboolean
ff_whole_search_is_running (FfWholeSearch *self)
{
  g_return_val_if_fail (FF_IS_WHOLE_SEARCH (self), FALSE);

  return self->all != NULL || self->budget != NULL;
}

const GError *
ff_whole_search_get_error (FfWholeSearch *self)
{
  g_return_val_if_fail (FF_IS_WHOLE_SEARCH (self), NULL);

  return self->error;
}

/* Returns whether the frontier has gained anything. @job can be NULL. */
static gboolean
collect (FfWholeSearch *self, FfWholeJob *job)
{
  FfFrontier *fuller = job != NULL ? ff_whole_job_collect (job, self->frontier) : NULL;

  if (fuller == NULL)
    return FALSE;
  ff_frontier_unref (self->frontier);
  self->frontier = fuller;
  return TRUE;
}

static void
collect_searches (FfWholeSearch *self)
{
  const gboolean has_points = collect (self, self->all);
  const gboolean has_answer = collect (self, self->budget);

  if (has_points || has_answer)
    g_signal_emit (self, signals[FOUND], 0);
}

static gboolean
on_poll (gpointer self)
{
  collect_searches (self);
  return G_SOURCE_CONTINUE;
}

static void
status_changed (FfWholeSearch *self)
{
  if (!ff_whole_search_is_running (self))
    g_clear_handle_id (&self->poll, g_source_remove);
  else if (self->poll == 0)
    self->poll = g_timeout_add (POLL_MILLISECONDS, on_poll, self);
  g_signal_emit (self, signals[STATUS_CHANGED], 0);
}

static void
end_job (FfWholeSearch *self, FfWholeJob **job, const GError *error)
{
  const gboolean has_gained = collect (self, *job);

  if (error != NULL && self->error == NULL)
    self->error = g_error_copy (error);
  g_clear_pointer (job, ff_whole_job_free);
  if (has_gained)
    g_signal_emit (self, signals[FOUND], 0);
  status_changed (self);
}

static void
on_all_done (gpointer data, const GError *error)
{
  FfWholeSearch *self = data;

  self->all_has_ended = TRUE;
  end_job (self, &self->all, error);
}

static void
on_budget_done (gpointer data, const GError *error)
{
  FfWholeSearch *self = data;

  self->budget_has_ended = TRUE;
  end_job (self, &self->budget, error);
}

static void
on_edge_done (gpointer data, const GError *error)
{
  FfWholeSearch *self = data;
  const gboolean has_plan = collect (self, self->edge);
  FfChoice picked;

  ff_choice_by_budget (self->frontier, 0, ff_whole_job_edge_cost (self->edge), &picked);
  end_job (self, &self->edge, error);
  if (!has_plan)
    return;
  g_signal_emit (self, signals[FOUND], 0);
  g_signal_emit (self, signals[PICKED], 0, &picked);
}

static void
start_all (FfWholeSearch *self)
{
  g_clear_pointer (&self->all, ff_whole_job_free);
  self->start_point = self->choice.point;
  self->all =
      ff_whole_job_start_all (self->frontier, self->start_point, self->seconds, on_all_done, self);
}

/* Whether the choice has moved to an open stretch. To start there loses only the work on the
 * stretches that are under way. */
static gboolean
has_moved_to_open_stretch (FfWholeSearch *self)
{
  const guint stretch = MIN (self->choice.point, ff_frontier_n_points (self->frontier) - 2);

  return self->choice.point != self->start_point &&
         !ff_frontier_stretch_is_complete (self->frontier, stretch);
}

static void
on_rested (gpointer data)
{
  FfWholeSearch *self = data;

  self->resting = 0;
  if (self->all != NULL && has_moved_to_open_stretch (self))
    start_all (self);
}

/* Starts what is due, and drops a search for a budget that the other search has settled. */
static void
update_jobs (FfWholeSearch *self)
{
  const gboolean was_running = ff_whole_search_is_running (self);

  if (ff_preference_is_proven (&self->preference, self->frontier))
    g_clear_pointer (&self->budget, ff_whole_job_free);
  else if (self->budget == NULL && !self->budget_has_ended)
    self->budget =
        ff_whole_job_start_budget (self->frontier, self->preference.criterion,
                                   self->preference.budget, self->seconds, on_budget_done, self);
  if (self->all == NULL && !self->all_has_ended &&
      ff_frontier_n_open_stretches (self->frontier) > 0)
    start_all (self);
  if (was_running != ff_whole_search_is_running (self))
    status_changed (self);
}

static gboolean
is_same_budget (const FfPreference *a, const FfPreference *b)
{
  return a->has_budget && b->has_budget && a->criterion == b->criterion &&
         ff_decimal_equal (a->budget, b->budget);
}

void
ff_whole_search_follow (FfWholeSearch *self, FfChoice choice, const FfPreference *preference)
{
  g_return_if_fail (FF_IS_WHOLE_SEARCH (self));

  if (!ff_whole_search_applies (self))
    return;
  if (!is_same_budget (preference, &self->preference))
    {
      self->budget_has_ended = FALSE;
      if (self->budget != NULL)
        {
          g_clear_pointer (&self->budget, ff_whole_job_free);
          status_changed (self);
        }
    }
  if (self->all != NULL && choice.point != self->choice.point)
    {
      g_clear_handle_id (&self->resting, g_source_remove);
      self->resting = g_timeout_add_once (REST_MILLISECONDS, on_rested, self);
    }
  self->choice = choice;
  self->preference = *preference;
  update_jobs (self);
}

void
ff_whole_search_pick (FfWholeSearch *self, const FfChoice *mixture)
{
  g_return_if_fail (FF_IS_WHOLE_SEARCH (self));

  g_clear_pointer (&self->edge, ff_whole_job_free);
  if (mixture != NULL && ff_whole_search_applies (self))
    self->edge = ff_whole_job_start_edge (self->frontier, *mixture, on_edge_done, self);
}

static void
drop_jobs (FfWholeSearch *self)
{
  g_clear_pointer (&self->all, ff_whole_job_free);
  g_clear_pointer (&self->budget, ff_whole_job_free);
  g_clear_pointer (&self->edge, ff_whole_job_free);
  g_clear_handle_id (&self->poll, g_source_remove);
  g_clear_handle_id (&self->resting, g_source_remove);
}

void
ff_whole_search_stop (FfWholeSearch *self)
{
  g_return_if_fail (FF_IS_WHOLE_SEARCH (self));

  if (!ff_whole_search_is_running (self))
    return;
  collect_searches (self);
  self->all_has_ended = TRUE;
  self->budget_has_ended = TRUE;
  drop_jobs (self);
  status_changed (self);
}

void
ff_whole_search_longer (FfWholeSearch *self)
{
  g_return_if_fail (FF_IS_WHOLE_SEARCH (self));

  if (!ff_whole_search_applies (self) || ff_whole_search_is_running (self))
    return;
  self->seconds = MIN (2 * self->seconds, MAX_SECONDS);
  self->all_has_ended = FALSE;
  self->budget_has_ended = FALSE;
  g_clear_error (&self->error);
  update_jobs (self);
}

/* The finds of a stale frontier stay, so an undo has them back at once. */
static void
on_frontier_changed (FfWholeSearch *self)
{
  const FfFrontier *solved = ff_live_solver_get_frontier (self->solver);
  const gboolean is_same =
      self->frontier != NULL && ff_frontier_as_solved (self->frontier) == solved;

  if (is_same && ff_whole_search_applies (self))
    return;
  drop_jobs (self);
  if (is_same)
    return;
  g_clear_pointer (&self->frontier, ff_frontier_unref);
  g_clear_error (&self->error);
  self->frontier = solved != NULL ? ff_frontier_ref (solved) : NULL;
  self->seconds = FF_WHOLE_DEFAULT_SECONDS;
  self->all_has_ended = FALSE;
  self->budget_has_ended = FALSE;
}

static void
ff_whole_search_finalize (GObject *object)
{
  FfWholeSearch *self = FF_WHOLE_SEARCH (object);

  drop_jobs (self);
  g_clear_pointer (&self->frontier, ff_frontier_unref);
  g_clear_error (&self->error);
  g_clear_object (&self->solver);
  G_OBJECT_CLASS (ff_whole_search_parent_class)->finalize (object);
}

static void
ff_whole_search_class_init (FfWholeSearchClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ff_whole_search_finalize;
  signals[FOUND] = g_signal_new ("found", FF_TYPE_WHOLE_SEARCH, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
  signals[PICKED] = g_signal_new ("picked", FF_TYPE_WHOLE_SEARCH, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
  signals[STATUS_CHANGED] = g_signal_new ("status-changed", FF_TYPE_WHOLE_SEARCH, G_SIGNAL_RUN_LAST,
                                          0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
ff_whole_search_init (FfWholeSearch *self)
{
}

FfWholeSearch *
ff_whole_search_new (FfLiveSolver *solver)
{
  FfWholeSearch *self = g_object_new (FF_TYPE_WHOLE_SEARCH, NULL);

  self->solver = g_object_ref (solver);
  ff_connect (solver, "frontier-changed", G_CALLBACK (on_frontier_changed), self);
  on_frontier_changed (self);
  return self;
}
