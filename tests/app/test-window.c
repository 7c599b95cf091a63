/* The window's keys, size, settings and helper windows. */
#include "app/storage/ff-examples.h"
#include "app/windows.h"

static FfPlayback *
playback_of (FfWindow *window)
{
  return ff_workspace_get_playback (ff_window_get_workspace (window));
}

static GtkEditable *
focus_field (FfWindow *window, const char *key)
{
  g_assert_true (gtk_widget_grab_focus (find_by_id (window, key)));
  press_keys ("ctrl+a");
  return GTK_EDITABLE (gtk_window_get_focus (GTK_WINDOW (window)));
}

static void
check_frame (FfWindow *window)
{
  g_assert_nonnull (find_by_id (window, "name1"));
}

/* The inspector has a turn of the main loop to itself, yet no frame is painted without it. */
static void
test_opens_in_turns (void)
{
  FfWindow *window = fresh_window ();

  activate (window, "new", NULL);
  g_assert_nonnull (find_by_id (window, "views"));
  g_assert_null (find_by_id (window, "name1"));
  g_signal_connect_object (gtk_widget_get_frame_clock (GTK_WIDGET (window)), "before-paint",
                           G_CALLBACK (check_frame), window, G_CONNECT_SWAPPED);
  settle ();
}

static void
test_fields_keep_their_keys (void)
{
  FfWindow *window = open_example ("paper");

  await_solved (window);
  set_horizon (window, 7);
  const FfNetwork *before = window_network (window);
  GtkEditable *field = focus_field (window, "name1");
  type_text ("n a, v. stx");
  press_keys ("Left Delete");
  g_assert_cmpstr (gtk_editable_get_text (field), ==, "n a, v. st");
  press_keys ("ctrl+z");
  g_assert_cmpstr (gtk_editable_get_text (field), !=, "n a, v. st");
  g_assert_true (window_network (window) == before);
  g_assert_false (ff_playback_get_playing (playback_of (window)));
  g_assert_cmpfloat (ff_playback_get_time (playback_of (window)), ==, 0);
}

static void
test_keys_elsewhere (void)
{
  FfWindow *window = open_example ("paper");

  await_solved (window);
  gtk_widget_grab_focus (find_by_id (window, "table_tab"));
  press_keys ("period period comma Page_Down Page_Down Page_Up");
  g_assert_cmpfloat (ff_playback_get_time (playback_of (window)), ==, 1);
  g_assert_cmpuint (ff_results_get_point (window_results (window)), ==, 1);

  /* Space presses the button that has the focus. */
  press_keys ("space");
  wait_until (gtk_widget_get_mapped (find_by_id (window, "table_slot")));
  g_assert_false (ff_playback_get_playing (playback_of (window)));
  press_keys ("alt+2 alt+5");
  g_assert_true (gtk_widget_get_mapped (find_by_id (window, "time_space_slot")));
  g_assert_true (gtk_widget_get_mapped (find_by_id (window, "routes_slot")));
}

static void
test_half_typed (void)
{
  g_autofree char *path = write_paper ("typed.flowfront");
  FfWindow *window = open_path (path);

  focus_field (window, "horizon");
  type_text ("1");
  press_keys ("ctrl+s");
  wait_until (horizon_in_file (path) == 1 && has_title (window, "typed"));
  type_text ("2");
  press_keys ("ctrl+w");
  answer ("Save Changes?", "Return");
  wait_until (count_windows () == 0);
  g_assert_cmpuint (horizon_in_file (path), ==, 12);
}

static void
test_live_solving (void)
{
  FfWindow *window = open_example ("paper");
  FfLiveSolver *solver = ff_results_get_solver (window_results (window));

  await_solved (window);
  activate (window, "live", NULL);
  focus_field (window, "horizon");
  type_text ("6");
  press_keys ("Return");
  g_assert_true (ff_live_solver_is_stale (solver));
  g_assert_cmpint (ff_live_solver_get_activity (solver), ==, FF_ACTIVITY_IDLE);
  focus_field (window, "horizon");
  type_text ("7");
  press_keys ("ctrl+r");
  await_solved (window);
  g_assert_cmpuint (ff_frontier_network (ff_live_solver_get_frontier (solver))->horizon, ==, 7);

  window = fresh_window ();
  g_assert_false (ff_live_solver_get_live (ff_results_get_solver (window_results (window))));
  activate (window, "live", NULL);
}

