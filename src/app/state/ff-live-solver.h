/* Keeps the frontier of a document up to date in the background.
 *
 * Signals: "frontier-changed" () for another frontier or a change in whether it is stale, and
 * "status-changed" () for everything else that can be read here. */
#pragma once

#include "app/state/ff-document.h"
#include "solve/ff-diagnosis.h"
#include "solve/ff-frontier.h"

typedef enum
{
  FF_ACTIVITY_IDLE,
  FF_ACTIVITY_PAUSING, /* waiting for the edits to stop */
  FF_ACTIVITY_SOLVING,
  FF_ACTIVITY_DIAGNOSING, /* the amount does not fit, and the reason is being sought */
} FfActivity;

#define FF_TYPE_LIVE_SOLVER (ff_live_solver_get_type ())
G_DECLARE_FINAL_TYPE (FfLiveSolver, ff_live_solver, FF, LIVE_SOLVER, GObject)

FfLiveSolver *ff_live_solver_new (FfDocument *document);
/* Whether an edit solves again by itself. */
gboolean ff_live_solver_get_live (FfLiveSolver *self);
void ff_live_solver_set_live (FfLiveSolver *self, gboolean live);
/* Solves now, unless the result is known or on its way. */
void ff_live_solver_solve (FfLiveSolver *self);
/* Takes a whole or infeasible @frontier in place of solving, if the document's problem needs it. */
void ff_live_solver_offer (FfLiveSolver *self, const FfFrontier *frontier);
/* The points found so far stay. */
void ff_live_solver_cancel (FfLiveSolver *self);

FfActivity ff_live_solver_get_activity (FfLiveSolver *self);
/* Whether the solve under way has taken long enough for its progress to be shown. @fraction, unless
 * NULL, gets that progress, from 0 to 1. */
gboolean ff_live_solver_get_progress (FfLiveSolver *self, double *fraction);

/* The latest frontier, or NULL. It is stale if the problem has changed since. */
const FfFrontier *ff_live_solver_get_frontier (FfLiveSolver *self);
gboolean ff_live_solver_is_stale (FfLiveSolver *self);
/* Whether the document's problem has its whole frontier, or its diagnosis. */
gboolean ff_live_solver_is_finished (FfLiveSolver *self);
/* Why the latest solve gave no frontier, or no diagnosis; or NULL. */
const GError *ff_live_solver_get_error (FfLiveSolver *self);
/* Of the latest frontier, if that is infeasible; or NULL. */
const FfDiagnosis *ff_live_solver_get_diagnosis (FfLiveSolver *self);
/* The minimum cut of the latest frontier, if its amount is "as much as fits"; or NULL. It comes a
 * little after the frontier. */
const FfFlow *ff_live_solver_get_cut (FfLiveSolver *self);
