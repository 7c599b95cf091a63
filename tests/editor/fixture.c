#include "fixture.h"

#include "io/ff-network-file.h"

static void
on_message (Fixture *f, const char *text)
{
  ff_text_set (&f->message, text);
}

void
fixture_open (Fixture *f, MakeView make_view, int width, int height)
{
  g_autoptr (FfNetwork) network = paper_network ();

  f->workspace = ff_workspace_new ();
  g_object_set (ff_workspace_get_results (f->workspace), "live", FALSE, NULL);
  f->document = ff_workspace_get_document (f->workspace);
  f->selection = ff_document_get_selection (f->document);
  g_signal_connect_swapped (f->workspace, "message", G_CALLBACK (on_message), f);
  ff_document_replace (f->document, network);
  f->view = make_view (f->workspace);
  f->window = show_widget (f->view, width, height);
}

void
fixture_close (Fixture *f, gconstpointer unused)
{
  g_object_add_weak_pointer (G_OBJECT (f->view), (gpointer *) &f->view);
  g_object_add_weak_pointer (G_OBJECT (f->workspace), (gpointer *) &f->workspace);
  gtk_window_destroy (f->window);
  g_object_unref (f->workspace);
  wait_until (f->view == NULL);
  wait_until (f->workspace == NULL);
  g_free (f->message);
}

const FfNetwork *
network_of (Fixture *f)
{
  return ff_document_get_network (f->document);
}

const FfProfile *
arc_profile (Fixture *f, guint arc, FfQuantity quantity)
{
  return ff_network_arc (network_of (f), arc)->link->profiles[quantity];
}

void
select_range (Fixture *f, FfItemKind kind, guint first, guint count)
{
  g_autoptr (GtkBitset) set = gtk_bitset_new_range (first, count);

  ff_selection_set (f->selection, kind == FF_ITEM_NODE ? set : NULL,
                    kind == FF_ITEM_ARC ? set : NULL);
  settle ();
}

void
load_example (Fixture *f, const char *name)
{
  g_autofree char *path =
      g_strdup_printf ("/io/github/flowfront/Flowfront/examples/%s.flowfront", name);
  g_autoptr (GBytes) bytes = g_resources_lookup_data (path, 0, NULL);
  g_autoptr (FfNetwork) network = ff_network_from_bytes (bytes, name, NULL, NULL, NULL);

  ff_document_replace (f->document, network);
  settle ();
}

guint
undo_all (Fixture *f)
{
  guint count = 0;

  while (ff_document_undo (f->document))
    count++;
  return count;
}

void
enter (const char *text, const char *keys)
{
  type_text (text);
  press_keys (keys);
}
