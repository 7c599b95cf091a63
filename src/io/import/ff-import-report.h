/* How the importers word their errors and notices. */
#pragma once

#include "io/ff-text.h"
#include "model/ff-error.h"

/* Adds a sentence to @notices, an array of owned strings. */
void ff_import_notice (GPtrArray *notices, const char *format, ...) G_GNUC_PRINTF (2, 3);
/* Says that @count rows, if any, have fewer values than the others. */
void ff_import_notice_short_rows (GPtrArray *notices, const char *file, guint count,
                                  guint first_line);

/* The most arcs, and the most nodes, that a file can give. */
#define FF_IMPORT_MAX_ITEMS 1000000
gboolean ff_import_check_count (const char *file, gsize count, GError **error);

/* These return FALSE. A @line of 0 is the file as a whole. */
gboolean ff_import_fail (GError **error, const char *file, guint line, const char *format, ...)
    G_GNUC_PRINTF (4, 5);
gboolean ff_import_locate_error (const char *file, guint line, GError **error);
