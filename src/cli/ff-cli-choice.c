#include "cli/ff-cli-choice.h"

#include "render/ff-wording.h"

#include <glib/gi18n.h>

static int
count_given (const FfCliChoice *options)
{
  return (options->point_text != NULL) + (options->lambda_text != NULL) +
         (options->budget_texts[0] != NULL) + (options->budget_texts[1] != NULL);
}

static guint
budget_criterion (const FfCliChoice *options)
{
  return options->budget_texts[1] != NULL ? 1 : 0;
}

gboolean
ff_cli_choice_is_given (const FfCliChoice *options)
{
  return count_given (options) > 0;
}

gboolean
ff_cli_choice_read (FfCliChoice *options, GError **error)
{
  const guint criterion = budget_criterion (options);
  const char *budget = options->budget_texts[criterion];

  if (count_given (options) > 1)
    return ff_cli_refuse (error, _("give only one of --point, --lambda, --budget1 and --budget2"));
  if (budget != NULL && !ff_decimal_parse_exact (budget, -1, &options->budget))
    return ff_cli_refuse (error, _("--budget%u: “%s” is not a number of at most 38 digits"),
                          criterion + 1, budget);
  if (options->lambda_text != NULL &&
      !ff_lambda_parse_typed (options->lambda_text, &options->lambda))
    return ff_cli_refuse (error, _("--lambda: “%s” is not a number or fraction from 0 to 1"),
                          options->lambda_text);
  return ff_cli_parse_count ("--point", options->point_text, 0, G_MAXINT, &options->point, error);
}

static FfExitCode
apply_budget (const FfCliChoice *options, const FfFrontier *frontier, FfChoice *choice,
              GError **error)
{
  const guint criterion = budget_criterion (options);
  const FfBudgetOutcome outcome =
      ff_choice_by_budget (frontier, criterion, options->budget, choice);
  g_autofree char *least = NULL;

  if (outcome == FF_BUDGET_MET)
    return FF_EXIT_DONE;
  if (outcome != FF_BUDGET_TOO_LOW)
    {
      ff_cli_refuse (error, _("--budget%u has too many decimals for costs this large"),
                     criterion + 1);
      return FF_EXIT_BAD_INPUT;
    }

  least = ff_decimal_format (ff_choice_cost (frontier, *choice, criterion));
  ff_cli_refuse (error, _("the budget of %s cannot be met: the least %s is %s"),
                 options->budget_texts[criterion],
                 ff_network_criterion_name (ff_frontier_network (frontier), criterion), least);
  return FF_EXIT_UNMET;
}

FfExitCode
ff_cli_choice_apply (const FfCliChoice *options, const FfFrontier *frontier, FfChoice *choice,
                     GError **error)
{
  if (options->budget_texts[budget_criterion (options)] != NULL)
    return apply_budget (options, frontier, choice, error);

  *choice = options->lambda_text != NULL ? ff_choice_by_lambda (frontier, options->lambda)
                                         : ff_choice_point (options->point);
  return ff_cli_check_point (frontier, choice->point, error) ? FF_EXIT_DONE : FF_EXIT_BAD_INPUT;
}

void
ff_cli_choice_clear (FfCliChoice *options)
{
  g_free (options->point_text);
  g_free (options->lambda_text);
  g_free (options->budget_texts[0]);
  g_free (options->budget_texts[1]);
}
