#include "app/export/ff-export-dialog.h"

#include "app/common/ff-background.h"
#include "app/common/ff-file-chooser.h"
#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "app/export/ff-export-form.h"

#include <glib/gi18n.h>
#include <string.h>

#define OPTIONS_KEY "ff-export-options"
#define FILE_KEY "ff-export-file"
/* The preview is rendered larger than it is shown, so it stays sharp if the dialog grows. */
#define PREVIEW_WIDTH 1000
#define PREVIEW_HEIGHT 900

struct _FfExportDialog
{
  AdwWindow parent_instance;

  AdwToastOverlay *toasts;
  FfExportForm *form;
  GtkStack *pages;
  GtkPicture *picture;
  GtkLabel *table;
  AdwStatusPage *problem;
  GtkWidget *solve_button;
  GtkLabel *summary;
  GtkSpinner *spinner;

  FfWorkspace *workspace;
  GCancellable *previewing;
  GCancellable *delivering; /* to a file or the clipboard */
  gboolean outdated;        /* something changed while the preview was being made */
  gboolean exportable;
};

G_DEFINE_FINAL_TYPE (FfExportDialog, ff_export_dialog, ADW_TYPE_WINDOW)

typedef struct
{
  FfExportJob *job;
  GFile *file; /* for saving */
  guint scale; /* for a preview */
} Request;

static FfExportJob *
make_job (FfExportDialog *self)
{
  const FfExportOptions options = ff_export_form_get_options (self->form);

  return ff_export_job_new (self->workspace, &options);
}

static Request *
request_new (FfExportDialog *self, GFile *file)
{
  Request *request = g_new (Request, 1);

  *request = (Request){ make_job (self), file != NULL ? g_object_ref (file) : NULL,
                        (guint) gtk_widget_get_scale_factor (GTK_WIDGET (self)) };
  return request;
}

static void
request_free (gpointer data)
{
  Request *request = data;

  ff_export_job_free (request->job);
  g_clear_object (&request->file);
  g_free (request);
}

static void
update_controls (FfExportDialog *self)
{
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "export.save", self->exportable);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "export.copy", self->exportable);
  gtk_spinner_set_spinning (self->spinner, self->previewing != NULL || self->delivering != NULL);
}

static void
show_problem (FfExportDialog *self, const GError *error)
{
  FfLiveSolver *solver = ff_results_get_solver (ff_workspace_get_results (self->workspace));
  const gboolean idle = ff_live_solver_get_activity (solver) == FF_ACTIVITY_IDLE;
  const GError *cause = ff_live_solver_get_error (solver);
  const gboolean unsolved =
      ff_export_needs_solution (ff_export_form_get_options (self->form).content) &&
      ff_results_get_chosen_flow (ff_workspace_get_results (self->workspace)) == NULL;
  g_autofree char *markup =
      g_markup_escape_text (unsolved && cause != NULL ? cause->message : error->message, -1);

  adw_status_page_set_description (self->problem, markup);
  gtk_widget_set_visible (self->solve_button, unsolved && idle && cause == NULL &&
                                                  !ff_live_solver_is_finished (solver));
  gtk_stack_set_visible_child_name (self->pages, "problem");
}

static gpointer
make_preview (gpointer input, GCancellable *cancellable, GError **error)
{
  const Request *request = input;

  return ff_export_job_preview (request->job, PREVIEW_WIDTH * request->scale,
                                PREVIEW_HEIGHT * request->scale, cancellable, error);
}

static void refresh (FfExportDialog *self);

