#include "app/export/ff-export-form.h"

#include "app/common/ff-style.h"

#include <glib/gi18n.h>
#include <math.h>

/* The entries of page_row. Each FfFigurePreset is one, from PAGE_FIRST_PRESET on. */
typedef enum
{
  PAGE_FITTED,
  PAGE_FIRST_PRESET,
  PAGE_WIDTH = PAGE_FIRST_PRESET + FF_N_PRESETS,
  PAGE_WIDTH_AND_HEIGHT,
} Page;

/* The ways to give the size of an image. */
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

  GtkWidget *content_group;
  AdwComboRow *content_row;
  GtkWidget *paper_group;
  AdwComboRow *paper_row;
  GtkSwitch *with_solution;
  GtkWidget *file_group;
  GtkToggleButton *formats[FF_N_FORMATS];
  AdwComboRow *pace_row;
  AdwComboRow *page_row;
  GtkSpinButton *page_width;
  GtkSpinButton *page_height;
  GtkSpinButton *text_points;
  GtkDropDown *sizing;
  GtkStack *size_stack;
  GtkAdjustment *sizes[N_SIZINGS];
  GtkSwitch *transparent;
  GtkSpinButton *text_percent;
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
  GtkSpinButton *step;

  FfExportKind kind;
  gboolean ready; /* FALSE while the controls are being set */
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

/* content_row lists what the kind offers. */
static FfExportContent
chosen_content (FfExportForm *self)
{
  guint n_before = adw_combo_row_get_selected (self->content_row);

  for (FfExportContent content = 0; content < FF_N_EXPORTS; content++)
    if (ff_export_kind_offers (self->kind, content) && n_before-- == 0)
      return content;
  g_return_val_if_reached (FF_EXPORT_NETWORK);
}

static void
list_contents (FfExportForm *self, FfExportContent chosen)
{
  g_autoptr (GtkStringList) titles = gtk_string_list_new (NULL);
  guint position = 0;

  for (FfExportContent content = 0; content < FF_N_EXPORTS; content++)
    if (ff_export_kind_offers (self->kind, content))
      {
        gtk_string_list_append (titles, _(ff_export_info (content)->title));
        position += content < chosen ? 1 : 0;
      }
  adw_combo_row_set_model (self->content_row, G_LIST_MODEL (titles));
  adw_combo_row_set_selected (self->content_row, position);
}

static gboolean
is_preset (Page page)
{
  return page >= PAGE_FIRST_PRESET && page < PAGE_WIDTH;
}

static FfFigureSize
chosen_size (FfExportForm *self)
{
  const Page page = adw_combo_row_get_selected (self->page_row);
  FfFigureSize size = { .width = gtk_spin_button_get_value (self->page_width) };

  if (page == PAGE_FITTED)
    return (FfFigureSize){ 0 };
  if (is_preset (page))
    size = ff_figure_preset_size (page - PAGE_FIRST_PRESET);
  if (page == PAGE_WIDTH_AND_HEIGHT)
    size.height = gtk_spin_button_get_value (self->page_height);
  size.text_points = gtk_spin_button_get_value (self->text_points);
  return size;
}

static Page
page_of (FfFigureSize size)
{
  for (FfFigurePreset preset = 0; preset < FF_N_PRESETS; preset++)
    if (size.width == ff_figure_preset_size (preset).width &&
        size.height == ff_figure_preset_size (preset).height)
      return PAGE_FIRST_PRESET + preset;
  return size.width == 0 ? PAGE_FITTED : size.height == 0 ? PAGE_WIDTH : PAGE_WIDTH_AND_HEIGHT;
}

static void
set_size (FfExportForm *self, FfFigureSize size)
{
  if (size.width == 0)
    return;
  gtk_spin_button_set_value (self->page_width, round (size.width));
  if (size.height > 0)
    gtk_spin_button_set_value (self->page_height, round (size.height));
  gtk_spin_button_set_value (self->text_points, size.text_points);
}

