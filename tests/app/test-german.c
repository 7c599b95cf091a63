/* In German, where printf() writes 1,5, files and JSON are what they are everywhere. */
#include "config.h"

#include "app/program.h"
#include "app/windows.h"
#include "io/ff-network-file.h"
#include "support/support.h"

#include <glib/gi18n.h>
#include <locale.h>

static char *path;
static GBytes *plain_file;
static char *plain_json;

static char *
solve_to_json (void)
{
  return run_program ((const char *[]){ FLOWFRONT_CLI, "solve", path, "--json", "--flows", NULL },
                      NULL);
}

static GBytes *
read_file (void)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);

  return g_file_load_bytes (file, NULL, NULL, NULL);
}

/* The paper's network with a fraction in every kind of number. */
static void
write_in_plain_locale (void)
{
  path = write_paper ("decimals.flowfront");

  g_autoptr (FfNetwork) network = ff_network_load_path (path, NULL, NULL, NULL);
  network->amount = decimal ("2.5");
  ff_node_set_position (ff_network_edit_node (network, 0), -0.5, 120.25);
  ff_link_set_constant (ff_network_edit_arc (network, 1)->link, FF_QUANTITY_COST1,
                        decimal ("1234.125"));
  g_assert_true (ff_network_save_path (network, path, NULL));
  plain_file = read_file ();
  plain_json = solve_to_json ();
}

static void
switch_to_german (void)
{
  g_autofree char *locales = harness_path ("cache");
  g_autofree char *german = harness_path ("cache/de_DE.UTF-8");

  g_free (run_program ((const char *[]){ "localedef", "-i", "de_DE", "-f", "UTF-8", german, NULL },
                       NULL));
  g_setenv ("LOCPATH", locales, TRUE);
  g_setenv ("LC_ALL", "de_DE.UTF-8", TRUE);
  g_setenv ("LANGUAGE", "de", TRUE);
  g_assert_nonnull (setlocale (LC_ALL, ""));
  g_assert_cmpstr (localeconv ()->decimal_point, ==, ",");
  bindtextdomain (GETTEXT_PACKAGE, LOCALE_DIR);
  textdomain (GETTEXT_PACKAGE);
}

static void
assert_file_unchanged (void)
{
  g_autoptr (GBytes) saved = read_file ();

  g_assert_true (g_bytes_equal (saved, plain_file));
}

static void
test_json (void)
{
  g_autofree char *json = solve_to_json ();

  g_assert_nonnull (strstr (json, "2.5"));
  g_assert_cmpstr (json, ==, plain_json);
}

/* The real program saves an edit, and then its undoing. */
static void
test_program (void)
{
  g_autoptr (GSubprocess) program = start_program ((const char *[]){ FLOWFRONT, path, NULL });

  await_title ("^decimals");
  press_keys ("alt+4");
  type_text ("9");
  press_keys ("Return");
  wait_until (action_is_enabled ("undo"));
  call_action ("save", NULL);
  wait_until (horizon_in_file (path) == 9);
  call_action ("undo", NULL);
  call_action ("save", NULL);
  wait_until (horizon_in_file (path) == 4);
  assert_file_unchanged ();
  press_keys ("ctrl+n");
  await_title ("^Unbenannt");
  press_keys ("ctrl+q");
  await_exit (program, 0);
}

static void
test_both_marks (void)
{
  static const char *const typed[][2] = { { "1.5", "1.5" }, { "2,5", "2.5" } };

  start_application ();

  FfWindow *window = open_path (path);
  for (guint i = 0; i < G_N_ELEMENTS (typed); i++)
    {
      gtk_widget_grab_focus (find_by_id (window, "amount"));
      press_keys ("ctrl+a");
      type_text (typed[i][0]);
      press_keys ("Return");
      assert_decimal (window_network (window)->amount, typed[i][1]);
    }
  activate (window, "save", NULL);
  wait_until (!ff_storage_is_saving (ff_window_get_storage (window)));
  assert_file_unchanged ();
}

static void
test_fits (void)
{
  start_application ();

  FfWindow *window = fresh_window ();
  g_assert_nonnull (find_by_text (window, "Beispiele"));
  assert_fits (window);
  visit_pages (open_example ("paper"), assert_fits);
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  write_in_plain_locale ();
  switch_to_german ();
  g_test_add_func ("/german/json", test_json);
  /* Before this process becomes the running Flowfront itself. */
  g_test_add_func ("/german/program", test_program);
  g_test_add_func ("/german/both-marks", test_both_marks);
  g_test_add_func ("/german/fits", test_fits);
  return harness_run ();
}
