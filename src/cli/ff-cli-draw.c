/* flowfront-cli draw: solves as far as the figure needs, and writes it. */
#include "cli/ff-cli.h"
#include "cli/ff-draw-request.h"
#include "cli/ff-progress.h"
#include "io/ff-save-series.h"
#include "io/ff-save.h"
#include "io/result/ff-report.h"
#include "model/ff-error.h"
#include "solve/analysis/ff-flow-math.h"
#include "solve/analysis/ff-routes.h"
#include "solve/ff-diagnosis.h"

#include <glib/gi18n.h>

/* Finding a flow, and the routes or changes to mark in it, takes at most this for each link and
 * step. */
#define MEMORY_PER_SLOT 256

/* What the figure shows. Any of the pointers can be NULL. */
typedef struct
{
  FfNetwork *network;
  FfFrontier *frontier;
  FfComparison *comparison;
  FfChoice choice;
  FfFlow *flow;
  FfFlow *marks;
  FfFlow *shortfall;
  FfMarksKind marks_kind;
} Subject;

static void
subject_clear (Subject *subject)
{
  g_clear_pointer (&subject->network, ff_network_unref);
  g_clear_pointer (&subject->frontier, ff_frontier_unref);
  g_clear_pointer (&subject->comparison, ff_comparison_unref);
  g_clear_pointer (&subject->flow, ff_flow_unref);
  g_clear_pointer (&subject->marks, ff_flow_unref);
  g_clear_pointer (&subject->shortfall, ff_flow_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Subject, subject_clear)

static FfExitCode
exit_unless (gboolean done)
{
  return done ? FF_EXIT_DONE : FF_EXIT_BAD_INPUT;
}

static gboolean
asks_for_solution (const FfDrawRequest *request)
{
  return request->spec.view == FF_FIGURE_BOTH || ff_cli_choice_is_given (&request->choice) ||
         request->route != FF_NONE || request->changes || request->bottleneck;
}

static gboolean
is_draft (const GError *error)
{
  return g_error_matches (error, FF_ERROR, FF_ERROR_NO_SOURCE) ||
         g_error_matches (error, FF_ERROR, FF_ERROR_NO_SINK);
}

/* For a network that has no frontier. */
static gboolean
mark_diagnosis (Subject *subject, GError **error)
{
  g_autoptr (FfDiagnosis) diagnosis = ff_diagnose_cause (subject->network, NULL, error);

  if (diagnosis == NULL)
    return FALSE;
  subject->marks = diagnosis->bottleneck != NULL ? ff_flow_ref (diagnosis->bottleneck) : NULL;
  subject->shortfall = diagnosis->shortfall != NULL ? ff_flow_ref (diagnosis->shortfall) : NULL;
  subject->marks_kind = FF_MARKS_BOTTLENECK;
  return TRUE;
}

static gboolean
mark_minimum_cut (Subject *subject, GError **error)
{
  if (ff_network_amount_kind (subject->network) != FF_AMOUNT_MOST)
    return ff_cli_refuse (error, _("--bottleneck: the whole amount fits"));

  subject->marks = ff_find_minimum_cut (subject->network, NULL, error);
  subject->marks_kind = FF_MARKS_BOTTLENECK;
  return subject->marks != NULL;
}

static gboolean
mark_route (Subject *subject, guint index, GError **error)
{
  g_autoptr (GArray) routes = ff_routes_find (subject->network, subject->flow, NULL);

  if (index >= routes->len)
    return ff_cli_refuse (error, _("--route: the routes are numbered from 0 to %u"),
                          routes->len - 1);

  subject->marks = ff_route_to_flow (&g_array_index (routes, FfRoute, index));
  subject->marks_kind = FF_MARKS_ROUTE;
  return TRUE;
}

static gboolean
mark_changes (Subject *subject, GError **error)
{
  const guint previous = ff_report_previous_point (subject->choice);
  g_autoptr (FfFlow) before = NULL;

  if (previous == FF_NONE)
    return ff_cli_refuse (error, _("--changes: point 0 has no previous point"));

  before = ff_frontier_flow (subject->frontier, previous);
  subject->marks = ff_flow_difference (subject->flow, before);
  subject->marks_kind = FF_MARKS_CHANGES;
  return TRUE;
}

static guint64
count_slots (const FfNetwork *network)
{
  return ((guint64) ff_network_n_arcs (network) + ff_network_n_nodes (network)) *
         (network->horizon + 1);
}

static FfExitCode
solve (Subject *subject, const FfDrawRequest *request, GError **error)
{
  g_autoptr (GError) failure = NULL;
  FfCliChoice options = request->choice;
  FfExitCode status;

  subject->frontier = ff_cli_run_solver (subject->network, request->path, NULL, &failure);
  if (is_draft (failure) && request->spec.view == FF_FIGURE_NETWORK && !asks_for_solution (request))
    {
      ff_cli_notice ("%s", failure->message);
      return FF_EXIT_DONE;
    }
  if (subject->frontier == NULL)
    {
      g_propagate_error (error, g_steal_pointer (&failure));
      return FF_EXIT_BAD_INPUT;
    }
  if (request->bottleneck && request->spec.view != FF_FIGURE_BOTH &&
      ff_frontier_status (subject->frontier) == FF_STATUS_INFEASIBLE)
    return exit_unless (mark_diagnosis (subject, error));
  if (ff_frontier_status (subject->frontier) == FF_STATUS_INFEASIBLE)
    return ff_cli_refuse_shortfall (subject->frontier, request->path, error);
  if (request->bottleneck && !mark_minimum_cut (subject, error))
    return FF_EXIT_BAD_INPUT;

  /* The plot shows what the window would. */
  options.all |= subject->network->whole &&
                 (request->spec.view == FF_FIGURE_FRONTIER || request->spec.view == FF_FIGURE_BOTH);
  status = ff_cli_choice_apply (&options, &subject->frontier, &subject->choice, error);
  if (status == FF_EXIT_DONE)
    status = ff_cli_others_solve (&request->others, subject->network, subject->frontier,
                                  request->path, &subject->comparison, error);
  if (status != FF_EXIT_DONE || request->spec.view == FF_FIGURE_FRONTIER)
    return status;

  if (!ff_stream_check_memory (MEMORY_PER_SLOT * count_slots (subject->network), error))
    return FF_EXIT_BAD_INPUT;
  subject->flow = ff_choice_flow (subject->frontier, subject->choice);
  if (request->route != FF_NONE)
    return exit_unless (mark_route (subject, request->route, error));
  return exit_unless (!request->changes || mark_changes (subject, error));
}

static void
show_progress (double fraction, gpointer progress)
{
  ff_progress_show (progress, fraction, _("drawing"));
}

static gboolean
write_with_progress (FfFigure *figure, const FfFigureOutput *output, FfWriteFunc write,
                     gpointer target, GError **error)
{
  FfProgress progress;
  const gboolean on_terminal = ff_progress_start (&progress);
  const FfFigureWriter writer = { write, target, on_terminal ? show_progress : NULL, &progress };
  const gboolean written = ff_figure_write (figure, output, &writer, error);

  ff_progress_finish (&progress);
  return written;
}

static gboolean
save_series (FfFigure *figure, const FfDrawRequest *request, GError **error)
{
  g_autoptr (GFile) pattern = g_file_new_for_path (request->output_path);
  g_autoptr (FfSaveSeries) series =
      ff_save_series_begin (pattern, ff_figure_horizon (figure), error);

  return series != NULL &&
         write_with_progress (figure, &request->output, (FfWriteFunc) ff_save_series_add, series,
                              error) &&
         ff_save_series_commit (series, NULL, error);
}

static gboolean
save_file (FfFigure *figure, const FfDrawRequest *request, GError **error)
{
  g_autoptr (FfSave) save = ff_save_begin_path (request->output_path, error);

  return save != NULL &&
         write_with_progress (figure, &request->output, (FfWriteFunc) ff_save_write, save, error) &&
         ff_save_commit (save, error);
}

static gboolean
write_figure (const Subject *subject, const FfDrawRequest *request, GError **error)
{
  FfFigureSpec spec = request->spec;
  g_autofree char *folder = g_path_get_dirname (request->path);
  g_autoptr (FfFigure) figure = NULL;

  spec.network = subject->network;
  spec.frontier = subject->frontier;
  spec.comparison = subject->comparison;
  /* Beside a flow, the frontier always marks the point that it belongs to. */
  if (ff_cli_choice_is_given (&request->choice) || spec.view == FF_FIGURE_BOTH)
    spec.choice = &subject->choice;
  spec.lambda = request->choice.lambda_text != NULL ? &request->choice.lambda : NULL;
  spec.flow = request->no_flow ? NULL : subject->flow;
  spec.marks = subject->marks;
  spec.shortfall = subject->shortfall;
  spec.folder = folder;
  spec.marks_kind = subject->marks_kind;

  figure = ff_figure_new (&spec, NULL, error);
  if (figure == NULL)
    {
      ff_cli_blame (error, request->path);
      return FALSE;
    }
  if (ff_figure_notice (figure) != NULL)
    ff_cli_notice ("%s", ff_figure_notice (figure));
  return ff_figure_output_is_series (&request->output) ? save_series (figure, request, error)
                                                       : save_file (figure, request, error);
}

FfExitCode
ff_cli_draw (char **arguments, GError **error)
{
  g_auto (FfDrawRequest) request = { 0 };
  g_auto (Subject) subject = { 0 };
  FfExitCode status = FF_EXIT_DONE;

  if (!ff_draw_request_parse (&request, arguments, error))
    return FF_EXIT_BAD_INPUT;
  subject.network = ff_cli_load (request.path, &request.problem, error);
  if (subject.network == NULL)
    return FF_EXIT_BAD_INPUT;
  if (request.spec.time < 0 || request.spec.time > subject.network->horizon)
    return exit_unless (
        ff_cli_refuse (error, _("--step: the steps run from 0 to %u"), subject.network->horizon));

  /* One quantity is shown without the flow. */
  request.no_flow |= ff_show_quantity (request.spec.show) != FF_NO_QUANTITY;
  if (!request.no_flow || asks_for_solution (&request))
    status = solve (&subject, &request, error);
  return status != FF_EXIT_DONE ? status : exit_unless (write_figure (&subject, &request, error));
}