FfExportOptions
ff_export_form_get_options (FfExportForm *self)
{
  FfExportOptions options = {
    .kind = self->kind,
    .content = chosen_content (self),
    .output = { .transparent = gtk_switch_get_active (self->transparent),
                .width = size_if_chosen (self, SIZE_BY_WIDTH),
                .height = size_if_chosen (self, SIZE_BY_HEIGHT),
                .dpi = size_if_chosen (self, SIZE_BY_DPI) },
    .size = chosen_size (self),
    .text_scale = gtk_spin_button_get_value (self->text_percent) / 100,
    .pace = adw_combo_row_get_selected (self->pace_row),
    .paper = adw_combo_row_get_selected (self->paper_row),
    .show = adw_combo_row_get_selected (self->show_row),
    .part_in_view = gtk_switch_get_active (self->part_in_view),
    .whole_flow = gtk_switch_get_active (self->whole_flow),
    .with_choice = gtk_switch_get_active (self->with_choice),
    .with_scenarios = gtk_switch_get_active (self->with_scenarios),
    .with_flow = gtk_switch_get_active (self->with_flow),
    .with_marks = gtk_switch_get_active (self->with_marks),
    .with_values = gtk_switch_get_active (self->with_values),
    .with_legend = gtk_switch_get_active (self->with_legend),
    .with_solution = gtk_switch_get_active (self->with_solution),
    .totals = gtk_switch_get_active (self->totals),
    .time = gtk_spin_button_get_value (self->step),
  };

  for (FfFigureFormat format = 0; format < FF_N_FORMATS; format++)
    if (gtk_toggle_button_get_active (self->formats[format]) &&
        ff_export_options_allow (&options, format))
      options.output.format = format;
  return options;
}

static void on_changed (FfExportForm *self);

void
ff_export_form_set_options (FfExportForm *self, const FfExportOptions *options)
{
  const guint sizes[N_SIZINGS] = { [SIZE_BY_DPI] = options->output.dpi,
                                   [SIZE_BY_WIDTH] = options->output.width,
                                   [SIZE_BY_HEIGHT] = options->output.height };

  self->ready = FALSE;
  self->kind = options->kind;
  list_contents (self, options->content);
  gtk_toggle_button_set_active (self->formats[options->output.format], TRUE);
  for (Sizing sizing = 0; sizing < N_SIZINGS; sizing++)
    if (sizes[sizing] > 0)
      {
        gtk_adjustment_set_value (self->sizes[sizing], sizes[sizing]);
        gtk_drop_down_set_selected (self->sizing, sizing);
      }
  gtk_switch_set_active (self->transparent, options->output.transparent);
  adw_combo_row_set_selected (self->page_row, page_of (options->size));
  set_size (self, options->size);
  gtk_spin_button_set_value (self->text_percent, options->text_scale * 100);
  adw_combo_row_set_selected (self->pace_row, options->pace);
  adw_combo_row_set_selected (self->paper_row, options->paper);
  adw_combo_row_set_selected (self->show_row, options->show);
  gtk_switch_set_active (self->part_in_view, options->part_in_view);
  gtk_switch_set_active (self->whole_flow, options->whole_flow);
  gtk_switch_set_active (self->with_choice, options->with_choice);
  gtk_switch_set_active (self->with_scenarios, options->with_scenarios);
  gtk_switch_set_active (self->with_flow, options->with_flow);
  gtk_switch_set_active (self->with_marks, options->with_marks);
  gtk_switch_set_active (self->with_values, options->with_values);
  gtk_switch_set_active (self->with_legend, options->with_legend);
  gtk_switch_set_active (self->with_solution, options->with_solution);
  gtk_switch_set_active (self->totals, options->totals);
  gtk_spin_button_set_value (self->step, options->time);
  self->ready = TRUE;
  on_changed (self);
}

static void
show_row_of (gpointer control, gboolean visible)
{
  gtk_widget_set_visible (gtk_widget_get_ancestor (control, ADW_TYPE_ACTION_ROW), visible);
}

static void
show_file_options (FfExportForm *self, const FfExportOptions *options)
{
  const FfFigureFormat chosen = options->output.format;
  const Page page = adw_combo_row_get_selected (self->page_row);

  gtk_widget_set_visible (self->file_group, ff_export_kind_has_figure (options->kind));
  for (FfFigureFormat format = 0; format < FF_N_FORMATS; format++)
    gtk_widget_set_visible (GTK_WIDGET (self->formats[format]),
                            ff_export_options_allow (options, format));
  gtk_toggle_button_set_active (self->formats[chosen], TRUE);
  show_row_of (self->pace_row, chosen == FF_FORMAT_GIF);
  show_row_of (self->page_width, page >= PAGE_WIDTH);
  show_row_of (self->page_height, page == PAGE_WIDTH_AND_HEIGHT);
  show_row_of (self->text_points, page != PAGE_FITTED);
  show_row_of (self->text_percent, page == PAGE_FITTED);
  show_row_of (self->size_stack, ff_figure_format_has_pixels (chosen));
  gtk_stack_set_visible_child_name (self->size_stack,
                                    sizings[gtk_drop_down_get_selected (self->sizing)].id);
  show_row_of (self->transparent, chosen != FF_FORMAT_GIF && chosen != FF_FORMAT_TEX);
}

