/* Why a network has no frontier, what limits "as much as fits", and how soon an amount can arrive.
 * Each of these can take as long as a few solves at one λ, so call them off the main thread. */
#pragma once

#include "solve/ff-frontier.h"

#include <gio/gio.h>

/* The edits that can make a network solvable. */
typedef enum
{
  FF_CURE_AMOUNT,         /* the nearest amount that fits */
  FF_CURE_HORIZON,        /* FfDiagnosis.min_horizon */
  FF_CURE_TRIM_MINIMUMS,  /* keep each missed minimum only where flow can get there and away */
  FF_CURE_LOWER_MINIMUMS, /* take the shortfall off the minimums */
  FF_N_CURES,
} FfCure;

/* A sink that gets less than it could take. */
typedef struct
{
  guint node;
  FfDecimal gets;
  FfDecimal room; /* over all steps; unlimited only if it gets nothing */
} FfUnfilledSink;

typedef struct
{
  FfMisfit misfit;
  FfDecimal min_amount; /* both as in the frontier */
  FfDecimal max_amount;
  /* A horizon that would do, or FF_NONE if none was found up to horizon_bound. It is the least one
   * unless a link has a minimum for each step. For "as much as fits", anything has to arrive. */
  guint min_horizon;
  guint horizon_bound;
  gboolean has_horizon; /* whether that search has been made */
  /* Full links, with their capacities. Closed links are left out, so it is empty when nothing can
   * reach a sink. If too much is asked it is a minimum cut: the capacities, less any minimums that
   * cross it backwards, add up to max_amount. With a shortfall, these links hold the minimums back.
   */
  FfFlow *bottleneck;
  /* What each minimum misses under a flow of any amount for which the sum of that is least. */
  FfFlow *shortfall;
  /* Of FfUnfilledSink, under one flow of max_amount. Other flows can share it out differently. It
   * is empty unless too much is asked of a network with several sinks. */
  GArray *unfilled;
  /* By FfCure: the edited network, if a solve has shown that it fits, and otherwise NULL. A cure of
   * the minimums also changes the amount, if it has to. */
  FfNetwork *cured[FF_N_CURES];
} FfDiagnosis;

/* For a network that ff_solve() found infeasible. */
FfDiagnosis *ff_diagnose (const FfNetwork *network, GCancellable *cancellable, GError **error);
/* The same in three steps, so that the cause can be shown while the horizon is sought. */
FfDiagnosis *ff_diagnose_cause (const FfNetwork *network, GCancellable *cancellable,
                                GError **error);
gboolean ff_find_longer_horizon (const FfNetwork *network, guint *horizon,
                                 GCancellable *cancellable, GError **error);
void ff_diagnosis_add_horizon (FfDiagnosis *diagnosis, const FfNetwork *network, guint horizon);
void ff_diagnosis_free (FfDiagnosis *diagnosis);
/* A copy of @network with a cure that @diagnosis has. @network must be the same problem as the one
 * diagnosed; its names and positions can differ. */
FfNetwork *ff_diagnosis_apply_cure (const FfDiagnosis *diagnosis, FfCure cure,
                                    const FfNetwork *network);

/* The minimum cut that limits "as much as fits", in the form of FfDiagnosis.bottleneck. For a
 * network that has a frontier with that amount. */
FfFlow *ff_find_minimum_cut (const FfNetwork *network, GCancellable *cancellable, GError **error);

/* A horizon within which the network's amount fits, as in FfDiagnosis, searching no further than
 * @bound. The network's own horizon plays no part. */
gboolean ff_find_min_horizon (const FfNetwork *network, guint bound, guint *horizon,
                              GCancellable *cancellable, GError **error);
/* The most that can arrive within one horizon, which can be unlimited. Minimums play no part. */
typedef struct
{
  guint horizon;
  FfDecimal amount;
} FfReach;

/* An array of FfReach by rising horizon, from 0 to @last. It has every horizon for a small network,
 * and otherwise as many as can be worked out in some seconds. */
GArray *ff_find_reach (const FfNetwork *network, guint last, GCancellable *cancellable,
                       GError **error);

/* How far a search for a horizon goes unless it is told otherwise. */
guint ff_horizon_search_bound (const FfNetwork *network);
/* Whether "the least horizon" makes sense for @network. The error says why not. It is quick. */
gboolean ff_check_quickest (const FfNetwork *network, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfDiagnosis, ff_diagnosis_free)
