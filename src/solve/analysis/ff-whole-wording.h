/* Points in whole units, and what is known of them, in words for people. */
#pragma once

#include "solve/analysis/ff-choice.h"
#include "solve/verify/ff-verify.h"

/* "Extreme", "Supported" or "Unsupported". */
const char *ff_whole_kind_title (FfWholeKind kind);
/* "8 whole points". */
char *ff_whole_points_count (const FfFrontier *frontier);
/* A sentence that says whether the whole points are all there is, and if not, why. */
char *ff_whole_points_describe (const FfFrontier *frontier);
/* The sentence that says why the unsupported @choice has no λ. */
char *ff_whole_explain_unsupported (FfChoice choice);
/* A sentence for a budget that is met: its choice is proven the best, or how much better one could
 * be. Names and units are those of @network. */
char *ff_whole_bound_describe (const FfNetwork *network, const FfFrontier *frontier,
                               guint criterion, FfDecimal budget);
/* What the verifier has proved of a @claim with whole points or a whole choice, and what not. */
char *ff_whole_verdict_describe (const FfClaim *claim);
