#include "app/plan/ff-comparison-line.h"

#include "app/common/ff-style.h"
#include "app/common/ff-tooltip.h"
#include "app/common/ff-widget-paint.h"
#include "model/ff-display.h"
#include "render/plot/ff-frontier-plot.h"

#include <glib/gi18n.h>

struct _FfComparisonLine
{
  GtkListBoxRow parent_instance;

  GtkDrawingArea *sample;
  GtkLabel *name;
  GtkLabel *remark;
  GtkWidget *figures;
  GtkLabel *values[FF_N_COMPARED_FIGURES];
  GtkLabel *differences[FF_N_COMPARED_FIGURES];

  FfComparison *comparison;
  guint index;
};

G_DEFINE_FINAL_TYPE (FfComparisonLine, ff_comparison_line, GTK_TYPE_LIST_BOX_ROW)

static void
paint_sample (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  const FfComparisonLine *self = data;
  const FfPaintContext context = ff_widget_paint_context (GTK_WIDGET (area));
  FfLegendItem sample;

  if (self->comparison == NULL)
    return;
  sample = ff_frontier_plot_sample (self->comparison, self->index, context.palette);
  ff_stroke_line (cr, sample.line, 0, height / 2.0, width, height / 2.0);
  ff_marker_paint (cr, &sample.marker, width / 2.0, height / 2.0);
}

static void
show_text (GtkLabel *label, const char *text)
{
  gtk_label_set_text (label, text != NULL ? text : "");
  gtk_widget_set_visible (GTK_WIDGET (label), text != NULL);
}

/* Also adds the exact figures to @details. */
static void
show_figures (FfComparisonLine *self, const FfComparisonRow *row, const FfNetwork *network,
              GString *details)
{
  g_autofree char *arrival = ff_display_moment (network, row->last_arrival);

  for (guint i = 0; i < 2; i++)
    {
      g_autofree char *unit = ff_display_total_unit (network, i);
      g_autofree char *cost = ff_display_number (row->cost[i], NULL);
      g_autofree char *exact = ff_display_places (row->cost[i], row->cost[i].places, unit);
      g_autofree char *difference =
          row->has_difference ? ff_comparison_describe_difference (row->difference[i]) : NULL;

      show_text (self->values[i], cost);
      show_text (self->differences[i], difference);
      g_string_append_printf (details, "\n%s: %s", ff_network_criterion_name (network, i), exact);
      if (difference != NULL)
        g_string_append_printf (details, " (%s)", difference);
    }
  show_text (self->values[2], arrival);
  g_string_append_printf (details, "\n%s: %s", _("Last arrival"), arrival);
}

void
ff_comparison_line_set (FfComparisonLine *self, const FfComparison *comparison, guint index,
                        const FfComparisonRow *row, const FfNetwork *network)
{
  g_autoptr (FfComparison) earlier = self->comparison;
  const char *name = ff_comparison_entry (comparison, index)->name;
  const char *remark = row != NULL ? row->remark : _("Solving…");
  g_autoptr (GString) details = g_string_new (name);

  self->comparison = ff_comparison_ref (comparison);
  self->index = index;
  gtk_widget_queue_draw (GTK_WIDGET (self->sample));
  show_text (self->name, name);
  show_text (self->remark, remark);
  gtk_widget_set_visible (self->figures, row != NULL && row->has_choice);
  if (row != NULL && row->has_choice)
    show_figures (self, row, network, details);
  if (remark != NULL)
    g_string_append_printf (details, "\n%s", remark);
  ff_set_css_class (self, "open", index == comparison->current);
  ff_set_changing_tooltip (GTK_WIDGET (self), details->str);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  details->str, -1);
}

static void
ff_comparison_line_finalize (GObject *object)
{
  g_clear_pointer (&FF_COMPARISON_LINE (object)->comparison, ff_comparison_unref);
  G_OBJECT_CLASS (ff_comparison_line_parent_class)->finalize (object);
}

static void
ff_comparison_line_class_init (FfComparisonLineClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = ff_comparison_line_finalize;
  ff_set_template (widget_class, "plan/ff-comparison-line.ui");
  gtk_widget_class_bind_template_child (widget_class, FfComparisonLine, sample);
  gtk_widget_class_bind_template_child (widget_class, FfComparisonLine, name);
  gtk_widget_class_bind_template_child (widget_class, FfComparisonLine, remark);
  gtk_widget_class_bind_template_child (widget_class, FfComparisonLine, figures);
}

static void
ff_comparison_line_init (FfComparisonLine *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (self->sample, paint_sample, self, NULL);
  ff_widget_follow_style (GTK_WIDGET (self->sample));
}

static GtkLabel *
add_label (GtkBox *cell, const char *const *classes)
{
  GtkLabel *label =
      g_object_new (GTK_TYPE_LABEL, "xalign", 1.0, "visible", FALSE, "css-classes", classes, NULL);

  gtk_box_append (cell, GTK_WIDGET (label));
  return label;
}

FfComparisonLine *
ff_comparison_line_new (GtkSizeGroup *const columns[FF_N_COMPARED_FIGURES])
{
  FfComparisonLine *self = g_object_new (FF_TYPE_COMPARISON_LINE, NULL);

  for (guint i = 0; i < FF_N_COMPARED_FIGURES; i++)
    {
      GtkBox *cell = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 0));

      self->values[i] = add_label (cell, (const char *[]){ "numeric", NULL });
      self->differences[i] =
          add_label (cell, (const char *[]){ "numeric", "caption", "dim-label", NULL });
      gtk_size_group_add_widget (columns[i], GTK_WIDGET (cell));
      gtk_box_append (GTK_BOX (self->figures), GTK_WIDGET (cell));
    }
  return self;
}
