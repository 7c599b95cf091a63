#include "app/export/ff-export-dialog.h"

#include "app/common/ff-background.h"
#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "app/export/ff-export-chooser.h"
#include "app/export/ff-export-form.h"
#include "app/export/ff-export-memory.h"
#include "app/export/ff-export-viewer.h"
#include "io/ff-read.h"
#include "io/ff-save-series.h"

#include <glib/gi18n.h>

#define PROGRESS_MILLISECONDS 200

struct _FfExportDialog
{
  AdwWindow parent_instance;

  AdwToastOverlay *toasts;
  FfExportForm *form;
  GtkStack *pages;
  FfExportViewer *viewer;
  GtkLabel *table;
  AdwStatusPage *problem;
  GtkWidget *solve_button;
  GtkLabel *summary;
  GtkSpinner *spinner;
  GtkWidget *progress_box;
  GtkProgressBar *progress;

  FfWorkspace *workspace;
  char *name;             /* of the document, or NULL */
  FfExportMemory *memory; /* the workspace owns it */
  GCancellable *previewing;
  GCancellable *delivering; /* to a file or the clipboard */
  gboolean outdated;        /* something changed while the preview was being made */
  gboolean exportable;
  int *permille; /* of the latest delivery, which shares it */
  guint progress_timer;
};

G_DEFINE_FINAL_TYPE (FfExportDialog, ff_export_dialog, ADW_TYPE_WINDOW)

typedef struct
{
  FfExportJob *job;
  GFile *file;   /* for saving */
  guint scale;   /* for a preview */
  int *permille; /* for saving; counted atomically */
} Request;

static FfExportJob *
make_job (FfExportDialog *self)
{
  const FfExportOptions options = ff_export_form_get_options (self->form);

  return ff_export_job_new (self->workspace, self->name, &options);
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
  g_clear_pointer (&request->permille, g_atomic_rc_box_release);
  g_free (request);
}

static void
update_controls (FfExportDialog *self)
{
  const FfExportKind kind = self->memory->kind;
  const gboolean copyable = kind == FF_KIND_FIGURE || ff_export_kind_is_text (kind);

  gtk_widget_action_set_enabled (GTK_WIDGET (self), "export.save", self->exportable);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "export.copy", self->exportable && copyable);
  if (self->delivering == NULL)
    {
      g_clear_handle_id (&self->progress_timer, g_source_remove);
      gtk_widget_set_visible (self->progress_box, FALSE);
    }
  gtk_spinner_set_spinning (self->spinner, self->previewing != NULL || self->delivering != NULL);
}

static void
show_problem (FfExportDialog *self, const GError *error)
{
  FfLiveSolver *solver = ff_results_get_solver (ff_workspace_get_results (self->workspace));
  const gboolean idle = ff_live_solver_get_activity (solver) == FF_ACTIVITY_IDLE;
  const GError *cause = ff_live_solver_get_error (solver);
  const FfExportNeeds needs =
      ff_export_info (ff_export_form_get_options (self->form).content)->needs;
  const gboolean unsolved =
      needs == FF_NEEDS_VERDICT
          ? !ff_live_solver_is_finished (solver)
          : needs != FF_NEEDS_NETWORK &&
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

  return ff_export_preview_new (request->job, request->scale, cancellable, error);
}

static void refresh (FfExportDialog *self);

