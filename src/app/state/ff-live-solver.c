#include "app/state/ff-live-solver.h"

#include "app/common/ff-background.h"
#include "app/common/ff-object.h"
#include "app/state/ff-solve-job.h"

#define PAUSE_MILLISECONDS 250
/* The wait before solving a document that was just opened. Its first frame is the slowest, and
 * slower still if the solver's threads allocate memory at the same time. */
#define OPENING_MILLISECONDS 40
/* After this many progress reports a solve counts as slow, and its progress is shown. */
#define SLOW_REPORTS 3

struct _FfLiveSolver
{
  GObject parent_instance;

  FfDocument *document;
  FfNetwork *network; /* the document's, as of its last "changed" */
  gboolean live;

  guint pause;
  FfSolveJob *job;
  guint reports;
  double fraction;
  GCancellable *diagnosing;
  GCancellable *cutting;

  FfFrontier *frontier;
  gboolean stale;
  FfDiagnosis *diagnosis;
  FfFlow *cut;
  GError *error;
};

G_DEFINE_FINAL_TYPE (FfLiveSolver, ff_live_solver, G_TYPE_OBJECT)

enum
{
  FRONTIER_CHANGED,
  STATUS_CHANGED,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

static void
stop (FfLiveSolver *self)
{
  g_clear_handle_id (&self->pause, g_source_remove);
  g_clear_pointer (&self->job, ff_solve_job_drop);
  ff_background_stop (&self->diagnosing);
  ff_background_stop (&self->cutting);
}

static gboolean
has_status (const FfLiveSolver *self, FfStatus status)
{
  return self->frontier != NULL && !self->stale && ff_frontier_status (self->frontier) == status;
}

static void
set_frontier (FfLiveSolver *self, const FfFrontier *frontier)
{
  g_clear_pointer (&self->frontier, ff_frontier_unref);
  g_clear_pointer (&self->diagnosis, ff_diagnosis_free);
  g_clear_pointer (&self->cut, ff_flow_unref);
  g_clear_error (&self->error);
  self->frontier = frontier != NULL ? ff_frontier_ref (frontier) : NULL;
  self->stale = FALSE;
}

/* Solving again after Cancel starts from nothing, and must not take away the points on show. */
static void
offer_partial (FfLiveSolver *self, const FfFrontier *partial)
{
  if (partial == NULL)
    return;
  if (has_status (self, FF_STATUS_PARTIAL) &&
      ff_frontier_n_points (partial) <= ff_frontier_n_points (self->frontier))
    return;
  set_frontier (self, partial);
  g_signal_emit (self, signals[FRONTIER_CHANGED], 0);
}

static gpointer
find_horizon (gpointer network, GCancellable *cancellable, GError **error)
{
  guint horizon = FF_NONE;

  ff_find_longer_horizon (network, &horizon, cancellable, error);
  return GUINT_TO_POINTER (horizon);
}

static void
end_diagnosis_step (FfLiveSolver *self, const GError *error)
{
  g_clear_error (&self->error);
  self->error = error != NULL ? g_error_copy (error) : NULL;
  g_signal_emit (self, signals[STATUS_CHANGED], 0);
}

static void
on_horizon_found (gpointer owner, gpointer horizon, const GError *error)
{
  FfLiveSolver *self = owner;

  if (error == NULL)
    ff_diagnosis_add_horizon (self->diagnosis, self->network, GPOINTER_TO_UINT (horizon));
  end_diagnosis_step (self, error);
}

static gpointer
diagnose (gpointer network, GCancellable *cancellable, GError **error)
{
  return ff_diagnose_cause (network, cancellable, error);
}

/* The cause is shown at once. The search for a horizon can take several times as long. */
static void
on_diagnosed (gpointer owner, gpointer diagnosis, const GError *error)
{
  static const FfBackgroundWork work = { find_horizon, (GDestroyNotify) ff_network_unref, NULL,
                                         on_horizon_found };
  FfLiveSolver *self = owner;

  self->diagnosis = diagnosis;
  if (diagnosis != NULL)
    ff_background_start (&self->diagnosing, &work, ff_network_ref (self->network), self);
  end_diagnosis_step (self, error);
}

static void
start_diagnosis (FfLiveSolver *self)
{
  static const FfBackgroundWork work = { diagnose, (GDestroyNotify) ff_network_unref,
                                         (GDestroyNotify) ff_diagnosis_free, on_diagnosed };

  ff_background_start (&self->diagnosing, &work, ff_network_ref (self->network), self);
}

static gpointer
find_cut (gpointer network, GCancellable *cancellable, GError **error)
{
  return ff_find_minimum_cut (network, cancellable, error);
}

/* The frontier stands without its cut, so a failure here is not reported. */
static void
on_cut_found (gpointer owner, gpointer cut, const GError *error)
{
  FfLiveSolver *self = owner;

  self->cut = cut;
  g_signal_emit (self, signals[STATUS_CHANGED], 0);
}

static void
start_cut_if_wanted (FfLiveSolver *self)
{
  static const FfBackgroundWork work = { find_cut, (GDestroyNotify) ff_network_unref,
                                         (GDestroyNotify) ff_flow_unref, on_cut_found };

  if (has_status (self, FF_STATUS_OPTIMAL) && self->cut == NULL &&
      ff_network_amount_kind (self->network) == FF_AMOUNT_MOST)
    ff_background_start (&self->cutting, &work, ff_network_ref (self->network), self);
}

static void
on_progress (double fraction, const FfFrontier *partial, gpointer data)
{
  FfLiveSolver *self = data;

  self->reports++;
  self->fraction = fraction;
  offer_partial (self, partial);
  g_signal_emit (self, signals[STATUS_CHANGED], 0);
}

static void
on_done (const FfFrontier *frontier, const GError *error, gpointer data)
{
  FfLiveSolver *self = data;

  g_clear_pointer (&self->job, ff_solve_job_drop);
  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    offer_partial (self, frontier);
  else
    {
      set_frontier (self, frontier);
      self->error = error != NULL ? g_error_copy (error) : NULL;
      if (has_status (self, FF_STATUS_INFEASIBLE))
        start_diagnosis (self);
      start_cut_if_wanted (self);
      g_signal_emit (self, signals[FRONTIER_CHANGED], 0);
    }
  g_signal_emit (self, signals[STATUS_CHANGED], 0);
}

gboolean
ff_live_solver_is_finished (FfLiveSolver *self)
{
  g_return_val_if_fail (FF_IS_LIVE_SOLVER (self), FALSE);

  return has_status (self, FF_STATUS_OPTIMAL) ||
         (has_status (self, FF_STATUS_INFEASIBLE) && self->diagnosis != NULL &&
          self->diagnosis->has_horizon);
}

void
ff_live_solver_solve (FfLiveSolver *self)
{
  g_return_if_fail (FF_IS_LIVE_SOLVER (self));

  static const FfSolveListener listener = { on_progress, on_done };
  const gboolean solving = self->job != NULL && !ff_solve_job_is_cancelled (self->job);

  if (solving || self->diagnosing != NULL || ff_live_solver_is_finished (self))
    return;
  stop (self);
  self->reports = 0;
  self->fraction = 0;
  self->job = ff_solve_job_start (self->network, FALSE, &listener, self);
  g_signal_emit (self, signals[STATUS_CHANGED], 0);
}

void
ff_live_solver_cancel (FfLiveSolver *self)
{
  g_return_if_fail (FF_IS_LIVE_SOLVER (self));

  if (self->job != NULL)
    {
      ff_solve_job_cancel (self->job);
      return;
    }
  stop (self);
  g_signal_emit (self, signals[STATUS_CHANGED], 0);
}

static void
on_pause_over (gpointer data)
{
  FfLiveSolver *self = data;

  self->pause = 0;
  ff_live_solver_solve (self);
}

static gboolean
differs (const FfFrontier *frontier, const FfNetwork *network)
{
  return frontier != NULL && !ff_network_same_problem (ff_frontier_network (frontier), network);
}

void
ff_live_solver_offer (FfLiveSolver *self, const FfFrontier *frontier)
{
  g_autoptr (FfFrontier) kept = NULL;

  g_return_if_fail (FF_IS_LIVE_SOLVER (self));

  if (has_status (self, FF_STATUS_OPTIMAL) || has_status (self, FF_STATUS_INFEASIBLE) ||
      differs (frontier, self->network))
    return;
  kept = ff_frontier_ref (frontier);
  stop (self);
  on_done (kept, NULL, self);
}

static void
on_document_changed (FfLiveSolver *self)
{
  g_autoptr (FfNetwork) before = self->network;
  const gboolean was_stale = self->stale;

  self->network = ff_network_ref (ff_document_get_network (self->document));
  if (ff_network_same_problem (before, self->network))
    return;

  stop (self);
  /* An undo can bring back the problem that the frontier on show belongs to. */
  self->stale = differs (self->frontier, self->network);
  start_cut_if_wanted (self);
  if (!self->live)
    g_clear_error (&self->error);
  else if (!ff_live_solver_is_finished (self))
    self->pause = g_timeout_add_once (PAUSE_MILLISECONDS, on_pause_over, self);
  if (self->stale != was_stale)
    g_signal_emit (self, signals[FRONTIER_CHANGED], 0);
  g_signal_emit (self, signals[STATUS_CHANGED], 0);
}

static void
on_document_replaced (FfLiveSolver *self)
{
  stop (self);
  set_frontier (self, NULL);
  g_signal_emit (self, signals[FRONTIER_CHANGED], 0);
  if (self->live)
    self->pause = g_timeout_add_once (OPENING_MILLISECONDS, on_pause_over, self);
  g_signal_emit (self, signals[STATUS_CHANGED], 0);
}

gboolean
ff_live_solver_get_live (FfLiveSolver *self)
{
  g_return_val_if_fail (FF_IS_LIVE_SOLVER (self), FALSE);

  return self->live;
}

void
ff_live_solver_set_live (FfLiveSolver *self, gboolean live)
{
  g_return_if_fail (FF_IS_LIVE_SOLVER (self));

  self->live = live;
  if (live)
    ff_live_solver_solve (self);
  else if (self->pause != 0)
    ff_live_solver_cancel (self);
}

FfActivity
ff_live_solver_get_activity (FfLiveSolver *self)
{
  g_return_val_if_fail (FF_IS_LIVE_SOLVER (self), FF_ACTIVITY_IDLE);

  if (self->job != NULL)
    return FF_ACTIVITY_SOLVING;
  if (self->diagnosing != NULL)
    return FF_ACTIVITY_DIAGNOSING;
  return self->pause != 0 ? FF_ACTIVITY_PAUSING : FF_ACTIVITY_IDLE;
}

gboolean
ff_live_solver_get_progress (FfLiveSolver *self, double *fraction)
{
  g_return_val_if_fail (FF_IS_LIVE_SOLVER (self), FALSE);

  if (fraction != NULL)
    *fraction = self->fraction;
  return self->job != NULL && self->reports >= SLOW_REPORTS;
}

const FfFrontier *
ff_live_solver_get_frontier (FfLiveSolver *self)
{
  g_return_val_if_fail (FF_IS_LIVE_SOLVER (self), NULL);

  return self->frontier;
}

gboolean
ff_live_solver_is_stale (FfLiveSolver *self)
{
  g_return_val_if_fail (FF_IS_LIVE_SOLVER (self), FALSE);

  const FfNetwork *network = ff_document_get_network (self->document);

  /* A handler of the document's "changed" can ask before on_document_changed() has run. */
  return network == self->network ? self->stale : differs (self->frontier, network);
}

const GError *
ff_live_solver_get_error (FfLiveSolver *self)
{
  g_return_val_if_fail (FF_IS_LIVE_SOLVER (self), NULL);

  return self->error;
}

const FfDiagnosis *
ff_live_solver_get_diagnosis (FfLiveSolver *self)
{
  g_return_val_if_fail (FF_IS_LIVE_SOLVER (self), NULL);

  return self->diagnosis;
}

const FfFlow *
ff_live_solver_get_cut (FfLiveSolver *self)
{
  g_return_val_if_fail (FF_IS_LIVE_SOLVER (self), NULL);

  return self->cut;
}

static void
ff_live_solver_finalize (GObject *object)
{
  FfLiveSolver *self = FF_LIVE_SOLVER (object);

  stop (self);
  set_frontier (self, NULL);
  ff_network_unref (self->network);
  g_object_unref (self->document);
  G_OBJECT_CLASS (ff_live_solver_parent_class)->finalize (object);
}

static void
ff_live_solver_class_init (FfLiveSolverClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ff_live_solver_finalize;

  signals[FRONTIER_CHANGED] = g_signal_new ("frontier-changed", FF_TYPE_LIVE_SOLVER,
                                            G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  signals[STATUS_CHANGED] = g_signal_new ("status-changed", FF_TYPE_LIVE_SOLVER, G_SIGNAL_RUN_LAST,
                                          0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
ff_live_solver_init (FfLiveSolver *self)
{
  self->live = TRUE;
}

FfLiveSolver *
ff_live_solver_new (FfDocument *document)
{
  FfLiveSolver *self = g_object_new (FF_TYPE_LIVE_SOLVER, NULL);

  self->document = g_object_ref (document);
  self->network = ff_network_ref (ff_document_get_network (document));
  ff_connect (document, "changed", G_CALLBACK (on_document_changed), self);
  ff_connect (document, "replaced", G_CALLBACK (on_document_replaced), self);
  return self;
}
