#include "config.h"

#include "app/ff-install.h"

/* The folder at @relative from the program's own, or NULL if it does not hold @marker. */
static char *
folder_near_program (const char *relative, const char *marker)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  if (program == NULL)
    return NULL;

  g_autofree char *own = g_path_get_dirname (program);
  g_autofree char *folder = g_canonicalize_filename (relative, own);
  g_autofree char *path = g_build_filename (folder, marker, NULL);
  return g_file_test (path, G_FILE_TEST_EXISTS) ? g_steal_pointer (&folder) : NULL;
}

char *
ff_install_locale_folder (void)
{
  char *folder = folder_near_program ("../../po", "../build.ninja");

  if (folder == NULL)
    folder = folder_near_program ("../share/locale", "../flowfront");
  return folder != NULL ? folder : g_strdup (FF_LOCALEDIR);
}

GSettings *
ff_install_open_settings (void)
{
  static const char *const places[] = { "../../data", "../share/flowfront" };

  for (guint i = 0; i < G_N_ELEMENTS (places); i++)
    {
      g_autofree char *folder = folder_near_program (places[i], "gschemas.compiled");
      if (folder == NULL)
        continue;

      GSettingsSchemaSource *source =
          g_settings_schema_source_new_from_directory (folder, NULL, FALSE, NULL);
      if (source == NULL)
        continue;

      g_autoptr (GSettingsSchema) schema =
          g_settings_schema_source_lookup (source, FF_APP_ID, FALSE);
      g_settings_schema_source_unref (source);
      if (schema != NULL)
        return g_settings_new_full (schema, NULL, NULL);
    }
  return g_settings_new (FF_APP_ID);
}
