#include "solve/analysis/ff-preference.h"

#include <math.h>

/* A round λ near the middle of the point's interval, so that small edits keep the point. */
static FfFraction
lambda_inside (const FfPoint *point)
{
  const double middle =
      (ff_fraction_to_double (point->lambda[0]) + ff_fraction_to_double (point->lambda[1])) / 2;

  for (guint places = 2; places <= FF_DECIMAL_INPUT_DIGITS; places++)
    {
      const FfInt128 scale = ff_int128_power_of_ten (places);
      const FfFraction lambda = ff_fraction_make (llround (middle * (double) scale), scale);

      if (ff_fraction_compare (point->lambda[0], lambda) < 0 &&
          ff_fraction_compare (lambda, point->lambda[1]) < 0)
        return lambda;
    }
  return point->lambda[1];
}

static void
follow (FfPreference *preference, const FfFrontier *frontier, FfChoice choice)
{
  const FfPoint *point = ff_frontier_point (frontier, choice.point);

  if (ff_choice_is_between (choice))
    preference->lambda = point->lambda[1];
  else if (ff_fraction_compare (preference->lambda, point->lambda[0]) <= 0 ||
           ff_fraction_compare (preference->lambda, point->lambda[1]) >= 0)
    preference->lambda = lambda_inside (point);
}

FfChoice
ff_preference_apply (FfPreference *preference, const FfFrontier *frontier)
{
  FfChoice choice;

  if (!preference->has_budget)
    return ff_choice_by_lambda (frontier, preference->lambda);
  preference->outcome =
      ff_choice_by_budget (frontier, preference->criterion, preference->budget, &choice);
  follow (preference, frontier, choice);
  return choice;
}

void
ff_preference_adopt (FfPreference *preference, const FfFrontier *frontier, FfChoice choice)
{
  preference->has_budget = FALSE;
  follow (preference, frontier, choice);
}

gboolean
ff_preference_is_proven (const FfPreference *preference, const FfFrontier *frontier)
{
  return !preference->has_budget || !ff_frontier_has_whole_points (frontier) ||
         ff_choice_bound (frontier, preference->criterion, preference->budget).status ==
             FF_WHOLE_PROVEN;
}

FfPreference
ff_preference_for_comparing (const FfPreference *preference, FfChoice choice)
{
  if (preference->has_budget || !ff_choice_is_whole (choice))
    return *preference;
  return (FfPreference){ preference->lambda, TRUE, 0, choice.whole.cost[0], FF_BUDGET_MET };
}

FfChoice
ff_choice_carry_over (const FfFrontier *from, FfChoice choice, const FfFrontier *to)
{
  FfChoice found;

  if (ff_choice_is_whole (choice))
    {
      ff_choice_by_budget (to, 0, choice.whole.cost[0], &found);
      return found;
    }
  ff_choice_by_budget (to, 0, ff_frontier_point (from, choice.point)->cost[0], &found);
  if (found.point + 1 < ff_frontier_n_points (to) && ff_frontier_has_edge (to, found.point))
    found.share = choice.share;
  return found;
}
