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
ff_choice_is_between (FfChoice choice)
{
  return choice.share.numerator != 0;
}

gboolean
ff_choice_is_mixture (FfChoice choice)
{
  return ff_choice_is_between (choice) && !ff_choice_is_whole (choice);
}

gboolean
ff_choice_is_whole (FfChoice choice)
{
  return choice.whole.kind != FF_WHOLE_EXTREME;
}

gboolean
ff_choice_is_supported (FfChoice choice)
{
  return choice.whole.kind != FF_WHOLE_UNSUPPORTED;
}

gboolean
ff_choice_equal (FfChoice a, FfChoice b)
{
  return a.point == b.point && a.share.numerator == b.share.numerator &&
         a.share.denominator == b.share.denominator &&
         ff_decimal_equal (a.whole.cost[1], b.whole.cost[1]) && a.whole.kind == b.whole.kind;
}

/* The extreme points of a frontier, or its whole points. */
typedef struct
{
  guint (*count) (const FfFrontier *frontier);
  FfDecimal (*cost) (const FfFrontier *frontier, guint index, guint criterion);
} PointList;

static FfDecimal
extreme_cost (const FfFrontier *frontier, guint index, guint criterion)
{
  return ff_frontier_point (frontier, index)->cost[criterion];
}

static FfDecimal
whole_cost (const FfFrontier *frontier, guint index, guint criterion)
{
  return ff_frontier_whole_point (frontier, index).cost[criterion];
}

static const PointList extreme_points = { ff_frontier_n_points, extreme_cost };
static const PointList whole_points = { ff_frontier_n_whole_points, whole_cost };

/* The point with the most of @criterion that is within @budget, or else the one with the least. */
static guint
find_last_within (const FfFrontier *frontier, PointList list, guint criterion, FfDecimal budget)
{
  const guint last = list.count (frontier) - 1;
  guint low = 0;
  guint high = last;

  /* These are ranks by rising cost, and cost 2 falls along the list. */
  while (low < high)
    {
      const guint middle = high - (high - low) / 2;
      const FfDecimal cost =
          list.cost (frontier, criterion == 0 ? middle : last - middle, criterion);

      if (ff_decimal_compare (cost, budget) <= 0)
        low = middle;
      else
        high = middle - 1;
    }
  return criterion == 0 ? low : last - low;
}

/* Whether @point is the end of the whole frontier at which @criterion is least. */
static gboolean
is_least (const FfFrontier *frontier, guint point, guint criterion)
{
  const FfFraction lambda = ff_frontier_point (frontier, point)->lambda[criterion];

  return lambda.numerator == (criterion == 0 ? 0 : lambda.denominator);
}

/* (@a − @b) / (@c − @d). FALSE if the terms do not fit. */
static gboolean
divide_differences (FfDecimal a, FfDecimal b, FfDecimal c, FfDecimal d, FfFraction *quotient)
{
  FfDecimal above;
  FfDecimal below;
  FfInt128 numerator;
  FfInt128 denominator;

  if (!ff_decimal_subtract (a, b, &above) || !ff_decimal_subtract (c, d, &below) ||
      !ff_decimal_scale (above, MAX (above.places, below.places), &numerator) ||
      !ff_decimal_scale (below, MAX (above.places, below.places), &denominator))
    return FALSE;
  *quotient = ff_fraction_make (numerator, denominator);
  return TRUE;
}

/* How far @cost, in @criterion, is on the way along @edge. */
static gboolean
find_share (const FfFrontier *frontier, guint edge, guint criterion, FfDecimal cost,
            FfFraction *share)
{
  const FfDecimal from = extreme_cost (frontier, edge, criterion);

  return divide_differences (cost, from, extreme_cost (frontier, edge + 1, criterion), from, share);
}

FfChoice
ff_choice_whole (const FfFrontier *frontier, guint index)
{
  const FfWholePoint whole = ff_frontier_whole_point (frontier, index);
  FfChoice choice = ff_choice_point (whole.stretch);

  if (whole.kind == FF_WHOLE_EXTREME)
    return choice;
  choice.whole = whole;
  /* The solver keeps all costs of whole flows on one scale, with bits to spare. */
  g_warn_if_fail (find_share (frontier, whole.stretch, 0, whole.cost[0], &choice.share));
  return choice;
}

