/* flowfront-cli: picks the command. */
#include "config.h"

#include "cli/ff-cli.h"
#include "cli/ff-heap-setup.h"
#include "io/ff-install-folders.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <stdio.h>
#include <unistd.h>

typedef struct
{
  const char *name;
  FfCommandFunc run;
  const char *summary;
} Command;

/* Loading cairo, Pango or GIO takes as long as solving a network of hundreds of points, so each
 * command that needs them is a program of its own. */
static FfExitCode
hand_over (char **arguments, GError **error)
{
  g_autofree char *name = g_strconcat ("flowfront-", arguments[0], NULL);
  g_autofree char *folder = ff_folder_near_program (".", name);
  g_autofree char *program = NULL;

  if (folder == NULL)
    folder = ff_folder_near_program (FF_HELPERS_FROM_BINDIR, name);
  program = g_build_filename (folder != NULL ? folder : FF_HELPERDIR, name, NULL);
  execv (program, arguments);
  ff_cli_refuse (error, _("“%s” needs the program %s: %s"), arguments[0], program,
                 g_strerror (errno));
  return FF_EXIT_BAD_INPUT;
}

static const Command commands[] = {
  { "solve", ff_cli_solve, N_("Find the frontier of a network, and its flows") },
  { "verify", ff_cli_verify, N_("Prove a result right, whichever program wrote it") },
  { "draw", hand_over, N_("Draw a figure as PNG, SVG or PDF") },
  { "import", hand_over, N_("Turn a CSV, TNTP, GMNS or GraphML file into a network") },
  { "compare", ff_cli_compare, N_("Set the frontiers of two networks side by side") },
};

static void
print_usage (FILE *stream)
{
  g_autoptr (GString) text = g_string_new (_("Usage: flowfront-cli COMMAND [OPTION…] FILE…"));

  g_string_append_printf (text, "\n\n%s\n\n",
                          _("Exact trade-offs between two costs, for flows over time."));
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    g_string_append_printf (text, "  %-9s%s\n", commands[i].name, _(commands[i].summary));
  g_string_append_printf (text, "\n%s\n",
                          _("“flowfront-cli COMMAND --help” lists the options of a command. "
                            "A FILE of “-” is standard input."));
  (void) fputs (text->str, stream);
}

static FfExitCode
run_command (char **arguments, GError **error)
{
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    if (g_str_equal (arguments[0], commands[i].name))
      return commands[i].run (arguments, error);
  ff_cli_refuse (error, _("“%s” is not a command; “flowfront-cli --help” lists them"),
                 arguments[0]);
  return FF_EXIT_BAD_INPUT;
}

static FfExitCode
dispatch (char **arguments, GError **error)
{
  static const char *const help_words[] = { "help", "--help", "-h", NULL };

  if (arguments[0] == NULL)
    {
      print_usage (stderr);
      return FF_EXIT_BAD_INPUT;
    }
  if (g_str_equal (arguments[0], "--version"))
    g_print ("flowfront-cli %s\n", FF_VERSION);
  else if (!g_strv_contains (help_words, arguments[0]))
    return run_command (arguments, error);
  else if (arguments[1] == NULL)
    print_usage (stdout);
  else
    return run_command ((char *[]){ arguments[1], (char *) "--help", NULL }, error);
  return FF_EXIT_DONE;
}

int
main (int argc, char **argv)
{
  ff_set_up_heap ();
  return ff_cli_main (dispatch, argc > 0 ? argv + 1 : argv);
}
