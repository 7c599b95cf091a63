#include "app/state/ff-workspace.h"

#include "app/common/ff-object.h"

#include <glib/gi18n.h>
#include <gtk/gtk.h>

struct _FfWorkspace
{
  GObject parent_instance;
  FfDocument *document;
  FfResults *results;
  FfPlayback *playback;
  FfShow show;
  gboolean awaits_flow; /* the flow was on show until the network stopped fitting */
  FfViewport viewport;  /* its scale is 0 for none */
  gboolean presenting;
};

G_DEFINE_FINAL_TYPE (FfWorkspace, ff_workspace, G_TYPE_OBJECT)

enum
{
  PROP_0,
  PROP_SHOW,
  PROP_PRESENTING,
  N_PROPS,
};

enum
{
  MESSAGE,
  TRIED,
  N_SIGNALS,
};

static GParamSpec *properties[N_PROPS];
static guint signals[N_SIGNALS];

static void
show_flow (FfWorkspace *self)
{
  ff_workspace_set_show (self, FF_SHOW_FLOW);
}

/* A network that is being drawn keeps its values on show when it gets its first result, so that
 * they do not vanish while they are entered. One that did not fit gets its flow back. */
static void
on_solver_status_changed (FfWorkspace *self)
{
  FfLiveSolver *solver = ff_results_get_solver (self->results);
  const FfFrontier *frontier = ff_live_solver_get_frontier (solver);
  const FfActivity activity = ff_live_solver_get_activity (solver);
  const gboolean has_points = frontier != NULL && ff_frontier_n_points (frontier) > 0;
  const gboolean has_result = has_points && !ff_live_solver_is_stale (solver);
  const gboolean is_coming = activity == FF_ACTIVITY_PAUSING || activity == FF_ACTIVITY_SOLVING;

  if (has_result && self->awaits_flow)
    show_flow (self);
  else if (!has_result && !is_coming && self->show == FF_SHOW_FLOW)
    {
      ff_workspace_set_show (self, FF_SHOW_ALL);
      self->awaits_flow = frontier != NULL || ff_live_solver_get_error (solver) == NULL;
    }
}

static void
on_document_replaced (FfWorkspace *self)
{
  show_flow (self);
  on_solver_status_changed (self);
}

static void
ff_workspace_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  FfWorkspace *self = FF_WORKSPACE (object);

  switch (id)
    {
    case PROP_SHOW:
      g_value_set_string (value, ff_show_keys[self->show]);
      break;
    case PROP_PRESENTING:
      g_value_set_boolean (value, self->presenting);
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

static void
ff_workspace_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  FfWorkspace *self = FF_WORKSPACE (object);

  switch (id)
    {
    case PROP_SHOW:
      for (FfShow show = 0; show < FF_N_SHOWS; show++)
        if (g_strcmp0 (g_value_get_string (value), ff_show_keys[show]) == 0)
          ff_workspace_set_show (self, show);
      break;
    case PROP_PRESENTING:
      if (self->presenting == g_value_get_boolean (value))
        break;
      self->presenting = g_value_get_boolean (value);
      g_object_notify_by_pspec (object, pspec);
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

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
  const GParamFlags flags = G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY | G_PARAM_STATIC_STRINGS;
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->get_property = ff_workspace_get_property;
  object_class->set_property = ff_workspace_set_property;
  object_class->finalize = ff_workspace_finalize;

  properties[PROP_SHOW] = g_param_spec_string ("show", NULL, NULL, "all", flags);
  properties[PROP_PRESENTING] = g_param_spec_boolean ("presenting", NULL, NULL, FALSE, flags);
  g_object_class_install_properties (object_class, N_PROPS, properties);

  signals[MESSAGE] = g_signal_new ("message", FF_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
  signals[TRIED] = g_signal_new ("tried", FF_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
}

/* Signal handlers run in the order of connection. The results and the playback connect to the
 * document first, so they are up to date when a view's handler runs. */
static void
ff_workspace_init (FfWorkspace *self)
{
  self->document = ff_document_new ();
  self->results = ff_results_new (self->document);
  self->playback = ff_playback_new (self->document);
  ff_connect (self->document, "replaced", G_CALLBACK (on_document_replaced), self);
  ff_connect (self->results, "chosen", G_CALLBACK (show_flow), self);
  ff_connect (ff_results_get_solver (self->results), "status-changed",
              G_CALLBACK (on_solver_status_changed), self);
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

FfShow
ff_workspace_get_show (FfWorkspace *self)
{
  g_return_val_if_fail (FF_IS_WORKSPACE (self), FF_SHOW_ALL);

  return self->show;
}

void
ff_workspace_set_show (FfWorkspace *self, FfShow show)
{
  g_return_if_fail (FF_IS_WORKSPACE (self));

  self->awaits_flow = FALSE;
  if (show == self->show)
    return;
  self->show = show;
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_SHOW]);
}

const FfViewport *
ff_workspace_get_viewport (FfWorkspace *self)
{
  g_return_val_if_fail (FF_IS_WORKSPACE (self), NULL);

  return self->viewport.scale > 0 ? &self->viewport : NULL;
}

void
ff_workspace_set_viewport (FfWorkspace *self, const FfViewport *viewport)
{
  g_return_if_fail (FF_IS_WORKSPACE (self));

  self->viewport = viewport != NULL ? *viewport : (FfViewport){ 0 };
}

gboolean
ff_workspace_get_presenting (FfWorkspace *self)
{
  g_return_val_if_fail (FF_IS_WORKSPACE (self), FALSE);

  return self->presenting;
}

void
ff_workspace_play_choice (FfWorkspace *self)
{
  gboolean animates;

  g_return_if_fail (FF_IS_WORKSPACE (self));

  g_object_get (gtk_settings_get_default (), "gtk-enable-animations", &animates, NULL);
  if (animates && ff_results_get_point (self->results) != FF_NONE &&
      !ff_results_is_stale (self->results))
    ff_playback_replay (self->playback);
}

void
ff_workspace_try (FfWorkspace *self, const FfNetwork *network, const FfWhatIf *what_if)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (FfNetwork) base = NULL;

  g_return_if_fail (FF_IS_WORKSPACE (self));

  base = ff_what_if_add (network, what_if, &error);
  if (base == NULL)
    {
      ff_workspace_tell (self, error->message);
      return;
    }
  ff_document_commit_base (self->document, base, ff_scenario_count (base) - 1, _("New Scenario"));
  if (what_if->kind != FF_WHAT_IF_UNCHANGED)
    g_signal_emit (self, signals[TRIED], 0);
}

void
ff_workspace_tell (FfWorkspace *self, const char *text)
{
  g_return_if_fail (FF_IS_WORKSPACE (self));

  g_signal_emit (self, signals[MESSAGE], 0, text);
}
