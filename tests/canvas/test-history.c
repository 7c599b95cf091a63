/* Random edits, all undone, all redone, saved and reloaded. */
#include "app/canvas/ff-canvas-pane.h"
#include "canvas/drawing.h"
#include "io/ff-network-file.h"
#include "model/edit/ff-edit.h"
#include "model/layout/ff-layout.h"
#include "support/support.h"

#define ROUNDS 6
#define EDITS 120

typedef struct
{
  GRand *rand;
  FfDocument *document;
  GtkWidget *canvas;
} Session;

static guint
below (Session *session, guint limit)
{
  return (guint) g_rand_int_range (session->rand, 0, (gint32) limit);
}

static void
select_at_random (Session *session)
{
  const FfNetwork *network = ff_document_get_network (session->document);
  const guint counts[] = { ff_network_n_nodes (network), ff_network_n_arcs (network) };
  FfSelection *selection = ff_document_get_selection (session->document);

  ff_selection_set (selection, NULL, NULL);
  for (FfItemKind kind = FF_ITEM_NODE; kind <= FF_ITEM_ARC; kind++)
    for (guint n = below (session, 5); n > 0 && counts[kind] > 0; n--)
      ff_selection_toggle (selection, kind, below (session, counts[kind]));
}

static void
run_command (Session *session)
{
  static const char *const plain[] = { "delete", "cut",  "copy",    "duplicate",    "source",
                                       "sink",   "wait", "reverse", "add-opposite", "add-loop" };
  static const char *const sides[] = { "left", "column", "right", "top", "row", "bottom" };
  const guint choice = below (session, G_N_ELEMENTS (plain) + 5);
  g_autofree char *name = g_strconcat ("canvas.", plain[choice % G_N_ELEMENTS (plain)], NULL);

  if (choice < G_N_ELEMENTS (plain))
    gtk_widget_activate_action (session->canvas, name, NULL);
  else if (choice == G_N_ELEMENTS (plain))
    gtk_widget_activate_action (session->canvas, "canvas.align", "s", sides[below (session, 6)]);
  else if (choice == G_N_ELEMENTS (plain) + 1)
    gtk_widget_activate_action (session->canvas, "canvas.distribute", "s",
                                below (session, 2) ? "horizontally" : "vertically");
  else
    gtk_widget_activate_action (session->canvas, "canvas.add-node-at", "(dd)",
                                g_rand_double_range (session->rand, 0, 600),
                                g_rand_double_range (session->rand, 0, 400));
}

/* Both end on a later turn of the main loop. */
static void
paste_or_lay_out (Session *session)
{
  FfDocument *document = session->document;
  const FfNetwork *before = ff_document_get_network (document);
  GtkRoot *root = gtk_widget_get_root (session->canvas);

  if (ff_network_n_nodes (before) == 0)
    return;
  if (below (session, 3) == 0)
    {
      gtk_widget_activate_action (session->canvas, "canvas.layout", "s", "automatic");
      wait_until (find_by_text (root, "Laying out") == NULL);
      return;
    }
  ff_selection_toggle (ff_document_get_selection (document), FF_ITEM_NODE, 0);
  if (gtk_bitset_is_empty (ff_selection_get (ff_document_get_selection (document), FF_ITEM_NODE)))
    return;
  gtk_widget_activate_action (session->canvas, "canvas.copy", NULL);
  gtk_widget_activate_action (session->canvas, "canvas.paste", NULL);
  wait_until (ff_document_get_network (document) != before);
}

/* What the inspector and the table do. */
static void
edit_values (Session *session)
{
  static const char *const names[] = { "Köln", "a \"b\"\\", "R&D <b>", "7", "=1+1", "日本" };
  g_autoptr (FfNetwork) network = ff_network_copy (ff_document_get_network (session->document));
  g_autoptr (FfNetwork) donor = random_network (session->rand);
  const guint n_nodes = ff_network_n_nodes (network);
  const char *name = names[below (session, G_N_ELEMENTS (names))];

  if (n_nodes == 0 || ff_network_n_arcs (donor) == 0)
    return;
  switch (below (session, 4))
    {
    case 0:
      ff_edit_rename_node (network, below (session, n_nodes), name, NULL);
      break;
    case 1:
      ff_edit_set_through (network, below (session, n_nodes), below (session, 2) == 0, NULL);
      ff_text_set (&ff_network_edit_node (network, below (session, n_nodes))->note, name);
      break;
    case 2:
      network->horizon = donor->horizon;
      network->amount = donor->amount;
      break;
    default:
      ff_edit_add_arc (network, below (session, n_nodes), below (session, n_nodes),
                       ff_network_arc (donor, 0)->link);
    }
  ff_document_commit (session->document, network, "Edit");
}

/* Text, unlike a snapshot, cannot be changed by an edit that wrongly writes to what is shared. */
static GBytes *
current_text (Session *session)
{
  return ff_network_to_bytes (ff_document_get_network (session->document));
}

static void
assert_stage (Session *session, GBytes *expected)
{
  const FfNetwork *network = ff_document_get_network (session->document);
  g_autoptr (GBytes) text = current_text (session);
  g_autoptr (GError) error = NULL;
  g_autoptr (FfNetwork) reloaded = ff_network_from_bytes (text, NULL, NULL, NULL, &error);

  g_assert_no_error (error);
  g_assert_true (g_bytes_equal (text, expected));
  g_assert_true (ff_network_equal (network, reloaded));
}

static void
run_round (Session *session)
{
  g_autoptr (GPtrArray) stages = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
  g_autoptr (FfNetwork) start = random_network (session->rand);
  g_autoptr (FfNetwork) reloaded = NULL;
  g_autofree char *path = harness_path ("history.flowfront");

  ff_layout_missing (start, NULL, NULL);
  ff_document_replace (session->document, start);
  g_ptr_array_add (stages, current_text (session));
  for (guint i = 0; i < EDITS; i++)
    {
      const FfNetwork *before = ff_document_get_network (session->document);
      const guint choice = below (session, 12);

      select_at_random (session);
      (choice == 0 ? paste_or_lay_out : choice < 5 ? edit_values : run_command) (session);
      if (ff_document_get_network (session->document) != before)
        g_ptr_array_add (stages, current_text (session));
      if (i % 20 == 0)
        settle ();
    }
  g_assert_cmpuint (stages->len, >, EDITS / 3);

  for (guint i = stages->len; i-- > 0;)
    {
      assert_stage (session, stages->pdata[i]);
      g_assert_cmpint (ff_document_undo (session->document), ==, i > 0);
    }
  for (guint i = 0; i < stages->len; i++)
    {
      assert_stage (session, stages->pdata[i]);
      g_assert_cmpint (ff_document_redo (session->document), ==, i + 1 < stages->len);
    }

  g_assert_true (ff_network_save_path (ff_document_get_network (session->document), path, NULL));
  reloaded = ff_network_load_path (path, NULL, NULL, NULL);
  ff_document_replace (session->document, reloaded);
  assert_stage (session, stages->pdata[stages->len - 1]);
}

static void
test_random_edits (void)
{
  g_autoptr (FfWorkspace) workspace = ff_workspace_new ();
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);
  GtkWindow *window = show_widget (ff_canvas_pane_new (workspace), 640, 480);
  Session session = { rand, ff_workspace_get_document (workspace),
                      find_by_type (window, FF_TYPE_CANVAS) };

  for (guint round = 0; round < ROUNDS; round++)
    run_round (&session);
  gtk_window_destroy (window);
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  g_test_add_func ("/history/random-edits", test_random_edits);
  return harness_run ();
}
