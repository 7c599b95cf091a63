/* What the export dialog asks for, as a snapshot that a worker thread can turn into bytes. */
#pragma once

#include "app/state/ff-workspace.h"
#include "render/figure/ff-figure-file.h"

/* Each has one row in the table of ff-export-job.c, from which the dialog's list is built. */
typedef enum
{
  FF_EXPORT_FRONTIER,
  FF_EXPORT_NETWORK,
  FF_EXPORT_TIME_SPACE,
  FF_EXPORT_CUMULATIVE,
  FF_EXPORT_FRONTIER_TABLE,
  FF_EXPORT_FLOW_TABLE,
  FF_EXPORT_ROUTE_TABLE,
  FF_EXPORT_GEOJSON,
  FF_EXPORT_DIMACS,
  FF_EXPORT_LP,
  FF_N_EXPORTS,
} FfExportContent;

typedef struct
{
  FfExportContent content;
  FfFigureOutput output;
  double text_scale;
  FfShow show;
  gboolean part_in_view; /* only the part of the network that the canvas shows */
  gboolean whole_flow;   /* in the time-space view, and not only the main routes */
  gboolean with_choice;
  gboolean with_scenarios;
  gboolean with_flow;
  gboolean with_marks;
  gboolean with_values;
  gboolean with_legend;
  gboolean totals;
  double time;
} FfExportOptions;

typedef struct _FfExportJob FfExportJob;

typedef struct
{
  GdkTexture *picture; /* of a figure */
  char *text;          /* the first rows of a table */
  char *summary;       /* its size and what it leaves out, for people */
} FfExportPreview;

/* Translated. */
const char *ff_export_title (FfExportContent content);
/* Whether it is text, such as CSV or GeoJSON, and no figure. */
gboolean ff_export_is_table (FfExportContent content);
/* Whether there is nothing to export without an up-to-date frontier. */
gboolean ff_export_needs_solution (FfExportContent content);

/* Takes what the workspace holds now. A stale frontier counts as none. O(1). */
FfExportJob *ff_export_job_new (FfWorkspace *workspace, const FfExportOptions *options);
void ff_export_job_free (FfExportJob *job);
/* Such as "network-Y1-step-2.png". */
char *ff_export_job_suggest_name (const FfExportJob *job);
/* @file with the extension of the job's format if it has none, and otherwise NULL. */
GFile *ff_export_job_complete_name (const FfExportJob *job, GFile *file);

/* These three can take long, and can run on any thread. */

/* The picture fits within this many pixels. */
FfExportPreview *ff_export_job_preview (const FfExportJob *job, guint width, guint height,
                                        GCancellable *cancellable, GError **error);
/* The extension of @file, if it is that of another format, overrules the options. */
gboolean ff_export_job_save (const FfExportJob *job, GFile *file, GCancellable *cancellable,
                             GError **error);
/* For the clipboard. A drawing comes with a PNG for programs that take nothing else. */
GdkContentProvider *ff_export_job_copy (const FfExportJob *job, GCancellable *cancellable,
                                        GError **error);

void ff_export_preview_free (FfExportPreview *preview);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfExportJob, ff_export_job_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfExportPreview, ff_export_preview_free)
