/* News for people who use a screen reader. */
#pragma once

#include <gtk/gtk.h>

/* Sets the accessible description of the widget @control; NULL is none. Use this instead of
 * GTK_ACCESSIBLE_PROPERTY_DESCRIPTION: before GTK 4.14, ff_announce() borrows that property, and
 * GTK has no getter with which to put it back. */
void ff_describe (gpointer control, const char *text);
/* Has @text spoken, without moving the focus in @widget's window. */
void ff_announce (GtkWidget *widget, const char *text);
