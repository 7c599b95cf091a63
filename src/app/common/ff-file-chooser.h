/* Asks for a file, through the desktop's portal where there is one. */
#pragma once

#include <gtk/gtk.h>

typedef void (*FfFileChosenFunc) (GtkWidget *owner, GFile *file);

/* Takes @chooser and shows it over @owner's window. @chosen gets the file, or NULL if the user
 * cancels. It is never called once that window has closed. */
void ff_file_chooser_run (GtkFileChooserNative *chooser, GtkWidget *owner, FfFileChosenFunc chosen);
