/* Errors of the file system. They are of G_IO_ERROR, or of G_FILE_ERROR in a program that has not
 * loaded GIO and so cannot ask for the other. Both functions return FALSE. */
#pragma once

#include <glib.h>

/* @code is an errno value. */
gboolean ff_system_error (GError **error, int code);
gboolean ff_system_error_literal (GError **error, int code, const char *message);
