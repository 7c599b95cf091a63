#include "io/network/ff-node-csv.h"
#include "model/fields/ff-table.h"
#include "profiles.h"
#include "support/support.h"

#include <string.h>

enum
{
  COLUMN_FROM = 1,
  COLUMN_CAPACITY = 4,
  COLUMN_COST1,
  COLUMN_LABEL = 8,
  COLUMN_DATA,
};

/* Returns the error's message, or NULL. */
static char *
try_paste (FfNetwork *network, FfTableKind kind, guint row, guint column, const char *text)
{
  g_autoptr (FfNetwork) before = ff_network_copy (network);
  g_autoptr (GArray) columns = ff_table_list_columns (kind, before);
  g_autoptr (GArray) rows = ff_table_list_rows (kind, before);
  g_autoptr (FfCells) cells = ff_cells_split (text, NULL);
  g_autoptr (GError) error = NULL;
  const FfTablePart part = { kind, &g_array_index (columns, FfField, column), columns->len - column,
                             rows->len > 0 ? &g_array_index (rows, FfLinkRef, row) : NULL,
                             MIN (rows->len - row, cells->n_rows) };

  return ff_table_paste (&part, network, cells, &error) ? NULL : g_strdup (error->message);
}

static void
paste (FfNetwork *network, FfTableKind kind, guint row, guint column, const char *text)
{
  g_autofree char *message = try_paste (network, kind, row, column, text);

  g_assert_cmpstr (message, ==, NULL);
}

static const FfProfile *
arc_profile (const FfNetwork *network, guint arc, FfQuantity quantity)
{
  return ff_network_arc (network, arc)->link->profiles[quantity];
}

static void
test_block (void)
{
  g_autoptr (FfNetwork) network = paper_network ();

  paste (network, FF_TABLE_ARCS, 4, COLUMN_CAPACITY, "1,500\t0.5\r\n\t1;2\r\n7\t\r\n\t\r\n");
  assert_profile (arc_profile (network, 3, FF_QUANTITY_CAPACITY), "2");
  assert_profile (arc_profile (network, 4, FF_QUANTITY_CAPACITY), "1500");
  assert_profile (arc_profile (network, 5, FF_QUANTITY_CAPACITY), "∞");
  assert_profile (arc_profile (network, 5, FF_QUANTITY_COST1), "0: 1; 1: 2");
  assert_profile (arc_profile (network, 6, FF_QUANTITY_COST1), "0");
  g_assert_cmpuint (ff_network_n_arcs (network), ==, 7);

  paste (network, FF_TABLE_ARCS, 0, COLUMN_CAPACITY, "5\n\n");
  assert_profile (arc_profile (network, 1, FF_QUANTITY_CAPACITY), "∞");
  assert_profile (arc_profile (network, 2, FF_QUANTITY_CAPACITY), "2");

  paste (network, FF_TABLE_ARCS, 0, COLUMN_LABEL,
         "\xef\xbb\xbf\"The \"\"old\"\"\tway\"\n5\" pipe\n");
  g_assert_cmpstr (ff_network_arc (network, 0)->label, ==, "The \"old\"\tway");
  g_assert_cmpstr (ff_network_arc (network, 1)->label, ==, "5\" pipe");
}

