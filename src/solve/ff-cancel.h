/* Asking a GCancellable, without making a program depend on GIO. Loading GIO takes as long as
 * solving a network of hundreds of points, and the command line cancels nothing. */
#pragma once

#include <gio/gio.h>

/* Sets G_IO_ERROR_CANCELLED if so. Both arguments can be NULL. */
gboolean ff_cancelled (GCancellable *cancellable, GError **error);
/* Waits until @descriptor can be read, or @cancellable, which can be NULL, is cancelled. */
void ff_wait_for_input (int descriptor, GCancellable *cancellable);
