#include "io/ff-linked-files.h"

#include <string.h>

/* Returns the new path, or NULL to leave @path as it is. Both arguments are UTF-8. */
typedef char *(*Rewrite) (const char *path, const char *folder);

static char *
to_absolute (const char *path, const char *folder)
{
  const gboolean is_relative = !g_path_is_absolute (path) && g_uri_peek_scheme (path) == NULL;

  return is_relative ? g_canonicalize_filename (path, folder) : NULL;
}

static char *
to_relative (const char *path, const char *folder)
{
  g_autofree char *start = g_strconcat (folder, "/", NULL);
  GString *relative;
  gsize shared = 0; /* up to and with the last slash that the two have in common */

  for (gsize i = 0; path[i] != '\0' && path[i] == start[i]; i++)
    if (path[i] == '/')
      shared = i + 1;
  if (shared <= 1)
    return NULL;
  relative = g_string_new (NULL);
  for (const char *at = start + shared; *at != '\0'; at++)
    if (*at == '/')
      g_string_append (relative, "../");
  /* "a:b.csv" would be read back as a URI. */
  if (relative->len == 0 && g_uri_peek_scheme (path + shared) != NULL)
    g_string_append (relative, "./");
  return g_string_free (g_string_append (relative, path + shared), FALSE);
}

static void
rewrite_one (char **path, Rewrite rewrite, const char *folder)
{
  g_autofree char *rewritten = *path != NULL && **path != '\0' ? rewrite (*path, folder) : NULL;

  if (rewritten != NULL)
    ff_text_set (path, rewritten);
}

static void
rewrite_all (FfNetwork *network, Rewrite rewrite, const char *path)
{
  g_autofree char *whole = path != NULL ? g_canonicalize_filename (path, NULL) : NULL;
  g_autofree char *parent = whole != NULL ? g_path_get_dirname (whole) : NULL;
  g_autofree char *folder =
      parent != NULL ? g_filename_to_utf8 (parent, -1, NULL, NULL, NULL) : NULL;
  g_autofree char *nodes =
      g_strdup (ff_data_text (network->import_mapping, FF_IMPORT_KEY_NODE_FILE));

  if (folder == NULL)
    return;
  rewrite_one (&network->import_source, rewrite, folder);
  rewrite_one (&network->map.picture.path, rewrite, folder);
  rewrite_one (&nodes, rewrite, folder);
  if (nodes != NULL)
    ff_data_put (&network->import_mapping,
                 (FfDatum){ FF_IMPORT_KEY_NODE_FILE, FF_DATUM_TEXT, nodes });
}

void
ff_linked_files_make_absolute (FfNetwork *network, const char *path)
{
  rewrite_all (network, to_absolute, path);
}

FfNetwork *
ff_linked_files_make_relative (const FfNetwork *network, const char *path)
{
  FfNetwork *copy = ff_network_copy (network);

  rewrite_all (copy, to_relative, path);
  return copy;
}
