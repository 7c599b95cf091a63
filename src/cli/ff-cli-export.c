/* flowfront-cli export */
#include "cli/ff-cli-choice.h"
#include "io/export/ff-solver-file.h"
#include "io/ff-save.h"

#include <glib/gi18n.h>

static gboolean
read_format (const char *text, FfSolverFormat *format, GError **error)
{
  static const char *const names[] = {
    [FF_SOLVER_FORMAT_DIMACS] = "dimacs", [FF_SOLVER_FORMAT_LP] = "lp", NULL
  };
  guint index = 0;

  if (text == NULL)
    return ff_cli_refuse (error, _("give --format dimacs or --format lp"));
  if (!ff_cli_parse_word ("--format", text, names, &index, error))
    return FALSE;
  *format = index;
  return TRUE;
}

static gboolean
write_problem (const char *path, const FfNetwork *network, FfFraction lambda, FfSolverFormat format,
               const char *output, GError **error)
{
  g_autoptr (GBytes) bytes = ff_solver_file_write (network, lambda, format, NULL, error);

  if (bytes != NULL)
    return ff_save_path (output != NULL ? output : "-", bytes, error);
  ff_cli_blame (error, path);
  return FALSE;
}

FfExitCode
ff_cli_export (char **arguments, GError **error)
{
  g_autofree char *format_text = NULL;
  g_auto (FfCliProblem) problem = { 0 };
  g_autofree char *output = NULL;
  FfCliChoice choice = { .lambda = { 0, 1 } };
  const GOptionEntry entries[] = {
    { "format", 0, 0, G_OPTION_ARG_STRING, &format_text,
      N_("Write a minimum cost flow problem, or a linear program"), "dimacs|lp" },
    { "lambda", 0, 0, G_OPTION_ARG_STRING, &choice.lambda_text,
      N_("Weigh the costs with this λ, such as 1/4; the default is 0"), "L" },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output, N_("Write to this file"), N_("OUT") },
    FF_CLI_PROBLEM_ENTRIES (&problem),
    G_OPTION_ENTRY_NULL,
  };
  g_auto (GStrv) files = ff_cli_parse (
      arguments, _("FILE"), _("Writes the time-space network for one λ, for another solver."),
      entries, error);
  g_autoptr (FfNetwork) network = NULL;
  FfSolverFormat format = FF_SOLVER_FORMAT_DIMACS;

  if (files != NULL && read_format (format_text, &format, error) &&
      ff_cli_choice_read (&choice, &problem, error) &&
      ff_cli_check_output (output, files[0], error))
    network = ff_cli_load (files[0], &problem, error);
  ff_cli_choice_clear (&choice);
  if (network == NULL || !write_problem (files[0], network, choice.lambda, format, output, error))
    return FF_EXIT_BAD_INPUT;
  return FF_EXIT_DONE;
}
