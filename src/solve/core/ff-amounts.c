#include "solve/core/ff-amounts.h"

#include "model/ff-error.h"
#include "solve/core/ff-balances.h"
#include "solve/core/ff-frontier-private.h"
#include "solve/core/ff-max-flow.h"

#include <glib/gi18n.h>

/* How much more than its own amount the balanced form of @graph can carry. It is negative if some
 * surplus is left over, and 0 if @job stops. */
static gint64
spare_room (const FfTimeSpace *graph, gint64 amount, FfBalanceFlags flags, FfJob *job)
{
  g_autoptr (FfTimeSpace) balanced = ff_balance (graph, amount, flags, job);
  g_auto (FfMaxFlow) flow = { 0 };

  if (balanced == NULL)
    return 0;
  if (!ff_max_flow (balanced, amount == FF_UNLIMITED ? FF_MAX_FLOW : balanced->amount, &flow, job))
    return 0;
  return flow.value == FF_MAX_FLOW ? FF_MAX_FLOW : flow.value - balanced->amount;
}

static gboolean
can_meet_minimums (const FfTimeSpace *graph, FfJob *job)
{
  return graph->minimums == NULL || (!ff_has_minimum_above_capacity (graph) &&
                                     spare_room (graph, 0, FF_BALANCE_ANY_AMOUNT, job) == 0);
}

/* What the surpluses cannot bring to the deficits by themselves has to come from the sources. It
 * means something only if the minimums can be met. */
static gint64
least_amount (const FfTimeSpace *graph, FfJob *job)
{
  return graph->minimums != NULL ? -spare_room (graph, 0, FF_BALANCE_FIXED_AMOUNT, job) : 0;
}

gint64
ff_most_amount (const FfProblem *problem, const FfTimeSpace *graph, FfJob *job)
{
  gint64 most;

  if (ff_time_space_has_path (graph, FF_UNLIMITED, job))
    return FF_UNLIMITED;
  most = spare_room (graph, FF_UNLIMITED, FF_BALANCE_FIXED_AMOUNT, job);
  if (most == FF_MAX_FLOW)
    ff_problem_fail_flow (problem, job);
  return most;
}

static void
fail (FfJob *job, FfError code, const char *message)
{
  ff_job_fail (job, g_error_new_literal (FF_ERROR, (int) code, message));
}

/* To save time, this does not check that the minimums can be met: the methods find that out. */
gboolean
ff_settle_amount (FfProblem *problem, FfTimeSpace *graph, FfJob *job)
{
  const FfAmountKind kind = ff_network_amount_kind (problem->network);
  gint64 amount = problem->amount;

  if (ff_has_minimum_above_capacity (graph))
    amount = 0;
  else if (kind == FF_AMOUNT_MOST)
    amount = MAX (ff_most_amount (problem, graph, job), 0);
  else if (kind == FF_AMOUNT_LEAST)
    amount = least_amount (graph, job);

  if (amount == FF_UNLIMITED && can_meet_minimums (graph, job))
    fail (job, FF_ERROR_UNBOUNDED,
          _("There is no limit to how much fits, because a whole route has unlimited capacity. "
            "Give an amount, a capacity or a total."));
  if (kind == FF_AMOUNT_LEAST && amount == 0 && can_meet_minimums (graph, job))
    fail (job, FF_ERROR_NOTHING_ASKED,
          _("The amount is what is asked for, but nothing has to be sent. Give a source, a sink or "
            "an arc a minimum, or give an amount."));
  problem->amount = graph->amount = amount != FF_UNLIMITED ? amount : 0;
  return !ff_job_stopped (job);
}

gboolean
ff_amount_fits (const FfProblem *problem, const FfTimeSpace *graph, FfJob *job)
{
  const FfAmountKind kind = ff_network_amount_kind (problem->network);
  gboolean fits;

  if (kind == FF_AMOUNT_GIVEN)
    fits = !ff_has_minimum_above_capacity (graph) &&
           spare_room (graph, problem->amount, FF_BALANCE_FIXED_AMOUNT, job) == 0;
  else if (kind == FF_AMOUNT_LEAST)
    fits = can_meet_minimums (graph, job);
  else if (graph->minimums == NULL)
    fits = graph->n_arcs > 0; /* after pruning, every arc is on a route */
  else
    fits = can_meet_minimums (graph, job) && ff_most_amount (problem, graph, job) > 0;
  return fits && !ff_job_stopped (job);
}

FfFrontier *
ff_explain_misfit (const FfProblem *problem, const FfTimeSpace *graph, FfJob *job)
{
  const gboolean has_shortfall = !can_meet_minimums (graph, job);
  const gint64 least = has_shortfall ? 0 : least_amount (graph, job);
  const gint64 most = has_shortfall ? 0 : ff_most_amount (problem, graph, job);
  const gboolean fits = problem->amount >= MAX (least, 1) && problem->amount <= most;
  FfFrontier *frontier;

  if (fits || ff_job_stopped (job))
    return NULL;
  frontier = ff_frontier_new (problem->network, FF_STATUS_INFEASIBLE,
                              ff_problem_unscale_flow (problem, most));
  frontier->least_amount = ff_problem_unscale_flow (problem, least);
  if (has_shortfall)
    frontier->misfit = FF_MISFIT_SHORTFALL;
  else
    frontier->misfit = problem->amount < least ? FF_MISFIT_TOO_LITTLE : FF_MISFIT_TOO_MUCH;
  return frontier;
}
