#include "app/common/ff-control-names.h"
#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "app/start/ff-recent-list.h"
#include "app/start/ff-start-page.h"
#include "app/storage/ff-recent.h"
#include "app/window/ff-window-private.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE (FfWindow, ff_window, ADW_TYPE_APPLICATION_WINDOW)

FfWorkspace *
ff_window_get_workspace (FfWindow *self)
{
  return self->workspace;
}

FfStorage *
ff_window_get_storage (FfWindow *self)
{
  return self->storage;
}

static void
update_title (FfWindow *self)
{
  GFile *file = ff_storage_get_file (self->storage);
  g_autofree char *name = ff_storage_dup_name (self->storage);
  g_autofree char *place = file != NULL ? ff_file_describe_folder (file) : NULL;
  g_autofree char *marked =
      g_strconcat (ff_storage_is_modified (self->storage) ? "• " : "", name, NULL);
  g_autofree char *full = g_strconcat (marked, " – Flowfront", NULL);

  gtk_window_set_title (GTK_WINDOW (self), full);
  adw_window_title_set_title (self->title, marked);
  adw_window_title_set_subtitle (self->title, place != NULL ? place : _("Not saved to a file"));
}

/* Once dismissed, the bar stays hidden until the FfDiskState changes again. */
static void
update_disk_bar (FfWindow *self)
{
  FfDiskState state = ff_storage_get_disk_state (self->storage);

  if (state == self->shown_disk_state)
    return;
  self->shown_disk_state = state;
  gtk_info_bar_set_revealed (self->disk_bar, state != FF_DISK_SAME);
  if (state == FF_DISK_SAME)
    return;
  gtk_label_set_text (self->disk_label,
                      state == FF_DISK_CHANGED
                          ? _("Another program has changed this file.")
                          : _("This file has been moved or deleted. Save to keep the network."));
  gtk_widget_set_visible (self->reload_button, state == FF_DISK_CHANGED);
}

static void
update_history_buttons (FfWindow *self)
{
  FfDocument *document = ff_workspace_get_document (self->workspace);
  const char *undo = ff_document_get_undo_description (document);
  const char *redo = ff_document_get_redo_description (document);
  /* Translators: %s names an edit, such as “Add Node”. */
  g_autofree char *undo_tip = undo != NULL ? g_strdup_printf (_("Undo: %s"), undo) : NULL;
  /* Translators: %s names an edit, such as “Add Node”. */
  g_autofree char *redo_tip = redo != NULL ? g_strdup_printf (_("Redo: %s"), redo) : NULL;

  gtk_widget_set_tooltip_text (self->undo_button, undo != NULL ? undo_tip : _("Undo"));
  gtk_widget_set_tooltip_text (self->redo_button, redo != NULL ? redo_tip : _("Redo"));
}

/* Solve comes forward only when there is something to solve, and nothing will do it unasked. */
static void
update_solve_button (FfWindow *self)
{
  FfLiveSolver *solver = ff_results_get_solver (ff_workspace_get_results (self->workspace));
  const gboolean needed = ff_live_solver_get_activity (solver) == FF_ACTIVITY_IDLE &&
                          !ff_live_solver_is_finished (solver) &&
                          ff_live_solver_get_error (solver) == NULL &&
                          ff_network_n_nodes (ff_workspace_get_network (self->workspace)) > 0;

  if (self->closed)
    return;
  ff_set_css_class (self->solve_button, "suggested-action", needed);
  ff_set_css_class (self->solve_button, "flat", !needed);
  ff_set_css_class (self->solve_button, "quiet", !needed);
}

void
ff_window_update (FfWindow *self)
{
  gboolean has_document = self->workbench != NULL;
  gboolean busy = has_document && (self->n_loading > 0 || ff_storage_is_saving (self->storage));

  if (self->closed)
    return;
  gtk_widget_set_visible (self->history_box, has_document);
  gtk_widget_set_visible (self->views_box, has_document);
  gtk_widget_set_visible (self->document_box, has_document);
  gtk_widget_set_visible (GTK_WIDGET (self->spinner), busy);
  gtk_spinner_set_spinning (self->spinner, busy);
  ff_window_update_actions (self);
  if (!has_document)
    {
      if (self->n_loading == 0)
        gtk_stack_set_visible_child_name (self->pages, "start");
      else
        gtk_stack_set_visible_child_name (self->pages, "loading");
      return;
    }
  update_title (self);
  update_disk_bar (self);
  update_history_buttons (self);
}

