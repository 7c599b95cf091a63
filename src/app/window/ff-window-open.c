/* How a network gets into a window: new, opened, dropped, imported or reloaded. */
#include "app/common/ff-file-chooser.h"
#include "app/import/ff-import-dialog.h"
#include "app/storage/ff-examples.h"
#include "app/storage/ff-recent.h"
#include "app/window/ff-window-private.h"
#include "io/ff-read.h"

#include <glib/gi18n.h>

static gboolean
is_blank (FfWindow *self)
{
  FfDocument *document = ff_workspace_get_document (self->workspace);

  return ff_network_n_nodes (ff_document_get_network (document)) == 0 &&
         ff_storage_get_file (self->storage) == NULL && !ff_storage_is_modified (self->storage) &&
         ff_document_get_redo_description (document) == NULL;
}

static FfWindow *
present_new_window (FfWindow *self)
{
  FfWindow *window = ff_window_new (gtk_window_get_application (GTK_WINDOW (self)), self->settings);

  gtk_window_present (GTK_WINDOW (window));
  return window;
}

FfWindow *
ff_window_reuse_or_new (FfWindow *self)
{
  return is_blank (self) ? self : present_new_window (self);
}

FfWindow *
ff_window_find_file (FfWindow *self, GFile *file)
{
  GList *windows = gtk_application_get_windows (gtk_window_get_application (GTK_WINDOW (self)));

  for (GList *item = windows; item != NULL; item = item->next)
    {
      GFile *own = ff_storage_get_file (FF_WINDOW (item->data)->storage);
      if (own != NULL && g_file_equal (own, file))
        return item->data;
    }
  return NULL;
}

void
ff_window_start_new (FfWindow *self)
{
  FfWindow *window = self->workbench == NULL ? self : present_new_window (self);
  g_autoptr (FfNetwork) network = ff_network_new ();

  ff_window_show_network (window, network);
}

FfWindow *
ff_window_begin_load (FfWindow *self, const char *name)
{
  g_autofree char *title = g_strdup_printf (_("Opening “%s”…"), name);

  adw_status_page_set_title (self->loading_page, title);
  self->n_loading++;
  ff_window_update (self);
  return g_object_ref (self);
}

FfLoaded *
ff_window_end_load (FfWindow *self, GAsyncResult *result, const char *heading)
{
  g_autoptr (GError) error = NULL;
  FfLoaded *loaded = ff_load_finish (result, &error);

  self->n_loading--;
  if (loaded != NULL)
    return loaded;

  ff_window_update (self);
  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
    ff_recent_remove (g_task_get_source_object (G_TASK (result)));
  if (!g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    ff_window_show_error (self, heading, error);
  return NULL;
}

void
ff_window_cancel_loads (FfWindow *self)
{
  g_cancellable_cancel (self->loading);
  g_object_unref (self->loading);
  self->loading = g_cancellable_new ();
}

static gboolean
raise_if_open (FfWindow *self, GFile *file)
{
  FfWindow *window = ff_window_find_file (self, file);

  if (window != NULL)
    gtk_window_present (GTK_WINDOW (window));
  return window != NULL;
}

static void
on_opened (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (FfWindow) self = data;
  g_autoptr (FfLoaded) loaded = ff_window_end_load (self, result, _("Could Not Open the File"));

  if (loaded == NULL)
    return;
  if (!raise_if_open (self, loaded->file))
    {
      FfWindow *window = ff_window_reuse_or_new (self);
      gboolean is_example = ff_file_is_example (loaded->file);

      ff_window_show_warnings (window, g_steal_pointer (&loaded->warnings));
      ff_window_show_network (window, loaded->network);
      ff_storage_attach (window->storage, is_example ? NULL : loaded->file,
                         is_example ? NULL : loaded->stamp, loaded->network);
      if (!is_example)
        ff_recent_add (loaded->file);
    }
  ff_window_update (self);
}

static void
on_imported (GtkWindow *parent, const FfNetwork *network)
{
  FfWindow *window = ff_window_reuse_or_new (FF_WINDOW (parent));

  ff_window_show_network (window, network);
  ff_storage_attach (window->storage, NULL, NULL, NULL);
}

void
ff_window_import (FfWindow *self)
{
  ff_import_dialog_present (GTK_WINDOW (self), NULL, on_imported);
}

void
ff_window_open (FfWindow *self, GFile *file)
{
  g_autofree char *name = ff_file_display_name (file);

  if (ff_import_dialog_accepts (file))
    ff_import_dialog_present (GTK_WINDOW (self), file, on_imported);
  else if (!raise_if_open (self, file))
    ff_load_async (file, self->loading, on_opened, ff_window_begin_load (self, name));
}

/* A reload is an undo step, so it loses nothing and needs no question. */
static void
on_reloaded (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (FfWindow) self = data;
  g_autoptr (FfLoaded) loaded = ff_window_end_load (self, result, _("Could Not Reload the File"));

  if (loaded == NULL)
    return;
  ff_window_apply_typing (self);
  ff_window_show_warnings (self, g_steal_pointer (&loaded->warnings));
  ff_document_commit (ff_workspace_get_document (self->workspace), loaded->network, _("Reload"));
  ff_storage_attach (self->storage, loaded->file, loaded->stamp, loaded->network);
}

void
ff_window_reload (FfWindow *self)
{
  g_autofree char *name = ff_storage_dup_name (self->storage);

  ff_load_async (ff_storage_get_file (self->storage), self->loading, on_reloaded,
                 ff_window_begin_load (self, name));
}

void
ff_window_add_file_filters (GtkFileChooser *chooser)
{
  g_autoptr (GtkFileFilter) networks = gtk_file_filter_new ();
  g_autoptr (GtkFileFilter) all = gtk_file_filter_new ();

  gtk_file_filter_set_name (networks, _("Flowfront Networks"));
  gtk_file_filter_add_suffix (networks, "flowfront");
  gtk_file_filter_add_suffix (networks, "json");
  gtk_file_chooser_add_filter (chooser, networks);
  gtk_file_filter_set_name (all, _("All Files"));
  gtk_file_filter_add_pattern (all, "*");
  gtk_file_chooser_add_filter (chooser, all);
}

static void
on_chosen (GtkWidget *owner, GFile *file)
{
  if (file != NULL)
    ff_window_open (FF_WINDOW (owner), file);
}

void
ff_window_choose_and_open (FfWindow *self)
{
  GtkFileChooserNative *chooser = gtk_file_chooser_native_new (
      _("Open a Network"), NULL, GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);

  ff_window_add_file_filters (GTK_FILE_CHOOSER (chooser));
  ff_file_chooser_run (chooser, GTK_WIDGET (self), on_chosen);
}

static gboolean
on_drop (FfWindow *self, const GValue *value)
{
  for (const GSList *item = g_value_get_boxed (value); item != NULL; item = item->next)
    ff_window_open (self, item->data);
  return TRUE;
}

void
ff_window_accept_drops (FfWindow *self)
{
  GtkDropTarget *target = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  g_signal_connect_swapped (target, "drop", G_CALLBACK (on_drop), self);
  gtk_widget_add_controller (GTK_WIDGET (self->toasts), GTK_EVENT_CONTROLLER (target));
}
