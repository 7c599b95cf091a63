#include "app/export/ff-export-job.h"

#include "app/export/ff-export-text.h"
#include "io/ff-save-series.h"
#include "io/ff-save.h"
#include "model/ff-error.h"
#include "render/figure/ff-animation.h"
#include "render/report/ff-handout.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

FfExportJob *
ff_export_job_new (FfWorkspace *workspace, const char *name, const FfExportOptions *options)
{
  FfResults *results = ff_workspace_get_results (workspace);
  FfExportJob *job = g_new0 (FfExportJob, 1);
  const FfFrontier *frontier = ff_results_get_frontier (results);
  const FfComparison *comparison = ff_results_get_comparison (results);

  const FfFlow *marks = ff_results_get_marks (results, &job->marks_kind);
  /* A stage of the trace belongs to no point of the frontier, so it is exported in place of the
   * chosen flow only in a figure that also marks its path. */
  const gboolean stage = marks != NULL && job->marks_kind == FF_MARKS_PATH && options->with_marks &&
                         !ff_export_needs_solution (options->content);
  const FfFlow *flow = stage ? ff_results_get_flow (results) : ff_results_get_chosen_flow (results);

  job->options = *options;
  job->network = ff_network_ref (ff_workspace_get_network (workspace));
  job->choice = stage ? ff_choice_point (FF_NONE) : ff_results_get_choice (results);
  job->preference = *ff_results_get_preference (results);
  if (frontier != NULL && !ff_results_is_stale (results))
    job->frontier = ff_frontier_ref (frontier);
  if (comparison != NULL && options->with_scenarios)
    job->comparison = ff_comparison_ref (comparison);
  if (flow != NULL && (options->with_flow || ff_export_needs_solution (options->content)))
    job->flow = ff_flow_ref (flow);
  if (marks != NULL && options->with_marks)
    job->marks = ff_flow_ref (marks);
  if (ff_results_get_shortfall (results) != NULL && options->with_marks)
    job->shortfall = ff_flow_ref (ff_results_get_shortfall (results));
  if (ff_workspace_get_viewport (workspace) != NULL && options->part_in_view)
    job->viewport = *ff_workspace_get_viewport (workspace);
  job->name = g_strdup (name);
  job->folder = g_strdup (ff_document_get_folder (ff_workspace_get_document (workspace)));
  return job;
}

void
ff_export_job_free (FfExportJob *job)
{
  ff_network_unref (job->network);
  g_clear_pointer (&job->frontier, ff_frontier_unref);
  g_clear_pointer (&job->comparison, ff_comparison_unref);
  g_clear_pointer (&job->flow, ff_flow_unref);
  g_clear_pointer (&job->marks, ff_flow_unref);
  g_clear_pointer (&job->shortfall, ff_flow_unref);
  g_free (job->name);
  g_free (job->folder);
  g_free (job);
}

static const char *
extension_of (const FfExportJob *job)
{
  const FfExportOptions *options = &job->options;

  if (ff_export_kind_is_text (options->kind))
    return ff_export_text_extension (options->content);
  return ff_figure_extensions[ff_export_kind_has_figure (options->kind) ? options->output.format
                                                                        : FF_FORMAT_PDF];
}

char *
ff_export_job_suggest_name (const FfExportJob *job)
{
  const FfExportOptions *options = &job->options;
  const FfExportInfo *info = ff_export_info (options->content);
  const gboolean has_drawing =
      options->content == FF_EXPORT_NETWORK || options->content == FF_EXPORT_BOTH;
  const gboolean shows_choice = job->flow != NULL && job->choice.point != FF_NONE &&
                                options->content != FF_EXPORT_NETWORK_LATEX &&
                                (info->needs == FF_NEEDS_NETWORK || info->needs == FF_NEEDS_FLOW);
  GString *name = g_string_new (g_dpgettext2 (NULL, "file name", info->stem));

  if (shows_choice)
    {
      g_string_append_printf (name, "-Y%u", job->choice.point);
      if (ff_choice_is_between (job->choice))
        g_string_append_printf (name, "-Y%u", job->choice.point + 1);
      /* Many whole points lie between the same two, and cost 1 tells them apart. */
      if (ff_choice_is_whole (job->choice))
        ff_decimal_append (g_string_append_c (name, '-'), job->choice.whole.cost[0]);
    }
  if (options->kind == FF_KIND_FIGURE && has_drawing && !options->totals)
    g_string_append_printf (name, "-%s-%.0f", C_("file name", "step"), floor (job->options.time));
  g_string_append_printf (name, ".%s", extension_of (job));
  return g_string_free (name, FALSE);
}

