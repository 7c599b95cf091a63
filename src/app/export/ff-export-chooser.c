#include "app/export/ff-export-chooser.h"

#include "io/ff-read.h"
#include "io/ff-save-series.h"

#include <adwaita.h>
#include <glib/gi18n.h>
#include <string.h>

typedef struct
{
  GtkWidget *dialog; /* the message does not outlive it */
  GFile *file;
  FfFileChosenFunc ready;
} Question;

/* In a sandbox, the portal lets the application write only the very file that was chosen. */
static gboolean
is_sandboxed (void)
{
  return g_getenv ("FLATPAK_ID") != NULL;
}

/* So numbered files need a whole folder there. */
static gboolean
needs_folder (const FfExportJob *job)
{
  const FfFigureOutput output =
      ff_export_options_output (&job->options, job->options.output.format);

  return is_sandboxed () && ff_figure_output_is_series (&output);
}

void
ff_export_choose_file (GtkWidget *dialog, const FfExportJob *job, FfFileChosenFunc chosen)
{
  const GtkFileChooserAction action =
      needs_folder (job) ? GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER : GTK_FILE_CHOOSER_ACTION_SAVE;
  GtkFileChooserNative *chooser = gtk_file_chooser_native_new (_("Export"), GTK_WINDOW (dialog),
                                                               action, _("_Export"), _("_Cancel"));

  if (action == GTK_FILE_CHOOSER_ACTION_SAVE)
    {
      g_autofree char *name = ff_export_job_suggest_name (job);
      const char *extension = strrchr (name, '.') + 1;
      g_autofree char *format = g_ascii_strup (extension, -1);
      g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();

      gtk_file_filter_set_name (filter, format);
      gtk_file_filter_add_suffix (filter, extension);
      gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (chooser), filter);
      gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (chooser), name);
    }
  ff_file_chooser_run (chooser, dialog, chosen);
}

static void
question_free (gpointer data, GClosure *closure)
{
  g_object_unref (((Question *) data)->file);
  g_free (data);
}

static void
on_replace_confirmed (GtkWindow *message, const char *response, const Question *question)
{
  question->ready (question->dialog, question->file);
}

static void
ask_to_replace (GFile *existing, gboolean is_series, Question question)
{
  g_autofree char *name = ff_file_display_name (existing);
  AdwMessageDialog *message = ADW_MESSAGE_DIALOG (
      adw_message_dialog_new (GTK_WINDOW (question.dialog),
                              is_series ? _("Replace Numbered Files?") : _("Replace File?"), NULL));

  adw_message_dialog_format_body (message, _("A file named “%s” already exists."), name);
  adw_message_dialog_add_responses (message, "cancel", _("_Cancel"), "replace", _("_Replace"),
                                    NULL);
  adw_message_dialog_set_response_appearance (message, "replace", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_close_response (message, "cancel");
  g_object_ref (question.file);
  g_signal_connect_data (message, "response::replace", G_CALLBACK (on_replace_confirmed),
                         g_memdup2 (&question, sizeof question), question_free, 0);
  gtk_window_set_destroy_with_parent (GTK_WINDOW (message), TRUE);
  gtk_window_present (GTK_WINDOW (message));
}

static GFile *
complete_name (const FfExportJob *job, GFile *typed)
{
  g_autofree char *name = ff_export_job_suggest_name (job);

  if (needs_folder (job))
    return g_file_get_child (typed, name);
  return is_sandboxed () ? NULL : ff_export_job_complete_name (job, typed);
}

/* The first file of the series that exists, or NULL. */
static GFile *
find_numbered_file (GFile *pattern, guint last)
{
  for (guint number = 0; number <= last; number++)
    {
      g_autoptr (GFile) file = ff_save_series_file (pattern, number, last);

      if (g_file_query_exists (file, NULL))
        return g_steal_pointer (&file);
    }
  return NULL;
}

void
ff_export_confirm_file (GtkWidget *dialog, const FfExportJob *job, GFile *typed,
                        FfFileChosenFunc ready)
{
  g_autoptr (GFile) completed = complete_name (job, typed);
  GFile *file = completed != NULL ? completed : typed;
  const gboolean is_series = ff_export_job_is_series (job, file);
  g_autoptr (GFile) existing = NULL;

  if (is_series)
    existing = find_numbered_file (file, job->network->horizon);
  else if (completed != NULL && g_file_query_exists (completed, NULL))
    existing = g_object_ref (completed);

  if (existing != NULL)
    ask_to_replace (existing, is_series, (Question){ dialog, file, ready });
  else
    ready (dialog, file);
}
