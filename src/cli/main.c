/* flowfront-cli: picks the command. */
#include "config.h"

#include "cli/ff-cli.h"
#include "io/ff-install-folders.h"
#include "io/ff-interrupt.h"
#include "model/ff-memory.h"

#include <glib/gi18n.h>
#include <langinfo.h>
#include <locale.h>
#include <stdio.h>

typedef struct
{
  const char *name;
  FfExitCode (*run) (char **arguments, GError **error);
  const char *summary;
} Command;

static const Command commands[] = {
  { "solve", ff_cli_solve, N_("Find the frontier of a network, and its flows") },
  { "verify", ff_cli_verify, N_("Prove a result right, whichever program wrote it") },
  { "draw", ff_cli_draw, N_("Draw a figure as PNG, SVG or PDF") },
  { "report", ff_cli_report, N_("Write a report or an exercise sheet as PDF") },
  { "import", ff_cli_import, N_("Turn a table, a workbook, a map or a graph into a network") },
  { "export", ff_cli_export, N_("Write a network as DIMACS or LP, for another solver") },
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
  g_autoptr (GError) error = NULL;
  FfExitCode status;

  /* Only what the commands use: LC_ALL would fail as a whole if one category is not installed. */
  (void) setlocale (LC_CTYPE, "");
  (void) setlocale (LC_MESSAGES, "");
  (void) setlocale (LC_NUMERIC, "");
  ff_bind_translations ();
  /* Names and λ must come through where no locale is set, as in containers and cron jobs. */
  if (g_str_equal (nl_langinfo (CODESET), "ANSI_X3.4-1968"))
    (void) setlocale (LC_CTYPE, "C.UTF-8");
  ff_memory_respect_cap ();
  ff_interrupt_catch ();
  status = dispatch (argc > 0 ? argv + 1 : argv, &error);
  if (error != NULL)
    ff_cli_notice ("%s", error->message);
  return (int) status;
}
