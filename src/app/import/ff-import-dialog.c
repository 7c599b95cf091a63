#include "app/import/ff-import-dialog.h"

#include "app/common/ff-background.h"
#include "app/common/ff-style.h"
#include "app/import/ff-import-chooser.h"
#include "app/import/ff-import-columns.h"
#include "app/import/ff-import-form.h"
#include "app/import/ff-import-preview.h"
#include "io/import/readers/ff-import-files.h"

#include <glib/gi18n.h>

#define TYPING_PAUSE_MS 200

/* The rows of the two drop-downs. */
static const struct
{
  const char *title;
  char mark;
} decimal_marks[] = { { N_("Automatic"), 0 }, { N_("Point"), '.' }, { N_("Comma"), ',' } };

static const char *const length_units[] = {
  [FF_LENGTH_AUTOMATIC] = N_("Automatic"),  [FF_LENGTH_METRE] = N_("Metres"),
  [FF_LENGTH_KILOMETRE] = N_("Kilometres"), [FF_LENGTH_FOOT] = N_("Feet"),
  [FF_LENGTH_MILE] = N_("Miles"),
};

struct _FfImportDialog
{
  AdwWindow parent_instance;

  GtkStack *pages;
  GtkStack *titles;
  GtkStack *views;
  FfImportColumns *columns;
  GtkDropDown *sheet;
  AdwStatusPage *failure;
  GtkSpinner *spinner;
  GtkLabel *arc_file_name;
  GtkLabel *node_file_name;
  GtkDropDown *decimal_mark;
  GtkDropDown *length_unit;
  FfImportForm *form;
  GtkWidget *preview;
  FfImportPreview shown;

  FfImportedFunc imported;
  GFile *file;
  GFile *node_file;         /* if chosen by hand */
  char *sheet_name;         /* likewise */
  FfImportSource *source;   /* NULL when the files must be read again */
  FfImportOutcome *outcome; /* the latest that has a network */
  guint pause;
  GCancellable *working;
  gboolean accepted; /* Import was pressed while the preview was out of date */
};

G_DEFINE_FINAL_TYPE (FfImportDialog, ff_import_dialog, ADW_TYPE_WINDOW)

static void
stop_work (FfImportDialog *self)
{
  g_clear_handle_id (&self->pause, g_source_remove);
  ff_background_stop (&self->working);
}

static void
finish (FfImportDialog *self)
{
  g_autoptr (FfNetwork) network = ff_network_ref (self->outcome->import->network);
  GtkWindow *parent = gtk_window_get_transient_for (GTK_WINDOW (self));
  const FfImportedFunc imported = self->imported;

  gtk_window_destroy (GTK_WINDOW (self));
  imported (parent, network);
}

/* Shows why there is nothing to import, or with NULL that there is something. */
static void
show_problem (FfImportDialog *self, const GError *error)
{
  gtk_spinner_stop (self->spinner);
  if (error != NULL)
    ff_import_preview_remark (&self->shown, error->message, "import-problem");
  gtk_widget_set_opacity (self->preview, error != NULL ? 0.45 : 1);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "import.accept", error == NULL);
  self->accepted &= error == NULL;
}

static gboolean
shows_page (FfImportDialog *self, const char *name)
{
  return g_str_equal (gtk_stack_get_visible_child_name (self->pages), name);
}

/* On coming to the page, the keyboard goes to the first control in @start. */
static void
show_page (FfImportDialog *self, const char *name, GtkWidget *start)
{
  if (shows_page (self, name))
    return;
  gtk_stack_set_visible_child_name (self->pages, name);
  gtk_stack_set_visible_child_name (self->titles,
                                    g_str_equal (name, "mapping") ? "switcher" : "title");
  gtk_window_set_focus (GTK_WINDOW (self), NULL);
  gtk_widget_child_focus (start, GTK_DIR_TAB_FORWARD);
}

static void read_again (FfImportDialog *self);

static void
on_sheet_chosen (FfImportDialog *self)
{
  GtkStringObject *item = gtk_drop_down_get_selected_item (self->sheet);

  if (item == NULL)
    return;
  g_free (self->sheet_name);
  self->sheet_name = g_strdup (gtk_string_object_get_string (item));
  ff_import_form_forget_columns (self->form);
  ff_import_columns_reset (self->columns);
  read_again (self);
}

