#include "cli/ff-progress.h"

#include <stdio.h>
#include <unistd.h>

#define FIRST_DELAY (250 * G_TIME_SPAN_MILLISECOND)
#define INTERVAL (80 * G_TIME_SPAN_MILLISECOND)
#define BAR_WIDTH 24
#define CLEAR_REST_OF_LINE "\033[K"

gboolean
ff_progress_start (FfProgress *progress)
{
  *progress = (FfProgress){ .next_time = g_get_monotonic_time () + FIRST_DELAY };
  return isatty (STDERR_FILENO) && g_strcmp0 (g_getenv ("TERM"), "dumb") != 0;
}

void
ff_progress_show (FfProgress *progress, double fraction, const char *label)
{
  const gint64 now = g_get_monotonic_time ();
  char bar[BAR_WIDTH + 1] = "";

  if (now < progress->next_time)
    return;
  for (guint i = 0; i < BAR_WIDTH; i++)
    bar[i] = i + 1 <= fraction * BAR_WIDTH ? '#' : '.';
  (void) fprintf (stderr, "\r[%s] %3d%%  %s" CLEAR_REST_OF_LINE, bar, (int) (100 * fraction),
                  label);
  *progress = (FfProgress){ now + INTERVAL, TRUE };
}

void
ff_progress_finish (FfProgress *progress)
{
  if (progress->shown)
    (void) fputs ("\r" CLEAR_REST_OF_LINE, stderr);
}
