/* GLib aborts when an allocation fails, but too little memory must be an error. So each stage that
 * builds something large, such as a network or a figure, first works out the most that it can need,
 * and asks here. */
#pragma once

#include <glib.h>

/* glibc reserves 64 MB of address space for each new thread that allocates, at a time that no check
 * can foresee. Under `ulimit -v`, this makes all threads share one heap. Call it before any starts.
 */
void ff_memory_respect_cap (void);
/* FALSE, with FF_ERROR_NO_MEMORY, unless the system would give @bytes more now. */
gboolean ff_memory_check (guint64 bytes, GError **error);
/* Sets that error after a g_try_malloc() has failed, and returns FALSE. */
gboolean ff_memory_refuse (GError **error);
/* For writers: doubles the buffer of a large @text that is nearly full, so that appending to it
 * does not have to. FALSE if there is no memory for that. */
gboolean ff_memory_grow_text (GString *text);
