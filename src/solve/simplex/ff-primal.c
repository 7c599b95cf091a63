#include "solve/simplex/ff-primal.h"

#include <math.h>

/* A pivot costs far more than pricing an arc, so it pays to search well: a block has this many
 * times the square root of the number of arcs. */
#define BLOCK_FACTOR 2
#define MAX_CANDIDATES 8
/* Each stage raises the cost of the bypass by one part in so many. */
#define STAGE_DIVISOR 8
/* In place of a rank: both, weighted. */
#define WEIGHTED 2
/* Far more than the rounding error of a weighted sum of doubles, relative to its terms. */
#define DOUBT 1e-9

typedef struct
{
  gint64 cost;
  guint32 idle;
} Candidate;

typedef struct
{
  const guint32 *arcs; /* the idle arcs that can enter; NULL for all */
  guint32 n_arcs;
  const FfWide *weights;
  double shares[2]; /* the weights, roughly, with the sum 1 */
  guint32 block_size;
  guint32 cursor;
  Candidate candidates[MAX_CANDIDATES]; /* the most negative first */
  guint32 n_candidates;
} Pricing;

/* The reduced cost of an idle arc. A weighted one is rough, but whether it is negative is
 * exact. */
G_ALWAYS_INLINE static inline gint64
price (const FfBasis *basis, guint rank, const Pricing *pricing, guint32 idle)
{
  if (rank != WEIGHTED)
    return ff_basis_reduced_cost (basis, rank, idle);

  const gint64 costs[2] = { ff_basis_reduced_cost (basis, 0, idle),
                            ff_basis_reduced_cost (basis, 1, idle) };
  const double first = pricing->shares[0] * (double) costs[0];
  const double second = pricing->shares[1] * (double) costs[1];

  if (fabs (first + second) >= DOUBT * fabs (first))
    return (gint64) floor (first + second);
  return ff_wide_sign (
      ff_wide_add (ff_wide_multiply (pricing->weights[0], ff_wide_from (costs[0])),
                   ff_wide_multiply (pricing->weights[1], ff_wide_from (costs[1]))));
}

/* Puts an arc in its place among the candidates. Returns the cost that the next has to beat. */
static inline gint64
add_candidate (Pricing *pricing, Candidate candidate)
{
  Candidate *list = pricing->candidates;
  guint32 place = MIN (pricing->n_candidates, MAX_CANDIDATES - 1);

  pricing->n_candidates = place + 1;
  for (; place > 0 && list[place - 1].cost > candidate.cost; place--)
    list[place] = list[place - 1];
  list[place] = candidate;
  return pricing->n_candidates == MAX_CANDIDATES ? list[MAX_CANDIDATES - 1].cost : 0;
}

/* The most negative arc among the next block and the runners-up of the last search. This is like
 * the "altering candidate list" rule of LEMON. */
G_ALWAYS_INLINE static inline guint32
find_entering_arc (const FfBasis *basis, guint rank, Pricing *pricing)
{
  const guint32 n_old = pricing->n_candidates;
  gint64 to_beat = 0;

  pricing->n_candidates = 0;
  for (guint32 i = 1; i < n_old; i++)
    {
      const guint32 idle = pricing->candidates[i].idle;
      const gint64 cost = price (basis, rank, pricing, idle);

      if (cost < 0)
        to_beat = add_candidate (pricing, (Candidate){ cost, idle });
    }
  for (guint32 seen = 0; seen < pricing->n_arcs && !ff_job_stopped (basis->job);)
    {
      const guint32 end = MIN (pricing->cursor + pricing->block_size, pricing->n_arcs);

      for (guint32 i = pricing->cursor; i < end; i++)
        {
          const guint32 idle = pricing->arcs != NULL ? pricing->arcs[i] : i;
          const gint64 cost = price (basis, rank, pricing, idle);

          if (cost < to_beat)
            to_beat = add_candidate (pricing, (Candidate){ cost, idle });
        }
      seen += end - pricing->cursor;
      pricing->cursor = end < pricing->n_arcs ? end : 0;
      if (pricing->n_candidates > 0)
        return pricing->candidates[0].idle;
    }
  return FF_NONE;
}

