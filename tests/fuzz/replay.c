/* Stands in for libFuzzer: the program replay-NAME gives its target each file in corpus/NAME. */
#include "fuzz/fuzz.h"

#include <glib.h>
#include <string.h>

static void
replay (gconstpointer path)
{
  g_autofree char *contents = NULL;
  g_autofree uint8_t *exact = NULL;
  gsize size;

  g_assert_true (g_file_get_contents (path, &contents, &size, NULL));
  /* With no terminator after it, the sanitizer sees a read past the end. */
  exact = g_memdup2 (contents, MAX (size, 1));
  g_assert_cmpint (LLVMFuzzerTestOneInput (exact, size), ==, 0);
}

int
main (int argc, char **argv)
{
  g_autofree char *program = g_path_get_basename (argv[0]);
  const char *target = program + strlen ("replay-");
  g_autofree char *folder = NULL;
  g_autoptr (GDir) corpus = NULL;

  g_test_init (&argc, &argv, NULL);
  folder = g_test_build_filename (G_TEST_DIST, "fuzz", "corpus", target, NULL);
  corpus = g_dir_open (folder, 0, NULL);
  g_assert_nonnull (corpus);
  for (const char *name; (name = g_dir_read_name (corpus)) != NULL;)
    {
      g_autofree char *test = g_strdup_printf ("/%s/%s", target, name);

      g_test_add_data_func_full (test, g_build_filename (folder, name, NULL), replay, g_free);
    }
  return g_test_run ();
}
