/* Saving, and the question before closing. */
#include "app/common/ff-file-chooser.h"
#include "app/common/ff-object.h"
#include "app/storage/ff-recent.h"
#include "app/window/ff-window-private.h"

#include <glib/gi18n.h>

#define EXTENSION ".flowfront"
/* A character takes up to 4 bytes in UTF-8, and a file name can have 255. */
#define MAX_NAME_CHARACTERS 60

static void start_save (FfWindow *self, GFile *file, gboolean overwrite);

static void
on_failure_response (FfWindow *self, const char *response)
{
  if (g_str_equal (response, "overwrite"))
    start_save (self, ff_storage_get_file (self->storage), TRUE);
  else if (g_str_equal (response, "save-as"))
    ff_window_save_as (self);
  else
    self->close_when_saved = FALSE;
}

static void
report_failure (FfWindow *self, const GError *error)
{
  gboolean changed = g_error_matches (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG);
  AdwMessageDialog *dialog = ff_window_new_dialog (
      self, changed ? _("Overwrite the Other Changes?") : _("Could Not Save the File"),
      error->message, _("_Cancel"));

  if (changed)
    {
      adw_message_dialog_add_response (dialog, "overwrite", _("_Overwrite"));
      adw_message_dialog_set_response_appearance (dialog, "overwrite", ADW_RESPONSE_DESTRUCTIVE);
    }
  adw_message_dialog_add_response (dialog, "save-as", _("Save _As…"));
  adw_message_dialog_set_response_appearance (dialog, "save-as", ADW_RESPONSE_SUGGESTED);
  ff_connect (dialog, "response", G_CALLBACK (on_failure_response), self);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
on_saved (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (FfWindow) self = data;
  g_autoptr (GFile) next = g_steal_pointer (&self->next_save);
  g_autoptr (GError) error = NULL;
  gboolean saved = ff_storage_save_finish (self->storage, result, &error);

  g_application_release (g_application_get_default ());
  if (self->closed)
    return;
  if (!saved)
    {
      report_failure (self, error);
      return;
    }

  ff_recent_add (ff_storage_get_file (self->storage));
  if (next != NULL)
    start_save (self, next, !g_file_equal (next, ff_storage_get_file (self->storage)));
  else if (self->close_when_saved)
    {
      self->close_when_saved = FALSE;
      gtk_window_close (GTK_WINDOW (self));
    }
}

static void
start_save (FfWindow *self, GFile *file, gboolean overwrite)
{
  if (ff_storage_is_saving (self->storage))
    {
      g_set_object (&self->next_save, file);
      return;
    }
  g_application_hold (g_application_get_default ());
  ff_storage_save_async (self->storage, file, overwrite, on_saved, g_object_ref (self));
}

void
ff_window_save (FfWindow *self)
{
  GFile *file = ff_storage_get_file (self->storage);

  ff_window_apply_typing (self);
  if (file != NULL)
    start_save (self, file, FALSE);
  else
    ff_window_save_as (self);
}

/* Adds EXTENSION to a name that has none, unless either name exists: the chooser asked about
 * replacing only the name as typed. Under Flatpak, only that name can be written. */
static GFile *
complete_name (GFile *file)
{
  g_autofree char *name = g_file_get_basename (file);

  if (strchr (name, '.') != NULL || !g_file_is_native (file) || g_file_query_exists (file, NULL) ||
      g_getenv ("FLATPAK_ID") != NULL)
    return g_object_ref (file);

  g_autofree char *path = g_strconcat (g_file_peek_path (file), EXTENSION, NULL);
  return g_file_test (path, G_FILE_TEST_EXISTS) ? g_object_ref (file) : g_file_new_for_path (path);
}

static void
on_chosen (GtkWidget *owner, GFile *file)
{
  FfWindow *self = FF_WINDOW (owner);
  g_autoptr (GFile) target = file != NULL ? complete_name (file) : NULL;

  if (target != NULL)
    start_save (self, target, TRUE);
  else
    self->close_when_saved = FALSE;
}

static char *
suggest_name (FfWindow *self)
{
  g_autofree char *title = ff_storage_dup_name (self->storage);

  if (ff_storage_get_file (self->storage) != NULL)
    return g_steal_pointer (&title);

  g_autofree char *stem =
      g_utf8_substring (title, 0, MIN (g_utf8_strlen (title, -1), MAX_NAME_CHARACTERS));
  return g_strconcat (g_strdelimit (stem, "/", '-'), EXTENSION, NULL);
}

void
ff_window_save_as (FfWindow *self)
{
  GtkFileChooserNative *chooser = gtk_file_chooser_native_new (
      _("Save the Network"), NULL, GTK_FILE_CHOOSER_ACTION_SAVE, NULL, NULL);
  GFile *file = ff_storage_get_file (self->storage);
  g_autoptr (GFile) folder = file != NULL ? g_file_get_parent (file) : NULL;

  ff_window_apply_typing (self);
  ff_window_add_file_filters (GTK_FILE_CHOOSER (chooser));
  if (folder != NULL && ff_storage_get_disk_state (self->storage) != FF_DISK_MISSING)
    gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (chooser), folder, NULL);

  g_autofree char *name = suggest_name (self);
  gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (chooser), name);
  ff_file_chooser_run (chooser, GTK_WIDGET (self), on_chosen);
}

static void
on_close_response (FfWindow *self, const char *response)
{
  self->asking_to_close = FALSE;
  if (g_str_equal (response, "discard"))
    gtk_window_destroy (GTK_WINDOW (self));
  else if (g_str_equal (response, "save"))
    {
      self->close_when_saved = TRUE;
      ff_window_save (self);
    }
}

static void
ask_before_closing (FfWindow *self)
{
  g_autofree char *name = ff_storage_dup_name (self->storage);
  g_autofree char *body =
      g_strdup_printf (_("“%s” has unsaved changes. They are lost unless you save them."), name);
  AdwMessageDialog *dialog = ff_window_new_dialog (self, _("Save Changes?"), body, _("_Cancel"));

  adw_message_dialog_add_responses (dialog, "discard", _("_Discard"), "save", _("_Save"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance (dialog, "save", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "save");
  ff_connect (dialog, "response", G_CALLBACK (on_close_response), self);
  self->asking_to_close = TRUE;
  gtk_window_present (GTK_WINDOW (dialog));
}

gboolean
ff_window_defer_close (FfWindow *self)
{
  ff_window_apply_typing (self);
  if (ff_storage_is_saving (self->storage))
    self->close_when_saved = TRUE;
  else if (!ff_storage_is_modified (self->storage))
    return FALSE;
  else if (!self->asking_to_close)
    ask_before_closing (self);
  return TRUE;
}
