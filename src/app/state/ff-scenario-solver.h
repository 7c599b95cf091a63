/* Keeps the frontiers of a document's base and scenarios up to date in the background. The live
 * solver does the one that is open; the others follow one by one, once it has finished.
 *
 * Signal: "changed" (). */
#pragma once

#include "app/state/ff-whole-search.h"
#include "solve/analysis/ff-comparison.h"

#define FF_TYPE_SCENARIO_SOLVER (ff_scenario_solver_get_type ())
G_DECLARE_FINAL_TYPE (FfScenarioSolver, ff_scenario_solver, FF, SCENARIO_SOLVER, GObject)

FfScenarioSolver *ff_scenario_solver_new (FfDocument *document, FfLiveSolver *live_solver,
                                          FfWholeSearch *search);
/* The base and then the scenarios, with the frontiers that are known. NULL without scenarios. */
const FfComparison *ff_scenario_solver_get_comparison (FfScenarioSolver *self);
/* The same, but a frontier that an edit has made stale stays until its successor is there, so that
 * a plot does not jump. */
const FfComparison *ff_scenario_solver_get_steady_comparison (FfScenarioSolver *self);
/* Whether a missing frontier is on its way. */
gboolean ff_scenario_solver_is_busy (FfScenarioSolver *self);
