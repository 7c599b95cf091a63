#include "app/storage/ff-picture-path.h"

void
ff_picture_path_resolve (FfNetwork *network, GFile *file)
{
  if (network->map.picture.path == NULL || !g_file_is_native (file))
    return;

  g_autofree char *folder = g_path_get_dirname (g_file_peek_path (file));
  g_autofree char *path = g_canonicalize_filename (network->map.picture.path, folder);

  ff_text_set (&network->map.picture.path, path);
}

/* NULL if @folder and @picture have only the root in common: those do not move together. */
static char *
find_way (GFile *folder, GFile *picture)
{
  g_autoptr (GFile) parent = g_file_get_parent (folder);
  g_autofree char *way = NULL;

  if (parent == NULL)
    return NULL;
  if (g_file_has_prefix (picture, folder))
    return g_file_get_relative_path (folder, picture);
  way = find_way (parent, picture);
  return way != NULL ? g_build_filename ("..", way, NULL) : NULL;
}

FfNetwork *
ff_picture_path_relate (const FfNetwork *network, GFile *file)
{
  const char *path = network->map.picture.path;

  if (path == NULL || !g_path_is_absolute (path) || !g_file_is_native (file))
    return ff_network_ref (network);

  g_autoptr (GFile) folder = g_file_get_parent (file);
  g_autoptr (GFile) picture = g_file_new_for_path (path);
  g_autofree char *way = folder != NULL ? find_way (folder, picture) : NULL;
  FfNetwork *copy = ff_network_copy (network);

  ff_text_set (&copy->map.picture.path, way != NULL ? way : path);
  return copy;
}
