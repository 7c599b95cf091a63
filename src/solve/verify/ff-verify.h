/* Proves a result right, or says where it is wrong. It shares no code with the two methods: it
 * expands the network by itself, and trusts nothing but the flows that it is shown.
 *
 * For an optimal result it proves that each flow is feasible, carries the amount, costs what its
 * point says and is optimal at both ends of its interval; that the intervals cover 0 to 1; and
 * that no point is repeated, weakly dominated or inside an edge. For a partial result it proves
 * what concerns each point alone. For an infeasible one it works out the amounts that fit, or
 * proves that none does and that no flow misses the minimums by less than the shortfall.
 *
 * In whole units it also proves that each flow is whole, that each whole point has the flow, costs
 * and kind that it is said to, and that none dominates another. It does not prove that they are
 * all there is, nor that a flow which is not listed dominates none of them. */
#pragma once

#include "solve/ff-frontier.h"

#include <gio/gio.h>

/* The result is wrong. Any other error means that the check could not be made. */
#define FF_VERIFY_ERROR (ff_verify_error_quark ())

typedef enum
{
  FF_VERIFY_ERROR_AMOUNT,      /* the amount, or the most that fits, is another */
  FF_VERIFY_ERROR_FLOW,        /* a flow is not feasible */
  FF_VERIFY_ERROR_COST,        /* a flow does not cost what its point says */
  FF_VERIFY_ERROR_NOT_OPTIMAL, /* a cheaper flow exists */
  FF_VERIFY_ERROR_FRONTIER,    /* points are missing, out of order or superfluous */
} FfVerifyError;

GQuark ff_verify_error_quark (void);

/* What a result says. */
typedef struct
{
  FfStatus status;
  FfDecimal amount; /* as ff_frontier_amount() */
  /* Of an infeasible result. The shortfall is as in FfDiagnosis, or NULL if none is claimed. */
  FfMisfit misfit;
  FfDecimal least_amount;
  const FfFlow *shortfall;

  guint n_points;
  const FfPoint *points;
  /* Returns a new reference to the flow of a point. Its links must exist in the network. */
  FfFlow *(*load_flow) (gpointer source, guint point, GError **error);
  gpointer source;

  /* In whole units: NULL, or a list with the extreme points in it. Stretches are not looked at. */
  guint n_whole_points;
  const FfWholePoint *whole_points;
  const FfWholePoint *whole_choice; /* NULL, or a point that need not be in that list */
  /* As load_flow(), with FF_NONE for the choice. NULL without an error if no flow is given, which
   * will do for an extreme point. */
  FfFlow *(*load_whole_flow) (gpointer source, guint index, GError **error);
} FfClaim;

/* What @frontier says. It must outlive the claim, which is freed with g_free(). */
FfClaim *ff_claim_new (const FfFrontier *frontier);

/* Called on the calling thread after each point. @fraction rises to 1. */
typedef void (*FfVerifyProgressFunc) (double fraction, gpointer user_data);

/* These block until done. @progress can be NULL. */
gboolean ff_verify_claim (const FfNetwork *network, const FfClaim *claim,
                          FfVerifyProgressFunc progress, gpointer progress_data,
                          GCancellable *cancellable, GError **error);
gboolean ff_verify_frontier (const FfFrontier *frontier, FfVerifyProgressFunc progress,
                             gpointer progress_data, GCancellable *cancellable, GError **error);