static void
on_previewed (gpointer owner, gpointer output, const GError *error)
{
  FfExportDialog *self = owner;
  g_autoptr (FfExportPreview) preview = output;

  if (preview == NULL)
    show_problem (self, error);
  else
    {
      gtk_picture_set_paintable (self->picture, GDK_PAINTABLE (preview->picture));
      gtk_label_set_text (self->table, preview->text != NULL ? preview->text : "");
      gtk_stack_set_visible_child_name (self->pages, preview->picture != NULL ? "figure" : "table");
    }
  gtk_label_set_text (self->summary, preview != NULL ? preview->summary : "");
  self->exportable = preview != NULL;

  if (self->outdated)
    refresh (self);
  update_controls (self);
}

/* One preview at a time: painting cannot be interrupted, so starting one for each click of a spin
 * button would fill every core. */
static void
refresh (FfExportDialog *self)
{
  static const FfBackgroundWork work = { make_preview, request_free,
                                         (GDestroyNotify) ff_export_preview_free, on_previewed };

  if (self->workspace == NULL)
    return;

  self->outdated = self->previewing != NULL;
  if (!self->outdated)
    ff_background_start (&self->previewing, &work, request_new (self, NULL), self);
  update_controls (self);
}

static void
on_workspace_changed (FfExportDialog *self)
{
  if (self->workspace != NULL)
    ff_export_form_offer (self->form, self->workspace);
  refresh (self);
}

static void
report_failure (FfExportDialog *self, const GError *error)
{
  GtkWidget *dialog =
      adw_message_dialog_new (GTK_WINDOW (self), _("Could Not Export"), error->message);

  adw_message_dialog_add_response (ADW_MESSAGE_DIALOG (dialog), "close", _("_Close"));
  gtk_window_set_destroy_with_parent (GTK_WINDOW (dialog), TRUE);
  gtk_window_present (GTK_WINDOW (dialog));
}

/* Saves or copies in the background. The buttons stay sensitive, so that they keep the focus. */
static void
deliver (FfExportDialog *self, const FfBackgroundWork *work, GFile *file)
{
  ff_background_start (&self->delivering, work, request_new (self, file), self);
  update_controls (self);
}

/* Gives the name of the file. */
static gpointer
write_file (gpointer input, GCancellable *cancellable, GError **error)
{
  const Request *request = input;
  g_autofree char *name = g_file_get_basename (request->file);

  if (!ff_export_job_save (request->job, request->file, cancellable, error))
    return NULL;
  return g_filename_display_name (name);
}

static void
on_written (gpointer owner, gpointer output, const GError *error)
{
  FfExportDialog *self = owner;
  g_autofree char *name = output;
  g_autofree char *message = NULL;

  update_controls (self);
  if (name == NULL)
    {
      report_failure (self, error);
      return;
    }

  message = g_strdup_printf (_("Exported “%s”"), name);
  ff_workspace_tell (self->workspace, message);
  gtk_window_close (GTK_WINDOW (self));
}

void
ff_export_dialog_save (FfExportDialog *self, GFile *file)
{
  static const FfBackgroundWork work = { write_file, request_free, g_free, on_written };

  deliver (self, &work, file);
}

static void
on_replace_confirmed (FfExportDialog *self, const char *response, GObject *question)
{
  ff_export_dialog_save (self, g_object_get_data (question, FILE_KEY));
}

