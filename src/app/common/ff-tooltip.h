/* A tooltip whose text changes often. gtk_widget_set_tooltip_text() asks the display server where
 * the pointer is, even for the same text, and a few such round trips take much of a frame. */
#pragma once

#include <gtk/gtk.h>

/* A tooltip that is on show changes when the pointer next moves. NULL is no tooltip. */
void ff_set_changing_tooltip (GtkWidget *widget, const char *text);
