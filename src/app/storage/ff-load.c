#include "app/storage/ff-load.h"

#include "io/ff-network-file.h"
#include "model/layout/ff-layout.h"
#include "model/scenarios/ff-scenario.h"

void
ff_loaded_free (FfLoaded *loaded)
{
  g_object_unref (loaded->file);
  g_clear_pointer (&loaded->network, ff_network_unref);
  g_strfreev (loaded->warnings);
  g_free (loaded->stamp);
  g_free (loaded);
}

char *
ff_file_stamp (GFile *file)
{
  g_autoptr (GFileInfo) info =
      g_file_query_info (file, G_FILE_ATTRIBUTE_ETAG_VALUE "," G_FILE_ATTRIBUTE_STANDARD_SIZE,
                         G_FILE_QUERY_INFO_NONE, NULL, NULL);
  if (info == NULL)
    return NULL;

  const char *etag = g_file_info_get_attribute_string (info, G_FILE_ATTRIBUTE_ETAG_VALUE);
  return g_strdup_printf ("%s/%" G_GUINT64_FORMAT, etag != NULL ? etag : "",
                          g_file_info_get_attribute_uint64 (info, G_FILE_ATTRIBUTE_STANDARD_SIZE));
}

static gboolean
is_cancelled (gpointer cancellable)
{
  return g_cancellable_is_cancelled (cancellable);
}

/* A file that was written by hand can add nodes without a position in its scenarios. */
static void
place_added_nodes (FfNetwork **base, GCancellable *cancellable)
{
  for (guint i = 0; i < ff_scenario_count (*base); i++)
    {
      g_autoptr (FfNetwork) opened = ff_scenario_open (*base, i);

      if (ff_layout_is_needed (opened) && ff_layout_missing (opened, is_cancelled, cancellable))
        {
          ff_network_unref (*base);
          *base = ff_scenario_take_edit (opened);
        }
    }
}

static void
load_in_thread (GTask *task, gpointer file, gpointer data, GCancellable *cancellable)
{
  g_autoptr (FfLoaded) loaded = g_new0 (FfLoaded, 1);
  GError *error = NULL;

  loaded->file = g_object_ref (file);
  /* Taken first, so that a write during the read counts as a change. */
  loaded->stamp = ff_file_stamp (file);
  loaded->network = ff_network_load_file (file, &loaded->warnings, cancellable, &error);
  if (loaded->network == NULL)
    {
      g_task_return_error (task, error);
      return;
    }
  if (ff_layout_is_needed (loaded->network))
    ff_layout_missing (loaded->network, is_cancelled, cancellable);
  place_added_nodes (&loaded->network, cancellable);
  if (!g_task_return_error_if_cancelled (task))
    g_task_return_pointer (task, g_steal_pointer (&loaded), (GDestroyNotify) ff_loaded_free);
}

void
ff_load_async (GFile *file, GCancellable *cancellable, GAsyncReadyCallback callback, gpointer data)
{
  g_autoptr (GTask) task = g_task_new (file, cancellable, callback, data);

  g_task_run_in_thread (task, load_in_thread);
}

FfLoaded *
ff_load_finish (GAsyncResult *result, GError **error)
{
  return g_task_propagate_pointer (G_TASK (result), error);
}
