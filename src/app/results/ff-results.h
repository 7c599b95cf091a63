/* The frontier of a document, kept up to date in the background, and what is chosen from it.
 *
 * Signals: "frontier-changed" (), "flow-changed" () and "marks-changed" ().
 * Property: "live" (boolean), whether an edit solves again by itself. */
#pragma once

#include "app/ff-document.h"
#include "solve/ff-frontier.h"

/* What the canvas draws attention to. */
typedef enum
{
  FF_MARKS_ROUTE,      /* the selected route */
  FF_MARKS_PATH,       /* an augmenting path of the trace; reverse hops have negative amounts */
  FF_MARKS_CHANGES,    /* gains and losses against the previous point */
  FF_MARKS_BOTTLENECK, /* a minimum cut */
} FfMarksKind;

#define FF_TYPE_RESULTS (ff_results_get_type ())
G_DECLARE_FINAL_TYPE (FfResults, ff_results, FF, RESULTS, GObject)

FfResults *ff_results_new (FfDocument *document);
void ff_results_solve (FfResults *self);
void ff_results_cancel (FfResults *self);

/* The latest frontier, or NULL. It is stale if the problem has changed since. */
const FfFrontier *ff_results_get_frontier (FfResults *self);
gboolean ff_results_is_stale (FfResults *self);
/* The frontier kept for comparison, or NULL. */
const FfFrontier *ff_results_get_pinned (FfResults *self);

/* The chosen point, or the first of the two that are mixed; FF_NONE if there is none. */
guint ff_results_get_point (FfResults *self);
/* An index out of range is ignored. */
void ff_results_select_point (FfResults *self, guint index);
/* The chosen flow. NULL when stale, so it always fits the document's network. */
const FfFlow *ff_results_get_flow (FfResults *self);
/* The links to draw attention to, or NULL. They too always fit the document's network. */
const FfFlow *ff_results_get_marks (FfResults *self, FfMarksKind *kind);