/* The file chooser has asked only about the name as it was typed. */
static void
ask_to_replace (FfExportDialog *self, GFile *file)
{
  g_autofree char *name = g_file_get_basename (file);
  g_autofree char *shown = g_filename_display_name (name);
  AdwMessageDialog *question =
      ADW_MESSAGE_DIALOG (adw_message_dialog_new (GTK_WINDOW (self), _("Replace File?"), NULL));

  adw_message_dialog_format_body (question, _("A file named “%s” already exists."), shown);
  adw_message_dialog_add_responses (question, "cancel", _("_Cancel"), "replace", _("_Replace"),
                                    NULL);
  adw_message_dialog_set_response_appearance (question, "replace", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_close_response (question, "cancel");
  g_object_set_data_full (G_OBJECT (question), FILE_KEY, g_object_ref (file), g_object_unref);
  ff_connect (question, "response::replace", G_CALLBACK (on_replace_confirmed), self);
  gtk_window_set_destroy_with_parent (GTK_WINDOW (question), TRUE);
  gtk_window_present (GTK_WINDOW (question));
}

/* In a sandbox, the portal lets the application write only the very file that was chosen. */
static gboolean
is_sandboxed (void)
{
  return g_getenv ("FLATPAK_ID") != NULL;
}

void
ff_export_dialog_save_as_typed (FfExportDialog *self, GFile *file)
{
  g_autoptr (FfExportJob) job = make_job (self);
  g_autoptr (GFile) completed = is_sandboxed () ? NULL : ff_export_job_complete_name (job, file);

  if (completed != NULL && g_file_query_exists (completed, NULL))
    ask_to_replace (self, completed);
  else
    ff_export_dialog_save (self, completed != NULL ? completed : file);
}

static void
on_file_chosen (GtkWidget *owner, GFile *file)
{
  if (file != NULL)
    ff_export_dialog_save_as_typed (FF_EXPORT_DIALOG (owner), file);
}

static void
save_action (GtkWidget *widget, const char *action, GVariant *parameter)
{
  g_autoptr (FfExportJob) job = make_job (FF_EXPORT_DIALOG (widget));
  g_autofree char *name = ff_export_job_suggest_name (job);
  const char *extension = strrchr (name, '.') + 1;
  g_autofree char *format = g_ascii_strup (extension, -1);
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();
  GtkFileChooserNative *chooser = gtk_file_chooser_native_new (
      _("Export"), GTK_WINDOW (widget), GTK_FILE_CHOOSER_ACTION_SAVE, _("_Export"), _("_Cancel"));

  gtk_file_filter_set_name (filter, format);
  gtk_file_filter_add_suffix (filter, extension);
  gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (chooser), filter);
  gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (chooser), name);
  ff_file_chooser_run (chooser, widget, on_file_chosen);
}

static gpointer
make_copy (gpointer input, GCancellable *cancellable, GError **error)
{
  return ff_export_job_copy (((const Request *) input)->job, cancellable, error);
}

static void
on_copied (gpointer owner, gpointer output, const GError *error)
{
  FfExportDialog *self = owner;
  g_autoptr (GdkContentProvider) content = output;

  update_controls (self);
  if (content == NULL)
    {
      report_failure (self, error);
      return;
    }

  gdk_clipboard_set_content (gtk_widget_get_clipboard (GTK_WIDGET (self)), content);
  adw_toast_overlay_add_toast (self->toasts, adw_toast_new (_("Copied to the clipboard")));
}

static void
copy_action (GtkWidget *widget, const char *action, GVariant *parameter)
{
  static const FfBackgroundWork work = { make_copy, request_free, g_object_unref, on_copied };

  /* A copy must not cancel a file that is being written. */
  if (FF_EXPORT_DIALOG (widget)->delivering == NULL)
    deliver (FF_EXPORT_DIALOG (widget), &work, NULL);
}

static void
solve_action (GtkWidget *widget, const char *action, GVariant *parameter)
{
  gtk_widget_set_visible (FF_EXPORT_DIALOG (widget)->solve_button, FALSE);
  ff_results_solve (ff_workspace_get_results (FF_EXPORT_DIALOG (widget)->workspace));
}

static FfExportOptions
first_options (FfExportDialog *self)
{
  const FfExportOptions *last = g_object_get_data (G_OBJECT (self->workspace), OPTIONS_KEY);
  FfExportOptions options = last != NULL ? *last : ff_export_form_get_options (self->form);
  FfResults *results = ff_workspace_get_results (self->workspace);
  FfPlayback *playback = ff_workspace_get_playback (self->workspace);
  const gboolean solution_expected =
      ff_results_get_chosen_flow (results) != NULL ||
      ff_live_solver_get_activity (ff_results_get_solver (results)) != FF_ACTIVITY_IDLE;

  /* At time 0 nothing has moved yet, so the dialog then starts with the totals. */
  options.show = ff_workspace_get_show (self->workspace);
  options.time = ff_playback_get_time (playback);
  options.totals = ff_playback_get_totals (playback) || options.time == 0;
  if (!solution_expected && ff_export_needs_solution (options.content))
    options.content = FF_EXPORT_NETWORK;
  return options;
}

