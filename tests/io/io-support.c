#include "io/io-support.h"

#include "io/ff-network-file.h"

char *
contents_of (const char *path)
{
  g_autoptr (GError) error = NULL;
  char *contents = NULL;

  g_file_get_contents (path, &contents, NULL, &error);
  g_assert_no_error (error);
  return contents;
}

char *
fixture_text (const char *name)
{
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "io", "fixtures", name, NULL);

  return contents_of (path);
}

GBytes *
bytes_of (const char *text)
{
  return g_bytes_new (text, strlen (text));
}

char *
text_of (GBytes *bytes)
{
  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

char *
replaced (const char *text, const char *old, const char *with)
{
  GString *result = g_string_new (text);

  assert_contains (text, old);
  g_string_replace (result, old, with, 1);
  return g_string_free (result, FALSE);
}

/* G_TEST_OPTION_ISOLATE_DIRS would do this, but it leaks, and it empties any folder that a
 * symbolic link leads to. */
static void
remove_scratch (gpointer data)
{
  char **folder = data;

  g_assert_true (g_spawn_sync (NULL, (char *[]){ "rm", "-rf", *folder, NULL }, NULL,
                               G_SPAWN_SEARCH_PATH, NULL, NULL, NULL, NULL, NULL, NULL));
  g_clear_pointer (folder, g_free);
}

const char *
scratch_folder (void)
{
  static char *folder;

  if (folder == NULL)
    {
      folder = g_dir_make_tmp ("flowfront-test-XXXXXX", NULL);
      g_assert_nonnull (folder);
      g_test_queue_destroy (remove_scratch, &folder);
    }
  return folder;
}

char *
scratch_file (const char *name, const char *contents)
{
  char *path = g_build_filename (scratch_folder (), name, NULL);
  g_autofree char *folder = g_path_get_dirname (path);

  g_assert_cmpint (g_mkdir_with_parents (folder, 0755), ==, 0);
  if (contents != NULL)
    g_assert_true (
        g_file_set_contents_full (path, contents, -1, G_FILE_SET_CONTENTS_CONSISTENT, 0644, NULL));
  return path;
}

JsonNode *
parse_json (const char *text)
{
  g_autoptr (GError) error = NULL;
  JsonNode *root = json_from_string (text, &error);

  g_assert_no_error (error);
  return root;
}

FfNetwork *
read_text (const char *text, GStrv *warnings, GError **error)
{
  g_autoptr (GBytes) bytes = bytes_of (text);

  return ff_network_from_bytes (bytes, "f", warnings, NULL, error);
}

char *
write_text (const FfNetwork *network)
{
  g_autoptr (GBytes) bytes = ff_network_to_bytes (network);

  return text_of (bytes);
}
