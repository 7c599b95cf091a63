#include "io/import/readers/ff-import-files.h"

#include "io/import/readers/ff-dimacs-reader.h"

#include <string.h>

#define START_BYTES 8192

const char *const ff_import_suffixes[] = {
  "csv",     "tsv", "tab",     "txt",  "xlsx", "xlsm",   "ods", "tntp",
  "graphml", "xml", "geojson", "json", "min",  "dimacs", NULL,
};

static gboolean
starts_as_foreign (GFile *file)
{
  const gboolean is_quick_to_read =
      g_file_is_native (file) &&
      g_file_query_file_type (file, G_FILE_QUERY_INFO_NONE, NULL) == G_FILE_TYPE_REGULAR;
  g_autoptr (GFileInputStream) stream = is_quick_to_read ? g_file_read (file, NULL, NULL) : NULL;
  char start[START_BYTES + 1] = { 0 };

  if (stream == NULL ||
      !g_input_stream_read_all (G_INPUT_STREAM (stream), start, START_BYTES, NULL, NULL, NULL) ||
      strstr (start, "\"flowfront\"") != NULL)
    return FALSE;
  return strstr (start, "\"FeatureCollection\"") != NULL ||
         strstr (start, "\"multigraph\"") != NULL || ff_dimacs_recognises (start);
}

gboolean
ff_import_is_meant_for (GFile *file)
{
  g_autofree char *name = g_file_get_basename (file);
  const char *dot = name != NULL ? strrchr (name, '.') : NULL;
  g_autofree char *suffix = g_ascii_strdown (dot != NULL ? dot + 1 : "", -1);

  if (g_strv_contains (ff_import_suffixes, suffix) && !g_str_equal (suffix, "json"))
    return TRUE;
  return !g_str_equal (suffix, "flowfront") && starts_as_foreign (file);
}
