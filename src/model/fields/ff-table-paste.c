/* Pastes a block of cells into a table. */
#include "model/edit/ff-edit.h"
#include "model/ff-error.h"
#include "model/fields/ff-table.h"
#include "model/layout/ff-layout.h"

#include <glib/gi18n.h>

static gboolean
refuse (GError **error, const char *message)
{
  g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID, message);
  return FALSE;
}

static gboolean
is_one_of (const char *text, const char *const *words)
{
  while (*words != NULL && g_ascii_strcasecmp (text, *words) != 0)
    words++;
  return *words != NULL;
}

static gboolean
parse_flag (const char *text, gboolean *flag, GError **error)
{
  const char *const set[] = { "1", "x", "true", "yes", _("yes"), NULL };
  const char *const unset[] = { "", "0", "false", "no", _("no"), NULL };

  *flag = is_one_of (text, set);
  return *flag || is_one_of (text, unset) || refuse (error, _("must be yes or no"));
}

static gboolean
paste_cell (FfField field, FfNetwork *network, guint index, const FfCells *cells, guint row,
            guint column, GError **error)
{
  const char *text = ff_cells_text (cells, row, column);
  g_autofree char *number = NULL;
  FfFieldValue value;

  if (field.member == FF_TABLE_ORDINAL)
    return TRUE;
  if (!ff_field_get (field, network, index, &value))
    return *text == '\0' || refuse (error, _("this row has no such value"));
  if (ff_field_type (field) == FF_FIELD_FLAG)
    return parse_flag (text, &value.flag, error) &&
           ff_field_set (field, network, &index, 1, &value, error);
  if (ff_field_type (field) == FF_FIELD_TEXT)
    return ff_field_set_text (field, network, &index, 1, text, error);
  if (*text == '\0' && field.member == FF_MEMBER_QUANTITY &&
      ff_quantity_info (field.quantity)->measure == FF_MEASURE_COST)
    return ff_field_set_text (field, network, &index, 1, "0", error);
  number = ff_cells_number (cells, row, column, error);
  return number != NULL && ff_field_set_text (field, network, &index, 1, number, error);
}

static gboolean
is_blank_row (const FfCells *cells, guint row)
{
  for (guint column = 0; column < cells->n_columns; column++)
    if (*ff_cells_text (cells, row, column) != '\0')
      return FALSE;
  return TRUE;
}

static gboolean
is_node_name (const FfNetwork *network, const char *name)
{
  for (guint i = 0; i < ff_network_n_nodes (network); i++)
    if (g_strcmp0 (ff_network_node (network, i)->label, name) == 0)
      return TRUE;
  return ff_network_find_node (network, name) != FF_NONE;
}

/* Adds an arc, and those of its ends that are not there yet. Its cells then set the ends. */
static gboolean
add_arc (const FfTablePart *part, FfNetwork *network, const FfCells *cells, guint row,
         GError **error)
{
  guint n_ends = 0;

  for (guint column = 0; column < MIN (part->n_columns, cells->n_columns); column++)
    {
      const FfMember member = part->columns[column].member;
      const char *name = ff_cells_text (cells, row, column);

      if (member != FF_MEMBER_FROM && member != FF_MEMBER_TO)
        continue;
      n_ends++;
      if (!is_node_name (network, name) &&
          !ff_edit_rename_node (network, ff_layout_add_node (network), name, error))
        return ff_cells_place_error (row, column, error);
    }
  if (n_ends < 2)
    return refuse (error,
                   _("The cells reach past the last row. To add arcs, paste their ends too."));
  ff_network_add_arc (network, 0, 0);
  return TRUE;
}

static gboolean
add_row (const FfTablePart *part, FfNetwork *network, const FfCells *cells, guint row,
         FfLinkRef *added, GError **error)
{
  if (part->kind == FF_TABLE_TERMINALS)
    return refuse (error, _("The cells reach past the last row"));
  *added = (FfLinkRef){ FF_LINK_ARC, ff_network_n_arcs (network) };
  if (part->kind == FF_TABLE_NODES)
    added->index = ff_layout_add_node (network);
  else if (!add_arc (part, network, cells, row, error))
    return FALSE;
  return ff_network_check_size (ff_network_n_nodes (network), ff_network_n_arcs (network),
                                network->horizon, error);
}

static gboolean
paste_row (const FfTablePart *part, FfNetwork *network, FfLinkRef target, const FfCells *cells,
           guint row, GError **error)
{
  for (guint column = 0; column < cells->n_columns; column++)
    if (column >= part->n_columns)
      {
        if (*ff_cells_text (cells, row, column) != '\0')
          return refuse (error, _("The cells reach past the last column"));
      }
    else if (!paste_cell (ff_table_field (part->columns[column], target), network, target.index,
                          cells, row, column, error))
      return ff_cells_place_error (row, column, error);
  return TRUE;
}

gboolean
ff_table_paste (const FfTablePart *part, FfNetwork *network, const FfCells *cells, GError **error)
{
  const guint count = cells->n_rows == 1 ? MAX (part->n_rows, 1) : cells->n_rows;

  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  for (guint i = 0; i < count; i++)
    {
      const guint row = MIN (i, cells->n_rows - 1);
      FfLinkRef target = { 0 };

      if (i < part->n_rows)
        target = part->rows[i];
      else if (is_blank_row (cells, row))
        continue;
      else if (!add_row (part, network, cells, row, &target, error))
        return FALSE;
      if (!paste_row (part, network, target, cells, row, error))
        return FALSE;
    }
  return TRUE;
}
