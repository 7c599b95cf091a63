/* Has the verifier check as much of a result as a report can wait for, and says what it proved. */
#pragma once

#include "solve/analysis/ff-choice.h"
#include "solve/ff-diagnosis.h"

/* In points × links × steps. The verifier takes some seconds for this much. */
#define FF_PROOF_EFFORT 20000000

typedef struct
{
  char *brief;  /* one sentence */
  char *detail; /* exactly what was proved, and what was not */
} FfProof;

/* Checks every point if that is within @effort. Otherwise it checks those of @choice, both ends,
 * and a few in between. @diagnosis is for an infeasible @frontier. Fails if it
 * is cancelled or the result is wrong; a check that cannot be made is a proof that says so. */
gboolean ff_prove (const FfFrontier *frontier, FfChoice choice, const FfDiagnosis *diagnosis,
                   guint64 effort, FfProof *proof, GCancellable *cancellable, GError **error);
void ff_proof_clear (FfProof *proof);

/* At most @limit indices of the points of @frontier, rising, and evenly spread. Both ends and the
 * points of @choice are among them, whatever the limit. */
GArray *ff_pick_points (const FfFrontier *frontier, FfChoice choice, guint limit);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FfProof, ff_proof_clear)
