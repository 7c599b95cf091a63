#include "cli/cli-support.h"

#define ROADS "from,to,time,capacity,length\nA,C,1,60,9\nA,B,1.2,60,1\nB,C,1,60,1\n"

/* Runs a line of shell in a folder that holds roads.csv. */
static Run
run_script (const char *script)
{
  g_free (scratch_file ("roads.csv", ROADS));
  return shell ("%s", script);
}

static void
test_import_and_solve (void)
{
  g_auto (Run) run =
      run_script ("flowfront-cli import roads.csv --capacity-per 60 --source A --sink C "
                  "--amount 2 -o out && flowfront-cli solve --json out");

  g_assert_cmpint (run.status, ==, 0);
  assert_contains (run.out, "roads.csv (CSV): 3 nodes, 3 arcs");
  assert_contains (run.out, "cost2     from the column “length”");
  assert_contains (run.out, "at least 2. To leave room for slower routes, 4 is suggested");
  assert_contains (run.out, "\"cost1\": 2, \"cost2\": 18");
  assert_contains (run.out, "\"cost1\": 4.4, \"cost2\": 4");
}

static void
test_pipes (void)
{
  g_auto (Run) run =
      run_script ("flowfront-cli import - --round nearest --cost2 0.5 -o - < roads.csv");

  g_assert_cmpint (run.status, ==, 0);
  g_assert_true (g_str_has_prefix (run.out, "{"));
  assert_contains (run.out, "\"cost1\": 1.2, \"cost2\": 0.5");
  g_assert_null (strstr (run.out, "\"transit\": 2"));
  assert_contains (run.err, "needs a source and a sink");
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
      g_autofree char *script = g_strdup_printf (
          "echo old > out; truncate -s 65M huge.csv; flowfront-cli import %s -o out; "
          "status=$?; cat out; exit $status",
          failures[i][0]);
      g_auto (Run) run = run_script (script);

      g_assert_cmpint (run.status, ==, 2);
      g_assert_cmpstr (run.out, ==, "old\n");
      assert_contains (run.err, failures[i][1]);
    }
}

static void
test_failed_write_leaves_the_old_file (void)
{
  g_auto (Run) run =
      run_script ("echo old > out; (ulimit -f 0; flowfront-cli import roads.csv -o out); "
                  "status=$?; cat out; exit $status");

  g_assert_cmpint (run.status, ==, 2);
  g_assert_cmpstr (run.out, ==, "old\n");
}

static void
test_update (void)
{
  g_auto (Run) listed = run_script (
      "flowfront-cli import roads.csv --step 0.2 --source A --sink C -o net >/dev/null 2>&1 && "
      "cp net before && sed -i 's/A,C,1,60/A,C,2,60/' roads.csv && echo C,D,1,5,1 >> roads.csv && "
      "flowfront-cli import roads.csv --update net && cmp net before");
  g_auto (Run) written = shell ("flowfront-cli import roads.csv --update net -o net >/dev/null && "
                                "flowfront-cli import roads.csv --update net && cat net");

  g_assert_cmpint (listed.status, ==, 0);
  assert_contains (listed.out, "= 10 (was 5)");
  assert_contains (listed.out, "Changed: 1. Added: 2. Removed: 0.");
  assert_contains (listed.err, "Nothing is written yet");
  g_assert_cmpint (written.status, ==, 0);
  assert_contains (written.out, "The network is up to date.");
  assert_contains (written.out, "\"sink\": true");
}

static void
test_update_reopens (void)
{
  g_auto (Run) run =
      run_script ("flowfront-cli import roads.csv -o net >/dev/null 2>&1 && "
                  "sed -i '/\"to\": \"B\"/s/\"capacity\": 60/\"capacity\": 0/' net && "
                  "flowfront-cli import roads.csv --update net");

  assert_contains (run.out, "Arc A → B: is opened again; Capacity = 60 (was 0)");
  assert_contains (run.out, "1 closed arc is opened again.");
}

static void
test_update_renames_old_members (void)
{
  g_auto (Run) run =
      run_script ("flowfront-cli import roads.csv -o net >/dev/null 2>&1 && "
                  "sed -i '/\"to\": \"B\"/s/\"capacity\"/\"minimum\": \"mine\", &/' net && "
                  "flowfront-cli import roads.csv --minimum 1 --update net -o -");

  g_assert_cmpint (run.status, ==, 0);
  assert_contains (run.out, "\"minimum_v1\": \"mine\"");
  assert_contains (run.err, "minimum_v1");
}

/* The folder is moved, and the network is then saved in another place within it. */
static void
test_paths_are_relative (void)
{
  g_auto (Run) run = run_script (
      "mkdir -p old/in old/out && cp roads.csv old/in && echo 'id,x,y\nA,0,0' > old/in/places.csv "
      "&& "
      "flowfront-cli import \"$PWD/old/in/roads.csv\" --nodes old/in/places.csv -o old/out/net "
      ">/dev/null && mv old new && cat new/out/net && "
      "flowfront-cli import new/in/roads.csv --update new/out/net -o new/net && cat new/net");

  g_assert_cmpint (run.status, ==, 0);
  assert_contains (run.out, "\"source\": \"../in/roads.csv\"");
  assert_contains (run.out, "\"nodes\": \"../in/places.csv\"");
  assert_contains (run.out, "\"source\": \"in/roads.csv\"");
  assert_contains (run.out, "\"nodes\": \"in/places.csv\"");
}

static void
test_nodes_by_name (void)
{
  g_auto (Run) run = shell ("mkdir named && cd named && echo 'from,to\nP,Q' > edges.csv && "
                            "echo 'id,name,supply,owner\n1,P,5,x\n2,Q,-5,y' > nodes.csv && "
                            "flowfront-cli import edges.csv -o net");

  assert_contains (run.out, "supply    from the column “supply”");
  assert_contains (run.out, "Columns of the nodes that are not used: id, owner.");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/command/import-and-solve", test_import_and_solve);
  g_test_add_func ("/command/update", test_update);
  g_test_add_func ("/command/update-reopens", test_update_reopens);
  g_test_add_func ("/command/update-renames-old-members", test_update_renames_old_members);
  g_test_add_func ("/command/paths-are-relative", test_paths_are_relative);
  g_test_add_func ("/command/nodes-by-name", test_nodes_by_name);
  g_test_add_func ("/command/pipes", test_pipes);
  g_test_add_func ("/command/failure-leaves-the-old-file", test_failure_leaves_the_old_file);
  g_test_add_func ("/command/failed-write-leaves-the-old-file",
                   test_failed_write_leaves_the_old_file);
  return g_test_run ();
}
