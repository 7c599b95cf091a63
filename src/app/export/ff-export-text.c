#include "app/export/ff-export-text.h"

#include "io/export/ff-flow-geojson.h"
#include "io/export/ff-solver-file.h"
#include "io/result/ff-result-csv.h"
#include "io/tables/ff-result-tables.h"
#include "solve/analysis/ff-routes.h"

#include <glib/gi18n.h>
#include <string.h>

#define PREVIEW_LINES 60
#define PREVIEW_LINE_LENGTH 300

static GBytes *
points_to_csv (const FfExportJob *job, GCancellable *cancellable, GError **error)
{
  return ff_frontier_has_whole_points (job->frontier) ? ff_whole_points_to_csv (job->frontier)
                                                      : ff_frontier_to_csv (job->frontier);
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
network_to_latex (const FfExportJob *job, GCancellable *cancellable, GError **error)
{
  return ff_network_to_latex (job->network);
}

static GBytes *
points_to_latex (const FfExportJob *job, GCancellable *cancellable, GError **error)
{
  return ff_points_to_latex (job->frontier);
}

static GBytes *
trace_to_latex (const FfExportJob *job, GCancellable *cancellable, GError **error)
{
  return ff_trace_to_latex (job->network, cancellable, error);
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
static const TextFormat latex = { "LaTeX", "tex", "text/x-tex" };
static const TextFormat geojson = { "GeoJSON", "geojson", "application/geo+json" };
static const TextFormat dimacs = { "DIMACS", "min", "text/plain" };
static const TextFormat lp = { "LP", "lp", "text/plain" };

static const struct
{
  const TextFormat *format;
  GBytes *(*write) (const FfExportJob *job, GCancellable *cancellable, GError **error);
} texts[FF_N_EXPORTS] = {
  [FF_EXPORT_FRONTIER_TABLE] = { &csv, points_to_csv },
  [FF_EXPORT_FLOW_TABLE] = { &csv, flow_to_csv },
  [FF_EXPORT_ROUTE_TABLE] = { &csv, routes_to_csv },
  [FF_EXPORT_NETWORK_LATEX] = { &latex, network_to_latex },
  [FF_EXPORT_FRONTIER_LATEX] = { &latex, points_to_latex },
  [FF_EXPORT_TRACE_LATEX] = { &latex, trace_to_latex },
  [FF_EXPORT_GEOJSON] = { &geojson, flow_to_geojson },
  [FF_EXPORT_DIMACS] = { &dimacs, problem_to_dimacs },
  [FF_EXPORT_LP] = { &lp, problem_to_lp },
};

const char *
ff_export_text_extension (FfExportContent content)
{
  return texts[content].format->extension;
}

const char *
ff_export_text_mime_type (FfExportContent content)
{
  return texts[content].format->mime_type;
}

GBytes *
ff_export_text_write (const FfExportJob *job, GCancellable *cancellable, GError **error)
{
  return texts[job->options.content].write (job, cancellable, error);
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
  const TextFormat *format = texts[job->options.content].format;
  g_autofree char *amount = g_format_size (size);
  g_autofree char *lambda = ff_fraction_to_string (lambda_of (job));
  /* The first line of a table is its header. */
  const guint n_rows = MAX (n_lines, 1) - 1;

  if (format == &csv)
    return g_strdup_printf (ngettext ("CSV, %u row", "CSV, %u rows", n_rows), n_rows);
  if (format == &latex)
    return g_strdup_printf ("%s, %s", format->name, amount);
  if (format != &geojson)
    /* Translators: as in “DIMACS for λ = 1/4, 12 kB”. */
    return g_strdup_printf (_("%s for λ = %s, %s"), format->name, lambda, amount);
  if (job->network->map.coordinates == FF_MAP_NONE)
    return g_strdup_printf (_("GeoJSON in the coordinates of the drawing, %s"), amount);
  return g_strdup_printf (_("GeoJSON in the imported coordinates, %s"), amount);
}

char *
ff_export_text_preview (const FfExportJob *job, GBytes *text, char **summary)
{
  g_autoptr (GBytes) plain = as_plain_text (text);
  g_autoptr (GString) start = g_string_new (NULL);
  gsize size;
  const char *data = g_bytes_get_data (plain, &size);
  gboolean quoted = FALSE;
  guint n_lines = 0;
  guint column = 0;

  for (gsize i = 0; i < size; i++)
    {
      const gboolean ends_line = data[i] == '\n' && !quoted;

      quoted ^= data[i] == '"' && texts[job->options.content].format == &csv;
      column = ends_line ? 0 : column + 1;
      if (n_lines < PREVIEW_LINES && column < PREVIEW_LINE_LENGTH && data[i] != '\r')
        g_string_append_c (start, data[i]);
      else if (n_lines < PREVIEW_LINES && column == PREVIEW_LINE_LENGTH)
        g_string_append (start, "…");
      n_lines += ends_line ? 1 : 0;
    }
  if (n_lines > PREVIEW_LINES)
    g_string_append (start, "…");

  *summary = describe_text (job, size, n_lines);
  return g_utf8_make_valid (start->str, -1);
}

GdkContentProvider *
ff_export_text_provide (const char *mime_type, GBytes *text)
{
  g_autoptr (GBytes) plain = as_plain_text (text);
  g_autofree char *string = g_strndup (g_bytes_get_data (plain, NULL), g_bytes_get_size (plain));
  GdkContentProvider *forms[] = {
    gdk_content_provider_new_for_bytes (mime_type, plain),
    gdk_content_provider_new_typed (G_TYPE_STRING, string),
  };

  return gdk_content_provider_new_union (forms, G_N_ELEMENTS (forms));
}
