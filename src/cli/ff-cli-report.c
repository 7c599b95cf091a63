/* flowfront-cli report */
#include "cli/ff-cli-choice.h"
#include "cli/ff-cli-others.h"
#include "io/ff-save.h"
#include "model/scenarios/ff-scenario.h"
#include "render/report/ff-handout.h"
#include "solve/verify/ff-verify.h"

#include <glib/gi18n.h>

/* The options, as they were typed. */
typedef struct
{
  char *output;
  char *paper;
  gboolean exercise;
  FfCliChoice choice;
  FfCliProblem problem;
  FfCliOthers others;
} Options;

static void
options_clear (Options *options)
{
  g_free (options->output);
  g_free (options->paper);
  ff_cli_choice_clear (&options->choice);
  ff_cli_problem_clear (&options->problem);
  ff_cli_others_clear (&options->others);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Options, options_clear)

static GStrv
parse_options (char **arguments, Options *options, GError **error)
{
  const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &options->output, N_("The PDF file to write"),
      N_("OUT") },
    FF_CLI_CHOICE_ENTRIES (&options->choice),
    { "exercise", 0, 0, G_OPTION_ARG_NONE, &options->exercise,
      N_("Write an exercise sheet, with its solution on the next page") },
    { "paper", 0, 0, G_OPTION_ARG_STRING, &options->paper,
      N_("Use this paper; the default is the locale's"), "a4|letter" },
    FF_CLI_OTHERS_ENTRIES (&options->others),
    FF_CLI_PROBLEM_ENTRIES (&options->problem),
    G_OPTION_ENTRY_NULL,
  };

  return ff_cli_parse (
      arguments, _("FILE"),
      _("Solves and verifies a network, and writes a report on it, or an exercise sheet."), entries,
      error);
}

static gboolean
read_options (Options *options, const char *path, FfHandoutSpec *spec, GError **error)
{
  guint paper = ff_paper_of_locale ();

  if (options->output == NULL)
    return ff_cli_refuse (error, _("name the file to write with -o, such as -o report.pdf"));
  if (options->exercise && ff_cli_others_flag (&options->others) != NULL)
    return ff_cli_refuse (error, _("%s cannot go with --exercise"),
                          ff_cli_others_flag (&options->others));
  if (!ff_cli_parse_word ("--paper", options->paper, ff_paper_keys, &paper, error))
    return FALSE;
  spec->paper = paper;
  spec->kind = options->exercise ? FF_HANDOUT_EXERCISE : FF_HANDOUT_REPORT;
  /* Otherwise the plot of even a small network would show every stretch as open. */
  options->choice.looks_around = !options->exercise;
  return ff_cli_choice_read (&options->choice, &options->problem, error) &&
         ff_cli_check_output (options->output, path, error) &&
         ff_cli_others_check_output (&options->others, options->output, error);
}

/* Sets the choice of @spec, and the @preference behind it, if there is one. An amount or a budget
 * that cannot be met is a notice and no error, since there is still something to report. */
static FfExitCode
choose (const FfCliChoice *options, FfFrontier **frontier, FfHandoutSpec *spec,
        FfPreference *preference, GError **error)
{
  FfExitCode status;

  preference->has_budget = options->budget_texts[0] != NULL || options->budget_texts[1] != NULL;
  preference->criterion = options->budget_texts[1] != NULL ? 1 : 0;
  preference->budget = options->budget;
  if (options->lambda_text != NULL)
    preference->lambda = options->lambda;
  if (preference->has_budget || options->lambda_text != NULL)
    spec->preference = preference;

  if (ff_frontier_status (spec->frontier) == FF_STATUS_INFEASIBLE)
    {
      g_autofree char *misfit = ff_cli_describe_misfit (spec->frontier);

      ff_cli_notice ("%s", misfit);
      return FF_EXIT_UNMET;
    }
  status = ff_cli_choice_apply (options, frontier, &spec->choice, error);
  spec->frontier = *frontier;
  if (status == FF_EXIT_UNMET)
    {
      preference->outcome = FF_BUDGET_TOO_LOW;
      ff_cli_notice ("%s", (*error)->message);
      g_clear_error (error);
    }
  return status;
}

/* Unless the options name what to compare with, it is all the scenarios of the file. */
static FfExitCode
compare (const Options *options, const FfHandoutSpec *spec, const char *path,
         FfComparison **comparison, GError **error)
{
  if (ff_cli_others_flag (&options->others) != NULL)
    return ff_cli_others_solve (&options->others, spec->network, spec->frontier, path, comparison,
                                error);
  if (!options->exercise && ff_scenario_count (spec->network) > 0)
    *comparison = ff_comparison_of_scenarios (spec->network, spec->frontier, NULL);
  return FF_EXIT_DONE;
}

static gboolean
write_pages (FfHandoutSpec spec, const char *path, const char *output, GError **error)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *name = g_filename_display_basename (path);
  g_autoptr (FfPages) pages = NULL;
  g_autoptr (GBytes) bytes = NULL;

  spec.folder = folder;
  spec.name = g_str_equal (path, "-") ? NULL : name;
  pages = ff_handout_new (&spec, NULL, error);
  bytes = pages != NULL ? ff_pages_to_pdf (pages, NULL, error) : NULL;
  if (bytes != NULL)
    return ff_save_path (output, bytes, error);
  ff_cli_blame (error, path);
  return FALSE;
}

FfExitCode
ff_cli_report (char **arguments, GError **error)
{
  g_auto (Options) options = { 0 };
  g_auto (GStrv) files = parse_options (arguments, &options, error);
  g_autoptr (FfNetwork) network = NULL;
  g_autoptr (FfFrontier) frontier = NULL;
  g_autoptr (FfComparison) comparison = NULL;
  FfPreference preference = FF_PREFERENCE_INIT;
  FfHandoutSpec spec = { .choice = ff_choice_point (0) };
  FfExitCode status;
  FfExitCode compared;

  if (files == NULL || !read_options (&options, files[0], &spec, error))
    return FF_EXIT_BAD_INPUT;
  spec.network = network = ff_cli_load (files[0], &options.problem, error);
  if (network == NULL)
    return FF_EXIT_BAD_INPUT;
  if (options.exercise && !ff_exercise_check (network, error))
    {
      ff_cli_blame (error, files[0]);
      return FF_EXIT_BAD_INPUT;
    }
  spec.frontier = frontier = ff_cli_run_solver (network, files[0], NULL, error);
  if (frontier == NULL)
    return FF_EXIT_BAD_INPUT;

  status = choose (&options.choice, &frontier, &spec, &preference, error);
  if (status == FF_EXIT_BAD_INPUT)
    return status;
  compared = compare (&options, &spec, files[0], &comparison, error);
  if (compared != FF_EXIT_DONE)
    return compared;
  spec.comparison = comparison;
  if (write_pages (spec, files[0], options.output, error))
    return status;
  return (*error)->domain == FF_VERIFY_ERROR ? FF_EXIT_UNMET : FF_EXIT_BAD_INPUT;
}
