#include "app/storage/ff-storage.h"

#include "app/common/ff-object.h"
#include "app/storage/ff-load.h"
#include "io/ff-network-file.h"
#include "io/ff-read.h"

#include <glib/gi18n.h>

struct _FfStorage
{
  GObject parent_instance;
  FfDocument *document;
  GFile *file;
  char *stamp;
  FfNetwork *saved;
  gboolean differs; /* from saved */
  gboolean saving;
  FfDiskState disk_state;
  GFileMonitor *monitor;
  GCancellable *check; /* of the latest look at the disk */
};

G_DEFINE_FINAL_TYPE (FfStorage, ff_storage, G_TYPE_OBJECT)

enum
{
  CHANGED,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

static void
update (FfStorage *self)
{
  self->differs =
      self->saved == NULL || !ff_network_equal (self->saved, ff_document_get_base (self->document));
  g_signal_emit (self, signals[CHANGED], 0);
}

static void
cancel_check (FfStorage *self)
{
  g_cancellable_cancel (self->check);
  g_clear_object (&self->check);
}

static void
stop_monitor (FfStorage *self)
{
  if (self->monitor != NULL)
    g_file_monitor_cancel (self->monitor);
  g_clear_object (&self->monitor);
}

static void
ff_storage_finalize (GObject *object)
{
  FfStorage *self = FF_STORAGE (object);

  cancel_check (self);
  stop_monitor (self);
  g_object_unref (self->document);
  g_clear_object (&self->file);
  g_clear_pointer (&self->saved, ff_network_unref);
  g_free (self->stamp);
  G_OBJECT_CLASS (ff_storage_parent_class)->finalize (object);
}

static void
ff_storage_class_init (FfStorageClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ff_storage_finalize;
  signals[CHANGED] = g_signal_new ("changed", FF_TYPE_STORAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 0);
}

static void
ff_storage_init (FfStorage *self)
{
}

FfStorage *
ff_storage_new (FfDocument *document)
{
  FfStorage *self = g_object_new (FF_TYPE_STORAGE, NULL);

  self->document = g_object_ref (document);
  self->saved = ff_network_ref (ff_document_get_base (document));
  ff_connect (document, "history-changed", G_CALLBACK (update), self);
  return self;
}

FfDocument *
ff_storage_get_document (FfStorage *self)
{
  g_return_val_if_fail (FF_IS_STORAGE (self), NULL);

  return self->document;
}

GFile *
ff_storage_get_file (FfStorage *self)
{
  g_return_val_if_fail (FF_IS_STORAGE (self), NULL);

  return self->file;
}

const char *
ff_storage_get_stamp (FfStorage *self)
{
  g_return_val_if_fail (FF_IS_STORAGE (self), NULL);

  return self->stamp;
}

char *
ff_storage_dup_name (FfStorage *self)
{
  g_return_val_if_fail (FF_IS_STORAGE (self), NULL);

  const char *title = ff_document_get_base (self->document)->title;

  if (self->file != NULL)
    return ff_file_display_name (self->file);
  return g_strdelimit (g_strdup (title != NULL ? title : _("Untitled Network")), "\r\n\t", ' ');
}

gboolean
ff_storage_is_modified (FfStorage *self)
{
  g_return_val_if_fail (FF_IS_STORAGE (self), FALSE);

  return self->differs || self->disk_state == FF_DISK_MISSING;
}

gboolean
ff_storage_is_saving (FfStorage *self)
{
  g_return_val_if_fail (FF_IS_STORAGE (self), FALSE);

  return self->saving;
}

FfDiskState
ff_storage_get_disk_state (FfStorage *self)
{
  g_return_val_if_fail (FF_IS_STORAGE (self), FF_DISK_SAME);

  return self->disk_state;
}

static void
stamp_in_thread (GTask *task, gpointer file, gpointer data, GCancellable *cancellable)
{
  g_task_return_pointer (task, ff_file_stamp (file), g_free);
}

static void
on_checked (GObject *file, GAsyncResult *result, gpointer data)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *stamp = g_task_propagate_pointer (G_TASK (result), &error);

  /* The only error is cancellation, after which @data may have been freed. */
  if (error != NULL)
    return;

