/* The window that lists every key. */
#pragma once

#include <gtk/gtk.h>

GtkWindow *ff_shortcuts_window_new (void);
