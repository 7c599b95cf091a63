#include "app/export/ff-export-form.h"

#include "app/common/ff-style.h"

#include <glib/gi18n.h>
#include <math.h>

/* The ways to give the size of a PNG. */
typedef enum
{
  SIZE_BY_DPI,
  SIZE_BY_WIDTH,
  SIZE_BY_HEIGHT,
  N_SIZINGS,
} Sizing;

static const struct
{
  const char *title;
  const char *id; /* in the template, of both the adjustment and the page of size_stack */
} sizings[N_SIZINGS] = {
  [SIZE_BY_DPI] = { N_("Dots per inch"), "dpi" },
  [SIZE_BY_WIDTH] = { N_("Pixels wide"), "width" },
  [SIZE_BY_HEIGHT] = { N_("Pixels high"), "height" },
};

struct _FfExportForm
{
  AdwBin parent_instance;

  AdwComboRow *content_row;
  GtkWidget *file_group;
  GtkToggleButton *formats[FF_FORMAT_GIF];
  GtkWidget *size_row;
  GtkDropDown *sizing;
  GtkStack *size_stack;
  GtkAdjustment *sizes[N_SIZINGS];
  GtkSwitch *transparent;
  GtkAdjustment *text_size;
  GtkWidget *show_group;
  AdwComboRow *show_row;
  GtkSwitch *part_in_view;
  GtkSwitch *whole_flow;
  GtkSwitch *with_choice;
  GtkSwitch *with_scenarios;
  GtkSwitch *with_flow;
  GtkSwitch *with_marks;
  GtkSwitch *with_values;
  GtkSwitch *with_legend;
  GtkSwitch *totals;
  GtkWidget *step_row;
  GtkSpinButton *step;

  gboolean has_scenarios;
  gboolean has_flow;
  gboolean has_marks;
  gboolean has_viewport;
};

G_DEFINE_FINAL_TYPE (FfExportForm, ff_export_form, ADW_TYPE_BIN)

