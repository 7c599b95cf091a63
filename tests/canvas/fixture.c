#include "canvas/fixture.h"

#include "app/canvas/ff-canvas-pane.h"
#include "support/support.h"

static void
remember (Fixture *f, const char *message)
{
  ff_text_set (&f->message, message);
}

void
set_up_empty (Fixture *f, gconstpointer unused)
{
  GtkWidget *pane;

  f->workspace = ff_workspace_new ();
  f->document = ff_workspace_get_document (f->workspace);
  g_object_set (ff_workspace_get_results (f->workspace), "live", FALSE, NULL);
  g_signal_connect_swapped (f->workspace, "message", G_CALLBACK (remember), f);
  pane = ff_canvas_pane_new (f->workspace);
  f->window = show_widget (pane, 760, 540);
  f->canvas = FF_CANVAS (find_by_type (pane, FF_TYPE_CANVAS));
  gtk_widget_grab_focus (pane);
}

void
set_up_paper (Fixture *f, gconstpointer unused)
{
  g_autoptr (FfNetwork) paper = paper_network ();

  set_up_empty (f, NULL);
  ff_document_replace (f->document, paper);
  settle ();
}

void
tear_down (Fixture *f, gconstpointer unused)
{
  g_object_add_weak_pointer (G_OBJECT (f->canvas), (gpointer *) &f->canvas);
  gtk_window_destroy (f->window);
  wait_until (f->canvas == NULL);
  g_assert_finalize_object (f->workspace);
  g_free (f->message);
}

const FfNetwork *
network (Fixture *f)
{
  return ff_document_get_network (f->document);
}

guint
undo_all (Fixture *f)
{
  guint steps = 0;

  while (ff_document_undo (f->document))
    steps++;
  return steps;
}
