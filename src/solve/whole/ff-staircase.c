#include "solve/whole/ff-staircase.h"

/* Below any part of the price of a flow. */
#define BOTTOM (-((FfInt128) 1 << 125))
/* The ceiling is worked out again when one point in this many is new. */
#define NEW_POINT_SHARE 32

static void
clear_stair (gpointer data)
{
  FfStair *stair = data;

  g_clear_pointer (&stair->plan, ff_whole_plan_unref);
}

static void
append_stair (FfStaircase *staircase, FfPrice price, FfWholePlan *plan)
{
  const FfStair stair = { price, plan };

  g_array_append_val (staircase->stairs, stair);
}

static FfStaircase *
staircase_new_empty (const FfStretch *stretch)
{
  FfStaircase *staircase = g_new0 (FfStaircase, 1);

  staircase->stairs = g_array_new (FALSE, FALSE, sizeof (FfStair));
  g_array_set_clear_func (staircase->stairs, clear_stair);
  staircase->grains[0] = stretch->grains[0];
  staircase->grains[1] = stretch->grains[1];
  return staircase;
}

FfStaircase *
ff_staircase_new (const FfStretch *stretch)
{
  const FfWholePoint last = ff_extreme_point (stretch->frontier, stretch->index + 1);
  FfStaircase *staircase = staircase_new_empty (stretch);

  append_stair (staircase, FF_PRICE_ZERO, NULL);
  append_stair (staircase, ff_stretch_price_of (stretch, &last), NULL);
  ff_staircase_lower_ceiling (staircase);
  return staircase;
}

/* One gap holds what has less of the other cost within the budget. The other gap holds what has as
 * much of it, and less of the cost that has the budget. */
static void
keep_only (FfStaircase *staircase, FfPrice price, FfWholePlan *plan)
{
  FfInt128 most[2] = { price.first, ff_price_second (price) };

  most[staircase->criterion] = staircase->budget;
  g_array_set_size (staircase->stairs, 0);
  append_stair (staircase, ff_price_make (BOTTOM, most[1] + staircase->grains[1]), NULL);
  append_stair (staircase, price, plan);
  append_stair (staircase, ff_price_make (most[0] + staircase->grains[0], BOTTOM), NULL);
  ff_staircase_lower_ceiling (staircase);
}

FfStaircase *
ff_staircase_new_for_budget (const FfStretch *stretch, guint criterion, FfInt128 rise,
                             const FfWholePlan *plan)
{
  FfStaircase *staircase = staircase_new_empty (stretch);
  const FfInt128 budget = rise * stretch->weights[criterion];
  const FfInt128 grain = stretch->grains[criterion];

  staircase->has_budget = TRUE;
  staircase->criterion = criterion;
  staircase->budget = ff_count_grains (budget, grain) * grain;
  keep_only (staircase, ff_stretch_price_of (stretch, &plan->point), ff_whole_plan_ref (plan));
  return staircase;
}

void
ff_staircase_free (FfStaircase *staircase)
{
  g_array_unref (staircase->stairs);
  g_free (staircase);
}

guint
ff_staircase_count_up_to (const FfStaircase *staircase, FfInt128 first)
{
  guint low = 0;
  guint high = staircase->stairs->len;

  while (low < high)
    {
      const guint middle = low + (high - low) / 2;

      if (ff_staircase_stair (staircase, middle)->price.first <= first)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

gboolean
ff_staircase_wants (const FfStaircase *staircase, FfPrice price)
{
  const guint count = ff_staircase_count_up_to (staircase, price.first);

  return count > 0 && count < staircase->stairs->len &&
         ff_price_second (price) <
             ff_price_second (ff_staircase_stair (staircase, count - 1)->price);
}

gboolean
ff_staircase_add (FfStaircase *staircase, FfPrice price, FfWholePlan *plan, FfEffort *effort)
{
  const FfStair stair = { price, plan };
  const guint place = ff_staircase_count_up_to (staircase, price.first - 1);
  guint end = place;

  if (staircase->has_budget)
    {
      staircase->n_added++;
      keep_only (staircase, price, plan);
      return TRUE;
    }
  if (!ff_effort_claim (effort, ff_plan_size (plan->n_changes)))
    {
      ff_whole_plan_unref (plan);
      return FALSE;
    }
  for (; ff_price_second (ff_staircase_stair (staircase, end)->price) >= ff_price_second (price);
       end++)
    ff_effort_release (effort, ff_plan_size (ff_staircase_stair (staircase, end)->plan->n_changes));
  g_array_remove_range (staircase->stairs, place, end - place);
  g_array_insert_val (staircase->stairs, place, stair);
  staircase->n_added++;
  effort->work += staircase->stairs->len - place + plan->n_changes;
  if (staircase->n_added - staircase->n_added_at_ceiling > staircase->stairs->len / NEW_POINT_SHARE)
    ff_staircase_lower_ceiling (staircase);
  return TRUE;
}

void
ff_staircase_lower_ceiling (FfStaircase *staircase)
{
  staircase->ceiling = ff_staircase_corner (staircase, 0).excess;
  for (guint gap = 1; gap + 1 < staircase->stairs->len; gap++)
    staircase->ceiling = MAX (staircase->ceiling, ff_staircase_corner (staircase, gap).excess);
  staircase->n_added_at_ceiling = staircase->n_added;
}
