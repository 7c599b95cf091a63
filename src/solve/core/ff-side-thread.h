/* A thread that works beside its caller from the first moment. */
#pragma once

#include <glib.h>

typedef struct _FfSideThread FfSideThread;

/* How many cores the caller may use. */
guint ff_count_cores (void);
/* Returns NULL if no thread can be had. */
FfSideThread *ff_side_thread_start (GThreadFunc func, gpointer data);
/* Waits for the function's result, and frees @thread. */
gpointer ff_side_thread_join (FfSideThread *thread);
