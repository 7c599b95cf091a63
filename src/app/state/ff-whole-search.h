/* Looks for flows in whole units in the background, and adds them to the live solver's frontier.
 * It does nothing unless that frontier is whole, complete and not stale.
 *
 * Signals: "found" () when the frontier has gained something; "picked" (const FfChoice *) after
 * that, with the answer to ff_whole_search_pick(); "status-changed" () when a search starts or
 * ends. A new frontier from the solver is announced by the solver alone. */
#pragma once

#include "app/state/ff-live-solver.h"
#include "solve/analysis/ff-preference.h"

#define FF_TYPE_WHOLE_SEARCH (ff_whole_search_get_type ())
G_DECLARE_FINAL_TYPE (FfWholeSearch, ff_whole_search, FF, WHOLE_SEARCH, GObject)

/* Make it before anything else connects to the signals of @solver. */
FfWholeSearch *ff_whole_search_new (FfLiveSolver *solver);
/* The solver's frontier with all that has been found for it, or NULL. */
const FfFrontier *ff_whole_search_get_frontier (FfWholeSearch *self);
gboolean ff_whole_search_applies (FfWholeSearch *self);

/* Call whenever the choice is made. It starts the search for the budget of @preference, and the
 * one for all points near @choice, unless they have had their turn. */
void ff_whole_search_follow (FfWholeSearch *self, FfChoice choice, const FfPreference *preference);
/* Finds the whole flow on the edge that is nearest to @mixture. NULL withdraws the request. */
void ff_whole_search_pick (FfWholeSearch *self, const FfChoice *mixture);
/* What was found stays. Only a new budget or frontier, or the next function, searches again. */
void ff_whole_search_stop (FfWholeSearch *self);
/* Takes up what is not proven, for twice as long as before. */
void ff_whole_search_longer (FfWholeSearch *self);

gboolean ff_whole_search_is_running (FfWholeSearch *self);
/* Why the last search gave nothing, or NULL. */
const GError *ff_whole_search_get_error (FfWholeSearch *self);
