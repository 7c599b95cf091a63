/* What the export dialog asks for, as a snapshot that a worker thread can turn into a file. */
#pragma once

#include "app/export/ff-export-options.h"
#include "app/state/ff-workspace.h"

/* For the files of this folder to read. */
typedef struct
{
  FfExportOptions options;
  FfNetwork *network;
  /* Any of these can be NULL. */
  FfFrontier *frontier;
  FfComparison *comparison;
  FfFlow *flow;
  FfFlow *marks;
  FfFlow *shortfall;
  char *name; /* of the document */
  char *folder;
  FfMarksKind marks_kind;
  FfViewport viewport; /* its scale is 0 for the whole network */
  FfChoice choice;
  FfPreference preference;
} FfExportJob;

/* Takes what the workspace holds now. A stale frontier counts as none. O(1). */
FfExportJob *ff_export_job_new (FfWorkspace *workspace, const char *name,
                                const FfExportOptions *options);
void ff_export_job_free (FfExportJob *job);
/* Such as "network-Y1-step-2.png". */
char *ff_export_job_suggest_name (const FfExportJob *job);
/* @file with the extension of the job's format if it has none, and otherwise NULL. */
GFile *ff_export_job_complete_name (const FfExportJob *job, GFile *file);
/* Whether saving as @file makes numbered files, which are only named after it. */
gboolean ff_export_job_is_series (const FfExportJob *job, GFile *file);

/* The rest can take long, and can run on any thread. */

/* One of these three, by the job's kind. Each fails if the solution that it needs is missing. */
FfFigure *ff_export_job_make_figure (const FfExportJob *job, GCancellable *cancellable,
                                     GError **error);
FfPages *ff_export_job_make_pages (const FfExportJob *job, GCancellable *cancellable,
                                   GError **error);
GBytes *ff_export_job_make_text (const FfExportJob *job, GCancellable *cancellable, GError **error);
/* How long the motion of the job's animated @figure takes. */
double ff_export_job_seconds (const FfExportJob *job, const FfFigure *figure);

/* The extension of @file, if it is that of another format, overrules the options. A figure sets
 * @permille, atomically, to how far it has got. */
gboolean ff_export_job_save (const FfExportJob *job, GFile *file, int *permille,
                             GCancellable *cancellable, GError **error);
/* A figure or a text for the clipboard. A drawing comes with a PNG for programs that take nothing
 * else. */
GdkContentProvider *ff_export_job_copy (const FfExportJob *job, GCancellable *cancellable,
                                        GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfExportJob, ff_export_job_free)
