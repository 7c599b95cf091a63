/* Finds a node by name as one types, and goes to it on a canvas. */
#pragma once

#include "app/canvas/ff-canvas.h"

#include <adwaita.h>

#define FF_TYPE_FIND_BAR (ff_find_bar_get_type ())
G_DECLARE_FINAL_TYPE (FfFindBar, ff_find_bar, FF, FIND_BAR, AdwBin)

/* It starts hidden. */
GtkWidget *ff_find_bar_new (FfDocument *document, FfCanvas *canvas);
void ff_find_bar_open (FfFindBar *self);
