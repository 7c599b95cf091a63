#include "app/plan/ff-arrivals-page.h"

#include "model/ff-display.h"
#include "render/ff-plan-wording.h"

#include <glib/gi18n.h>

#define MAX_BARS 5
#define MAX_NAME_CHARS 16

struct _FfArrivalsPage
{
  FfSummaryPage parent_instance;

  AdwBin *slot;
};

G_DEFINE_FINAL_TYPE (FfArrivalsPage, ff_arrivals_page, FF_TYPE_SUMMARY_PAGE)

static void
append_figure (GString *text, const char *title, FfDecimal amount, const char *unit)
{
  g_autofree char *figure = ff_display_places (amount, amount.places, unit);

  g_string_append_printf (text, "\n%s %s", title, figure);
}

static void
add_bar (GtkGrid *grid, int row, const FfNetwork *network, const FfSinkBar *sink)
{
  g_autoptr (GString) details = g_string_new (sink->name);
  GtkLabel *name_label = ff_summary_cell_new (sink->name, 0, NULL);
  GtkLabel *period_label = ff_summary_cell_new (sink->period, 1, "dim-label");
  GtkWidget *bar = g_object_new (GTK_TYPE_PROGRESS_BAR, "hexpand", TRUE, "valign", GTK_ALIGN_CENTER,
                                 "fraction", sink->fill, NULL);
  GtkWidget *cells[] = { GTK_WIDGET (name_label), bar,
                         GTK_WIDGET (ff_summary_cell_new (sink->figures, 1, NULL)),
                         GTK_WIDGET (period_label) };

  /* Translators: these three begin lines about a sink, and an amount follows each. */
  append_figure (details, _("Gets:"), sink->amount, network->unit);
  if (ff_decimal_sign (sink->demand) > 0)
    append_figure (details, _("Asks for:"), sink->demand, network->unit);
  if (!sink->room.unlimited)
    append_figure (details, _("Can take:"), sink->room, network->unit);
  if (sink->period[0] != '\0')
    g_string_append_printf (details, "\n%s", sink->period);

  gtk_label_set_ellipsize (name_label, PANGO_ELLIPSIZE_END);
  gtk_label_set_max_width_chars (name_label, MAX_NAME_CHARS);
  gtk_label_set_ellipsize (period_label, PANGO_ELLIPSIZE_START);
  gtk_accessible_update_property (GTK_ACCESSIBLE (bar), GTK_ACCESSIBLE_PROPERTY_LABEL, sink->name,
                                  GTK_ACCESSIBLE_PROPERTY_VALUE_TEXT, sink->figures, -1);
  for (guint i = 0; i < G_N_ELEMENTS (cells); i++)
    {
      gtk_widget_set_tooltip_text (cells[i], details->str);
      gtk_grid_attach (grid, cells[i], (int) i, row, 1, 1);
    }
}

static const char *
present (FfPlanPage *page)
{
  const FfNetwork *network = ff_plan_page_get_question (page)->network;
  const FfSummary *summary = ff_plan_page_get_answer (page);
  FfResults *results = ff_workspace_get_results (ff_plan_page_get_workspace (page));
  const FfDecimal whole = ff_frontier_amount (ff_results_get_frontier (results));
  g_autoptr (GArray) sinks = ff_sink_bars_new (network, summary, whole, MAX_BARS);
  g_autofree char *sentence = ff_arrival_describe (network, whole, summary->last_arrival);
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 4));
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "column-spacing", 10, "row-spacing", 3, NULL);
  GtkLabel *headline = g_object_new (GTK_TYPE_LABEL, "label", sentence, "xalign", 0.0, "wrap", TRUE,
                                     "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);

  gtk_widget_add_css_class (GTK_WIDGET (headline), "heading");
  gtk_box_append (box, GTK_WIDGET (headline));
  gtk_box_append (box, GTK_WIDGET (grid));
  for (guint i = 0; i < sinks->len; i++)
    add_bar (grid, (int) i, network, &g_array_index (sinks, FfSinkBar, i));
  adw_bin_set_child (FF_ARRIVALS_PAGE (page)->slot, GTK_WIDGET (box));
  return NULL;
}

static void
ff_arrivals_page_class_init (FfArrivalsPageClass *klass)
{
  FF_PLAN_PAGE_CLASS (klass)->present = present;
}

static void
ff_arrivals_page_init (FfArrivalsPage *self)
{
  self->slot = ADW_BIN (adw_bin_new ());
  gtk_widget_add_css_class (GTK_WIDGET (self->slot), "arrivals");
  ff_plan_page_set_content (FF_PLAN_PAGE (self), GTK_WIDGET (self->slot));
}
