#include "app/common/ff-object.h"
#include "app/editor/ff-profile-editor.h"
#include "app/editor/ff-table-export.h"
#include "app/editor/ff-table-page-private.h"
#include "model/fields/ff-profile-text.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE (FfTablePage, ff_table_page, G_TYPE_OBJECT)

static FfField
column_at (const FfTablePage *self, guint column)
{
  return g_array_index (self->columns, FfField, column);
}

static guint
member_at (const FfTablePage *self, guint column)
{
  return column_at (self, column).member;
}

static FfField
field_at (const FfTablePage *self, guint row, guint column)
{
  return ff_table_field (column_at (self, column), ff_table_page_row (self, row));
}

static FfItemKind
item_kind (const FfTablePage *self)
{
  return self->kind == FF_TABLE_ARCS ? FF_ITEM_ARC : FF_ITEM_NODE;
}

static const GtkBitset *
selected (const FfTablePage *self)
{
  return ff_selection_get (ff_subject_get_selection (self->subject), item_kind (self));
}

static guint
count_rows (gpointer data)
{
  return FF_TABLE_PAGE (data)->rows->len;
}

static guint
count_columns (gpointer data)
{
  return FF_TABLE_PAGE (data)->columns->len;
}

/* Beside each other, a terminal's four bounds need titles that tell them apart. */
static const char *
bound_title (FfQuantity quantity)
{
  static const char *const titles[FF_N_LINK_QUANTITIES] = {
    [FF_QUANTITY_MIN_TOTAL] = N_("Min. in all"),
    [FF_QUANTITY_TOTAL] = N_("Max. in all"),
    [FF_QUANTITY_MINIMUM] = N_("Min./step"),
    [FF_QUANTITY_CAPACITY] = N_("Max./step"),
  };

  return titles[quantity] != NULL ? _(titles[quantity]) : NULL;
}

static FfGridColumn
describe_field (FfTablePage *self, FfField field)
{
  const FfFieldType type = ff_field_type (field);
  FfGridColumn column = { ff_field_title (field, self->network), ff_field_help (field),
                          .chars = type == FF_FIELD_FLAG ? 2 : 3,
                          .grows = type == FF_FIELD_TEXT || type == FF_FIELD_PROFILE,
                          .is_extra = field.member == FF_MEMBER_DATA ||
                                      field.member == FF_MEMBER_ARC_LABEL };

  if (field.member != FF_MEMBER_QUANTITY)
    return column;
  column.chars = 6;
  column.is_extra = self->kind == FF_TABLE_ARCS && field.quantity == FF_QUANTITY_MINIMUM &&
                    !self->has_arc_minimums;
  if (self->kind == FF_TABLE_TERMINALS && bound_title (field.quantity) != NULL)
    column.title = bound_title (field.quantity);
  if (field.quantity == FF_QUANTITY_TRANSIT && self->network->clock.enabled)
    column.title = self->transit_title;
  return column;
}

static FfGridColumn
get_column (gpointer data, guint index)
{
  FfTablePage *self = data;
  FfGridColumn column = { "#", _("The place in the file"), 2 };

  if (member_at (self, index) != FF_TABLE_ORDINAL)
    column = describe_field (self, column_at (self, index));
  else if (self->kind == FF_TABLE_TERMINALS)
    column = (FfGridColumn){ _("Kind"), _("Source, sink or waiting"), 6 };
  if (index == self->sort_column)
    column.sorted = self->descending ? -1 : 1;
  return column;
}

static void
get_cell (gpointer data, guint row, guint column, FfGridCell *cell)
{
  const FfTablePage *self = data;
  const FfLinkRef ref = ff_table_page_row (self, row);
  const FfField field = field_at (self, row, column);
  FfFieldValue value;
  guint n_pieces;

  if (member_at (self, column) == FF_TABLE_ORDINAL)
    {
      cell->text = self->kind == FF_TABLE_TERMINALS
                       ? g_strdup (ff_field_title (ff_field_for_node_link (ref.kind), NULL))
                       : g_strdup_printf ("%u", ref.index);
      return;
    }
  if (!ff_field_get (field, self->network, ref.index, &value))
    return;
  cell->kind = ff_field_type (field) == FF_FIELD_FLAG ? FF_CELL_FLAG : FF_CELL_TEXT;
  cell->checked = value.flag;
  cell->profile = value.profile;
  cell->horizon = self->network->horizon;
  n_pieces = value.profile != NULL ? ff_profile_n_pieces (value.profile) : 0;
  if (cell->kind == FF_CELL_TEXT && n_pieces <= FF_FIELD_MAX_PIECES)
    cell->text = ff_field_format (field, &value);
  if (value.profile != NULL)
    cell->summary = ff_profile_summarize (value.profile, field.quantity, self->network);
  /* Bounds that are not set recede, so that those that are set stand out. */
  cell->muted = field.member == FF_MEMBER_QUANTITY && ff_field_placeholder (field) != NULL &&
                ff_field_is_default (field, &value);
}