static void
offer_sheets (FfImportDialog *self, const FfImportSource *source)
{
  g_autoptr (GtkStringList) names = gtk_string_list_new ((const char *const *) source->sheet_names);
  const guint n_sheets = g_list_model_get_n_items (G_LIST_MODEL (names));

  g_signal_handlers_block_by_func (self->sheet, on_sheet_chosen, self);
  gtk_drop_down_set_model (self->sheet, G_LIST_MODEL (names));
  for (guint i = 0; i < n_sheets; i++)
    if (g_strcmp0 (source->sheet_names[i], source->sheet) == 0)
      gtk_drop_down_set_selected (self->sheet, i);
  g_signal_handlers_unblock_by_func (self->sheet, on_sheet_chosen, self);
  gtk_widget_set_visible (GTK_WIDGET (self->sheet), n_sheets > 1);
}

static void
show_files (FfImportDialog *self)
{
  const FfImportSource *source = self->source;
  const gboolean is_csv = source->format == FF_IMPORT_CSV || source->format == FF_IMPORT_GMNS ||
                          source->format == FF_IMPORT_WORKBOOK;

  gtk_label_set_text (self->arc_file_name, source->arcs->name);
  gtk_label_set_text (self->node_file_name,
                      source->nodes != NULL ? source->nodes->name : _("Choose a file…"));
  gtk_widget_set_visible (GTK_WIDGET (self->decimal_mark), is_csv);
  gtk_widget_set_visible (GTK_WIDGET (self->length_unit), source->format == FF_IMPORT_GMNS);
}

static void
show_unreadable (FfImportDialog *self, const GError *error)
{
  g_autofree char *markup = g_markup_escape_text (error->message, -1);

  show_problem (self, error);
  /* The main file was read before, so the node file or an option is at fault: stay on the page. */
  if (shows_page (self, "mapping"))
    {
      g_clear_object (&self->node_file);
      return;
    }
  adw_status_page_set_description (self->failure, markup);
  show_page (self, "failure", GTK_WIDGET (self->failure));
}

static void
on_done (gpointer owner, gpointer output, const GError *error)
{
  FfImportDialog *self = owner;
  FfImportOutcome *outcome = output;

  if (outcome == NULL)
    {
      show_unreadable (self, error);
      return;
    }
  if (self->source == NULL)
    {
      self->source = ff_import_source_ref (outcome->source);
      offer_sheets (self, self->source);
    }
  show_page (self, "mapping", GTK_WIDGET (self->form));
  show_files (self);
  show_problem (self, outcome->error);
  ff_import_form_show (self->form, outcome);
  ff_import_columns_show (self->columns, outcome);
  if (outcome->lacks_ends)
    {
      gtk_stack_set_visible_child_name (self->views, "columns");
      ff_import_preview_remark (
          &self->shown,
          _("Choose two columns as From and To: the nodes where each arc starts and ends."),
          "import-notices");
    }
  if (outcome->import == NULL)
    {
      ff_import_outcome_free (outcome);
      return;
    }
  g_clear_pointer (&self->outcome, ff_import_outcome_free);
  self->outcome = outcome;
  ff_import_preview_show (&self->shown, outcome);
  if (self->accepted)
    finish (self);
}

static gpointer
run_job (gpointer request, GCancellable *cancellable, GError **error)
{
  return ff_import_job_run (request, cancellable, error);
}

static void
update (FfImportDialog *self)
{
  static const FfBackgroundWork work = { run_job, (GDestroyNotify) ff_import_request_free,
                                         (GDestroyNotify) ff_import_outcome_free, on_done };
  g_autoptr (FfImportRequest) request = g_new0 (FfImportRequest, 1);
  g_autoptr (GError) error = NULL;

  stop_work (self);
  if (!ff_import_form_read (self->form, request, &error))
    {
      show_problem (self, error);
      return;
    }
  ff_import_columns_read (self->columns, &request->mapping);
  request->options.sheet = request->sheet = g_strdup (self->sheet_name);
  g_set_object (&request->file, self->file);
  g_set_object (&request->options.nodes, self->node_file);
  request->options.decimal_mark =
      decimal_marks[gtk_drop_down_get_selected (self->decimal_mark)].mark;
  request->options.length_unit = gtk_drop_down_get_selected (self->length_unit);
  if (self->source != NULL)
    request->source = ff_import_source_ref (self->source);
  if (self->outcome != NULL && self->outcome->source == self->source)
    request->earlier = ff_network_ref (self->outcome->import->network);
  gtk_spinner_start (self->spinner);
  ff_background_start (&self->working, &work, g_steal_pointer (&request), self);
}

