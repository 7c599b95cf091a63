/* Work on a thread whose result is wanted only until it is asked for again. */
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

/* Stops the work in @slot, and starts @work there. The slot is NULL again by the time that it is
 * done. @work must be static. @owner must stop the work before it goes. */
void ff_background_start (GCancellable **slot, const FfBackgroundWork *work, gpointer input,
                          gpointer owner);
void ff_background_stop (GCancellable **slot);

/* For a task's thread: runs @func to its end, at a priority that gives way to the window. */
void ff_background_run_politely (GTask *task, void (*func) (GTask *task));
