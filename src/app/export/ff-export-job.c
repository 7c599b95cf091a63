#include "app/export/ff-export-job.h"

#include "app/common/ff-widget-paint.h"
#include "io/export/ff-flow-geojson.h"
#include "io/export/ff-solver-file.h"
#include "io/ff-save.h"
#include "io/result/ff-result-csv.h"
#include "model/ff-error.h"
#include "solve/analysis/ff-routes.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define PREVIEW_LINES 60
#define PREVIEW_LINE_LENGTH 300
#define MILLIMETRES_PER_INCH 25.4

struct _FfExportJob
{
  FfExportOptions options;
  FfNetwork *network;
  /* Any of these can be NULL. */
  FfFrontier *frontier;
  FfComparison *comparison;
  FfFlow *flow;
  FfFlow *marks;
  FfFlow *shortfall;
  char *folder;
  FfMarksKind marks_kind;
  FfViewport viewport; /* its scale is 0 for the whole network */
  FfChoice choice;
  FfFraction preferred_lambda;
};

static GBytes *
points_to_csv (const FfExportJob *job, GCancellable *cancellable, GError **error)
{
  return ff_frontier_to_csv (job->frontier);
}

static GBytes *
flow_to_csv (const FfExportJob *job, GCancellable *cancellable, GError **error)
{
  return ff_flow_to_csv (job->network, job->flow);
}

static GBytes *
routes_to_csv (const FfExportJob *job, GCancellable *cancellable, GError **error)
{
  g_autoptr (GArray) routes = ff_routes_find (job->network, job->flow, cancellable);

  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return NULL;
  return ff_routes_to_csv (job->network, routes);
}

static GBytes *
flow_to_geojson (const FfExportJob *job, GCancellable *cancellable, GError **error)
{
  return ff_flow_to_geojson (job->network, job->flow);
}

/* A λ for which the choice is best, or 0 without a frontier. For a point it is the mediant of the
 * ends of its interval, which lies between them and has small terms. */
static FfFraction
lambda_of (const FfExportJob *job)
{
  const FfFraction *ends;

  if (job->frontier == NULL || job->choice.point == FF_NONE)
    return ff_fraction_make (0, 1);
  ends = ff_frontier_point (job->frontier, job->choice.point)->lambda;
  if (ff_choice_is_between (job->choice))
    return ends[1];
  return ff_fraction_make (ends[0].numerator + ends[1].numerator,
                           ends[0].denominator + ends[1].denominator);
}

static GBytes *
problem_to_dimacs (const FfExportJob *job, GCancellable *cancellable, GError **error)
{
  return ff_solver_file_write (job->network, lambda_of (job), FF_SOLVER_FORMAT_DIMACS, cancellable,
                               error);
}

static GBytes *
problem_to_lp (const FfExportJob *job, GCancellable *cancellable, GError **error)
{
  return ff_solver_file_write (job->network, lambda_of (job), FF_SOLVER_FORMAT_LP, cancellable,
                               error);
}

typedef struct
{
  const char *name;
  const char *extension;
  const char *mime_type;
} TextFormat;

static const TextFormat csv = { "CSV", "csv", "text/csv" };
static const TextFormat geojson = { "GeoJSON", "geojson", "application/geo+json" };
static const TextFormat dimacs = { "DIMACS", "min", "text/plain" };
static const TextFormat lp = { "LP", "lp", "text/plain" };

typedef enum
{
  NEEDS_NETWORK,
  NEEDS_FRONTIER,
  NEEDS_FLOW,
} Needs;

