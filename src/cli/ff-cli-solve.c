/* flowfront-cli solve */
#include "cli/ff-cli-choice.h"
#include "cli/ff-report-text.h"
#include "io/export/ff-flow-geojson.h"
#include "io/result/ff-result-csv.h"
#include "solve/analysis/ff-whole-wording.h"
#include "solve/ff-widen.h"
#include "solve/verify/ff-verify.h"

#include <glib/gi18n.h>

#define MAX_THREADS 1024
#define N_DETAILS 5 /* those of FfDetails whose option takes no value */

/* The options, as they were typed. */
typedef struct
{
  gboolean json;
  gboolean csv;
  gboolean geojson;
  gboolean latex;
  gboolean trace;
  gboolean verify;
  gboolean details[N_DETAILS]; /* index i is bit i of FfDetails */
  char *arc;
  char *widen;
  FfCliChoice choice;
  char *method;
  char *threads;
  FfCliProblem problem;
  char *output;
} Options;

static void
options_clear (Options *options)
{
  ff_cli_choice_clear (&options->choice);
  g_free (options->arc);
  g_free (options->widen);
  g_free (options->method);
  g_free (options->threads);
  ff_cli_problem_clear (&options->problem);
  g_free (options->output);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Options, options_clear)

static GStrv
parse_options (char **arguments, Options *options, GError **error)
{
  const GOptionEntry entries[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &options->json, N_("Write JSON") },
    { "csv", 0, 0, G_OPTION_ARG_NONE, &options->csv,
      N_("Write the frontier, or one view of the chosen flow, as CSV") },
    { "geojson", 0, 0, G_OPTION_ARG_NONE, &options->geojson,
      N_("Write the chosen flow as GeoJSON, in the imported coordinates") },
    { "latex", 0, 0, G_OPTION_ARG_NONE, &options->latex,
      N_("Write the tables as LaTeX; without a view, also those of the network") },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &options->output, N_("Write to this file"),
      N_("OUT") },
    FF_CLI_CHOICE_ENTRIES (&options->choice),
    { "flows", 0, 0, G_OPTION_ARG_NONE, &options->details[0], N_("Show every link with flow") },
    { "routes", 0, 0, G_OPTION_ARG_NONE, &options->details[1],
      N_("Show the flow as timed routes") },
    { "changes", 0, 0, G_OPTION_ARG_NONE, &options->details[2],
      N_("Show what changes from the previous point, and the exchange rate") },
    { "cumulative", 0, 0, G_OPTION_ARG_NONE, &options->details[3],
      N_("Show how much has departed and arrived by each step") },
    { "summary", 0, 0, G_OPTION_ARG_NONE, &options->details[4],
      N_("Show when the last unit arrives, what each sink gets, and from where") },
    { "arc", 0, 0, G_OPTION_ARG_STRING, &options->arc,
      N_("Show the flow of this arc, from 0, against its capacity"), "N" },
    { "widen", 0, 0, G_OPTION_ARG_STRING, &options->widen,
      N_("List the ten arcs that would help most with this much more capacity"), "D" },
    { "verify", 0, 0, G_OPTION_ARG_NONE, &options->verify,
      N_("Prove the result right, as the command “verify” does") },
    FF_CLI_PROBLEM_ENTRIES (&options->problem),
    { "method", 0, 0, G_OPTION_ARG_STRING, &options->method,
      N_("Use this method; the default is simplex"), "simplex|spsp" },
    { "trace", 0, 0, G_OPTION_ARG_NONE, &options->trace,
      N_("Show each step of the paper's algorithm, spsp") },
    { "threads", 0, 0, G_OPTION_ARG_STRING, &options->threads,
      N_("Use this many threads; the default is one for each core"), "N" },
    G_OPTION_ENTRY_NULL,
  };

  return ff_cli_parse (arguments, _("FILE"),
                       _("Finds every extreme non-dominated point of a network, exactly."), entries,
                       error);
}

static gboolean
read_solver_options (const Options *options, FfSolveOptions *solver, GError **error)
{
  static const char *const methods[] = {
    [FF_METHOD_SIMPLEX] = "simplex", [FF_METHOD_SPSP] = "spsp", NULL
  };
  guint method = options->trace ? FF_METHOD_SPSP : FF_METHOD_SIMPLEX;

  if (!ff_cli_parse_word ("--method", options->method, methods, &method, error) ||
      !ff_cli_parse_count ("--threads", options->threads, 0, MAX_THREADS, &solver->threads, error))
    return FALSE;
  solver->method = method;
  solver->trace = options->trace;
  return !options->trace || method == FF_METHOD_SPSP ||
         ff_cli_refuse (error, _("--trace shows the paper's algorithm, and needs --method spsp"));
}

