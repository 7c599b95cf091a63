#include "solve/analysis/ff-trace-flow.h"

#include "solve/analysis/ff-flow-math.h"

static FfFlow *
sum_paths (const FfTracePath *paths, guint n_paths)
{
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (FfFlowEntry));

  for (guint p = 0; p < n_paths; p++)
    for (guint h = 0; h < paths[p].hops->len; h++)
      {
        const FfTraceHop *hop = &g_array_index (paths[p].hops, FfTraceHop, h);
        FfFlowEntry entry = { hop->link, hop->step, paths[p].delta };

        entry.amount.units *= hop->reverse ? -1 : 1;
        g_array_append_val (entries, entry);
      }
  return ff_flow_gather (entries);
}

FfFlow *
ff_trace_path_flow (const FfTracePath *path)
{
  return sum_paths (path, 1);
}

FfFlow *
ff_trace_step_flow (const FfTraceStep *step, guint n_paths)
{
  g_autoptr (FfFlow) paths =
      sum_paths ((const FfTracePath *) step->paths->data, MIN (n_paths, step->paths->len));

  return ff_flow_combine (step->minimums, paths, 1);
}
