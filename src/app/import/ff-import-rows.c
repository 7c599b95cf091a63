#include "app/import/ff-import-rows.h"

#include "io/ff-text.h"
#include "io/import/ff-cell.h"

#include <glib/gi18n.h>

#define N_ROWS 4
#define SHOWN_PLACES 4

enum
{
  COLUMN_ARC,
  COLUMN_TIME, /* as in the file, to compare with the steps beside it */
  COLUMN_VALUES,
};

static GtkWidget *
add_cell (GtkGrid *grid, guint column, guint row, const char *text, const char *style)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "tooltip-text",
                                   column == COLUMN_ARC && row > 0 ? text : NULL, "xalign",
                                   column == COLUMN_ARC ? 0.0 : 1.0, "hexpand", TRUE, "ellipsize",
                                   PANGO_ELLIPSIZE_END, "single-line-mode", TRUE, NULL);

  gtk_widget_add_css_class (label, style);
  gtk_grid_attach (grid, label, (int) column, (int) row, 1, 1);
  return label;
}

static char *
format_value (FfDecimal value)
{
  const FfDecimal shown = value.unlimited ? value : ff_decimal_round (value, SHOWN_PLACES);

  return ff_decimal_format (ff_decimal_sign (shown) != 0 ? shown : value);
}

/* Few tables have minimums, and the preview has little room. */
static gboolean
is_shown (const FfImport *import, FfQuantity quantity)
{
  const FfValueOrigin *origin = &import->origins[quantity];

  return quantity != FF_QUANTITY_MINIMUM || origin->column != FF_NONE || origin->formula != NULL ||
         ff_decimal_sign (origin->constant) != 0;
}

static void
add_arc (GtkGrid *grid, guint row, const FfImport *import, const FfSheet *sheet, guint arc)
{
  const FfNetwork *network = import->network;
  const FfLink *link = ff_network_arc (network, arc)->link;
  const guint time_column = import->origins[FF_QUANTITY_TRANSIT].column;
  g_autofree char *ends = ff_network_describe_link (network, (FfLinkRef){ FF_LINK_ARC, arc });
  g_autofree char *name = ff_text_excerpt (ends, -1);

  add_cell (grid, COLUMN_ARC, row, name, "numeric");
  if (time_column != FF_NONE)
    {
      FfDecimal time = FF_DECIMAL_UNLIMITED;
      const FfCell cell = ff_cell_read (sheet, g_array_index (import->arc_rows, guint, arc),
                                        time_column, &time, NULL);
      g_autofree char *text = cell == FF_CELL_MISSING ? g_strdup ("–") : format_value (time);

      gtk_widget_add_css_class (add_cell (grid, COLUMN_TIME, row, text, "numeric"), "dim-label");
    }
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    {
      g_autofree char *value = format_value (ff_link_at (link, quantity, 0));
      g_autofree char *text =
          g_strconcat (value, ff_profile_n_pieces (link->profiles[quantity]) > 1 ? " …" : "", NULL);

      if (is_shown (import, quantity))
        add_cell (grid, COLUMN_VALUES + quantity, row, text, "numeric");
    }
}

static gboolean
takes_time (const FfNetwork *network, guint arc)
{
  return ff_link_at (ff_network_arc (network, arc)->link, FF_QUANTITY_TRANSIT, 0).units > 0;
}

void
ff_import_rows_fill (GtkGrid *grid, const FfImport *import, const FfImportSource *source)
{
  const FfNetwork *network = import->network;
  const guint n_arcs = ff_network_n_arcs (network);
  const guint time_column = import->origins[FF_QUANTITY_TRANSIT].column;
  guint timed = 0;
  GtkWidget *child;

  while ((child = gtk_widget_get_first_child (GTK_WIDGET (grid))) != NULL)
    gtk_grid_remove (grid, child);
  add_cell (grid, COLUMN_ARC, 0, _("First arcs"), "caption-heading");
  if (time_column != FF_NONE)
    {
      const char *unit = ff_sheet_column (source->arcs, time_column)->unit;
      g_autofree char *heading =
          unit != NULL ? g_strdup_printf (_("Time (%s)"), unit) : g_strdup (_("Time in the file"));

      add_cell (grid, COLUMN_TIME, 0, heading, "caption-heading");
    }
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    {
      const char *heading = ff_quantity_info (quantity)->import_heading;

      if (is_shown (import, quantity))
        add_cell (grid, COLUMN_VALUES + quantity, 0,
                  heading != NULL ? _(heading) : ff_network_quantity_title (network, quantity),
                  "caption-heading");
    }

  /* Road networks start with connectors that take no time, which show nothing of the rounding. So
   * the last row is an arc that takes some. */
  while (timed < n_arcs && !takes_time (network, timed))
    timed++;
  for (guint arc = 0; arc < MIN (n_arcs, N_ROWS); arc++)
    add_arc (grid, arc + 1, import, source->arcs,
             arc == N_ROWS - 1 && timed > arc && timed < n_arcs ? timed : arc);
}
