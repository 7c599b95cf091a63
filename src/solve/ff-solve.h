/* Finds the frontier of a network, by either exact method. */
#pragma once

#include "solve/ff-frontier.h"

#include <gio/gio.h>

typedef enum
{
  FF_METHOD_SIMPLEX, /* parametric network simplex on the time-space network */
  FF_METHOD_SPSP,    /* the paper's Successive Parametric Shortest Path algorithm */
} FfMethod;

/* Called on any of the solver's threads, never on two at once, for each end of the frontier,
 * about ten times a second, and once more when a solve is cancelled. @fraction rises from 0 to 1.
 * @partial holds the points found so far, or is NULL before the first; add a reference to keep it.
 */
typedef void (*FfProgressFunc) (double fraction, const FfFrontier *partial, gpointer user_data);

/* All zero bits are the defaults. */
typedef struct
{
  FfMethod method;
  guint threads;  /* 0 for one a core; the result is the same for any number */
  gboolean trace; /* keep the steps of FF_METHOD_SPSP */
  FfProgressFunc progress;
  gpointer progress_data;
} FfSolveOptions;

/* Blocks until done. An amount or a minimum that cannot be met is a result, not an error. Errors
 * are G_IO_ERROR_CANCELLED, or an FF_ERROR for a draft or a network that cannot be solved.
 * @options can be NULL. */
FfFrontier *ff_solve (const FfNetwork *network, const FfSolveOptions *options,
                      GCancellable *cancellable, GError **error);

/* Of all flows with the two costs of a point, the one with the least sum of flow × arrival step.
 * Ties go to the least flow × steps on arcs, then the least waiting, then the fewest arcs. It
 * starts from the point's own basis, and takes a few passes over the time-space network. If memory
 * runs out, the result is ff_frontier_flow(). */
FfFlow *ff_frontier_earliest_flow (const FfFrontier *frontier, guint index);
