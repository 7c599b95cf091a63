#include "app/common/ff-object.h"

void
ff_connect (gpointer source, const char *signal, GCallback method, gpointer self)
{
  g_signal_connect_object (source, signal, method, self, G_CONNECT_SWAPPED);
}

gpointer
ff_hold (gpointer owner, gpointer object)
{
  g_object_set_data_full (owner, G_OBJECT_TYPE_NAME (object), g_object_ref (object),
                          g_object_unref);
  return object;
}
