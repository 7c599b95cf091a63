/* Collects what cairo and giflib write, and hands it on in large pieces. Their callbacks cannot
 * return a GError, so the stream keeps the first one. */
#pragma once

#include <cairo.h>
#include <glib.h>

/* The form of ff_save_write(). */
typedef gboolean (*FfWriteFunc) (gpointer target, gconstpointer data, gsize length, GError **error);

typedef struct
{
  FfWriteFunc write; /* NULL to keep everything in the buffer */
  gpointer target;
  GString *buffer;
  GError *error;
} FfStream;

FfStream ff_stream_init (FfWriteFunc write, gpointer target);
void ff_stream_clear (FfStream *stream);

/* A cairo_write_func_t, whose @closure is the stream. */
cairo_status_t ff_stream_append (void *closure, const unsigned char *data, unsigned int length);
/* FALSE if the stream has failed, or else if @status is an error. @stream can be NULL. */
gboolean ff_stream_check (const FfStream *stream, cairo_status_t status, GError **error);
/* ff_memory_check(), with a message about a figure. */
gboolean ff_stream_check_memory (guint64 bytes, GError **error);
/* Hands on the rest. */
gboolean ff_stream_flush (FfStream *stream, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FfStream, ff_stream_clear)
