#include "io/import/ff-mapping.h"

void
ff_mapping_clear (FfMapping *mapping)
{
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    g_free (mapping->values[quantity]);
  g_strfreev (mapping->sources);
  g_strfreev (mapping->sinks);
  *mapping = (FfMapping){ 0 };
}
