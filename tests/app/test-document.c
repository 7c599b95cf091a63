#include "app/state/ff-document.h"
#include "support/support.h"

static FfDocument *
paper_document (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  FfDocument *document = ff_document_new ();

  ff_document_replace (document, network);
  return document;
}

static FfNetwork *
with_horizon (FfDocument *document, guint horizon)
{
  FfNetwork *network = ff_network_copy (ff_document_get_network (document));

  network->horizon = horizon;
  return network;
}

static void
test_unlimited_undo (void)
{
  FfDocument *document = paper_document ();

  for (guint horizon = 5; horizon <= 5000; horizon++)
    {
      g_autoptr (FfNetwork) network = with_horizon (document, horizon);
      ff_document_commit (document, network, "Horizon");
    }
  for (guint horizon = 4999; horizon >= 4; horizon--)
    {
      g_assert_true (ff_document_undo (document));
      g_assert_cmpuint (ff_document_get_network (document)->horizon, ==, horizon);
    }
  g_assert_false (ff_document_undo (document));
  g_assert_cmpstr (ff_document_get_redo_description (document), ==, "Horizon");
  g_assert_true (ff_document_redo (document));
  g_assert_cmpuint (ff_document_get_network (document)->horizon, ==, 5);

  g_autoptr (FfNetwork) branch = with_horizon (document, 77);
  ff_document_commit (document, branch, "Branch");
  g_assert_false (ff_document_redo (document));
  g_assert_finalize_object (document);
}

static void
test_gesture (void)
{
  FfDocument *document = paper_document ();
  g_autoptr (FfNetwork) same = with_horizon (document, 4);
  g_autoptr (FfNetwork) first = with_horizon (document, 8);
  g_autoptr (FfNetwork) second = with_horizon (document, 9);

  ff_document_preview (document, first);
  g_assert_cmpuint (ff_document_get_committed (document)->horizon, ==, 4);
  ff_document_roll_back (document);
  g_assert_cmpuint (ff_document_get_network (document)->horizon, ==, 4);

  ff_document_preview (document, first);
  ff_document_commit (document, same, "Nothing");
  g_assert_cmpuint (ff_document_get_network (document)->horizon, ==, 4);
  g_assert_null (ff_document_get_undo_description (document));

  ff_document_preview (document, first);
  ff_document_preview (document, second);
  ff_document_commit (document, second, "Drag");
  g_assert_true (ff_document_undo (document));
  g_assert_cmpuint (ff_document_get_network (document)->horizon, ==, 4);
  g_assert_false (ff_document_undo (document));
  g_assert_finalize_object (document);
}

static void
assert_selection_fits (FfDocument *document)
{
  const GtkBitset *nodes = ff_selection_get (ff_document_get_selection (document), FF_ITEM_NODE);

  g_assert_cmpuint (gtk_bitset_get_maximum (nodes), <,
                    ff_network_n_nodes (ff_document_get_network (document)));
}

static void
test_selection_follows (void)
{
  FfDocument *document = paper_document ();
  FfSelection *selection = ff_document_get_selection (document);
  g_autoptr (FfNetwork) smaller = ff_network_copy (ff_document_get_network (document));
  const guint last = 4;

  g_signal_connect (document, "changed", G_CALLBACK (assert_selection_fits), NULL);
  g_signal_connect_swapped (selection, "changed", G_CALLBACK (assert_selection_fits), document);
  ff_selection_toggle (selection, FF_ITEM_NODE, last);
  ff_network_remove (smaller, &last, 1, NULL, 0);
  ff_document_commit (document, smaller, "Delete");
  g_assert_true (gtk_bitset_is_empty (ff_selection_get (selection, FF_ITEM_NODE)));
  ff_document_undo (document);
  g_assert_true (gtk_bitset_contains (ff_selection_get (selection, FF_ITEM_NODE), last));
  ff_document_redo (document);
  g_assert_true (gtk_bitset_is_empty (ff_selection_get (selection, FF_ITEM_NODE)));
  g_assert_finalize_object (document);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/document/unlimited-undo", test_unlimited_undo);
  g_test_add_func ("/document/gesture", test_gesture);
  g_test_add_func ("/document/selection-follows", test_selection_follows);
  return g_test_run ();
}
