/* A clock for test-progress. The linker's --wrap puts it in place of g_get_monotonic_time() in a
 * copy of flowfront-cli. Each reading is $SECONDS_PER_READING later than the one before. */
#include <glib.h>

gint64 fake_time (void) __asm__("__wrap_g_get_monotonic_time");

gint64
fake_time (void)
{
  static int n_readings;
  const gint64 seconds = g_ascii_strtoll (g_getenv ("SECONDS_PER_READING"), NULL, 10);

  return g_atomic_int_add (&n_readings, 1) * seconds * G_TIME_SPAN_SECOND;
}
