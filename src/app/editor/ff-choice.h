/* A drop-down that shows a part of the document, and tells only of what the user picks. */
#pragma once

#include <gtk/gtk.h>

/* Called when the user picks another option. */
typedef void (*FfChosenFunc) (gpointer data, guint option);

/* @options and @name, the accessible name, are translated. */
GtkDropDown *ff_choice_new (const char *const *options, const char *name, FfChosenFunc chosen,
                            gpointer data);
/* Shows @option without calling back. */
void ff_choice_show (GtkDropDown *choice, guint option);
