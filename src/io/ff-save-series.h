/* Writes numbered files, such as "step-00.png" to "step-24.png". They wait in one temporary file
 * until all are there, so a series that is abandoned leaves nothing and replaces nothing. */
#pragma once

#include <gio/gio.h>

typedef struct _FfSaveSeries FfSaveSeries;

/* The file with @number in a series from 0 to @last that is named after @pattern ("step.png"). */
GFile *ff_save_series_file (GFile *pattern, guint number, guint last);

/* Fails at once if the first file could not be written. */
FfSaveSeries *ff_save_series_begin (GFile *pattern, guint last, GError **error);
/* Adds the whole of the next file. */
gboolean ff_save_series_add (FfSaveSeries *series, gconstpointer data, gsize length,
                             GError **error);
/* Saves each as ff_save_file() does. If one fails or it is cancelled, those before it stay. */
gboolean ff_save_series_commit (FfSaveSeries *series, GCancellable *cancellable, GError **error);
void ff_save_series_free (FfSaveSeries *series);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfSaveSeries, ff_save_series_free)
