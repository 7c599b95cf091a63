/* The real program: its command line, its actions over D-Bus, and what survives its end. */
#include "app/program.h"
#include "app/storage/ff-draft.h"
#include "app/windows.h"
#include "io/ff-network-file.h"

#include <signal.h>

#define MODIFIED "^[^a-zA-Z]+."

static guint
nodes_in_file (const char *path)
{
  g_autoptr (FfNetwork) network = ff_network_load_path (path, NULL, NULL, NULL);

  return network != NULL ? ff_network_n_nodes (network) : 0;
}

static guint
nodes_in_drafts (void)
{
  g_autofree char *folder = harness_path ("state/flowfront/drafts");
  g_autoptr (GDir) drafts = g_dir_open (folder, 0, NULL);
  const char *name;
  guint count = 0;

  while (drafts != NULL && (name = g_dir_read_name (drafts)) != NULL)
    {
      g_autofree char *path = g_build_filename (folder, name, "draft.flowfront", NULL);
      count += nodes_in_file (path);
    }
  return count;
}

static void
add_node (void)
{
  press_keys ("n Return");
  wait_until (action_is_enabled ("undo"));
}

static void
quit (GSubprocess *program)
{
  press_keys ("ctrl+q");
  await_exit (program, 0);
}

static void
test_actions (void)
{
  g_autofree char *path = write_paper ("actions.flowfront");
  g_autoptr (GSubprocess) program = start_program ((const char *[]){ FLOWFRONT, path, NULL });

  await_title ("^actions.flowfront");
  call_action ("solve", NULL);
  wait_until ((call_action ("select-point", "4"), action_has_state ("select-point", "4")));
  call_action ("select-point", "5");
  call_action ("select-point", "-1");
  g_assert_true (action_has_state ("select-point", "4"));
  call_action ("set-step", "0.5");
  call_action ("play", NULL);
  g_assert_true (action_has_state ("play", "true"));
  call_action ("play", NULL);
  g_assert_true (action_has_state ("play", "false"));

  add_node ();
  call_action ("save", NULL);
  wait_until (nodes_in_file (path) == 6);
  call_action ("undo", NULL);
  call_action ("save", NULL);
  wait_until (nodes_in_file (path) == 5);
  call_action ("redo", NULL);
  call_action ("save", NULL);
  wait_until (nodes_in_file (path) == 6);
  quit (program);
  g_assert_cmpuint (nodes_in_drafts (), ==, 0);
}

static void
test_command_line (void)
{
  g_autofree char *one = write_paper ("one.flowfront");
  g_autofree char *two = write_paper ("two.flowfront");
  g_autoptr (GSubprocess) wrong =
      start_program ((const char *[]){ FLOWFRONT, "--example", "none", NULL });

  await_exit (wrong, 2);

  g_autoptr (GSubprocess) first =
      start_program ((const char *[]){ FLOWFRONT, "--example", "paper", NULL });
  await_title ("^Parpalea");

  g_autoptr (GSubprocess) second = start_program ((const char *[]){ FLOWFRONT, one, two, NULL });
  await_exit (second, 0);
  await_title ("^one.flowfront");
  await_title ("^two.flowfront");
  quit (first);
}

static void
test_recover_after_kill (void)
{
  g_autofree char *path = write_paper ("killed.flowfront");
  const char *argv[] = { FLOWFRONT, path, NULL };
  g_autoptr (GSubprocess) first = start_program (argv);

  await_title ("^killed.flowfront");
  add_node ();
  wait_until (nodes_in_drafts () == 6);
  /* The lock keeps a draft that is in use from being offered. */
  g_assert_null (ff_draft_claim ());
  kill_program (first);
  g_assert_cmpuint (nodes_in_file (path), ==, 5);

  /* Neither putting it off nor a second crash loses the work. */
  g_autoptr (GSubprocess) second = start_program (argv);
  await_title ("^Recover");
  press_keys ("Escape");
  await_title ("^killed.flowfront");
  quit (second);

  g_autoptr (GSubprocess) third = start_program (argv);
  await_title ("^Recover");
  press_keys ("Return");
  await_title (MODIFIED "killed.flowfront");
  kill_program (third);

  g_autoptr (GSubprocess) fourth = start_program ((const char *[]){ FLOWFRONT, NULL });
  await_title ("^Recover");
  press_keys ("Return");
  await_title (MODIFIED "killed.flowfront");
  call_action ("save", NULL);
  wait_until (nodes_in_file (path) == 6 && nodes_in_drafts () == 0);
  quit (fourth);
}

static void
test_end_of_session (void)
{
  g_autoptr (GSubprocess) first =
      start_program ((const char *[]){ FLOWFRONT, "--example", "paper", NULL });

  await_title ("^Parpalea");
  add_node ();
  g_subprocess_send_signal (first, SIGTERM);
  await_exit (first, 0);
  g_assert_cmpuint (nodes_in_drafts (), ==, 6);

  g_autoptr (GSubprocess) second = start_program ((const char *[]){ FLOWFRONT, NULL });
  await_title ("^Recover");
  press_keys ("alt+d");
  wait_until (nodes_in_drafts () == 0);
  await_title ("^Flowfront$");
  quit (second);
}

/* A limit on the size of files stands in for a full disk. */
static void
test_failed_save (void)
{
  g_autofree char *path = write_paper ("full.flowfront");
  g_autofree char *before = NULL;
  g_autofree char *after = NULL;
  g_autoptr (GSubprocess) program = start_program ((const char *[]){ FLOWFRONT, path, NULL });

  g_assert_true (g_file_get_contents (path, &before, NULL, NULL));
  await_title ("^full.flowfront");
  add_node ();
  wait_until (nodes_in_drafts () == 6);

  g_autoptr (GSubprocess) limit = start_program ((const char *[]){
      "prlimit", "--fsize=500", "--pid", g_subprocess_get_identifier (program), NULL });
  await_exit (limit, 0);
  press_keys ("ctrl+s");
  await_title ("^Could.Not.Save");
  g_assert_true (g_file_get_contents (path, &after, NULL, NULL));
  g_assert_cmpstr (after, ==, before);
  press_keys ("Escape");
  await_title (MODIFIED "full.flowfront");
  g_assert_cmpuint (nodes_in_drafts (), ==, 6);
  kill_program (program);
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  g_test_add_func ("/program/actions", test_actions);
  g_test_add_func ("/program/command-line", test_command_line);
  g_test_add_func ("/program/recover-after-kill", test_recover_after_kill);
  g_test_add_func ("/program/end-of-session", test_end_of_session);
  g_test_add_func ("/program/failed-save", test_failed_save);
  return harness_run ();
}
