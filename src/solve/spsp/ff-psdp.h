/* Tables 1 and 2 of the paper: the Parametric Shortest Dynamic Path. */
#pragma once

#include "solve/core/ff-heap.h"
#include "solve/spsp/ff-residual.h"

/* λ, as it weighs the scaled costs. The denominator is positive. */
typedef struct
{
  gint64 numerator;
  gint64 denominator;
} FfLambda;

/* The cost of a path, as the line π + (λ − λk)·τ. */
typedef struct
{
  FfInt128 pi; /* times the denominator of λk */
  gint64 tau;
  gint64 cost1; /* the line at λ = 0 */
  gboolean finite;
} FfPathLabel;

typedef struct
{
  const FfResidual *residual;
  FfJob *job;
  FfLambda lambda;      /* λk */
  FfLambda next_lambda; /* λk+1 */
  FfPathLabel *labels;
  FfResidualArc *predecessors; /* p; arcs, not nodes, because arcs can be parallel */
  FfHeap candidates;           /* L */
} FfPsdp;

gboolean ff_psdp_init (FfPsdp *psdp, const FfResidual *residual, FfJob *job);
void ff_psdp_clear (FfPsdp *psdp);
/* Finds a path from the start to the goal that is shortest just above λk, and lowers λk+1 so that
 * it stays so until then. Returns the paper's B: FALSE if there is no path, or the job stops. */
gboolean ff_psdp_run (FfPsdp *psdp);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FfPsdp, ff_psdp_clear)
