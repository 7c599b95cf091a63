/* Which entries of the desktop's list of recent files count as networks. */
#include "config.h"

#include "app/harness.h"
#include "app/storage/ff-recent.h"

#define NETWORK "file:///plans/R&D.flowfront"
#define GROUPED "file:///plans/grouped.flowfront"

static char *
list_path (void)
{
  return harness_path ("data/recently-used.xbel");
}

static GBookmarkFile *
read_list (void)
{
  g_autofree char *path = list_path ();
  GBookmarkFile *list = g_bookmark_file_new ();

  wait_until (g_bookmark_file_load_from_file (list, path, NULL));
  return list;
}

static void
add_entry (GBookmarkFile *list, const char *uri, const char *application)
{
  g_bookmark_file_set_mime_type (list, uri, "application/x-flowfront");
  g_bookmark_file_add_application (list, uri, application, "flowfront %u");
}

static gboolean
lists (const char *uri)
{
  g_autoptr (GPtrArray) files = ff_recent_files (G_MAXUINT);
  g_autoptr (GFile) file = g_file_new_for_uri (uri);

  return g_ptr_array_find_with_equal_func (files, file, (GEqualFunc) g_file_equal, NULL);
}

/* The list is written again as GTK may have left it: without the entry's groups, and with what
 * its file chooser and the portal's add. */
static void
test_marks (void)
{
  g_autoptr (GFile) network = g_file_new_for_uri (NETWORK);
  g_autofree char *path = list_path ();

  ff_recent_add (network);
  g_assert_true (lists (NETWORK));

  g_autoptr (GBookmarkFile) list = read_list ();
  g_bookmark_file_set_groups (list, NETWORK, (const char *[]){ NULL }, 0);
  add_entry (list, NETWORK, "Flowfront");
  add_entry (list, "file:///plans/chosen.flowfront", "Flowfront");
  add_entry (list, "file:///plans/portal.flowfront", FF_APP_ID);
  add_entry (list, GROUPED, "Flowfront");
  g_bookmark_file_add_group (list, GROUPED, "flowfront-networks");
  g_assert_true (g_bookmark_file_to_file (list, path, NULL));
  wait_until (lists (GROUPED));

  g_autoptr (GPtrArray) files = ff_recent_files (G_MAXUINT);
  g_assert_true (lists (NETWORK));
  g_assert_cmpuint (files->len, ==, 2);

  ff_recent_remove (network);
  g_assert_false (lists (NETWORK));
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  g_test_add_func ("/recent/marks", test_marks);
  return harness_run ();
}
