#include "config.h"

#include "io/ff-install-folders.h"

#include <glib/gi18n.h>
#include <locale.h>

char *
ff_folder_near_program (const char *relative, const char *marker)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  if (program == NULL)
    return NULL;

  g_autofree char *own = g_path_get_dirname (program);
  g_autofree char *folder = g_canonicalize_filename (relative, own);
  g_autofree char *path = g_build_filename (folder, marker, NULL);
  return g_file_test (path, G_FILE_TEST_EXISTS) ? g_steal_pointer (&folder) : NULL;
}

void
ff_bind_translations (void)
{
  g_autofree char *folder = ff_folder_near_program ("../../po", "../build.ninja");

  if (folder == NULL)
    folder = ff_folder_near_program ("../share/locale", "../flowfront");
  bindtextdomain (GETTEXT_PACKAGE, folder != NULL ? folder : FF_LOCALEDIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}

void
ff_set_up_language (void)
{
  (void) setlocale (LC_ALL, "");
  ff_bind_translations ();
}
