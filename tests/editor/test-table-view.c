#include "app/editor/ff-cell-grid-private.h"
#include "app/editor/ff-profile-editor.h"
#include "app/editor/ff-table-view.h"
#include "fixture.h"
#include "io/network/ff-arc-csv.h"

enum
{
  COLUMN_FROM = 1,
  COLUMN_CAPACITY = 4,
  COLUMN_COST1,
};

static void
set_up (Fixture *f, gconstpointer unused)
{
  fixture_open (f, ff_table_view_new, 660, 480);
  g_assert_cmpint (gtk_widget_get_width (f->view), <=, 660);
  gtk_widget_grab_focus (f->view);
}

static FfCellGrid *
grid_of (Fixture *f)
{
  return FF_CELL_GRID (find_by_type (f->view, FF_TYPE_CELL_GRID));
}

static void
click_cell (Fixture *f, guint row, guint column)
{
  const GdkRectangle rect = ff_cell_grid_get_cell_rect (grid_of (f), row, column);

  click_at (grid_of (f), rect.x + 12, rect.y + 12, 1);
}

static void
assert_selected (Fixture *f, FfItemKind kind, const char *expected)
{
  const GtkBitset *set = ff_selection_get (f->selection, kind);
  g_autoptr (GString) listed = g_string_new (NULL);

  for (guint i = 0; i < gtk_bitset_get_size (set); i++)
    g_string_append_printf (listed, "%s%u", i > 0 ? " " : "", gtk_bitset_get_nth (set, i));
  g_assert_cmpstr (listed->str, ==, expected);
}

static void
test_paper_by_keyboard (Fixture *f, gconstpointer unused)
{
  static const char *const arcs[] = {
    "1\t2\t2;3\t2\t2\t3", "1\t3\t1;1;2\t2\t2\t4",         "2\t4\t3;3;1\t2\t7\t2",
    "2\t5\t1\t2\t9\t2",   "3\t4\t2;2;1\t2\t4;4;5\t6;6;1", "3\t5\t1;1;3\t2\t7\t5",
    "4\t5\t1\t2\t1\t5"
  };
  g_autoptr (FfNetwork) paper = paper_network ();
  g_autoptr (FfNetwork) empty = ff_network_new ();

  ff_document_replace (f->document, empty);
  press_keys ("ctrl+Next");
  screenshot (f->view, "table-empty");
  for (guint i = 0; i < 5; i++)
    press_keys ("Insert Return");
  press_keys ("Right Right space ctrl+Home Left space ctrl+Prior");
  for (guint i = 0; i < G_N_ELEMENTS (arcs); i++)
    {
      press_keys ("Insert");
      enter (arcs[i], "Return");
    }
  screenshot (f->view, "table-paper");
  enter ("\t4\t3", "Return");
  g_assert_true (ff_network_same_problem (network_of (f), paper));
}

static void
test_sort_and_select (Fixture *f, gconstpointer unused)
{
  click_cell (f, FF_NONE, COLUMN_COST1);
  click_cell (f, 0, COLUMN_FROM);
  assert_selected (f, FF_ITEM_ARC, "6");
  press_keys ("shift+Down shift+Down");
  assert_selected (f, FF_ITEM_ARC, "0 1 6");
  press_keys ("ctrl+Down ctrl+space");
  assert_selected (f, FF_ITEM_ARC, "0 1 4 6");

  press_keys ("ctrl+Home Right Right Right Right Up Return Down");
  assert_selected (f, FF_ITEM_ARC, "3");
  enter ("0", "Return");
  assert_selected (f, FF_ITEM_ARC, "3");
  g_assert_cmpuint (ff_cell_grid_get_row (grid_of (f)), ==, 6);
  select_range (f, FF_ITEM_ARC, 4, 1);
  g_assert_cmpuint (ff_cell_grid_get_row (grid_of (f)), ==, 2);
  press_keys ("Escape");
  assert_selected (f, FF_ITEM_ARC, "");
}

static void
test_edit_several (Fixture *f, gconstpointer unused)
{
  click_cell (f, 0, COLUMN_COST1);
  press_keys ("ctrl+a");
  enter ("x", "Return");
  g_assert_nonnull (find_by_text (f->view, "“x” is not a number"));
  screenshot (f->view, "table-error");
  press_keys ("Escape");
  enter ("2", "Return");
  for (guint i = 0; i < 7; i++)
    assert_profile (arc_profile (f, i, FF_QUANTITY_COST1), "2");
  g_assert_cmpuint (undo_all (f), ==, 1);
}