static void
on_options_changed (FfExportDialog *self)
{
  const FfExportOptions options = ff_export_form_get_options (self->form);

  g_object_set_data_full (G_OBJECT (self->workspace), OPTIONS_KEY,
                          g_memdup2 (&options, sizeof options), g_free);
  refresh (self);
}

void
ff_export_dialog_present (GtkWindow *parent, FfWorkspace *workspace)
{
  FfExportDialog *self = g_object_new (FF_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);
  FfResults *results = ff_workspace_get_results (workspace);
  FfExportOptions options;

  self->workspace = g_object_ref (workspace);
  ff_playback_set_playing (ff_workspace_get_playback (workspace), FALSE);
  ff_export_form_offer (self->form, workspace);
  options = first_options (self);
  ff_export_form_set_options (self->form, &options);

  ff_connect (self->form, "changed", G_CALLBACK (on_options_changed), self);
  ff_connect (ff_workspace_get_document (workspace), "changed", G_CALLBACK (on_workspace_changed),
              self);
  ff_connect (results, "frontier-changed", G_CALLBACK (on_workspace_changed), self);
  ff_connect (results, "flow-changed", G_CALLBACK (on_workspace_changed), self);
  ff_connect (results, "marks-changed", G_CALLBACK (on_workspace_changed), self);
  refresh (self);
  gtk_window_set_focus (GTK_WINDOW (self), gtk_window_get_default_widget (GTK_WINDOW (self)));
  gtk_window_present (GTK_WINDOW (self));
}

static void
ff_export_dialog_dispose (GObject *object)
{
  FfExportDialog *self = FF_EXPORT_DIALOG (object);

  ff_background_stop (&self->previewing);
  ff_background_stop (&self->delivering);
  if (self->workspace != NULL)
    g_signal_handlers_disconnect_by_data (self->form, self);
  g_clear_object (&self->workspace);
  G_OBJECT_CLASS (ff_export_dialog_parent_class)->dispose (object);
}

static void
ff_export_dialog_class_init (FfExportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ff_export_dialog_dispose;

  gtk_widget_class_install_action (widget_class, "export.save", NULL, save_action);
  gtk_widget_class_install_action (widget_class, "export.copy", NULL, copy_action);
  gtk_widget_class_install_action (widget_class, "export.solve", NULL, solve_action);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_s, GDK_CONTROL_MASK, "export.save",
                                       NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_c, GDK_CONTROL_MASK, "export.copy",
                                       NULL);

  g_type_ensure (FF_TYPE_EXPORT_FORM);
  ff_set_template (widget_class, "export/ff-export-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, FfExportDialog, toasts);
  gtk_widget_class_bind_template_child (widget_class, FfExportDialog, form);
  gtk_widget_class_bind_template_child (widget_class, FfExportDialog, pages);
  gtk_widget_class_bind_template_child (widget_class, FfExportDialog, picture);
  gtk_widget_class_bind_template_child (widget_class, FfExportDialog, table);
  gtk_widget_class_bind_template_child (widget_class, FfExportDialog, problem);
  gtk_widget_class_bind_template_child (widget_class, FfExportDialog, solve_button);
  gtk_widget_class_bind_template_child (widget_class, FfExportDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, FfExportDialog, spinner);
}

static void
ff_export_dialog_init (FfExportDialog *self)
{
  self->exportable = TRUE;
  gtk_widget_init_template (GTK_WIDGET (self));
}
