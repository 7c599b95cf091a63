#include "solve/analysis/ff-choice.h"

#include "solve/analysis/ff-flow-math.h"
#include "solve/ff-solve.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

/* An exchange rate is shown to at least this many significant digits. */
#define RATE_DIGITS 4
#define RATE_MAX_PLACES 18

FfChoice
ff_choice_point (guint point)
{
  return (FfChoice){ point, { 0, 1 } };
}

FfChoice
ff_choice_mixture (guint point, FfFraction share)
{
  if (share.numerator == share.denominator)
    return ff_choice_point (point + 1);
  return (FfChoice){ point, share };
}

FfChoice
ff_choice_by_lambda (const FfFrontier *frontier, FfFraction lambda)
{
  return ff_choice_point (ff_frontier_find_lambda (frontier, lambda));
}

gboolean
ff_choice_is_mixture (FfChoice choice)
{
  return choice.share.numerator != 0;
}

gboolean
ff_choice_equal (FfChoice a, FfChoice b)
{
  return a.point == b.point && a.share.numerator == b.share.numerator &&
         a.share.denominator == b.share.denominator;
}

/* The point that has the @rank'th lowest cost in @criterion. */
static guint
point_of_rank (const FfFrontier *frontier, guint criterion, guint rank)
{
  return criterion == 0 ? rank : ff_frontier_n_points (frontier) - 1 - rank;
}

