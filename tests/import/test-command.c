#include "support/support.h"

#include <gio/gio.h>
#include <glib/gstdio.h>
#include <string.h>

#define ROADS "from,to,time,capacity,length\nA,C,1,60,9\nA,B,1.2,60,1\nB,C,1,60,1\n"

typedef struct
{
  int status;
  char *out;
  char *err;
} Run;

static void
run_clear (Run *run)
{
  g_free (run->out);
  g_free (run->err);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Run, run_clear)

/* Runs a shell script in a folder that holds roads.csv. "$0" is flowfront-cli. */
static Run
run_script (const char *script)
{
  g_autofree char *roads = g_build_filename (g_get_user_data_dir (), "roads.csv", NULL);
  const char *arguments[] = { "sh", "-c", script, FLOWFRONT_CLI, NULL };
  Run run = { 0 };

  g_assert_no_errno (g_mkdir_with_parents (g_get_user_data_dir (), 0700));
  g_assert_true (g_file_set_contents (roads, ROADS, -1, NULL));
  g_assert_true (g_spawn_sync (g_get_user_data_dir (), (char **) arguments, NULL,
                               G_SPAWN_SEARCH_PATH, NULL, NULL, &run.out, &run.err, &run.status,
                               NULL));
  run.status = WEXITSTATUS (run.status);
  return run;
}

static void
assert_holds (const char *text, const char *part)
{
  if (strstr (text, part) == NULL)
    g_error ("“%s” is not in “%s”", part, text);
}

static void
test_import_and_solve (void)
{
  g_auto (Run) run = run_script ("\"$0\" import roads.csv --capacity-per 60 --source A --sink C "
                                 "--amount 2 -o out && \"$0\" solve --json out");

  g_assert_cmpint (run.status, ==, 0);
  assert_holds (run.out, "roads.csv (CSV): 3 nodes, 3 arcs");
  assert_holds (run.out, "cost2     from the column “length”");
  assert_holds (run.out, "at least 2. To leave room for slower routes, 4 is suggested");
  assert_holds (run.out, "\"cost1\": 2, \"cost2\": 18");
  assert_holds (run.out, "\"cost1\": 4.4, \"cost2\": 4");
}

static void
test_pipes (void)
{
  g_auto (Run) run = run_script ("\"$0\" import - --round nearest --cost2 0.5 -o - < roads.csv");

  g_assert_cmpint (run.status, ==, 0);
  g_assert_true (g_str_has_prefix (run.out, "{"));
  assert_holds (run.out, "\"cost1\": 1.2, \"cost2\": 0.5");
  g_assert_null (strstr (run.out, "\"transit\": 2"));
  assert_holds (run.err, "needs a source and a sink");
}

static void
test_failure_leaves_the_old_file (void)
{
  static const char *const failures[][2] = {
    { "roads.csv --cost1 risk", "the columns are: from, to, time, capacity, length" },
    { "roads.csv --source Z", "there is no node “Z”" },
    { "roads.csv --step 0", "--step: must be greater than 0" },
    { "roads.csv --nodes absent.csv", "absent.csv" },
    { "absent.csv", "absent.csv" },
    { "huge.csv", "64 MiB" },
    { "out", "is the input" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (failures); i++)
    {
      g_autofree char *script =
          g_strdup_printf ("echo old > out; truncate -s 65M huge.csv; \"$0\" import %s -o out; "
                           "status=$?; cat out; exit $status",
                           failures[i][0]);
      g_auto (Run) run = run_script (script);

      g_assert_cmpint (run.status, ==, 2);
      g_assert_cmpstr (run.out, ==, "old\n");
      assert_holds (run.err, failures[i][1]);
    }
}

static void
test_failed_write_leaves_the_old_file (void)
{
  g_auto (Run) run = run_script ("echo old > out; (ulimit -f 0; \"$0\" import roads.csv -o out); "
                                 "status=$?; cat out; exit $status");

  g_assert_cmpint (run.status, ==, 2);
  g_assert_cmpstr (run.out, ==, "old\n");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
  g_test_add_func ("/command/import-and-solve", test_import_and_solve);
  g_test_add_func ("/command/pipes", test_pipes);
  g_test_add_func ("/command/failure-leaves-the-old-file", test_failure_leaves_the_old_file);
  g_test_add_func ("/command/failed-write-leaves-the-old-file",
                   test_failed_write_leaves_the_old_file);
  return g_test_run ();
}
