#include "app/editor/ff-table-page.h"

#include "app/common/ff-object.h"
#include "app/editor/ff-profile-editor.h"
#include "model/edit/ff-edit.h"
#include "model/layout/ff-layout.h"

#include <glib/gi18n.h>

/* A column that shows no FfMember: the arc's or node's place in the file, or a terminal's
 * kind. */
#define ORDINAL FF_N_MEMBERS

typedef struct
{
  guint member;
  guint chars;
  gboolean grows;
  FfQuantity quantity;
} Column;

/* FF_MEMBER_QUANTITY stands for one column for each quantity of the table's links. */
static const Column arc_columns[] = {
  { ORDINAL, 2 },
  { FF_MEMBER_FROM, 3, TRUE },
  { FF_MEMBER_TO, 3, TRUE },
  { FF_MEMBER_QUANTITY, 6 },
  { FF_MEMBER_ARC_LABEL, 3, TRUE },
};
static const Column node_columns[] = {
  { ORDINAL, 2 },        { FF_MEMBER_ID, 6, TRUE }, { FF_MEMBER_SOURCE, 2 },
  { FF_MEMBER_SINK, 2 }, { FF_MEMBER_WAIT, 2 },     { FF_MEMBER_ZONE, 2 },
  { FF_MEMBER_X, 5 },    { FF_MEMBER_Y, 5 },        { FF_MEMBER_NODE_LABEL, 6, TRUE },
};
static const Column terminal_columns[] = {
  { FF_MEMBER_ID, 6, TRUE },
  { ORDINAL, 8 },
  { FF_MEMBER_QUANTITY, 6 },
};

static const struct
{
  const Column *columns;
  guint n_columns;
  FfLinkKinds links;
} tables[FF_N_TABLES] = {
  [FF_TABLE_ARCS] = { arc_columns, G_N_ELEMENTS (arc_columns), FF_ON_ARCS },
  [FF_TABLE_NODES] = { node_columns, G_N_ELEMENTS (node_columns) },
  [FF_TABLE_TERMINALS] = { terminal_columns, G_N_ELEMENTS (terminal_columns), FF_ON_NODE_LINKS },
};

struct _FfTablePage
{
  GObject parent_instance;
  FfCellGrid *grid;
  FfSubject *subject;
  FfTableKind kind;
  GArray *columns;    /* of Column */
  FfNetwork *network; /* that the rows were made from; it lags while the grid is hidden */
  GArray *rows;       /* of FfLinkRef; a node's kind means nothing */
  guint sort_column;
  gboolean descending;
  gboolean picking;
};

G_DEFINE_FINAL_TYPE (FfTablePage, ff_table_page, G_TYPE_OBJECT)

static FfLinkRef
row_at (const FfTablePage *self, guint row)
{
  return g_array_index (self->rows, FfLinkRef, row);
}

static const Column *
column_at (const FfTablePage *self, guint column)
{
  return &g_array_index (self->columns, Column, column);
}

static guint
member_at (const FfTablePage *self, guint column)
{
  return column_at (self, column)->member;
}

static FfField
field_of (const Column *column, FfLinkKind link)
{
  return (FfField){ column->member, link, column->quantity };
}

