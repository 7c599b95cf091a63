/* The exports that are text: tables, and files for other programs. */
#pragma once

#include "app/export/ff-export-job.h"

const char *ff_export_text_extension (FfExportContent content);
const char *ff_export_text_mime_type (FfExportContent content);
/* @job has what its content needs. */
GBytes *ff_export_text_write (const FfExportJob *job, GCancellable *cancellable, GError **error);
/* The first lines of @text, and as @summary its format and size, for people. */
char *ff_export_text_preview (const FfExportJob *job, GBytes *text, char **summary);
/* Offers it under @mime_type, and as plain text. */
GdkContentProvider *ff_export_text_provide (const char *mime_type, GBytes *text);
