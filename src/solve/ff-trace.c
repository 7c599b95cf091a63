#include "solve/ff-trace.h"

char *
ff_trace_path_to_string (const FfTracePath *path, const FfNetwork *network)
{
  GString *text = g_string_new (NULL);

  if (path->first_node != FF_NONE)
    g_string_append_printf (text, "(%s,%u)", ff_network_node (network, path->first_node)->id,
                            path->first_step);
  for (guint i = 0; i < path->hops->len; i++)
    {
      const FfTraceHop *hop = &g_array_index (path->hops, FfTraceHop, i);

      if (hop->node != FF_NONE)
        g_string_append_printf (text, "%s(%s,%u)", text->len > 0 ? ", " : "",
                                ff_network_node (network, hop->node)->id, hop->node_step);
    }
  return g_string_free (text, FALSE);
}

static void
clear_path (gpointer path)
{
  g_array_unref (((FfTracePath *) path)->hops);
}

static void
clear_step (gpointer step)
{
  g_array_unref (((FfTraceStep *) step)->paths);
  ff_flow_unref (((FfTraceStep *) step)->minimums);
}

FfTrace *
ff_trace_new (void)
{
  FfTrace *trace = g_new (FfTrace, 1);

  trace->steps = g_array_new (FALSE, FALSE, sizeof (FfTraceStep));
  g_array_set_clear_func (trace->steps, clear_step);
  return trace;
}

GArray *
ff_trace_paths_new (void)
{
  GArray *paths = g_array_new (FALSE, FALSE, sizeof (FfTracePath));

  g_array_set_clear_func (paths, clear_path);
  return paths;
}

void
ff_trace_free (FfTrace *trace)
{
  g_array_unref (trace->steps);
  g_free (trace);
}
