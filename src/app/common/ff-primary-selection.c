#include "app/common/ff-primary-selection.h"

/* On X11, GTK tells stale news of the primary selection by its time in milliseconds. If one field
 * gives the selection up and the next claims it within the same millisecond, the news of the first
 * unselects the second, and what is typed there joins the old value instead of replacing it. */
static void
outlast_release (GdkClipboard *clipboard)
{
  if (gdk_clipboard_is_local (clipboard) && gdk_clipboard_get_content (clipboard) == NULL)
    g_usleep (2 * G_TIME_SPAN_MILLISECOND);
}

void
ff_primary_selection_guard (GdkDisplay *display)
{
  g_signal_connect (gdk_display_get_primary_clipboard (display), "changed",
                    G_CALLBACK (outlast_release), NULL);
}
