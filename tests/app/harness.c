/* The display, the bus and the temporary home of a GTK test. */
#include "app/harness.h"

#include "app/common/ff-primary-selection.h"
#include "app/common/ff-style.h"

#include <X11/Xutil.h>
#include <gdk/x11/gdkx.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <sys/prctl.h>

#define WAIT_LIMIT (120 * G_TIME_SPAN_SECOND)

static char *home;

static void
end_with_parent (gpointer data)
{
  prctl (PR_SET_PDEATHSIG, SIGTERM);
}

/* Starts a server, and returns the line in which it announces its address. */
static char *
start_server (const char *const *argv)
{
  g_autoptr (GSubprocessLauncher) launcher = g_subprocess_launcher_new (
      G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_SILENCE);
  g_autoptr (GError) error = NULL;

  g_subprocess_launcher_set_child_setup (launcher, end_with_parent, NULL, NULL);
  g_autoptr (GSubprocess) server = g_subprocess_launcher_spawnv (launcher, argv, &error);
  g_assert_no_error (error);

  g_autoptr (GDataInputStream) output =
      g_data_input_stream_new (g_subprocess_get_stdout_pipe (server));
  char *line = g_data_input_stream_read_line (output, NULL, NULL, &error);
  g_assert_no_error (error);
  g_assert_nonnull (line);
  return line;
}

static void
start_display (void)
{
  const char *screen = g_getenv ("GDK_SCALE") != NULL ? "3200x2000x24" : "1600x1000x24";
  g_autofree char *number = start_server ((const char *[]){
      "Xvfb", "-displayfd", "1", "-screen", "0", screen, "-nolisten", "tcp", "-noreset", NULL });
  g_autofree char *display = g_strconcat (":", number, NULL);

  g_setenv ("DISPLAY", display, TRUE);
}

/* The bus has no services, so that no portal answers in place of GTK. */
static void
start_bus (void)
{
  g_autofree char *path = harness_path ("bus.conf");
  g_autofree char *config = g_markup_printf_escaped (
      "<busconfig><type>session</type><listen>unix:dir=%s</listen><policy context='default'>"
      "<allow send_destination='*' eavesdrop='true'/><allow eavesdrop='true'/><allow own='*'/>"
      "</policy></busconfig>",
      home);

  g_assert_true (g_file_set_contents (path, config, -1, NULL));
  g_autofree char *address = start_server (
      (const char *[]){ "dbus-daemon", "--config-file", path, "--print-address", NULL });
  g_setenv ("DBUS_SESSION_BUS_ADDRESS", address, TRUE);
}

static void
make_home (void)
{
  static const char *const folders[][2] = {
    { "HOME", "home" },
    { "XDG_CONFIG_HOME", "config" },
    { "XDG_DATA_HOME", "data" },
    { "XDG_CACHE_HOME", "cache" },
    { "XDG_STATE_HOME", "state" },
    { "XDG_RUNTIME_DIR", "run" },
  };

  home = g_dir_make_tmp ("flowfront-test-XXXXXX", NULL);
  g_assert_nonnull (home);
  for (guint i = 0; i < G_N_ELEMENTS (folders); i++)
    {
      g_autofree char *path = harness_path (folders[i][1]);
      g_assert_no_errno (g_mkdir (path, 0700));
      g_setenv (folders[i][0], path, TRUE);
    }
}

static void
write_config (const char *name, const char *text)
{
  g_autofree char *path = g_build_filename (home, "config", name, NULL);
  g_autofree char *folder = g_path_get_dirname (path);

  g_assert_no_errno (g_mkdir_with_parents (folder, 0700));
  g_assert_true (g_file_set_contents (path, text, -1, NULL));
}

/* GTK 4.8 leaks whenever it drops recent files by their age, and when it finds no bookmarks. */
static void
avoid_toolkit_leaks (void)
{
  write_config ("gtk-4.0/settings.ini", "[Settings]\ngtk-recent-files-max-age=-1\n");
  write_config ("gtk-3.0/bookmarks", "");
}

void
harness_init (int *argc, char ***argv)
{
  g_setenv ("GDK_BACKEND", "x11", TRUE);
  /* GTK 4.16 moved this switch, and complains of a value that it does not know. */
  if (gtk_check_version (4, 16, 0) == NULL)
    g_setenv ("GDK_DISABLE", "gl,vulkan", TRUE);
  else
    g_setenv ("GDK_DEBUG", "gl-disable", TRUE);
  g_setenv ("GSK_RENDERER", "cairo", TRUE);
  g_setenv ("GSETTINGS_BACKEND", "memory", TRUE);
  g_setenv ("GSETTINGS_SCHEMA_DIR", SCHEMA_DIR, TRUE);
  g_setenv ("GIO_USE_VFS", "local", TRUE);
  g_setenv ("GIO_USE_VOLUME_MONITOR", "unix", TRUE);
  g_setenv ("GTK_A11Y", "test", TRUE);
  g_setenv ("ADW_DISABLE_PORTAL", "1", TRUE);
  g_unsetenv ("WAYLAND_DISPLAY");
  make_home ();
  avoid_toolkit_leaks ();
  g_test_init (argc, argv, NULL);
  start_display ();
  start_bus ();

  adw_init ();
  ff_style_load ();
  ff_primary_selection_guard (gdk_display_get_default ());
  /* In the middle of the screen, the pointer would raise tooltips. */
  xdotool ("mousemove 9999 9999");
  g_object_set (gtk_settings_get_default (), "gtk-cursor-blink", FALSE, "gtk-font-name",
                "Cantarell 11", NULL);
  if (g_getenv ("FF_TEST_DARK") != NULL)
    adw_style_manager_set_color_scheme (adw_style_manager_get_default (),
                                        ADW_COLOR_SCHEME_FORCE_DARK);
}

