/* Which files are for importing, as opposed to opening. */
#pragma once

#include <gio/gio.h>

/* The suffixes that a file chooser offers, without their dots. The list ends in NULL. */
extern const char *const ff_import_suffixes[];

/* Goes by the suffix. Where that does not tell, as with .json or a DIMACS file without one, it
 * reads the first few kilobytes of a local file. */
gboolean ff_import_is_meant_for (GFile *file);