FfBudgetOutcome
ff_choice_mixture_by_budget (const FfFrontier *frontier, guint criterion, FfDecimal budget,
                             FfChoice *choice)
{
  const guint point = find_last_within (frontier, extreme_points, criterion, budget);
  const guint dearest = criterion == 0 ? ff_frontier_n_points (frontier) - 1 : 0;
  const int excess = ff_decimal_compare (extreme_cost (frontier, point, criterion), budget);
  FfFraction share;
  guint edge;

  *choice = ff_choice_point (point);
  if (excess > 0)
    return is_least (frontier, point, criterion) ? FF_BUDGET_TOO_LOW : FF_BUDGET_UNKNOWN;
  if (excess == 0)
    return FF_BUDGET_MET;
  if (point == dearest)
    return is_least (frontier, point, 1 - criterion) ? FF_BUDGET_MET : FF_BUDGET_UNKNOWN;

  edge = point - criterion;
  if (!ff_frontier_has_edge (frontier, edge))
    return FF_BUDGET_UNKNOWN;
  if (!find_share (frontier, edge, criterion, budget, &share))
    return FF_BUDGET_TOO_FINE;
  *choice = ff_choice_mixture (edge, share);
  return FF_BUDGET_MET;
}

FfBudgetOutcome
ff_choice_by_budget (const FfFrontier *frontier, guint criterion, FfDecimal budget,
                     FfChoice *choice)
{
  const FfBudgetOutcome outcome = ff_choice_mixture_by_budget (frontier, criterion, budget, choice);

  if (!ff_frontier_network (frontier)->whole)
    return outcome;
  *choice =
      ff_choice_whole (frontier, find_last_within (frontier, whole_points, criterion, budget));
  return outcome;
}

FfWholeBound
ff_choice_bound (const FfFrontier *frontier, guint criterion, FfDecimal budget)
{
  FfChoice mixture;
  FfChoice best;
  FfWholeBound bound;

  ff_choice_mixture_by_budget (frontier, criterion, budget, &mixture);
  ff_choice_by_budget (frontier, criterion, budget, &best);

  const gboolean spends_all_on_edge =
      ff_choice_is_supported (best) &&
      ff_decimal_equal (ff_choice_cost (frontier, best, criterion), budget);

  if (!ff_choice_is_between (mixture) || spends_all_on_edge ||
      ff_frontier_stretch_is_complete (frontier, mixture.point))
    return (FfWholeBound){ ff_choice_cost (frontier, best, 1 - criterion), FF_WHOLE_PROVEN };
  if (ff_frontier_find_whole_bound (frontier, criterion, budget, &bound))
    return bound;
  /* No whole flow has a cost with more decimals, so the rounding cannot pass one. */
  G_STATIC_ASSERT (FF_CHOICE_PLACES >= FF_DECIMAL_INPUT_PLACES);
  return (FfWholeBound){ ff_choice_cost (frontier, mixture, 1 - criterion), FF_WHOLE_CANCELLED };
}

/* The index of @choice among the whole points, or for a mixture that of its first point. */
static guint
find_whole_index (const FfFrontier *frontier, FfChoice choice)
{
  return find_last_within (frontier, whole_points, 0,
                           ff_choice_is_whole (choice) ? choice.whole.cost[0]
                                                       : extreme_cost (frontier, choice.point, 0));
}

FfChoice
ff_choice_move (const FfFrontier *frontier, FfChoice choice, int steps)
{
  /* From a mixture, the first step back leads to the point before it. */
  const gint64 target = (gint64) find_whole_index (frontier, choice) + steps +
                        (steps < 0 && ff_choice_is_mixture (choice) ? 1 : 0);

  return ff_choice_whole (frontier,
                          (guint) CLAMP (target, 0, ff_frontier_n_whole_points (frontier) - 1));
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

  if (ff_choice_is_whole (choice))
    return choice.whole.cost[criterion];
  if (!ff_choice_is_between (choice))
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
  if (ff_choice_is_between (choice))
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
  g_autoptr (FfFlow) from = NULL;
  g_autoptr (FfFlow) to = NULL;

  if (ff_choice_is_whole (choice))
    return ff_frontier_whole_flow (frontier, find_whole_index (frontier, choice));
  from = ff_frontier_earliest_flow (frontier, choice.point);
  if (!ff_choice_is_between (choice))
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

gboolean
ff_choice_exchange_rate (const FfFrontier *frontier, FfChoice choice, FfFraction *rate)
{
  const FfDecimal *before = ff_frontier_point (frontier, choice.point)->cost;

  if (ff_choice_is_whole (choice))
    return divide_differences (before[1], choice.whole.cost[1], choice.whole.cost[0], before[0],
                               rate);
  return ff_exchange_rate (frontier, choice.point - (ff_choice_is_between (choice) ? 0 : 1), rate);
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