GFile *
ff_export_job_complete_name (const FfExportJob *job, GFile *file)
{
  g_autoptr (GFile) folder = g_file_get_parent (file);
  g_autofree char *name = g_file_get_basename (file);
  g_autofree char *completed = NULL;
  const char *dot = strrchr (name, '.');
  const gboolean has_own = dot != NULL && g_ascii_strcasecmp (dot + 1, extension_of (job)) == 0;

  /* The "5" of "step 1.5" is no extension. */
  if (folder == NULL || has_own ||
      g_regex_match_simple (".\\.[a-z][a-z0-9]{0,3}$", name, G_REGEX_CASELESS | G_REGEX_RAW, 0))
    return NULL;
  completed = g_strconcat (name, g_str_has_suffix (name, ".") ? "" : ".", extension_of (job), NULL);
  return g_file_get_child (folder, completed);
}

static FfFigureOutput
output_for (const FfExportJob *job, GFile *file)
{
  g_autofree char *name = g_file_get_basename (file);
  FfFigureFormat format = job->options.output.format;

  ff_figure_format_of_name (name, &format);
  return ff_export_options_output (&job->options, format);
}

gboolean
ff_export_job_is_series (const FfExportJob *job, GFile *file)
{
  const FfFigureOutput output = output_for (job, file);

  return ff_figure_output_is_series (&output);
}

static gboolean
check_solved (const FfExportJob *job, GError **error)
{
  const FfFrontier *frontier = job->frontier;
  const gboolean has[] = {
    [FF_NEEDS_NETWORK] = TRUE,
    [FF_NEEDS_VERDICT] = frontier != NULL && ff_frontier_status (frontier) != FF_STATUS_PARTIAL,
    [FF_NEEDS_FRONTIER] = frontier != NULL && ff_frontier_n_points (frontier) > 0,
    [FF_NEEDS_FLOW] = job->flow != NULL,
  };

  if (has[ff_export_info (job->options.content)->needs])
    return TRUE;

  g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID,
                       has[FF_NEEDS_FRONTIER]
                           ? _("This needs the whole frontier, and the solve has not finished.")
                           : _("This needs a solution, and the network has none yet."));
  return FALSE;
}

FfFigure *
ff_export_job_make_figure (const FfExportJob *job, GCancellable *cancellable, GError **error)
{
  const FfExportOptions *options = &job->options;
  const FfFigureSpec spec = {
    .view = ff_export_info (options->content)->view,
    .network = job->network,
    .text_scale = options->text_scale,
    .size = options->size,
    .animated = options->kind == FF_KIND_ANIMATION,
    .frontier = job->frontier,
    .comparison = job->comparison,
    .choice = options->with_choice ? &job->choice : NULL,
    .lambda = options->with_choice ? &job->preference.lambda : NULL,
    .main_routes = !options->whole_flow,
    .flow = job->flow,
    .marks = job->marks,
    .marks_kind = job->marks_kind,
    .shortfall = job->shortfall,
    .show = options->show,
    .viewport = job->viewport.scale > 0 ? &job->viewport : NULL,
    .folder = job->folder,
    .totals = options->totals,
    .time = options->time,
    .hide_values = !options->with_values,
    .hide_legend = !options->with_legend,
  };

  return check_solved (job, error) ? ff_figure_new (&spec, cancellable, error) : NULL;
}

FfPages *
ff_export_job_make_pages (const FfExportJob *job, GCancellable *cancellable, GError **error)
{
  const FfHandoutSpec spec = {
    .kind = job->options.kind == FF_KIND_EXERCISE ? FF_HANDOUT_EXERCISE : FF_HANDOUT_REPORT,
    .paper = job->options.paper,
    .hide_solution = !job->options.with_solution,
    .network = job->network,
    .frontier = job->frontier,
    .choice = job->choice,
    .preference = &job->preference,
    .comparison = job->comparison,
    .name = job->name,
    .folder = job->folder,
  };

  return check_solved (job, error) ? ff_handout_new (&spec, cancellable, error) : NULL;
}

GBytes *
ff_export_job_make_text (const FfExportJob *job, GCancellable *cancellable, GError **error)
{
  return check_solved (job, error) ? ff_export_text_write (job, cancellable, error) : NULL;
}

double
ff_export_job_seconds (const FfExportJob *job, const FfFigure *figure)
{
  static const double factors[] = {
    [FF_PACE_SLOW] = 2, [FF_PACE_NORMAL] = 1, [FF_PACE_FAST] = 0.5
  };

  return factors[job->options.pace] * ff_animation_timeline (figure, 0).seconds;
}

