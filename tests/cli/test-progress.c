/* The progress bar of a long solve, on a real terminal. */
#include "cli/cli-support.h"
#include "io/ff-network-file.h"
#include "support/support.h"

#include <pty.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#define BAR_WITH_POINTS "\r\\[[#.]{24}\\] +\\d+%  Solving: [1-9]\\d* points? so far"

/* The network takes seconds to solve, and the solve is ended as soon as the bar has shown. */
static void
test_on_a_terminal (void)
{
  g_autoptr (FfNetwork) network = grid_network (1, 30, 180, 4500);
  g_autofree char *path = scratch_file ("grid.flowfront", NULL);
  g_auto (GStrv) environment = g_environ_setenv (g_get_environ (), "TERM", "xterm", TRUE);
  g_autoptr (GString) shown = g_string_new ("");
  int screen;
  int terminal;
  GPid pid;

  g_assert_true (ff_network_save_path (network, path, NULL));
  g_assert_no_errno (openpty (&screen, &terminal, NULL, NULL, NULL));
  g_assert_true (g_spawn_async_with_fds (NULL, (char *[]){ CLI_PATH, "solve", path, NULL },
                                         environment,
                                         G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_STDOUT_TO_DEV_NULL,
                                         NULL, NULL, &pid, -1, -1, terminal, NULL));
  close (terminal);
  while (!g_regex_match_simple (BAR_WITH_POINTS, shown->str, 0, 0))
    {
      char bytes[256];
      const gssize count = read (screen, bytes, sizeof bytes);

      g_assert_cmpint (count, >, 0);
      g_string_append_len (shown, bytes, count);
    }
  g_assert_null (strchr (shown->str, '\n'));
  g_assert_no_errno (kill (pid, SIGKILL));
  g_assert_no_errno (waitpid (pid, NULL, 0));
  close (screen);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/progress/on-a-terminal", test_on_a_terminal);
  return g_test_run ();
}
