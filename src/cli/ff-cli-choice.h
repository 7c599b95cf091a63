/* The options that choose one flow from a frontier. */
#pragma once

#include "cli/ff-cli.h"
#include "solve/analysis/ff-choice.h"

/* A zeroed struct chooses point 0. */
typedef struct
{
  char *point_text;
  char *lambda_text;
  char *budget_texts[2];

  guint point;
  FfFraction lambda;
  FfDecimal budget;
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
    N_("Choose the least cost 1 with cost 2 at most B"), "B" }
/* clang-format on */

gboolean ff_cli_choice_is_given (const FfCliChoice *options);
/* Parses whichever of the four options was given. More than one is an error. */
gboolean ff_cli_choice_read (FfCliChoice *options, GError **error);
/* For a frontier that has points. A budget that cannot be met gives FF_EXIT_UNMET, an @error that
 * says so, and the closest point. */
FfExitCode ff_cli_choice_apply (const FfCliChoice *options, const FfFrontier *frontier,
                                FfChoice *choice, GError **error);
void ff_cli_choice_clear (FfCliChoice *options);
