#include "io/ff-network-file.h"

#include "io/ff-linked-files.h"
#include "io/ff-read.h"
#include "io/ff-save.h"

static FfNetwork *
with_absolute_links (FfNetwork *network, const char *path)
{
  if (network != NULL)
    ff_linked_files_make_absolute (network, path);
  return network;
}

FfNetwork *
ff_network_load_path (const char *path, GStrv *warnings, GCancellable *cancellable, GError **error)
{
  g_return_val_if_fail (path != NULL, NULL);

  g_autoptr (GBytes) bytes = ff_read_path (path, FF_MAX_FILE_SIZE, cancellable, error);
  g_autofree char *name = ff_path_display_name (path);

  return bytes != NULL
             ? with_absolute_links (
                   ff_network_from_bytes (bytes, name, warnings, cancellable, error), path)
             : NULL;
}

FfNetwork *
ff_network_load_file (GFile *file, GStrv *warnings, GCancellable *cancellable, GError **error)
{
  g_return_val_if_fail (G_IS_FILE (file), NULL);

  g_autoptr (GBytes) bytes = ff_read_file (file, FF_MAX_FILE_SIZE, cancellable, error);
  g_autofree char *name = ff_file_display_name (file);

  return bytes != NULL ? with_absolute_links (
                             ff_network_from_bytes (bytes, name, warnings, cancellable, error),
                             g_file_peek_path (file))
                       : NULL;
}

static GBytes *
bytes_to_save (const FfNetwork *network, const char *path, const char *name, GError **error)
{
  g_autoptr (FfNetwork) portable = ff_linked_files_make_relative (network, path);
  GBytes *bytes = ff_network_to_bytes_checked (portable, error);

  if (bytes == NULL)
    g_prefix_error (error, "%s: ", name);
  return bytes;
}

gboolean
ff_network_save_path (const FfNetwork *network, const char *path, GError **error)
{
  g_return_val_if_fail (network != NULL && path != NULL, FALSE);

  g_autofree char *name = g_filename_display_name (path);
  g_autoptr (GBytes) bytes = bytes_to_save (network, path, name, error);

  return bytes != NULL && ff_save_path (path, bytes, error);
}

gboolean
ff_network_save_file (const FfNetwork *network, GFile *file, GError **error)
{
  g_return_val_if_fail (network != NULL && G_IS_FILE (file), FALSE);

  g_autofree char *name = ff_file_display_name (file);
  g_autoptr (GBytes) bytes = bytes_to_save (network, g_file_peek_path (file), name, error);

  return bytes != NULL && ff_save_file (file, bytes, error);
}