  FfStorage *self = data;
  FfDiskState state = FF_DISK_MISSING;
  if (stamp != NULL)
    state = g_strcmp0 (stamp, self->stamp) == 0 ? FF_DISK_SAME : FF_DISK_CHANGED;
  if (state != self->disk_state)
    {
      self->disk_state = state;
      update (self);
    }
}

void
ff_storage_check_disk (FfStorage *self)
{
  g_return_if_fail (FF_IS_STORAGE (self));

  cancel_check (self);
  if (self->file == NULL || self->saving)
    return;

  self->check = g_cancellable_new ();
  g_autoptr (GTask) task = g_task_new (self->file, self->check, on_checked, self);
  g_task_run_in_thread (task, stamp_in_thread);
}

void
ff_storage_attach (FfStorage *self, GFile *file, const char *stamp, const FfNetwork *saved)
{
  g_return_if_fail (FF_IS_STORAGE (self));

  g_autoptr (FfNetwork) old_saved = self->saved;
  g_autofree char *old_stamp = self->stamp;

  self->saved = saved != NULL ? ff_network_ref (saved) : NULL;
  self->stamp = g_strdup (stamp);
  self->disk_state = FF_DISK_SAME;
  if (g_set_object (&self->file, file))
    {
      g_autoptr (GFile) folder = file != NULL ? g_file_get_parent (file) : NULL;

      ff_document_set_folder (self->document, folder != NULL ? g_file_peek_path (folder) : NULL);
      stop_monitor (self);
      if (file != NULL)
        self->monitor = g_file_monitor_file (file, G_FILE_MONITOR_NONE, NULL, NULL);
      if (self->monitor != NULL)
        ff_connect (self->monitor, "changed", G_CALLBACK (ff_storage_check_disk), self);
    }
  ff_storage_check_disk (self);
  update (self);
}

typedef struct
{
  GFile *file;
  FfNetwork *network;
  gboolean overwrite;
  char *stamp; /* the one expected, and after the save the new one */
} Save;

static void
save_free (gpointer data)
{
  Save *save = data;

  g_object_unref (save->file);
  ff_network_unref (save->network);
  g_free (save->stamp);
  g_free (save);
}

static void
save_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Save *save = data;
  g_autofree char *found = ff_file_stamp (save->file);
  GError *error = NULL;

  if (!save->overwrite && found != NULL && g_strcmp0 (found, save->stamp) != 0)
    g_task_return_new_error (task, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG, "%s",
                             _("Another program has changed this file."));
  else if (!ff_network_save_file (save->network, save->file, &error))
    g_task_return_error (task, error);
  else
    {
      g_free (save->stamp);
      save->stamp = ff_file_stamp (save->file);
      g_task_return_boolean (task, TRUE);
    }
}

static void
on_saved (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (GTask) task = data;
  FfStorage *self = g_task_get_source_object (task);
  const Save *save = g_task_get_task_data (G_TASK (result));
  GError *error = NULL;

  self->saving = FALSE;
  if (g_task_propagate_boolean (G_TASK (result), &error))
    {
      ff_storage_attach (self, save->file, save->stamp, save->network);
      g_task_return_boolean (task, TRUE);
      return;
    }
  ff_storage_check_disk (self);
  update (self);
  g_task_return_error (task, error);
}

void
ff_storage_save_async (FfStorage *self, GFile *file, gboolean overwrite,
                       GAsyncReadyCallback callback, gpointer data)
{
  g_return_if_fail (FF_IS_STORAGE (self));
  g_return_if_fail (!self->saving);

  /* The worker task holds no reference to the storage, so that no thread can finalize it. */
  g_autoptr (GTask) worker =
      g_task_new (NULL, NULL, on_saved, g_task_new (self, NULL, callback, data));
  Save *save = g_new0 (Save, 1);

  save->file = g_object_ref (file);
  save->network = ff_network_ref (ff_document_get_base (self->document));
  save->overwrite = overwrite;
  save->stamp = g_strdup (self->stamp);
  g_task_set_task_data (worker, save, save_free);

  self->saving = TRUE;
  cancel_check (self);
  update (self);
  g_task_run_in_thread (worker, save_in_thread);
}

gboolean
ff_storage_save_finish (FfStorage *self, GAsyncResult *result, GError **error)
{
  g_return_val_if_fail (FF_IS_STORAGE (self), FALSE);

  return g_task_propagate_boolean (G_TASK (result), error);
}
