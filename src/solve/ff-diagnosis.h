/* Why an amount does not fit, and what would cure it. */
#pragma once

#include "solve/ff-flow.h"

#include <gio/gio.h>

/* The step of a cut entry that is a source's or sink's total, not its capacity at one step. */
#define FF_STEP_TOTAL G_MAXUINT

typedef struct
{
  FfDecimal max_amount;
  /* The least horizon within which the amount fits, or FF_NONE if none up to horizon_bound does.
   * For "as much as fits" it is the least within which anything does. */
  guint min_horizon;
  guint horizon_bound;
  /* A minimum cut, as full links whose amounts add up to max_amount. Closed links are left out,
   * so it is empty when nothing can reach a sink. */
  FfFlow *bottleneck;
} FfDiagnosis;

/* For a network that ff_solve() found infeasible. It can take as long as a few solves at one λ,
 * so call it off the main thread. */
FfDiagnosis *ff_diagnose (const FfNetwork *network, GCancellable *cancellable, GError **error);
void ff_diagnosis_free (FfDiagnosis *diagnosis);

/* The least horizon within which the network's amount fits, as in FfDiagnosis, searching no
 * further than @bound. The network's own horizon plays no part. */
gboolean ff_find_min_horizon (const FfNetwork *network, guint bound, guint *horizon,
                              GCancellable *cancellable, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfDiagnosis, ff_diagnosis_free)