G_ALWAYS_INLINE static inline gboolean
optimise (FfBasis *basis, guint rank, Pricing pricing)
{
  guint32 entering;
  gsize runs = 0;

  pricing.block_size = BLOCK_FACTOR * (guint32) sqrt (pricing.n_arcs) + 10;
  while ((entering = find_entering_arc (basis, rank, &pricing)) != FF_NONE)
    {
      const FfCycle cycle = ff_basis_find_cycle (basis, entering);

      if (!ff_basis_pivot (basis, &cycle, NULL))
        return FALSE;
      /* Each pivot splits some runs. Renumber once walking them has cost as much as that would. */
      runs += basis->n_runs;
      if (runs > (basis->n_nodes + basis->n_idle) / 2)
        {
          if (!ff_basis_renumber (basis))
            return FALSE;
          runs = 0;
        }
    }
  return !ff_job_stopped (basis->job);
}

gboolean
ff_primal_optimise (FfBasis *basis)
{
  return optimise (basis, 0, (Pricing){ .n_arcs = basis->n_idle });
}

static gint64
mean_cost (const FfBasis *basis)
{
  FfInt128 sum = 0;

  for (guint32 arc = 0; arc < basis->bypass; arc++)
    sum += ABS (basis->arc_costs[basis->criterion][arc]);
  return (gint64) (sum / MAX (basis->bypass, 1));
}

static gboolean
bypass_has_flow (const FfBasis *basis)
{
  const guint32 origin = ff_basis_find_bypass (basis);

  return origin != FF_NONE && basis->nodes[origin].room_down > 0;
}

/* The bypass's cost is the price of not sending a unit. It is raised in stages from that of the
 * shortest path, so that flow takes the cheap routes first, and fewer pivots are undone later. */
gboolean
ff_primal_optimise_from_start (FfBasis *basis)
{
  const gint64 full_price = basis->bypass_costs[basis->criterion];
  const gint64 least_rise = mean_cost (basis) + 1;
  gint64 price = full_price;

  for (guint32 idle = 0; idle < basis->n_idle; idle++)
    price = CLAMP (full_price + ff_basis_reduced_cost (basis, 0, idle), 0, price);
  while ((price += MAX (price / STAGE_DIVISOR, least_rise)) < full_price && bypass_has_flow (basis))
    if (!ff_basis_set_bypass_cost (basis, price) || !ff_primal_optimise (basis))
      return FALSE;
  return ff_basis_set_bypass_cost (basis, full_price) && ff_primal_optimise (basis);
}

gboolean
ff_primal_optimise_weighted (FfBasis *basis, const FfWide weights[2])
{
  const double rough[2] = { ff_wide_to_double (weights[0]), ff_wide_to_double (weights[1]) };
  const double sum = rough[0] + rough[1];

  return optimise (basis, WEIGHTED,
                   (Pricing){ .n_arcs = basis->n_idle,
                              .weights = weights,
                              .shares = { rough[0] / sum, rough[1] / sum } });
}

/* A pivot on a tied arc changes no reduced cost at @mu, and the arc that leaves is tied too. So the
 * list holds throughout. */
gboolean
ff_primal_settle_ties (FfBasis *basis, FfRatio mu)
{
  g_autofree guint32 *tied = ff_job_new (basis->job, guint32, basis->n_idle);
  guint32 n_tied = 0;

  if (tied == NULL)
    return FALSE;
  for (guint32 idle = 0; idle < basis->n_idle; idle++)
    {
      if (ff_job_poll (basis->job, idle))
        return FALSE;
      if ((FfInt128) ff_basis_reduced_cost (basis, 0, idle) * mu.denominator ==
          (FfInt128) -ff_basis_reduced_cost (basis, 1, idle) * mu.numerator)
        tied[n_tied++] = idle;
    }
  return optimise (basis, 1, (Pricing){ .arcs = tied, .n_arcs = n_tied });
}