void
ff_window_show_network (FfWindow *self, const FfNetwork *network)
{
  if (self->workbench == NULL)
    {
      int width = gtk_widget_get_width (GTK_WIDGET (self));
      int height = gtk_widget_get_height (GTK_WIDGET (self));

      if (width == 0)
        gtk_window_get_default_size (GTK_WINDOW (self), &width, &height);
      self->workbench = ff_workbench_new (self->workspace, width, height);
      gtk_stack_add_child (self->pages, GTK_WIDGET (self->workbench));
      gtk_stack_set_visible_child (self->pages, GTK_WIDGET (self->workbench));
      gtk_stack_remove (self->pages, gtk_stack_get_child_by_name (self->pages, "start"));
      ff_workbench_add_actions (self->workbench, G_ACTION_MAP (self));
    }
  ff_document_replace (ff_workspace_get_document (self->workspace), network);
  gtk_widget_grab_focus (GTK_WIDGET (self->workbench));
}

/* Fields apply their text when the focus leaves them. */
void
ff_window_apply_typing (FfWindow *self)
{
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (self));

  if (!GTK_IS_TEXT (focus) && !GTK_IS_TEXT_VIEW (focus))
    return;

  g_autoptr (GtkWidget) field = g_object_ref (focus);
  int position = GTK_IS_TEXT (field) ? gtk_editable_get_position (GTK_EDITABLE (field)) : 0;

  gtk_window_set_focus (GTK_WINDOW (self), NULL);
  if (!gtk_widget_get_mapped (field))
    return;
  if (!GTK_IS_TEXT (field))
    {
      gtk_widget_grab_focus (field);
      return;
    }
  gtk_text_grab_focus_without_selecting (GTK_TEXT (field));
  gtk_editable_set_position (GTK_EDITABLE (field), position);
}

static void
on_autosave_failed (FfWindow *self, const char *reason)
{
  g_autofree char *text =
      g_strdup_printf (_("Could not write the copy that is kept in case of a crash: %s"), reason);

  ff_window_show_toast (self, text);
}

void
ff_window_use_draft (FfWindow *self, FfDraft *draft)
{
  if (self->autosave != NULL)
    ff_autosave_close (self->autosave, FALSE);
  g_clear_object (&self->autosave);
  self->autosave = ff_autosave_new (self->storage, draft);
  ff_connect (self->autosave, "failed", G_CALLBACK (on_autosave_failed), self);
}

