#include "render/ff-wording.h"

#include "model/ff-display.h"
#include "solve/analysis/ff-route-groups.h"
#include "solve/analysis/ff-whole-wording.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

/* A fraction with a larger denominator is harder to read than a decimal. */
#define SHORT_DENOMINATOR 99
#define LEAST_PLACES 4
#define MOST_PLACES 12
#define AMOUNT_PLACES 6
/* The most decimals that are added to a rounded cost to tell it from its neighbours. */
#define EXTRA_PLACES 2

char *
ff_costs_describe (const FfDecimal cost[2])
{
  return ff_display_pair (ff_decimal_format (cost[0]), ff_decimal_format (cost[1]));
}

static double
cost_of (const FfFrontier *frontier, guint point, guint criterion)
{
  return ff_decimal_to_double (ff_frontier_point (frontier, point)->cost[criterion]);
}

char *
ff_choice_format_cost (const FfFrontier *frontier, FfChoice choice, guint criterion,
                       const char *unit)
{
  const FfDecimal cost = ff_choice_cost (frontier, choice, criterion);
  const FfChoice listed = ff_choice_move (frontier, choice, 0);
  const double own = ff_decimal_to_double (ff_choice_cost (frontier, listed, criterion));
  const guint usual = ff_display_places_for (ff_decimal_to_double (cost));
  double gap = INFINITY;

  for (int side = -1; side <= 1; side += 2)
    {
      const FfChoice neighbour = ff_choice_move (frontier, listed, side);
      const double other = ff_decimal_to_double (ff_choice_cost (frontier, neighbour, criterion));

      if (!ff_choice_equal (neighbour, listed))
        gap = fmin (gap, fabs (own - other));
    }
  return ff_display_places (cost, (guint) CLAMP (ceil (-log10 (gap)), usual, usual + EXTRA_PLACES),
                            unit);
}

char *
ff_choice_format_costs (const FfFrontier *frontier, FfChoice choice)
{
  return ff_display_pair (ff_choice_format_cost (frontier, choice, 0, NULL),
                          ff_choice_format_cost (frontier, choice, 1, NULL));
}

char *
ff_choice_describe_cost (const FfNetwork *network, const FfFrontier *frontier, FfChoice choice,
                         guint criterion)
{
  g_autofree char *unit = ff_display_total_unit (network, criterion);
  g_autofree char *cost = ff_choice_format_cost (frontier, choice, criterion, unit);

  return g_strdup_printf ("%s: %s", ff_network_criterion_name (network, criterion), cost);
}

char *
ff_choice_describe_excess (const FfFrontier *frontier, FfChoice choice, guint criterion)
{
  const guint end = criterion == 0 ? 0 : ff_frontier_n_points (frontier) - 1;
  const FfPoint *point = ff_frontier_point (frontier, end);
  const double least = cost_of (frontier, end, criterion);
  FfDecimal excess;

  /* A partial frontier may not reach that end yet. */
  if (ff_fraction_compare (point->lambda[criterion], ff_fraction_make (criterion, 1)) != 0 ||
      !ff_decimal_subtract (ff_choice_cost (frontier, choice, criterion), point->cost[criterion],
                            &excess))
    return g_strdup ("");
  if (excess.units == 0)
    return g_strdup (_("the least possible"));
  if (least <= 0)
    {
      g_autofree char *amount = ff_display_number (excess, NULL);

      return g_strdup_printf (_("%s above the least"), amount);
    }

  const double percent = fmax (100 * ff_decimal_to_double (excess) / least, 0);
  /* Two significant digits are enough here. */
  g_autofree char *share = ff_display_places (ff_decimal_from_double (percent),
                                              MAX (ff_display_places_for (percent), 2) - 2, NULL);

  return g_strdup_printf (_("%s%% above the least"), share);
}

