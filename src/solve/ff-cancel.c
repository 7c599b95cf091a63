#include "solve/ff-cancel.h"

#include <errno.h>

/* A program that has made a cancellable has loaded GIO itself. */
#pragma weak g_cancellable_set_error_if_cancelled
#pragma weak g_cancellable_make_pollfd
#pragma weak g_cancellable_release_fd

gboolean
ff_cancelled (GCancellable *cancellable, GError **error)
{
  return cancellable != NULL && g_cancellable_set_error_if_cancelled (cancellable, error);
}

void
ff_wait_for_input (int descriptor, GCancellable *cancellable)
{
  GPollFD waits[2] = { { .fd = descriptor, .events = G_IO_IN } };
  const gboolean can_cancel =
      cancellable != NULL && g_cancellable_make_pollfd (cancellable, &waits[1]);

  while (g_poll (waits, can_cancel ? 2 : 1, -1) < 0 && errno == EINTR)
    continue;
  if (can_cancel)
    g_cancellable_release_fd (cancellable);
}
