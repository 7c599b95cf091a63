/* Finds the program's schema and translations: in the build folder, under whichever prefix the
 * program was put, or else where the system keeps them. */
#pragma once

#include <gio/gio.h>

char *ff_install_locale_folder (void);
GSettings *ff_install_open_settings (void);