/* Whether the output is a file for another program, with no room for a diagnosis. */
static gboolean
writes_data_only (const Options *options)
{
  return options->csv || options->geojson;
}

static gboolean
read_details (const Options *options, FfReport *report, GError **error)
{
  if (ff_cli_choice_is_given (&options->choice))
    report->focus = options->choice.point_text != NULL ? FF_FOCUS_POINT : FF_FOCUS_CHOICE;
  for (guint i = 0; i < N_DETAILS; i++)
    report->details |= options->details[i] ? 1U << i : 0;
  report->details |= options->arc != NULL ? FF_DETAIL_LOAD : 0;

  /* --point, or any choice with --csv, prints nothing of its own, so it implies --flows. */
  const gboolean implies_flows =
      report->focus == FF_FOCUS_POINT || (options->csv && report->focus == FF_FOCUS_CHOICE);

  if (report->details == 0 && implies_flows && !options->geojson && options->widen == NULL)
    report->details = FF_DETAIL_FLOWS;
  report->link.kind = FF_LINK_ARC;
  return ff_cli_parse_count ("--arc", options->arc, 0, G_MAXINT, &report->link.index, error);
}

static gboolean
check_format (const Options *options, const FfReport *report, GError **error)
{
  const gboolean several_details = (report->details & (report->details - 1)) != 0;
  const gboolean asks_for_more =
      options->csv || options->json || options->trace || report->details != 0;

  if (options->latex && (options->json || writes_data_only (options)))
    return ff_cli_refuse (error, _("--latex cannot go with another format"));
  if (options->geojson && asks_for_more)
    return ff_cli_refuse (error, _("--geojson cannot go with another format, or with a view"));
  if (options->widen != NULL && writes_data_only (options))
    return ff_cli_refuse (error, _("--widen writes a table for people, or JSON"));
  if (!options->csv)
    return TRUE;
  if (options->json || options->trace)
    return ff_cli_refuse (error, _("--csv cannot go with --json or --trace"));
  if (several_details)
    return ff_cli_refuse (error, _("--csv writes one table: give only one of --flows, --routes, "
                                   "--changes, --cumulative, --summary and --arc"));
  return report->details == 0 || report->focus != FF_FOCUS_ALL ||
         ff_cli_refuse (error, _("--csv writes one flow: choose it with --point, --lambda, "
                                 "--budget1 or --budget2"));
}

static gboolean
read_widen (const Options *options, FfReport *report, GError **error)
{
  if (!ff_cli_parse_quantity ("--widen", options->widen, FF_QUANTITY_NUMBER,
                              &report->widening_extra, error))
    return FALSE;
  return options->widen == NULL || ff_decimal_sign (report->widening_extra) > 0 ||
         ff_cli_refuse (error, _("--widen: must be greater than 0"));
}

static GArray *
find_widenings (const Options *options, FfReport *report, GError **error)
{
  GArray *widenings = NULL;
  gboolean has_lambda = TRUE;

  report->widening_lambda = (FfFraction){ 0, 1 };
  if (options->choice.lambda_text != NULL)
    report->widening_lambda = options->choice.lambda;
  else if (!ff_widening_gains_amount (report->frontier))
    has_lambda = report->focus != FF_FOCUS_ALL &&
                 ff_choice_lambda (report->frontier, report->choice, &report->widening_lambda);

  if (!ff_choice_is_supported (report->choice) && !ff_widening_gains_amount (report->frontier))
    ff_cli_notice (_("--widen: an unsupported point has no λ, so that of its edge is used"));
  if (has_lambda)
    widenings = ff_find_widenings (report->frontier, report->widening_lambda,
                                   report->widening_extra, NULL, error);
  else if (report->focus == FF_FOCUS_ALL)
    ff_cli_refuse (error, _("choose a flow with --point, --lambda, --budget1 or --budget2"));
  else
    ff_cli_refuse (error,
                   _("the middle of this point's interval has too many digits; give --lambda"));
  g_prefix_error_literal (error, "--widen: ");
  return widenings;
}

