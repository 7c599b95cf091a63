#include "cli/cli-support.h"

#include <sys/wait.h>

/* These are copies, so that no command can change the originals. */
static void
copy_project (void)
{
  g_autofree char *root = g_test_build_filename (G_TEST_DIST, "..", NULL);
  g_autofree char *copy = scratch_file ("tests", NULL);
  char *home = (char *) scratch_folder ();
  char *command[] = { "cp",   "-RL",          "--no-preserve=mode", "--parents",         "data",
                      "docs", "tests/bounds", "tests/cases",        "tests/io/fixtures", home,
                      NULL };
  int outcome;

  if (g_file_test (copy, G_FILE_TEST_EXISTS))
    return;
  g_assert_true (g_spawn_sync (root, command, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL, NULL,
                               &outcome, NULL));
  g_assert_true (g_spawn_check_wait_status (outcome, NULL));
}

Run
shell (const char *format, ...)
{
  g_autofree char *programs = g_path_get_dirname (CLI_PATH);
  g_autofree char *path = g_strconcat (programs, ":", g_getenv ("PATH"), NULL);
  g_auto (GStrv) environment = g_environ_setenv (g_get_environ (), "PATH", path, TRUE);
  g_autofree char *command = NULL;
  g_autoptr (GError) error = NULL;
  Run run = { 0 };
  va_list arguments;
  int outcome;

  va_start (arguments, format);
  command = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_test_message ("$ %s", command);
  copy_project ();
  environment = g_environ_setenv (environment, "HOME", scratch_folder (), TRUE);
  environment = g_environ_unsetenv (environment, "XDG_CACHE_HOME");
  g_spawn_sync (scratch_folder (), (char *[]){ "bash", "-o", "pipefail", "-c", command, NULL },
                environment, G_SPAWN_SEARCH_PATH, NULL, NULL, &run.out, &run.err, &outcome, &error);
  g_assert_no_error (error);
  g_assert_true (WIFEXITED (outcome));
  run.status = WEXITSTATUS (outcome);
  return run;
}

void
run_clear (Run *run)
{
  g_free (run->out);
  g_free (run->err);
}

void
assert_prints (const char *command, int status, const char *part)
{
  g_auto (Run) run = shell ("%s", command);

  g_assert_cmpstr (run.err, ==, "");
  assert_contains (run.out, part);
  g_assert_cmpint (run.status, ==, status);
}

void
assert_complains (const char *command, int status, const char *part)
{
  g_auto (Run) run = shell ("%s", command);

  assert_contains (run.err, part);
  g_assert_cmpstr (run.out, ==, "");
  g_assert_cmpint (run.status, ==, status);
}

GPtrArray *
project_files (const char *folder, const char *suffix)
{
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "..", folder, NULL);
  g_autoptr (GDir) listing = g_dir_open (path, 0, NULL);
  GPtrArray *paths = g_ptr_array_new_with_free_func (g_free);

  for (const char *name; (name = g_dir_read_name (listing)) != NULL;)
    if (g_str_has_suffix (name, suffix))
      g_ptr_array_add (paths, g_build_filename (path, name, NULL));
  return paths;
}
