/* One solve of a snapshot in a GTask, reporting to the main thread. */
#pragma once

#include "solve/ff-solve.h"

typedef struct _FfSolveJob FfSolveJob;

typedef struct
{
  /* About ten times a second. @partial is NULL unless there are new points. Can be NULL. */
  void (*progress) (double fraction, const FfFrontier *partial, gpointer user_data);
  /* Once. After ff_solve_job_cancel(), @error says so and @frontier holds any points that have not
   * been reported yet. */
  void (*done) (const FfFrontier *frontier, const GError *error, gpointer user_data);
} FfSolveListener;

/* With @trace it runs the paper's method and keeps its steps. @listener must be static. */
FfSolveJob *ff_solve_job_start (const FfNetwork *network, gboolean trace,
                                const FfSolveListener *listener, gpointer user_data);
void ff_solve_job_cancel (FfSolveJob *job);
gboolean ff_solve_job_is_cancelled (const FfSolveJob *job);
/* Cancels the job if it still runs, and releases it. The listener is not called again. */
void ff_solve_job_drop (FfSolveJob *job);