static void
test_applies_on_leaving (Fixture *f, gconstpointer unused)
{
  const GdkRectangle rect = ff_cell_grid_get_cell_rect (grid_of (f), 2, COLUMN_CAPACITY);

  double_click_at (grid_of (f), rect.x + 12, rect.y + 12);
  type_text ("1,5");
  click_cell (f, 4, COLUMN_CAPACITY);
  assert_profile (arc_profile (f, 2, FF_QUANTITY_CAPACITY), "1.5");
  type_text ("6");
  click_widget (find_by_type (find_by_id (f->view, "amount"), GTK_TYPE_ENTRY));
  assert_profile (arc_profile (f, 4, FF_QUANTITY_CAPACITY), "6");
  g_assert_cmpuint (undo_all (f), ==, 2);
}

static void
test_delete (Fixture *f, gconstpointer unused)
{
  press_keys ("ctrl+End Delete Delete");
  g_assert_cmpuint (ff_network_n_arcs (network_of (f)), ==, 5);
  assert_selected (f, FF_ITEM_ARC, "4");
  press_keys ("ctrl+Next Down Delete");
  g_assert_cmpuint (ff_network_find_node (network_of (f), "2"), ==, FF_NONE);
  g_assert_cmpuint (ff_network_n_arcs (network_of (f)), ==, 2);
  press_keys ("ctrl+a Delete Delete ctrl+Prior Delete");
  g_assert_cmpuint (ff_network_n_nodes (network_of (f)), ==, 0);
  g_assert_cmpuint (undo_all (f), ==, 4);
}

static void
test_terminals (Fixture *f, gconstpointer unused)
{
  const FfLink *sink;

  press_keys ("ctrl+Prior Down Right");
  enter ("2,5", "Return");
  press_keys ("End alt+Down");
  wait_until (find_by_type (f->view, FF_TYPE_PROFILE_EDITOR) != NULL);
  press_keys ("Down");
  enter ("4", "Return");
  screenshot (f->view, "table-profile");
  press_keys ("Escape");
  sink = ff_network_node (network_of (f), 4)->links[FF_LINK_SINK];
  assert_decimal (ff_link_number (sink, FF_QUANTITY_TOTAL), "2.5");
  assert_profile (sink->profiles[FF_QUANTITY_COST2], "0: 0; 1: 4");
  press_keys ("Delete");
  g_assert_null (ff_network_node (network_of (f), 4)->links[FF_LINK_SINK]);

  load_example (f, "evacuation");
  screenshot (f->view, "table-terminals");
  press_keys ("ctrl+Prior");
  click_cell (f, 3, 4);
  g_assert_nonnull (ff_network_node (network_of (f), 3)->links[FF_LINK_WAIT]);
  screenshot (f->view, "table-nodes");
  press_keys ("ctrl+Prior");
  screenshot (f->view, "table-arcs");
}

static void
test_many_rows (Fixture *f, gconstpointer unused)
{
  g_autoptr (FfNetwork) network = ff_network_copy (network_of (f));
  GdkRectangle rect;

  for (guint i = 7; i < 20000; i++)
    ff_network_add_arc (network, i % 5, i / 5 % 5);
  ff_document_replace (f->document, network);
  select_range (f, FF_ITEM_ARC, 12345, 1);
  rect = ff_cell_grid_get_cell_rect (grid_of (f), 12345, 0);
  g_assert_cmpint (rect.y, >=, rect.height);
  g_assert_cmpint (rect.y + rect.height, <=, gtk_widget_get_height (GTK_WIDGET (grid_of (f))));
  press_keys ("Next Next ctrl+End ctrl+Home Home Up Return Return");
  select_range (f, FF_ITEM_ARC, 12345, 1);
  g_assert_cmpuint (ff_cell_grid_get_row (grid_of (f)), ==, 12345);
  click_cell (f, 12343, COLUMN_COST1);
  gdk_clipboard_set_text (gtk_widget_get_clipboard (f->view), "1\t1\t3\n");
  press_keys ("ctrl+v");
  wait_until (ff_profile_n_pieces (arc_profile (f, 12343, FF_QUANTITY_COST1)) > 1);
  assert_profile (arc_profile (f, 12343, FF_QUANTITY_COST1), "0: 1; 2: 3");
}

static void
test_export (Fixture *f, gconstpointer unused)
{
  g_autofree char *path = harness_path ("table.csv");
  g_autofree char *expected = ff_arc_csv_write (network_of (f));
  g_autofree char *written = NULL;

  click_widget (find_by_text (f->view, "Export CSV…"));
  choose_file (path);
  wait_until (f->message != NULL);
  g_assert_cmpstr (f->message, ==, "Exported “table.csv”");
  g_assert_true (g_file_get_contents (path, &written, NULL, NULL));
  g_assert_cmpstr (written, ==, expected);
}