/* Text has a format and to_text(), and a figure has a view. */
static const struct
{
  const char *title;
  const char *stem; /* of the suggested file name */
  Needs needs;
  FfFigureView view;
  const TextFormat *format;
  GBytes *(*to_text) (const FfExportJob *job, GCancellable *cancellable, GError **error);
} contents[FF_N_EXPORTS] = {
  [FF_EXPORT_FRONTIER] = { N_("Frontier"),
                           /* Translators: this and the next words start the names of exported
                              files. */
                           NC_("file name", "frontier"), NEEDS_FRONTIER,
                           .view = FF_FIGURE_FRONTIER },
  [FF_EXPORT_NETWORK] = { N_("Network"), NC_("file name", "network"), NEEDS_NETWORK,
                          .view = FF_FIGURE_NETWORK },
  [FF_EXPORT_TIME_SPACE] = { N_("Time-space view"), NC_("file name", "time-space"), NEEDS_NETWORK,
                             .view = FF_FIGURE_TIME_SPACE },
  [FF_EXPORT_CUMULATIVE] = { N_("Departures and arrivals"), NC_("file name", "arrivals"),
                             NEEDS_FLOW, .view = FF_FIGURE_CUMULATIVE },
  [FF_EXPORT_FRONTIER_TABLE] = { N_("Table of points"), NC_("file name", "frontier"),
                                 NEEDS_FRONTIER, .format = &csv, .to_text = points_to_csv },
  [FF_EXPORT_FLOW_TABLE] = { N_("Table of flows"), NC_("file name", "flows"), NEEDS_FLOW,
                             .format = &csv, .to_text = flow_to_csv },
  [FF_EXPORT_ROUTE_TABLE] = { N_("Table of routes"), NC_("file name", "routes"), NEEDS_FLOW,
                              .format = &csv, .to_text = routes_to_csv },
  [FF_EXPORT_GEOJSON] = { N_("Flow as GeoJSON"), NC_("file name", "flows"), NEEDS_FLOW,
                          .format = &geojson, .to_text = flow_to_geojson },
  [FF_EXPORT_DIMACS] = { N_("Problem as DIMACS"), NC_("file name", "problem"), NEEDS_NETWORK,
                         .format = &dimacs, .to_text = problem_to_dimacs },
  [FF_EXPORT_LP] = { N_("Problem as LP"), NC_("file name", "problem"), NEEDS_NETWORK, .format = &lp,
                     .to_text = problem_to_lp },
};

const char *
ff_export_title (FfExportContent content)
{
  return _(contents[content].title);
}

gboolean
ff_export_is_table (FfExportContent content)
{
  return contents[content].to_text != NULL;
}

gboolean
ff_export_needs_solution (FfExportContent content)
{
  return contents[content].needs != NEEDS_NETWORK;
}

FfExportJob *
ff_export_job_new (FfWorkspace *workspace, const FfExportOptions *options)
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
  job->preferred_lambda = ff_results_get_preference (results)->lambda;
  if (frontier != NULL && !ff_results_is_stale (results) && ff_frontier_n_points (frontier) > 0)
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
  g_free (job->folder);
  g_free (job);
}

static const char *
extension_of (const FfExportJob *job)
{
  return ff_export_is_table (job->options.content)
             ? contents[job->options.content].format->extension
             : ff_figure_extensions[job->options.output.format];
}

char *
ff_export_job_suggest_name (const FfExportJob *job)
{
  const FfExportContent content = job->options.content;
  const gboolean shows_choice = job->flow != NULL && job->choice.point != FF_NONE &&
                                contents[content].needs != NEEDS_FRONTIER;
  GString *name = g_string_new (g_dpgettext2 (NULL, "file name", contents[content].stem));

  if (shows_choice)
    {
      g_string_append_printf (name, "-Y%u", job->choice.point);
      if (ff_choice_is_between (job->choice))
        g_string_append_printf (name, "-Y%u", job->choice.point + 1);
    }
  if (content == FF_EXPORT_NETWORK && !job->options.totals)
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

static gboolean
check_solved (const FfExportJob *job, GError **error)
{
  const Needs needs = contents[job->options.content].needs;
  const gboolean lacks_frontier = needs == NEEDS_FRONTIER && job->frontier == NULL;
  const gboolean lacks_flow = needs == NEEDS_FLOW && job->flow == NULL;

  if (!lacks_frontier && !lacks_flow)
    return TRUE;

  g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID,
                       _("This needs a solution, and the network has none yet."));
  return FALSE;
}

