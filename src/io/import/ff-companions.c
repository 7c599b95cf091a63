#include "io/import/ff-companions.h"

#include <string.h>

/* Matches the last word in a file name that means "arcs", and captures the text around it. */
#define ARC_WORD "^(.*[^a-z]|)(?:network|net|links?|arcs?|edges?)([^a-z].*|)$"
/* Where the document portal shows a file: in a folder named by a random id. */
#define PORTAL_PATH "^/run/(user/[0-9]+|flatpak)/doc/[^/]+/[^/]+$"
#define HOST_PATH_ATTRIBUTE "xattr::document-portal.host-path"
#define MAX_NAMED_FILES 30

/* The folder that the user sees @file in, if the document portal tells it. Otherwise NULL. */
static GFile *
host_folder_of (GFile *file)
{
  g_autoptr (GFileInfo) info =
      g_file_query_info (file, HOST_PATH_ATTRIBUTE, G_FILE_QUERY_INFO_NONE, NULL, NULL);
  const char *escaped =
      info != NULL ? g_file_info_get_attribute_string (info, HOST_PATH_ATTRIBUTE) : NULL;
  g_autoptr (GString) path = g_string_new (NULL);
  g_autoptr (GFile) host = NULL;

  if (escaped == NULL)
    return NULL;
  /* GIO writes each byte outside ASCII as \xNN. */
  for (const char *at = escaped; *at != '\0'; at++)
    if (g_str_has_prefix (at, "\\x") && g_ascii_isxdigit (at[2]) && g_ascii_isxdigit (at[3]))
      {
        g_string_append_c (
            path, (char) (16 * g_ascii_xdigit_value (at[2]) + g_ascii_xdigit_value (at[3])));
        at += 3;
      }
    else
      g_string_append_c (path, *at);
  host = g_file_new_for_path (path->str);
  return g_file_get_parent (host);
}

gboolean
ff_file_is_from_portal (GFile *file)
{
  const char *path = g_file_peek_path (file);
  g_autoptr (GFile) host = host_folder_of (file);

  return host != NULL || (path != NULL && g_regex_match_simple (PORTAL_PATH, path, G_REGEX_RAW, 0));
}

/* The user's own folder where the sandbox lets it be seen, and otherwise the file's parent. */
static GFile *
folder_of (GFile *file)
{
  g_autoptr (GFile) host = host_folder_of (file);

  return host != NULL && g_file_query_exists (host, NULL) ? g_steal_pointer (&host)
                                                          : g_file_get_parent (file);
}

/* The child of @folder with the earliest of @names that exists, in any letter case; or NULL. */
static GFile *
find_child (GFile *folder, const char *const *names, GCancellable *cancellable)
{
  g_autoptr (GFileEnumerator) children = NULL;
  g_autoptr (GFile) best = NULL;
  guint best_rank = G_MAXUINT;
  GFileInfo *info;
  GFile *child;

  if (folder == NULL)
    return NULL;
  children = g_file_enumerate_children (folder, G_FILE_ATTRIBUTE_STANDARD_NAME,
                                        G_FILE_QUERY_INFO_NONE, cancellable, NULL);
  while (children != NULL &&
         g_file_enumerator_iterate (children, &info, &child, cancellable, NULL) && info != NULL)
    for (guint rank = 0; rank < best_rank && names[rank] != NULL; rank++)
      if (g_ascii_strcasecmp (g_file_info_get_name (info), names[rank]) == 0)
        {
          g_set_object (&best, child);
          best_rank = rank;
        }
  return g_steal_pointer (&best);
}

typedef struct
{
  char *stem;
  char *extension; /* with its dot */
  char *before;    /* the stem around its word for arcs; NULL if it has none */
  char *after;
} Name;

static void
name_clear (Name *name)
{
  g_free (name->stem);
  g_free (name->extension);
  g_free (name->before);
  g_free (name->after);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Name, name_clear)