/* "2.8 dose", or "2.8 in Risk" unless the units alone tell the two costs apart. */
static char *
describe_part (const FfNetwork *network, guint criterion, double value)
{
  g_autofree char *unit = ff_display_total_unit (network, criterion);
  g_autofree char *other_unit = ff_display_total_unit (network, 1 - criterion);
  g_autofree char *figure = ff_display_double (value, unit);

  if (unit != NULL && g_strcmp0 (unit, other_unit) != 0)
    return g_steal_pointer (&figure);
  /* Translators: a figure and the name of a cost, as in "2.8 in Risk". */
  return g_strdup_printf (_("%s in %s"), figure, ff_network_criterion_name (network, criterion));
}

static FfDecimal
round_fraction (FfFraction value, int factor, guint places)
{
  FfDecimal rounded = FF_DECIMAL_ZERO;

  ff_decimal_multiply_divide (ff_decimal_make (value.numerator, 0), ff_decimal_from_int (factor),
                              ff_decimal_make (value.denominator, 0), places, FF_ROUND_NEAREST,
                              &rounded);
  return rounded;
}

/* The percentage of a mixture that its first or its @second point has. The two add up to 100, and
 * neither is rounded to none or all. */
static char *
format_share (FfChoice choice, gboolean second)
{
  const FfDecimal all = ff_decimal_from_int (100);
  FfDecimal percent = round_fraction (choice.share, 100, 1);

  if (!second)
    ff_decimal_subtract (all, percent, &percent);
  if (ff_decimal_sign (percent) == 0)
    return g_strdup ("<0.1");
  return ff_decimal_equal (percent, all) ? g_strdup (">99.9") : ff_decimal_format (percent);
}

char *
ff_choice_name (FfChoice choice)
{
  if (!ff_choice_is_between (choice))
    return g_strdup_printf ("Y%u", choice.point);
  if (ff_choice_is_whole (choice))
    return g_strdup_printf (ff_choice_is_supported (choice)
                                ? _("Supported point between Y%u and Y%u")
                                : _("Unsupported point between Y%u and Y%u"),
                            choice.point, choice.point + 1);

  g_autofree char *first = format_share (choice, FALSE);
  g_autofree char *second = format_share (choice, TRUE);

  /* Translators: a mixture of two points of the frontier, such as "25% Y1 + 75% Y2". */
  return g_strdup_printf (_("%s%% Y%u + %s%% Y%u"), first, choice.point, second, choice.point + 1);
}

char *
ff_choice_describe_trade (const FfNetwork *network, const FfFrontier *frontier, FfChoice choice)
{
  /* From the last point, the only way is back. */
  const gboolean back = choice.point > 0 && choice.point + 1 == ff_frontier_n_points (frontier);
  const guint spent = back ? 1 : 0;
  FfFraction rate;

  if (!ff_choice_is_supported (choice))
    return ff_whole_explain_unsupported (choice);
  if (!ff_exchange_rate (frontier, choice.point - spent, &rate))
    return g_strdup (ff_frontier_status (frontier) == FF_STATUS_OPTIMAL
                         ? _("No trade-off: one flow is best in both costs")
                         : _("The neighbouring point has not been found yet"));

  const double saving = back ? 1 / ff_fraction_to_double (rate) : ff_fraction_to_double (rate);
  /* The smaller of the two is 1, since "32 saves 1" reads better than "1 saves 0.03125". */
  g_autofree char *price = describe_part (network, spent, fmax (1 / saving, 1));
  g_autofree char *gain = describe_part (network, 1 - spent, fmax (saving, 1));

  /* Translators: as in "Towards Y9, spending 1 € saves 2.8 dose." */
  return g_strdup_printf (_("Towards Y%u, spending %s saves %s."),
                          back ? choice.point - 1 : choice.point + 1, price, gain);
}

char *
ff_choice_describe (const FfFrontier *frontier, FfChoice choice)
{
  const FfDecimal cost[] = { ff_choice_cost (frontier, choice, 0),
                             ff_choice_cost (frontier, choice, 1) };
  g_autofree char *costs = ff_costs_describe (cost);

  if (ff_choice_is_between (choice))
    return g_strdup_printf ("Y%u–Y%u = %s", choice.point, choice.point + 1, costs);
  return g_strdup_printf ("Y%u = %s", choice.point, costs);
}