static void
test_export_what_is_shown (Fixture *f, gconstpointer unused)
{
  g_autofree char *path = harness_path ("terminals.csv");
  g_autofree char *written = NULL;

  press_keys ("ctrl+Prior");
  click_widget (find_by_text (f->view, "Export CSV…"));
  choose_file (path);
  wait_until (f->message != NULL);
  g_assert_true (g_file_get_contents (path, &written, NULL, NULL));
  g_assert_nonnull (strstr (written, "\n5,sink,0,"));
}

static void
test_export_follows_the_order_shown (Fixture *f, gconstpointer unused)
{
  g_autofree char *path = harness_path ("sorted.csv");
  g_autofree char *written = NULL;
  g_auto (GStrv) lines = NULL;

  click_cell (f, FF_NONE, 0);
  click_widget (find_by_text (f->view, "Export CSV…"));
  choose_file (path);
  wait_until (f->message != NULL);
  g_assert_true (g_file_get_contents (path, &written, NULL, NULL));
  lines = g_strsplit (g_strchomp (written), "\n", -1);
  g_assert_true (g_str_has_prefix (lines[1], "6,"));
  g_assert_true (g_str_has_prefix (lines[g_strv_length (lines) - 1], "0,"));
}

static void
test_paste_follows_the_order_shown (Fixture *f, gconstpointer unused)
{
  click_cell (f, FF_NONE, 0);
  click_cell (f, 1, COLUMN_CAPACITY);
  gdk_clipboard_set_text (gtk_widget_get_clipboard (f->view), "8\t30\n9\t40\n");
  press_keys ("ctrl+v");
  wait_until (ff_document_get_undo_description (f->document) != NULL);
  assert_profile (arc_profile (f, 5, FF_QUANTITY_CAPACITY), "8");
  assert_profile (arc_profile (f, 4, FF_QUANTITY_COST1), "40");

  gdk_clipboard_set_text (gtk_widget_get_clipboard (f->view), "1\n-1\n");
  press_keys ("ctrl+v");
  wait_until (f->message != NULL);
  g_assert_cmpstr (f->message, ==, "Row 2, column 1: cannot be negative");
  g_assert_cmpuint (undo_all (f), ==, 1);
}

static void
test_data_columns (Fixture *f, gconstpointer unused)
{
  g_autoptr (FfNetwork) network = ff_network_copy (network_of (f));

  for (guint i = 0; i < 20; i++)
    {
      g_autofree char *key = g_strdup_printf ("column %u", i);

      ff_data_put (&ff_network_edit_arc (network, 3)->data, ff_datum_from_cell (key, "7"));
    }
  ff_document_commit (f->document, network, "Import");
  press_keys ("End");
  enter ("high", "Return");
  g_assert_cmpstr (ff_data_text (ff_network_arc (network_of (f), 0)->data, "column 19"), ==,
                   "high");
  press_keys ("Up Up Return Down");
  assert_selected (f, FF_ITEM_ARC, "3");
  screenshot (f->view, "table-data");
  /* The column that the table is sorted by goes away. */
  g_assert_cmpuint (undo_all (f), ==, 2);
  press_keys ("ctrl+Home");
  assert_selected (f, FF_ITEM_ARC, "0");
}

static void
test_numbers_from_zero (Fixture *f, gconstpointer unused)
{
  g_auto (FfGridCell) cell = ff_cell_grid_read_cell (grid_of (f), 3, 0);

  g_assert_cmpstr (cell.text, ==, "3");
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
#define ADD(name, test) g_test_add ("/table-view/" name, Fixture, NULL, set_up, test, fixture_close)
  ADD ("paper-by-keyboard", test_paper_by_keyboard);
  ADD ("sort-and-select", test_sort_and_select);
  ADD ("edit-several", test_edit_several);
  ADD ("applies-on-leaving", test_applies_on_leaving);
  ADD ("delete", test_delete);
  ADD ("terminals", test_terminals);
  ADD ("many-rows", test_many_rows);
  ADD ("numbers-from-zero", test_numbers_from_zero);
  ADD ("export", test_export);
  ADD ("export-what-is-shown", test_export_what_is_shown);
  ADD ("export-follows-the-order-shown", test_export_follows_the_order_shown);
  ADD ("paste-follows-the-order-shown", test_paste_follows_the_order_shown);
  ADD ("data-columns", test_data_columns);
  return harness_run ();
}
