#include "render/ff-wording.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <math.h>
#include <string.h>

/* A fraction with a larger denominator is harder to read than a decimal. */
#define SHORT_DENOMINATOR 99
#define LEAST_PLACES 4
#define MOST_PLACES 12
#define AMOUNT_PLACES 6

char *
ff_costs_describe (const FfDecimal cost[2])
{
  g_autofree char *first = ff_decimal_format (cost[0]);
  g_autofree char *second = ff_decimal_format (cost[1]);

  return g_strdup_printf ("(%s%c %s)", first,
                          strcmp (localeconv ()->decimal_point, ",") == 0 ? ';' : ',', second);
}

char *
ff_choice_describe (const FfFrontier *frontier, FfChoice choice)
{
  const FfDecimal cost[] = { ff_choice_cost (frontier, choice, 0),
                             ff_choice_cost (frontier, choice, 1) };
  g_autofree char *costs = ff_costs_describe (cost);

  if (ff_choice_is_mixture (choice))
    return g_strdup_printf ("Y%u–Y%u = %s", choice.point, choice.point + 1, costs);
  return g_strdup_printf ("Y%u = %s", choice.point, costs);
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

/* Formats one end of the point's λ interval. It is a fraction only if both ends are short
 * fractions, so that the two are easy to compare. */
static char *
format_end (const FfPoint *point, guint end)
{
  if (point->lambda[1 - end].denominator <= SHORT_DENOMINATOR)
    return ff_lambda_format (point->lambda[end], places_for (point));
  return ff_decimal_format (round_fraction (point->lambda[end], 1, places_for (point)));
}

char *
ff_choice_explain (const FfFrontier *frontier, FfChoice choice)
{
  const FfPoint *point = ff_frontier_point (frontier, choice.point);
  const FfFraction rest = { choice.share.denominator - choice.share.numerator,
                            choice.share.denominator };
  g_autofree char *low = format_end (point, 0);
  g_autofree char *high = format_end (point, 1);
  g_autofree char *first = ff_decimal_format (round_fraction (rest, 100, 1));
  g_autofree char *second = ff_decimal_format (round_fraction (choice.share, 100, 1));

  if (ff_choice_is_mixture (choice))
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
