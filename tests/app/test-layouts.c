/* The room that the frontier gets: beside the network, in the whole window, and when presenting. */
#include "app/frontier/ff-frontier-view.h"
#include "app/storage/ff-examples.h"
#include "app/windows.h"

static FfWindow *
open_paper (void)
{
  FfWindow *window = open_example ("paper");

  await_solved (window);
  settle ();
  return window;
}

static gboolean
shows (FfWindow *window, const char *id)
{
  return gtk_widget_get_mapped (find_by_id (window, id));
}

static GtkWidget *
plot_of (FfWindow *window)
{
  return find_by_type (window, FF_TYPE_FRONTIER_VIEW);
}

static void
test_small_window (void)
{
  FfWindow *window = fresh_window ();
  g_autoptr (GFile) file = ff_example_file ("evacuation");

  gtk_window_set_default_size (GTK_WINDOW (window), 1024, 640);
  wait_until (gtk_widget_get_height (GTK_WIDGET (window)) <= 640);
  ff_window_open (window, file);
  wait_until (plot_of (window) != NULL && gtk_widget_get_mapped (plot_of (window)));
  settle ();
  g_assert_cmpint (gtk_widget_get_height (GTK_WIDGET (window)), <=, 640);
  g_assert_cmpint (gtk_widget_get_height (plot_of (window)), >=, 240);
}

static void
test_window_made_small (void)
{
  FfWindow *window = fresh_window ();
  g_autoptr (GFile) file = ff_example_file ("evacuation");

  gtk_window_set_default_size (GTK_WINDOW (window), 1280, 800);
  wait_until (gtk_widget_get_height (GTK_WIDGET (window)) > 700);
  ff_window_open (window, file);
  wait_until (plot_of (window) != NULL && gtk_widget_get_mapped (plot_of (window)));
  settle ();
  gtk_window_set_default_size (GTK_WINDOW (window), 1024, 640);
  wait_until (gtk_widget_get_height (GTK_WIDGET (window)) <= 640);
  settle ();
  wait_until (gtk_widget_get_height (plot_of (window)) >= 240);
}

/* Opens the popover of a tool, which must lie wholly to one side of the plot. */
static void
assert_keeps_off_plot (FfWindow *window, const char *tool)
{
  GtkWidget *popover = find_by_type (find_by_id (window, tool), GTK_TYPE_POPOVER);
  graphene_rect_t plot;
  double inset;
  double ignored;

  click_widget (find_by_id (window, tool));
  wait_until (gtk_widget_get_mapped (popover));
  settle ();
  g_assert_true (gtk_widget_compute_bounds (plot_of (window), GTK_WIDGET (window), &plot));

  GdkPopup *surface = GDK_POPUP (gtk_native_get_surface (GTK_NATIVE (popover)));

  gtk_native_get_surface_transform (GTK_NATIVE (window), &inset, &ignored);

  const double left = gdk_popup_get_position_x (surface) - inset;
  const double right = left + gdk_surface_get_width (GDK_SURFACE (surface));

  g_assert_true (right <= plot.origin.x || left >= plot.origin.x + plot.size.width);
  press_keys ("Escape");
}

static void
test_fill (void)
{
  FfWindow *window = open_paper ();
  const int width = gtk_widget_get_width (plot_of (window));

  assert_keeps_off_plot (window, "budget");
  assert_keeps_off_plot (window, "changes");
  click_widget (find_by_id (window, "fill"));
  g_assert_false (shows (window, "network_slot") || shows (window, "edit_slot"));
  g_assert_cmpint (gtk_widget_get_width (plot_of (window)), >, 2 * width);
  assert_keeps_off_plot (window, "budget");
  assert_keeps_off_plot (window, "changes");
  press_keys ("alt+1");
  g_assert_true (shows (window, "network_slot") && shows (window, "edit_slot"));
  g_assert_cmpint (gtk_widget_get_width (plot_of (window)), ==, width);
}

static void
test_present (void)
{
  FfWindow *window = open_paper ();
  FfPlayback *playback = ff_workspace_get_playback (ff_window_get_workspace (window));
  const FfNetwork *network = window_network (window);
  const int width = gtk_widget_get_width (plot_of (window));
  const int height = gtk_widget_get_height (plot_of (window));
  GtkWidget *focus;

  press_keys ("ctrl+a alt+3");
  focus = gtk_window_get_focus (GTK_WINDOW (window));
  press_keys ("F5");
  g_assert_true (shows (window, "network_slot") && shows (window, "playback_slot"));
  g_assert_false (shows (window, "export_button") || shows (window, "edit_slot"));
  press_keys ("Right Right Left Page_Down Page_Down Down Page_Up Delete");
  g_assert_cmpfloat (ff_playback_get_time (playback), ==, 1);
  g_assert_cmpuint (ff_results_get_point (window_results (window)), ==, 2);
  g_assert_true (window_network (window) == network);

  /* The key that ends a blank screen does nothing else. */
  press_keys ("period");
  g_assert_true (gtk_widget_has_css_class (GTK_WIDGET (window), "blank"));
  press_keys ("Page_Down");
  g_assert_false (gtk_widget_has_css_class (GTK_WIDGET (window), "blank"));
  g_assert_cmpuint (ff_results_get_point (window_results (window)), ==, 2);

  press_keys ("Escape");
  g_assert_true (shows (window, "table_slot") && shows (window, "edit_slot"));
  g_assert_true (gtk_window_get_focus (GTK_WINDOW (window)) == focus);
  wait_until (gtk_widget_get_width (plot_of (window)) == width &&
              gtk_widget_get_height (plot_of (window)) == height);
}

static void
test_solve_is_quiet (void)
{
  FfWindow *window = open_paper ();
  GtkWidget *solve = find_by_id (window, "solve_button");

  set_horizon (window, 5);
  g_assert_false (gtk_widget_has_css_class (solve, "suggested-action"));
  activate (window, "live", NULL);
  set_horizon (window, 6);
  g_assert_true (gtk_widget_has_css_class (solve, "suggested-action"));
  activate (window, "live", NULL);
  g_assert_false (gtk_widget_has_css_class (solve, "suggested-action"));
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  start_application ();
  g_test_add_func ("/layouts/fill", test_fill);
  g_test_add_func ("/layouts/present", test_present);
  g_test_add_func ("/layouts/solve-is-quiet", test_solve_is_quiet);
  g_test_add_func ("/layouts/small-window", test_small_window);
  g_test_add_func ("/layouts/window-made-small", test_window_made_small);
  return harness_run ();
}