static void
note_progress (double fraction, gpointer permille)
{
  g_atomic_int_set ((int *) permille, (int) (1000 * fraction));
}

/* @writer lacks only where to write. */
static gboolean
write_figure (FfFigure *figure, const FfFigureOutput *output, GFile *file, FfFigureWriter writer,
              GError **error)
{
  g_autoptr (FfSaveSeries) series = NULL;
  g_autoptr (FfSave) save = NULL;

  if (ff_figure_output_is_series (output))
    {
      writer.write = (FfWriteFunc) ff_save_series_add;
      writer.target = series = ff_save_series_begin (file, ff_figure_horizon (figure), error);
    }
  else
    {
      writer.write = (FfWriteFunc) ff_save_write;
      writer.target = save = ff_save_begin_file (file, error);
    }
  if (writer.target == NULL || !ff_figure_write (figure, output, &writer, error))
    return FALSE;
  return series != NULL ? ff_save_series_commit (series, writer.cancellable, error)
                        : ff_save_commit (save, error);
}

static gboolean
save_figure (const FfExportJob *job, GFile *file, FfFigureWriter writer, GError **error)
{
  FfFigureOutput output = output_for (job, file);
  g_autoptr (FfFigure) figure = NULL;

  if (!ff_export_options_allow (&job->options, output.format))
    {
      g_set_error (error, FF_ERROR, FF_ERROR_INVALID,
                   _("This cannot be exported as a .%s file. Choose one of the formats on offer."),
                   ff_figure_extensions[output.format]);
      return FALSE;
    }
  figure = ff_export_job_make_figure (job, writer.cancellable, error);
  if (figure == NULL)
    return FALSE;
  if (output.format == FF_FORMAT_GIF)
    output.seconds = ff_export_job_seconds (job, figure);
  return write_figure (figure, &output, file, writer, error);
}

static GBytes *
make_pdf (const FfExportJob *job, GCancellable *cancellable, GError **error)
{
  g_autoptr (FfPages) pages = ff_export_job_make_pages (job, cancellable, error);

  return pages != NULL ? ff_pages_to_pdf (pages, cancellable, error) : NULL;
}

gboolean
ff_export_job_save (const FfExportJob *job, GFile *file, int *permille, GCancellable *cancellable,
                    GError **error)
{
  const FfFigureWriter writer = { .progress = note_progress,
                                  .watcher = permille,
                                  .cancellable = cancellable };
  g_autoptr (GBytes) bytes = NULL;

  if (ff_export_kind_has_figure (job->options.kind))
    return save_figure (job, file, writer, error);

  bytes = ff_export_kind_is_text (job->options.kind)
              ? ff_export_job_make_text (job, cancellable, error)
              : make_pdf (job, cancellable, error);
  return bytes != NULL && !g_cancellable_set_error_if_cancelled (cancellable, error) &&
         ff_save_file (file, bytes, error);
}

static GdkContentProvider *
provide_figure (FfFigure *figure, const FfFigureOutput *output, GError **error)
{
  g_autoptr (GBytes) bytes = ff_figure_to_bytes (figure, output, error);

  if (bytes == NULL)
    return NULL;
  if (output->format == FF_FORMAT_TEX)
    return ff_export_text_provide (ff_figure_format_mime_type (output->format), bytes);
  return gdk_content_provider_new_for_bytes (ff_figure_format_mime_type (output->format), bytes);
}

GdkContentProvider *
ff_export_job_copy (const FfExportJob *job, GCancellable *cancellable, GError **error)
{
  const FfFigureOutput *output = &job->options.output;
  const FfFigureOutput fallback = { .transparent = output->transparent,
                                    .width = 2400,
                                    .height = 2400 };
  g_autoptr (FfFigure) figure = NULL;
  GdkContentProvider *forms[2];

  if (ff_export_kind_is_text (job->options.kind))
    {
      g_autoptr (GBytes) text = ff_export_job_make_text (job, cancellable, error);

      return text != NULL
                 ? ff_export_text_provide (ff_export_text_mime_type (job->options.content), text)
                 : NULL;
    }

  figure = ff_export_job_make_figure (job, cancellable, error);
  forms[0] = figure != NULL ? provide_figure (figure, output, error) : NULL;
  if (forms[0] == NULL || output->format == FF_FORMAT_PNG || output->format == FF_FORMAT_TEX)
    return forms[0];
  forms[1] = provide_figure (figure, &fallback, NULL);
  return gdk_content_provider_new_union (forms, forms[1] != NULL ? 2 : 1);
}
