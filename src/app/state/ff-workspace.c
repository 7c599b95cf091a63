#include "app/state/ff-workspace.h"

struct _FfWorkspace
{
  GObject parent_instance;
  FfDocument *document;
  FfResults *results;
  FfPlayback *playback;
};

G_DEFINE_FINAL_TYPE (FfWorkspace, ff_workspace, G_TYPE_OBJECT)

enum
{
  MESSAGE,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

static void
ff_workspace_finalize (GObject *object)
{
  FfWorkspace *self = FF_WORKSPACE (object);

  g_object_unref (self->playback);
  g_object_unref (self->results);
  g_object_unref (self->document);
  G_OBJECT_CLASS (ff_workspace_parent_class)->finalize (object);
}

static void
ff_workspace_class_init (FfWorkspaceClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ff_workspace_finalize;
  signals[MESSAGE] = g_signal_new ("message", FF_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
}

/* Signal handlers run in the order of connection. The results and the playback connect to the
 * document first, so they are up to date when a view's handler runs. */
static void
ff_workspace_init (FfWorkspace *self)
{
  self->document = ff_document_new ();
  self->results = ff_results_new (self->document);
  self->playback = ff_playback_new (self->document);
}

FfWorkspace *
ff_workspace_new (void)
{
  return g_object_new (FF_TYPE_WORKSPACE, NULL);
}

FfDocument *
ff_workspace_get_document (FfWorkspace *self)
{
  g_return_val_if_fail (FF_IS_WORKSPACE (self), NULL);

  return self->document;
}

const FfNetwork *
ff_workspace_get_network (FfWorkspace *self)
{
  g_return_val_if_fail (FF_IS_WORKSPACE (self), NULL);

  return ff_document_get_network (self->document);
}

FfSelection *
ff_workspace_get_selection (FfWorkspace *self)
{
  g_return_val_if_fail (FF_IS_WORKSPACE (self), NULL);

  return ff_document_get_selection (self->document);
}

FfResults *
ff_workspace_get_results (FfWorkspace *self)
{
  g_return_val_if_fail (FF_IS_WORKSPACE (self), NULL);

  return self->results;
}

FfPlayback *
ff_workspace_get_playback (FfWorkspace *self)
{
  g_return_val_if_fail (FF_IS_WORKSPACE (self), NULL);

  return self->playback;
}

void
ff_workspace_tell (FfWorkspace *self, const char *text)
{
  g_return_if_fail (FF_IS_WORKSPACE (self));

  g_signal_emit (self, signals[MESSAGE], 0, text);
}
