#include "app/editor/ff-table-export.h"

#include "io/ff-save.h"
#include "io/network/ff-arc-csv.h"
#include "io/network/ff-node-csv.h"

#include <glib/gi18n.h>

typedef struct
{
  FfNetwork *network;
  FfTableKind kind;
  GArray *rows;
  GFile *file;
} Job;

static void
job_free (gpointer data)
{
  Job *job = data;

  ff_network_unref (job->network);
  g_array_unref (job->rows);
  g_object_unref (job->file);
  g_free (job);
}

static GBytes *
make_csv (const Job *job)
{
  if (job->kind == FF_TABLE_NODES)
    return ff_node_csv_write (job->network, job->rows);
  if (job->kind == FF_TABLE_TERMINALS)
    return ff_terminal_csv_write (job->network, job->rows);
  return ff_arc_csv_write_rows (job->network, job->rows);
}

static void
write_table (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Job *job = data;
  g_autoptr (GBytes) bytes = make_csv (job);
  GError *error = NULL;

  if (ff_save_file (job->file, bytes, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

static void
on_written (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (FfWorkspace) workspace = data;
  const Job *job = g_task_get_task_data (G_TASK (result));
  g_autofree char *base = g_file_get_basename (job->file);
  g_autofree char *name = g_filename_display_name (base);
  g_autofree char *message = g_strdup_printf (_("Exported “%s”"), name);
  g_autoptr (GError) error = NULL;

  ff_workspace_tell (workspace,
                     g_task_propagate_boolean (G_TASK (result), &error) ? message : error->message);
}

void
ff_table_export (FfWorkspace *workspace, FfTableKind kind, GArray *rows, GFile *file)
{
  /* The workspace is not the GTask's source object, because the worker thread could then drop
   * its last reference. */
  g_autoptr (GTask) task = g_task_new (NULL, NULL, on_written, g_object_ref (workspace));
  Job *job = g_new0 (Job, 1);

  job->network = ff_network_ref (ff_workspace_get_network (workspace));
  job->kind = kind;
  job->rows = g_array_ref (rows);
  job->file = g_object_ref (file);
  g_task_set_task_data (task, job, job_free);
  g_task_run_in_thread (task, write_table);
}
