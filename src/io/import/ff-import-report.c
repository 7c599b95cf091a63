#include "io/import/ff-import-report.h"

#include <glib/gi18n.h>

void
ff_import_notice (GPtrArray *notices, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_ptr_array_add (notices, g_strdup_vprintf (format, arguments));
  va_end (arguments);
}

gboolean
ff_import_locate_error (const char *file, guint line, GError **error)
{
  if (line > 0)
    /* Translators: the place of an error, before its cause. */
    g_prefix_error (error, _("%s: line %u: "), file, line);
  else
    g_prefix_error (error, "%s: ", file);
  return FALSE;
}

gboolean
ff_import_fail (GError **error, const char *file, guint line, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (error, g_error_new_valist (FF_ERROR, FF_ERROR_INVALID, format, arguments));
  va_end (arguments);
  return ff_import_locate_error (file, line, error);
}

void
ff_import_notice_short_rows (GPtrArray *notices, const char *file, guint count, guint first_line)
{
  if (count > 0)
    ff_import_notice (notices,
                      ngettext ("%s: %u row ends early, on line %u; its other values are empty.",
                                "%s: %u rows end early, the first on line %u; their other values "
                                "are empty.",
                                count),
                      file, count, first_line);
}

gboolean
ff_import_check_count (const char *file, gsize count, GError **error)
{
  if (count <= FF_IMPORT_MAX_ITEMS)
    return TRUE;
  g_set_error (error, FF_ERROR, FF_ERROR_LIMIT,
               _("%s: a file can give at most 1 million arcs and 1 million nodes"), file);
  return FALSE;
}
