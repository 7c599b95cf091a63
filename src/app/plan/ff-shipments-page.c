#include "app/plan/ff-shipments-page.h"

#include "model/ff-display.h"
#include "render/ff-plan-wording.h"

#include <glib/gi18n.h>

/* Of rows, and of columns, without the totals. */
#define MAX_LINES 16
#define MAX_NAME_CHARS 14

struct _FfShipmentsPage
{
  FfSummaryPage parent_instance;

  GtkScrolledWindow *scroller;
};

G_DEFINE_FINAL_TYPE (FfShipmentsPage, ff_shipments_page, FF_TYPE_SUMMARY_PAGE)

static void
add_heading (GtkGrid *grid, const char *name, guint column, guint row)
{
  GtkLabel *label = ff_summary_cell_new (name, column == 0 ? 0 : 1, "dim-label");

  gtk_label_set_ellipsize (label, PANGO_ELLIPSIZE_END);
  gtk_label_set_max_width_chars (label, MAX_NAME_CHARS);
  gtk_widget_set_tooltip_text (GTK_WIDGET (label), name);
  gtk_grid_attach (grid, GTK_WIDGET (label), (int) column, (int) row, 1, 1);
}

static void
add_cell (GtkGrid *grid, const FfShipmentTable *table, guint row, guint column, const char *unit)
{
  const FfDecimal amount = ff_shipment_table_at (table, row, column);
  const gboolean is_total = row + 1 == table->from->len || column + 1 == table->to->len;
  g_autofree char *rounded = ff_display_number (amount, NULL);
  g_autofree char *exact = ff_display_places (amount, amount.places, unit);
  g_autofree char *details =
      g_strdup_printf ("%s → %s: %s", (const char *) g_ptr_array_index (table->from, row),
                       (const char *) g_ptr_array_index (table->to, column), exact);
  GtkWidget *cell =
      GTK_WIDGET (ff_decimal_sign (amount) == 0
                      ? ff_summary_cell_new ("–", 1, "dim-label")
                      : ff_summary_cell_new (rounded, 1, is_total ? "heading" : NULL));

  gtk_widget_set_hexpand (cell, TRUE);
  gtk_widget_set_tooltip_text (cell, details);
  gtk_accessible_update_property (GTK_ACCESSIBLE (cell), GTK_ACCESSIBLE_PROPERTY_LABEL, details,
                                  -1);
  gtk_grid_attach (grid, cell, (int) column + 1, (int) row + 1, 1, 1);
}

static const char *
present (FfPlanPage *page)
{
  const FfNetwork *network = ff_plan_page_get_question (page)->network;
  const FfSummary *summary = ff_plan_page_get_answer (page);
  g_autoptr (FfShipmentTable) table =
      ff_shipment_table_new (network, summary, MAX_LINES, MAX_LINES);
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "column-spacing", 14, "row-spacing", 4, "valign",
                                GTK_ALIGN_START, NULL);
  GtkWidget *viewport = gtk_viewport_new (NULL, NULL);

  /* Translators: the corner of a table with a row for each source and a column for each sink. */
  add_heading (grid, _("From ↓  To →"), 0, 0);
  for (guint column = 0; column < table->to->len; column++)
    add_heading (grid, g_ptr_array_index (table->to, column), column + 1, 0);
  for (guint row = 0; row < table->from->len; row++)
    {
      add_heading (grid, g_ptr_array_index (table->from, row), 0, row + 1);
      for (guint column = 0; column < table->to->len; column++)
        add_cell (grid, table, row, column, network->unit);
    }
  gtk_widget_add_css_class (GTK_WIDGET (grid), "details");
  /* A wide table scrolls, rather than shorten its names to nothing. */
  gtk_scrollable_set_hscroll_policy (GTK_SCROLLABLE (viewport), GTK_SCROLL_NATURAL);
  gtk_viewport_set_child (GTK_VIEWPORT (viewport), GTK_WIDGET (grid));
  gtk_scrolled_window_set_child (FF_SHIPMENTS_PAGE (page)->scroller, viewport);
  return NULL;
}

static void
ff_shipments_page_class_init (FfShipmentsPageClass *klass)
{
  FF_PLAN_PAGE_CLASS (klass)->present = present;
}

static void
ff_shipments_page_init (FfShipmentsPage *self)
{
  self->scroller = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "vexpand", TRUE, NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->scroller), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _("Amounts by source and sink"), -1);
  ff_plan_page_set_content (FF_PLAN_PAGE (self), GTK_WIDGET (self->scroller));
}