static void
test_size_is_remembered (void)
{
  GtkWindow *window = GTK_WINDOW (fresh_window ());
  int width;
  int height;

  gtk_window_set_default_size (window, 1100, 660);
  wait_until (gtk_widget_get_width (GTK_WIDGET (window)) <= 1100);
  press_keys ("ctrl+w");
  wait_until (count_windows () == 0);
  gtk_window_get_default_size (GTK_WINDOW (fresh_window ()), &width, &height);
  g_assert_cmpint (width, ==, 1100);
  g_assert_cmpint (height, ==, 660);
}

static void
test_fits (void)
{
  g_auto (GStrv) names = ff_examples_list ();

  assert_fits (fresh_window ());
  for (guint i = 0; names[i] != NULL; i++)
    visit_pages (open_example (names[i]), assert_fits);
}

static void
close_helper (FfWindow *window, GType type, const char *text)
{
  GtkWindow *helper;

  wait_until ((helper = find_window (type)) != NULL);
  focus_window (helper);
  g_assert_nonnull (find_by_text (helper, text));
  assert_fits (helper);
  press_keys ("Escape");
  wait_until (find_window (type) == NULL);
  focus_window (GTK_WINDOW (window));
}

static void
test_helpers (void)
{
  FfWindow *window = fresh_window ();

  for (guint again = 0; again < 2; again++)
    {
      press_keys ("F1");
      close_helper (window, ADW_TYPE_PREFERENCES_WINDOW, "Mark a source and a sink");
    }
  press_keys ("ctrl+question");
  close_helper (window, ADW_TYPE_PREFERENCES_WINDOW, "Save as");
  activate (window, "about", NULL);
  close_helper (window, ADW_TYPE_ABOUT_WINDOW, "Flowfront");

  press_keys ("F1");
  wait_until (find_window (ADW_TYPE_PREFERENCES_WINDOW) != NULL);
  close_windows ();
  g_assert_null (find_window (GTK_TYPE_WINDOW));
}

static void
test_long_message (void)
{
  FfWindow *window = open_example ("paper");
  g_autoptr (GString) text = g_string_new (NULL);

  await_solved (window);
  for (guint i = 0; i < 8; i++)
    g_string_append (text, "This is one part of a long message. ");
  ff_workspace_tell (ff_window_get_workspace (window), text->str);
  settle ();

  GtkWidget *label = find_by_text (window, text->str);
  PangoLayout *layout = gtk_label_get_layout (GTK_LABEL (label));
  int text_height;

  pango_layout_get_pixel_size (layout, NULL, &text_height);
  g_assert_false (pango_layout_is_ellipsized (layout));
  g_assert_cmpint (pango_layout_get_line_count (layout), >=, 3);
  g_assert_cmpint (gtk_widget_get_height (gtk_widget_get_parent (label)), >=, text_height);
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  start_application ();
  g_test_add_func ("/window/opens-in-turns", test_opens_in_turns);
  g_test_add_func ("/window/fields-keep-their-keys", test_fields_keep_their_keys);
  g_test_add_func ("/window/keys-elsewhere", test_keys_elsewhere);
  g_test_add_func ("/window/half-typed", test_half_typed);
  g_test_add_func ("/window/live-solving", test_live_solving);
  g_test_add_func ("/window/size-is-remembered", test_size_is_remembered);
  g_test_add_func ("/window/fits", test_fits);
  g_test_add_func ("/window/long-message", test_long_message);
  g_test_add_func ("/window/helpers", test_helpers);
  return harness_run ();
}
