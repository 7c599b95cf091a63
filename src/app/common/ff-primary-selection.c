#include "app/common/ff-primary-selection.h"

/* Works around a race in GTK on X11. When a text field releases the PRIMARY selection, the X
 * server reports that later, and GDK ignores the report only if its timestamp, in milliseconds, is
 * older than GDK's latest claim. If the next field claims the selection within the same
 * millisecond, GDK takes the report for a loss of the new claim and unselects that field's text, so
 * typing adds to the old value instead of replacing it. Sleeping after each release gives the next
 * claim a later timestamp. */
static void
sleep_after_release (GdkClipboard *clipboard)
{
  if (gdk_clipboard_is_local (clipboard) && gdk_clipboard_get_content (clipboard) == NULL)
    g_usleep (2 * G_TIME_SPAN_MILLISECOND);
}

void
ff_primary_selection_guard (GdkDisplay *display)
{
  g_signal_connect (gdk_display_get_primary_clipboard (display), "changed",
                    G_CALLBACK (sleep_after_release), NULL);
}
