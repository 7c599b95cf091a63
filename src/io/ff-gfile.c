/* The forms of reading and saving that take a GFile. They stand apart so that a program with only
 * paths need not load GIO. */
#include "io/ff-local-file.h"
#include "io/ff-network-file.h"
#include "io/ff-read.h"
#include "io/ff-save.h"
#include "io/ff-system-error.h"

#include <errno.h>

char *
ff_file_display_name (GFile *file)
{
  g_autofree char *base = g_file_get_basename (file);

  return base != NULL ? g_filename_display_name (base) : g_file_get_parse_name (file);
}

static gssize
read_stream (gpointer source, void *buffer, gsize count, GCancellable *cancellable, GError **error)
{
  return g_input_stream_read (source, buffer, count, cancellable, error);
}

GBytes *
ff_read_stream (GInputStream *stream, gsize limit, GCancellable *cancellable, GError **error)
{
  return ff_read_all (read_stream, stream, 0, limit, cancellable, error);
}

GBytes *
ff_read_file (GFile *file, gsize limit, GCancellable *cancellable, GError **error)
{
  GBytes *bytes = NULL;

  if (g_file_is_native (file))
    bytes = ff_read_local (g_file_peek_path (file), limit, cancellable, error);
  else
    {
      g_autoptr (GFileInputStream) stream = g_file_read (file, cancellable, error);

      if (stream != NULL)
        bytes = ff_read_stream (G_INPUT_STREAM (stream), limit, cancellable, error);
    }
  if (bytes == NULL)
    {
      g_autofree char *name = ff_file_display_name (file);

      g_prefix_error (error, "%s: ", name);
    }
  return bytes;
}

/* g_file_replace() can destroy the old file when a write fails, so a file with no path is also
 * written under another name first. */
static gboolean
save_remote (GFile *file, GBytes *bytes, GError **error)
{
  g_autoptr (GFile) folder = g_file_get_parent (file);
  g_autoptr (GFileInfo) info =
      g_file_query_info (file, G_FILE_ATTRIBUTE_ACCESS_CAN_WRITE, 0, NULL, NULL);
  g_autofree char *name = g_strdup_printf (".flowfront-%08x", g_random_int ());
  g_autoptr (GFile) temporary = NULL;
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  if (folder == NULL)
    return ff_system_error (error, EISDIR);
  if (info != NULL && g_file_info_has_attribute (info, G_FILE_ATTRIBUTE_ACCESS_CAN_WRITE) &&
      !g_file_info_get_attribute_boolean (info, G_FILE_ATTRIBUTE_ACCESS_CAN_WRITE))
    return ff_save_refuse_read_only (error);

  temporary = g_file_get_child (folder, name);
  if (g_file_replace_contents (temporary, size > 0 ? data : "", size, NULL, FALSE, 0, NULL, NULL,
                               error))
    {
      g_file_copy_attributes (file, temporary, G_FILE_COPY_NONE, NULL, NULL);
      if (g_file_move (temporary, file, G_FILE_COPY_OVERWRITE | G_FILE_COPY_NO_FALLBACK_FOR_MOVE,
                       NULL, NULL, NULL, error))
        return TRUE;
    }
  g_file_delete (temporary, NULL, NULL);
  return FALSE;
}

gboolean
ff_save_file (GFile *file, GBytes *bytes, GError **error)
{
  g_autofree char *name = ff_file_display_name (file);
  const char *path = g_file_peek_path (file);

  return (path != NULL ? ff_save_local (path, bytes, error) : save_remote (file, bytes, error)) ||
         ff_save_blame (error, name);
}

FfNetwork *
ff_network_load_file (GFile *file, GStrv *warnings, GCancellable *cancellable, GError **error)
{
  g_autoptr (GBytes) bytes = ff_read_file (file, FF_MAX_FILE_SIZE, cancellable, error);
  g_autofree char *name = ff_file_display_name (file);

  return bytes != NULL ? ff_network_from_bytes (bytes, name, warnings, cancellable, error) : NULL;
}

gboolean
ff_network_save_file (const FfNetwork *network, GFile *file, GError **error)
{
  g_autofree char *name = ff_file_display_name (file);
  g_autoptr (GBytes) bytes = ff_network_to_bytes_checked (network, error);

  if (bytes == NULL)
    g_prefix_error (error, "%s: ", name);
  return bytes != NULL && ff_save_file (file, bytes, error);
}
