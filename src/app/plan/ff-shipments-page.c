#include "app/plan/ff-shipments-page.h"

#include "model/ff-display.h"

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

/* The rows or the columns. The line after the last of @uses has the totals. */
typedef struct
{
  GArray *uses; /* of FfTerminalUse */
  GPtrArray *names;
} Lines;

static void
clear_lines (Lines *lines)
{
  g_array_unref (lines->uses);
  g_ptr_array_unref (lines->names);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Lines, clear_lines)

static Lines
make_lines (const FfNetwork *network, GArray *uses)
{
  const Lines lines = { ff_terminal_uses_shorten (uses, MAX_LINES),
                        g_ptr_array_new_with_free_func (g_free) };
  const guint n_others = uses->len - lines.uses->len + 1;

  for (guint i = 0; i < lines.uses->len; i++)
    {
      const guint node = g_array_index (lines.uses, FfTerminalUse, i).node;

      g_ptr_array_add (
          lines.names,
          node != FF_NONE
              ? g_strdup (ff_node_name (ff_network_node (network, node)))
              /* Translators: the sources or sinks that a table does not name. */
              : g_strdup_printf (ngettext ("%u other", "%u others", n_others), n_others));
    }
  g_ptr_array_add (lines.names, g_strdup (C_("sum", "Total")));
  return lines;
}

/* A node without a line of its own is among the others, which come last. */
static guint
find_line (const Lines *lines, guint node)
{
  guint line = 0;

  while (line + 1 < lines->uses->len &&
         g_array_index (lines->uses, FfTerminalUse, line).node != node)
    line++;
  return line;
}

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
add_cell (GtkGrid *grid, const Lines *from, guint row, const Lines *to, guint column,
          FfDecimal amount, const char *unit)
{
  const gboolean is_total = row == from->uses->len || column == to->uses->len;
  g_autofree char *rounded = ff_display_number (amount, NULL);
  g_autofree char *exact = ff_display_places (amount, amount.places, unit);
  g_autofree char *details =
      g_strdup_printf ("%s → %s: %s", (const char *) g_ptr_array_index (from->names, row),
                       (const char *) g_ptr_array_index (to->names, column), exact);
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
  g_auto (Lines) from = make_lines (network, summary->sources);
  g_auto (Lines) to = make_lines (network, summary->sinks);
  FfDecimal sums[MAX_LINES + 1][MAX_LINES + 1] = { 0 };
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "column-spacing", 14, "row-spacing", 4, "valign",
                                GTK_ALIGN_START, NULL);
  GtkWidget *viewport = gtk_viewport_new (NULL, NULL);

  for (guint i = 0; i < summary->shipments->len; i++)
    {
      const FfShipment *shipment = &g_array_index (summary->shipments, FfShipment, i);
      FfDecimal *row = sums[find_line (&from, shipment->from)];
      FfDecimal *totals = sums[from.uses->len];
      const guint column = find_line (&to, shipment->to);
      FfDecimal *cells[] = { &row[column], &row[to.uses->len], &totals[column],
                             &totals[to.uses->len] };

      for (guint c = 0; c < G_N_ELEMENTS (cells); c++)
        g_warn_if_fail (ff_decimal_add (*cells[c], shipment->amount, cells[c]));
    }

  /* Translators: the corner of a table with a row for each source and a column for each sink. */
  add_heading (grid, _("From ↓  To →"), 0, 0);
  for (guint column = 0; column < to.names->len; column++)
    add_heading (grid, g_ptr_array_index (to.names, column), column + 1, 0);
  for (guint row = 0; row < from.names->len; row++)
    {
      add_heading (grid, g_ptr_array_index (from.names, row), 0, row + 1);
      for (guint column = 0; column < to.names->len; column++)
        add_cell (grid, &from, row, &to, column, sums[row][column], network->unit);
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
