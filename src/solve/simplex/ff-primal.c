#include "solve/simplex/ff-primal.h"

#include <math.h>

/* Block search: the most negative arc of the first block that has one, going on from @cursor. */
static guint32
find_entering_arc (const FfBasis *basis, guint32 block_size, guint32 *cursor)
{
  guint32 best = FF_NONE;
  gint64 least = 0;

  for (guint32 seen = 0; seen < basis->n_idle && best == FF_NONE;)
    {
      const guint32 end = MIN (*cursor + block_size, basis->n_idle);

      for (guint32 idle = *cursor; idle < end; idle++)
        {
          const gint64 cost = ff_basis_reduced_cost (basis, 0, idle);

          best = cost < least ? idle : best;
          least = MIN (least, cost);
        }
      seen += end - *cursor;
      *cursor = end < basis->n_idle ? end : 0;
    }
  return best;
}

gboolean
ff_primal_optimise (FfBasis *basis)
{
  const guint32 block_size = (guint32) (sqrt (basis->n_idle)) + 10;
  guint32 cursor = 0;
  gsize runs = 0;

  while (!ff_job_stopped (basis->job))
    {
      const guint32 entering = find_entering_arc (basis, block_size, &cursor);
      FfCycle cycle;

      if (entering == FF_NONE)
        return TRUE;
      cycle = ff_basis_find_cycle (basis, entering);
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
  return FALSE;
}
