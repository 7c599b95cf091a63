#include "io/ff-read.h"

#include "model/ff-error.h"
#include "model/ff-memory.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <sys/stat.h>
#include <unistd.h>

#define FIRST_BUFFER ((gsize) 64 * 1024)
/* Reading in pieces keeps a cancellation prompt. */
#define LARGEST_READ ((gsize) 4 * 1024 * 1024)

/* Returns the number of bytes read, 0 at the end, or -1 with an error. */
typedef gssize (*ReadFunc) (gpointer source, void *buffer, gsize count, GCancellable *cancellable,
                            GError **error);

char *
ff_file_display_name (GFile *file)
{
  g_autofree char *base = g_file_get_basename (file);

  return base != NULL ? g_filename_display_name (base) : g_file_get_parse_name (file);
}

char *
ff_path_display_name (const char *path)
{
  return g_str_equal (path, "-") ? g_strdup (_("standard input")) : g_filename_display_name (path);
}

gboolean
ff_check_file_size (gsize size, gsize limit, GError **error)
{
  if (size <= limit)
    return TRUE;
  g_set_error (error, FF_ERROR, FF_ERROR_LIMIT, _("the file is larger than the limit of %u MiB"),
               (guint) (limit >> 20));
  return FALSE;
}

/* @expected is the size, or 0 if that is not known. */
static GBytes *
read_all (ReadFunc read_some, gpointer source, gsize expected, gsize limit,
          GCancellable *cancellable, GError **error)
{
  g_autofree char *data = NULL;
  gsize capacity = 0;
  gsize length = 0;
  gssize count;

  if (!ff_check_file_size (expected, limit, error))
    return NULL;
  do
    {
      if (length == capacity)
        {
          char *larger;

          /* The extra byte lets read() find the end of the file, or that it is too large. */
          capacity = MIN (MAX (MAX (2 * capacity, FIRST_BUFFER), expected), limit) + 1;
          larger = g_try_realloc (data, capacity);
          if (larger == NULL)
            {
              ff_memory_refuse (error);
              return NULL;
            }
          data = larger;
        }
      count = read_some (source, data + length, MIN (capacity - length, LARGEST_READ), cancellable,
                         error);
      if (count < 0)
        return NULL;
      length += (gsize) count;
      if (!ff_check_file_size (length, limit, error))
        return NULL;
    }
  while (count > 0);
  return g_bytes_new_take (g_steal_pointer (&data), length);
}

static void
set_system_error (GError **error, int code)
{
  g_set_error_literal (error, G_IO_ERROR, (int) g_io_error_from_errno (code), g_strerror (code));
}

static void
wait_for_input (int descriptor, GCancellable *cancellable)
{
  GPollFD waits[2] = { { .fd = descriptor, .events = G_IO_IN } };
  const gboolean can_cancel = g_cancellable_make_pollfd (cancellable, &waits[1]);

  while (g_poll (waits, can_cancel ? 2 : 1, -1) < 0 && errno == EINTR)
    continue;
  if (can_cancel)
    g_cancellable_release_fd (cancellable);
}

static gssize
read_descriptor (gpointer source, void *buffer, gsize count, GCancellable *cancellable,
                 GError **error)
{
  const int descriptor = *(const int *) source;
  gssize result;

  do
    {
      /* A pipe can stay silent for ever. */
      wait_for_input (descriptor, cancellable);
      if (g_cancellable_set_error_if_cancelled (cancellable, error))
        return -1;
      result = read (descriptor, buffer, count);
    }
  while (result < 0 && (errno == EINTR || errno == EAGAIN));
  if (result < 0)
    set_system_error (error, errno);
  return result;
}

/* Not g_file_read(), which cannot be cancelled while it opens a named pipe. */
static GBytes *
read_local (const char *path, gsize limit, GCancellable *cancellable, GError **error)
{
  const gboolean is_stdin = g_str_equal (path, "-");
  int descriptor = is_stdin ? STDIN_FILENO : open (path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
  struct stat status;
  GBytes *bytes = NULL;

  if (descriptor < 0 || fstat (descriptor, &status) != 0)
    set_system_error (error, errno);
  else
    bytes =
        read_all (read_descriptor, &descriptor,
                  S_ISREG (status.st_mode) ? (gsize) status.st_size : 0, limit, cancellable, error);
  if (!is_stdin && descriptor >= 0)
    close (descriptor);
  return bytes;
}

static gssize
read_stream (gpointer source, void *buffer, gsize count, GCancellable *cancellable, GError **error)
{
  return g_input_stream_read (source, buffer, count, cancellable, error);
}

GBytes *
ff_read_stream (GInputStream *stream, gsize limit, GCancellable *cancellable, GError **error)
{
  g_return_val_if_fail (G_IS_INPUT_STREAM (stream), NULL);

  return read_all (read_stream, stream, 0, limit, cancellable, error);
}

GBytes *
ff_read_path (const char *path, gsize limit, GCancellable *cancellable, GError **error)
{
  g_return_val_if_fail (path != NULL, NULL);

  g_autofree char *name = ff_path_display_name (path);
  GBytes *bytes = read_local (path, limit, cancellable, error);

  if (bytes == NULL)
    g_prefix_error (error, "%s: ", name);
  return bytes;
}

GBytes *
ff_read_file (GFile *file, gsize limit, GCancellable *cancellable, GError **error)
{
  g_return_val_if_fail (G_IS_FILE (file), NULL);

  g_autofree char *name = ff_file_display_name (file);
  g_autoptr (GFileInputStream) stream = NULL;
  GBytes *bytes = NULL;

  if (g_file_is_native (file))
    bytes = read_local (g_file_peek_path (file), limit, cancellable, error);
  else if ((stream = g_file_read (file, cancellable, error)) != NULL)
    bytes = ff_read_stream (G_INPUT_STREAM (stream), limit, cancellable, error);
  if (bytes == NULL)
    g_prefix_error (error, "%s: ", name);
  return bytes;
}
