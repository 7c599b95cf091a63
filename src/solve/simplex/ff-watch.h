/* The idle arcs that could reach a reduced cost of 0 soon, and a heap of their breakpoints.
 *
 * A sweep minimises cost0 + μ·cost1, by rank, for rising μ. It measures μ in ticks of 1 / scale,
 * and works through a window of ticks at a time. An arc is watched unless its reduced cost, under
 * the potentials at the start of the window, exceeds a margin all through the window.
 *
 * Potentials are continuous in μ, and a pivot changes only their slopes. So the reduced cost of
 * an arc drifts from that line no faster than the spread of those changes, from least to greatest.
 * Until the drift can have used up the margin, no unwatched arc needs a look. */
#pragma once

#include "solve/core/ff-heap.h"
#include "solve/simplex/ff-basis.h"

typedef struct
{
  /* The reduced cost of rank 0, and minus that of rank 1. It is a ratio only if the arc is due. */
  FfRatio breakpoint;
  guint32 idle;
  gboolean is_due; /* its reduced cost turns negative within the window, so it is in the heap */
} FfWatched;

/* A watched arc, seen from one end. */
typedef struct
{
  guint32 neighbour;
  guint32 watched; /* twice its index, plus one if this end is its head */
} FfIncidence;

/* An arc that has left the tree within the window. */
typedef struct
{
  FfIdleEnds ends;
  guint32 watched;
} FfLatecomer;

typedef struct
{
  FfBasis *basis;
  gint64 scale;

  /* The window, in ticks. */
  gint64 start;
  gint64 end;
  gint64 safe_end; /* up to here, no unwatched arc reaches 0 */
  FfInt128 margin; /* times the scale, as is the drift */
  FfInt128 drift;  /* as of drift_tick */
  gint64 drift_tick;
  gint64 least_slope;
  gint64 greatest_slope;
  gsize work; /* arcs and runs looked at */

  FfWatched *watched;
  guint32 n_watched;
  guint32 max_watched; /* that this array, the heap and the incidences have room for */
  FfHeap heap;
  guint32 *first_incidences; /* by node */
  FfIncidence *incidences;
  FfLatecomer *latecomers;
  guint32 n_latecomers;
  guint32 max_latecomers;
  guint8 *moved; /* by node: the stamp of the last pivot that moved it */
  guint8 stamp;
  guint32 *scratch; /* a list of arcs */
} FfWatch;

gboolean ff_watch_init (FfWatch *watch, FfBasis *basis, gint64 scale);
void ff_watch_clear (FfWatch *watch);
/* Renumbers the basis and starts the next window at @start, which must be before @limit. Its
 * length and margin follow from how the last one went. O(nodes + arcs). */
gboolean ff_watch_open (FfWatch *watch, gint64 start, gint64 limit);
/* Whether a new window must be opened early: the list of latecomers is full, or too many arcs are
 * watched. */
gboolean ff_watch_is_worn (const FfWatch *watch);
/* The watched arc with the least breakpoint, or NULL if none has one within the window. */
const FfWatched *ff_watch_next (const FfWatch *watch);
/* Pivots on @entering, and reprices the watched arcs that cross the moved subtree. */
gboolean ff_watch_pivot (FfWatch *watch, const FfWatched *entering, const FfCycle *cycle,
                         FfFlowDraft *draft);

static inline gboolean
ff_ratio_less (FfRatio a, FfRatio b)
{
  return (FfInt128) a.numerator * b.denominator < (FfInt128) b.numerator * a.denominator;
}

/* The last tick that is not after @mu. */
static inline gint64
ff_watch_tick (const FfWatch *watch, FfRatio mu)
{
  return (gint64) ((FfInt128) mu.numerator * watch->scale / mu.denominator);
}