static Name
split_name (GFile *file)
{
  g_autoptr (GRegex) regex = g_regex_new (ARC_WORD, G_REGEX_CASELESS | G_REGEX_RAW, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  Name name = { .stem = g_file_get_basename (file) };
  char *dot = strrchr (name.stem, '.');

  name.extension = g_strdup (dot != NULL ? dot : "");
  if (dot != NULL)
    *dot = '\0';
  if (g_regex_match (regex, name.stem, 0, &match))
    {
      name.before = g_match_info_fetch (match, 1);
      name.after = g_match_info_fetch (match, 2);
    }
  return name;
}

GFile *
ff_find_node_file (GFile *arc_file, GCancellable *cancellable)
{
  static const char *const words[] = { "node", "nodes" };
  g_autoptr (GFile) folder = folder_of (arc_file);
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  g_auto (Name) name = split_name (arc_file);
  g_autoptr (GFile) found = NULL;

  for (guint i = 0; name.before != NULL && i < G_N_ELEMENTS (words); i++)
    g_ptr_array_add (names, g_strconcat (name.before, words[i], name.after, name.extension, NULL));
  for (guint i = 0; name.before != NULL && i < G_N_ELEMENTS (words); i++)
    g_ptr_array_add (names, g_strconcat (name.before, words[i], name.extension, NULL));
  for (guint i = 0; i < G_N_ELEMENTS (words); i++)
    {
      g_ptr_array_add (names, g_strconcat (name.stem, "_", words[i], name.extension, NULL));
      g_ptr_array_add (names, g_strconcat (name.stem, "-", words[i], name.extension, NULL));
    }
  for (guint i = 0; i < G_N_ELEMENTS (words); i++)
    g_ptr_array_add (names, g_strconcat (words[i], name.extension, NULL));

  found = find_child (folder, (const char *const *) names->pdata, cancellable);
  return found != NULL && !g_file_equal (found, arc_file) ? g_steal_pointer (&found) : NULL;
}

GFile *
ff_find_config_file (GFile *arc_file, GCancellable *cancellable)
{
  g_autoptr (GFile) folder = folder_of (arc_file);

  return find_child (folder, (const char *const[]){ "config.csv", NULL }, cancellable);
}

GFile *
ff_find_periods_file (GFile *arc_file, GCancellable *cancellable)
{
  g_autoptr (GFile) folder = folder_of (arc_file);

  return find_child (folder, (const char *const[]){ "link_tod.csv", NULL }, cancellable);
}

GPtrArray *
ff_find_supply_files (GFile *arc_file, GCancellable *cancellable)
{
  static const char *const words[] = { "supply", "supplies", "demand", "demands" };
  g_autoptr (GFile) folder = folder_of (arc_file);
  g_auto (Name) name = split_name (arc_file);
  GPtrArray *files = g_ptr_array_new_with_free_func (g_object_unref);

  for (guint i = 0; i < G_N_ELEMENTS (words); i++)
    {
      g_autofree char *own = g_strconcat (name.stem, "_", words[i], name.extension, NULL);
      g_autofree char *sibling =
          g_strconcat (name.before != NULL ? name.before : "", words[i], name.extension, NULL);
      g_autoptr (GFile) found =
          find_child (folder, (const char *const[]){ own, sibling, NULL }, cancellable);

      if (found != NULL && !g_file_equal (found, arc_file))
        g_ptr_array_add (files, g_steal_pointer (&found));
    }
  return files;
}

static int
compare_names (gconstpointer a, gconstpointer b)
{
  return strcmp (*(char *const *) a, *(char *const *) b);
}

GStrv
ff_list_other_gmns_files (GFile *arc_file, GCancellable *cancellable)
{
  g_autoptr (GFile) folder = folder_of (arc_file);
  g_autofree char *own = g_file_get_basename (arc_file);
  g_autoptr (GFileEnumerator) children = NULL;
  GPtrArray *names = g_ptr_array_new ();
  GFileInfo *info;

  /* A file of another name may lie in any folder, among tables that are no part of it. */
  if (folder != NULL &&
      g_regex_match_simple ("^links?\\.csv$", own, G_REGEX_CASELESS | G_REGEX_RAW, 0))
    children = g_file_enumerate_children (folder, G_FILE_ATTRIBUTE_STANDARD_NAME,
                                          G_FILE_QUERY_INFO_NONE, cancellable, NULL);
  while (children != NULL && names->len < MAX_NAMED_FILES &&
         g_file_enumerator_iterate (children, &info, NULL, cancellable, NULL) && info != NULL)
    if (g_regex_match_simple ("^(?!(links?|nodes?|config|link_tod)\\.csv$)[^.].*\\.csv$",
                              g_file_info_get_name (info), G_REGEX_CASELESS | G_REGEX_RAW, 0))
      g_ptr_array_add (names, g_filename_display_name (g_file_info_get_name (info)));
  g_ptr_array_sort (names, compare_names);
  g_ptr_array_add (names, NULL);
  return (GStrv) g_ptr_array_free (names, FALSE);
}

GFile *
ff_find_link_file (GFile *folder, GCancellable *cancellable)
{
  return find_child (folder, (const char *const[]){ "link.csv", "links.csv", NULL }, cancellable);
}

char *
ff_title_from_file (GFile *arc_file)
{
  g_autoptr (GFile) folder =
      ff_file_is_from_portal (arc_file) ? host_folder_of (arc_file) : g_file_get_parent (arc_file);
  g_auto (Name) name = split_name (arc_file);
  g_autofree char *title = NULL;

  if (name.before != NULL && *name.before != '\0')
    title = g_strdup (name.before);
  else if (g_ascii_strcasecmp (name.stem, "link") == 0 && folder != NULL)
    title = g_file_get_basename (folder);
  else
    title = g_strdup (name.stem);
  for (gsize end = strlen (title); end > 1 && strchr ("_-. ", title[end - 1]) != NULL; end--)
    title[end - 1] = '\0';
  return g_filename_display_name (title);
}