static void
on_pause_over (gpointer data)
{
  FfImportDialog *self = data;

  self->pause = 0;
  update (self);
}

static void
on_form_changed (FfImportDialog *self)
{
  stop_work (self);
  self->accepted = FALSE;
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "import.accept", TRUE);
  self->pause = g_timeout_add_once (TYPING_PAUSE_MS, on_pause_over, self);
}

static void
read_again (FfImportDialog *self)
{
  g_clear_pointer (&self->source, ff_import_source_unref);
  if (self->file != NULL)
    update (self);
}

static void
on_node_clicked (FfImportDialog *self, const char *id)
{
  ff_import_form_pick_terminal (self->form, id);
  update (self);
}

static void
set_file (FfImportDialog *self, GFile *file)
{
  g_clear_object (&self->file);
  g_clear_object (&self->node_file);
  g_clear_pointer (&self->outcome, ff_import_outcome_free);
  self->accepted = FALSE;
  gtk_drop_down_set_selected (self->decimal_mark, 0);
  gtk_drop_down_set_selected (self->length_unit, FF_LENGTH_AUTOMATIC);
  g_clear_pointer (&self->sheet_name, g_free);
  ff_import_form_reset (self->form);
  ff_import_columns_reset (self->columns);
  gtk_stack_set_visible_child_name (self->views, "drawing");
  ff_import_preview_clear (&self->shown);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "import.accept", FALSE);
  show_page (self, "reading", GTK_WIDGET (self->pages));

  self->file = g_object_ref (file);
  read_again (self);
}

static void
on_arc_file_chosen (GtkWidget *owner, GFile *file)
{
  if (file != NULL)
    set_file (FF_IMPORT_DIALOG (owner), file);
}

static void
on_node_file_chosen (GtkWidget *owner, GFile *file)
{
  FfImportDialog *self = FF_IMPORT_DIALOG (owner);

  if (file == NULL)
    return;
  g_set_object (&self->node_file, file);
  read_again (self);
}

static void
choose_arcs (GtkWidget *widget, const char *action, GVariant *parameter)
{
  ff_import_chooser_run (widget, _("Choose a File to Import"), FF_IMPORT_DIALOG (widget)->file,
                         on_arc_file_chosen);
}

static void
choose_nodes (GtkWidget *widget, const char *action, GVariant *parameter)
{
  ff_import_chooser_run (widget, _("Choose the Node File"), FF_IMPORT_DIALOG (widget)->file,
                         on_node_file_chosen);
}

static void
accept (GtkWidget *widget, const char *action, GVariant *parameter)
{
  FfImportDialog *self = FF_IMPORT_DIALOG (widget);

  self->accepted = TRUE;
  if (self->pause != 0)
    update (self);
  else if (self->working == NULL)
    finish (self);
}

static gboolean
on_drop (FfImportDialog *self, const GValue *value)
{
  set_file (self, g_value_get_object (value));
  return TRUE;
}

/* A reference can keep the dialog alive after gtk_window_destroy(). It must not import then. */
static void
ff_import_dialog_unmap (GtkWidget *widget)
{
  FF_IMPORT_DIALOG (widget)->accepted = FALSE;
  GTK_WIDGET_CLASS (ff_import_dialog_parent_class)->unmap (widget);
}

static void
ff_import_dialog_dispose (GObject *object)
{
  FfImportDialog *self = FF_IMPORT_DIALOG (object);

  stop_work (self);
  g_clear_pointer (&self->sheet_name, g_free);
  g_clear_object (&self->file);
  g_clear_object (&self->node_file);
  g_clear_pointer (&self->source, ff_import_source_unref);
  g_clear_pointer (&self->outcome, ff_import_outcome_free);
  G_OBJECT_CLASS (ff_import_dialog_parent_class)->dispose (object);
}

