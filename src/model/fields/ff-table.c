#include "model/fields/ff-table.h"

static const FfField arc_columns[] = {
  { FF_TABLE_ORDINAL },   { FF_MEMBER_FROM },      { FF_MEMBER_TO },
  { FF_MEMBER_QUANTITY }, { FF_MEMBER_ARC_LABEL },
};
static const FfField node_columns[] = {
  { FF_TABLE_ORDINAL }, { FF_MEMBER_ID },   { FF_MEMBER_SOURCE },
  { FF_MEMBER_SINK },   { FF_MEMBER_WAIT }, { FF_MEMBER_ZONE },
  { FF_MEMBER_X },      { FF_MEMBER_Y },    { FF_MEMBER_NODE_LABEL },
};
/* Supplies and demands come first, and each lower bound stands beside its upper one. */
static const FfField terminal_columns[] = {
  { FF_MEMBER_ID },
  { FF_TABLE_ORDINAL },
  { FF_MEMBER_QUANTITY, .quantity = FF_QUANTITY_MIN_TOTAL },
  { FF_MEMBER_QUANTITY, .quantity = FF_QUANTITY_TOTAL },
  { FF_MEMBER_QUANTITY, .quantity = FF_QUANTITY_MINIMUM },
  { FF_MEMBER_QUANTITY, .quantity = FF_QUANTITY_CAPACITY },
  { FF_MEMBER_QUANTITY, .quantity = FF_QUANTITY_COST1 },
  { FF_MEMBER_QUANTITY, .quantity = FF_QUANTITY_COST2 },
};

static void
append_column (GArray *columns, FfField column)
{
  g_array_append_val (columns, column);
}

GArray *
ff_table_list_columns (FfTableKind kind, const FfNetwork *network)
{
  GArray *columns = g_array_new (FALSE, FALSE, sizeof (FfField));
  const FfLinkKind owner = kind == FF_TABLE_ARCS ? FF_LINK_ARC : FF_LINK_SOURCE;
  g_autoptr (GPtrArray) keys = NULL;

  if (kind == FF_TABLE_TERMINALS)
    return g_array_append_vals (columns, terminal_columns, G_N_ELEMENTS (terminal_columns));
  if (kind == FF_TABLE_NODES)
    g_array_append_vals (columns, node_columns, G_N_ELEMENTS (node_columns));
  for (guint i = 0; kind == FF_TABLE_ARCS && i < G_N_ELEMENTS (arc_columns); i++)
    if (arc_columns[i].member != FF_MEMBER_QUANTITY)
      append_column (columns, arc_columns[i]);
    else
      FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
        append_column (columns, (FfField){ FF_MEMBER_QUANTITY, FF_LINK_ARC, quantity });

  keys = kind == FF_TABLE_ARCS ? ff_network_arc_keys (network) : ff_network_node_keys (network);
  for (guint i = 0; i < keys->len; i++)
    append_column (columns, (FfField){ FF_MEMBER_DATA, owner, .key = g_ptr_array_index (keys, i) });
  return columns;
}

GArray *
ff_table_list_rows (FfTableKind kind, const FfNetwork *network)
{
  GArray *rows = g_array_new (FALSE, FALSE, sizeof (FfLinkRef));
  const guint count =
      kind == FF_TABLE_ARCS ? ff_network_n_arcs (network) : ff_network_n_nodes (network);
  const guint n_kinds = kind == FF_TABLE_TERMINALS ? FF_N_NODE_LINKS : 1;

  for (guint i = 0; i < n_kinds * count; i++)
    {
      const FfLinkRef ref = { n_kinds > 1 ? i / count : FF_LINK_ARC, i % count };

      if (n_kinds == 1 || ff_network_link (network, ref) != NULL)
        g_array_append_val (rows, ref);
    }
  return rows;
}

FfField
ff_table_field (FfField column, FfLinkRef row)
{
  if (column.member == FF_MEMBER_QUANTITY)
    column.link = row.kind;
  return column;
}
