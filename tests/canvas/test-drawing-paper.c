/* A new user draws the paper's network in an empty window, with mouse and keyboard only. */
#include "app/windows.h"
#include "canvas/drawing.h"
#include "support/support.h"

/* Clicks a field of the Edit pane, and types over what it holds. */
static void
fill (FfWindow *window, const char *field, const char *text)
{
  click_widget (find_by_type (find_by_id (window, field), GTK_TYPE_ENTRY));
  press_keys ("ctrl+a");
  type_text (text);
  press_keys ("Return");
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

  press_keys ("ctrl+n");
  wait_until (find_by_text (window, "Draw a Network") != NULL);
  canvas = FF_CANVAS (find_by_type (window, FF_TYPE_CANVAS));
  screenshot (window, "paper-empty");
  fill (window, "horizon", "4");
  fill (window, "amount", "3");

  click_widget (find_by_id (window, "node_tool"));
  for (guint i = 0; i < G_N_ELEMENTS (places); i++)
    click_point (canvas, (FfVector){ places[i].x * gtk_widget_get_width (GTK_WIDGET (canvas)),
                                     places[i].y * gtk_widget_get_height (GTK_WIDGET (canvas)) });
  press_keys ("a");
  for (guint i = 0; i < G_N_ELEMENTS (arcs); i++)
    {
      drag_between (canvas, node_point (canvas, arcs[i].from), node_point (canvas, arcs[i].to));
      fill (window, "transit", arcs[i].values);
    }
  choose_from_menu (canvas, node_point (canvas, 0), "Source");
  choose_from_menu (canvas, node_point (canvas, 4), "Sink");
  g_assert_true (ff_network_same_problem (window_network (window), paper));

  await_solved (window);
  screenshot (window, "paper-drawn");
  frontier = ff_results_get_frontier (window_results (window));
  assert_frontier (frontier, "(24, 34) 0..1/6; (25, 29) 1/6..1/3; (27, 25) 1/3..3/8; "
                             "(30, 20) 3/8..1/2; (31, 19) 1/2..1");
  g_assert_nonnull (find_by_text (window, "(24, 34)"));
  press_keys ("Next Next Next Next");
  wait_until (find_by_text (window, "(31, 19)") != NULL);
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
