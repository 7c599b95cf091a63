/* Linux often queues a new thread on its parent's core, and moves it only milliseconds later. So
 * the thread is started on the other cores, and is then free to run on any. */
#include "solve/core/ff-side-thread.h"

#include <pthread.h>
#include <sched.h>

struct _FfSideThread
{
  pthread_t thread;
  GThreadFunc func;
  gpointer data;
#ifdef __GLIBC__
  cpu_set_t allowed;
#endif
};

guint
ff_count_cores (void)
{
#ifdef __GLIBC__
  cpu_set_t allowed;

  if (sched_getaffinity (0, sizeof allowed, &allowed) == 0)
    return (guint) CPU_COUNT (&allowed);
#endif
  return g_get_num_processors ();
}

static void *
run (void *data)
{
  const FfSideThread *self = data;

#ifdef __GLIBC__
  if (CPU_COUNT (&self->allowed) > 0)
    sched_setaffinity (0, sizeof self->allowed, &self->allowed);
#endif
  return self->func (self->data);
}

static gboolean
start_elsewhere (FfSideThread *self)
{
  gboolean started = FALSE;
#ifdef __GLIBC__
  const int here = sched_getcpu ();
  pthread_attr_t attributes;
  cpu_set_t others;

  if (here < 0 || sched_getaffinity (0, sizeof self->allowed, &self->allowed) != 0 ||
      CPU_COUNT (&self->allowed) < 2 || pthread_attr_init (&attributes) != 0)
    return FALSE;
  others = self->allowed;
  CPU_CLR ((gsize) here, &others);
  started = pthread_attr_setaffinity_np (&attributes, sizeof others, &others) == 0 &&
            pthread_create (&self->thread, &attributes, run, self) == 0;
  pthread_attr_destroy (&attributes);
#endif
  return started;
}

FfSideThread *
ff_side_thread_start (GThreadFunc func, gpointer data)
{
  FfSideThread *self = g_new (FfSideThread, 1);

  *self = (FfSideThread){ .func = func, .data = data };
  if (!start_elsewhere (self) && pthread_create (&self->thread, NULL, run, self) != 0)
    g_clear_pointer (&self, g_free);
  return self;
}

gpointer
ff_side_thread_join (FfSideThread *thread)
{
  gpointer result = NULL;

  pthread_join (thread->thread, &result);
  g_free (thread);
  return result;
}
