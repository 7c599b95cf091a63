#include "fixture.h"

#include "app/flow/ff-playback-bar.h"
#include "app/flow/ff-routes-pane.h"
#include "app/flow/ff-time-space-view.h"
#include "app/flow/ff-trace-pane.h"
#include "app/frontier/ff-frontier-pane.h"
#include "app/frontier/ff-frontier-view.h"
#include "app/window/ff-results-actions.h"
#include "render/ff-wording.h"

static void
on_message (FfWorkspace *workspace, const char *text, Fixture *f)
{
  g_free (f->message);
  f->message = g_strdup (text);
}

static GtkWidget *
box_of (GtkOrientation orientation, GtkWidget *first, GtkWidget *second)
{
  GtkWidget *box = gtk_box_new (orientation, 1);

  gtk_box_append (GTK_BOX (box), first);
  gtk_box_append (GTK_BOX (box), second);
  return box;
}

static void
show_views (Fixture *f)
{
  GtkWidget *column;

  f->frontier = ff_frontier_pane_new (f->workspace);
  f->bar = ff_playback_bar_new (f->workspace);
  f->time_space = ff_time_space_view_new (f->workspace);
  f->routes = ff_routes_pane_new (f->workspace);
  f->trace = ff_trace_pane_new (f->workspace);
  f->panes = GTK_STACK (gtk_stack_new ());
  gtk_stack_add_child (f->panes, f->routes);
  gtk_stack_add_child (f->panes, f->trace);
  column = box_of (GTK_ORIENTATION_VERTICAL, f->frontier, GTK_WIDGET (f->panes));
  gtk_box_set_homogeneous (GTK_BOX (column), TRUE);
  gtk_widget_set_hexpand (column, FALSE);
  gtk_widget_set_size_request (column, 360, -1);
  f->window =
      show_widget (box_of (GTK_ORIENTATION_HORIZONTAL,
                           box_of (GTK_ORIENTATION_VERTICAL, f->time_space, f->bar), column),
                   1024, 640);
}

static void
run_test (gconstpointer test)
{
  Fixture f = { .workspace = ff_workspace_new () };

  f.document = ff_workspace_get_document (f.workspace);
  f.results = ff_workspace_get_results (f.workspace);
  f.solver = ff_results_get_solver (f.results);
  f.playback = ff_workspace_get_playback (f.workspace);
  f.actions = G_ACTION_GROUP (g_simple_action_group_new ());
  ff_results_add_actions (G_ACTION_MAP (f.actions), f.workspace);
  g_signal_connect (f.workspace, "message", G_CALLBACK (on_message), &f);
  show_views (&f);
  open_network (&f, paper_network ());
  wait_for_solver (&f);

  ((void (*) (Fixture *)) test) (&f);

  g_object_add_weak_pointer (G_OBJECT (f.results), (gpointer *) &f.results);
  gtk_window_destroy (f.window);
  g_object_unref (f.actions);
  g_object_unref (f.workspace);
  wait_until (f.results == NULL);
  g_free (f.message);
}

void
add_test (const char *path, void (*test) (Fixture *f))
{
  g_test_add_data_func (path, test, run_test);
}

void
open_network (Fixture *f, FfNetwork *network)
{
  ff_document_replace (f->document, network);
  ff_network_unref (network);
}

FfNetwork *
edit (Fixture *f)
{
  return ff_network_copy (ff_document_get_network (f->document));
}

void
commit (Fixture *f, FfNetwork *network)
{
  ff_document_commit (f->document, network, "Edit");
  ff_network_unref (network);
}

void
wait_for_solver (Fixture *f)
{
  wait_until (ff_live_solver_get_activity (f->solver) == FF_ACTIVITY_IDLE);
  settle ();
}

const char *
text_of (gpointer root, const char *id)
{
  GtkWidget *widget = find_by_id (root, id);

  g_assert_true (gtk_widget_get_mapped (widget));
  if (GTK_IS_BUTTON (widget))
    return gtk_button_get_label (GTK_BUTTON (widget));
  if (GTK_IS_INSCRIPTION (widget))
    return gtk_inscription_get_text (GTK_INSCRIPTION (widget));
  return gtk_label_get_text (GTK_LABEL (widget));
}

void
click_choice (Fixture *f, FfChoice choice)
{
  FfFrontierView *view = FF_FRONTIER_VIEW (find_by_id (f->frontier, "view"));
  double x;
  double y;

  g_assert_true (ff_frontier_view_locate (view, choice, &x, &y));
  click_at (view, x, y, GDK_BUTTON_PRIMARY);
}

void
assert_choice (Fixture *f, const char *expected)
{
  g_autofree char *text =
      ff_choice_describe (ff_results_get_frontier (f->results), ff_results_get_choice (f->results));

  g_autofree char *figures =
      g_strdup_printf ("(%s, %s)", text_of (find_by_id (f->frontier, "card1"), "figure"),
                       text_of (find_by_id (f->frontier, "card2"), "figure"));

  g_assert_cmpstr (text, ==, expected);
  g_assert_cmpstr (figures, ==, strchr (expected, '('));
}

void
assert_mark (Fixture *f, FfMarksKind kind, FfLinkRef link, guint step, const char *amount)
{
  FfMarksKind found;
  const FfFlow *marks = ff_results_get_marks (f->results, &found);

  g_assert_nonnull (marks);
  g_assert_cmpint (found, ==, kind);
  assert_decimal (ff_flow_at (marks, link, step), amount);
}
