#include "app/window/ff-results-actions.h"

#include "app/common/ff-object.h"
#include "app/window/ff-quickest-action.h"

#include <glib/gi18n.h>

static void
solve (FfWorkspace *workspace, GVariant *parameter)
{
  FfResults *results = ff_workspace_get_results (workspace);

  if (ff_live_solver_is_finished (ff_results_get_solver (results)))
    ff_workspace_tell (workspace, _("The result is up to date"));
  else
    ff_results_solve (results);
}

static void
cancel_solve (FfWorkspace *workspace, GVariant *parameter)
{
  ff_results_cancel (ff_workspace_get_results (workspace));
}

static void
select_point (FfWorkspace *workspace, GVariant *parameter)
{
  ff_results_select_point (ff_workspace_get_results (workspace),
                           (guint) g_variant_get_int32 (parameter));
}

static void
previous_point (FfWorkspace *workspace, GVariant *parameter)
{
  ff_results_move (ff_workspace_get_results (workspace), -1);
}

static void
next_point (FfWorkspace *workspace, GVariant *parameter)
{
  ff_results_move (ff_workspace_get_results (workspace), 1);
}

static void
set_step (FfWorkspace *workspace, GVariant *parameter)
{
  ff_playback_set_time (ff_workspace_get_playback (workspace), g_variant_get_double (parameter));
}

static void
previous_step (FfWorkspace *workspace, GVariant *parameter)
{
  ff_playback_step (ff_workspace_get_playback (workspace), -1);
}

static void
next_step (FfWorkspace *workspace, GVariant *parameter)
{
  ff_playback_step (ff_workspace_get_playback (workspace), 1);
}

static void
show_point (GSimpleAction *action, FfResults *results)
{
  g_simple_action_set_state (action, g_variant_new_int32 ((gint32) ff_results_get_point (results)));
}

typedef void (*Handler) (FfWorkspace *workspace, GVariant *parameter);

static void
add (GActionMap *map, GSimpleAction *action, Handler handler, FfWorkspace *workspace)
{
  ff_connect (action, "activate", G_CALLBACK (handler), workspace);
  g_action_map_add_action (map, G_ACTION (action));
  g_object_unref (action);
}

void
ff_results_add_actions (GActionMap *map, FfWorkspace *workspace)
{
  FfResults *results = ff_workspace_get_results (workspace);
  g_autoptr (GPropertyAction) live = g_property_action_new ("live", results, "live");
  g_autoptr (GPropertyAction) play =
      g_property_action_new ("play", ff_workspace_get_playback (workspace), "playing");
  g_autoptr (GPropertyAction) show = g_property_action_new ("show-quantity", workspace, "show");
  GSimpleAction *point =
      g_simple_action_new_stateful ("select-point", G_VARIANT_TYPE_INT32, g_variant_new_int32 (-1));

  show_point (point, results);
  ff_connect (results, "choice-changed", G_CALLBACK (show_point), point);
  ff_connect (point, "change-state", G_CALLBACK (select_point), workspace);
  add (map, point, select_point, workspace);
  add (map, g_simple_action_new ("solve", NULL), solve, workspace);
  add (map, g_simple_action_new ("cancel-solve", NULL), cancel_solve, workspace);
  add (map, g_simple_action_new ("previous-point", NULL), previous_point, workspace);
  add (map, g_simple_action_new ("next-point", NULL), next_point, workspace);
  add (map, g_simple_action_new ("set-step", G_VARIANT_TYPE_DOUBLE), set_step, workspace);
  add (map, g_simple_action_new ("previous-step", NULL), previous_step, workspace);
  add (map, g_simple_action_new ("next-step", NULL), next_step, workspace);
  g_action_map_add_action (map, G_ACTION (live));
  g_action_map_add_action (map, G_ACTION (play));
  g_action_map_add_action (map, G_ACTION (show));
  ff_quickest_add_action (map, workspace);
}
