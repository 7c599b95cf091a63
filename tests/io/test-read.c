#include "io/ff-read.h"
#include "io/io-support.h"
#include "model/ff-error.h"

#include <sys/stat.h>

#define MEBIBYTE ((gsize) 1 << 20)

static void
test_limit (void)
{
  g_autofree char *text = g_strnfill (MEBIBYTE + 1, 'x');
  g_autofree char *over = scratch_file ("over", text);
  g_autofree char *exact = scratch_file ("exact", text + 1);
  g_autoptr (GBytes) bytes = ff_read_path (exact, MEBIBYTE, NULL, NULL);
  g_autoptr (GError) error = NULL;

  g_assert_cmpmem (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), text, MEBIBYTE);
  g_assert_null (ff_read_path (over, MEBIBYTE, NULL, &error));
  g_assert_error (error, FF_ERROR, FF_ERROR_LIMIT);
  assert_contains (error->message, "over: the file is larger than the limit of 1 MiB");
}

static void
test_stream_of_unknown_size (void)
{
  g_autofree char *text = g_strnfill (MEBIBYTE + 1, 'x');

  for (gsize size = MEBIBYTE; size <= MEBIBYTE + 1; size++)
    {
      g_autoptr (GInputStream) stream =
          g_memory_input_stream_new_from_data (text, (gssize) size, NULL);
      g_autoptr (GBytes) bytes = ff_read_stream (stream, MEBIBYTE, NULL, NULL);

      g_assert_cmpuint (bytes != NULL ? g_bytes_get_size (bytes) : 0, ==,
                        size > MEBIBYTE ? 0 : size);
    }
}

static void
test_missing_and_folder (void)
{
  g_autofree char *path = scratch_file ("missing", NULL);
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GError) error = NULL;

  g_assert_null (ff_read_file (file, MEBIBYTE, NULL, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND);
  g_assert_true (g_str_has_prefix (error->message, "missing: "));
  g_clear_error (&error);
  g_assert_null (ff_read_path (scratch_folder (), MEBIBYTE, NULL, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_IS_DIRECTORY);
}

static gpointer
cancel (gpointer cancellable)
{
  g_cancellable_cancel (cancellable);
  return NULL;
}

static void
test_silent_pipe_is_cancelled (void)
{
  g_autofree char *path = scratch_file ("pipe", NULL);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;
  GThread *thread;

  g_assert_no_errno (mkfifo (path, 0600));
  thread = g_thread_new ("cancel", cancel, cancellable);
  g_assert_null (ff_read_path (path, MEBIBYTE, cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_thread_join (thread);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/read/limit", test_limit);
  g_test_add_func ("/read/stream-of-unknown-size", test_stream_of_unknown_size);
  g_test_add_func ("/read/missing-and-folder", test_missing_and_folder);
  g_test_add_func ("/read/silent-pipe-is-cancelled", test_silent_pipe_is_cancelled);
  return g_test_run ();
}