gboolean
ff_table_page_is_selected (gpointer data, guint row)
{
  return gtk_bitset_contains (selected (data), ff_table_page_row (data, row).index);
}

void
ff_table_page_pick (gpointer data, guint first, guint last, FfPick how)
{
  FfTablePage *self = data;
  FfSelection *selection = ff_subject_get_selection (self->subject);
  g_autoptr (GtkBitset) set = gtk_bitset_new_empty ();

  /* An edit keeps the selection and changes all of it, except for an id, which only one node can
   * have. */
  if (how == FF_PICK_ENSURE && ff_table_page_is_selected (self, first) &&
      member_at (self, ff_cell_grid_get_column (self->grid)) != FF_MEMBER_ID)
    return;
  for (guint row = first; how != FF_PICK_NONE && row <= last; row++)
    gtk_bitset_add (set, ff_table_page_row (self, row).index);
  self->picking = TRUE;
  if (how == FF_PICK_TOGGLE)
    ff_selection_toggle (selection, item_kind (self), ff_table_page_row (self, first).index);
  else if (self->kind == FF_TABLE_ARCS)
    ff_selection_set (selection, NULL, set);
  else
    ff_selection_set (selection, set, NULL);
  self->picking = FALSE;
}

static gboolean
apply (gpointer data, guint row, guint column, const char *text, GError **error)
{
  FfTablePage *self = data;

  return ff_subject_set_text (self->subject, field_at (self, row, column), text, error);
}

static void
activate (gpointer data, guint row, guint column, const GdkRectangle *rect)
{
  FfTablePage *self = data;
  const FfField field = field_at (self, row, column);
  FfFieldValue value;

  ff_field_get (field, self->network, ff_table_page_row (self, row).index, &value);
  if (value.profile == NULL)
    ff_subject_set_flag (self->subject, field, !value.flag);
  else
    ff_profile_editor_popup (GTK_WIDGET (self->grid), *rect, GTK_POS_BOTTOM, self->subject, field);
}

static void
list_rows (FfTablePage *self)
{
  const FfField column = column_at (self, self->sort_column);
  FfLinkRef *rows;

  g_clear_pointer (&self->rows, g_array_unref);
  self->rows = ff_table_list_rows (self->kind, self->network);
  rows = (gpointer) self->rows->data;
  if (column.member != FF_TABLE_ORDINAL)
    ff_field_sort (column, self->network, rows, self->rows->len, self->descending);
  else if (self->descending)
    for (guint i = 0; i < self->rows->len / 2; i++)
      {
        const FfLinkRef row = rows[i];

        rows[i] = rows[self->rows->len - 1 - i];
        rows[self->rows->len - 1 - i] = row;
      }
}

static gboolean
has_arc_minimums (const FfNetwork *network)
{
  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    if (!ff_link_is_default (ff_network_arc (network, i)->link, FF_QUANTITY_MINIMUM))
      return TRUE;
  return FALSE;
}

static void
list_cells (FfTablePage *self)
{
  g_clear_pointer (&self->columns, g_array_unref);
  self->columns = ff_table_list_columns (self->kind, self->network);
  /* At first, and when the column of data that it was has gone, the order is the file's. */
  if (self->sort_column >= self->columns->len)
    for (self->sort_column = 0; member_at (self, self->sort_column) != FF_TABLE_ORDINAL;)
      self->sort_column++;
  self->has_arc_minimums = has_arc_minimums (self->network);
  g_free (self->transit_title);
  self->transit_title =
      g_strdup_printf ("%s (%s)", ff_network_quantity_title (self->network, FF_QUANTITY_TRANSIT),
                       ff_transit_unit (&self->network->clock).name);
  list_rows (self);
}