static FfFigure *
make_figure (const FfExportJob *job, GCancellable *cancellable, GError **error)
{
  const FfExportOptions *options = &job->options;
  const FfFigureSpec spec = {
    .view = contents[options->content].view,
    .network = job->network,
    .text_scale = options->text_scale,
    .frontier = job->frontier,
    .comparison = job->comparison,
    .choice = options->with_choice ? &job->choice : NULL,
    .lambda = options->with_choice ? &job->preferred_lambda : NULL,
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

static GBytes *
make_table (const FfExportJob *job, GCancellable *cancellable, GError **error)
{
  if (!check_solved (job, error))
    return NULL;
  return contents[job->options.content].to_text (job, cancellable, error);
}

/* A file may start with a byte order mark for spreadsheets, which plain text must not have. */
static GBytes *
as_plain_text (GBytes *table)
{
  static const char mark[] = "\xef\xbb\xbf";
  gsize size;
  const char *data = g_bytes_get_data (table, &size);
  const gsize skip =
      size >= strlen (mark) && memcmp (data, mark, strlen (mark)) == 0 ? strlen (mark) : 0;

  return g_bytes_new_from_bytes (table, skip, size - skip);
}

static char *
describe_text (const FfExportJob *job, gsize size, guint n_lines)
{
  const TextFormat *format = contents[job->options.content].format;
  g_autofree char *amount = g_format_size (size);
  g_autofree char *lambda = ff_fraction_to_string (lambda_of (job));
  /* The first line of a table is its header. */
  const guint n_rows = MAX (n_lines, 1) - 1;

  if (format == &csv)
    return g_strdup_printf (ngettext ("CSV, %u row", "CSV, %u rows", n_rows), n_rows);
  if (format != &geojson)
    /* Translators: as in “DIMACS for λ = 1/4, 12 kB”. */
    return g_strdup_printf (_("%s for λ = %s, %s"), format->name, lambda, amount);
  if (job->network->map.coordinates == FF_MAP_NONE)
    return g_strdup_printf (_("GeoJSON in the coordinates of the drawing, %s"), amount);
  return g_strdup_printf (_("GeoJSON in the imported coordinates, %s"), amount);
}

static FfExportPreview *
preview_table (const FfExportJob *job, GBytes *table)
{
  g_autoptr (GBytes) plain = as_plain_text (table);
  FfExportPreview *preview = g_new0 (FfExportPreview, 1);
  g_autoptr (GString) start = g_string_new (NULL);
  gsize size;
  const char *data = g_bytes_get_data (plain, &size);
  gboolean quoted = FALSE;
  guint n_lines = 0;
  guint column = 0;

  for (gsize i = 0; i < size; i++)
    {
      const gboolean ends_line = data[i] == '\n' && !quoted;

      quoted ^= data[i] == '"' && contents[job->options.content].format == &csv;
      column = ends_line ? 0 : column + 1;
      if (n_lines < PREVIEW_LINES && column < PREVIEW_LINE_LENGTH && data[i] != '\r')
        g_string_append_c (start, data[i]);
      else if (n_lines < PREVIEW_LINES && column == PREVIEW_LINE_LENGTH)
        g_string_append (start, "…");
      n_lines += ends_line ? 1 : 0;
    }
  if (n_lines > PREVIEW_LINES)
    g_string_append (start, "…");

  preview->text = g_utf8_make_valid (start->str, -1);
  preview->summary = describe_text (job, size, n_lines);
  return preview;
}

static char *
describe_size (const FfFigure *figure, const FfFigureOutput *output, GError **error)
{
  const double millimetres = MILLIMETRES_PER_INCH / FF_FIGURE_UNITS_PER_INCH;
  const double across = ff_figure_width (figure) * millimetres;
  const double down = ff_figure_height (figure) * millimetres;
  int width;
  int height;

  if (output->format != FF_FORMAT_PNG)
    return g_strdup_printf (_("%.0f × %.0f mm, sharp at any size"), across, down);
  if (!ff_figure_pixel_size (figure, output, &width, &height, error))
    return NULL;
  return g_strdup_printf (_("%d × %d pixels, %.0f × %.0f mm"), width, height, across, down);
}

FfExportPreview *
ff_export_job_preview (const FfExportJob *job, guint width, guint height, GCancellable *cancellable,
                       GError **error)
{
  const FfFigureOutput small = { .transparent = job->options.output.transparent,
                                 .width = width,
                                 .height = height };
  g_autoptr (FfExportPreview) preview = NULL;
  g_autoptr (FfFigure) figure = NULL;
  cairo_surface_t *image;

  if (ff_export_is_table (job->options.content))
    {
      g_autoptr (GBytes) table = make_table (job, cancellable, error);

      return table != NULL ? preview_table (job, table) : NULL;
    }

  figure = make_figure (job, cancellable, error);
  if (figure == NULL || g_cancellable_set_error_if_cancelled (cancellable, error))
    return NULL;
  preview = g_new0 (FfExportPreview, 1);
  preview->summary = describe_size (figure, &job->options.output, error);
  image = preview->summary != NULL ? ff_figure_to_image (figure, &small, error) : NULL;
  if (image == NULL)
    return NULL;
  if (ff_figure_notice (figure) != NULL)
    {
      g_autofree char *size = g_steal_pointer (&preview->summary);

      preview->summary = g_strconcat (size, "\n", ff_figure_notice (figure), NULL);
    }
  preview->picture = ff_texture_new_for_image (image);
  cairo_surface_destroy (image);
  return g_steal_pointer (&preview);
}

void
ff_export_preview_free (FfExportPreview *preview)
{
  g_clear_object (&preview->picture);
  g_free (preview->text);
  g_free (preview->summary);
  g_free (preview);
}

gboolean
ff_export_job_save (const FfExportJob *job, GFile *file, GCancellable *cancellable, GError **error)
{
  g_autoptr (GBytes) bytes = NULL;

  if (ff_export_is_table (job->options.content))
    bytes = make_table (job, cancellable, error);
  else
    {
      g_autoptr (FfFigure) figure = make_figure (job, cancellable, error);
      g_autofree char *name = g_file_get_basename (file);
      FfFigureOutput output = job->options.output;

      ff_figure_format_of_name (name, &output.format);
      if (figure != NULL)
        bytes = ff_figure_to_bytes (figure, &output, error);
    }
  return bytes != NULL && !g_cancellable_set_error_if_cancelled (cancellable, error) &&
         ff_save_file (file, bytes, error);
}

static GdkContentProvider *
provide_table (const TextFormat *format, GBytes *table)
{
  g_autoptr (GBytes) plain = as_plain_text (table);
  g_autofree char *text = g_strndup (g_bytes_get_data (plain, NULL), g_bytes_get_size (plain));
  GdkContentProvider *forms[] = { gdk_content_provider_new_for_bytes (format->mime_type, plain),
                                  gdk_content_provider_new_typed (G_TYPE_STRING, text) };

  return gdk_content_provider_new_union (forms, G_N_ELEMENTS (forms));
}

static GdkContentProvider *
provide_figure (FfFigure *figure, const FfFigureOutput *output, GError **error)
{
  g_autoptr (GBytes) bytes = ff_figure_to_bytes (figure, output, error);

  if (bytes == NULL)
    return NULL;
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

  if (ff_export_is_table (job->options.content))
    {
      g_autoptr (GBytes) table = make_table (job, cancellable, error);

      return table != NULL ? provide_table (contents[job->options.content].format, table) : NULL;
    }

  figure = make_figure (job, cancellable, error);
  forms[0] = figure != NULL ? provide_figure (figure, output, error) : NULL;
  if (forms[0] == NULL || output->format == FF_FORMAT_PNG)
    return forms[0];
  forms[1] = provide_figure (figure, &fallback, NULL);
  return gdk_content_provider_new_union (forms, forms[1] != NULL ? 2 : 1);
}
