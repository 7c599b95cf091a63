/* The options that choose one flow from a frontier, and that search for whole ones. */
#pragma once

#include "cli/ff-cli.h"
#include "solve/analysis/ff-choice.h"

/* A zeroed struct chooses point 0. */
typedef struct
{
  char *point_text;
  char *lambda_text;
  char *budget_texts[2];
  char *whole_point_text;
  char *time_limit_text;
  gboolean all;
  gboolean looks_around; /* set by the command: without --all, look for whole points briefly */

  guint point; /* or the whole point */
  FfFraction lambda;
  FfDecimal budget;
  double seconds;
  guint threads; /* of a search; the caller can set it */
} FfCliChoice;

/* The option entries for the texts of an FfCliChoice. */
/* clang-format off */
#define FF_CLI_CHOICE_ENTRIES(choice) \
  { "point", 0, 0, G_OPTION_ARG_STRING, &(choice)->point_text, \
    N_("Choose this point, from 0"), "K" }, \
  { "lambda", 0, 0, G_OPTION_ARG_STRING, &(choice)->lambda_text, \
    N_("Choose the point that is best for this λ, such as 1/4"), "L" }, \
  { "budget1", 0, 0, G_OPTION_ARG_STRING, &(choice)->budget_texts[0], \
    N_("Choose the least cost 2 with cost 1 at most B"), "B" }, \
  { "budget2", 0, 0, G_OPTION_ARG_STRING, &(choice)->budget_texts[1], \
    N_("Choose the least cost 1 with cost 2 at most B"), "B" }, \
  { "whole-point", 0, 0, G_OPTION_ARG_STRING, &(choice)->whole_point_text, \
    N_("Choose this of the points that --all lists, from 0"), "K" }, \
  { "all", 0, 0, G_OPTION_ARG_NONE, &(choice)->all, \
    N_("Find every non-dominated point in whole units"), NULL }, \
  { "time-limit", 0, 0, G_OPTION_ARG_STRING, &(choice)->time_limit_text, \
    N_("Search for whole flows for at most this many seconds (default 60)"), "S" }
/* clang-format on */

gboolean ff_cli_choice_is_given (const FfCliChoice *options);
/* The criterion that has a budget, or FF_NONE. */
guint ff_cli_choice_budgeted (const FfCliChoice *options);
/* Parses the options. More than one choice is an error. --all makes @problem whole. */
gboolean ff_cli_choice_read (FfCliChoice *options, FfCliProblem *problem, GError **error);
/* For a frontier that has points, which is replaced by one with what was searched for in whole
 * units. A budget that cannot be met gives FF_EXIT_UNMET, an @error that
 * says so, and the closest point. */
FfExitCode ff_cli_choice_apply (const FfCliChoice *options, FfFrontier **frontier, FfChoice *choice,
                                GError **error);
void ff_cli_choice_clear (FfCliChoice *options);