static void
test_refusals (void)
{
  static const struct
  {
    FfTableKind kind;
    guint row;
    guint column;
    const char *text;
    const char *message;
  } cases[] = {
    { FF_TABLE_ARCS, 0, COLUMN_CAPACITY, "1\t2\n3\tx\n", "Row 2, column 2: “x” is not a number" },
    { FF_TABLE_ARCS, 6, COLUMN_CAPACITY, "1\n2\n",
      "The cells reach past the last row. To add arcs, paste their ends too." },
    { FF_TABLE_ARCS, 0, COLUMN_LABEL, "a\tb\n", "The cells reach past the last column" },
    { FF_TABLE_ARCS, 0, COLUMN_FROM, "1\nQuay\n", "Row 2, column 1: No node is named “Quay”" },
    { FF_TABLE_NODES, 1, 2, "no\nperhaps\n", "Row 2, column 1: must be yes or no" },
    { FF_TABLE_TERMINALS, 1, 2, "1\n2\n", "The cells reach past the last row" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (FfNetwork) network = paper_network ();
      g_autofree char *message =
          try_paste (network, cases[i].kind, cases[i].row, cases[i].column, cases[i].text);

      g_assert_cmpstr (message, ==, cases[i].message);
    }
}

static void
assert_csv (GBytes *written, const char *expected)
{
  g_autoptr (GBytes) bytes = written;
  g_autofree char *text = g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
  g_autoptr (GString) lines = g_string_new (text);

  g_string_replace (lines, "\r", "", 0);
  if (strstr (lines->str, expected) == NULL)
    g_assert_cmpstr (lines->str, ==, expected);
}

static void
test_network_is_pasted_and_exported (void)
{
  g_autoptr (GArray) nodes = NULL;
  g_autoptr (GArray) terminals = NULL;
  g_autoptr (FfNetwork) network = ff_network_new ();

  paste (network, FF_TABLE_ARCS, 0, COLUMN_FROM, "Mill\tAsh\t0\nMill\tElm\t2\n");
  g_assert_cmpuint (ff_network_n_nodes (network), ==, 3);
  g_assert_cmpuint (ff_network_arc (network, 1)->to, ==, 2);
  paste (network, FF_TABLE_NODES, 0, 2, "x\t\t\t\t-1.5\t2\n\tTRUE\t\t\t0\t0\n\tyes\t\t\t0\t9\n");
  paste (network, FF_TABLE_TERMINALS, 0, 2, "\t50\t\n20\t20\t\n\t\t0;5\n");
  g_assert_cmpint (ff_network_amount_kind (network), ==, FF_AMOUNT_LEAST);

  ff_data_put (&ff_network_edit_node (network, 0)->data, ff_datum_from_cell ("x", "-3"));
  nodes = ff_table_list_rows (FF_TABLE_NODES, network);
  terminals = ff_table_list_rows (FF_TABLE_TERMINALS, network);
  assert_csv (ff_node_csv_write (network, nodes), "id,source,sink,wait,zone,x,y,label,note,data_x\n"
                                                  "Mill,true,false,false,false,-1.5,2,,,-3\n"
                                                  "Ash,false,true,false,false,0,0,,,\n");
  assert_csv (ff_terminal_csv_write (network, terminals),
              "node,kind,step,capacity,cost1,cost2,minimum,total,min_total\n"
              "Mill,source,0,inf,0,0,0,50,0\n"
              "Ash,sink,0,inf,0,0,0,20,20\n"
              "Elm,sink,0,inf,0,0,0,inf,0\n"
              "Elm,sink,1,inf,0,0,5,,\n");
}

static void
test_data (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (GArray) rows = ff_table_list_rows (FF_TABLE_ARCS, network);
  char order[8] = { 0 };
  FfDatum item;

  ff_data_put (&ff_network_edit_arc (network, 0)->data, ff_datum_from_cell ("risk", "1"));
  paste (network, FF_TABLE_ARCS, 0, COLUMN_DATA, "\nhigh\n0.5\n10\n-2\n0.25\n");
  g_assert_null (ff_data_text (ff_network_arc (network, 0)->data, "risk"));
  g_assert_true (ff_data_find (ff_network_arc (network, 3)->data, "risk", &item));
  g_assert_cmpint (item.kind, ==, FF_DATUM_NUMBER);
  ff_field_sort ((FfField){ FF_MEMBER_DATA, FF_LINK_ARC, .key = "risk" }, network,
                 (gpointer) rows->data, rows->len, FALSE);
  for (guint i = 0; i < rows->len; i++)
    order[i] = (char) ('0' + g_array_index (rows, FfLinkRef, i).index);
  g_assert_cmpstr (order, ==, "4523106");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tables/block", test_block);
  g_test_add_func ("/tables/refusals", test_refusals);
  g_test_add_func ("/tables/network-is-pasted-and-exported", test_network_is_pasted_and_exported);
  g_test_add_func ("/tables/data", test_data);
  return g_test_run ();
}
