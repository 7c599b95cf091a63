#include "io/ff-interrupt.h"

#include <limits.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

static gboolean catching;
static atomic_bool held;
static atomic_int received;
static char unfinished_path[PATH_MAX]; /* changes only while signals are held */

static void
end_by_signal (int number)
{
  if (unfinished_path[0] != '\0')
    unlink (unfinished_path);
  (void) signal (number, SIG_DFL);
  (void) raise (number);
}

/* Any thread can get a signal, so blocking it in the one that writes would not hold it back. */
static void
on_signal (int number)
{
  received = number;
  if (!held)
    end_by_signal (number);
}

void
ff_interrupt_catch (void)
{
  static const int numbers[] = { SIGINT, SIGTERM, SIGHUP };
  const struct sigaction action = { .sa_handler = on_signal, .sa_flags = SA_RESTART };

  catching = TRUE;
  for (guint i = 0; i < G_N_ELEMENTS (numbers); i++)
    {
      struct sigaction current;

      if (sigaction (numbers[i], NULL, &current) == 0 && current.sa_handler != SIG_IGN)
        sigaction (numbers[i], &action, NULL);
    }
}

void
ff_interrupt_hold (void)
{
  held = catching;
}

void
ff_interrupt_release (const char *unfinished)
{
  if (!catching)
    return;
  g_strlcpy (unfinished_path, unfinished != NULL ? unfinished : "", sizeof unfinished_path);
  held = FALSE;
  if (received != 0)
    end_by_signal (received);
}
