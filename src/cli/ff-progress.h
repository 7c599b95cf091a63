/* A line of progress on standard error. It appears only on a terminal, and only after a moment. */
#pragma once

#include <glib.h>

typedef struct
{
  gint64 next_time;
  gboolean shown;
} FfProgress;

/* FALSE if there is no terminal to show it on. */
gboolean ff_progress_start (FfProgress *progress);
void ff_progress_show (FfProgress *progress, double fraction, const char *label);
/* Erases the line, if it was shown. */
void ff_progress_finish (FfProgress *progress);
