#include "io/ff-network-file.h"

#include "io/ff-read.h"
#include "io/ff-save.h"

FfNetwork *
ff_network_load_path (const char *path, GStrv *warnings, GCancellable *cancellable, GError **error)
{
  g_autoptr (GBytes) bytes = ff_read_path (path, FF_MAX_FILE_SIZE, cancellable, error);
  g_autofree char *name = ff_path_display_name (path);

  return bytes != NULL ? ff_network_from_bytes (bytes, name, warnings, cancellable, error) : NULL;
}

gboolean
ff_network_save_path (const FfNetwork *network, const char *path, GError **error)
{
  g_autofree char *name = g_filename_display_name (path);
  g_autoptr (GBytes) bytes = ff_network_to_bytes_checked (network, error);

  if (bytes == NULL)
    g_prefix_error (error, "%s: ", name);
  return bytes != NULL && ff_save_path (path, bytes, error);
}
