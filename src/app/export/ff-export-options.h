/* What the export dialog can make, and with which options. */
#pragma once

#include "render/figure/ff-figure-file.h"
#include "render/report/ff-pages.h"

/* What the dialog asks first. */
typedef enum
{
  FF_KIND_FIGURE,
  FF_KIND_ANIMATION,
  FF_KIND_REPORT,
  FF_KIND_EXERCISE,
  FF_KIND_TABLE,
  FF_KIND_DATA,
} FfExportKind;

#define FF_N_KINDS 6

/* Each has one row in the table of ff-export-options.c, from which the dialog's list is built. */
typedef enum
{
  FF_EXPORT_FRONTIER,
  FF_EXPORT_NETWORK,
  FF_EXPORT_BOTH,
  FF_EXPORT_TIME_SPACE,
  FF_EXPORT_CUMULATIVE,
  FF_EXPORT_REPORT,
  FF_EXPORT_EXERCISE,
  FF_EXPORT_FRONTIER_TABLE,
  FF_EXPORT_FLOW_TABLE,
  FF_EXPORT_ROUTE_TABLE,
  FF_EXPORT_NETWORK_LATEX,
  FF_EXPORT_FRONTIER_LATEX,
  FF_EXPORT_TRACE_LATEX,
  FF_EXPORT_GEOJSON,
  FF_EXPORT_DIMACS,
  FF_EXPORT_LP,
  FF_N_EXPORTS,
} FfExportContent;

typedef enum
{
  FF_NEEDS_NETWORK,
  FF_NEEDS_VERDICT, /* a finished solve, even one that found no flow */
  FF_NEEDS_FRONTIER,
  FF_NEEDS_FLOW,
} FfExportNeeds;

typedef struct
{
  const char *title; /* marked with N_() */
  const char *stem;  /* of the suggested file name; marked with NC_() */
  guint kinds;       /* a bit for each FfExportKind that offers it */
  FfExportNeeds needs;
  FfFigureView view; /* of a figure or an animation */
} FfExportInfo;

typedef enum
{
  FF_PACE_SLOW,
  FF_PACE_NORMAL,
  FF_PACE_FAST,
} FfExportPace;

typedef struct
{
  FfExportKind kind;
  FfExportContent content;
  FfFigureOutput output;
  FfFigureSize size;
  double text_scale; /* without a size */
  FfExportPace pace;
  FfPaper paper;
  FfShow show;
  gboolean part_in_view; /* only the part of the network that the canvas shows */
  gboolean whole_flow;   /* in the time-space view, and not only the main routes */
  gboolean with_choice;
  gboolean with_scenarios;
  gboolean with_flow;
  gboolean with_marks;
  gboolean with_values;
  gboolean with_legend;
  gboolean with_solution; /* of an exercise */
  gboolean totals;
  double time;
} FfExportOptions;

const FfExportInfo *ff_export_info (FfExportContent content);
gboolean ff_export_kind_offers (FfExportKind kind, FfExportContent content);
/* Whether it is a figure or an animation. */
gboolean ff_export_kind_has_figure (FfExportKind kind);
/* Whether it is text, such as CSV or GeoJSON. */
gboolean ff_export_kind_is_text (FfExportKind kind);
/* Whether there is nothing to export without an up-to-date frontier. */
gboolean ff_export_needs_solution (FfExportContent content);

/* What @kind starts with. */
FfExportOptions ff_export_options_default (FfExportKind kind);
/* Whether the figure or animation of @options can be had in @format. */
gboolean ff_export_options_allow (const FfExportOptions *options, FfFigureFormat format);
/* The output of @options in @format. An animation that is no GIF has a picture for each step. */
FfFigureOutput ff_export_options_output (const FfExportOptions *options, FfFigureFormat format);