static void
on_previewed (gpointer owner, gpointer output, const GError *error)
{
  FfExportDialog *self = owner;
  g_autoptr (FfExportPreview) preview = output;

  ff_export_viewer_set_preview (self->viewer, preview);
  if (preview == NULL)
    show_problem (self, error);
  else
    {
      gtk_label_set_text (self->table, preview->text != NULL ? preview->text : "");
      gtk_stack_set_visible_child_name (self->pages, preview->text == NULL ? "figure" : "table");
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
                                         (GDestroyNotify) ff_export_preview_unref, on_previewed };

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

/* The bar appears with the first tick, so a quick export never shows it. */
static gboolean
show_progress (gpointer data)
{
  FfExportDialog *self = data;
  const int permille = g_atomic_int_get (self->permille);

  gtk_widget_set_visible (self->progress_box, TRUE);
  if (permille > 0)
    gtk_progress_bar_set_fraction (self->progress, permille / 1000.0);
  else
    gtk_progress_bar_pulse (self->progress);
  return G_SOURCE_CONTINUE;
}

/* Saves or copies in the background. The buttons stay sensitive, so that they keep the focus. */
static void
deliver (FfExportDialog *self, const FfBackgroundWork *work, GFile *file)
{
  Request *request = request_new (self, file);

  g_clear_pointer (&self->permille, g_atomic_rc_box_release);
  self->permille = g_atomic_rc_box_new0 (int);
  request->permille = g_atomic_rc_box_acquire (self->permille);
  if (self->progress_timer == 0)
    self->progress_timer = g_timeout_add (PROGRESS_MILLISECONDS, show_progress, self);
  ff_export_viewer_pause (self->viewer);
  ff_background_start (&self->delivering, work, request, self);
  update_controls (self);
}

static void
stop_action (GtkWidget *widget, const char *action, GVariant *parameter)
{
  FfExportDialog *self = FF_EXPORT_DIALOG (widget);

  ff_background_stop (&self->delivering);
  gtk_window_set_focus (GTK_WINDOW (self), gtk_window_get_default_widget (GTK_WINDOW (self)));
  update_controls (self);
}

static char *
describe_series (GFile *pattern, guint last)
{
  g_autoptr (GFile) first_file = ff_save_series_file (pattern, 0, last);
  g_autoptr (GFile) last_file = ff_save_series_file (pattern, last, last);
  g_autofree char *first_name = ff_file_display_name (first_file);
  g_autofree char *last_name = ff_file_display_name (last_file);

  /* Translators: the first and the last of a series of numbered files. */
  return g_strdup_printf (_("Exported the files from “%s” to “%s”"), first_name, last_name);
}

/* Gives a message that says what was written. */
static gpointer
write_file (gpointer input, GCancellable *cancellable, GError **error)
{
  const Request *request = input;
  g_autofree char *name = ff_file_display_name (request->file);

  if (!ff_export_job_save (request->job, request->file, request->permille, cancellable, error))
    return NULL;
  if (ff_export_job_is_series (request->job, request->file))
    return describe_series (request->file, request->job->network->horizon);
  return g_strdup_printf (_("Exported “%s”"), name);
}

static void
on_written (gpointer owner, gpointer output, const GError *error)
{
  FfExportDialog *self = owner;
  g_autofree char *message = output;

  update_controls (self);
  if (message == NULL)
    {
      report_failure (self, error);
      return;
    }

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
on_file_confirmed (GtkWidget *owner, GFile *file)
{
  ff_export_dialog_save (FF_EXPORT_DIALOG (owner), file);
}

void
ff_export_dialog_save_as_typed (FfExportDialog *self, GFile *file)
{
  g_autoptr (FfExportJob) job = make_job (self);

  ff_export_confirm_file (GTK_WIDGET (self), job, file, on_file_confirmed);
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

  ff_export_choose_file (widget, job, on_file_chosen);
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

static void
on_options_changed (FfExportDialog *self)
{
  const FfExportOptions options = ff_export_form_get_options (self->form);

  /* A slow preview, such as that of a trace, must not hold up that of something else. */
  if (options.content != self->memory->options[self->memory->kind].content)
    ff_background_stop (&self->previewing);
  self->memory->kind = options.kind;
  self->memory->options[options.kind] = options;
  refresh (self);
}

static void
on_kind_changed (FfExportDialog *self, GParamSpec *pspec, GAction *action)
{
  g_autoptr (GVariant) kind = g_action_get_state (action);

  ff_background_stop (&self->previewing);
  ff_export_viewer_set_preview (self->viewer, NULL);
  gtk_stack_set_visible_child_name (self->pages, "figure");
  gtk_label_set_text (self->summary, "");
  ff_export_form_set_options (self->form, &self->memory->options[g_variant_get_uint32 (kind)]);
}

static void
add_kind_action (FfExportDialog *self)
{
  g_autoptr (GSimpleActionGroup) group = g_simple_action_group_new ();
  g_autoptr (GSimpleAction) action = g_simple_action_new_stateful (
      "kind", G_VARIANT_TYPE_UINT32, g_variant_new_uint32 (self->memory->kind));

  ff_connect (action, "notify::state", G_CALLBACK (on_kind_changed), self);
  g_action_map_add_action (G_ACTION_MAP (group), G_ACTION (action));
  gtk_widget_insert_action_group (GTK_WIDGET (self), "kinds", G_ACTION_GROUP (group));
}

void
ff_export_dialog_present (GtkWindow *parent, FfWorkspace *workspace, const char *name)
{
  FfExportDialog *self = g_object_new (FF_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);
  FfResults *results = ff_workspace_get_results (workspace);

  self->workspace = g_object_ref (workspace);
  self->memory = ff_export_memory_recall (workspace);
  self->name = g_strdup (name);
  ff_playback_set_playing (ff_workspace_get_playback (workspace), FALSE);
  ff_export_form_offer (self->form, workspace);
  ff_export_form_set_options (self->form, &self->memory->options[self->memory->kind]);
  add_kind_action (self);

  ff_connect (self->form, "changed", G_CALLBACK (on_options_changed), self);
  ff_connect (ff_workspace_get_document (workspace), "changed", G_CALLBACK (on_workspace_changed),
              self);
  /* Not for each find, which would start the preview again before it is ready. */
  ff_connect (ff_results_get_search (results), "status-changed", G_CALLBACK (on_workspace_changed),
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
  g_clear_handle_id (&self->progress_timer, g_source_remove);
  g_clear_pointer (&self->permille, g_atomic_rc_box_release);
  if (self->workspace != NULL)
    g_signal_handlers_disconnect_by_data (self->form, self);
  g_clear_object (&self->workspace);
  g_clear_pointer (&self->name, g_free);
  G_OBJECT_CLASS (ff_export_dialog_parent_class)->dispose (object);
}

static void
ff_export_dialog_class_init (FfExportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ff_export_dialog_dispose;

  gtk_widget_class_install_action (widget_class, "export.save", NULL, save_action);
  gtk_widget_class_install_action (widget_class, "export.copy", NULL, copy_action);
  gtk_widget_class_install_action (widget_class, "export.stop", NULL, stop_action);
  gtk_widget_class_install_action (widget_class, "export.solve", NULL, solve_action);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_s, GDK_CONTROL_MASK, "export.save",
                                       NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_c, GDK_CONTROL_MASK, "export.copy",
                                       NULL);

  g_type_ensure (FF_TYPE_EXPORT_FORM);
  g_type_ensure (FF_TYPE_EXPORT_VIEWER);
  ff_set_template (widget_class, "export/ff-export-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, FfExportDialog, toasts);
  gtk_widget_class_bind_template_child (widget_class, FfExportDialog, form);
  gtk_widget_class_bind_template_child (widget_class, FfExportDialog, pages);
  gtk_widget_class_bind_template_child (widget_class, FfExportDialog, viewer);
  gtk_widget_class_bind_template_child (widget_class, FfExportDialog, table);
  gtk_widget_class_bind_template_child (widget_class, FfExportDialog, problem);
  gtk_widget_class_bind_template_child (widget_class, FfExportDialog, solve_button);
  gtk_widget_class_bind_template_child (widget_class, FfExportDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, FfExportDialog, spinner);
  gtk_widget_class_bind_template_child (widget_class, FfExportDialog, progress_box);
  gtk_widget_class_bind_template_child (widget_class, FfExportDialog, progress);
}

static void
ff_export_dialog_init (FfExportDialog *self)
{
  self->exportable = TRUE;
  gtk_widget_init_template (GTK_WIDGET (self));
}
