/* A tooltip that changes with every point. gtk_widget_set_tooltip_text() asks the display where the
 * pointer is, even for the same text, and a few such round trips cost a good part of a frame. */
#pragma once

#include <gtk/gtk.h>

/* A tooltip that is on show changes when the pointer next moves. */
void ff_set_changing_tooltip (GtkWidget *widget, const char *text);
