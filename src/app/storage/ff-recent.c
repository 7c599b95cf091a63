#include "app/storage/ff-recent.h"

#include <glib/gi18n.h>

/* GtkFileChooser adds recent entries under the program's name or id, also for exports and for files
 * that fail to open. So networks are entered under this application name. GtkRecentData.groups
 * cannot mark them: GTK ignores it when the first byte of the pointer groups[0] is zero. */
#define MARK "flowfront-networks"

void
ff_recent_add (GFile *file)
{
  g_autofree char *uri = g_file_get_uri (file);
  const GtkRecentData data = {
    .mime_type = (char *) "application/x-flowfront",
    .app_name = (char *) MARK,
    .app_exec = (char *) "flowfront %u",
  };

  gtk_recent_manager_add_full (gtk_recent_manager_get_default (), uri, &data);
}

void
ff_recent_remove (GFile *file)
{
  g_autofree char *uri = g_file_get_uri (file);

  gtk_recent_manager_remove_item (gtk_recent_manager_get_default (), uri, NULL);
}

static int
compare_latest_first (gconstpointer a, gconstpointer b)
{
  return g_date_time_compare (gtk_recent_info_get_modified ((GtkRecentInfo *) b),
                              gtk_recent_info_get_modified ((GtkRecentInfo *) a));
}

/* A list that is already on the disk may have the mark as a group. */
static gboolean
is_network (GtkRecentInfo *info)
{
  return gtk_recent_info_has_application (info, MARK) || gtk_recent_info_has_group (info, MARK);
}

GPtrArray *
ff_recent_files (guint limit)
{
  GPtrArray *files = g_ptr_array_new_with_free_func (g_object_unref);
  GList *items = gtk_recent_manager_get_items (gtk_recent_manager_get_default ());

  items = g_list_sort (items, compare_latest_first);
  for (GList *item = items; item != NULL && files->len < limit; item = item->next)
    if (is_network (item->data))
      g_ptr_array_add (files, g_file_new_for_uri (gtk_recent_info_get_uri (item->data)));
  g_list_free_full (items, (GDestroyNotify) gtk_recent_info_unref);
  return files;
}

char *
ff_file_describe_folder (GFile *file)
{
  g_autoptr (GFile) folder = g_file_get_parent (file);
  g_autoptr (GFile) home = g_file_new_for_path (g_get_home_dir ());

  if (folder == NULL)
    return g_file_get_parse_name (file);
  if (g_file_equal (folder, home))
    /* Translators: the user's home folder. */
    return g_strdup (_("Home"));

  g_autofree char *relative = g_file_get_relative_path (home, folder);
  if (relative == NULL)
    return g_file_get_parse_name (folder);

  g_autofree char *shown = g_filename_display_name (relative);
  return g_strconcat ("~/", shown, NULL);
}