char *
ff_lambda_format (FfFraction lambda, guint places)
{
  if (lambda.denominator <= SHORT_DENOMINATOR)
    return ff_fraction_to_string (lambda);
  return ff_decimal_format (round_fraction (lambda, 1, places));
}

/* Enough decimals to tell the ends of the point's interval apart. */
static guint
places_for (const FfPoint *point)
{
  const double width =
      ff_fraction_to_double (point->lambda[1]) - ff_fraction_to_double (point->lambda[0]);

  return width > 0 ? (guint) CLAMP (ceil (-log10 (width)) + 1, LEAST_PLACES, MOST_PLACES)
                   : LEAST_PLACES;
}

char *
ff_point_format_lambda (const FfPoint *point, guint end)
{
  if (point->lambda[1 - end].denominator <= SHORT_DENOMINATOR)
    return ff_lambda_format (point->lambda[end], places_for (point));
  return ff_decimal_format (round_fraction (point->lambda[end], 1, places_for (point)));
}

char *
ff_choice_explain (const FfFrontier *frontier, FfChoice choice)
{
  const FfPoint *point = ff_frontier_point (frontier, choice.point);
  g_autofree char *low = ff_point_format_lambda (point, 0);
  g_autofree char *high = ff_point_format_lambda (point, 1);
  g_autofree char *first = format_share (choice, FALSE);
  g_autofree char *second = format_share (choice, TRUE);

  if (!ff_choice_is_supported (choice))
    return g_strdup (_("unsupported, best for no λ"));
  if (ff_choice_is_whole (choice))
    return g_strdup_printf (_("supported, best for λ %s"), high);
  if (ff_choice_is_between (choice))
    /* Translators: a mixture of two points, as in "25% of Y1 and 75% of Y2, best for λ 1/3". */
    return g_strdup_printf (_("%s%% of Y%u and %s%% of Y%u, best for λ %s"), first, choice.point,
                            second, choice.point + 1, high);
  /* Translators: the ends of an interval, as in "best for λ 1/6 … 1/3". */
  return g_strdup_printf (_("best for λ %s … %s"), low, high);
}

gboolean
ff_lambda_parse_typed (const char *text, FfFraction *lambda)
{
  g_autofree char *stripped = g_strstrip (g_strdelimit (g_strdup (text), ",", '.'));
  g_autofree char *number = g_strconcat (stripped[0] == '.' ? "0" : "", stripped, NULL);

  return ff_fraction_parse (number, lambda) && lambda->numerator <= lambda->denominator;
}

gboolean
ff_budget_parse_typed (const char *text, FfDecimal *budget)
{
  g_autofree char *number = g_strstrip (g_strdelimit (g_strdup (text), ",", '.'));

  return ff_decimal_parse_exact (number, -1, budget) ||
         ff_quantity_parse_typed (FF_QUANTITY_NUMBER, text, budget, NULL);
}

char *
ff_amount_format (FfDecimal amount)
{
  const FfDecimal rounded = ff_decimal_round (amount, AMOUNT_PLACES);

  return ff_decimal_format (rounded.units != 0 ? rounded : amount);
}

static double
amount_of (const GArray *groups, guint count)
{
  double amount = 0;

  for (guint i = 0; i < count; i++)
    amount += ff_decimal_to_double (g_array_index (groups, FfRouteGroup, i).amount);
  return amount;
}

char *
ff_main_routes_describe (const GArray *groups, guint count, const GArray *all_groups)
{
  const double share = amount_of (groups, count) / amount_of (all_groups, all_groups->len);
  g_autofree char *percent =
      ff_display_places (ff_decimal_from_double (100 * share), share < 0.1 ? 2 : 0, NULL);

  return g_strdup_printf (ngettext ("The largest %u of %u route, with %s%% of the flow",
                                    "The largest %u of %u routes, with %s%% of the flow",
                                    groups->len),
                          count, groups->len, percent);
}
