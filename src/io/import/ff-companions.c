#include "io/import/ff-companions.h"

#include <string.h>

/* Matches the last word in a file name that means "arcs", and captures the text around it. */
#define ARC_WORD "^(.*[^a-z]|)(?:network|net|links?|arcs?|edges?)([^a-z].*|)$"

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
  g_autoptr (GFile) folder = g_file_get_parent (arc_file);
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
  g_autoptr (GFile) folder = g_file_get_parent (arc_file);

  return find_child (folder, (const char *const[]){ "config.csv", NULL }, cancellable);
}

GFile *
ff_find_link_file (GFile *folder, GCancellable *cancellable)
{
  return find_child (folder, (const char *const[]){ "link.csv", "links.csv", NULL }, cancellable);
}

char *
ff_title_from_file (GFile *arc_file)
{
  g_autoptr (GFile) folder = g_file_get_parent (arc_file);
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
