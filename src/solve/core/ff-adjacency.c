#include "solve/core/ff-adjacency.h"

gboolean
ff_adjacency_init (FfAdjacency *adjacency, guint32 n_nodes, const guint32 *ends, guint32 n_arcs,
                   FfJob *job)
{
  guint32 *first = adjacency->first = ff_job_new (job, guint32, (gsize) n_nodes + 1);
  guint32 *arcs = adjacency->arcs = ff_job_new (job, guint32, n_arcs);

  if (first == NULL || arcs == NULL)
    return FALSE;
  for (guint32 arc = 0; arc < n_arcs; arc++)
    {
      if (ff_job_poll (job, arc))
        return FALSE;
      first[ends[arc]]++;
    }
  for (guint32 node = 0; node < n_nodes; node++)
    first[node + 1] += first[node];
  for (guint32 arc = n_arcs; arc-- > 0;)
    {
      if (ff_job_poll (job, arc))
        return FALSE;
      arcs[--first[ends[arc]]] = arc;
    }
  return TRUE;
}

void
ff_adjacency_clear (FfAdjacency *adjacency)
{
  g_clear_pointer (&adjacency->first, g_free);
  g_clear_pointer (&adjacency->arcs, g_free);
}
