/* Makes a minor smaller, and keeps every change of flow that has little enough excess. */
#pragma once

#include "solve/whole/ff-digraph.h"
#include "solve/whole/ff-ledger.h"

/* What one search works with. Every function that takes it can overwrite the digraph and labels. */
typedef struct
{
  FfEffort *effort;
  FfLedger ledger;
  FfDigraph digraph;
  FfNodeLabels labels;
  guint32 *marks; /* scratch by arc */
} FfReducer;

/* It has room for any minor that is no larger than @largest. Clear it even after a failure. */
gboolean ff_reducer_init (FfReducer *reducer, const FfMinor *largest, guint32 n_plain_arcs,
                          FfEffort *effort);
void ff_reducer_clear (FfReducer *reducer);

/* Deletes the arcs that are on no cycle with at most @slack of excess, joins arcs, and numbers the
 * nodes afresh. The arcs must be settled, as by ff_minor_arc_settle(). */
gboolean ff_reduce (FfMinor *minor, FfInt128 slack, FfReducer *reducer);
