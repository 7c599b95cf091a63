/* Adds, removes and pastes the rows of a table page. */
#include "app/editor/ff-table-page-private.h"
#include "model/edit/ff-edit.h"
#include "model/layout/ff-layout.h"

#include <glib/gi18n.h>

static guint
add_arc (FfTablePage *self, FfNetwork *network)
{
  const guint row = ff_cell_grid_get_row (self->grid);
  const FfArc *model =
      row != FF_NONE ? ff_network_arc (network, ff_table_page_row (self, row).index) : NULL;
  const guint from = model != NULL ? model->to : 0;

  while (ff_network_n_nodes (network) < 2)
    ff_layout_add_node (network);
  return ff_edit_add_arc (network, from, (from + 1) % ff_network_n_nodes (network),
                          model != NULL ? model->link : NULL);
}

void
ff_table_page_insert_row (gpointer data)
{
  FfTablePage *self = data;
  g_autoptr (FfNetwork) network = ff_network_copy (self->network);
  g_autoptr (GError) error = NULL;
  const gboolean is_arc = self->kind == FF_TABLE_ARCS;
  guint index;

  if (self->kind == FF_TABLE_TERMINALS)
    {
      ff_workspace_tell (ff_subject_get_workspace (self->subject),
                         _("Tick Source, Sink or Waiting in the table of nodes"));
      return;
    }
  index = is_arc ? add_arc (self, network) : ff_layout_add_node (network);
  if (!ff_network_check_size (ff_network_n_nodes (network), ff_network_n_arcs (network),
                              network->horizon, &error))
    {
      ff_workspace_tell (ff_subject_get_workspace (self->subject), error->message);
      return;
    }
  ff_document_commit (ff_subject_get_document (self->subject), network,
                      is_arc ? _("Add Arc") : _("Add Node"));
  ff_cell_grid_set_cursor (self->grid,
                           ff_table_page_find_row (self, (FfLinkRef){ FF_LINK_ARC, index }), 1);
  ff_cell_grid_edit (self->grid);
}

void
ff_table_page_remove_rows (gpointer data)
{
  FfTablePage *self = data;
  g_autoptr (FfNetwork) network = ff_network_copy (self->network);
  const guint row = ff_cell_grid_get_row (self->grid);
  const gboolean is_arc = self->kind == FF_TABLE_ARCS;
  const GArray *items = ff_subject_get_items (self->subject, is_arc ? FF_OWNER_ARC : FF_OWNER_NODE);

  if (items->len == 0 || (self->kind == FF_TABLE_TERMINALS && row == FF_NONE))
    return;
  if (self->kind == FF_TABLE_TERMINALS)
    {
      ff_subject_set_flag (self->subject,
                           ff_field_for_node_link (ff_table_page_row (self, row).kind), FALSE);
      return;
    }
  if (is_arc)
    ff_network_remove (network, NULL, 0, (gconstpointer) items->data, items->len);
  else
    ff_network_remove (network, (gconstpointer) items->data, items->len, NULL, 0);
  ff_document_commit (ff_subject_get_document (self->subject), network, _("Delete"));
  if (ff_cell_grid_get_row (self->grid) != FF_NONE)
    ff_table_page_pick (self, ff_cell_grid_get_row (self->grid), ff_cell_grid_get_row (self->grid),
                        FF_PICK_ONLY);
}

/* The rows that @cells are pasted on: those from @first on, or for one row of cells the selected
 * ones, as an edit changes them all. */
static GArray *
list_targets (FfTablePage *self, guint first, const FfCells *cells)
{
  GArray *targets = g_array_new (FALSE, FALSE, sizeof (FfLinkRef));

  if (first >= self->rows->len)
    return targets;
  if (cells->n_rows > 1 || !ff_table_page_is_selected (self, first))
    return g_array_append_vals (targets, &g_array_index (self->rows, FfLinkRef, first),
                                MIN (cells->n_rows, self->rows->len - first));
  for (guint row = 0; row < self->rows->len; row++)
    if (ff_table_page_is_selected (self, row) &&
        ff_table_page_row (self, row).kind == ff_table_page_row (self, first).kind)
      g_array_append_val (targets, g_array_index (self->rows, FfLinkRef, row));
  return targets;
}

static gboolean
paste_cells (FfTablePage *self, guint row, guint column, const FfCells *cells, GError **error)
{
  g_autoptr (FfNetwork) network = ff_network_copy (self->network);
  g_autoptr (GArray) targets = list_targets (self, row, cells);
  const FfTablePart part = { self->kind, &g_array_index (self->columns, FfField, column),
                             self->columns->len - column, (gconstpointer) targets->data,
                             targets->len };

  if (!ff_table_paste (&part, network, cells, error))
    return FALSE;
  ff_subject_commit (self->subject, network, _("Paste"));
  return TRUE;
}

gboolean
ff_table_page_paste (gpointer data, guint row, guint column, const char *text)
{
  FfTablePage *self = data;
  const FfField field = g_array_index (self->columns, FfField, column);
  const gboolean is_profile =
      field.member == FF_MEMBER_QUANTITY && ff_field_type (field) == FF_FIELD_PROFILE;
  g_autoptr (GError) error = NULL;
  g_autoptr (FfCells) cells = ff_cells_split (text, &error);

  /* A row of cells on a profile is its values over time, as if it were pasted into the entry. */
  if (cells != NULL && cells->n_rows == 1 && cells->n_columns > 1 && is_profile && row != FF_NONE)
    return FALSE;
  if (cells == NULL || !paste_cells (self, row == FF_NONE ? 0 : row, column, cells, &error))
    ff_workspace_tell (ff_subject_get_workspace (self->subject), error->message);
  return TRUE;
}
