/* The best whole flow within a budget. It lies in the stretch where the budget meets the frontier,
 * since one end of that stretch is within the budget and dominates all that lies beyond. */
#include "solve/whole/ff-branch.h"
#include "solve/whole/ff-edge.h"

/* Where a budget meets the frontier. */
typedef struct
{
  guint criterion;
  guint stretch;
  FfInt128 rise; /* the most that the budget allows */
} Crossing;

typedef struct
{
  const FfStretch *stretch;
  const FfStaircase *staircase;
  FfWholeAnswerFunc report;
  gpointer user_data;
  gint64 next_report;
  guint n_added; /* these two as they were last reported */
  FfInt128 floor;
} Reporter;

/* Takes @plan. */
static FfWholeAnswer *
answer_new (FfWholePlan *plan, gboolean is_met, FfDecimal bound, FfWholeStatus status)
{
  FfWholeAnswer answer = { plan, is_met, bound, status };

  return g_atomic_rc_box_dup (sizeof answer, &answer);
}

FfWholeAnswer *
ff_whole_answer_ref (const FfWholeAnswer *answer)
{
  return g_atomic_rc_box_acquire ((FfWholeAnswer *) answer);
}

static void
clear_answer (gpointer data)
{
  FfWholeAnswer *answer = data;

  ff_whole_plan_unref (answer->plan);
}

void
ff_whole_answer_unref (FfWholeAnswer *answer)
{
  g_atomic_rc_box_release_full (answer, clear_answer);
}

/* @a × @b / @divisor, which must fit. */
static FfInt128
multiply_divide (FfInt128 a, FfInt128 b, FfInt128 divisor, FfRounding rounding)
{
  FfInt128 result = 0;

  ff_wide_narrow (ff_wide_divide (ff_wide_product (a, b), ff_wide_from (divisor), rounding),
                  &result);
  return result;
}

/* The other cost of a flow whose rise in it is @rise. */
static FfDecimal
other_cost (const FfFrontier *frontier, guint stretch, guint criterion, FfInt128 rise)
{
  const FfInt128 rises[2] = { rise, rise };

  return ff_inner_point (frontier, stretch, rises, FF_WHOLE_SUPPORTED).cost[1 - criterion];
}

static FfWholeAnswer *
answer_from_edge (const FfFrontier *frontier, const Crossing *crossing, GCancellable *cancellable,
                  GError **error)
{
  const guint criterion = crossing->criterion;
  g_autoptr (FfWholeEdge) edge =
      ff_whole_edge_new (frontier, crossing->stretch, cancellable, error);
  const FfInt128 least_rise =
      multiply_divide (crossing->rise, ff_stretch_span (frontier, crossing->stretch, 1 - criterion),
                       ff_stretch_span (frontier, crossing->stretch, criterion), FF_ROUND_UP);
  const FfDecimal bound = other_cost (frontier, crossing->stretch, criterion, least_rise);
  FfWholePlan *plan;

  if (edge == NULL)
    return NULL;
  plan = ff_edge_plan_within (edge, criterion, crossing->rise);
  return answer_new (plan, TRUE, bound,
                     ff_decimal_equal (plan->point.cost[1 - criterion], bound)
                         ? FF_WHOLE_PROVEN
                         : FF_WHOLE_SEARCHING);
}

/* The extreme point that has the @rank'th lowest cost in @criterion. */
static FfWholePoint
point_of_rank (const FfFrontier *frontier, guint criterion, guint rank)
{
  return ff_extreme_point (frontier,
                           criterion == 0 ? rank : ff_frontier_n_points (frontier) - 1 - rank);
}

static guint
count_within (const FfFrontier *frontier, guint criterion, FfDecimal budget)
{
  guint count = 0;

  for (guint step = 1U << 30; step > 0; step /= 2)
    if (count + step <= ff_frontier_n_points (frontier) &&
        ff_decimal_compare (point_of_rank (frontier, criterion, count + step - 1).cost[criterion],
                            budget) <= 0)
      count += step;
  return count;
}

/* Fills in the rest of @crossing, unless the answer is proven. */
static FfWholeAnswer *
first_answer (const FfFrontier *frontier, FfDecimal budget, Crossing *crossing,
              GCancellable *cancellable, GError **error)
{
  const guint criterion = crossing->criterion;
  const guint n_within = count_within (frontier, criterion, budget);
  const FfWholePoint nearest = point_of_rank (frontier, criterion, MAX (n_within, 1) - 1);

  if (n_within > 0 && n_within < ff_frontier_n_points (frontier))
    {
      const guint places = frontier->store->problem->costs[criterion].places;
      /* No whole flow has a cost with more decimals. */
      const FfInt128 scaled =
          multiply_divide (budget.units, ff_int128_power_of_ten (places),
                           ff_int128_power_of_ten (budget.places), FF_ROUND_DOWN);
      const FfWholePoint first = ff_extreme_point (frontier, nearest.stretch - criterion);

      crossing->stretch = first.stretch;
      crossing->rise = scaled - ff_scaled_cost (frontier, &first, criterion);
      if (scaled > ff_scaled_cost (frontier, &nearest, criterion))
        return answer_from_edge (frontier, crossing, cancellable, error);
    }
  return answer_new (ff_plan_new_extreme (frontier, nearest.stretch), n_within > 0,
                     nearest.cost[1 - criterion], FF_WHOLE_PROVEN);
}

