#include "app/window/ff-quickest-action.h"

#include "app/common/ff-background.h"
#include "app/common/ff-object.h"
#include "model/ff-display.h"

#include <glib/gi18n.h>

#define SEARCH_KEY "ff-search"

/* It belongs to the action. */
typedef struct
{
  GSimpleAction *action;
  FfWorkspace *workspace;
  FfNetwork *network; /* the one that is being searched, or NULL */
  GCancellable *searching;
} Search;

static void
free_search (gpointer data)
{
  Search *search = data;

  ff_background_stop (&search->searching);
  g_clear_pointer (&search->network, ff_network_unref);
  g_object_unref (search->workspace);
  g_free (search);
}

static void
stop (Search *search)
{
  ff_background_stop (&search->searching);
  g_clear_pointer (&search->network, ff_network_unref);
  g_simple_action_set_enabled (search->action, TRUE);
}

static gpointer
find_horizon (gpointer network, GCancellable *cancellable, GError **error)
{
  guint horizon;

  if (!ff_find_min_horizon (network, ff_horizon_search_bound (network), &horizon, cancellable,
                            error))
    return NULL;
  return g_memdup2 (&horizon, sizeof horizon);
}

static char *
describe_horizon (const FfNetwork *network, guint horizon)
{
  g_autofree char *duration = ff_display_duration (network, horizon);

  if (horizon == FF_NONE)
    return g_strdup_printf (_("No horizon up to %u would do."), ff_horizon_search_bound (network));
  if (horizon == network->horizon)
    /* Translators: a duration, such as "6 steps" or "28 min". */
    return g_strdup_printf (_("%s is already the least that will do"), duration);
  /* Translators: a duration, such as "6 steps" or "28 min". */
  return g_strdup_printf (_("Everything can arrive within %s, and no sooner"), duration);
}

static void
on_found (gpointer owner, gpointer output, const GError *error)
{
  Search *search = owner;
  g_autofree guint *horizon = output;
  g_autoptr (FfNetwork) edited = ff_network_copy (ff_workspace_get_network (search->workspace));
  g_autofree char *message = error != NULL
                                 ? g_strdup_printf (_("No least horizon: %s"), error->message)
                                 : describe_horizon (edited, *horizon);

  stop (search);
  if (error == NULL && *horizon != FF_NONE)
    {
      edited->horizon = *horizon;
      ff_document_commit (ff_workspace_get_document (search->workspace), edited,
                          _("Change Horizon"));
    }
  ff_workspace_tell (search->workspace, message);
}

static void
on_activate (Search *search)
{
  static const FfBackgroundWork work = { find_horizon, (GDestroyNotify) ff_network_unref, g_free,
                                         on_found };
  const FfNetwork *network = ff_workspace_get_network (search->workspace);
  g_autoptr (GError) error = NULL;

  if (!ff_check_quickest (network, &error))
    {
      ff_workspace_tell (search->workspace, error->message);
      return;
    }
  search->network = ff_network_ref (network);
  g_simple_action_set_enabled (search->action, FALSE);
  ff_background_start (&search->searching, &work, ff_network_ref (network), search);
}

static void
on_document_changed (GObject *action, FfDocument *document)
{
  Search *search = g_object_get_data (action, SEARCH_KEY);

  if (search->network != NULL &&
      !ff_network_same_problem (search->network, ff_document_get_network (document)))
    stop (search);
}

void
ff_quickest_add_action (GActionMap *map, FfWorkspace *workspace)
{
  g_autoptr (GSimpleAction) action = g_simple_action_new ("quickest", NULL);
  Search *search = g_new0 (Search, 1);

  search->action = action;
  search->workspace = g_object_ref (workspace);
  g_object_set_data_full (G_OBJECT (action), SEARCH_KEY, search, free_search);
  g_signal_connect_swapped (action, "activate", G_CALLBACK (on_activate), search);
  ff_connect (ff_workspace_get_document (workspace), "changed", G_CALLBACK (on_document_changed),
              action);
  g_action_map_add_action (map, G_ACTION (action));
}