void
ff_window_set_aside (FfWindow *self)
{
  ff_window_apply_typing (self);
  ff_autosave_close (self->autosave, TRUE);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
dismiss_bar (GtkInfoBar *bar)
{
  gtk_info_bar_set_revealed (bar, FALSE);
}

static void
on_active_changed (FfWindow *self)
{
  if (gtk_window_is_active (GTK_WINDOW (self)))
    ff_storage_check_disk (self->storage);
}

static gboolean
ff_window_close_request (GtkWindow *window)
{
  return ff_window_defer_close (FF_WINDOW (window)) ||
         GTK_WINDOW_CLASS (ff_window_parent_class)->close_request (window);
}

/* Closing is handled here, because dispose() waits for every load or save that holds a reference.
 */
static void
ff_window_unrealize (GtkWidget *widget)
{
  FfWindow *self = FF_WINDOW (widget);
  int width;
  int height;

  self->closed = TRUE;
  gtk_window_get_default_size (GTK_WINDOW (self), &width, &height);
  g_settings_set (self->settings, "window-size", "(ii)", width, height);
  g_settings_set_boolean (self->settings, "window-maximized",
                          gtk_window_is_maximized (GTK_WINDOW (self)));
  g_cancellable_cancel (self->loading);
  ff_results_cancel (ff_workspace_get_results (self->workspace));
  ff_autosave_close (self->autosave, FALSE);
  ff_window_destroy_dialogs (self);
  GTK_WIDGET_CLASS (ff_window_parent_class)->unrealize (widget);
}

/* GTK's action muxer can outlive the window, and would report changes of these actions to it. */
static void
remove_actions (FfWindow *self)
{
  g_auto (GStrv) names = g_action_group_list_actions (G_ACTION_GROUP (self));

  for (guint i = 0; names[i] != NULL; i++)
    g_action_map_remove_action (G_ACTION_MAP (self), names[i]);
}

static void
ff_window_dispose (GObject *object)
{
  FfWindow *self = FF_WINDOW (object);

  self->closed = TRUE;
  remove_actions (self);
  g_clear_weak_pointer (&self->focus_before);
  g_clear_weak_pointer (&self->help);
  g_clear_weak_pointer (&self->shortcuts);
  g_clear_object (&self->toast);
  G_OBJECT_CLASS (ff_window_parent_class)->dispose (object);
}

static void
ff_window_finalize (GObject *object)
{
  FfWindow *self = FF_WINDOW (object);

  g_strfreev (self->warnings);
  g_clear_pointer (&self->offered_draft, ff_draft_free);
  g_ptr_array_unref (self->drafts_put_off);
  g_object_unref (self->loading);
  g_object_unref (self->autosave);
  g_object_unref (self->storage);
  g_object_unref (self->workspace);
  g_object_unref (self->settings);
  G_OBJECT_CLASS (ff_window_parent_class)->finalize (object);
}

static void
ff_window_class_init (FfWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ff_window_dispose;
  G_OBJECT_CLASS (klass)->finalize = ff_window_finalize;
  widget_class->unrealize = ff_window_unrealize;
  GTK_WINDOW_CLASS (klass)->close_request = ff_window_close_request;

  ff_control_names_mend ();
  g_type_ensure (FF_TYPE_RECENT_LIST);
  g_type_ensure (FF_TYPE_START_PAGE);
  ff_set_template (widget_class, "window/ff-window.ui");
  gtk_widget_class_bind_template_child (widget_class, FfWindow, bars);
  gtk_widget_class_bind_template_child (widget_class, FfWindow, title);
  gtk_widget_class_bind_template_child (widget_class, FfWindow, views_box);
  gtk_widget_class_bind_template_child (widget_class, FfWindow, solve_button);
  gtk_widget_class_bind_template_child (widget_class, FfWindow, undo_button);
  gtk_widget_class_bind_template_child (widget_class, FfWindow, redo_button);
  gtk_widget_class_bind_template_child (widget_class, FfWindow, history_box);
  gtk_widget_class_bind_template_child (widget_class, FfWindow, document_box);
  gtk_widget_class_bind_template_child (widget_class, FfWindow, spinner);
  gtk_widget_class_bind_template_child (widget_class, FfWindow, disk_bar);
  gtk_widget_class_bind_template_child (widget_class, FfWindow, disk_label);
  gtk_widget_class_bind_template_child (widget_class, FfWindow, reload_button);
  gtk_widget_class_bind_template_child (widget_class, FfWindow, warning_bar);
  gtk_widget_class_bind_template_child (widget_class, FfWindow, warning_label);
  gtk_widget_class_bind_template_child (widget_class, FfWindow, toasts);
  gtk_widget_class_bind_template_child (widget_class, FfWindow, pages);
  gtk_widget_class_bind_template_child (widget_class, FfWindow, loading_page);
  gtk_widget_class_bind_template_callback (widget_class, dismiss_bar);
}

static void
ff_window_init (FfWindow *self)
{
  self->workspace = ff_workspace_new ();
  self->storage = ff_storage_new (ff_workspace_get_document (self->workspace));
  self->loading = g_cancellable_new ();
  self->drafts_put_off = g_ptr_array_new_with_free_func ((GDestroyNotify) ff_draft_free);
  ff_window_use_draft (self, ff_draft_new ());
  gtk_widget_init_template (GTK_WIDGET (self));

  ff_connect (self->storage, "changed", G_CALLBACK (ff_window_update), self);
  ff_connect (self->workspace, "message", G_CALLBACK (ff_window_show_toast), self);
  ff_connect (ff_workspace_get_document (self->workspace), "members-renamed",
              G_CALLBACK (ff_window_show_warning), self);
  g_signal_connect (self, "notify::is-active", G_CALLBACK (on_active_changed), NULL);
  ff_connect (ff_results_get_solver (ff_workspace_get_results (self->workspace)), "status-changed",
              G_CALLBACK (update_solve_button), self);
  ff_window_add_actions (self);
  ff_window_add_presenting (self);
  ff_window_accept_drops (self);
  ff_window_update (self);
}

FfWindow *
ff_window_new (GtkApplication *application, GSettings *settings)
{
  FfWindow *self = g_object_new (FF_TYPE_WINDOW, "application", application, NULL);
  g_autoptr (GtkWindowGroup) group = gtk_window_group_new ();
  int width;
  int height;

  /* With a group of its own, a modal dialog blocks only this window. */
  gtk_window_group_add_window (group, GTK_WINDOW (self));
  self->settings = g_object_ref (settings);
  g_settings_get (settings, "window-size", "(ii)", &width, &height);
  gtk_window_set_default_size (GTK_WINDOW (self), MAX (width, -1), MAX (height, -1));
  if (g_settings_get_boolean (settings, "window-maximized"))
    gtk_window_maximize (GTK_WINDOW (self));
  g_settings_bind (settings, "live-solving", ff_workspace_get_results (self->workspace), "live",
                   G_SETTINGS_BIND_DEFAULT);
  return self;
}
