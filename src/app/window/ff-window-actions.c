/* The window's actions. They are in its GActionMap, so scripts reach them over D-Bus. */
#include "config.h"

#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "app/export/ff-export-dialog.h"
#include "app/import/ff-update-dialog.h"
#include "app/window/ff-results-actions.h"
#include "app/window/ff-shortcuts.h"
#include "app/window/ff-window-private.h"

static void
undo (FfWindow *self)
{
  ff_document_undo (ff_workspace_get_document (self->workspace));
}

static void
redo (FfWindow *self)
{
  ff_document_redo (ff_workspace_get_document (self->workspace));
}

static void
show_export (FfWindow *self)
{
  g_autofree char *name = ff_storage_dup_name (self->storage);

  ff_window_apply_typing (self);
  ff_export_dialog_present (GTK_WINDOW (self), self->workspace, name);
}

static void
show_formula_bar (FfWindow *self)
{
  ff_workbench_show_formula_bar (self->workbench);
}

static void
update_from_source (FfWindow *self)
{
  /* The source is that of the base, and the scenarios follow. */
  ff_window_apply_typing (self);
  ff_window_close_scenario (self);
  ff_update_dialog_present (GTK_WINDOW (self), self->workspace,
                            ff_storage_get_file (self->storage));
}

static void
apply_and_solve (FfWindow *self)
{
  ff_window_apply_typing (self);
  g_action_group_activate_action (G_ACTION_GROUP (self), "solve", NULL);
}

static void
open_uri (FfWindow *self, GVariant *uri)
{
  g_autoptr (GFile) file = g_file_new_for_uri (g_variant_get_string (uri, NULL));

  ff_window_open (self, file);
}

static GtkWindow *
adopt (FfWindow *self, GtkWindow *window)
{
  gtk_window_set_transient_for (window, GTK_WINDOW (self));
  gtk_window_set_destroy_with_parent (window, TRUE);
  return window;
}

static GtkWindow *
build_window (FfWindow *self, const char *resource)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (resource);

  return adopt (self, GTK_WINDOW (gtk_builder_get_object (builder, "window")));
}

static void
show_help (FfWindow *self)
{
  if (self->help == NULL)
    g_set_weak_pointer (&self->help, build_window (self, FF_RESOURCE_PATH "/window/help.ui"));
  gtk_window_present (self->help);
}

static void
show_shortcuts (FfWindow *self)
{
  if (self->shortcuts == NULL)
    g_set_weak_pointer (&self->shortcuts, adopt (self, ff_shortcuts_window_new ()));
  gtk_window_present (self->shortcuts);
}

static void
show_about (FfWindow *self)
{
  GtkWindow *about = build_window (self, FF_RESOURCE_PATH "/window/about.ui");

  adw_about_window_set_version (ADW_ABOUT_WINDOW (about), FF_VERSION);
  gtk_window_present (about);
}

static void
add (FfWindow *self, const char *name, const GVariantType *parameter, GCallback handler)
{
  g_autoptr (GSimpleAction) action = g_simple_action_new (name, parameter);

  ff_connect (action, "activate", handler, self);
  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
}

static gboolean
activate_unless_focus_uses_key (GtkWidget *window, GVariant *arguments, gpointer action)
{
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (window));
  const gboolean typing = GTK_IS_TEXT (focus) || GTK_IS_TEXT_VIEW (focus);
  const gboolean in_popover = focus != NULL && gtk_widget_get_native (focus) != GTK_NATIVE (window);

  if (typing || in_popover)
    return FALSE;
  /* GtkWindow activates a focused button on Space, but only if this handler declines the key. */
  if (g_str_equal (action, "win.play") && focus != NULL &&
      gtk_widget_class_get_activate_signal (GTK_WIDGET_GET_CLASS (focus)) != 0)
    return FALSE;
  return gtk_widget_activate_action (window, action, NULL);
}

/* Application accelerators would fire before the focused widget sees the key. These shortcuts run
 * in the bubble phase, after it, so a text field keeps its own undo. */
static void
add_keys (FfWindow *self)
{
  static const struct
  {
    const char *trigger;
    const char *action;
    gboolean plain; /* has no modifier */
  } keys[] = {
    { "<Control>z", "win.undo", FALSE },     { "<Control><Shift>z|<Control>y", "win.redo", FALSE },
    { "space", "win.play", TRUE },           { "comma", "win.previous-step", TRUE },
    { "period", "win.next-step", TRUE },     { "Page_Up", "win.previous-point", TRUE },
    { "Page_Down", "win.next-point", TRUE },
  };
  GtkEventController *controller = gtk_shortcut_controller_new ();

  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    {
      GtkShortcutAction *action = keys[i].plain
                                      ? gtk_callback_action_new (activate_unless_focus_uses_key,
                                                                 (gpointer) keys[i].action, NULL)
                                      : gtk_named_action_new (keys[i].action);
      gtk_shortcut_controller_add_shortcut (
          GTK_SHORTCUT_CONTROLLER (controller),
          gtk_shortcut_new (gtk_shortcut_trigger_parse_string (keys[i].trigger), action));
    }
  gtk_widget_add_controller (GTK_WIDGET (self), controller);
}

void
ff_window_add_actions (FfWindow *self)
{
  static const struct
  {
    const char *name;
    void (*handler) (FfWindow *self);
  } actions[] = {
    { "new", ff_window_start_new },
    { "open", ff_window_choose_and_open },
    { "cancel-open", ff_window_cancel_loads },
    { "import", ff_window_import },
    { "update-from-source", update_from_source },
    { "formula", show_formula_bar },
    { "reload", ff_window_reload },
    { "list-warnings", ff_window_list_warnings },
    { "save", ff_window_save },
    { "save-as", ff_window_save_as },
    { "export", show_export },
    { "apply-and-solve", apply_and_solve },
    { "undo", undo },
    { "redo", redo },
    { "help", show_help },
    { "shortcuts", show_shortcuts },
    { "about", show_about },
  };

  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    add (self, actions[i].name, NULL, G_CALLBACK (actions[i].handler));
  add (self, "open-uri", G_VARIANT_TYPE_STRING, G_CALLBACK (open_uri));
  add_keys (self);

  ff_results_add_actions (G_ACTION_MAP (self), self->workspace);
  ff_window_add_scenario_actions (self);
}

static void
enable (FfWindow *self, const char *name, gboolean enabled)
{
  g_simple_action_set_enabled (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), name)), enabled);
}

void
ff_window_update_actions (FfWindow *self)
{
  FfDocument *document = ff_workspace_get_document (self->workspace);
  gboolean has_document = self->workbench != NULL;

  enable (self, "undo", ff_document_get_undo_description (document) != NULL);
  enable (self, "redo", ff_document_get_redo_description (document) != NULL);
  enable (self, "save", has_document);
  enable (self, "save-as", has_document);
  enable (self, "apply-and-solve", has_document);
  enable (self, "present", has_document);
  enable (self, "export", has_document);
  enable (self, "update-from-source", has_document);
  enable (self, "formula", has_document);
  enable (self, "reload", ff_storage_get_file (self->storage) != NULL);
  enable (self, "list-warnings", self->warnings != NULL && self->warnings[0] != NULL);
}
