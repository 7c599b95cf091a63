#include "app/export/ff-export-options.h"

#include <glib/gi18n.h>

#define STILL (1U << FF_KIND_FIGURE)
#define MOVING (STILL | 1U << FF_KIND_ANIMATION)
#define TABLE (1U << FF_KIND_TABLE)
#define DATA (1U << FF_KIND_DATA)

static const FfExportInfo contents[FF_N_EXPORTS] = {
  [FF_EXPORT_FRONTIER] = { N_("Frontier"),
                           /* Translators: this and the next words start the names of exported
                              files. */
                           NC_("file name", "frontier"), STILL, FF_NEEDS_FRONTIER,
                           FF_FIGURE_FRONTIER },
  [FF_EXPORT_NETWORK] = { N_("Network"), NC_("file name", "network"), MOVING, FF_NEEDS_NETWORK,
                          FF_FIGURE_NETWORK },
  [FF_EXPORT_BOTH] = { N_("Network and frontier"), NC_("file name", "solution"), MOVING,
                       FF_NEEDS_FLOW, FF_FIGURE_BOTH },
  [FF_EXPORT_TIME_SPACE] = { N_("Time-space view"), NC_("file name", "time-space"), MOVING,
                             FF_NEEDS_NETWORK, FF_FIGURE_TIME_SPACE },
  [FF_EXPORT_CUMULATIVE] = { N_("Departures and arrivals"), NC_("file name", "arrivals"), MOVING,
                             FF_NEEDS_FLOW, FF_FIGURE_CUMULATIVE },
  [FF_EXPORT_REPORT] = { N_("Report"), NC_("file name", "report"), 1U << FF_KIND_REPORT,
                         FF_NEEDS_VERDICT },
  [FF_EXPORT_EXERCISE] = { N_("Exercise Sheet"), NC_("file name", "exercise"),
                           1U << FF_KIND_EXERCISE, FF_NEEDS_VERDICT },
  [FF_EXPORT_FRONTIER_TABLE] = { N_("Table of points"), NC_("file name", "frontier"), TABLE,
                                 FF_NEEDS_FRONTIER },
  [FF_EXPORT_FLOW_TABLE] = { N_("Table of flows"), NC_("file name", "flows"), TABLE,
                             FF_NEEDS_FLOW },
  [FF_EXPORT_ROUTE_TABLE] = { N_("Table of routes"), NC_("file name", "routes"), TABLE,
                              FF_NEEDS_FLOW },
  [FF_EXPORT_NETWORK_LATEX] = { N_("Network as LaTeX"), NC_("file name", "arcs"), TABLE,
                                FF_NEEDS_NETWORK },
  [FF_EXPORT_FRONTIER_LATEX] = { N_("Points as LaTeX"), NC_("file name", "points"), TABLE,
                                 FF_NEEDS_FRONTIER },
  [FF_EXPORT_TRACE_LATEX] = { N_("Trace as LaTeX"), NC_("file name", "trace"), TABLE,
                              FF_NEEDS_FRONTIER },
  [FF_EXPORT_GEOJSON] = { N_("Flow as GeoJSON"), NC_("file name", "flows"), DATA, FF_NEEDS_FLOW },
  [FF_EXPORT_DIMACS] = { N_("Problem as DIMACS"), NC_("file name", "problem"), DATA,
                         FF_NEEDS_NETWORK },
  [FF_EXPORT_LP] = { N_("Problem as LP"), NC_("file name", "problem"), DATA, FF_NEEDS_NETWORK },
};

const FfExportInfo *
ff_export_info (FfExportContent content)
{
  return &contents[content];
}

gboolean
ff_export_kind_offers (FfExportKind kind, FfExportContent content)
{
  return (contents[content].kinds & 1U << kind) != 0;
}

gboolean
ff_export_kind_has_figure (FfExportKind kind)
{
  return kind == FF_KIND_FIGURE || kind == FF_KIND_ANIMATION;
}

gboolean
ff_export_kind_is_text (FfExportKind kind)
{
  return kind == FF_KIND_TABLE || kind == FF_KIND_DATA;
}

gboolean
ff_export_needs_solution (FfExportContent content)
{
  return contents[content].needs != FF_NEEDS_NETWORK;
}

FfExportOptions
ff_export_options_default (FfExportKind kind)
{
  FfExportOptions options = { .kind = kind,
                              .output = { .format = FF_FORMAT_PNG, .dpi = FF_FIGURE_DEFAULT_DPI },
                              .text_scale = 1,
                              .pace = FF_PACE_NORMAL,
                              .paper = ff_paper_of_locale (),
                              .show = FF_SHOW_FLOW,
                              .with_choice = TRUE,
                              .with_scenarios = TRUE,
                              .with_flow = TRUE,
                              .with_marks = TRUE,
                              .with_values = TRUE,
                              .with_legend = TRUE,
                              .with_solution = TRUE };

  while (!ff_export_kind_offers (kind, options.content))
    options.content++;
  if (kind == FF_KIND_ANIMATION)
    {
      options.output = (FfFigureOutput){ .format = FF_FORMAT_GIF, .width = FF_FIGURE_GIF_MAX_SIDE };
      options.size = ff_figure_preset_size (FF_PRESET_SLIDE);
      /* A highlight stands still, and that of the trace takes the place of the flow. */
      options.with_marks = FALSE;
    }
  return options;
}

gboolean
ff_export_options_allow (const FfExportOptions *options, FfFigureFormat format)
{
  return ff_figure_format_suits (format, contents[options->content].view,
                                 options->kind == FF_KIND_ANIMATION);
}

FfFigureOutput
ff_export_options_output (const FfExportOptions *options, FfFigureFormat format)
{
  FfFigureOutput output = options->output;

  output.format = format;
  output.every_step = options->kind == FF_KIND_ANIMATION && format != FF_FORMAT_GIF;
  output.transparent = output.transparent && format != FF_FORMAT_GIF && format != FF_FORMAT_TEX;
  return output;
}
