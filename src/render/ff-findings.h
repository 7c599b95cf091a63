/* What a diagnosis has found, in plain words: who is short, what is full, and what would help. */
#pragma once

#include "solve/ff-diagnosis.h"
#include "solve/verify/ff-verify.h"

/* One line of a list, such as "A → B" and "full at steps 0–2". The last of a long list is only
 * "and 3 more", with no detail. */
typedef struct
{
  char *name;
  char *detail;
} FfFinding;

/* @network gives the names, and is the same problem as the one solved. */

/* For an infeasible @frontier: "Only 6 of 9 can arrive by step 4". @diagnosis can be NULL. */
char *ff_misfit_describe (const FfNetwork *network, const FfFrontier *frontier,
                          const FfDiagnosis *diagnosis);
/* What the search for a horizon found, or NULL where a cure says it or it plays no part. */
char *ff_misfit_advise (const FfDiagnosis *diagnosis);
/* These return arrays of FfFinding, the largest first. */
GArray *ff_findings_of_shortfall (const FfNetwork *network, const FfFlow *shortfall);
GArray *ff_findings_of_cut (const FfNetwork *network, const FfFlow *cut);
GArray *ff_findings_of_unfilled (const FfNetwork *network, const GArray *unfilled);

/* For "as much as fits": "At most 6 can arrive by step 4". */
char *ff_most_describe (const FfNetwork *network, const FfFrontier *frontier);

/* The label of a button for a cure that @diagnosis has, or NULL if it lacks it or an earlier cure
 * makes the same edit. */
char *ff_cure_describe (const FfNetwork *network, const FfDiagnosis *diagnosis, FfCure cure);

/* What the verifier has proved once it accepts @claim, which is a whole frontier or infeasible. */
char *ff_verdict_describe (const FfClaim *claim);
