/* ThreadSanitizer cannot see the futexes and atomics inside the system's GLib. The linker sends
 * our calls through these wrappers, which tell it the order that GLib guarantees. */
#include <glib.h>

void __tsan_acquire (void *address);
void __tsan_release (void *address);
void __real_g_mutex_lock (GMutex *mutex);
void __real_g_mutex_unlock (GMutex *mutex);
void __real_g_atomic_rc_box_release_full (gpointer box, GDestroyNotify clear);

void
__wrap_g_mutex_lock (GMutex *mutex)
{
  __real_g_mutex_lock (mutex);
  __tsan_acquire (mutex);
}

void
__wrap_g_mutex_unlock (GMutex *mutex)
{
  __tsan_release (mutex);
  __real_g_mutex_unlock (mutex);
}

static GRecMutex release_mutex;

__attribute__ ((constructor)) static void
make_release_mutex (void)
{
  g_rec_mutex_init (&release_mutex);
}

/* Whoever drops the last reference comes after all who dropped theirs. A recursive mutex is one
 * of the C library's, which the sanitizer does see. */
void
__wrap_g_atomic_rc_box_release_full (gpointer box, GDestroyNotify clear)
{
  g_rec_mutex_lock (&release_mutex);
  __real_g_atomic_rc_box_release_full (box, clear);
  g_rec_mutex_unlock (&release_mutex);
}
