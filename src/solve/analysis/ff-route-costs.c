#include "solve/analysis/ff-route-costs.h"

#include "solve/analysis/ff-choice.h"

#include <math.h>

/* Sums of unit costs are far inside the range of a decimal: the solver refuses other networks. */
static FfDecimal
add (FfDecimal a, FfDecimal b)
{
  g_warn_if_fail (ff_decimal_add (a, b, &a));
  return a;
}

/* For each of the @n_waits entries at @waits, and for their end, the sum of the unit costs of the
 * entries before it. */
static FfDecimal *
sum_waiting (const FfNetwork *network, const FfFlowEntry *waits, guint n_waits, guint criterion)
{
  FfDecimal *sums = g_new0 (FfDecimal, (gsize) n_waits + 1);

  for (guint i = 0; i < n_waits; i++)
    sums[i + 1] =
        add (sums[i], ff_network_unit_cost (network, waits[i].link, criterion, waits[i].step));
  return sums;
}

static void
add_unit_costs (GArray *routes, const FfNetwork *network, const FfFlow *flow, guint criterion)
{
  const guint first = ff_flow_search (flow, (FfLinkRef){ FF_LINK_WAIT, 0 }, 0);
  const guint end = ff_flow_search (flow, (FfLinkRef){ FF_LINK_ARC, 0 }, 0);
  g_autofree FfDecimal *sums = sum_waiting (network, flow->entries + first, end - first, criterion);

  for (guint r = 0; r < routes->len; r++)
    {
      FfRoute *route = &g_array_index (routes, FfRoute, r);

      for (guint i = 0; i < route->n_hops; i++)
        {
          const FfRouteHop *hop = &route->hops[i];
          FfDecimal cost = FF_DECIMAL_ZERO;

          if (hop->link.kind == FF_LINK_WAIT)
            {
              const FfDecimal *sum = &sums[ff_flow_search (flow, hop->link, hop->step) - first];

              g_warn_if_fail (ff_decimal_subtract (sum[hop->n_steps], sum[0], &cost));
            }
          else
            cost = ff_network_unit_cost (network, hop->link, criterion, hop->step);
          route->unit_cost[criterion] = add (route->unit_cost[criterion], cost);
        }
    }
}

/* @a × @b in units of 10^-@scale, which must be fine enough. */
static FfWide
exact_product (FfDecimal a, FfDecimal b, guint scale)
{
  const guint shift = scale - a.places - b.places;

  return ff_wide_multiply (ff_wide_product (a.units, b.units),
                           ff_wide_product (ff_int128_power_of_ten (shift / 2),
                                            ff_int128_power_of_ten (shift - shift / 2)));
}

static FfWide
exact (FfDecimal value, guint scale)
{
  return exact_product (value, ff_decimal_from_int (1), scale);
}

static FfDecimal
round_exact (FfWide value, guint scale, guint places)
{
  return ff_decimal_from_quotient (value, exact (ff_decimal_from_int (1), scale), places);
}

/* The decimals that the exact cost of any route can have, and at least those of a mixture's. */
static guint
find_scale (const GArray *routes, guint criterion)
{
  guint scale = FF_CHOICE_PLACES;

  for (guint r = 0; r < routes->len; r++)
    {
      const FfRoute *route = &g_array_index (routes, FfRoute, r);

      scale = MAX (scale, route->amount.places + route->unit_cost[criterion].places);
    }
  return scale;
}

static double
size_of_cost (const FfRoute *route, guint criterion)
{
  return fabs (ff_decimal_to_double (route->amount) *
               ff_decimal_to_double (route->unit_cost[criterion]));
}

/* The decimals of a mixture's cost, or fewer if a sum of its routes could then not be held. */
static guint
count_places (const GArray *routes, guint criterion)
{
  guint places = FF_CHOICE_PLACES;
  double size = 0;

  for (guint r = 0; r < routes->len; r++)
    size += size_of_cost (&g_array_index (routes, FfRoute, r), criterion);
  while (places > 0 && size * pow (10, places) >= 0x1p127)
    places--;
  return places;
}

/* A mixture's cost is rounded, so those of its routes are too. What one rounding loses is carried
 * to the next, and the dearest route takes the last of it: they then add up to @total exactly. */
static void
share_out (GArray *routes, guint criterion, FfDecimal total)
{
  const guint places = count_places (routes, criterion);
  const guint scale = find_scale (routes, criterion);
  FfRoute *dearest = &g_array_index (routes, FfRoute, 0);
  FfWide carried = ff_wide_from (0);
  FfWide rest = exact (total, scale);

  for (guint r = 0; r < routes->len; r++)
    {
      FfRoute *route = &g_array_index (routes, FfRoute, r);
      FfDecimal *cost = &route->cost[criterion];

      if (!ff_decimal_multiply (route->amount, route->unit_cost[criterion], cost) ||
          cost->places > places)
        {
          carried = ff_wide_add (carried,
                                 exact_product (route->amount, route->unit_cost[criterion], scale));
          *cost = round_exact (carried, scale, places);
          carried = ff_wide_subtract (carried, exact (*cost, scale));
        }
      rest = ff_wide_subtract (rest, exact (*cost, scale));
      if (size_of_cost (route, criterion) > size_of_cost (dearest, criterion))
        dearest = route;
    }
  dearest->cost[criterion] =
      round_exact (ff_wide_add (exact (dearest->cost[criterion], scale), rest), scale, places);
}

static void
multiply_out (GArray *routes, guint criterion)
{
  for (guint r = 0; r < routes->len; r++)
    {
      FfRoute *route = &g_array_index (routes, FfRoute, r);

      g_warn_if_fail (ff_decimal_multiply (route->amount, route->unit_cost[criterion],
                                           &route->cost[criterion]));
    }
}

void
ff_routes_add_costs (GArray *routes, const FfNetwork *network, const FfFlow *flow)
{
  for (guint criterion = 0; criterion < 2 && routes->len > 0; criterion++)
    {
      add_unit_costs (routes, network, flow, criterion);
      if (flow->is_mixture)
        share_out (routes, criterion, flow->mixture_cost[criterion]);
      else
        multiply_out (routes, criterion);
    }
}
