/* Follows docs/tutorial.md from an empty window, with the real mouse and keyboard. Its screenshots
 * are those of the manual. */
#include "app/canvas/ff-canvas.h"
#include "app/common/ff-settings.h"
#include "app/export/ff-export-dialog.h"
#include "app/frontier/ff-frontier-view.h"
#include "app/windows.h"
#include "io/ff-network-file.h"
#include "support/support.h"

static FfCanvas *
canvas_of (FfWindow *window)
{
  return FF_CANVAS (find_by_type (window, FF_TYPE_CANVAS));
}

static FfVector
node_point (FfWindow *window, guint number)
{
  FfProjection projection = ff_canvas_get_projection (canvas_of (window));

  return ff_projection_node (&projection, number - 1).center;
}

static void
place_nodes (FfWindow *window)
{
  static const FfVector places[] = {
    { 80, 290 }, { 250, 130 }, { 250, 450 }, { 400, 290 }, { 640, 290 }
  };

  press_keys ("alt+4");
  type_text ("4\t3");
  click_widget (find_by_id (window, "node_tool"));
  for (guint i = 0; i < G_N_ELEMENTS (places); i++)
    {
      click_at (canvas_of (window), places[i].x, places[i].y, GDK_BUTTON_PRIMARY);
      if (i == 0)
        press_keys ("s");
    }
  wait_until (find_by_text (window, "Mark a node as the sink") != NULL);
  press_keys ("t");
}

static void
draw_arcs (FfWindow *window)
{
  static const struct
  {
    guint from;
    guint to;
    const char *values;
  } arcs[] = {
    { 1, 2, "2;3\t2\t2\t3" }, { 1, 3, "1;1;2\t2\t2\t4" },         { 2, 4, "3;3;1\t2\t7\t2" },
    { 2, 5, "1\t2\t9\t2" },   { 3, 4, "2;2;1\t2\t4;4;5\t6;6;1" }, { 3, 5, "1;1;3\t2\t7\t5" },
    { 4, 5, "1\t2\t1\t5" },
  };

  press_keys ("a");
  for (guint i = 0; i < G_N_ELEMENTS (arcs); i++)
    {
      const FfVector from = node_point (window, arcs[i].from);
      const FfVector to = node_point (window, arcs[i].to);

      drag_pointer (canvas_of (window), from.x, from.y, to.x, to.y);
      type_text (arcs[i].values);
      press_keys ("Return");
    }
}

static void
ask_what_if (FfWindow *window)
{
  FfRect pill;

  click_widget (find_by_id (window, "capacity_show"));
  pill = ff_canvas_locate_value (canvas_of (window), 1, FF_QUANTITY_CAPACITY);
  click_at (canvas_of (window), pill.x + pill.width / 2, pill.y + pill.height / 2,
            GDK_BUTTON_PRIMARY);
  press_keys ("1 Return");
  await_solved (window);
  g_assert_cmpuint (ff_frontier_n_points (ff_results_get_frontier (window_results (window))), <, 5);
  press_keys ("ctrl+z");
  await_solved (window);
  click_widget (find_by_id (window, "flow_show"));
}

static void
click_point (FfWindow *window, guint point)
{
  GtkWidget *plot = find_by_type (window, FF_TYPE_FRONTIER_VIEW);
  double x;
  double y;

  g_assert_true (
      ff_frontier_view_locate (FF_FRONTIER_VIEW (plot), ff_choice_point (point), &x, &y));
  click_at (plot, x, y, GDK_BUTTON_PRIMARY);
  g_assert_cmpuint (ff_results_get_point (window_results (window)), ==, point);
}

static void
watch (FfWindow *window)
{
  FfPlayback *playback = ff_workspace_get_playback (ff_window_get_workspace (window));

  /* With reduced motion, a click on a point does not play. */
  if (!ff_playback_get_playing (playback))
    press_keys ("space");
  wait_until (ff_playback_get_time (playback) > 0);
  activate (window, "next-step", NULL);
  g_assert_false (ff_playback_get_playing (playback));
}

static void
take_picture (gpointer window, const char *name)
{
  xdotool ("mousemove 9999 9999");
  screenshot (window, name);
}

static void export(FfWindow *window)
{
  g_autofree char *path = harness_path ("frontier.png");
  GtkWindow *dialog;

  click_widget (find_by_id (window, "export_button"));
  wait_until ((dialog = find_window (FF_TYPE_EXPORT_DIALOG)) != NULL);
  focus_window (dialog);
  wait_until (gtk_widget_is_sensitive (find_by_id (dialog, "save_button")) &&
              gtk_picture_get_paintable (GTK_PICTURE (find_by_id (dialog, "picture"))) != NULL);
  take_picture (dialog, "export");
  click_widget (find_by_id (dialog, "save_button"));
  choose_file (path);
  wait_until (find_window (FF_TYPE_EXPORT_DIALOG) == NULL);

  g_autoptr (GdkTexture) figure = gdk_texture_new_from_filename (path, NULL);
  g_assert_nonnull (figure);
  g_assert_cmpint (gdk_texture_get_width (figure), >, 400);
}

static void
save (FfWindow *window)
{
  g_autofree char *path = harness_path ("first.flowfront");
  g_autoptr (FfNetwork) paper = paper_network ();

  focus_window (GTK_WINDOW (window));
  press_keys ("ctrl+s");
  choose_file (path);
  wait_until (has_title (window, "first.flowfront"));

  g_autoptr (FfNetwork) saved = ff_network_load_path (path, NULL, NULL, NULL);
  g_assert_true (ff_network_same_problem (saved, paper));
}

static void
test_first_network (void)
{
  FfWindow *window = fresh_window ();

  take_picture (window, "start");
  click_widget (find_by_id (window, "start_new_button"));
  place_nodes (window);
  draw_arcs (window);
  await_solved (window);
  assert_frontier (ff_results_get_frontier (window_results (window)),
                   "(24, 34) 0..1/6; (25, 29) 1/6..1/3; (27, 25) 1/3..3/8; (30, 20) 3/8..1/2; "
                   "(31, 19) 1/2..1");
  wait_until (g_getenv ("FF_SCREENSHOTS") == NULL || find_by_text (window, "up to date") == NULL);
  press_keys ("Escape Escape");
  take_picture (window, "drawn");

  click_point (window, 1);
  g_assert_nonnull (find_by_text (find_by_id (window, "card1"), "25"));
  g_assert_nonnull (find_by_text (find_by_id (window, "card2"), "29"));
  watch (window);
  activate (window, "set-step", g_variant_new_double (1.5));
  click_widget (find_by_id (window, "routes_tab"));
  take_picture (window, "flow");
  ask_what_if (window);
  export(window);
  save (window);
}

static void
test_example (void)
{
  FfWindow *window = open_example ("evacuation");

  await_solved (window);
  click_point (window, 8);
  ff_playback_set_playing (ff_workspace_get_playback (ff_window_get_workspace (window)), FALSE);
  activate (window, "set-step", g_variant_new_double (6.5));
  click_widget (find_by_id (window, "routes_tab"));
  wait_until (find_by_text (window, " routes") != NULL);
  take_picture (window, "window");
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  start_application ();

  g_autoptr (GSettings) settings = ff_settings_open ();
  g_settings_set (settings, "window-size", "(ii)", 1120, 720);
  g_test_add_func ("/tutorial/first-network", test_first_network);
  g_test_add_func ("/tutorial/example", test_example);
  return harness_run ();
}