int
harness_run (void)
{
  int status = g_test_run ();

  g_spawn_sync (NULL, (char *[]){ "rm", "-rf", home, NULL }, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL,
                NULL, NULL, NULL, NULL);
  return status;
}

char *
harness_path (const char *name)
{
  return g_build_filename (home, name, NULL);
}

void
harness_iterate (gint64 started, const char *awaited)
{
  if (g_get_monotonic_time () - started > WAIT_LIMIT)
    g_error ("Waited in vain at %s", awaited);
  if (!g_main_context_iteration (NULL, FALSE))
    g_usleep (2000);
}

static gboolean
set_flag (gpointer flag)
{
  *(gboolean *) flag = TRUE;
  return G_SOURCE_REMOVE;
}

/* GDK keeps the last motion event back until a frame flushes it, which not every frame does. */
static void
await_frame (GtkWidget *window)
{
  g_autoptr (GdkFrameClock) clock = g_object_ref (gtk_widget_get_frame_clock (window));
  gboolean flushed = FALSE;

  g_signal_connect_swapped (clock, "flush-events", G_CALLBACK (set_flag), &flushed);
  gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_FLUSH_EVENTS);
  wait_until (!gtk_widget_get_mapped (window) || flushed);
  /* Not by its id: a window that closed meanwhile took the handler with it. */
  g_signal_handlers_disconnect_by_data (clock, &flushed);

  gint64 frame = gdk_frame_clock_get_frame_counter (clock);
  gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
  wait_until (!gtk_widget_get_mapped (window) || gdk_frame_clock_get_frame_counter (clock) > frame);
}

/* GDK reads no input while a frame of any window is under way. */
static void
read_input (void)
{
  GdkDisplay *display = gdk_display_get_default ();
  gboolean handled = FALSE;

  gdk_display_sync (display);
  wait_until (XQLength (gdk_x11_display_get_xdisplay (display)) == 0);
  g_idle_add_full (G_PRIORITY_HIGH_IDLE, set_flag, &handled, NULL);
  wait_until (handled);
}

void
settle (void)
{
  read_input ();

  g_autolist (GtkWidget) windows = gtk_window_list_toplevels ();
  for (GList *item = windows; item != NULL; item = item->next)
    g_object_ref (item->data);
  for (GList *item = windows; item != NULL; item = item->next)
    if (gtk_widget_get_mapped (item->data))
      await_frame (item->data);

  /* Bounded, since an animation on a busy computer never lets the loop go idle. */
  for (guint i = 0; i < 20 && g_main_context_pending (NULL); i++)
    g_main_context_iteration (NULL, FALSE);
}

/* The part of the screen that @widget's window covers. */
static cairo_surface_t *
grab_window (GtkWidget *widget)
{
  GdkSurface *surface = gtk_native_get_surface (GTK_NATIVE (gtk_widget_get_root (widget)));
  Display *display = gdk_x11_display_get_xdisplay (gdk_surface_get_display (surface));
  Window window = gdk_x11_surface_get_xid (surface);
  XWindowAttributes area;
  Window child;

  XGetWindowAttributes (display, window, &area);
  XTranslateCoordinates (display, window, area.root, 0, 0, &area.x, &area.y, &child);
  int width = MIN (area.width, WidthOfScreen (area.screen) - area.x);
  int height = MIN (area.height, HeightOfScreen (area.screen) - area.y);
  XImage *image = XGetImage (display, area.root, area.x, area.y, width, height, AllPlanes, ZPixmap);
  cairo_surface_t *picture = cairo_image_surface_create (CAIRO_FORMAT_RGB24, width, height);
  for (int y = 0; y < height; y++)
    memcpy (cairo_image_surface_get_data (picture) + y * cairo_image_surface_get_stride (picture),
            image->data + y * image->bytes_per_line, (gsize) width * 4);
  cairo_surface_mark_dirty (picture);
  XDestroyImage (image);
  return picture;
}

void
screenshot (gpointer widget, const char *name)
{
  const char *folder = g_getenv ("FF_SCREENSHOTS");

  if (folder == NULL)
    return;

  /* Fading scroll bars and buttons give no sign of when they are done. */
  gint64 faded = g_get_monotonic_time () + 500 * G_TIME_SPAN_MILLISECOND;
  wait_until (g_get_monotonic_time () > faded);
  settle ();

  g_autofree char *path = g_strdup_printf ("%s/%s.png", folder, name);
  cairo_surface_t *picture = grab_window (widget);
  g_assert_no_errno (g_mkdir_with_parents (folder, 0777));
  g_assert_cmpint (cairo_surface_write_to_png (picture, path), ==, CAIRO_STATUS_SUCCESS);
  cairo_surface_destroy (picture);
}
