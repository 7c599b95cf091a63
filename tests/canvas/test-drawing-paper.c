/* A new user draws the paper's network in an empty window, with mouse and keyboard only. */
#include "app/windows.h"
#include "canvas/drawing.h"
#include "support/support.h"

/* A click, a drag, a key and a chord such as Ctrl+N count as one input each. With the Edit pane's
 * fields, the same drawing takes 123 by mouse, and 110 with Alt+4 and Page Down. */
#define MOST_INPUTS 100

static guint n_inputs;

static void
press (const char *key)
{
  press_keys (key);
  n_inputs++;
}

static void
type (const char *text)
{
  type_text (text);
  n_inputs += (guint) strlen (text);
}

/* The card of the arc before stays open unless it hides the node. */
static void
draw_arc (FfCanvas *canvas, guint from, guint to)
{
  const FfVector start = node_point (canvas, from);
  GtkWidget *pane = gtk_widget_get_parent (GTK_WIDGET (canvas));

  if (gtk_widget_pick (pane, start.x, start.y, GTK_PICK_DEFAULT) != GTK_WIDGET (canvas))
    press ("Return");
  drag_between (canvas, start, node_point (canvas, to));
  n_inputs++;
}

static void
test_paper (void)
{
  static const FfVector places[] = {
    { 0.1, 0.5 }, { 0.35, 0.25 }, { 0.35, 0.75 }, { 0.58, 0.5 }, { 0.9, 0.5 }
  };
  /* Transit, capacity and both costs, with Tab between them. */
  static const struct
  {
    guint from;
    guint to;
    const char *values;
  } arcs[] = {
    { 0, 1, "2;3\t2\t2\t3" }, { 0, 2, "1;1;2\t2\t2\t4" },         { 1, 3, "3;3;1\t2\t7\t2" },
    { 1, 4, "1\t2\t9\t2" },   { 2, 3, "2;2;1\t2\t4;4;5\t6;6;1" }, { 2, 4, "1;1;3\t2\t7\t5" },
    { 3, 4, "1\t2\t1\t5" },
  };
  g_autoptr (FfNetwork) paper = paper_network ();
  FfWindow *window = fresh_window ();
  const FfFrontier *frontier;
  FfCanvas *canvas;

  press ("ctrl+n");
  wait_until (find_by_text (window, "Draw a Network") != NULL);
  canvas = FF_CANVAS (find_by_type (window, FF_TYPE_CANVAS));
  screenshot (window, "paper-empty");
  press ("alt+4");
  type ("4\t3");

  click_widget (find_by_id (window, "node_tool"));
  n_inputs++;
  for (guint i = 0; i < G_N_ELEMENTS (places); i++)
    {
      click_point (canvas, (FfVector){ places[i].x * gtk_widget_get_width (GTK_WIDGET (canvas)),
                                       places[i].y * gtk_widget_get_height (GTK_WIDGET (canvas)) });
      n_inputs++;
      if (i == 0)
        press ("s");
    }
  press ("t");
  press ("a");
  for (guint i = 0; i < G_N_ELEMENTS (arcs); i++)
    {
      draw_arc (canvas, arcs[i].from, arcs[i].to);
      type (arcs[i].values);
    }
  screenshot (window, "paper-typing");
  press ("Return");
  g_test_message ("%u clicks and keys", n_inputs);
  g_assert_cmpuint (n_inputs, <=, MOST_INPUTS);
  g_assert_true (ff_network_same_problem (window_network (window), paper));

  await_solved (window);
  screenshot (window, "paper-drawn");
  frontier = ff_results_get_frontier (window_results (window));
  assert_frontier (frontier, "(24, 34) 0..1/6; (25, 29) 1/6..1/3; (27, 25) 1/3..3/8; "
                             "(30, 20) 3/8..1/2; (31, 19) 1/2..1");
  g_assert_nonnull (find_by_text (find_by_id (window, "card1"), "24"));
  press_keys ("Next Next Next Next");
  wait_until (find_by_text (find_by_id (window, "card1"), "31") != NULL);
  close_windows ();
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  start_application ();
  g_test_add_func ("/drawing/paper", test_paper);
  return harness_run ();
}
