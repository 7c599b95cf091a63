/* Shortcuts and grab handling for a popover that edits the document. */
#pragma once

#include <gtk/gtk.h>

/* Applies what is typed and closes @popover, or shows why it cannot and returns FALSE. */
typedef gboolean (*FfPopoverFinish) (GtkPopover *popover);

/* Makes the application's shortcuts, such as Ctrl+S, work within @popover: they run once @finish
 * has closed it. Also releases its grab if its window closes first. */
void ff_popover_set_up (GtkPopover *popover, FfPopoverFinish finish);
