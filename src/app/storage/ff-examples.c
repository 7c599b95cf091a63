#include "data/examples-config.h"

#include "app/storage/ff-examples.h"

#include "app/common/ff-style.h"

GStrv
ff_examples_list (void)
{
  return g_strsplit (FF_EXAMPLES, " ", -1);
}

GFile *
ff_example_file (const char *name)
{
  g_auto (GStrv) names = ff_examples_list ();

  if (!g_strv_contains ((const char *const *) names, name))
    return NULL;

  g_autofree char *uri =
      g_strdup_printf ("resource://" FF_RESOURCE_PATH "/examples/%s.flowfront", name);
  return g_file_new_for_uri (uri);
}

gboolean
ff_file_is_example (GFile *file)
{
  return g_file_has_uri_scheme (file, "resource");
}
