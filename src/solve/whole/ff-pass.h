/* One pass over a stretch: it looks at every flow whose excess is within a level, and adds those
 * that the staircase wants. There are two ways to make it. */
#pragma once

#include "solve/whole/ff-reduce.h"
#include "solve/whole/ff-staircase.h"

typedef struct
{
  const FfStretch *stretch;
  FfStaircase *staircase;
  FfEffort *effort;
  FfReducer reducer; /* its ledger is the enumeration's, once that has started */
  FfInt128 level;
  /* The weighted costs of any change within the root are multiples of these. They can be much
   * coarser than the stretch's. */
  FfInt128 grains[2];
  /* The same for its excess, unless that would be too fine. Whole grains, rounded down on each arc,
   * never add up to more than the excess. */
  FfInt128 excess_grain;
  guint32 n_root_entries; /* of the ledger */
  FfMinor root;           /* what can change in the flow of the first point, within the level */
} FfPass;

typedef enum
{
  FF_PASS_DONE,
  FF_PASS_PAUSED,
  FF_PASS_FAILED, /* the effort has stopped, or the method cannot go on */
} FfPassState;

/* A way to make a pass, a piece at a time. */
typedef struct
{
  /* NULL if the effort stops, or if the method cannot be used. */
  gpointer (*start) (FfPass *pass);
  /* Goes on until FfEffort.work has reached about @until. */
  FfPassState (*resume) (gpointer search, guint64 until);
  GDestroyNotify free;
} FfPassMethod;

/* Visits the flows one after another, by shortest paths. It is quickest where few have the same
 * costs, and works for numbers and minors of any size. */
extern const FfPassMethod ff_enumeration;
/* Branches on the total flow over all arcs with the same two costs, with bounds from linear
 * programs. That leaves open at which steps a road is used, and so does not drown in ties. */
extern const FfPassMethod ff_branching_on_totals;

/* How much excess a flow with @price can still gain, and be of interest. */
static inline FfInt128
ff_pass_slack (const FfPass *pass, FfPrice price)
{
  return MIN (pass->level, pass->staircase->ceiling) - price.excess;
}

/* Sets the root and its grains, from @candidates. */
gboolean ff_pass_make_root (FfPass *pass, const FfMinor *candidates);
/* The highest price in a gap of the staircase that the root's grains allow. */
FfPrice ff_pass_corner (const FfPass *pass, guint gap);
/* Whether those grains allow no price that is wanted. */
gboolean ff_pass_is_in_vain (const FfPass *pass);

/* Adds the flow that @ledger describes, which has @price, if it is wanted. */
gboolean ff_pass_offer (FfPass *pass, const FfLedger *ledger, FfPrice price);
/* Adds @arc to @minor, if @slack leaves it any room. */
gboolean ff_pass_copy_arc (FfPass *pass, FfMinor *minor, FfMinorArc arc, FfInt128 slack);
