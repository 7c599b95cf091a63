#include "solve/whole/ff-stretch.h"

#include "solve/whole/ff-potentials.h"

/* The weighted cost of any path must be below this, so that a few of them can be added. */
#define MAX_PATH_PRICE 0x1p122

FfPrice
ff_stretch_arc_price (const FfStretch *stretch, guint32 arc)
{
  return ff_price_make (stretch->weights[0] * stretch->graph->costs[0][arc],
                        stretch->weights[1] * stretch->graph->costs[1][arc]);
}

FfPrice
ff_stretch_reduced_price (const FfStretch *stretch, guint32 arc)
{
  const FfPrice at_head = stretch->potentials[stretch->graph->heads[arc]];
  const FfPrice at_tail = stretch->potentials[stretch->graph->tails[arc]];

  return ff_price_add (ff_stretch_arc_price (stretch, arc), ff_price_subtract (at_head, at_tail));
}

/* More than the amount on one arc would go round a cycle, and no cycle lowers either cost. */
gint64
ff_stretch_room (const FfStretch *stretch, guint32 arc)
{
  const FfTimeSpace *graph = stretch->graph;

  return MAX (MIN (graph->capacities[arc], graph->amount) - stretch->flows[arc], 0);
}

static gboolean
find_weights (FfStretch *stretch)
{
  const FfTimeSpace *graph = stretch->graph;
  const FfInt128 spans[2] = { ff_stretch_span (stretch->frontier, stretch->index, 0),
                              -ff_stretch_span (stretch->frontier, stretch->index, 1) };
  const FfInt128 common = ff_int128_gcd (spans[0], spans[1]);

  for (guint criterion = 0; criterion < 2; criterion++)
    {
      const FfInt128 weight = stretch->weights[criterion] = spans[1 - criterion] / common;
      gint64 largest = 0;

      for (guint32 arc = 0; arc < graph->n_arcs; arc++)
        largest = MAX (largest, ABS (graph->costs[criterion][arc]));
      if (weight > FF_MAX_PRICE / spans[criterion] ||
          (double) weight * (double) largest * graph->n_nodes > MAX_PATH_PRICE)
        return FALSE;
    }
  return TRUE;
}

static FfInt128
find_grain (const FfStretch *stretch, guint criterion)
{
  FfInt128 grain = 0;

  for (guint32 arc = 0; arc < stretch->graph->n_arcs && grain != stretch->weights[criterion]; arc++)
    grain =
        ff_int128_gcd (ff_price_part (ff_stretch_reduced_price (stretch, arc), criterion), grain);
  return grain;
}

FfStretch *
ff_stretch_new (const FfFrontier *frontier, guint index, FfEffort *effort)
{
  FfJob job = { .cancellable = NULL };
  g_autoptr (FfStretch) stretch = g_new0 (FfStretch, 1);

  stretch->frontier = frontier;
  stretch->graph = frontier->store->graph;
  stretch->index = index;
  if (!find_weights (stretch))
    {
      ff_effort_stop (effort, FF_WHOLE_TOO_LARGE);
      return NULL;
    }
  stretch->flows = ff_load_point (frontier, index, &job);
  stretch->potentials = ff_job_new (&job, FfPrice, stretch->graph->n_nodes);
  if (!ff_job_finish (&job, NULL))
    ff_effort_stop (effort, FF_WHOLE_OUT_OF_MEMORY);
  if (!ff_effort_check (effort) || !ff_find_potentials (stretch, effort))
    return NULL;
  for (guint criterion = 0; criterion < 2; criterion++)
    stretch->grains[criterion] = find_grain (stretch, criterion);
  return g_steal_pointer (&stretch);
}

void
ff_stretch_free (FfStretch *stretch)
{
  g_free (stretch->flows);
  g_free (stretch->potentials);
  g_free (stretch);
}

FfPrice
ff_stretch_price_of (const FfStretch *stretch, const FfWholePoint *point)
{
  const FfWholePoint first = ff_extreme_point (stretch->frontier, stretch->index);
  FfInt128 parts[2];

  for (guint criterion = 0; criterion < 2; criterion++)
    parts[criterion] =
        stretch->weights[criterion] * (ff_scaled_cost (stretch->frontier, point, criterion) -
                                       ff_scaled_cost (stretch->frontier, &first, criterion));
  return ff_price_make (parts[0], parts[1]);
}

FfWholePoint
ff_stretch_point_at (const FfStretch *stretch, FfPrice price)
{
  const FfInt128 rise[2] = { price.first / stretch->weights[0],
                             ff_price_second (price) / stretch->weights[1] };

  return ff_inner_point (stretch->frontier, stretch->index, rise,
                         price.excess == 0 ? FF_WHOLE_SUPPORTED : FF_WHOLE_UNSUPPORTED);
}
