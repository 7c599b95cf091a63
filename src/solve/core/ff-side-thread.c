#include "solve/core/ff-side-thread.h"

#include <errno.h>
#include <pthread.h>
#include <sched.h>
#include <semaphore.h>

/* Waking a core that has gone to sleep can take a quarter of this. */
#define SPIN_MICROSECONDS 1000

struct _FfSideThread
{
  sem_t given;
  sem_t done;                       /* once it has posted this, the thread only ends */
  gboolean (*func) (gpointer data); /* NULL if there is no work */
  gpointer data;
  gboolean result;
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

static void
wait_for (sem_t *signal)
{
  const gint64 until = g_get_monotonic_time () + SPIN_MICROSECONDS;

  while (g_get_monotonic_time () < until)
    if (sem_trywait (signal) == 0)
      return;
  while (sem_wait (signal) != 0 && errno == EINTR)
    continue;
}

static void *
run (void *data)
{
  FfSideThread *self = data;

#ifdef __GLIBC__
  if (CPU_COUNT (&self->allowed) > 0)
    sched_setaffinity (0, sizeof self->allowed, &self->allowed);
#endif
  wait_for (&self->given);
  self->result = self->func != NULL && self->func (self->data);
  sem_post (&self->done);
  return NULL;
}

/* Linux often queues a new thread on its parent's core, and moves it only milliseconds later. So
 * the thread is started on the other cores, and is then free to run on any. */
static gboolean
start_elsewhere (FfSideThread *self, pthread_t *thread)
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
            pthread_create (thread, &attributes, run, self) == 0;
  pthread_attr_destroy (&attributes);
#endif
  return started;
}

static void
clear (FfSideThread *self)
{
  sem_destroy (&self->given);
  sem_destroy (&self->done);
  g_free (self);
}

FfSideThread *
ff_side_thread_new (void)
{
  FfSideThread *self = g_new0 (FfSideThread, 1);
  pthread_t thread;

  if (sem_init (&self->given, 0, 0) != 0 || sem_init (&self->done, 0, 0) != 0 ||
      (!start_elsewhere (self, &thread) && pthread_create (&thread, NULL, run, self) != 0))
    {
      clear (self);
      return NULL;
    }
  pthread_detach (thread);
  return self;
}

gboolean
ff_side_thread_share (FfSideThread *thread, gboolean (*func) (gpointer data), gpointer here,
                      gpointer aside)
{
  gboolean result;

  g_assert (thread->func == NULL);

  thread->func = func;
  thread->data = aside;
  sem_post (&thread->given);
  result = func (here);
  wait_for (&thread->done);
  return result && thread->result;
}

void
ff_side_thread_free (FfSideThread *thread)
{
  if (thread->func == NULL)
    {
      sem_post (&thread->given);
      wait_for (&thread->done);
    }
  clear (thread);
}
