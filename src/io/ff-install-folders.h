/* Finds what was installed beside the program: in the build folder, or under whichever prefix the
 * program was put. */
#pragma once

#include <glib.h>

/* The folder at @relative from the program's own, or NULL if it does not hold @marker. */
char *ff_folder_near_program (const char *relative, const char *marker);
/* Binds the translations. The caller sets the locale. */
void ff_bind_translations (void);
/* Takes the user's whole locale, and binds the translations. */
void ff_set_up_language (void);
