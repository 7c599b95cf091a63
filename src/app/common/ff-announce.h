/* News for people who use a screen reader. */
#pragma once

#include <gtk/gtk.h>

/* Has @text spoken, without moving the focus in @widget's window. */
void ff_announce (GtkWidget *widget, const char *text);
