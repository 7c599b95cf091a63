/* A thread for one piece of work beside its caller. That work can be as short as a millisecond, so
 * the thread is started ahead of it, and neither side goes to sleep at once. */
#pragma once

#include <glib.h>

typedef struct _FfSideThread FfSideThread;

/* How many cores the caller may use. */
guint ff_count_cores (void);
/* Returns NULL if no thread can be had. */
FfSideThread *ff_side_thread_new (void);
/* Calls @func with @here on this thread and with @aside on the other, and waits for both. It can
 * be called once. Returns whether both calls returned TRUE. */
gboolean ff_side_thread_share (FfSideThread *thread, gboolean (*func) (gpointer data),
                               gpointer here, gpointer aside);
void ff_side_thread_free (FfSideThread *thread);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfSideThread, ff_side_thread_free)