static FfField
field_at (const FfTablePage *self, guint row, guint column)
{
  return field_of (column_at (self, column), row_at (self, row).kind);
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

static FfGridColumn
get_column (gpointer data, guint index)
{
  const FfTablePage *self = data;
  const Column *column = column_at (self, index);
  const FfField field = field_of (column, FF_LINK_ARC);
  FfGridColumn result = { "#", _("The place in the file"), column->chars, column->grows };

  if (column->member != ORDINAL)
    {
      result.title = ff_field_title (field, self->network);
      result.help = ff_field_help (field);
    }
  else if (self->kind == FF_TABLE_TERMINALS)
    {
      result.title = _("Kind");
      result.help = _("Source, sink or waiting");
    }
  if (index == self->sort_column)
    result.sorted = self->descending ? -1 : 1;
  return result;
}

static void
get_cell (gpointer data, guint row, guint column, FfGridCell *cell)
{
  const FfTablePage *self = data;
  const FfLinkRef ref = row_at (self, row);
  const FfField field = field_at (self, row, column);
  FfFieldValue value;
  guint n_pieces;

  if (member_at (self, column) == ORDINAL)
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
}

static gboolean
is_selected (gpointer data, guint row)
{
  return gtk_bitset_contains (selected (data), row_at (data, row).index);
}

static void
pick (gpointer data, guint first, guint last, FfPick how)
{
  FfTablePage *self = data;
  FfSelection *selection = ff_subject_get_selection (self->subject);
  g_autoptr (GtkBitset) set = gtk_bitset_new_empty ();

  /* An edit keeps the selection and changes all of it, except for an id, which only one node can
   * have. */
  if (how == FF_PICK_ENSURE && is_selected (self, first) &&
      member_at (self, ff_cell_grid_get_column (self->grid)) != FF_MEMBER_ID)
    return;
  for (guint row = first; how != FF_PICK_NONE && row <= last; row++)
    gtk_bitset_add (set, row_at (self, row).index);
  self->picking = TRUE;
  if (how == FF_PICK_TOGGLE)
    ff_selection_toggle (selection, item_kind (self), row_at (self, first).index);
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

  ff_field_get (field, self->network, row_at (self, row).index, &value);
  if (value.profile == NULL)
    ff_subject_set_flag (self->subject, field, !value.flag);
  else
    ff_profile_editor_popup (GTK_WIDGET (self->grid), *rect, GTK_POS_BOTTOM, self->subject, field);
}

static void
list_rows (FfTablePage *self)
{
  const guint count = self->kind == FF_TABLE_ARCS ? ff_network_n_arcs (self->network)
                                                  : ff_network_n_nodes (self->network);
  const guint member = member_at (self, self->sort_column);
  const gboolean backwards = member == ORDINAL && self->descending;
  const guint n_kinds = self->kind == FF_TABLE_TERMINALS ? FF_N_NODE_LINKS : 1;

  g_array_set_size (self->rows, 0);
  for (guint i = 0; i < n_kinds * count; i++)
    {
      const guint place = backwards ? n_kinds * count - 1 - i : i;
      const FfLinkRef ref = { n_kinds > 1 ? place / count : FF_LINK_ARC, place % count };

      if (n_kinds == 1 || ff_network_link (self->network, ref) != NULL)
        g_array_append_val (self->rows, ref);
    }
  if (member != ORDINAL)
    ff_field_sort (field_of (column_at (self, self->sort_column), FF_LINK_ARC), self->network,
                   (gpointer) self->rows->data, self->rows->len, self->descending);
}

static guint
find_row (const FfTablePage *self, FfLinkRef ref)
{
  for (guint row = 0; row < self->rows->len; row++)
    if (row_at (self, row).index == ref.index && row_at (self, row).kind == ref.kind)
      return row;
  return FF_NONE;
}

/* The cursor stays with its item, unless items were removed, which renumbers them. */
static void
rebuild (FfTablePage *self)
{
  const guint old_row = ff_cell_grid_get_row (self->grid);
  const guint old_count = self->rows->len;
  const FfLinkRef item = old_row < old_count ? row_at (self, old_row) : (FfLinkRef){ 0, FF_NONE };
  guint row;

  g_clear_pointer (&self->network, ff_network_unref);
  self->network = ff_network_ref (ff_subject_get_network (self->subject));
  list_rows (self);
  ff_cell_grid_refresh (self->grid);
  row = self->rows->len >= old_count ? find_row (self, item) : FF_NONE;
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

  if (cursor != FF_NONE && is_selected (self, cursor))
    return;
  for (guint row = 0; row < self->rows->len; row++)
    if (is_selected (self, row))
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

static guint
add_arc (FfTablePage *self, FfNetwork *network)
{
  const guint row = ff_cell_grid_get_row (self->grid);
  const FfArc *model = row != FF_NONE ? ff_network_arc (network, row_at (self, row).index) : NULL;
  const guint from = model != NULL ? model->to : 0;

  while (ff_network_n_nodes (network) < 2)
    ff_layout_add_node (network);
  return ff_edit_add_arc (network, from, (from + 1) % ff_network_n_nodes (network),
                          model != NULL ? model->link : NULL);
}

static void
insert_row (gpointer data)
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
  ff_cell_grid_set_cursor (self->grid, find_row (self, (FfLinkRef){ FF_LINK_ARC, index }), 1);
  ff_cell_grid_edit (self->grid);
}

static void
remove_rows (gpointer data)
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
      ff_subject_set_flag (self->subject, ff_field_for_node_link (row_at (self, row).kind), FALSE);
      return;
    }
  if (is_arc)
    ff_network_remove (network, NULL, 0, (gconstpointer) items->data, items->len);
  else
    ff_network_remove (network, (gconstpointer) items->data, items->len, NULL, 0);
  ff_document_commit (ff_subject_get_document (self->subject), network, _("Delete"));
  if (ff_cell_grid_get_row (self->grid) != FF_NONE)
    pick (self, ff_cell_grid_get_row (self->grid), ff_cell_grid_get_row (self->grid), FF_PICK_ONLY);
}

static const FfGridSource source = { count_rows, count_columns, get_column,  get_cell,
                                     apply,      insert_row,    remove_rows, is_selected,
                                     pick,       activate,      sort };

static void
ff_table_page_finalize (GObject *object)
{
  FfTablePage *self = FF_TABLE_PAGE (object);

  g_clear_pointer (&self->network, ff_network_unref);
  g_array_unref (self->columns);
  g_array_unref (self->rows);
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
  self->columns = g_array_new (FALSE, FALSE, sizeof (Column));
  self->rows = g_array_new (FALSE, FALSE, sizeof (FfLinkRef));
  self->network = ff_network_new ();
}

static void
add_columns (FfTablePage *self, Column column)
{
  if (column.member != FF_MEMBER_QUANTITY)
    {
      g_array_append_val (self->columns, column);
      return;
    }
  for (column.quantity = 0; column.quantity < FF_N_LINK_QUANTITIES; column.quantity++)
    {
      const FfQuantityInfo *info = ff_quantity_info (column.quantity);

      column.grows = info->is_profile;
      if ((info->links & tables[self->kind].links) != 0)
        g_array_append_val (self->columns, column);
    }
}

void
ff_table_page_attach (FfCellGrid *grid, FfSubject *subject, FfTableKind kind)
{
  g_autoptr (FfTablePage) self = g_object_new (FF_TYPE_TABLE_PAGE, NULL);

  self->grid = grid;
  self->subject = ff_hold (self, subject);
  self->kind = kind;
  for (guint i = 0; i < tables[kind].n_columns; i++)
    add_columns (self, tables[kind].columns[i]);
  while (member_at (self, self->sort_column) != ORDINAL)
    self->sort_column++;
  ff_cell_grid_set_source (grid, &source, self);
  ff_cell_grid_set_cursor (grid, 0, kind == FF_TABLE_TERMINALS ? 2 : 1);
  ff_connect (subject, "changed", G_CALLBACK (refresh), self);
  g_signal_connect_object (grid, "map", G_CALLBACK (on_map), self,
                           G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}
