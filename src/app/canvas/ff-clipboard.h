/* Pieces of networks on the clipboard. Other programs see them as text in the file format, and
 * such text can be pasted. */
#pragma once

#include "model/ff-network.h"

#include <gtk/gtk.h>

void ff_clipboard_set_network (GdkClipboard *clipboard, const FfNetwork *piece);
void ff_clipboard_read_network_async (GdkClipboard *clipboard, GCancellable *cancellable,
                                      GAsyncReadyCallback callback, gpointer user_data);
/* Every node of the result has a position. */
FfNetwork *ff_clipboard_read_network_finish (GdkClipboard *clipboard, GAsyncResult *result,
                                             GError **error);
