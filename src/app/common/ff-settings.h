/* The user's settings. */
#pragma once

#include <gio/gio.h>

/* Finds the schema in the build folder, under whichever prefix the program was put, or else where
 * the system keeps schemas. */
GSettings *ff_settings_open (void);
