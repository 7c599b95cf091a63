/* What the two halves of FfResults share: ff-results.c keeps the frontier and the choice, and
 * ff-results-flows.c the flows and marks that follow from them. */
#pragma once

#include "app/state/ff-point-flows.h"
#include "app/state/ff-results.h"

struct _FfResults
{
  GObject parent_instance;

  FfLiveSolver *solver;
  FfWholeSearch *search;
  FfFrontier *frontier; /* the one that the choice belongs to */
  FfScenarioSolver *scenario_solver;

  FfPreference preference;
  FfChoice choice;
  gboolean direct; /* the user picked the choice itself; it does not follow from the preference */
  FfPointFlows *point_flows;
  FfFlow *chosen_flow; /* NULL while a thread is finding it */
  FfFlow *flow;        /* on show: the chosen flow, or meanwhile the one chosen before */
  FfFlow *stage;
  FfFlow *changes; /* made when first asked for */

  gboolean show_changes;
  FfFlow *highlight;
  FfMarksKind highlight_kind;
  gboolean had_bottleneck;
};

/* Needs the solver. */
void ff_results_init_flows (FfResults *self);
void ff_results_clear_flows (FfResults *self);
/* Emits nothing. Returns whether the flow on show is now another. */
gboolean ff_results_store_choice (FfResults *self, FfChoice choice);
