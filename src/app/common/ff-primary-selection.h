/* Keeps a text field from losing a selection that it has just made. */
#pragma once

#include <gtk/gtk.h>

void ff_primary_selection_guard (GdkDisplay *display);
