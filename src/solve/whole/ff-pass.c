#include "solve/whole/ff-pass.h"

#define MAX_EXCESS_GRAINS ((FfInt128) 1 << 36)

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

static FfInt128
common_grain (FfInt128 grain, FfInt128 value, FfInt128 finest)
{
  return grain == finest || value == 0 ? grain : ff_int128_gcd (value, grain);
}

static void
find_grains (FfPass *pass)
{
  FfInt128 excess_grain = 0;

  for (guint criterion = 0; criterion < 2; criterion++)
    {
      const FfInt128 finest = pass->stretch->grains[criterion];
      FfInt128 grain = 0;

      for (guint32 i = 0; i < pass->root.n_arcs; i++)
        grain = common_grain (grain, ff_price_part (pass->root.arcs[i].price, criterion), finest);
      pass->grains[criterion] = MAX (grain, finest);
    }
  for (guint32 i = 0; i < pass->root.n_arcs; i++)
    excess_grain = common_grain (excess_grain, pass->root.arcs[i].price.excess, 1);
  pass->excess_grain = MAX (excess_grain, pass->level / MAX_EXCESS_GRAINS + 1);
}

gboolean
ff_pass_make_root (FfPass *pass, const FfMinor *candidates)
{
  pass->reducer.ledger.n_entries = 0;
  pass->root.n_nodes = candidates->n_nodes;
  pass->root.n_arcs = 0;
  for (guint32 i = 0; i < candidates->n_arcs; i++)
    if (!ff_effort_spend (pass->effort, 1) ||
        !ff_pass_copy_arc (pass, &pass->root, candidates->arcs[i], pass->level))
      return FALSE;
  if (!ff_reduce (&pass->root, pass->level, &pass->reducer))
    return FALSE;
  pass->n_root_entries = pass->reducer.ledger.n_entries;
  find_grains (pass);
  return TRUE;
}

FfPrice
ff_pass_corner (const FfPass *pass, guint gap)
{
  const FfPrice corner = ff_staircase_corner (pass->staircase, gap);
  FfInt128 parts[2] = { corner.first, ff_price_second (corner) };

  for (guint criterion = 0; criterion < 2; criterion++)
    if (pass->grains[criterion] != pass->staircase->grains[criterion])
      parts[criterion] =
          ff_count_grains (parts[criterion], pass->grains[criterion]) * pass->grains[criterion];
  return ff_price_make (parts[0], parts[1]);
}

gboolean
ff_pass_is_in_vain (const FfPass *pass)
{
  for (guint gap = 0; gap + 1 < pass->staircase->stairs->len; gap++)
    if (ff_pass_corner (pass, gap).excess >= pass->staircase->floor)
      return FALSE;
  return TRUE;
}
