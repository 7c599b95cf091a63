/* The frontier of a document, kept up to date in the background, and what is chosen from it.
 *
 * Signals: "frontier-changed" (); "choice-changed" (), also for the preference; "chosen" () after
 * that, if the user made the choice; "flow-changed" () and "marks-changed" (). Properties: "live"
 * (boolean), whether an edit solves again by itself; "show-changes" (boolean), whether the marks
 * are the gains and losses against the previous point. */
#pragma once

#include "app/state/ff-scenario-solver.h"
#include "app/state/ff-whole-search.h"
#include "render/ff-marks.h"
#include "solve/analysis/ff-comparison.h"

#define FF_TYPE_RESULTS (ff_results_get_type ())
G_DECLARE_FINAL_TYPE (FfResults, ff_results, FF, RESULTS, GObject)

FfResults *ff_results_new (FfDocument *document);
FfLiveSolver *ff_results_get_solver (FfResults *self);
/* When it emits "found", the frontier and the choice here are up to date. That is no
 * "frontier-changed", since the extreme points stay. */
FfWholeSearch *ff_results_get_search (FfResults *self);
void ff_results_solve (FfResults *self);
void ff_results_cancel (FfResults *self);

/* The latest frontier, or NULL. It is stale if the problem has changed since. */
const FfFrontier *ff_results_get_frontier (FfResults *self);
gboolean ff_results_is_stale (FfResults *self);
FfScenarioSolver *ff_results_get_scenario_solver (FfResults *self);
/* That solver's comparison: NULL without scenarios, and never with a stale frontier. */
const FfComparison *ff_results_get_comparison (FfResults *self);

/* The chosen point, or the first of the two that are mixed; FF_NONE if there is none. */
guint ff_results_get_point (FfResults *self);
/* Its point is FF_NONE if there is none. */
FfChoice ff_results_get_choice (FfResults *self);
const FfPreference *ff_results_get_preference (FfResults *self);
/* A point out of range, or a mixture with no edge, is ignored. In whole units a mixture stands
 * for the nearest whole flow on its edge, which is chosen a moment later. */
void ff_results_select (FfResults *self, FfChoice choice);
void ff_results_select_point (FfResults *self, guint index);
/* Moves by @points, whole ones included, along the frontier, as far as its ends. */
void ff_results_move (FfResults *self, int points);
/* These two also hold for later frontiers, until something else is selected. */
void ff_results_select_lambda (FfResults *self, FfFraction lambda);
void ff_results_select_budget (FfResults *self, guint criterion, FfDecimal budget);

/* The chosen flow, for an export. NULL when stale, so it always fits the document's network. Just
 * after a choice on a large network, this waits for the thread that finds the flow. */
const FfFlow *ff_results_get_chosen_flow (FfResults *self);
/* The flow to draw: the same, unless a stage of the trace is shown. It never waits: the flow chosen
 * before stays until "flow-changed". */
const FfFlow *ff_results_get_flow (FfResults *self);
gboolean ff_results_shows_stage (FfResults *self);
/* The chosen flow less that of the point before it, or NULL. It never waits either: ask again on
 * "marks-changed". */
const FfFlow *ff_results_get_changes (FfResults *self);
/* The links to draw attention to, or NULL. They too always fit the document's network. */
const FfFlow *ff_results_get_marks (FfResults *self, FfMarksKind *kind);
/* What the minimums miss, as in FfDiagnosis, or NULL. It changes with the marks. */
const FfFlow *ff_results_get_shortfall (FfResults *self);
/* Marks a route or a path until the flow changes. NULL takes away marks of that @kind. */
void ff_results_highlight (FfResults *self, FfMarksKind kind, const FfFlow *marks);
/* Shows a stage of the paper's algorithm in place of the chosen flow, until the choice is made
 * again or @flow is NULL. */
void ff_results_show_stage (FfResults *self, const FfFlow *flow);
