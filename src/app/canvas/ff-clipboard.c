#include "app/canvas/ff-clipboard.h"

#include "io/ff-network-file.h"
#include "io/ff-read.h"
#include "model/layout/ff-layout.h"

/* Within one process GdkClipboard hands over the FfNetwork itself. These serializers run only for
 * another program, and write or parse the text on a thread. */

static void
write_text (GTask *task, gpointer source, gpointer piece, GCancellable *cancellable)
{
  g_task_return_pointer (task, ff_network_to_bytes (piece), (GDestroyNotify) g_bytes_unref);
}

static void
text_sent (GObject *stream, GAsyncResult *result, gpointer serializer)
{
  GError *error = NULL;

  if (g_output_stream_write_all_finish (G_OUTPUT_STREAM (stream), result, NULL, &error))
    gdk_content_serializer_return_success (serializer);
  else
    gdk_content_serializer_return_error (serializer, error);
}

static void
text_written (GObject *serializer_object, GAsyncResult *result, gpointer unused)
{
  GdkContentSerializer *serializer = GDK_CONTENT_SERIALIZER (serializer_object);
  GBytes *text = g_task_propagate_pointer (G_TASK (result), NULL);

  gdk_content_serializer_set_task_data (serializer, text, (GDestroyNotify) g_bytes_unref);
  g_output_stream_write_all_async (
      gdk_content_serializer_get_output_stream (serializer), g_bytes_get_data (text, NULL),
      g_bytes_get_size (text), gdk_content_serializer_get_priority (serializer),
      gdk_content_serializer_get_cancellable (serializer), text_sent, serializer);
}

static void
serialize (GdkContentSerializer *serializer)
{
  g_autoptr (GTask) task = g_task_new (serializer, NULL, text_written, NULL);

  g_task_set_task_data (task, g_value_dup_boxed (gdk_content_serializer_get_value (serializer)),
                        (GDestroyNotify) ff_network_unref);
  g_task_run_in_thread (task, write_text);
}

static void
read_text (GTask *task, gpointer source, gpointer stream, GCancellable *cancellable)
{
  GError *error = NULL;
  g_autoptr (GBytes) text = ff_read_stream (stream, FF_MAX_FILE_SIZE, cancellable, &error);
  FfNetwork *piece =
      text != NULL ? ff_network_from_bytes (text, NULL, NULL, cancellable, &error) : NULL;

  if (piece == NULL)
    {
      g_task_return_error (task, error);
      return;
    }
  ff_layout_missing (piece, NULL, NULL);
  g_task_return_pointer (task, piece, (GDestroyNotify) ff_network_unref);
}

static void
text_read (GObject *deserializer_object, GAsyncResult *result, gpointer unused)
{
  GdkContentDeserializer *deserializer = GDK_CONTENT_DESERIALIZER (deserializer_object);
  GError *error = NULL;
  FfNetwork *piece = g_task_propagate_pointer (G_TASK (result), &error);

  if (piece == NULL)
    {
      gdk_content_deserializer_return_error (deserializer, error);
      return;
    }
  g_value_take_boxed (gdk_content_deserializer_get_value (deserializer), piece);
  gdk_content_deserializer_return_success (deserializer);
}

static void
deserialize (GdkContentDeserializer *deserializer)
{
  g_autoptr (GTask) task = g_task_new (
      deserializer, gdk_content_deserializer_get_cancellable (deserializer), text_read, NULL);

  g_task_set_task_data (task,
                        g_object_ref (gdk_content_deserializer_get_input_stream (deserializer)),
                        g_object_unref);
  g_task_run_in_thread (task, read_text);
}

static GType
piece_type (void)
{
  static const char *const mime_types[] = { "text/plain;charset=utf-8", "text/plain" };
  static GType type;

  if (type != 0)
    return type;
  type = g_boxed_type_register_static ("FfNetworkPiece", (GBoxedCopyFunc) ff_network_ref,
                                       (GBoxedFreeFunc) ff_network_unref);
  for (guint i = 0; i < G_N_ELEMENTS (mime_types); i++)
    {
      gdk_content_register_serializer (type, mime_types[i], serialize, NULL, NULL);
      gdk_content_register_deserializer (mime_types[i], type, deserialize, NULL, NULL);
    }
  return type;
}

void
ff_clipboard_set_network (GdkClipboard *clipboard, const FfNetwork *piece)
{
  gdk_clipboard_set (clipboard, piece_type (), piece);
}

void
ff_clipboard_read_network_async (GdkClipboard *clipboard, GCancellable *cancellable,
                                 GAsyncReadyCallback callback, gpointer user_data)
{
  gdk_clipboard_read_value_async (clipboard, piece_type (), G_PRIORITY_DEFAULT, cancellable,
                                  callback, user_data);
}

FfNetwork *
ff_clipboard_read_network_finish (GdkClipboard *clipboard, GAsyncResult *result, GError **error)
{
  const GValue *value = gdk_clipboard_read_value_finish (clipboard, result, error);

  return value != NULL ? g_value_dup_boxed (value) : NULL;
}
