/* Loading, solving and messages. */
#include "cli/ff-cli.h"

#include "cli/ff-progress.h"
#include "io/ff-network-file.h"
#include "io/ff-read.h"
#include "io/tables/ff-text-table.h"
#include "model/ff-rounding.h"
#include "model/scenarios/ff-scenario.h"
#include "solve/ff-diagnosis.h"

#include <glib/gi18n.h>
#include <stdio.h>

void
ff_cli_notice (const char *format, ...)
{
  g_autoptr (GString) line = g_string_new ("flowfront-cli: ");
  g_autofree char *message = NULL;
  va_list arguments;

  va_start (arguments, format);
  message = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  ff_append_line (line, message);
  (void) fputs (line->str, stderr);
}

void
ff_cli_blame (GError **error, const char *path)
{
  g_autofree char *name = ff_path_display_name (path);

  g_prefix_error (error, "%s: ", name);
}

static gboolean
set_least_horizon (FfNetwork *network, GError **error)
{
  guint horizon = FF_NONE;

  if (!ff_check_quickest (network, error) ||
      !ff_find_min_horizon (network, ff_horizon_search_bound (network), &horizon, NULL, error))
    {
      g_prefix_error_literal (error, "--horizon " FF_CLI_LEAST_HORIZON ": ");
      return FALSE;
    }
  if (horizon != FF_NONE)
    network->horizon = horizon;
  return TRUE;
}

static gboolean
open_scenario (FfNetwork **network, const char *name, GError **error)
{
  FfNetwork *base = *network;
  g_autoptr (GString) names = g_string_new (NULL);
  const guint index = ff_scenario_find (base, name);

  if (index != FF_NONE)
    {
      *network = ff_scenario_open (base, index);
      ff_network_unref (base);
      return TRUE;
    }
  if (ff_scenario_count (base) == 0)
    return ff_cli_refuse (error, _("--scenario: the file has no scenarios"));
  for (guint i = 0; i < ff_scenario_count (base); i++)
    g_string_append_printf (g_string_append (names, i > 0 ? ", " : ""), _("“%s”"),
                            ff_scenario_at (base, i)->name);
  return ff_cli_refuse (error, _("--scenario: none is named “%s”; the file has %s"), name,
                        names->str);
}

void
ff_cli_problem_clear (FfCliProblem *problem)
{
  g_free (problem->scenario);
  g_free (problem->amount);
  g_free (problem->horizon);
}

FfNetwork *
ff_cli_load (const char *path, const FfCliProblem *problem, GError **error)
{
  const char *amount = problem != NULL ? problem->amount : NULL;
  const char *horizon = problem != NULL ? problem->horizon : NULL;
  g_autoptr (FfNetwork) network = NULL;
  g_auto (GStrv) warnings = NULL;
  g_autofree char *late = NULL;
  g_autofree char *rounding = NULL;
  FfDecimal steps;

  network = ff_network_load_path (path, &warnings, NULL, error);
  if (network == NULL)
    return NULL;
  for (guint i = 0; warnings[i] != NULL; i++)
    ff_cli_notice (_("warning: %s"), warnings[i]);
  if (problem != NULL && problem->scenario != NULL &&
      !open_scenario (&network, problem->scenario, error))
    {
      ff_cli_blame (error, path);
      return NULL;
    }

  network->whole |= problem != NULL && problem->whole;
  rounding = ff_network_warn_of_rounding (network);
  if (rounding != NULL)
    ff_cli_notice ("%s", rounding);
  steps = ff_decimal_from_int (network->horizon);
  if (!ff_cli_parse_quantity ("--amount", amount, FF_QUANTITY_AMOUNT, &network->amount, error))
    return NULL;
  if (g_strcmp0 (horizon, FF_CLI_LEAST_HORIZON) == 0)
    return set_least_horizon (network, error) ? g_steal_pointer (&network) : NULL;
  if (!ff_cli_parse_quantity ("--horizon", horizon, FF_QUANTITY_HORIZON, &steps, error))
    return NULL;
  network->horizon = (guint) steps.units;
  if (!ff_network_check_size (ff_network_n_nodes (network), ff_network_n_arcs (network),
                              network->horizon, error))
    {
      ff_cli_blame (error, path);
      return NULL;
    }
  late = ff_network_warn_of_late_minimums (network);
  if (late != NULL)
    ff_cli_notice (_("warning: %s"), late);
  return g_steal_pointer (&network);
}

static void
show_progress (double fraction, const FfFrontier *partial, gpointer progress)
{
  const guint n_points = partial != NULL ? ff_frontier_n_points (partial) : 0;
  g_autofree char *label = g_strdup_printf (
      ngettext ("Solving: %u point so far", "Solving: %u points so far", n_points), n_points);

  ff_progress_show (progress, fraction, label);
}

FfFrontier *
ff_cli_run_solver (const FfNetwork *network, const char *path, const FfSolveOptions *options,
                   GError **error)
{
  FfSolveOptions watched = options != NULL ? *options : (FfSolveOptions){ 0 };
  FfProgress progress;
  FfFrontier *frontier;

  if (ff_progress_start (&progress))
    {
      watched.progress = show_progress;
      watched.progress_data = &progress;
    }
  frontier = ff_solve (network, &watched, NULL, error);
  ff_progress_finish (&progress);
  if (frontier == NULL)
    ff_cli_blame (error, path);
  return frontier;
}

gboolean
ff_cli_check_point (const FfFrontier *frontier, guint point, GError **error)
{
  const guint n_points = ff_frontier_n_points (frontier);

  return point < n_points ||
         ff_cli_refuse (error,
                        ngettext ("--point: there is no point %u; the frontier has %u point, "
                                  "numbered 0",
                                  "--point: there is no point %u; the frontier has %u points, "
                                  "numbered from 0",
                                  n_points),
                        point, n_points);
}

char *
ff_cli_describe_misfit (const FfFrontier *frontier)
{
  const FfNetwork *network = ff_frontier_network (frontier);
  g_autofree char *amount = ff_decimal_format (network->amount);
  g_autofree char *most = ff_decimal_format (ff_frontier_amount (frontier));
  g_autofree char *least = ff_decimal_format (ff_frontier_least_amount (frontier));

  if (ff_frontier_misfit (frontier) == FF_MISFIT_SHORTFALL)
    return g_strdup_printf (_("No flow can meet every minimum within horizon %u."),
                            network->horizon);
  if (ff_frontier_misfit (frontier) == FF_MISFIT_TOO_LITTLE)
    return g_strdup_printf (_("The amount %s is too small: the minimums need at least %s."), amount,
                            least);
  if (ff_decimal_sign (ff_frontier_amount (frontier)) == 0)
    return g_strdup_printf (_("Nothing can reach a sink within horizon %u."), network->horizon);
  return g_strdup_printf (_("The amount %s does not fit within horizon %u: at most %s does."),
                          amount, network->horizon, most);
}

FfExitCode
ff_cli_refuse_shortfall (const FfFrontier *frontier, const char *path, GError **error)
{
  g_autofree char *shortfall = ff_cli_describe_misfit (frontier);

  ff_cli_refuse (error, "%s", shortfall);
  ff_cli_blame (error, path);
  return FF_EXIT_UNMET;
}
