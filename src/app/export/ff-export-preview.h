/* What an export will look like: the start of a text, or pictures that are painted on demand. These
 * are the figure, the frames or steps of an animation, or the pages of a report. */
#pragma once

#include "app/export/ff-export-job.h"

/* The members never change, and it is counted atomically. */
typedef struct
{
  char *summary; /* its size and what it leaves out, for people */
  char *text;
  GdkTexture *first_picture; /* NULL for a text */
  guint n_pictures;
  gboolean is_document;
  gboolean plays; /* and is not leafed through */
} FfExportPreview;

/* Can take long, and can run on any thread. */
FfExportPreview *ff_export_preview_new (const FfExportJob *job, guint scale_factor,
                                        GCancellable *cancellable, GError **error);
FfExportPreview *ff_export_preview_ref (FfExportPreview *preview);
void ff_export_preview_unref (FfExportPreview *preview);

/* On any one thread at a time. */
GdkTexture *ff_export_preview_paint (FfExportPreview *preview, guint index, GError **error);
/* When a picture of a preview that plays appears, in hundredths of a second. For n_pictures it is
 * the length of the loop. */
guint ff_export_preview_start (const FfExportPreview *preview, guint index);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfExportPreview, ff_export_preview_unref)
