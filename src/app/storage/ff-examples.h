/* The examples that are compiled into the program. */
#pragma once

#include <gio/gio.h>

/* NULL-terminated, in the order of the start page. */
GStrv ff_examples_list (void);
/* NULL if there is no such example. */
GFile *ff_example_file (const char *name);
gboolean ff_file_is_example (GFile *file);
