#include "solve/whole/ff-pass.h"

gboolean
ff_pass_offer (FfPass *pass, const FfLedger *ledger, FfPrice price)
{
  g_autoptr (GArray) changes = NULL;
  FfWholePlan *plan;

  if (!ff_staircase_wants (pass->staircase, price))
    return TRUE;
  changes = ff_ledger_sum_up (ledger);
  plan = ff_plan_new (pass->stretch->frontier, ff_stretch_point_at (pass->stretch, price), changes);
  return ff_staircase_add (pass->staircase, price, plan, pass->effort);
}

gboolean
ff_pass_copy_arc (FfPass *pass, FfMinor *minor, FfMinorArc arc, FfInt128 slack)
{
  if (!ff_minor_arc_settle (&arc, slack))
    return TRUE;
  minor->arcs[minor->n_arcs++] = arc;
  return !ff_price_is_too_large (arc.price) || ff_effort_stop (pass->effort, FF_WHOLE_TOO_LARGE);
}
