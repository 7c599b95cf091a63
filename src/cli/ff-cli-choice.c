#include "cli/ff-cli-choice.h"

#include "cli/ff-cli-whole.h"
#include "render/ff-wording.h"

#include <glib/gi18n.h>

/* Any longer limit is as good as none, and this one fits in microseconds. */
#define MAX_SECONDS 1e9

static int
count_given (const FfCliChoice *options)
{
  return (options->point_text != NULL) + (options->lambda_text != NULL) +
         (options->budget_texts[0] != NULL) + (options->budget_texts[1] != NULL) +
         (options->whole_point_text != NULL);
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

guint
ff_cli_choice_budgeted (const FfCliChoice *options)
{
  const guint criterion = budget_criterion (options);

  return options->budget_texts[criterion] != NULL ? criterion : FF_NONE;
}

static gboolean
read_search (FfCliChoice *options, FfCliProblem *problem, GError **error)
{
  FfDecimal seconds = ff_decimal_from_int (FF_WHOLE_DEFAULT_SECONDS);

  options->all |= options->whole_point_text != NULL;
  problem->whole |= options->all;
  if (!ff_cli_parse_quantity ("--time-limit", options->time_limit_text, FF_QUANTITY_NUMBER,
                              &seconds, error))
    return FALSE;
  if (ff_decimal_sign (seconds) < 0)
    return ff_cli_refuse (error, _("--time-limit: cannot be negative"));
  options->seconds = MIN (ff_decimal_to_double (seconds), MAX_SECONDS);
  return ff_cli_parse_count ("--whole-point", options->whole_point_text, 0, G_MAXINT,
                             &options->point, error);
}

gboolean
ff_cli_choice_read (FfCliChoice *options, FfCliProblem *problem, GError **error)
{
  const guint criterion = budget_criterion (options);
  const char *budget = options->budget_texts[criterion];

  if (count_given (options) > 1 && options->whole_point_text != NULL)
    return ff_cli_refuse (error, _("--whole-point cannot go with another choice"));
  if (count_given (options) > 1)
    return ff_cli_refuse (error, _("give only one of --point, --lambda, --budget1 and --budget2"));
  if (budget != NULL && !ff_decimal_parse_exact (budget, -1, &options->budget))
    return ff_cli_refuse (error, _("--budget%u: “%s” is not a number of at most 38 digits"),
                          criterion + 1, budget);
  if (options->lambda_text != NULL &&
      !ff_lambda_parse_typed (options->lambda_text, &options->lambda))
    return ff_cli_refuse (error, _("--lambda: “%s” is not a number or fraction from 0 to 1"),
                          options->lambda_text);
  return ff_cli_parse_count ("--point", options->point_text, 0, G_MAXINT, &options->point, error) &&
         read_search (options, problem, error);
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

/* The choice among the points that are known so far. */
static FfExitCode
choose (const FfCliChoice *options, const FfFrontier *frontier, FfChoice *choice, GError **error)
{
  if (ff_cli_choice_budgeted (options) != FF_NONE)
    return apply_budget (options, frontier, choice, error);

  *choice = options->lambda_text != NULL ? ff_choice_by_lambda (frontier, options->lambda)
                                         : ff_choice_point (options->point);
  return ff_cli_check_point (frontier, choice->point, error) ? FF_EXIT_DONE : FF_EXIT_BAD_INPUT;
}

static gboolean
search (const FfCliChoice *options, FfFrontier **frontier, guint start, gboolean with_budget,
        GError **error)
{
  const FfCliWholeRequest request = {
    .budget = with_budget ? &options->budget : NULL,
    .criterion = budget_criterion (options),
    .finds_all = options->all || options->looks_around,
    .is_brief = !options->all,
    .start = start,
    .seconds = options->seconds,
    .threads = options->threads,
  };
  FfFrontier *found;

  if (!ff_frontier_network (*frontier)->whole || (!with_budget && !request.finds_all))
    {
      if (options->time_limit_text != NULL)
        ff_cli_notice (_("--time-limit applies only to --all, and to a budget in whole units"));
      return TRUE;
    }
  found = ff_cli_search_whole (*frontier, &request, error);
  if (found == NULL)
    return FALSE;
  ff_frontier_unref (*frontier);
  *frontier = found;
  return TRUE;
}

static FfExitCode
apply_whole_point (const FfCliChoice *options, FfFrontier **frontier, FfChoice *choice,
                   GError **error)
{
  if (!search (options, frontier, 0, FALSE, error))
    return FF_EXIT_BAD_INPUT;
  if (options->point >= ff_frontier_n_whole_points (*frontier))
    {
      ff_cli_refuse (error, _("--whole-point: the whole points are numbered from 0 to %u"),
                     ff_frontier_n_whole_points (*frontier) - 1);
      return FF_EXIT_BAD_INPUT;
    }
  if (ff_frontier_n_open_stretches (*frontier) > 0)
    ff_cli_notice (_("the search is not complete, so another run can number its points otherwise"));
  *choice = ff_choice_whole (*frontier, options->point);
  return FF_EXIT_DONE;
}

FfExitCode
ff_cli_choice_apply (const FfCliChoice *options, FfFrontier **frontier, FfChoice *choice,
                     GError **error)
{
  if (options->whole_point_text != NULL)
    return apply_whole_point (options, frontier, choice, error);

  /* A first choice among the extreme points says where to search, and whether to. */
  const FfExitCode status = choose (options, *frontier, choice, NULL);
  const gboolean with_budget =
      status == FF_EXIT_DONE && ff_cli_choice_budgeted (options) != FF_NONE;

  if (status != FF_EXIT_BAD_INPUT && !search (options, frontier, choice->point, with_budget, error))
    return FF_EXIT_BAD_INPUT;
  return choose (options, *frontier, choice, error);
}

void
ff_cli_choice_clear (FfCliChoice *options)
{
  g_free (options->point_text);
  g_free (options->lambda_text);
  g_free (options->whole_point_text);
  g_free (options->time_limit_text);
  g_free (options->budget_texts[0]);
  g_free (options->budget_texts[1]);
}
