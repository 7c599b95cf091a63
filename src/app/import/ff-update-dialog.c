#include "app/import/ff-update-dialog.h"

#include "app/common/ff-background.h"
#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "app/import/ff-import-chooser.h"
#include "io/ff-read.h"
#include "io/update/ff-update.h"

#include <glib/gi18n.h>

/* A label with more lines than this is slow to lay out. */
#define MAX_LISTED 300

struct _FfUpdateDialog
{
  AdwWindow parent_instance;

  AdwWindowTitle *title;
  GtkLabel *summary;
  GtkLabel *details;

  FfWorkspace *workspace;
  GFile *file;
  GCancellable *working;
  FfUpdate *update; /* of the workspace's current network, or NULL */
};

G_DEFINE_FINAL_TYPE (FfUpdateDialog, ff_update_dialog, ADW_TYPE_WINDOW)

typedef struct
{
  FfNetwork *network;
  GFile *file;
} Request;

static void
request_free (gpointer data)
{
  Request *request = data;

  ff_network_unref (request->network);
  g_object_unref (request->file);
  g_free (request);
}

static gpointer
run_update (gpointer data, GCancellable *cancellable, GError **error)
{
  const Request *request = data;
  g_auto (FfMapping) mapping = { 0 };
  FfReadOptions options = { 0 };
  const gboolean recalled = ff_recall_import (request->network, &mapping, &options, error);
  g_autoptr (FfImportSource) source =
      recalled ? ff_import_source_load (request->file, &options, cancellable, error) : NULL;
  g_autoptr (FfImport) import =
      source != NULL ? ff_import_run (source, &mapping, NULL, cancellable, error) : NULL;
  const FfImportRecord record = { g_file_peek_path (request->file), &options, source, &mapping,
                                  import };
  FfUpdate *update = import != NULL ? ff_update_new (request->network, &record, error) : NULL;

  g_clear_object (&options.nodes);
  return update;
}

static void
show (FfUpdateDialog *self, const char *summary, const char *details)
{
  gtk_label_set_text (self->summary, summary);
  gtk_label_set_text (self->details, details);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "update.accept", self->update != NULL);
}

static void
on_done (gpointer owner, gpointer output, const GError *error)
{
  FfUpdateDialog *self = owner;
  const FfUpdate *update = self->update = output;
  g_autoptr (GString) details = g_string_new (NULL);
  g_autofree char *summary = NULL;

  if (update == NULL)
    {
      show (self, _("The source cannot be read."), error->message);
      return;
    }
  for (guint i = 0; i < MIN (update->changes->len, MAX_LISTED); i++)
    g_string_append_printf (details, "%s\n", (const char *) g_ptr_array_index (update->changes, i));
  if (update->changes->len > MAX_LISTED)
    g_string_append_printf (
        details, ngettext ("… and %u more\n", "… and %u more\n", update->changes->len - MAX_LISTED),
        update->changes->len - MAX_LISTED);
  for (guint i = 0; i < update->notices->len; i++)
    g_string_append_printf (details, "\n• %s",
                            (const char *) g_ptr_array_index (update->notices, i));
  summary = ff_update_summarize (update);
  show (self, summary, details->str);
}

static void
start (FfUpdateDialog *self)
{
  static const FfBackgroundWork work = { run_update, request_free, (GDestroyNotify) ff_update_free,
                                         on_done };
  g_autofree char *name = NULL;
  Request *request;

  g_clear_pointer (&self->update, ff_update_free);
  if (self->file == NULL)
    {
      show (self, _("This network does not know its source."),
            _("Choose the table to update it from. Arcs that the table lacks will be removed."));
      return;
    }
  name = ff_file_display_name (self->file);
  adw_window_title_set_subtitle (self->title, name);
  show (self, _("Reading…"), "");
  request = g_new (Request, 1);
  *request = (Request){ ff_network_ref (ff_workspace_get_network (self->workspace)),
                        g_object_ref (self->file) };
  ff_background_start (&self->working, &work, request, self);
}

static void
on_file_chosen (GtkWidget *owner, GFile *file)
{
  if (file == NULL)
    return;
  g_set_object (&FF_UPDATE_DIALOG (owner)->file, file);
  start (FF_UPDATE_DIALOG (owner));
}

static void
choose_file (GtkWidget *widget, const char *action, GVariant *parameter)
{
  ff_import_chooser_run (widget, _("Choose the Source"), FF_UPDATE_DIALOG (widget)->file,
                         on_file_chosen);
}

static void
accept (GtkWidget *widget, const char *action, GVariant *parameter)
{
  FfUpdateDialog *self = FF_UPDATE_DIALOG (widget);
  FfDocument *document = ff_workspace_get_document (self->workspace);
  g_autoptr (FfNetwork) network = ff_network_ref (self->update->network);

  g_signal_handlers_disconnect_by_data (document, self);
  ff_document_commit (document, network, _("Update From Source"));
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
ff_update_dialog_dispose (GObject *object)
{
  FfUpdateDialog *self = FF_UPDATE_DIALOG (object);

  ff_background_stop (&self->working);
  g_clear_object (&self->file);
  g_clear_pointer (&self->update, ff_update_free);
  G_OBJECT_CLASS (ff_update_dialog_parent_class)->dispose (object);
}

static void
ff_update_dialog_class_init (FfUpdateDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ff_update_dialog_dispose;
  gtk_widget_class_install_action (widget_class, "update.accept", NULL, accept);
  gtk_widget_class_install_action (widget_class, "update.choose", NULL, choose_file);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  ff_set_template (widget_class, "import/ff-update-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, FfUpdateDialog, title);
  gtk_widget_class_bind_template_child (widget_class, FfUpdateDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, FfUpdateDialog, details);
}

static void
ff_update_dialog_init (FfUpdateDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

/* The first that exists of: the remembered path, and its last part in the network's folder. If
 * neither does, the former, for the error to name. */
static GFile *
find_source (const char *remembered, GFile *document)
{
  g_autofree char *path =
      remembered != NULL ? g_filename_from_utf8 (remembered, -1, NULL, NULL, NULL) : NULL;
  g_autoptr (GFile) folder = document != NULL ? g_file_get_parent (document) : NULL;
  g_autoptr (GFile) named = NULL;
  g_autoptr (GFile) beside = NULL;
  g_autofree char *name = NULL;

  if (path == NULL || folder == NULL)
    return path != NULL ? g_file_new_for_path (path) : NULL;
  name = g_path_get_basename (path);
  named = g_file_resolve_relative_path (folder, path);
  beside = g_file_get_child (folder, name);
  return g_object_ref (
      !g_file_query_exists (named, NULL) && g_file_query_exists (beside, NULL) ? beside : named);
}

void
ff_update_dialog_present (GtkWindow *parent, FfWorkspace *workspace, GFile *document)
{
  FfUpdateDialog *self = g_object_new (FF_TYPE_UPDATE_DIALOG, "transient-for", parent, NULL);

  self->workspace = ff_hold (self, workspace);
  self->file = find_source (ff_workspace_get_network (workspace)->import_source, document);
  /* The dialog is modal, but a reload or a script can still change the network. */
  ff_connect (ff_workspace_get_document (workspace), "changed", G_CALLBACK (start), self);
  start (self);
  gtk_window_present (GTK_WINDOW (self));
}