FfWholeAnswer *
ff_whole_meet_budget (const FfFrontier *frontier, guint criterion, FfDecimal budget,
                      GCancellable *cancellable, GError **error)
{
  g_autoptr (FfFrontier) solved = NULL;
  Crossing crossing = { .criterion = criterion };

  g_return_val_if_fail (criterion < 2, NULL);

  solved = ff_simplex_frontier (frontier, cancellable, error);
  return solved != NULL ? first_answer (solved, budget, &crossing, cancellable, error) : NULL;
}

/* A better flow has at least the floor's excess, and at most the budget's share of that. */
static FfWholeAnswer *
answer_from_staircase (const FfStretch *stretch, const FfStaircase *staircase, FfWholeStatus status)
{
  const guint other = 1 - staircase->criterion;
  const FfStair *best = ff_staircase_stair (staircase, 1);
  const FfInt128 grain = staircase->grains[other];
  const FfInt128 least = -grain * ff_count_grains (staircase->budget - staircase->floor, grain);
  const FfInt128 bound = MIN (least, ff_price_part (best->price, other));

  return answer_new (ff_whole_plan_ref (best->plan), TRUE,
                     other_cost (stretch->frontier, stretch->index, staircase->criterion,
                                 bound / stretch->weights[other]),
                     status);
}

static void
report_if_due (gpointer data)
{
  Reporter *reporter = data;
  const FfStaircase *staircase = reporter->staircase;
  const gint64 now = g_get_monotonic_time ();
  g_autoptr (FfWholeAnswer) answer = NULL;

  if (now < reporter->next_report ||
      (staircase->n_added == reporter->n_added && staircase->floor == reporter->floor))
    return;
  answer = answer_from_staircase (reporter->stretch, staircase, FF_WHOLE_SEARCHING);
  reporter->report (answer, reporter->user_data);
  reporter->n_added = staircase->n_added;
  reporter->floor = staircase->floor;
  reporter->next_report = ff_next_report_time (now);
}

static FfWholeAnswer *
improve (const FfWholeAnswer *first, const Crossing *crossing, Reporter reporter,
         FfAllowance *allowance)
{
  FfEffort effort = ff_effort_start (allowance);
  g_autoptr (FfStretch) stretch =
      ff_stretch_new (first->plan->frontier, crossing->stretch, &effort);
  g_autoptr (FfStaircase) staircase = NULL;

  if (stretch == NULL)
    return answer_new (ff_whole_plan_ref (first->plan), TRUE, first->bound, effort.status);
  staircase =
      ff_staircase_new_for_budget (stretch, crossing->criterion, crossing->rise, first->plan);
  reporter.stretch = stretch;
  reporter.staircase = staircase;
  reporter.next_report = ff_next_report_time (g_get_monotonic_time ());
  effort.tick = reporter.report != NULL ? report_if_due : NULL;
  effort.tick_data = &reporter;
  if (ff_branch_and_bound (stretch, staircase, ff_both_methods, &effort))
    effort.status = FF_WHOLE_PROVEN;
  return answer_from_staircase (stretch, staircase, effort.status);
}

FfWholeAnswer *
ff_whole_search_budget (const FfFrontier *frontier, guint criterion, FfDecimal budget,
                        const FfWholeLimits *limits, FfWholeAnswerFunc report, gpointer user_data,
                        GCancellable *cancellable, GError **error)
{
  FfAllowance allowance = ff_allowance_start (limits, cancellable);
  Crossing crossing = { .criterion = criterion };
  g_autoptr (FfFrontier) solved = NULL;
  g_autoptr (FfWholeAnswer) first = NULL;

  g_return_val_if_fail (criterion < 2, NULL);

  solved = ff_simplex_frontier (frontier, cancellable, error);
  if (solved != NULL)
    first = first_answer (solved, budget, &crossing, cancellable, error);
  if (first != NULL && report != NULL)
    report (first, user_data);
  if (first == NULL || first->status == FF_WHOLE_PROVEN)
    return g_steal_pointer (&first);
  return improve (first, &crossing, (Reporter){ .report = report, .user_data = user_data },
                  &allowance);
}