static gboolean
check_arc (const Options *options, const FfReport *report, const FfNetwork *network, GError **error)
{
  return options->arc == NULL || report->link.index < ff_network_n_arcs (network) ||
         ff_cli_refuse (error, _("--arc: there is no arc %u; the network has %u, numbered from 0"),
                        report->link.index, ff_network_n_arcs (network));
}

/* A budget that cannot be met changes the report's focus, and is not an error. */
static gboolean
choose (const Options *options, FfFrontier **frontier, FfReport *report, GError **error)
{
  const FfExitCode outcome =
      ff_cli_choice_apply (&options->choice, frontier, &report->choice, error);

  report->frontier = *frontier;
  report->lists_whole_points = options->choice.all;
  report->budgeted = ff_cli_choice_budgeted (&options->choice);
  report->budget = options->choice.budget;
  if (outcome == FF_EXIT_UNMET)
    {
      ff_cli_notice ("%s", (*error)->message);
      g_clear_error (error);
      report->focus = FF_FOCUS_UNMET;
    }
  return outcome != FF_EXIT_BAD_INPUT;
}

static GBytes *
make_csv (const FfReport *report)
{
  const FfNetwork *network = ff_frontier_network (report->frontier);
  g_autoptr (FfFlow) flow = NULL;

  if (report->details == 0)
    return report->lists_whole_points ? ff_whole_points_to_csv (report->frontier)
                                      : ff_frontier_to_csv (report->frontier);
  flow = ff_choice_flow (report->frontier, report->choice);
  if (report->details == FF_DETAIL_ROUTES)
    {
      g_autoptr (GArray) routes = ff_routes_find (network, flow, NULL);

      return ff_routes_to_csv (network, routes);
    }
  if (report->details == FF_DETAIL_CHANGES)
    {
      g_autoptr (FfFlow) changes = ff_report_changes (report, report->choice, flow);

      return ff_flow_to_csv (network, changes);
    }
  if (report->details == FF_DETAIL_CUMULATIVE)
    return ff_cumulative_to_csv (network, flow);
  if (report->details == FF_DETAIL_SUMMARY)
    return ff_shipments_to_csv (network, flow);
  if (report->details == FF_DETAIL_LOAD)
    return ff_link_load_to_csv (network, flow, report->link);
  return ff_flow_to_csv (network, flow);
}

static GBytes *
make_geojson (const FfReport *report)
{
  const FfNetwork *network = ff_frontier_network (report->frontier);
  g_autoptr (FfFlow) flow = ff_choice_flow (report->frontier, report->choice);

  if (network->map.coordinates == FF_MAP_NONE)
    ff_cli_notice (_("the network has no imported coordinates, so those of the drawing are used"));
  return ff_flow_to_geojson (network, flow);
}

/* A file of data has no room to say that a search was stopped. */
static void
warn_of_open_search (const FfReport *report)
{
  const FfFrontier *frontier = report->frontier;

  if (report->lists_whole_points && ff_frontier_n_open_stretches (frontier) > 0)
    {
      g_autofree char *open = ff_whole_points_describe (frontier);

      ff_cli_notice ("%s", open);
    }
  if (ff_report_has_bound (report) &&
      ff_choice_bound (frontier, report->budgeted, report->budget).status != FF_WHOLE_PROVEN)
    {
      g_autofree char *bound = ff_whole_bound_describe (ff_frontier_network (frontier), frontier,
                                                        report->budgeted, report->budget);

      ff_cli_notice ("%s", bound);
    }
}

static FfExitCode
write_report (const Options *options, const FfReport *report, const char *verdict, GError **error)
{
  const gboolean infeasible = ff_frontier_status (report->frontier) == FF_STATUS_INFEASIBLE;
  const gboolean unmet = infeasible || report->focus == FF_FOCUS_UNMET;
  const gboolean ends_with_verdict =
      verdict != NULL && !options->json && !writes_data_only (options);
  g_autoptr (FfOutput) output = ff_output_new (options->output);
  const FfPrinter printer = { output, options->latex };

  /* With --csv or --output, nothing on the terminal would explain the exit status of 1. */
  if (infeasible && (writes_data_only (options) || options->output != NULL))
    {
      g_autofree char *shortfall = ff_cli_describe_misfit (report->frontier);

      ff_cli_notice ("%s", shortfall);
    }
  if (writes_data_only (options) || options->output != NULL)
    warn_of_open_search (report);
  if (verdict != NULL && !ends_with_verdict)
    ff_cli_notice ("%s", verdict);
  if (writes_data_only (options) && unmet)
    return FF_EXIT_UNMET;

  if (writes_data_only (options))
    {
      g_autoptr (GBytes) bytes = options->geojson ? make_geojson (report) : make_csv (report);

      g_string_append_len (output->text, g_bytes_get_data (bytes, NULL),
                           (gssize) g_bytes_get_size (bytes));
    }
  else if (options->json)
    ff_report_write_json (report, output);
  else
    ff_report_write_text (report, &printer);
  if (ends_with_verdict)
    {
      ff_print_blank_line (&printer);
      ff_print_line (&printer, "%s", verdict);
    }
  if (!ff_output_finish (output, error))
    return FF_EXIT_BAD_INPUT;
  return unmet ? FF_EXIT_UNMET : FF_EXIT_DONE;
}