static void
ff_import_dialog_class_init (FfImportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ff_import_dialog_dispose;
  widget_class->unmap = ff_import_dialog_unmap;
  gtk_widget_class_install_action (widget_class, "import.accept", NULL, accept);
  gtk_widget_class_install_action (widget_class, "import.choose-arcs", NULL, choose_arcs);
  gtk_widget_class_install_action (widget_class, "import.choose-nodes", NULL, choose_nodes);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);

  g_type_ensure (FF_TYPE_IMPORT_COLUMNS);
  g_type_ensure (FF_TYPE_IMPORT_FORM);
  g_type_ensure (FF_TYPE_IMPORT_MAP);
  ff_set_template (widget_class, "import/ff-import-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, FfImportDialog, pages);
  gtk_widget_class_bind_template_child (widget_class, FfImportDialog, titles);
  gtk_widget_class_bind_template_child (widget_class, FfImportDialog, views);
  gtk_widget_class_bind_template_child (widget_class, FfImportDialog, columns);
  gtk_widget_class_bind_template_child (widget_class, FfImportDialog, sheet);
  gtk_widget_class_bind_template_child (widget_class, FfImportDialog, failure);
  gtk_widget_class_bind_template_child (widget_class, FfImportDialog, spinner);
  gtk_widget_class_bind_template_child (widget_class, FfImportDialog, arc_file_name);
  gtk_widget_class_bind_template_child (widget_class, FfImportDialog, node_file_name);
  gtk_widget_class_bind_template_child (widget_class, FfImportDialog, decimal_mark);
  gtk_widget_class_bind_template_child (widget_class, FfImportDialog, length_unit);
  gtk_widget_class_bind_template_child (widget_class, FfImportDialog, form);
  gtk_widget_class_bind_template_child (widget_class, FfImportDialog, preview);
  ff_import_preview_bind (widget_class, G_STRUCT_OFFSET (FfImportDialog, shown));
  gtk_widget_class_bind_template_callback (widget_class, on_form_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_node_clicked);
  gtk_widget_class_bind_template_callback (widget_class, read_again);
  gtk_widget_class_bind_template_callback (widget_class, on_sheet_chosen);
}

/* The fields stand in several grids, and must line up as if in one. */
static void
align_field_labels (GtkWidget *widget, GtkSizeGroup *group)
{
  if (GTK_IS_LABEL (widget) && GTK_IS_GRID (gtk_widget_get_parent (widget)) &&
      gtk_label_get_use_underline (GTK_LABEL (widget)))
    gtk_size_group_add_widget (group, widget);
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    align_field_labels (child, group);
}

static void
append_row (GtkDropDown *list, const char *title)
{
  gtk_string_list_append (GTK_STRING_LIST (gtk_drop_down_get_model (list)), _(title));
}

static void
ff_import_dialog_init (FfImportDialog *self)
{
  GtkDropTarget *target = gtk_drop_target_new (G_TYPE_FILE, GDK_ACTION_COPY);
  g_autoptr (GtkSizeGroup) labels = gtk_size_group_new (GTK_SIZE_GROUP_HORIZONTAL);

  gtk_widget_init_template (GTK_WIDGET (self));
  for (guint i = 0; i < G_N_ELEMENTS (decimal_marks); i++)
    append_row (self->decimal_mark, decimal_marks[i].title);
  for (guint i = 0; i < G_N_ELEMENTS (length_units); i++)
    append_row (self->length_unit, length_units[i]);
  align_field_labels (GTK_WIDGET (self->pages), labels);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "import.accept", FALSE);
  g_signal_connect_swapped (target, "drop", G_CALLBACK (on_drop), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (target));
}

FfImportDialog *
ff_import_dialog_present (GtkWindow *parent, GFile *file, FfImportedFunc imported)
{
  FfImportDialog *self = g_object_new (FF_TYPE_IMPORT_DIALOG, "transient-for", parent, NULL);

  self->imported = imported;
  if (file != NULL)
    set_file (self, file);
  gtk_window_present (GTK_WINDOW (self));
  if (file == NULL)
    gtk_widget_activate_action (GTK_WIDGET (self), "import.choose-arcs", NULL);
  return self;
}

gboolean
ff_import_dialog_accepts (GFile *file)
{
  return ff_import_is_meant_for (file);
}
