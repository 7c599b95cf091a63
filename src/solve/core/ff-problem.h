/* A network as the methods see it: checked, with its usable links listed and each quantity scaled
 * to whole numbers. */
#pragma once

#include "model/ff-fraction.h"
#include "model/ff-network.h"
#include "solve/core/ff-job.h"
#include "solve/ff-flow.h"

/* The largest scaled amount, and the largest scaled cost of one link. Sums of costs are checked
 * against FF_MAX_COST_SUM as they arise, so a few of them can be added in 64 bits, and any product
 * of two of these fits in 128. */
#define FF_MAX_FLOW (G_GINT64_CONSTANT (1) << 62)
#define FF_MAX_COST (G_GINT64_CONSTANT (1) << 57)
#define FF_MAX_COST_SUM (G_GINT64_CONSTANT (1) << 60)
/* The largest scaled cost of a whole flow. */
#define FF_MAX_TOTAL_COST ((FfInt128) 1 << 125)
/* The scaled value of an unlimited capacity or total. */
#define FF_UNLIMITED G_MAXINT64

/* How one quantity is scaled, and the numbers to name if it overflows. */
typedef struct
{
  guint places;
  FfDecimal finest;
  FfDecimal largest;
  FfLinkRef largest_link;
  gboolean has_negative;
} FfScale;

/* A slot is one link at one step: link × (horizon + 1) + step. */
typedef struct
{
  FfNetwork *network; /* after ff_network_round() */
  guint horizon;
  guint n_links;
  guint n_terminals; /* the sources and sinks, which come first */
  FfLinkRef *links;  /* in the order of a flow's entries */
  FfScale flow;
  FfScale costs[2];
  gint64 amount; /* 0 for "min" and "max", until ff_settle_amount() */
  gboolean has_minimums;
} FfProblem;

/* Refuses a draft. @horizon stands in for the network's. Costs are not looked at yet. */
FfProblem *ff_problem_new (const FfNetwork *network, guint horizon, FfJob *job);
FfProblem *ff_problem_ref (const FfProblem *problem);
void ff_problem_unref (FfProblem *problem);
/* Replaces the amount, and makes the scale of flow fine enough for @other too, which it scales. */
gboolean ff_problem_set_amount (FfProblem *problem, FfDecimal amount, FfDecimal other,
                                gint64 *scaled, FfJob *job);
/* Must come before any cost is read. */
gboolean ff_problem_scale_costs (FfProblem *problem, FfJob *job);

/* One scaled value of the link with index @link. A sink's cost includes that of arrival. */
gint64 ff_problem_value (const FfProblem *problem, guint link, FfQuantity quantity, guint step);
/* The same for each step from 0 to the horizon. */
void ff_problem_expand (const FfProblem *problem, guint link, FfQuantity quantity, gint64 *values);
/* Whether a link has a total or a least total. */
gboolean ff_problem_bounds_total (const FfProblem *problem, guint link);

FfDecimal ff_problem_unscale_flow (const FfProblem *problem, gint64 flow);
/* The link and step of @slot, with the scaled @amount. */
FfFlowEntry ff_problem_entry (const FfProblem *problem, guint32 slot, gint64 amount);
/* The flow with @amounts[i] in @slots[i], which rise; or in slot i if @slots is NULL. */
FfFlow *ff_problem_flow (const FfProblem *problem, const guint32 *slots, const gint64 *amounts,
                         guint32 count);
/* @cost is a sum of scaled flows times scaled costs. */
FfDecimal ff_problem_unscale_cost (const FfProblem *problem, guint criterion, FfInt128 cost);
/* The λ at which the scaled costs have these weights, which are not both 0. */
FfFraction ff_problem_lambda (const FfProblem *problem, gint64 weight1, gint64 weight2);

/* These fail @job, naming the numbers at fault, and return FALSE. */
gboolean ff_problem_fail_cost (const FfProblem *problem, guint criterion, FfJob *job);
gboolean ff_problem_fail_flow (const FfProblem *problem, FfJob *job);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfProblem, ff_problem_unref)
