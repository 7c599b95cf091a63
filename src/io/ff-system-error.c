#include "io/ff-system-error.h"

#include <gio/gio.h>

#pragma weak g_io_error_quark
#pragma weak g_io_error_from_errno

gboolean
ff_system_error (GError **error, int code)
{
  return ff_system_error_literal (error, code, g_strerror (code));
}

gboolean
ff_system_error_literal (GError **error, int code, const char *message)
{
  if (g_io_error_quark != NULL)
    g_set_error_literal (error, G_IO_ERROR, (int) g_io_error_from_errno (code), message);
  else
    g_set_error_literal (error, G_FILE_ERROR, (int) g_file_error_from_errno (code), message);
  return FALSE;
}