static guint
count_within (const FfFrontier *frontier, guint criterion, FfDecimal budget)
{
  guint low = 0;
  guint high = ff_frontier_n_points (frontier);

  while (low < high)
    {
      const guint middle = low + (high - low) / 2;
      const guint point = point_of_rank (frontier, criterion, middle);

      if (ff_decimal_compare (ff_frontier_point (frontier, point)->cost[criterion], budget) <= 0)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

/* Whether @point is the end of the whole frontier at which @criterion is least. */
static gboolean
is_least (const FfFrontier *frontier, guint point, guint criterion)
{
  const FfFraction lambda = ff_frontier_point (frontier, point)->lambda[criterion];

  return lambda.numerator == (criterion == 0 ? 0 : lambda.denominator);
}

/* How far @value is on the way from @from to @to. */
static gboolean
find_share (FfDecimal from, FfDecimal to, FfDecimal value, FfFraction *share)
{
  FfDecimal part;
  FfDecimal whole;
  FfInt128 numerator;
  FfInt128 denominator;

  if (!ff_decimal_subtract (value, from, &part) || !ff_decimal_subtract (to, from, &whole) ||
      !ff_decimal_scale (part, MAX (part.places, whole.places), &numerator) ||
      !ff_decimal_scale (whole, MAX (part.places, whole.places), &denominator))
    return FALSE;
  *share = ff_fraction_make (numerator, denominator);
  return TRUE;
}

FfBudgetOutcome
ff_choice_by_budget (const FfFrontier *frontier, guint criterion, FfDecimal budget,
                     FfChoice *choice)
{
  const guint within = count_within (frontier, criterion, budget);
  const guint point = point_of_rank (frontier, criterion, MAX (within, 1) - 1);
  FfFraction share;
  guint edge;

  *choice = ff_choice_point (point);
  if (within == 0)
    return is_least (frontier, point, criterion) ? FF_BUDGET_TOO_LOW : FF_BUDGET_UNKNOWN;
  if (ff_decimal_equal (ff_frontier_point (frontier, point)->cost[criterion], budget))
    return FF_BUDGET_MET;
  if (within == ff_frontier_n_points (frontier))
    return is_least (frontier, point, 1 - criterion) ? FF_BUDGET_MET : FF_BUDGET_UNKNOWN;

  edge = point - criterion;
  if (!ff_frontier_has_edge (frontier, edge))
    return FF_BUDGET_UNKNOWN;
  if (!find_share (ff_frontier_point (frontier, edge)->cost[criterion],
                   ff_frontier_point (frontier, edge + 1)->cost[criterion], budget, &share))
    return FF_BUDGET_TOO_FINE;
  *choice = ff_choice_mixture (edge, share);
  return FF_BUDGET_MET;
}

/* @value × @weight, in units of 10^-@places. */
static FfWide
weigh (FfDecimal value, FfInt128 weight, guint places)
{
  return ff_wide_multiply (ff_wide_product (value.units, weight),
                           ff_wide_from (ff_int128_power_of_ten (places - value.places)));
}

FfDecimal
ff_choice_cost (const FfFrontier *frontier, FfChoice choice, guint criterion)
{
  const FfDecimal from = ff_frontier_point (frontier, choice.point)->cost[criterion];
  const FfFraction share = choice.share;
  FfDecimal to;
  guint places;

  if (!ff_choice_is_mixture (choice))
    return from;

  to = ff_frontier_point (frontier, choice.point + 1)->cost[criterion];
  places = MAX (from.places, to.places);
  return ff_decimal_from_quotient (
      ff_wide_add (weigh (from, share.denominator - share.numerator, places),
                   weigh (to, share.numerator, places)),
      ff_wide_product (share.denominator, ff_int128_power_of_ten (places)), FF_CHOICE_PLACES);
}

gboolean
ff_choice_lambda (const FfFrontier *frontier, FfChoice choice, FfFraction *lambda)
{
  const FfFraction *ends = ff_frontier_point (frontier, choice.point)->lambda;
  const FfInt128 common = ff_int128_gcd (ends[0].denominator, ends[1].denominator);
  const FfInt128 factors[2] = { ends[1].denominator / common, ends[0].denominator / common };
  FfInt128 below;

  *lambda = ends[1];
  if (ff_choice_is_mixture (choice))
    return TRUE;
  if (__builtin_mul_overflow (ends[0].denominator, factors[0], &below) ||
      __builtin_mul_overflow (below, 2, &below))
    return FALSE;
  *lambda =
      ff_fraction_make (ends[0].numerator * factors[0] + ends[1].numerator * factors[1], below);
  return TRUE;
}

FfFlow *
ff_choice_mix (const FfFrontier *frontier, FfChoice choice, const FfFlow *from, const FfFlow *to)
{
  double cost_change = 0;
  FfFlow *flow;

  for (guint c = 0; c < 2; c++)
    {
      FfDecimal change = FF_DECIMAL_ZERO;

      g_warn_if_fail (ff_decimal_subtract (ff_frontier_point (frontier, choice.point + 1)->cost[c],
                                           ff_frontier_point (frontier, choice.point)->cost[c],
                                           &change));
      cost_change = MAX (cost_change, fabs (ff_decimal_to_double (change)));
    }
  flow = ff_flow_mix (from, to, choice.share, cost_change);
  flow->is_mixture = TRUE;
  for (guint c = 0; c < 2; c++)
    flow->mixture_cost[c] = ff_choice_cost (frontier, choice, c);
  return flow;
}

FfFlow *
ff_choice_flow (const FfFrontier *frontier, FfChoice choice)
{
  g_autoptr (FfFlow) from = ff_frontier_earliest_flow (frontier, choice.point);
  g_autoptr (FfFlow) to = NULL;

  if (!ff_choice_is_mixture (choice))
    return g_steal_pointer (&from);
  to = ff_frontier_earliest_flow (frontier, choice.point + 1);
  return ff_choice_mix (frontier, choice, from, to);
}

gboolean
ff_exchange_rate (const FfFrontier *frontier, guint point, FfFraction *rate)
{
  FfFraction lambda;

  if (point >= ff_frontier_n_points (frontier) - 1 || !ff_frontier_has_edge (frontier, point))
    return FALSE;
  /* Both points are best at their breakpoint, so (1 − λ)·Δcost1 + λ·Δcost2 = 0. */
  lambda = ff_frontier_point (frontier, point)->lambda[1];
  *rate = ff_fraction_make (lambda.denominator - lambda.numerator, lambda.numerator);
  return TRUE;
}

/* A name such as "Cost 1" would run into the numbers around it. */
static char *
name_among_numbers (const FfNetwork *network, guint criterion)
{
  const char *name = ff_network_criterion_name (network, criterion);

  /* Translators: quotation marks around the name of a cost. */
  return strpbrk (name, "0123456789") != NULL ? g_strdup_printf (_("“%s”"), name) : g_strdup (name);
}

char *
ff_exchange_rate_describe (FfFraction rate, const FfNetwork *network)
{
  const FfInt128 enough = ff_int128_power_of_ten (RATE_DIGITS - 1);
  g_autofree char *first = name_among_numbers (network, 0);
  g_autofree char *second = name_among_numbers (network, 1);
  g_autofree char *number = NULL;
  FfDecimal value = FF_DECIMAL_ZERO;
  gboolean exact = FALSE;

  for (guint places = 0; places <= RATE_MAX_PLACES && !exact && value.units < enough; places++)
    {
      value = ff_decimal_from_quotient (ff_wide_from (rate.numerator),
                                        ff_wide_from (rate.denominator), places);
      exact = ff_fraction_compare (
                  rate, ff_fraction_make (value.units, ff_int128_power_of_ten (value.places))) == 0;
    }
  number = ff_decimal_format (value);
  if (exact)
    /* Translators: the first cost's name, a number, and the second cost's name. */
    return g_strdup_printf (_("1 more %s buys %s less %s"), first, number, second);
  /* Translators: the first cost's name, a rounded number, and the second cost's name. */
  return g_strdup_printf (_("1 more %s buys about %s less %s"), first, number, second);
}
