#include "app/export/ff-export-memory.h"

#define MEMORY_KEY "ff-export-memory"

static FfExportMemory *
memory_of (FfWorkspace *workspace)
{
  FfExportMemory *memory = g_object_get_data (G_OBJECT (workspace), MEMORY_KEY);

  if (memory != NULL)
    return memory;
  memory = g_new0 (FfExportMemory, 1);
  for (FfExportKind kind = 0; kind < FF_N_KINDS; kind++)
    memory->options[kind] = ff_export_options_default (kind);
  g_object_set_data_full (G_OBJECT (workspace), MEMORY_KEY, memory, g_free);
  return memory;
}

/* At time 0 nothing has moved yet, at the horizon the arcs are empty again, and while the flow
 * plays the moment is a matter of chance. */
static gboolean
shows_chosen_moment (FfWorkspace *workspace)
{
  FfPlayback *playback = ff_workspace_get_playback (workspace);
  const double time = ff_playback_get_time (playback);

  return !ff_playback_get_playing (playback) && time > 0 &&
         time < ff_workspace_get_network (workspace)->horizon;
}

/* A figure starts as what the window shows, and as the network where there is nothing else. */
static void
follow_window (FfExportOptions *figure, FfWorkspace *workspace)
{
  FfResults *results = ff_workspace_get_results (workspace);
  FfPlayback *playback = ff_workspace_get_playback (workspace);
  const gboolean solution_expected =
      ff_results_get_chosen_flow (results) != NULL ||
      ff_live_solver_get_activity (ff_results_get_solver (results)) != FF_ACTIVITY_IDLE;

  figure->show = ff_workspace_get_show (workspace);
  figure->time = ff_playback_get_time (playback);
  figure->totals = ff_playback_get_totals (playback) || !shows_chosen_moment (workspace);
  if (!solution_expected && ff_export_needs_solution (figure->content))
    figure->content = FF_EXPORT_NETWORK;
}

FfExportMemory *
ff_export_memory_recall (FfWorkspace *workspace)
{
  FfExportMemory *memory = memory_of (workspace);

  follow_window (&memory->options[FF_KIND_FIGURE], workspace);
  return memory;
}