/* The result is valid without a diagnosis, so a failure here is only a notice. Text finds the
 * horizon by itself, once it has said what fits. */
static FfDiagnosis *
diagnose (const Options *options, const FfNetwork *network)
{
  g_autoptr (GError) error = NULL;
  FfDiagnosis *diagnosis =
      (options->json ? ff_diagnose : ff_diagnose_cause) (network, NULL, &error);

  if (diagnosis == NULL)
    ff_cli_notice (_("the bottleneck could not be found: %s"), error->message);
  return diagnosis;
}

static FfFlow *
find_minimum_cut (const FfNetwork *network)
{
  g_autoptr (GError) error = NULL;
  FfFlow *cut = ff_find_minimum_cut (network, NULL, &error);

  if (cut == NULL)
    ff_cli_notice (_("the bottleneck could not be found: %s"), error->message);
  return cut;
}

FfExitCode
ff_cli_solve (char **arguments, GError **error)
{
  g_auto (Options) options = { 0 };
  g_auto (GStrv) files = parse_options (arguments, &options, error);
  g_autoptr (FfNetwork) network = NULL;
  g_autoptr (FfFrontier) frontier = NULL;
  g_autoptr (FfDiagnosis) diagnosis = NULL;
  g_autoptr (FfFlow) cut = NULL;
  g_autoptr (GArray) widenings = NULL;
  g_autofree char *verdict = NULL;
  FfSolveOptions solver = { 0 };
  FfReport report = { 0 };

  if (files == NULL || !read_solver_options (&options, &solver, error) ||
      !ff_cli_choice_read (&options.choice, &options.problem, error) ||
      !read_details (&options, &report, error) || !read_widen (&options, &report, error) ||
      !check_format (&options, &report, error) ||
      !ff_cli_check_output (options.output, files[0], error))
    return FF_EXIT_BAD_INPUT;
  network = ff_cli_load (files[0], &options.problem, error);
  if (network == NULL || !check_arc (&options, &report, network, error))
    return FF_EXIT_BAD_INPUT;
  frontier = ff_cli_run_solver (network, files[0], &solver, error);
  if (frontier == NULL)
    return FF_EXIT_BAD_INPUT;

  report.frontier = frontier;
  options.choice.threads = solver.threads;
  if (ff_frontier_status (frontier) == FF_STATUS_INFEASIBLE)
    diagnosis =
        writes_data_only (&options) && !options.verify ? NULL : diagnose (&options, network);
  else if (!choose (&options, &frontier, &report, error))
    return FF_EXIT_BAD_INPUT;
  else if (ff_network_amount_kind (network) == FF_AMOUNT_MOST && !writes_data_only (&options))
    cut = find_minimum_cut (network);
  report.diagnosis = diagnosis;
  report.minimum_cut = cut;
  report.has_least_horizon = g_strcmp0 (options.problem.horizon, FF_CLI_LEAST_HORIZON) == 0;
  if (options.widen != NULL && report.focus != FF_FOCUS_UNMET)
    {
      report.widenings = widenings = find_widenings (&options, &report, error);
      if (widenings == NULL)
        return FF_EXIT_BAD_INPUT;
    }
  if (options.verify)
    {
      verdict = ff_cli_prove (frontier, diagnosis, error);
      if (verdict == NULL)
        return (*error)->domain == FF_VERIFY_ERROR ? FF_EXIT_UNMET : FF_EXIT_BAD_INPUT;
    }
  return write_report (&options, &report, verdict, error);
}
