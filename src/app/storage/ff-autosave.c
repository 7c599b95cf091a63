#include "app/storage/ff-autosave.h"

#include "app/common/ff-object.h"

/* The time from an edit until its draft is written. Further edits do not restart the timer. */
#define DELAY_MS 1000

struct _FfAutosave
{
  GObject parent_instance;
  FfStorage *storage;
  FfDraft *draft; /* while busy, only the worker thread may use it */
  gboolean on_disk;
  gboolean outdated;
  gboolean busy;
  gboolean failing;
  gboolean closed;
  gboolean discarded;
  guint timer;
};

G_DEFINE_FINAL_TYPE (FfAutosave, ff_autosave, G_TYPE_OBJECT)

enum
{
  FAILED,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

typedef struct
{
  FfDraft *draft;
  FfNetwork *network; /* NULL removes the draft */
  FfDraftOrigin origin;
} Job;

static void schedule (FfAutosave *self);

static void
job_free (gpointer data)
{
  Job *job = data;

  g_clear_pointer (&job->network, ff_network_unref);
  ff_draft_origin_clear (&job->origin);
  g_free (job);
}

static void
run_job (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  GError *error = NULL;

  if (job->network == NULL)
    ff_draft_remove (job->draft);
  if (job->network == NULL || ff_draft_write (job->draft, job->network, &job->origin, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

static void
on_job_done (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (FfAutosave) self = data;
  g_autoptr (GError) error = NULL;

  self->busy = FALSE;
  if (!g_task_propagate_boolean (G_TASK (result), &error) && !self->failing)
    g_signal_emit (self, signals[FAILED], 0, error->message);
  self->failing = error != NULL;
  schedule (self);
  g_application_release (g_application_get_default ());
}

static gboolean
wants_draft (FfAutosave *self)
{
  return !self->discarded && ff_storage_is_modified (self->storage);
}

static void
start_job (FfAutosave *self)
{
  g_autoptr (GTask) task = g_task_new (NULL, NULL, on_job_done, g_object_ref (self));
  Job *job = g_new0 (Job, 1);

  g_clear_handle_id (&self->timer, g_source_remove);
  self->busy = TRUE;
  self->outdated = FALSE;
  self->on_disk = wants_draft (self);
  job->draft = self->draft;
  if (self->on_disk)
    {
      job->network =
          ff_network_ref (ff_document_get_base (ff_storage_get_document (self->storage)));
      job->origin.name = ff_storage_dup_name (self->storage);
      job->origin.stamp = g_strdup (ff_storage_get_stamp (self->storage));
      g_set_object (&job->origin.file, ff_storage_get_file (self->storage));
    }
  g_application_hold (g_application_get_default ());
  g_task_set_task_data (task, job, job_free);
  g_task_run_in_thread (task, run_job);
}

static void
on_timeout (gpointer data)
{
  FfAutosave *self = data;

  self->timer = 0;
  start_job (self);
}

static void
schedule (FfAutosave *self)
{
  const gboolean wanted = wants_draft (self);
  const gboolean disk_is_current = wanted ? !self->outdated : !self->on_disk;

  if (self->busy)
    return;
  if (disk_is_current)
    g_clear_handle_id (&self->timer, g_source_remove);
  else if (self->closed || !wanted)
    start_job (self);
  else if (self->timer == 0)
    self->timer = g_timeout_add_once (DELAY_MS, on_timeout, self);
}

static void
on_storage_changed (FfAutosave *self)
{
  self->outdated = TRUE;
  if (!self->closed)
    schedule (self);
}

static void
ff_autosave_finalize (GObject *object)
{
  FfAutosave *self = FF_AUTOSAVE (object);

  g_clear_handle_id (&self->timer, g_source_remove);
  ff_draft_free (self->draft);
  g_object_unref (self->storage);
  G_OBJECT_CLASS (ff_autosave_parent_class)->finalize (object);
}

static void
ff_autosave_class_init (FfAutosaveClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ff_autosave_finalize;
  signals[FAILED] = g_signal_new ("failed", FF_TYPE_AUTOSAVE, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
ff_autosave_init (FfAutosave *self)
{
}

FfAutosave *
ff_autosave_new (FfStorage *storage, FfDraft *draft)
{
  FfAutosave *self = g_object_new (FF_TYPE_AUTOSAVE, NULL);

  self->storage = g_object_ref (storage);
  self->draft = draft;
  self->on_disk = draft->lock >= 0;
  self->outdated = !self->on_disk;
  ff_connect (storage, "changed", G_CALLBACK (on_storage_changed), self);
  schedule (self);
  return self;
}

void
ff_autosave_close (FfAutosave *self, gboolean keep_draft)
{
  g_return_if_fail (FF_IS_AUTOSAVE (self));

  if (self->closed)
    return;
  self->closed = TRUE;
  self->discarded = !keep_draft;
  schedule (self);
}
