#include "config.h"

#include "app/program.h"

#define WINDOW_PATH "/io/github/flowfront/Flowfront/window/1"

/* Whenever another program selects text, this process's GTK would ask it what the selection holds.
 * On X11, GTK leaks a list with each answer, and the question itself if the program quits first. */
static void
ignore_other_selections (void)
{
  GdkDisplay *display = gdk_display_get_default ();

  g_signal_handlers_block_matched (display, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL,
                                   gdk_display_get_primary_clipboard (display));
}

GSubprocess *
start_program (const char *const *argv)
{
  g_autoptr (GSubprocessLauncher) launcher = g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_NONE);
  g_autoptr (GError) error = NULL;

  ignore_other_selections ();
  g_subprocess_launcher_setenv (launcher, "G_DEBUG", "fatal-warnings", TRUE);
  g_subprocess_launcher_unsetenv (launcher, "GSETTINGS_SCHEMA_DIR");
  GSubprocess *program = g_subprocess_launcher_spawnv (launcher, argv, &error);
  g_assert_no_error (error);
  return program;
}

char *
run_program (const char *const *argv, int *status)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GSubprocess) process = g_subprocess_newv (
      argv, G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_MERGE, &error);
  char *output = NULL;

  g_assert_no_error (error);
  g_assert_true (g_subprocess_communicate_utf8 (process, NULL, NULL, &output, NULL, NULL));
  if (status != NULL)
    *status = g_subprocess_get_exit_status (process);
  else if (!g_subprocess_get_successful (process))
    g_error ("%s failed: %s", argv[0], output);
  return output;
}

static char *
search_title (const char *pattern)
{
  const char *argv[] = { "xdotool", "search", "--onlyvisible", "--name", pattern, NULL };
  g_autofree char *found = NULL;

  g_assert_true (g_spawn_sync (NULL, (char **) argv, NULL,
                               G_SPAWN_SEARCH_PATH | G_SPAWN_STDERR_TO_DEV_NULL, NULL, NULL, &found,
                               NULL, NULL, NULL));
  if (found[0] != '\0')
    return g_strndup (found, strcspn (found, "\n"));
  g_usleep (50 * G_TIME_SPAN_MILLISECOND);
  return NULL;
}

void
await_title (const char *pattern)
{
  g_autofree char *window = NULL;

  g_test_message ("Waiting for the title %s", pattern);
  wait_until ((window = search_title (pattern)) != NULL);
  xdotool ("windowraise %s windowfocus --sync %s", window, window);
}

static void
await_end (GSubprocess *program)
{
  wait_until (g_subprocess_get_identifier (program) == NULL);
  g_assert_true (g_subprocess_wait (program, NULL, NULL));
}

void
await_exit (GSubprocess *program, int status)
{
  await_end (program);
  g_assert_true (g_subprocess_get_if_exited (program));
  g_assert_cmpint (g_subprocess_get_exit_status (program), ==, status);
}

void
kill_program (GSubprocess *program)
{
  g_assert_nonnull (g_subprocess_get_identifier (program));
  g_subprocess_force_exit (program);
  await_end (program);
}

static GVariant *
call (const char *method, GVariant *arguments)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GDBusConnection) bus = g_bus_get_sync (G_BUS_TYPE_SESSION, NULL, NULL);
  GVariant *reply =
      g_dbus_connection_call_sync (bus, FF_APP_ID, WINDOW_PATH, "org.gtk.Actions", method,
                                   arguments, NULL, G_DBUS_CALL_FLAGS_NONE, 120000, NULL, &error);

  g_assert_no_error (error);
  return reply;
}

void
call_action (const char *name, const char *parameter)
{
  GVariant *value =
      parameter != NULL ? g_variant_new_variant (g_variant_new_parsed (parameter)) : NULL;
  GVariant *values = g_variant_new_array (G_VARIANT_TYPE_VARIANT, &value, value != NULL);

  g_variant_unref (call ("Activate", g_variant_new ("(s@ava{sv})", name, values, NULL)));
}

gboolean
action_is_enabled (const char *name)
{
  g_autoptr (GVariant) reply = call ("Describe", g_variant_new ("(s)", name));
  gboolean enabled;

  g_variant_get (reply, "((bgav))", &enabled, NULL, NULL);
  return enabled;
}

gboolean
action_has_state (const char *name, const char *state)
{
  g_autoptr (GVariant) reply = call ("Describe", g_variant_new ("(s)", name));
  g_autoptr (GVariant) states = NULL;
  g_autoptr (GVariant) value = NULL;

  g_variant_get (reply, "((bg@av))", NULL, NULL, &states);
  g_variant_get_child (states, 0, "v", &value);

  g_autofree char *text = g_variant_print (value, FALSE);
  return g_str_equal (text, state);
}
