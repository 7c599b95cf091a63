#include "config.h"

#include "app/common/ff-settings.h"

#include "io/ff-install-folders.h"

GSettings *
ff_settings_open (void)
{
  static const char *const places[] = { "../../data", "../share/flowfront" };

  for (guint i = 0; i < G_N_ELEMENTS (places); i++)
    {
      g_autofree char *folder = ff_folder_near_program (places[i], "gschemas.compiled");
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