enum
{
  CHANGED,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

static guint
size_if_chosen (FfExportForm *self, Sizing sizing)
{
  if (gtk_drop_down_get_selected (self->sizing) != sizing)
    return 0;
  return (guint) lround (gtk_adjustment_get_value (self->sizes[sizing]));
}

FfExportOptions
ff_export_form_get_options (FfExportForm *self)
{
  FfExportOptions options = {
    .content = adw_combo_row_get_selected (self->content_row),
    .output = { .transparent = gtk_switch_get_active (self->transparent),
                .width = size_if_chosen (self, SIZE_BY_WIDTH),
                .height = size_if_chosen (self, SIZE_BY_HEIGHT),
                .dpi = size_if_chosen (self, SIZE_BY_DPI) },
    .text_scale = gtk_adjustment_get_value (self->text_size) / 100,
    .show = adw_combo_row_get_selected (self->show_row),
    .part_in_view = gtk_switch_get_active (self->part_in_view),
    .whole_flow = gtk_switch_get_active (self->whole_flow),
    .with_choice = gtk_switch_get_active (self->with_choice),
    .with_scenarios = gtk_switch_get_active (self->with_scenarios),
    .with_flow = gtk_switch_get_active (self->with_flow),
    .with_marks = gtk_switch_get_active (self->with_marks),
    .with_values = gtk_switch_get_active (self->with_values),
    .with_legend = gtk_switch_get_active (self->with_legend),
    .totals = gtk_switch_get_active (self->totals),
    .time = gtk_spin_button_get_value (self->step),
  };

  for (FfFigureFormat format = 0; format < FF_FORMAT_GIF; format++)
    if (gtk_toggle_button_get_active (self->formats[format]))
      options.output.format = format;
  return options;
}

void
ff_export_form_set_options (FfExportForm *self, const FfExportOptions *options)
{
  const guint sizes[N_SIZINGS] = { [SIZE_BY_DPI] = options->output.dpi,
                                   [SIZE_BY_WIDTH] = options->output.width,
                                   [SIZE_BY_HEIGHT] = options->output.height };

  adw_combo_row_set_selected (self->content_row, options->content);
  gtk_toggle_button_set_active (self->formats[options->output.format], TRUE);
  for (Sizing sizing = 0; sizing < N_SIZINGS; sizing++)
    if (sizes[sizing] > 0)
      {
        gtk_adjustment_set_value (self->sizes[sizing], sizes[sizing]);
        gtk_drop_down_set_selected (self->sizing, sizing);
      }
  gtk_switch_set_active (self->transparent, options->output.transparent);
  gtk_adjustment_set_value (self->text_size, options->text_scale * 100);
  adw_combo_row_set_selected (self->show_row, options->show);
  gtk_switch_set_active (self->part_in_view, options->part_in_view);
  gtk_switch_set_active (self->whole_flow, options->whole_flow);
  gtk_switch_set_active (self->with_choice, options->with_choice);
  gtk_switch_set_active (self->with_scenarios, options->with_scenarios);
  gtk_switch_set_active (self->with_flow, options->with_flow);
  gtk_switch_set_active (self->with_marks, options->with_marks);
  gtk_switch_set_active (self->with_values, options->with_values);
  gtk_switch_set_active (self->with_legend, options->with_legend);
  gtk_switch_set_active (self->totals, options->totals);
  gtk_spin_button_set_value (self->step, options->time);
}

static void
show_row_of (GtkSwitch *control, gboolean visible)
{
  gtk_widget_set_visible (gtk_widget_get_ancestor (GTK_WIDGET (control), ADW_TYPE_ACTION_ROW),
                          visible);
}

static void
show_what_applies (FfExportForm *self)
{
  const FfExportOptions options = ff_export_form_get_options (self);
  const gboolean frontier = options.content == FF_EXPORT_FRONTIER;
  const gboolean network = options.content == FF_EXPORT_NETWORK;
  const gboolean links = network || options.content == FF_EXPORT_TIME_SPACE;
  const gboolean one_quantity = network && ff_show_quantity (options.show) != FF_NO_QUANTITY;

  gtk_widget_set_visible (self->file_group, !ff_export_is_table (options.content));
  gtk_widget_set_visible (self->size_row, options.output.format == FF_FORMAT_PNG);
  gtk_stack_set_visible_child_name (self->size_stack,
                                    sizings[gtk_drop_down_get_selected (self->sizing)].id);

  gtk_widget_set_visible (self->show_group,
                          frontier || network || (links && (self->has_flow || self->has_marks)));
  show_row_of (self->with_choice, frontier);
  show_row_of (self->with_scenarios, frontier && self->has_scenarios);
  gtk_widget_set_visible (GTK_WIDGET (self->show_row), network);
  show_row_of (self->part_in_view, network && self->has_viewport);
  show_row_of (self->whole_flow,
               options.content == FF_EXPORT_TIME_SPACE && self->has_flow && options.with_flow);
  show_row_of (self->with_flow, links && self->has_flow && !one_quantity);
  show_row_of (self->with_marks, links && self->has_marks);
  show_row_of (self->with_values, network && options.show != FF_SHOW_FLOW);
  show_row_of (self->with_legend, network);
  show_row_of (self->totals, network);
  gtk_widget_set_visible (self->step_row, network && !options.totals);
}

/* The costs go by the names that @network gives them. */
static void
name_quantities (FfExportForm *self, const FfNetwork *network)
{
  GtkStringList *list = GTK_STRING_LIST (adw_combo_row_get_model (self->show_row));
  const guint selected = adw_combo_row_get_selected (self->show_row);

  for (FfShow show = FF_SHOW_TRANSIT; show < FF_N_SHOWS; show++)
    {
      const char *title[] = { ff_network_quantity_title (network, ff_show_quantity (show)), NULL };

      if (g_strcmp0 (gtk_string_list_get_string (list, show), title[0]) != 0)
        gtk_string_list_splice (list, show, 1, title);
    }
  adw_combo_row_set_selected (self->show_row, selected);
}

void
ff_export_form_offer (FfExportForm *self, FfWorkspace *workspace)
{
  FfResults *results = ff_workspace_get_results (workspace);

  self->has_scenarios = ff_results_get_comparison (results) != NULL;
  self->has_flow = ff_results_get_chosen_flow (results) != NULL;
  self->has_marks = ff_results_get_marks (results, NULL) != NULL;
  self->has_viewport = ff_workspace_get_viewport (workspace) != NULL;
  name_quantities (self, ff_workspace_get_network (workspace));
  gtk_spin_button_set_range (self->step, 0, ff_workspace_get_network (workspace)->horizon);
  show_what_applies (self);
}

static void
on_changed (FfExportForm *self)
{
  /* Controls also notify during ff_export_form_init(), which fills content_row last. */
  if (self->content_row == NULL || adw_combo_row_get_selected (self->content_row) >= FF_N_EXPORTS ||
      adw_combo_row_get_selected (self->show_row) >= FF_N_SHOWS)
    return;

  show_what_applies (self);
  g_signal_emit (self, signals[CHANGED], 0);
}

static void
bind_element (GtkWidgetClass *widget_class, const char *id, gssize array_offset, guint index)
{
  gtk_widget_class_bind_template_child_full (widget_class, id, FALSE,
                                             array_offset + (gssize) (index * sizeof (gpointer)));
}

static void
ff_export_form_class_init (FfExportFormClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  signals[CHANGED] = g_signal_new ("changed", FF_TYPE_EXPORT_FORM, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 0);

  ff_set_template (widget_class, "export/ff-export-form.ui");
  for (FfFigureFormat format = 0; format < FF_FORMAT_GIF; format++)
    bind_element (widget_class, ff_figure_extensions[format],
                  G_STRUCT_OFFSET (FfExportForm, formats), format);
  for (Sizing sizing = 0; sizing < N_SIZINGS; sizing++)
    bind_element (widget_class, sizings[sizing].id, G_STRUCT_OFFSET (FfExportForm, sizes), sizing);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, content_row);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, file_group);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, size_row);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, sizing);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, size_stack);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, transparent);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, text_size);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, show_group);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, show_row);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, part_in_view);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, whole_flow);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, with_choice);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, with_scenarios);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, with_flow);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, with_marks);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, with_values);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, with_legend);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, totals);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, step_row);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, step);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
}

static void
ff_export_form_init (FfExportForm *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (Sizing sizing = 0; sizing < N_SIZINGS; sizing++)
    gtk_string_list_append (GTK_STRING_LIST (gtk_drop_down_get_model (self->sizing)),
                            _(sizings[sizing].title));
  /* ff_export_form_offer() names the quantities. */
  for (FfShow show = 0; show < FF_N_SHOWS; show++)
    gtk_string_list_append (GTK_STRING_LIST (adw_combo_row_get_model (self->show_row)),
                            show == FF_SHOW_ALL ? _("All values") : _("Flow"));
  for (FfExportContent content = 0; content < FF_N_EXPORTS; content++)
    gtk_string_list_append (GTK_STRING_LIST (adw_combo_row_get_model (self->content_row)),
                            ff_export_title (content));
}
