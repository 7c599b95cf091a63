/* The progress bar, on a real terminal. The program runs on fake-clock.c, so the test decides how
 * long a solve seems to take. */
#include "io/io-support.h"

#include <gio/gio.h>
#include <pty.h>
#include <unistd.h>

#define BAR_WITH_POINTS "\r\\[[#.]{24}\\] +\\d+%  Solving: [1-9]\\d* points? so far"
#define ERASE_LINE "\r\033[K"

/* Returns what a solve writes to its standard error, which is a terminal of the type @term. */
static char *
solve_on_terminal (const char *term, const char *seconds_per_reading)
{
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "cases", "paper.json", NULL);
  const char *command[] = { FAKE_CLOCK_CLI_PATH, "solve", path, NULL };
  g_autoptr (GSubprocessLauncher) launcher =
      g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_STDOUT_SILENCE);
  g_autoptr (GSubprocess) process = NULL;
  GString *shown = g_string_new ("");
  char bytes[256];
  int screen;
  int terminal;

  g_assert_no_errno (openpty (&screen, &terminal, NULL, NULL, NULL));
  g_subprocess_launcher_setenv (launcher, "TERM", term, TRUE);
  g_subprocess_launcher_setenv (launcher, "SECONDS_PER_READING", seconds_per_reading, TRUE);
  g_subprocess_launcher_take_stderr_fd (launcher, terminal);
  process = g_subprocess_launcher_spawnv (launcher, command, NULL);
  g_subprocess_launcher_close (launcher);
  for (gssize count; (count = read (screen, bytes, sizeof bytes)) > 0;)
    g_string_append_len (shown, bytes, count);
  g_assert_true (g_subprocess_wait_check (process, NULL, NULL));
  close (screen);
  return g_string_free (shown, FALSE);
}

static void
test_long_solve (void)
{
  g_autofree char *shown = solve_on_terminal ("xterm", "1");

  g_assert_true (g_regex_match_simple (BAR_WITH_POINTS, shown, 0, 0));
  g_assert_null (strchr (shown, '\n'));
  g_assert_true (g_str_has_suffix (shown, ERASE_LINE));
}

static void
test_no_bar (void)
{
  g_autofree char *when_quick = solve_on_terminal ("xterm", "0");
  g_autofree char *when_dumb = solve_on_terminal ("dumb", "1");

  g_assert_cmpstr (when_quick, ==, "");
  g_assert_cmpstr (when_dumb, ==, "");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/progress/long-solve", test_long_solve);
  g_test_add_func ("/progress/no-bar", test_no_bar);
  return g_test_run ();
}