guint
ff_table_page_find_row (const FfTablePage *self, FfLinkRef ref)
{
  for (guint row = 0; row < self->rows->len; row++)
    if (ff_table_page_row (self, row).index == ref.index &&
        ff_table_page_row (self, row).kind == ref.kind)
      return row;
  return FF_NONE;
}

/* The cursor stays with its item, unless items were removed, which renumbers them. */
static void
rebuild (FfTablePage *self)
{
  const guint old_row = ff_cell_grid_get_row (self->grid);
  const guint old_count = self->rows->len;
  const FfLinkRef item =
      old_row < old_count ? ff_table_page_row (self, old_row) : (FfLinkRef){ 0, FF_NONE };
  guint row;

  g_clear_pointer (&self->network, ff_network_unref);
  self->network = ff_network_ref (ff_subject_get_network (self->subject));
  list_cells (self);
  ff_cell_grid_refresh (self->grid);
  row = self->rows->len >= old_count ? ff_table_page_find_row (self, item) : FF_NONE;
  if (row != FF_NONE && row != old_row)
    ff_cell_grid_set_cursor (self->grid, row, ff_cell_grid_get_column (self->grid));
}

static void
sort (gpointer data, guint column)
{
  FfTablePage *self = data;

  self->descending = column == self->sort_column && !self->descending;
  self->sort_column = column;
  list_rows (self);
  ff_cell_grid_refresh (self->grid);
  /* Show the top of the new order, and leave a cursor that is among the titles there. */
  ff_cell_grid_set_cursor (self->grid, ff_cell_grid_get_row (self->grid) == FF_NONE ? FF_NONE : 0,
                           column);
}

static void
reveal_selection (FfTablePage *self)
{
  const guint cursor = ff_cell_grid_get_row (self->grid);

  if (cursor != FF_NONE && ff_table_page_is_selected (self, cursor))
    return;
  for (guint row = 0; row < self->rows->len; row++)
    if (ff_table_page_is_selected (self, row))
      {
        ff_cell_grid_set_cursor (self->grid, row, ff_cell_grid_get_column (self->grid));
        return;
      }
}

static void
refresh (FfTablePage *self, gboolean moved)
{
  if (!gtk_widget_get_mapped (GTK_WIDGET (self->grid)))
    return;
  if (self->network != ff_subject_get_network (self->subject))
    rebuild (self);
  else if (moved)
    ff_cell_grid_refresh (self->grid);
  if (moved && !self->picking)
    reveal_selection (self);
}

static void
on_map (FfTablePage *self)
{
  refresh (self, TRUE);
}

static const FfGridSource source = { count_rows,
                                     count_columns,
                                     get_column,
                                     get_cell,
                                     apply,
                                     ff_table_page_insert_row,
                                     ff_table_page_remove_rows,
                                     ff_table_page_is_selected,
                                     ff_table_page_pick,
                                     activate,
                                     sort,
                                     ff_table_page_paste };

static void
ff_table_page_finalize (GObject *object)
{
  FfTablePage *self = FF_TABLE_PAGE (object);

  g_clear_pointer (&self->network, ff_network_unref);
  g_array_unref (self->columns);
  g_array_unref (self->rows);
  g_free (self->transit_title);
  G_OBJECT_CLASS (ff_table_page_parent_class)->finalize (object);
}

static void
ff_table_page_class_init (FfTablePageClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ff_table_page_finalize;
}

static void
ff_table_page_init (FfTablePage *self)
{
  self->sort_column = FF_NONE;
  self->network = ff_network_new ();
}

FfTablePage *
ff_table_page_attach (FfCellGrid *grid, FfSubject *subject, FfTableKind kind)
{
  g_autoptr (FfTablePage) self = g_object_new (FF_TYPE_TABLE_PAGE, NULL);

  self->grid = grid;
  self->subject = ff_hold (self, subject);
  self->kind = kind;
  list_cells (self);
  ff_cell_grid_set_source (grid, &source, self);
  ff_cell_grid_set_cursor (grid, 0, kind == FF_TABLE_TERMINALS ? 2 : 1);
  ff_connect (subject, "changed", G_CALLBACK (refresh), self);
  g_signal_connect_object (grid, "map", G_CALLBACK (on_map), self,
                           G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  return self;
}

void
ff_table_page_export (FfTablePage *self, GFile *file)
{
  if (self->network != ff_subject_get_network (self->subject))
    rebuild (self);
  ff_table_export (ff_subject_get_workspace (self->subject), self->kind, self->rows, file);
}
