/* Runs work on a thread, one job per slot: a new job cancels the last and drops its result. */
#pragma once

#include <gio/gio.h>

typedef struct
{
  /* Runs on a thread. Returns NULL if it fails. */
  gpointer (*work) (gpointer input, GCancellable *cancellable, GError **error);
  GDestroyNotify free_input;
  GDestroyNotify free_output;
  /* Runs on the main thread, unless the work was stopped, and takes @output. */
  void (*done) (gpointer owner, gpointer output, const GError *error);
} FfBackgroundWork;

/* Cancels the work in @slot, and starts @work there, taking @input. The slot is NULL again when
 * done() is called. @work must be static. @owner must call ff_background_stop() before it is freed.
 */
void ff_background_start (GCancellable **slot, const FfBackgroundWork *work, gpointer input,
                          gpointer owner);
void ff_background_stop (GCancellable **slot);

/* Call from a GTaskThreadFunc: runs @func at a lower priority than the window's, and waits. */
void ff_background_run_politely (GTask *task, void (*func) (GTask *task));
