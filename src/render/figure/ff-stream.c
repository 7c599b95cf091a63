#include "render/figure/ff-stream.h"

#include "model/ff-error.h"
#include "model/ff-memory.h"

#include <glib/gi18n.h>

#define PIECE_SIZE 65536

FfStream
ff_stream_init (FfWriteFunc write, gpointer target)
{
  return (FfStream){ write, target, g_string_new (NULL) };
}

void
ff_stream_clear (FfStream *stream)
{
  if (stream->buffer != NULL)
    g_string_free (g_steal_pointer (&stream->buffer), TRUE);
  g_clear_error (&stream->error);
}

static void
hand_on (FfStream *stream)
{
  if (stream->write == NULL || stream->error != NULL)
    return;
  stream->write (stream->target, stream->buffer->str, stream->buffer->len, &stream->error);
  g_string_truncate (stream->buffer, 0);
}

cairo_status_t
ff_stream_append (void *closure, const unsigned char *data, unsigned int length)
{
  FfStream *stream = closure;
  const GString *buffer = stream->buffer;
  const gsize needed = buffer->len + length;

  /* A GString doubles, and aborts if it cannot. */
  if (stream->error == NULL && needed >= buffer->allocated_len)
    ff_stream_check_memory (2 * needed, &stream->error);
  if (stream->error != NULL)
    return CAIRO_STATUS_WRITE_ERROR;

  g_string_append_len (stream->buffer, (const char *) data, length);
  if (buffer->len >= PIECE_SIZE)
    hand_on (stream);
  return stream->error == NULL ? CAIRO_STATUS_SUCCESS : CAIRO_STATUS_WRITE_ERROR;
}

gboolean
ff_stream_check (const FfStream *stream, cairo_status_t status, GError **error)
{
  if (stream != NULL && stream->error != NULL)
    g_propagate_error (error, g_error_copy (stream->error));
  else if (status == CAIRO_STATUS_NO_MEMORY)
    g_set_error_literal (error, FF_ERROR, FF_ERROR_NO_MEMORY,
                         _("There is not enough memory for a figure of this size"));
  else if (status != CAIRO_STATUS_SUCCESS)
    g_set_error (error, FF_ERROR, FF_ERROR_INVALID, _("The figure could not be painted: %s"),
                 cairo_status_to_string (status));
  else
    return TRUE;
  return FALSE;
}

gboolean
ff_stream_check_memory (guint64 bytes, GError **error)
{
  return ff_memory_check (bytes, NULL) || ff_stream_check (NULL, CAIRO_STATUS_NO_MEMORY, error);
}

gboolean
ff_stream_flush (FfStream *stream, GError **error)
{
  hand_on (stream);
  return ff_stream_check (stream, CAIRO_STATUS_SUCCESS, error);
}