static void
show_what_applies (FfExportForm *self)
{
  const FfExportOptions options = ff_export_form_get_options (self);
  const gboolean both = options.content == FF_EXPORT_BOTH;
  const gboolean frontier = both || options.content == FF_EXPORT_FRONTIER;
  const gboolean network = both || options.content == FF_EXPORT_NETWORK;
  const gboolean links = network || options.content == FF_EXPORT_TIME_SPACE;
  const gboolean one_quantity = network && ff_show_quantity (options.show) != FF_NO_QUANTITY;
  const gboolean still = options.kind == FF_KIND_FIGURE;
  const gboolean handout = options.kind == FF_KIND_REPORT || options.kind == FF_KIND_EXERCISE;

  gtk_widget_set_visible (self->content_group, !handout);
  gtk_widget_set_visible (self->paper_group, handout);
  show_row_of (self->with_solution, options.kind == FF_KIND_EXERCISE);
  show_file_options (self, &options);

  gtk_widget_set_visible (self->show_group,
                          frontier || network || (links && (self->has_flow || self->has_marks)));
  show_row_of (self->with_choice, frontier);
  show_row_of (self->with_scenarios, frontier && self->has_scenarios);
  show_row_of (self->show_row, network);
  show_row_of (self->part_in_view, network && self->has_viewport);
  show_row_of (self->whole_flow,
               options.content == FF_EXPORT_TIME_SPACE && self->has_flow && options.with_flow);
  show_row_of (self->with_flow, links && self->has_flow && !one_quantity && !both && still);
  show_row_of (self->with_marks, links && self->has_marks);
  show_row_of (self->with_values, network && options.show != FF_SHOW_FLOW);
  show_row_of (self->with_legend, network);
  show_row_of (self->totals, network && still);
  show_row_of (self->step, network && still && !options.totals);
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
  self->ready = FALSE;
  name_quantities (self, ff_workspace_get_network (workspace));
  gtk_spin_button_set_range (self->step, 0, ff_workspace_get_network (workspace)->horizon);
  self->ready = TRUE;
  show_what_applies (self);
}

static void
on_changed (FfExportForm *self)
{
  if (!self->ready)
    return;

  show_what_applies (self);
  g_signal_emit (self, signals[CHANGED], 0);
}

/* GTK releases the old button of a group before it presses the new one. In between no format is
 * chosen, and show_file_options() would press a second button. */
static void
on_format_toggled (FfExportForm *self, GtkToggleButton *button)
{
  if (gtk_toggle_button_get_active (button))
    on_changed (self);
}

/* A preset brings its size of text, and its lengths are where a size of one's own starts. */
static void
on_page_changed (FfExportForm *self)
{
  const Page page = adw_combo_row_get_selected (self->page_row);

  if (self->ready && is_preset (page))
    {
      self->ready = FALSE;
      set_size (self, ff_figure_preset_size (page - PAGE_FIRST_PRESET));
      self->ready = TRUE;
    }
  on_changed (self);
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
  for (FfFigureFormat format = 0; format < FF_N_FORMATS; format++)
    bind_element (widget_class, ff_figure_extensions[format],
                  G_STRUCT_OFFSET (FfExportForm, formats), format);
  for (Sizing sizing = 0; sizing < N_SIZINGS; sizing++)
    bind_element (widget_class, sizings[sizing].id, G_STRUCT_OFFSET (FfExportForm, sizes), sizing);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, content_row);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, file_group);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, content_group);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, paper_group);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, paper_row);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, pace_row);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, page_row);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, page_width);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, page_height);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, text_points);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, sizing);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, size_stack);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, transparent);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, text_percent);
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
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, with_solution);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, totals);
  gtk_widget_class_bind_template_child (widget_class, FfExportForm, step);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_format_toggled);
  gtk_widget_class_bind_template_callback (widget_class, on_page_changed);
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
  list_contents (self, FF_EXPORT_FRONTIER);
}
